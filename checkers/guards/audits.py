"""The guard of the audit: it must refute what is global or undercharged, and pass what is local."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import networkx as nx

from checkers.audit import Algorithm
from checkers.families.strips import band, looped_path
from checkers.framework.check import Json
from checkers.framework.influence import Subject
from checkers.framework.sweep import require
from checkers.guards.control import each, named, same
from checkers.oracles.influence import Influence, Input, Phase, influences
from verified_hall import Hypergraph
from verified_hall.local import view

REFUTED, PASSED = CASES = "leak found", "local algorithm passed"


def _charged(outputs: Callable[[Input], Any]) -> Algorithm:
    return lambda given: [Phase("", outputs(given), 20)]


def _first_free_edge(given: Input) -> dict[int, object]:
    taken: dict[int, object] = {}
    for v, edges in given.instance.incident.items():
        taken[v] = next((e for e in edges if e not in taken.values()), None)
    return taken


def _greedy_matching(given: Input) -> dict[int, int | None]:
    partner = dict.fromkeys(given.instance)
    for u, v in sorted(given.instance.edges):
        if partner[u] is None and partner[v] is None:
            partner[u], partner[v] = v, u
    return partner


def _first_fit(given: Input) -> dict[int, int]:
    order = sorted(given.instance, key=given.ids.__getitem__)
    return nx.greedy_color(given.instance, lambda graph, colors: order)


def _is_connected(given: Input) -> dict[int, bool]:
    return dict.fromkeys(given.instance, nx.is_connected(given.instance))


def _gathering(*charges: int) -> Algorithm:
    """In each phase, output what the nodes within three rounds know from the one before."""

    def algorithm(given: Input) -> list[Phase]:
        graph, ids = given.instance, given.ids
        outputs: dict[int, Any] = {v: list(view(graph, v, 3, ids).graph.edges) for v in graph}
        phases = [Phase("0", outputs, charges[0])]
        for rounds in charges[1:]:
            balls = {v: nx.single_source_shortest_path_length(graph, v, 3) for v in graph}
            outputs = {v: [outputs[u] for u in sorted(balls[v])] for v in graph}
            phases.append(Phase(str(len(phases)), outputs, rounds))
        return phases

    return algorithm


def _hearing(rounds: int, by_edges: bool) -> Algorithm:
    """Output the members of the edges at one's edges' members, which are three rounds away."""

    def algorithm(given: Input) -> list[Phase]:
        graph: Hypergraph = given.instance
        near = {v: [u for e in at for u in graph.members[e]] for v, at in graph.incident.items()}
        outputs = {v: [given.ids[w] for u in near[v] for w in near[u]] for v in near}
        return [Phase("", outputs, rounds, by_edges)]

    return algorithm


def _parameters(given: Input) -> list[Phase]:
    graph = given.instance if isinstance(given.instance, Hypergraph) else Hypergraph(given.instance)
    delta = max(map(len, graph.incident.values()))
    known = len(graph.vertices), max(given.ids.values()), delta, graph.min_degree, graph.rank
    return [Phase("", dict.fromkeys(graph.vertices, known), 0)]


_PATH, _LOOPED = partial(band, 30, 1), partial(looped_path, 20)

LEAKING = {
    "central matcher": Subject(_charged(_first_free_edge), partial(looped_path, 120)),
    "greedy matching": Subject(_charged(_greedy_matching), partial(band, 100, 1)),
    "first-fit coloring": Subject(_charged(_first_fit), partial(band, 150, 2)),
    "connectivity": Subject(_charged(_is_connected), partial(band, 100, 1)),
    "a view, one round short": Subject(_gathering(2), _PATH),
    "a phase one round short, in a generous total": Subject(_gathering(9, 2), _PATH),
    "a vertex, one round short": Subject(_hearing(2, by_edges=False), _LOOPED),
    "an edge, one round short": Subject(_hearing(1, by_edges=True), _LOOPED),
}
LOCAL = {
    "a view": Subject(_gathering(3), _PATH),
    "two phases": Subject(_gathering(3, 3), _PATH),
    "a vertex": Subject(_hearing(3, by_edges=False), _LOOPED),
    "an edge": Subject(_hearing(2, by_edges=True), _LOOPED),
    "the parameters of a path": Subject(_parameters, _PATH),
    "the parameters of a hypergraph": Subject(_parameters, _LOOPED),
}


@named(
    "audit",
    "the audit, on global and undercharged algorithms, on local ones, and on a worked example",
    each("algorithm", [*LEAKING, *LOCAL, "worked example"]),
    cases=CASES,
    method="sampling",
    revision=2,
)
def judge(given: Json) -> list[str]:
    name = given["algorithm"]
    if name not in LEAKING | LOCAL:
        return list(_worked_example())
    leak = (LEAKING | LOCAL)[name].audited("sorted").leak
    require(not leak or name in LEAKING, f"the audit refutes {name!r}, which is local: {leak}")
    require(leak or name in LOCAL, f"{name!r} passes the audit, so the audit shows nothing")
    return [REFUTED if leak else PASSED]


def _worked_example() -> Iterator[str]:
    """Deleting edge (2, 3) of the path 0..8 is seen at once by 2 and 3, and by 8 in five rounds."""
    path, cut = band(9, 1), band(9, 1)
    cut.remove_edge(2, 3)
    one, other = (Input(graph, {v: 10 + v for v in graph}) for graph in (path, cut))
    still, unmoved = _run({}, 2), Influence("", 2, 3, 0, None, (None, None))
    for before, after, expected in [
        (still, [], []),
        (still, still, [unmoved]),
        (still, _run({2: 1}, 1), [Influence("", 2, 3, 0, 2, (0, 1))]),
        (still * 2, still + _run({0: 1, 7: -1}, 3), [unmoved, Influence("", 3, 2, 4, 7, (0, -1))]),
        (_run({3: 1}, 2, by_edges=True), still, [Influence("", 2, 2, 0, 3, (1, 0))]),
        (_run({7: 1}, 2, by_edges=True), still, [Influence("", 2, 2, 3, 7, (1, 0))]),
    ]:
        yield same("influences", list(influences(one, other, before, after)), expected)
    alike = [one.view(7, radius) == other.view(7, radius) for radius in (3, 4)]
    yield same("influences", alike, [True, False])
    yield same("influences", one.view(7, 1, still) == one.view(7, 1, _run({6: 1}, 2)), False)
    small = Input(Hypergraph(["abc", "a"]), {"a": 5, "b": 7, "c": 6})
    told = [one.parameters, small.parameters]
    yield same("influences", told, [(9, 18, 2, 1, 2), (3, 7, 2, 1, 3)])
    yield same("influences", len(small.view("b", 1, [Phase("", small.ids, 0)])), 2)
    for pair in (one, small), (small, one):
        with suppress(ValueError):
            yield same("influences", list(influences(*pair, [], [])), "a refusal")


def _run(outputs: dict[int, int], rounds: int, by_edges: bool = False) -> list[Phase]:
    return [Phase("", dict.fromkeys(range(9), 0) | outputs, rounds, by_edges)]
