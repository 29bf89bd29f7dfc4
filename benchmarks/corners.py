"""Three inputs on which a simulation is easily slow, each as a ratio within one run.

Each measurement is a process of its own, and the two sides of a ratio take turns. The colorings
are timed without building the graph, and ``solve`` and its peer as whole processes. An argument
divides the sizes, for a quick look.
"""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time
from typing import Any

import networkx as nx

from benchmarks.measure import module, table
from checkers.oracles import validators
from verified_hall import edge_coloring


def color(method: str, shape: str, n: int) -> float:
    graph = nx.star_graph(n) if shape == "star" else nx.random_regular_graph(8, n, seed=0)
    start = process_time()
    if method == "greedy":
        nx.greedy_color(nx.line_graph(graph))
        return process_time() - start
    colors: Any = edge_coloring(graph).output.edges(data="color")
    seconds, delta = process_time() - start, n if shape == "star" else 8
    for violation in validators.edge_coloring(graph, colors, 3 * delta // 2):
        raise SystemExit(violation)
    return seconds


def coloring(method: str, shape: str, n: int) -> Callable[[], float]:
    return lambda: float(module("benchmarks.corners", method, shape, n).output)


def process(name: str, *arguments: object) -> Callable[[], float]:
    return lambda: module(name, *arguments).seconds


def row(
    work: str, ours: Callable[[], float], base: Callable[[], float], repeats: int
) -> list[object]:
    first, second = map(min, zip(*((ours(), base()) for _ in range(repeats)), strict=True))
    return [work, f"{first:.2f} s", f"{second:.2f} s", f"{first / second:.2f}×"]


def main(divisor: int = 1) -> None:
    n, leaves, vertices = (size // divisor for size in (20_000, 8_000, 10**6))
    with TemporaryDirectory() as folder:
        path = Path(folder, "regular.hgr")
        sizes = ["--vertices", vertices, "--delta", 3, "--rank", 2]
        module("checkers", "generate", "regular-hypergraph", *sizes, "-o", path)
        rows = [
            partial(
                row,
                f"`edge_coloring`, 8-regular, {n:,} vertices, over greedy on the line graph",
                coloring("ours", "regular", n),
                coloring("greedy", "regular", n),
                repeats=3,
            ),
            partial(
                row,
                f"`edge_coloring` of a star, {leaves:,} leaves over {leaves // 10:,}",
                coloring("ours", "star", leaves),
                coloring("ours", "star", leaves // 10),
                repeats=3,
            ),
            partial(
                row,
                f"`solve hso --method local`, (3, 2), {vertices:,} vertices, over Hopcroft-Karp",
                process("checkers", "solve", "hso", path, "--method", "local", "--json"),
                process("benchmarks.peers.matching", "networkx", path),
                repeats=1,
            ),
        ]
        table(["work", "time", "over", "ratio"], (measure() for measure in rows))


if __name__ == "__main__":
    if len(sys.argv) == 4:
        print(color(sys.argv[1], sys.argv[2], int(sys.argv[3])))
    else:
        main(*map(int, sys.argv[1:]))
