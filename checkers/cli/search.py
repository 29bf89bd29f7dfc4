"""``verified-hall search``"""

import json
import sys
from collections.abc import Callable
from contextlib import closing, redirect_stdout
from pathlib import Path
from time import monotonic
from typing import Any

import click

from checkers.cli.instances import announce, generator_option
from checkers.cli.root import VERDICT_CODES, BadInput
from checkers.conjectures import SearchError, SearchResult, check_algorithm, search
from checkers.conjectures.algorithms import family_of
from checkers.conjectures.functions import function_in, load
from checkers.conjectures.scope import MAX_BOUND, Scope
from checkers.families.named import FAMILIES
from checkers.families.records import to_graph
from checkers.problems.problem import PROBLEMS
from checkers.runs.progress import Reporter
from verified_hall.coloring.cluster import Cluster
from verified_hall.formats import FormatError, write


def _bound(flag: str, help: str, **more: Any) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    return click.option(flag, type=click.IntRange(0, MAX_BOUND), metavar="N", help=help, **more)


@click.command("search")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.argument("function")
@click.option("--family", type=click.Choice(FAMILIES), help="FUNCTION is a predicate on these.")
@click.option("--problem", type=click.Choice(list(PROBLEMS)), help="FUNCTION solves this.")
@_bound("--max-vertices", "The most vertices.", required=True)
@_bound("--max-edges", "The most edges; hypergraphs need it.")
@_bound("--min-vertices", "The fewest vertices (1).", default=1)
@_bound("--min-degree", "The least degree.", default=0)
@_bound("--max-rank", "The most vertices in a hyperedge.")
@click.option("--where", metavar="NAME", help="A predicate in FILE: test only where it is true.")
@generator_option
@click.option("--timeout", type=float, metavar="S", help="Start no instance after S seconds.")
@click.option("-o", "--output", metavar="FILE", help="Write a counterexample to this file.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(
    file: Path,
    function: str,
    family: str | None,
    problem: str | None,
    where: str | None,
    generator: str,
    timeout: float | None,
    output: str | None,
    as_json: bool,
    **bounds: Any,
) -> None:
    """Test a conjecture or an algorithm on every small instance.

    Runs the Python FILE and calls its FUNCTION. Exits 0 if the scope was exhausted, 1 with a
    smallest counterexample, and 3 if the search was empty or unfinished.
    """
    if (family is None) == (problem is None):
        raise BadInput("give either --family, for a conjecture, or --problem, for an algorithm")
    try:
        scope = Scope(family or family_of(str(problem)), **bounds)
        with redirect_stdout(sys.stderr), closing(_Progress()) as progress:  # FILE may print
            module = load(file)
            subject = function_in(module, function)
            bounds["where"] = None if where is None else function_in(module, where)
            announce(scope.family, (size for _, size in scope.sizes(nauty=False, step=-1)))
            how = {"generator": generator, "timeout": timeout, "progress": progress, **bounds}
            result = (search if family else check_algorithm)(subject, str(family or problem), **how)
    except SearchError as error:
        raise BadInput(str(error)) from error
    click.echo(json.dumps(result.to_json()) if as_json else str(result))
    if output is not None and result.verdict == "refuted":
        _save(result, output)
    click.get_current_context().exit(VERDICT_CODES[result.verdict])


def _save(result: SearchResult, path: str) -> None:
    found = result.counterexample
    try:
        write(to_graph(found) if isinstance(found, Cluster) else found, path)
    except FormatError as error:
        raise BadInput(str(error)) from error


class _Progress(Reporter):
    """Shows how far the size in hand has come."""

    _began = _shown = 0.0

    def __call__(self, size: str, done: int, estimate: int) -> None:
        now = monotonic()
        if not done:
            self._began = now
        elif now > self._shown + 0.2:
            self._shown, total = now, max(estimate, done)
            self.progress(size, done / total, (now - self._began) * (total - done) / done)
