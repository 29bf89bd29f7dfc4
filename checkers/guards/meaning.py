"""Comparing a formula with the definitions that it encodes, assignment by assignment."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from itertools import product
from random import Random
from typing import TypeAlias

from checkers.framework.sweep import require
from checkers.guards.control import ACCEPTED, REJECTED
from checkers.oracles.cnf import GOAL, Formula
from checkers.oracles.sat import incremental
from checkers.witnesses.witness import Decode, Failure, Violations

Assignment: TypeAlias = dict[tuple[Hashable, ...], bool]  # by the keys of variables


def compare(
    f: Formula,
    decode: Decode,
    violations: Violations,
    separately: Collection[str],
    assignments: Iterable[Assignment],
) -> Iterator[str]:
    """Require formula and definitions to agree on each assignment, and yield what it violates.

    The goal and the hypotheses in ``separately`` are compared one by one. The other constraints
    say that an assignment is well formed, and are compared as a whole.
    """
    parts = [*separately, GOAL]
    well_formed = incremental(f, without=parts)
    solvers = {part: incremental(f, without=set(parts) - {part}) for part in parts}
    for assignment in assignments:
        literals = literals_of(f, assignment)
        witness = decode(f, frozenset(literals))
        found = list(dict.fromkeys(violations(witness)))
        failures = [violation for violation in found if isinstance(violation, Failure)]
        broken = [violation for violation in found if not isinstance(violation, Failure)]
        defined = {"it is well formed": set(broken) <= set(separately)}
        admitted = {"it is well formed": well_formed.solve(literals)}
        if all(defined.values()):
            defined |= {part: part not in broken for part in separately}
            defined[GOAL] = bool(failures)
            admitted |= {part: solver.solve(literals) for part, solver in solvers.items()}
        for part, answer in admitted.items():
            reason = f"formula and definition disagree on “{part}”: the formula says {answer}"
            require(answer == defined[part], reason, **witness)
        yield REJECTED if broken else ACCEPTED
        yield from map(str, failures)


def literals_of(f: Formula, assignment: Assignment) -> list[int]:
    return [f.variables[key] if true else -f.variables[key] for key, true in assignment.items()]


def assignment(f: Formula, kinds: Iterable[str], true: Collection[object]) -> Assignment:
    """Assign the variables of these kinds: those with a key in ``true`` hold, and no others."""
    return {(kind, *key): (kind, *key) in true for kind in kinds for key in f.named(kind)}


def all_assignments(f: Formula, *kinds: str) -> Iterator[Assignment]:
    keys = list(assignment(f, kinds, ()))
    for values in product((False, True), repeat=len(keys)):
        yield dict(zip(keys, values, strict=True))


def near(draw: Callable[[Random], Assignment], number: int) -> Iterator[Assignment]:
    """Yield so many seeded draws, each followed by a copy with one variable flipped."""
    random = Random(0)
    for _ in range(number):
        drawn = draw(random)
        yield drawn
        key = random.choice(list(drawn))
        yield drawn | {key: not drawn[key]}
