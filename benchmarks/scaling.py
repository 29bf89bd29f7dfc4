"""HSO and edge coloring at 10^5 vertices against 10^4, and the coloring beside Misra-Gries.

Each measurement is a process of its own. Time is the algorithm's alone. Memory is the peak,
input included, above that of the interpreter with its imports.
"""

import json
import resource
import sys
from itertools import product
from random import Random
from time import perf_counter
from typing import Any

import networkx as nx
import rustworkx

from benchmarks.measure import module, table
from checkers.families.samples import random_regular_hypergraph, thin_hypergraph
from checkers.oracles import validators
from verified_hall import edge_coloring, hso


def peak() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def measure(problem: str, shape: str, order: str, n: int) -> dict[str, float]:
    before, thin = peak(), shape == "long thin"
    ids = dict(enumerate(range(n) if order == "sorted" else Random(0).sample(range(n), n)))
    graph: Any
    if problem == "HSO":
        graph = thin_hypergraph(n, 3, 2) if thin else random_regular_hypergraph(n, 3, 2, seed=0)
    else:
        graph = nx.circulant_graph(n, [1, 2, 3, 4]) if thin else nx.random_regular_graph(8, n, 0)
    start = perf_counter()
    run: Any = (hso if problem == "HSO" else edge_coloring)(graph, ids=ids)
    found = {"seconds": perf_counter() - start, "memory": peak() - before}
    if problem == "HSO":
        violations = validators.orientation(graph, run.output.items())
        # The control: what the machine's caches do to work that is plainly linear.
        shuffled, start = Random(1).sample(range(n), n), perf_counter()
        sum(graph.members[e][0] for v in shuffled for e in graph.incident[v])
        found["pass"] = perf_counter() - start
    else:
        violations = validators.edge_coloring(graph, run.output.edges(data="color"), 12)
        found["colors"] = len({color for *_, color in run.output.edges(data="color")})
        converted: Any = rustworkx.networkx_converter(graph)
        start = perf_counter()
        colors = rustworkx.graph_misra_gries_edge_color(converted)
        found |= {"peer seconds": perf_counter() - start, "peer colors": len(set(colors.values()))}
    for violation in violations:
        raise SystemExit(violation)
    return found


def main() -> None:
    growth: list[list[object]] = []
    peers: list[list[object]] = []
    for case in product(("HSO", "edge coloring"), ("expander", "long thin"), ("random", "sorted")):
        small, large = (
            min(
                (json.loads(module("benchmarks.scaling", *case, n).output) for _ in range(repeats)),
                key=lambda found: found["seconds"],
            )
            for n, repeats in [(10**4, 3), (10**5, 3 if case[0] == "HSO" else 1)]
        )
        ratios = [f"{large[key] / small[key]:.1f}×" for key in ("seconds", "memory")]
        control = f"{large['pass'] / small['pass']:.0f}×" if case[:2] == ("HSO", "expander") else ""
        growth.append([*case, f"{large['seconds']:.1f} s", *ratios, control])
        if "colors" in large:
            slower = f"{large['seconds'] / large['peer seconds']:.0f}×"
            peers.append([*case[1:], slower, large["colors"], large["peer colors"]])
    table(
        [
            "problem",
            "graph",
            "ids",
            "time at 10^5",
            "time against 10^4",
            "memory against 10^4",
            "control",
        ],
        growth,
    )
    table(["graph", "ids", "time against Misra-Gries", "our colors", "its colors"], peers)


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(measure(sys.argv[1], sys.argv[2], sys.argv[3], int(sys.argv[4]))))
    else:
        main()
