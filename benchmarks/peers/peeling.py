"""Read nauty's hypergraphs, peel with networkx, and ask a fresh solver for a Hall subgraph."""

import shutil
import subprocess
from itertools import combinations
from time import perf_counter
from typing import Any

import networkx as nx
from pysat.formula import IDPool
from pysat.solvers import Minisat22

Edges = list[tuple[int, ...]]


def peel(vertices: set[int], edges: Edges) -> set[int]:
    while True:
        graph: nx.Graph[Any] = nx.empty_graph(vertices)
        inside = [(j, e) for j, e in enumerate(edges) if vertices.issuperset(e)]
        graph.add_edges_from((v, ("edge", j)) for j, e in inside for v in e)
        mate = nx.bipartite.hopcroft_karp_matching(graph, vertices)
        violator = list(vertices - mate.keys())
        if not violator:
            return vertices
        for v in violator:
            violator += {mate[e] for e in graph[v]}.difference(violator)
        vertices = vertices.difference(violator)


def exists(vertices: set[int], edges: Edges) -> bool:
    name = IDPool().id
    with Minisat22() as solver:
        solver.add_clause([name(v) for v in vertices])
        for v in vertices:
            solver.add_clause([-name(v), *(name((v, j)) for j, e in enumerate(edges) if v in e)])
        for j, e in enumerate(edges):
            for u, v in combinations(e, 2):
                solver.add_clause([-name((u, j)), -name((v, j))])
                solver.add_clause([-name((u, j)), name(v)])
                solver.add_clause([-name((v, j)), name(u)])
        return bool(solver.solve())


def main() -> None:
    """Print instances a second: in all, and counting only the peeling and the solver."""
    command = [shutil.which("nauty-genbg") or "genbg", "-q", "-d0:1", "6", "6", "0/10"]
    start, judging, count = perf_counter(), 0.0, 0
    for line in subprocess.check_output(command).split():
        graph = nx.from_graph6_bytes(line)
        edges = [tuple(graph[e]) for e in range(6, 12)]
        parsed = perf_counter()
        if bool(peel(set(range(6)), edges)) != exists(set(range(6)), edges):
            raise SystemExit(f"disagreement on {edges}")
        judging, count = judging + perf_counter() - parsed, count + 1
    print(count / (perf_counter() - start), count / judging)


if __name__ == "__main__":
    main()
