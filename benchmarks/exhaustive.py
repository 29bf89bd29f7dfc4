"""Exhaustive runs beside the scripts that they replace, each as a ratio within one run.

The two sides of a ratio take turns, and the best time of each counts. All but the last two rows
are whole processes.
"""

import json
import shlex
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, process_time

import click
import networkx as nx

from benchmarks.measure import module, table
from checkers import check_algorithm
from checkers.claims import CLAIMS
from checkers.families.hypergraphs import hypergraphs
from checkers.runs import Settings
from verified_hall import Hypergraph, hall_subgraph
from verified_hall.memory import collector_paused

Timer = Callable[[], float]
Row = tuple[str, Timer, Timer]  # the work, and the two sides of its ratio


@dataclass
class Bench:
    folder: Path
    small: bool
    cpu: bool

    def process(self, name: str, *arguments: object, prints: str = "") -> Timer:
        def seconds() -> float:
            run = module(name, *arguments)
            if prints not in run.output:
                raise SystemExit(f"{name} {arguments} printed {run.output[:200]!r}")
            return run.cpu if self.cpu else run.seconds

        return seconds

    def _graphs(self) -> tuple[int, Timer]:
        n = 8 if self.small else 9
        return n, self.process("benchmarks.peers.graph6", n)

    def _trivial(self) -> Path:
        (file := self.folder / "trivial.py").write_text("def true(graph):\n    return True\n")
        return file

    def _search(self, jobs: int, *more: object) -> Timer:
        scope = ["--family", "graphs", "--max-vertices", self._graphs()[0], "--jobs", jobs, *more]
        return self.process("checkers", "search", self._trivial(), "true", *scope, prints="holds")

    def search(self) -> Iterator[Row]:
        n, script = self._graphs()
        yield f"`search`, graphs up to {n} vertices, over the script", self._search(1), script

    def jobs(self) -> Iterator[Row]:
        yield "that `search`, over `--jobs 2`", self._search(1), self._search(2)

    def pipe(self) -> Iterator[Row]:
        n, script = self._graphs()
        search = ["checkers", "search", self._trivial(), "true", "--from", "-"]
        ours = self.process("benchmarks.peers.pipe", n, *search, prints="holds")
        yield f"`geng {n}` into `search --from -`, over the script", ours, script

    def resume(self) -> Iterator[Row]:
        def from_the_start() -> float:
            with TemporaryDirectory() as folder:
                return self._search(1, "--resume", folder)()

        yield "`search --resume`, from the start, over `search`", from_the_start, self._search(1)

    def enumerate(self) -> Iterator[Row]:
        n, script = self._graphs()
        ours = self.process("checkers", "enumerate", "graphs", "--vertices", n)
        yield f"`enumerate graphs --vertices {n}`, over the script", ours, script

    def cubic(self) -> Iterator[Row]:
        for generator in "nauty", "built-in":
            for family, n, count in ("graphs", 14, 540), ("multigraphs", 10, 135):
                bounds = ["--vertices", n, "--edges", 3 * n // 2, "--min-degree", 3]
                bounds += ["--max-degree", 3, "--generator", generator, "--count"]
                yield (
                    f"cubic {family}, n = {n}, {generator}, over `--help`",
                    self.process("checkers", "enumerate", family, *bounds, prints=f"{count}\n"),
                    self.process("checkers", "--help"),
                )

    def stream(self) -> Iterator[Row]:
        program = shlex.join([sys.executable, str(Path(__file__).parent / "peers" / "greedy.py")])
        search = ["search", "--command", program, "--problem", "edge-coloring", "--colors", "2D-1"]

        def an_instance(n: int, *flags: str) -> float:
            run = module("checkers", *search, "--max-vertices", n, "--json", *flags)
            instances: int = json.loads(run.output)["labelings"]
            return run.seconds / instances  # the program is killed, so its CPU time may be lost

        yield (
            "`search --command`, an instance, over `--stream`",
            lambda: an_instance(4),
            lambda: an_instance(6 if self.small else 7, "--stream"),
        )

    def check(self) -> Iterator[Row]:
        n, graph = 10**5 if self.small else 10**6, self.folder / "regular.hgr"
        sizes = ["--vertices", n, "--delta", 3, "--rank", 2]
        module("checkers", "generate", "regular-hypergraph", *sizes, "-o", graph)
        for form in "json", "csv":
            solution = self.folder / f"solution.{form}"
            module("checkers", "solve", "hso", graph, "--method", "central", "-o", solution)
            yield (
                f"`check hso`, {n:,} vertices, {form.upper()}, over a plain script",
                self.process("checkers", "check", "hso", graph, solution),
                self.process("benchmarks.peers.orientation", graph, solution),
            )

    def algorithm(self) -> Iterator[Row]:
        n, clock = 5 if self.small else 6, process_time if self.cpu else perf_counter
        tried: list[nx.Graph[int]] = []

        def recording(graph: "nx.Graph[int]") -> object:
            tried.append(graph.copy())
            return nx.greedy_color(graph)

        check_algorithm(recording, "vertex-coloring", max_vertices=n)

        def checked() -> float:
            start = clock()
            if not check_algorithm(nx.greedy_color, "vertex-coloring", max_vertices=n):
                raise SystemExit("the greedy coloring does not hold")
            return clock() - start

        def alone() -> float:
            fresh = [graph.copy() for graph in tried]  # a graph remembers the views made of it
            with collector_paused():  # which would walk through all of them, again and again
                start = clock()
                for graph in fresh:
                    nx.greedy_color(graph)
                return clock() - start

        yield "`check_algorithm` on `nx.greedy_color`, over the algorithm alone", checked, alone

    def sweep(self) -> Iterator[Row]:
        n, clock = 5 if self.small else 6, process_time if self.cpu else perf_counter
        checks = CLAIMS["hall-subgraph"].checks(Settings(max_vertices=n, max_edges=6, nauty=True))
        sweep = next(check for check in checks if check.name == "sweep")
        family = hypergraphs(n, 6, nauty=True)
        given = [(tuple(graph.members.values()), tuple(graph.vertices)) for graph in family]

        def swept() -> float:
            start = clock()
            for index in range(family.shards):
                if sweep.run(f"sweep.{family.name}.{index}", False).verdict != "holds":
                    raise SystemExit("the sweep does not hold")
            return clock() - start

        def alone() -> float:
            start = clock()
            for edges, vertices in given:
                hall_subgraph(Hypergraph(edges, vertices))
            return clock() - start

        yield "the sweep of `hall-subgraph`, over the algorithm alone", swept, alone


ROWS = (
    "search",
    "jobs",
    "pipe",
    "resume",
    "enumerate",
    "cubic",
    "stream",
    "check",
    "algorithm",
    "sweep",
)


def measured(row: Row, repeats: int) -> list[object]:
    work, ours, base = row
    first, second = map(min, zip(*((ours(), base()) for _ in range(repeats)), strict=True))
    print(f"{first:.3g} s over {second:.3g} s", file=sys.stderr)
    return [work, f"{first / second:.{3 if first > second else 2}g}×"]


@click.command(help=__doc__)
@click.argument("rows", nargs=-1, type=click.Choice(ROWS))
@click.option("--small", is_flag=True, help="Take smaller sizes, for a quick look.")
@click.option("--cpu", is_flag=True, help="Compare CPU times, where the machine is busy.")
@click.option("--repeats", default=3, help="Runs of each side (3).")
def main(rows: tuple[str, ...], small: bool, cpu: bool, repeats: int) -> None:
    with TemporaryDirectory() as folder:
        bench = Bench(Path(folder), small, cpu)
        each = (row for name in rows or ROWS for row in getattr(bench, name)())
        table(["work", "ratio"], (measured(row, repeats) for row in each))


if __name__ == "__main__":
    main()
