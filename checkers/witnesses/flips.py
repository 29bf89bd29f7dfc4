"""The formulas of ``every-flip``, read as two halves with the choices of each turn."""

from collections.abc import Iterator

from checkers.framework.check import Json
from checkers.oracles.all_flips import ACCEPTING, DEGREES, INDEPENDENT, MATCHING, PROPOSING
from checkers.oracles.classes import outside_class
from checkers.oracles.cnf import Formula
from checkers.witnesses.witness import VERTEX, Failure, degrees, fits, refutes, true_keys

OUTSIDE_CLASS = Failure("a half is outside C_k")
SENDER, RECEIVER = 0, 1  # the two ends of a proposal


def read(k: int, f: Formula, model: frozenset[int]) -> Json:
    return {"k": k, **{kind: true_keys(f, model, kind) for kind in ("edge", "proposal", "flip")}}


def violations(witness: Json) -> Iterator[str]:
    k = witness["k"]
    halves = [[(u, v) for half, u, v, _ in witness["edge"] if half == h] for h in (0, 1)]
    first, second = map(degrees, halves)
    big = {v for v, d in (first + second).items() if d > 2 * k}
    if any(max(first[v], second[v]) > k + 1 or d > 2 * k + 1 for v, d in (first + second).items()):
        yield DEGREES
    if any(big.issuperset(e) for half in halves for e in half):
        yield INDEPENDENT
    for turn in range(1 + 2 * k + 1):
        heavy = [{v for v, d in degrees(half).items() if d > k} for half in halves]
        half_of = {e: h for h in (0, 1) for e in halves[h] if heavy[h].issuperset(e)}
        conflicts = {*half_of, *((v, u) for u, v in half_of)}
        proposals = [(u, v) for t, u, v in witness["proposal"] if t == turn]
        flips = [(u, v) for t, u, v in witness["flip"] if t == turn]
        if turn == 0:
            between_small = {e for e in conflicts if big.isdisjoint(e)}
            if not _is_maximal_matching(flips, between_small):
                yield MATCHING
        else:
            from_big = {(u, v) for u, v in conflicts if u in big}
            if not _one_each(proposals, from_big, SENDER):
                yield PROPOSING
            if not _one_each(flips, set(proposals), RECEIVER):
                yield ACCEPTING
        for e in half_of.keys() & {(min(e), max(e)) for e in flips}:
            halves[half_of[e]].remove(e)
            halves[1 - half_of[e]].append(e)
    if any(any(outside_class(half, k)) for half in halves):
        yield OUTSIDE_CLASS


def _is_maximal_matching(chosen: list[tuple[int, int]], offered: set[tuple[int, int]]) -> bool:
    ends = [v for e in chosen for v in e]
    is_matching = offered.issuperset(chosen) and len(set(ends)) == len(ends)
    return is_matching and not any(set(ends).isdisjoint(e) for e in offered)


def _one_each(chosen: list[tuple[int, int]], offered: set[tuple[int, int]], end: int) -> bool:
    """Has every vertex at this end of an offered pair chosen exactly one?"""
    choosers = sorted(e[end] for e in chosen)
    return offered.issuperset(chosen) and choosers == sorted({e[end] for e in offered})


def confirm(witness: Json) -> bool:
    choices, edges = [(range(100), VERTEX, VERTEX)], [(range(2), VERTEX, VERTEX, range(100))]
    shape = {"k": range(1, 50), "edge": edges, "proposal": choices, "flip": choices}
    well_formed = fits(witness, shape) and all(u < v for _, u, v, _ in witness["edge"])
    return well_formed and refutes(violations, witness)
