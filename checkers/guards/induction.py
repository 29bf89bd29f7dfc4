"""The guards of ``any-depth``."""

from collections.abc import Callable, Iterator
from functools import partial
from random import Random

from checkers.framework.check import Check, Json
from checkers.framework.refutation import Refutation
from checkers.framework.sweep import require
from checkers.guards.control import ACCEPTED, REJECTED, control, controls, each, named, same
from checkers.guards.meaning import Assignment, assignment, compare, near
from checkers.guards.twins import Twin, Twins, formula_twins
from checkers.oracles.closure import MARKS, closure
from checkers.oracles.cnf import Formula
from checkers.oracles.procedure import COLORS, TURNS
from checkers.witnesses.hard_trees import drawn, examples, measured
from checkers.witnesses.induction import (
    CLOSED,
    CRAMPED,
    ENDLESS,
    ESCAPES,
    HYPOTHESES,
    NO_PATTERN,
    ONE_COLOR,
    PATTERN,
    PROPER,
    SIBLINGS,
    STUCK,
    Mark,
    pattern_colors,
    read,
    violations,
)
from checkers.witnesses.procedure import CASES

TURN_KINDS = "light", "gets", "blocked"  # of variables


def of_induction(check: Refutation) -> list[Check]:
    return [formula_twins(check, twins), encoding(check), *controls("closure")]


def twins(step: str) -> Twins:
    def among(marks: list[Mark], f: Formula) -> list[list[int]]:
        return [[-x] for (_, mark), x in f.named("seen").items() if mark not in marks]

    def light_edge_has(c: int, f: Formula) -> list[list[int]]:
        return [[f.var("seen", (2, c))]]

    found = {
        "base": [Twin(ONE_COLOR, ESCAPES)],
        "step": [Twin(PROPER if step == "step-2" else CLOSED, ESCAPES)],
        "boundary": [Twin(CLOSED, ENDLESS)],
        "center": [Twin(STUCK, way, partial(among, marks)) for way, marks in NO_PATTERN.items()],
        "two": [Twin(CLOSED, CRAMPED)],
        "procedure": [
            Twin(k, PATTERN[c], partial(light_edge_has, c)) for k in CASES for c in COLORS
        ],
    }
    return Twins(found[step.split("-")[0]], violations)


def turn_keys(j: int, head_degree: int, color: int, random: Random) -> set[tuple[object, ...]]:
    """Return the true variables of a turn in which some other color may be blocked."""
    blocked = random.choice([c for c in COLORS if c != color] + [None])
    true: set[tuple[object, ...]] = {("gets", j, color), ("blocked", j, blocked)}
    if head_degree == 2:
        true.add(("light", j))
    return true


def draw(step: str, f: Formula, random: Random) -> Assignment:
    """States of the closure, often with the pattern; or three turns and the marks they leave."""
    true: set[object] = {("color", random.choice(COLORS))}
    degree, number = SIBLINGS.get(step, (0, 0))
    wanted = set(random.choice([[], [1], [2], [3]]))
    pool = [s for s in closure() if s.degree == degree and wanted <= {*pattern_colors(s.signature)}]
    for i, state in enumerate(random.choices(pool, k=number)):
        true |= {("can", i, c) for c in state.feasible} | {("seen", i, m) for m in state.signature}
    if step == "procedure":
        for j in TURNS:
            degree, color = random.choice(MARKS)
            true |= turn_keys(j, degree, color, random) | {("seen", (degree, color))}
            if degree == 3:  # a blocked color is that of the head's other boundary edge
                true |= {("seen", (3, c)) for c in COLORS if ("blocked", j, c) in true}
    return assignment(f, ["color", "can", "seen", *TURN_KINDS], true)


def encoding(check: Refutation) -> Check:
    formulas: dict[str, Callable[[], Formula]] = {o.name: o.build for o in check.obligations}

    def judge(given: Json) -> Iterator[str]:
        step = given["step"]
        f, number = formulas[step](), 600 if step == "procedure" else 60
        assignments = near(partial(draw, step, f), number)
        return compare(f, partial(read, step), violations, [*HYPOTHESES, *CASES], assignments)

    return control(
        "any-depth",
        "the formulas of any-depth against their definitions, on states and turns",
        each("step", formulas),
        judge,
        cases=[ACCEPTED, REJECTED, *map(str, [ESCAPES, CRAMPED, ENDLESS, *NO_PATTERN])],
        method="sampling",
        seed=0,
    )


@named(
    "closure",
    "every state of the closure, and no other, is that of a hard tree that is built for it",
    each("closure", ["of all hard trees"]),
    cases=[ACCEPTED],
)
def judge_states(given: Json) -> Iterator[str]:
    differing = sorted(set(closure()) ^ examples().keys())
    require(not differing, f"the closure and the hard trees differ in the states {differing[:3]}")
    for state in closure():
        yield same("closure", state, measured(state), **drawn([state]))
