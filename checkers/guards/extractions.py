"""The guards of ``every-choice``."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations
from random import Random

from checkers.framework.check import Check, Json
from checkers.framework.refutation import Refutation
from checkers.framework.scopes import parameters
from checkers.guards.control import ACCEPTED, REJECTED, controls, named
from checkers.guards.meaning import Assignment, assignment, compare, near
from checkers.guards.twins import Twin, Twins, formula_twins
from checkers.oracles.all_extractions import STAGES, failing_extraction, no_surplus
from checkers.oracles.cnf import Formula
from checkers.witnesses.extractions import (
    ADJACENT,
    DISJOINT,
    FAILURES,
    FOUR,
    HYPOTHESES,
    LEFT,
    MAXIMAL,
    NO_SURPLUS,
    SATURATING,
    Edges,
    read,
    stages,
    violations,
)
from checkers.witnesses.witness import degrees


def of_extraction_formulas(check: Refutation) -> list[Check]:
    return [formula_twins(check, twins), *controls("every-choice")]


def twins(obligation: str) -> Twins:
    def star(leaves: int, f: Formula) -> list[list[int]]:
        """The graph is a star around vertex 0."""
        return [[x if u == 0 and v <= leaves else -x] for (u, v), x in f.named("G").items()]

    formula, number = obligation.split("-")
    delta = int(number)
    if formula == "surplus":
        return Twins([Twin(MAXIMAL, NO_SURPLUS)], violations)
    found = [Twin(MAXIMAL, ADJACENT), Twin(SATURATING, LEFT, partial(star, delta - 1))]
    if delta >= 4:  # otherwise G itself has no vertex of degree 4
        found.append(Twin(DISJOINT, FOUR, partial(star, delta)))
    return Twins(found, violations)


def draw(f: Formula, n: int, delta: int, random: Random) -> Assignment:
    """A graph of degree Δ at most, and greedy matchings; sometimes M_B is any set of edges."""
    graph: Edges = set()
    pairs = list(combinations(range(n), 2))
    for e in random.sample(pairs, random.randint(len(pairs) // 2, len(pairs))):
        if all(degrees(graph)[v] < delta for v in e):
            graph.add(e)
    chosen: dict[str, Edges] = {}
    for stage, allowed, _ in stages(graph, delta, chosen):
        chosen[stage] = set()
        for edge in random.sample(sorted(allowed), len(allowed)):
            if degrees(chosen[stage]).keys().isdisjoint(edge):
                chosen[stage].add(edge)
        if stage.endswith("M_B") and random.random() < 0.25:
            chosen[stage] = {e for e in sorted(graph) if random.random() < 0.5}
    true = {(stage, *e) for stage, edges in {"G": graph, **chosen}.items() for e in edges}
    return assignment(f, STAGES, true)


@named(
    "every-choice",
    "the formulas of every-choice against their definitions, on runs with 5 and 6 vertices",
    parameters({"n": n, "delta": delta} for n in (5, 6) for delta in (3, 4)),
    cases=[ACCEPTED, REJECTED, *map(str, FAILURES)],
    method="sampling",
    seed=0,
)
def judge(given: Json) -> Iterator[str]:
    n, delta = given["n"], given["delta"]
    for f in [no_surplus(n, delta), failing_extraction(n, delta)]:
        drawn = near(partial(draw, f, n, delta), 70)
        yield from compare(f, partial(read, delta), violations, HYPOTHESES, drawn)
