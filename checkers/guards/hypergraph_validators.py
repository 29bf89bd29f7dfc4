"""The validators of orientations, matchings, Hall graphs, violators and weak splittings."""

from collections.abc import Callable, Collection, Iterator
from functools import partial
from itertools import combinations, product

from checkers.families.hypergraphs import hypergraphs
from checkers.families.records import to_json
from checkers.framework.scopes import Judge
from checkers.guards.control import ACCEPTED, agrees, candidates, named, same
from checkers.oracles import validators
from verified_hall import Hypergraph

Pairs = list[tuple[int, int]]
FOREIGN = 9  # neither a vertex nor an edge
TINY = [hypergraphs(n, m) for n in range(4) for m in range(4) if n or not m]


def parts(items: Collection[int]) -> list[list[int]]:
    """Return all subsets, the empty one too."""
    return [list(part) for size in range(len(items) + 1) for part in combinations(items, size)]


def names_each_edge_once(graph: Hypergraph, records: Pairs) -> bool:
    """An empty edge may be left out."""
    named = [e for e, _ in records]
    non_empty = {e for e, ends in graph.members.items() if ends}
    return len(set(named)) == len(named) and non_empty <= set(named) <= set(graph.edges)


def is_orientation(graph: Hypergraph, excused: list[int], tails: Pairs) -> bool:
    return (
        names_each_edge_once(graph, tails)
        and all(e in graph.incident.get(v, ()) for e, v in tails)
        and {v for _, v in tails}.union(excused) == set(graph.vertices)
    )


def is_matching(graph: Hypergraph, saturated: list[int], pairs: Pairs) -> bool:
    return (
        all(e in graph.incident.get(v, ()) for v, e in pairs)
        and all(u != v and e != f for (u, e), (v, f) in combinations(pairs, 2))
        and {v for v, _ in pairs}.issuperset(saturated)
    )


def is_hall_graph(graph: Hypergraph, containing: list[int], pairs: Pairs) -> bool:
    matched = {v for v, _ in pairs}
    return is_matching(graph, containing, pairs) and not any(
        e in graph.incident[v] for _, e in pairs for v in graph.vertices - matched
    )


def is_weak_splitting(graph: Hypergraph, colors: Pairs) -> bool:
    palette = {c for _, c in colors}
    seen = ({c for e, c in colors if v in graph.members.get(e, ())} for v in graph.vertices)
    return (
        names_each_edge_once(graph, colors)
        and len(palette) <= 2
        and all(len(at) == 2 for at in seen)
    )


@named(
    "hypergraph",
    "the incidences, δ, r and induced subgraphs of hypergraphs with ≤ 3 vertices and ≤ 3 edges",
    TINY,
    cases=[ACCEPTED],
)
def judge_hypergraph(graph: Hypergraph) -> Iterator[str]:
    """Every judge reads its instance through these attributes."""
    for part in parts(graph.vertices):
        edges = {e: set(ends) for e, ends in graph.members.items() if set(ends) <= set(part)}
        at = {v: {e for e in edges if v in edges[e]} for v in part}
        sizes = min(map(len, at.values()), default=0), max(map(len, edges.values()), default=0)
        for made in Hypergraph(edges, part), graph.induced(part):
            members, incident = ({k: set(x[k]) for k in x} for x in (made.members, made.incident))
            found = members, incident, (made.min_degree, made.rank), {*made.edges}, {*made.vertices}
            yield same("Hypergraph", found, (edges, at, sizes, {*edges}, {*part}), part=part)


def judge_orientation(graph: Hypergraph) -> Iterator[str]:
    attempts = list(product(*([(e, v) for v in ends] for e, ends in graph.members.items() if ends)))
    others = list(product([*graph.edges, FOREIGN], [*graph.vertices, FOREIGN]))
    for excused in [], list(graph.vertices)[:1], list(graph.vertices):
        legal = partial(is_orientation, graph, excused)
        for tails in candidates(attempts, legal, others):
            if excused:
                found = validators.orientation(graph, iter(tails), excused)
            else:  # by default, nobody may be excused
                found = validators.orientation(graph, iter(tails))
            yield agrees("orientation", found, legal(tails), tails=tails, excused=excused)


