"""The comparison of two runs, on an example that is small enough to work out directly.

Deleting edge (2, 3) of the path 0..8 is seen at once by 2 and 3, and by 8 after five rounds.
"""

from contextlib import suppress

from checkers.families.strips import band
from checkers.oracles.influence import Influence, Input, Phase, influences
from verified_hall import Hypergraph


def confirm() -> None:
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
        _expect(list(influences(one, other, before, after)), expected)
    _expect([one.view(7, radius) == other.view(7, radius) for radius in (3, 4)], [True, False])
    _expect(one.view(7, 1, still) == one.view(7, 1, _run({6: 1}, 2)), False)
    small = Input(Hypergraph(["abc", "a"]), {"a": 5, "b": 7, "c": 6})
    _expect([one.parameters, small.parameters], [(9, 18, 2, 1, 2), (3, 7, 2, 1, 3)])
    _expect(len(small.view("b", 1, [Phase("", small.ids, 0)])), 2)
    for pair in (one, small), (small, one):
        with suppress(ValueError):
            _expect(list(influences(*pair, [], [])), "a refusal")


def _run(outputs: dict[int, int], rounds: int, by_edges: bool = False) -> list[Phase]:
    return [Phase("", dict.fromkeys(range(9), 0) | outputs, rounds, by_edges)]


def _expect(found: object, expected: object) -> None:
    if found != expected:
        raise RuntimeError(f"in its worked example the audit finds {found}, not {expected}")
