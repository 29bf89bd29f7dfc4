"""A small set of instances that already excludes every algorithm."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from checkers.oracles.cnf import TRUE
from checkers.oracles.sat import Cadical195, Minisat22
from checkers.synthesis.encoding import Encoding

PATIENCE = 5_000  # conflicts, in one attempt to do without some instances
EFFORT = 10_000_000  # propagations, in all attempts together


def small_core(encoding: Encoding) -> list[int]:
    """Return the numbers of some instances whose formula is unsatisfiable, as the whole must be.

    The solver names the instances that its refutation used. Then ever smaller batches of them are
    left out where it can quickly do without. So the core is small, but need not be minimal.
    """
    everything = list(range(len(encoding.groups_of_instance)))
    with _switched(Cadical195, encoding, everything) as solver:
        solver.solve(_switches(encoding, everything))
        core = _used(solver, encoding, everything)
    effort, batch = 0, len(core)
    while batch > 1 and effort < EFFORT:
        batch = max(1, min(batch, len(core)) // 4)
        core.reverse()  # a solver leans on the instances that come first
        with _switched(Minisat22, encoding, core) as solver:  # whose calls are the cheapest
            core = _thinned(solver, encoding, core, batch, EFFORT - effort)
            effort += _effort(solver)
    return sorted(core)


def _thinned(
    solver: Any, encoding: Encoding, core: list[int], batch: int, effort: int
) -> list[int]:
    """Try once to leave out each instance, ``batch`` at a time, and at first none of them."""
    tried: set[int] = set()
    dropped: set[int] = set()
    while _effort(solver) < effort:
        rest = [i for i in core if i not in dropped]
        solver.conf_budget(PATIENCE)
        if solver.solve_limited(_switches(encoding, rest)) is False:
            core = _used(solver, encoding, rest)
        tried |= dropped
        dropped = set([i for i in core if i not in tried][:batch])
        if not dropped:
            break
    return core


@contextmanager
def _switched(kind: type, encoding: Encoding, instances: Sequence[int]) -> Iterator[Any]:
    """Open a solver in which each instance has a switch, a variable that turns its clauses on."""
    with kind(bootstrap_with=[[TRUE]]) as solver:
        switch_of_group: dict[int, int] = {}
        first = encoding.variables + len(encoding.groups_of_instance) + 1
        for instance, switch in zip(instances, _switches(encoding, instances), strict=True):
            for group in encoding.groups_of_instance[instance]:
                switch_of_group.setdefault(group, first + len(switch_of_group))
                solver.add_clause([-switch, switch_of_group[group]])
        for group, switch in switch_of_group.items():
            for clause in encoding.groups[group]:
                solver.add_clause([-switch, *clause])
        yield solver


def _switches(encoding: Encoding, instances: Sequence[int]) -> list[int]:
    first = encoding.variables + 1
    return [first + i for i in instances]


def _used(solver: Any, encoding: Encoding, instances: Sequence[int]) -> list[int]:
    """Return those of the instances that the last refutation used."""
    used = set(solver.get_core())
    return [i for i, x in zip(instances, _switches(encoding, instances), strict=True) if x in used]


def _effort(solver: Any) -> int:
    return int(solver.accum_stats()["propagations"])
