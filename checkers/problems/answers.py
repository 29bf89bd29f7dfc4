"""From what a solution states to an answer in the labels of the input.

A record with a mark for "missing" states nothing, so the validator finds its key unlabeled.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from typing import Any

from checkers.problems.forms import CHOSEN, Entry, Statement
from checkers.problems.names import Labels, Names
from checkers.problems.problem import Answer, Record, Unreadable
from checkers.problems.values import color_in, frozen, plain
from verified_hall.formats.source import excerpt
from verified_hall.hypergraph import Edge, Hypergraph, Vertex

Spelling = Callable[[str], Any]  # what a label stands for that is written as a text

_YES_OR_NO = {"yes": True, "y": True, "t": True, "no": False, "n": False, "f": False}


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
        return Answer("solved", named_arcs(names.instance, arcs))
    if problem.label == "tail":
        return Answer("solved", _resolved(items, names.edges, names.vertices))
    if problem.label == "edge":
        return Answer("solved", _resolved(_vertex_first(names, items), names.vertices, names.edges))

    keys = _keys(names, [key for key, _ in items])
    labels = [_label(problem.label, label, spelling) for _, label in items]
    entries = list(zip(keys, labels, strict=True))
    if not problem.takes_records:
        return _labeling(names, entries, is_written=spelling is not None)
    if problem.labels_pairs:
        return _colored_edges(names, entries)
    return Answer("solved", [(e, c) for e, c in entries if e is not None and c is not None])


def _resolved(pairs: Sequence[Entry], firsts: Labels, seconds: Labels) -> list[Record]:
    are_integers = set(map(type, chain.from_iterable(pairs))) == {int}
    if are_integers and firsts.are_numbers and seconds.are_numbers:
        return list(pairs)  # nothing needs a translation, which saves seconds on a large input
    if firsts is seconds:
        firsts.settle(chain.from_iterable(pairs))
    else:
        firsts.settle(first for first, _ in pairs)
        seconds.settle(second for _, second in pairs)
    records = []
    for pair in pairs:
        first, second = firsts.find(pair[0]), seconds.find(pair[1])
        if isinstance(pair[1], list | set | Mapping) and second not in seconds.known:
            raise Unreadable(f"expected one vertex or edge, found {excerpt(pair[1])}")
        if first is not None and second is not None:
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
    if kind == "chosen" and spelling and isinstance(label, str):
        return _YES_OR_NO.get(label.lower(), label)
    if kind != "color":
        return label
    color = frozen(color_in(label) if isinstance(label, Mapping) else label)
    try:
        hash(color)
    except TypeError:
        raise Unreadable(f"{excerpt(label)} cannot serve as a color") from None
    return color


def _colored_edges(names: Names, entries: list[Entry]) -> Answer:
    """An edge that is written in both orders with one color counts once.

    Parallel edges without keys are the exception: there, each record is an edge of its own.
    """
    graph, is_multigraph = names.instance, names.is_multigraph
    records: list[Record] = []
    unpaired: set[Record] = set()
    listed: Counter[frozenset[Vertex]] = Counter()
    for key, color in entries:
        if key is None:
            continue
        if not isinstance(key, tuple) or len(key) not in (2, 3):
            raise Unreadable(f"it names {excerpt(key)}, which is none of the edges")
        u, v, parallel_key = key[0], key[1], key[2:]
        if u is None or v is None:
            continue
        is_one_of_many = is_multigraph and graph.number_of_edges(u, v) > 1
        if is_one_of_many:
            listed[frozenset((u, v))] += 1
        if color is None:
            continue
        if parallel_key or not is_one_of_many:
            if (v, u, parallel_key, color) in unpaired:
                unpaired.remove((v, u, parallel_key, color))
                continue
            unpaired.add((u, v, parallel_key, color))
        records.append((u, v, color))
    if not is_multigraph:
        return Answer("solved", records)
    colors_apart = any(count > 1 for count in listed.values())
    return Answer("solved", records, solved_on="multigraph" if colors_apart else "merged graph")


def _labeling(names: Names, entries: list[Entry], is_written: bool) -> Answer:
    """Collect one label for each vertex or edge, under the key that the instance has for it."""
    problem, answer = names.problem, Answer("solved")
    own_key = _edge_keys(names.instance) if problem.labels_pairs else None
    unmatched: set[Vertex] = set()
    for key, label in entries:
        if own_key is not None and isinstance(key, tuple) and None in key[:2]:
            unmatched.update(key[:2])  # a vertex whose partner is missing
            continue
        if key is None or label is None:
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
