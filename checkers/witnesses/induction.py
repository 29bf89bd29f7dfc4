"""The formulas of ``any-depth``, read as states of edges and the hard trees that have them."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from checkers.framework.check import Json
from checkers.oracles.closure import MARKS, State, closure
from checkers.oracles.cnf import Formula
from checkers.oracles.procedure import COLORS
from checkers.witnesses import procedure
from checkers.witnesses.hard_trees import above, colorings, drawn, examples, measured
from checkers.witnesses.witness import BOUNDARY, COLOR, Failure, fits, is_edge, refutes

Mark = tuple[int, int]  # the degree of a boundary edge's head, and its color
HYPOTHESES = ONE_COLOR, CLOSED, PROPER, STUCK, SEEN = (
    "a boundary edge has one color",
    "states lie in the closure",
    "the boundary colors are proper",
    "the colors do not extend",
    "chosen edges, and siblings that block them, are on the boundary",
)
ESCAPES = Failure("the state of an edge is not in the closure")
CRAMPED = Failure("an inner edge whose head has degree 3 can take fewer than two colors")
ENDLESS = Failure("an edge has no boundary edge below it")
# The three ways in which a boundary can fail to show the pattern.
TWO_LIGHT_COLORS = Failure("heads of degree 2 see two colors")
COMMON_COLOR = Failure("heads of both degrees see a common color")
ALL_HEAVY_COLORS = Failure("heads of degree 3 see all colors")
NO_PATTERN = {  # for each way, marks among which there is no other
    TWO_LIGHT_COLORS: [(2, 1), (2, 2)],
    COMMON_COLOR: [(2, 1), (3, 1), (3, 2)],
    ALL_HEAVY_COLORS: [(3, 1), (3, 2), (3, 3)],
}
PATTERN = {c: Failure(f"the boundary shows the pattern in color {c}") for c in COLORS}
SIBLINGS = {  # for each formula about edges with a common head: its degree, and their number
    "step-2": (3, 2),
    "step-3": (2, 1),
    "boundary-2": (2, 1),
    "boundary-3": (3, 1),
    "center-2": (2, 2),
    "center-3": (3, 3),
    "two-colors": (2, 1),
}


def read(step: str, f: Formula, model: frozenset[int]) -> Json:
    def true(options: Sequence[object], *key: object) -> list[object]:
        return [option for option in options if f.var(*key, option) in model]

    if step == "procedure":
        return {"step": step, "turns": procedure.read_turns(f, model), "seen": true(MARKS, "seen")}
    if step.startswith("base"):
        return {"step": step, "colors": true(COLORS, "color")}
    edges = range(SIBLINGS[step][1])
    states = [[true(COLORS, "can", i), true(MARKS, "seen", i)] for i in edges]
    return {"step": step, "states": states}


def read_with_trees(step: str, f: Formula, model: frozenset[int]) -> Json:
    witness = read(step, f, model)
    states = states_of(witness)
    if states and set(states) <= examples().keys():
        return witness | drawn(states)
    return witness


def states_of(witness: Json) -> list[State]:
    return [
        State(SIBLINGS[witness["step"]][0], tuple(feasible), tuple((d, c) for d, c in signature))
        for feasible, signature in witness.get("states", ())
    ]


def pattern_colors(marks: Sequence[Sequence[int]]) -> list[int]:
    """Return the colors that are on all boundary edges with heads of degree 2, and on no other."""
    return [c for c in COLORS if all((color == c) == (degree == 2) for degree, color in marks)]


def violations(witness: Json) -> Iterator[str]:
    step, states = witness["step"], states_of(witness)
    if step == "procedure":
        yield from _procedure_violations(witness["turns"], [(d, c) for d, c in witness["seen"]])
    elif step in ("base-2", "base-3"):
        degree, colors = int(step[-1]), tuple(witness["colors"])
        if colors not in [(c,) for c in COLORS]:
            yield ONE_COLOR
        state = State(degree, colors, tuple((degree, c) for c in colors))
        if state not in closure():
            yield ESCAPES
    else:
        if len(states) != SIBLINGS[step][1] or not set(states) <= set(closure()):
            yield CLOSED
        for g, h in combinations(states, 2):
            if g.degree == 3 and len({*g.feasible, *h.feasible}) < 2:
                yield PROPER
        yield from _state_violations(step, states)


def _state_violations(step: str, states: list[State]) -> Iterator[str]:
    marks = [mark for state in states for mark in state.signature]
    if step.startswith("step"):
        if above(states) not in closure():
            yield ESCAPES
    elif step.startswith("boundary"):
        if not marks:
            yield ENDLESS
    elif step == "two-colors":
        if len(above(states).feasible) < 2:
            yield CRAMPED
    else:
        if colorings(states):
            yield STUCK
        if not pattern_colors(marks):
            yield _why_no_pattern(marks)


def _why_no_pattern(marks: list[Mark]) -> Failure:
    light_colors = {c for degree, c in marks if degree == 2}
    if len(light_colors) > 1:
        return TWO_LIGHT_COLORS
    return COMMON_COLOR if light_colors else ALL_HEAVY_COLORS


def _procedure_violations(turns: list[Json], seen: list[Mark]) -> Iterator[str]:
    yield from procedure.turn_violations(turns)
    if not set(seen).issuperset(mark for t in turns for mark in marks_of(t)):
        yield SEEN
    yield from (PATTERN[c] for c in pattern_colors(seen))


def marks_of(turn: Json) -> list[Mark]:
    """A color that is blocked at a head of degree 3 is that of the head's other boundary edge."""
    degree = turn["head_degree"]
    return [(degree, c) for c in turn["gets"] + (turn["blocked"] if degree == 3 else [])]


def confirm(witness: Json) -> bool:
    """States count only with the hard trees that have them."""
    if not any(fits(witness, shape) for shape in _shapes()):
        return False
    states = states_of(witness)
    if not all(state in examples() and measured(state) == state for state in states):
        return False
    if states and any(witness[key] != part for key, part in drawn(states).items()):
        return False
    return refutes(violations, witness)


def _shapes() -> Iterator[Json]:
    marks = [(range(2, 4), COLOR)]
    yield {"step": {"base-2", "base-3"}, "colors": [COLOR]}
    yield {"step": {"procedure"}, "turns": (procedure.TURN,) * 3, "seen": marks}
    trees = {"centers": ({0},), "edges": [is_edge], "boundary": BOUNDARY}
    for step, (_, number) in SIBLINGS.items():
        yield {"step": {step}, "states": (([COLOR], marks),) * number, **trees}
