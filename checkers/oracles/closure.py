"""Hard trees of every depth, by a finite closure and formulas that confirm it.

The state of an edge is the degree of its head, the colors that it can take in a proper coloring
of everything below it, and its signature: the pairs (head degree, color) of the boundary edges
at or below it. The closure is computed on sets; the formulas restate composition as circuits.
"""

from collections.abc import Sequence
from functools import cache
from itertools import combinations, permutations, product
from typing import NamedTuple

from checkers.oracles.cnf import FALSE, GOAL, TRUE, Formula
from checkers.oracles.procedure import COLORS, TURNS, procedure

MARKS = tuple(product((2, 3), COLORS))


class State(NamedTuple):
    degree: int
    feasible: tuple[int, ...]
    signature: tuple[tuple[int, int], ...]


class Bits(NamedTuple):
    """A state, less its degree, as literals."""

    feasible: dict[int, int]
    signature: dict[tuple[int, int], int]


@cache
def closure() -> tuple[State, ...]:
    """Return the states of all edges of all hard trees under proper boundary colorings."""
    states = {State(degree, (c,), ((degree, c),)) for degree, c in MARKS}
    while True:
        grown = set(states)
        for degree in 2, 3:  # a head of degree 2 means a tail of degree 3, and two children
            below = [state for state in states if state.degree != degree]
            for children in product(below, repeat=4 - degree):
                options = [set(pick) for pick in product(*(s.feasible for s in children))]
                proper = [pick for pick in options if len(pick) == len(children)]
                feasible = tuple(c for c in COLORS if any(c not in pick for pick in proper))
                if feasible:
                    signature = tuple(sorted({mark for s in children for mark in s.signature}))
                    grown.add(State(degree, feasible, signature))
        if grown == states:
            return tuple(sorted(states))
        states = grown


def base_escapes(degree: int) -> Formula:
    """Satisfiable exactly when the state of a boundary edge is not in the closure."""
    f = Formula()
    color = {c: f.var("color", c) for c in COLORS}
    f.exactly_one("a boundary edge has one color", list(color.values()))
    _outside(f, degree, Bits(color, {(d, c): color[c] if d == degree else FALSE for d, c in MARKS}))
    return f


def step_escapes(degree: int) -> Formula:
    """Satisfiable exactly when children in the closure give an inner edge a state outside it."""
    f = Formula()
    children = _siblings(f, 5 - degree, 4 - degree)
    feasible = {c: _colorable(f, children, [d for d in COLORS if d != c]) for c in COLORS}
    _outside(f, degree, Bits(feasible, _signature(f, children)))
    return f


def one_color_left() -> Formula:
    """Satisfiable exactly when an inner edge whose head has degree 3 can take only one color."""
    f = Formula()
    child = _siblings(f, 2, 1)
    feasible = [_colorable(f, child, [d for d in COLORS if d != c]) for c in COLORS]
    f.constraint(GOAL)(-f.count(feasible, 2)[2])
    return f


def no_boundary_below(degree: int) -> Formula:
    """Satisfiable exactly when a state of the closure has an empty signature."""
    f = Formula()
    f.constraint(GOAL)(-f.any_of(*_signature(f, _siblings(f, degree, 1)).values()))
    return f


def stuck_without_pattern(center_degree: int) -> Formula:
    """Satisfiable exactly when the center's edges cannot be colored, yet no pattern shows."""
    f = Formula()
    edges = _siblings(f, center_degree, center_degree)
    f.constraint("the colors do not extend")(-_colorable(f, edges, COLORS))
    f.constraint(GOAL)(-_pattern(f, _signature(f, edges)))
    return f


def pattern_despite_procedure() -> Formula:
    """Satisfiable exactly when a boundary with three chosen edges can show the pattern."""
    f = Formula()
    procedure(f)
    seen = {mark: f.var("seen", mark) for mark in MARKS}
    add = f.constraint("chosen edges, and siblings that block them, are on the boundary")
    for j, c in product(TURNS, COLORS):
        add(-f.var("light", j), -f.var("gets", j, c), seen[2, c])
        add(f.var("light", j), -f.var("gets", j, c), seen[3, c])
        add(f.var("light", j), -f.var("blocked", j, c), seen[3, c])
    f.constraint(GOAL)(_pattern(f, seen))
    return f


def _pattern(f: Formula, seen: dict[tuple[int, int], int]) -> int:
    """Some color is on all boundary edges with heads of degree 2, and on no other."""
    others = {c: [-seen[2, d] for d in COLORS if d != c] for c in COLORS}
    return f.any_of(*(f.all_of(-seen[3, c], *others[c]) for c in COLORS))


def _siblings(f: Formula, degree: int, number: int) -> list[Bits]:
    """Return edges with a common head, each in some state of the closure."""
    edges = [
        Bits({c: f.var("can", i, c) for c in COLORS}, {m: f.var("seen", i, m) for m in MARKS})
        for i in range(number)
    ]
    for bits in edges:
        options = [f.all_of(*_is(bits, s)) for s in closure() if s.degree == degree]
        f.constraint("states lie in the closure")(*options)
    # With a head of degree 3, only a boundary edge is down to one color: see one_color_left.
    for (g, h), c in product(combinations(edges, 2), COLORS):
        elsewhere = [bits.feasible[d] for bits in (g, h) for d in COLORS if d != c]
        f.constraint("the boundary colors are proper")(*elsewhere, TRUE if degree == 2 else FALSE)
    return edges


def _outside(f: Formula, degree: int, bits: Bits) -> None:
    for state in closure():
        if state.degree == degree:
            f.constraint(GOAL)(*(-x for x in _is(bits, state)))


def _is(bits: Bits, state: State) -> list[int]:
    feasible = [x if c in state.feasible else -x for c, x in bits.feasible.items()]
    return feasible + [x if mark in state.signature else -x for mark, x in bits.signature.items()]


def _colorable(f: Formula, edges: Sequence[Bits], colors: Sequence[int]) -> int:
    picks = (zip(edges, pick, strict=True) for pick in permutations(colors, len(edges)))
    return f.any_of(*(f.all_of(*(bits.feasible[c] for bits, c in pick)) for pick in picks))


def _signature(f: Formula, edges: Sequence[Bits]) -> dict[tuple[int, int], int]:
    return {mark: f.any_of(*(bits.signature[mark] for bits in edges)) for mark in MARKS}
