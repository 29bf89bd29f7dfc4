"""A "none" of `find_hypergraph`, with its replayed proof, over the solver alone.

Both are measured in CPU time, with that of child processes, and the best of three runs counts.
The solver alone is handed the finished formula and writes no proof.
"""

import os
from collections.abc import Callable
from functools import partial
from typing import Any

from pysat.solvers import Cadical195

from benchmarks.measure import table
from checkers import find_hypergraph
from checkers.oracles.all_hypergraphs import with_properties
from checkers.oracles.properties import Properties
from checkers.oracles.sat import proof_engine

VIOLATOR = {"min_degree": 3, "max_rank": 3, "violator": True}
QUESTIONS: dict[str, tuple[int, int, dict[str, Any]]] = {
    "δ = r = 3 and a violator, n = m = 10": (10, 10, VIOLATOR),
    "δ = r = 3 and a violator, n = m = 11": (11, 11, VIOLATOR),
    "no Hall subgraph, n = m = 7": (7, 7, {"no_hall_subgraph": True}),
}


def cpu_seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        before = sum(os.times()[:4])
        work()
        return sum(os.times()[:4]) - before

    return min(once() for _ in range(3))


def solver_alone(clauses: list[list[int]]) -> None:
    with Cadical195(bootstrap_with=clauses) as solver:
        if solver.solve():
            raise SystemExit("the formula is satisfiable")


def proved_none(n: int, m: int, asked: dict[str, Any]) -> None:
    if find_hypergraph(n, m, **asked):
        raise SystemExit("there is such a hypergraph")


def row(name: str) -> list[object]:
    n, m, asked = QUESTIONS[name]
    clauses = with_properties(n, m, Properties(**asked), sort=True).clauses()
    alone = cpu_seconds(partial(solver_alone, clauses))
    ours = cpu_seconds(partial(proved_none, n, m, asked))
    return [name, f"{alone:.1f} s", f"{ours:.1f} s", f"{ours / alone:.1f}×"]


def main() -> None:
    ours = f"`find_hypergraph`, {proof_engine()} engine"
    table(["there is no hypergraph with", "the solver", ours, "ratio"], map(row, QUESTIONS))


if __name__ == "__main__":
    main()