def judge_pairs(name: str, definition: Callable[..., bool], graph: Hypergraph) -> Iterator[str]:
    """Judge ``matching`` or ``hall_graph``: each vertex takes any edge, or none."""
    picks = product(*([(v, e) for e in [*at, None]] for v, at in graph.incident.items()))
    attempts = [[(v, e) for v, e in pick if e is not None] for pick in picks]
    others = list(product([*graph.vertices, FOREIGN], [*graph.edges, FOREIGN]))
    for needed in [], list(graph.vertices)[-1:], list(graph.vertices):
        legal = partial(definition, graph, needed)
        for pairs in candidates(attempts, legal, others):
            found = getattr(validators, name)(graph, pairs, needed)
            yield agrees(name, found, legal(pairs), pairs=pairs, needed=needed)


def judge_violator(graph: Hypergraph) -> Iterator[str]:
    for part in parts([*graph.vertices, FOREIGN]):
        touched = {e for v in part for e in graph.incident.get(v, ())}
        legal = FOREIGN not in part and len(touched) < len(part)
        for chosen in part, part * 2:
            yield agrees("violator", validators.violator(graph, iter(chosen)), legal, chosen=chosen)


def judge_weak_splitting(graph: Hypergraph) -> Iterator[str]:
    attempts = product(*([(e, c) for c in range(3)] for e, ends in graph.members.items() if ends))
    legal = partial(is_weak_splitting, graph)
    for colors in candidates(attempts, legal, list(product([*graph.edges, FOREIGN], range(3)))):
        found = validators.weak_splitting(graph, iter(colors))
        yield agrees("weak_splitting", found, legal(colors), colors=colors)


def judge_subgraph(graph: Hypergraph) -> Iterator[str]:
    """Parts with edges left out, renamed, trimmed, enlarged or listed backwards."""
    edges = list(graph.members.items())
    others = list(product([*graph.edges, FOREIGN], map(tuple, parts(graph.vertices))))
    attempts = [edges, [(e, ends[::-1]) for e, ends in edges]]
    for part in [graph, *(Hypergraph(dict(kept)) for kept in candidates(attempts, bool, others))]:
        shown = to_json(part)["hypergraph"]
        whole = _columns(part) <= _columns(graph)
        yield agrees("whole_edges", validators.whole_edges(graph, part), whole, part=shown)
        inside = list(part.vertices)
        for e, matched in product(list(graph.edges)[-1:], [inside, inside[1:], [*inside, FOREIGN]]):
            legal = whole and matched == inside and (e in part.edges or not matched)
            found = validators.subgraph(graph, part, dict.fromkeys(matched, e))
            yield agrees("subgraph", found, legal, part=shown, matched=matched, edge=e)


def _columns(graph: Hypergraph) -> set[tuple[int, frozenset[int]]]:
    return {(e, frozenset(ends)) for e, ends in graph.members.items()}


def _control(name: str, what: str, judge: Judge) -> None:
    scope = f"the validator of {what}, on hypergraphs with ≤ 3 vertices and ≤ 3 edges"

    @named(name, scope, TINY)
    def also_with_an_empty_edge(graph: Hypergraph) -> Iterator[str]:
        yield from judge(graph)
        if len(graph.edges) < 3:
            yield from judge(Hypergraph({**graph.members, 0: ()}, graph.vertices))


_control("orientation", "orientations", judge_orientation)
_control("matching", "matchings", partial(judge_pairs, "matching", is_matching))
_control("hall-graph", "Hall graphs", partial(judge_pairs, "hall_graph", is_hall_graph))
_control("subgraph", "subgraphs", judge_subgraph)
_control("violator", "Hall violators", judge_violator)
_control("weak-splitting", "weak splittings", judge_weak_splitting)
