"""From what a solution states to an answer in the labels of the input.

A key with a mark for "missing" as its label is left out, so the validator finds it unlabeled. A
label with such a mark as its key is a violation.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from typing import Any

from checkers.problems.forms import CHOSEN, Entry, Statement
from checkers.problems.names import Labels, Names
from checkers.problems.problem import Answer, Record, Unreadable
from checkers.problems.values import as_flag, color_in, frozen, plain
from verified_hall.formats.source import excerpt
from verified_hall.hypergraph import Edge, Hypergraph, Vertex

Spelling = Callable[[str], Any]  # what a label stands for that is written as a text


def answer_of(names: Names, statement: Statement, spelling: Spelling | None) -> Answer:
    problem, items = names.problem, statement.items
    if statement.kind == "refused":
        return Answer("refused")
    if statement.kind == "none":
        return Answer("infeasible")
    if statement.kind == "violator":
        names.vertices.settle(items)
        found = map(names.vertices.find, items)
        return Answer("infeasible", violator=[v for v in found if v is not None])
    if statement.kind == "arcs":
        arcs = _resolved(items, names.vertices, names.vertices)
        stated = [(tail, head) for tail, head in arcs if head is not None]
        return Answer("solved", named_arcs(names.instance, stated))
    if problem.label in ("tail", "edge") and _need_no_translation(names, items):
        return Answer("solved", list(items))
    if problem.label == "tail":
        return _records(_resolved(items, names.edges, names.vertices))
    if problem.label == "edge":
        return _matched(_resolved(_vertex_first(names, items), names.vertices, names.edges))

    keys = _keys(names, [key for key, _ in items])
    labels = [_label(problem.label, label, spelling) for _, label in items]
    entries = list(zip(keys, labels, strict=True))
    if not problem.takes_records:
        return _labeling(names, entries, is_written=spelling is not None)
    if problem.labels_pairs:
        return _colored_edges(names, entries)
    return _records(entries)


def _need_no_translation(names: Names, pairs: Sequence[Entry]) -> bool:
    """Integers stand for themselves. This is only for speed."""
    are_integers = set(map(type, chain.from_iterable(pairs))) == {int}
    if not (are_integers and names.vertices.are_numbers and names.edges.are_numbers):
        return False
    vertices = names.vertices.known  # a matched pair may have to be turned
    return names.problem.label == "tail" or all(first in vertices for first, _ in pairs)


def _records(entries: list[Entry]) -> Answer:
    answer = Answer("solved")
    unlabeled = {key for key, label in entries if label is None}
    for key, label in entries:
        if key is None and label is not None:
            answer.misfits.append(_keyless(label))
        elif key not in unlabeled:
            answer.records.append((key, label))
    return answer


def _matched(pairs: list[Entry]) -> Answer:
    """In a matching, an edge may also be listed without a vertex, and is then unmatched."""
    unmatched = {e for v, e in pairs if v is None}
    return _records([(v, None if e in unmatched else e) for v, e in pairs if v is not None])


def _keyless(label: Any) -> str:
    if label is CHOSEN:
        return "a missing value is chosen"
    return f"the label {label!r:.80} is given to a missing value"


def _resolved(pairs: Sequence[Entry], firsts: Labels, seconds: Labels) -> list[Entry]:
    if firsts is seconds:
        firsts.settle(chain.from_iterable(pairs))
    else:
        firsts.settle(first for first, _ in pairs)
        seconds.settle(second for _, second in pairs)
    records: list[Entry] = []
    for pair in pairs:
        first, second = firsts.find(pair[0]), seconds.find(pair[1])
        if isinstance(pair[1], list | set | Mapping) and second not in seconds.known:
            raise Unreadable(f"expected one vertex or edge, found {excerpt(pair[1])}")
        records.append((first, second))
    return records


def named_arcs(graph: Hypergraph, arcs: Sequence[Record]) -> list[Record]:
    """Give each arc the next edge with its ends. One arc too many repeats the last edge."""
    parallel: defaultdict[frozenset[Vertex], list[Edge]] = defaultdict(list)
    for e, ends in reversed(list(graph.members.items())):
        parallel[frozenset(ends)].append(e)
    records: list[Record] = []
    for arc in arcs:
        edges = parallel.get(frozenset(arc), [arc])
        records.append((edges.pop() if len(edges) > 1 else edges[0], arc[0]))
    return records


def _vertex_first(names: Names, pairs: Sequence[Entry]) -> Sequence[Entry]:
    """Turn the matched pairs that can only be (edge, vertex). One in both orders counts once."""
    vertices, edges = names.vertices, names.edges
    straight, turned = [], []
    for first, second in pairs:
        is_turned = first not in vertices and first in edges and second not in edges
        if is_turned:
            turned.append((second, first))
        else:
            straight.append((first, second))
    if not turned:
        return straight
    stated = {(vertices.find(v), edges.find(e)) for v, e in straight}
    return straight + [(v, e) for v, e in turned if (vertices.find(v), edges.find(e)) not in stated]


def _keys(names: Names, written: list[Any]) -> list[Any]:
    """Translate the keys. A pair keeps the order in which it is written."""
    if not names.problem.labels_pairs:
        names.keys.settle(written)
        return list(map(names.keys.find, written))
    pairs = list(map(names.ends, written))
    names.vertices.settle(v for ends in pairs if ends for v in ends[:2])
    find, keys = names.vertices.find, []
    for key, ends in zip(written, pairs, strict=True):
        if ends is None:
            keys.append(frozen(key))
        elif len(ends) == 2:
            keys.append((find(ends[0]), find(ends[1])))
        else:
            u, v = find(ends[0]), find(ends[1])
            keys.append(
                (u, v, Labels(names.instance.get_edge_data(u, v, default=())).find(ends[2]))
            )
    return keys


def _label(kind: str, label: Any, spelling: Spelling | None) -> Any:
    """Return a label in the form that validators compare, or None if it is missing."""
    if type(label) is int or label is CHOSEN:
        return label
    label = plain(label)
    if spelling and isinstance(label, str):
        label = plain(spelling(label))
    if kind == "chosen" and isinstance(label, Mapping):
        return CHOSEN  # with its attributes, as networkx lists it
    if kind == "chosen" and spelling and as_flag(label) is not None:
        return as_flag(label)
    if kind != "color":
        return label
    if isinstance(label, Mapping):
        label = color_in(label)
    if isinstance(label, list) and not label:
        return None  # R writes a value of length 0 as []
    color = frozen(label)
    try:
        hash(color)
    except TypeError:
        raise Unreadable(f"{excerpt(label)} cannot serve as a color") from None
    return color


def _colored_edges(names: Names, entries: list[Entry]) -> Answer:
    """An edge that is written in both orders with one color counts once.

    Parallel edges without keys are the exception: there, each record is an edge of its own.
    """
    graph, answer = names.instance, Answer("solved")
    is_multigraph = names.is_multigraph
    written: defaultdict[Any, list[Record]] = defaultdict(list)  # the records of each edge
    listed: Counter[frozenset[Vertex]] = Counter()  # how many parallel edges have records
    for index, (key, color) in enumerate(entries):
        if key is not None and (not isinstance(key, tuple) or len(key) not in (2, 3)):
            raise Unreadable(f"it names {excerpt(key)}, which is none of the edges")
        if key is None or key[0] is None or key[1] is None:
            if color is not None:
                answer.misfits.append(_keyless(color))
            continue
        u, v = key[:2]
        ends = frozenset((u, v))
        edge: Any = ends
        if is_multigraph and graph.number_of_edges(u, v) > 1:
            edge = (ends, key[2]) if len(key) == 3 else index
            listed[ends] += 1
        written[edge].append((u, v, color))
    for records in written.values():
        u, v, color = records[0]
        if any(record[2] is None for record in records):
            continue
        if records[1:] == [(v, u, color)]:
            records = records[:1]
        if len(records) > 1 and frozenset((u, v)) in listed:  # they would pass for parallel edges
            answer.misfits.append(f"edge {(u, v)!r} is colored more than once under one key")
        answer.records += records
    if is_multigraph:
        colors_apart = any(count > 1 for count in listed.values())
        answer.solved_on = "multigraph" if colors_apart else "merged graph"
    return answer


def _labeling(names: Names, entries: list[Entry], is_written: bool) -> Answer:
    """Collect one label for each vertex or edge, under the key that the instance has for it."""
    problem, answer = names.problem, Answer("solved")
    own_key = _edge_keys(names.instance) if problem.labels_pairs else None
    unmatched: set[Vertex] = set()
    if problem.label == "color":
        uncolored = {key for key, label in entries if label is None}
        entries = [(key, label) for key, label in entries if key is None or key not in uncolored]
    for key, label in entries:
        if label is None:
            continue
        lacks_an_end = own_key is not None and isinstance(key, tuple) and None in key[:2]
        if lacks_an_end and label is CHOSEN:
            unmatched.update(key[:2])  # a vertex whose partner is missing
            continue
        if key is None or lacks_an_end:
            answer.misfits.append(_keyless(label))
            continue
        if key not in (names.keys.known if own_key is None else own_key):
            cause = f"the solution names {key!r:.80}, which is none of the {problem.labels}"
            answer.misfits.append(cause)
            continue
        label = True if label is CHOSEN else label
        earlier = answer.labels.setdefault(key if own_key is None else own_key[key], label)
        if earlier is not label and earlier != label:
            answer.misfits.append(f"{key!r} has two labels, {earlier!r:.80} and {label!r:.80}")
    if problem.label == "chosen":
        if is_written:
            _require_one_word(answer.labels)
        if own_key is not None:
            answer.misfits += _one_sided(answer.labels, unmatched)
    is_choice = all(label is CHOSEN for _, label in entries)
    answer.value = set(answer.labels) if is_choice else answer.labels
    return answer


def _edge_keys(graph: Any) -> dict[Any, Any]:
    """Map each order of an edge to the graph's. Without a key, it is the first parallel edge."""
    own_key = {}
    for e in reversed(list(graph.edges)):
        u, v = e[:2]
        own_key[u, v] = own_key[v, u] = own_key[e] = own_key[v, u, *e[2:]] = e
    return own_key


def _require_one_word(labels: Mapping[Any, Any]) -> None:
    """Of two marks such as "in" and "out", we cannot know which one chooses."""
    marks = list(dict.fromkeys(frozen(label) for label in labels.values() if label))
    if len(marks) > 1 and any(isinstance(mark, str) for mark in marks):
        found = f"{excerpt(marks[0])} and {excerpt(marks[1])}"
        raise Unreadable(f"expected 1 or 0, or true or false, for what is chosen, found {found}")


def _one_sided(labels: Mapping[Any, Any], unmatched: set[Vertex]) -> list[str]:
    faults = []
    for e, is_chosen in labels.items():
        for v, partner in (e[0], e[1]), (e[1], e[0]):
            if is_chosen and partner in unmatched:
                faults.append(f"vertex {v!r} names the partner {partner!r}, which names None")
    return faults
