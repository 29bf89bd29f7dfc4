"""``verified-hall search``"""

import json
import os
import sys
from contextlib import closing, redirect_stdout
from itertools import count
from pathlib import Path
from time import monotonic
from types import ModuleType
from typing import Any

import click

from checkers.cli.inputs import bad_input, parse_epsilon, protect_input, warn
from checkers.cli.instances import announce, bound_option, bound_options, generator_option
from checkers.cli.root import VERDICT_CODES, BadInput
from checkers.conjectures import SearchError, SearchResult, check_algorithm, search
from checkers.conjectures.algorithms import LABELINGS, family_of, problem_in
from checkers.conjectures.functions import function_in, load
from checkers.conjectures.processes import TIME_LIMIT
from checkers.conjectures.programs import format_for
from checkers.conjectures.scope import Scope
from checkers.engine.progress import Reporter
from checkers.families.named import FAMILIES
from checkers.families.records import to_hypergraph
from checkers.problems.catalog import NAMES
from verified_hall.formats import write
from verified_hall.formats.atomic import write_atomically
from verified_hall.formats.detect import format_by_name
from verified_hall.formats.writing import WRITERS

_FOR_ALGORITHMS = ("command", "colors", "epsilon", "input_format", "time_limit", "stream")
_PACKED = (".gz", ".bz2", ".xz")
_SUFFIXES = {"hmetis": "hgr", "graph6": "g6"}


@click.command("search")
@click.argument(
    "file", type=click.Path(exists=True, dir_okay=False, path_type=Path), required=False
)
@click.argument("function", required=False)
@click.option("--command", "program", metavar="'PROGRAM ARGS'", help="Test this, not FUNCTION.")
@click.option(
    "--stream",
    is_flag=True,
    default=None,
    help="Start the program once. An empty line ends each instance, and each answer.",
)
@click.option("--family", type=click.Choice(FAMILIES), help="The instances.")
@click.option(
    "--problem",
    metavar="NAME",
    help=f"What the algorithm solves: a Problem in FILE, or one of {', '.join(NAMES)}.",
)
@bound_option("--max-vertices", "The most vertices.", required=True)
@bound_option("--max-edges", "The most edges; hypergraphs and multigraphs need it.")
@bound_option("--min-vertices", "The fewest vertices (1).", default=1)
@bound_options
@click.option("--where", metavar="NAME", help="A predicate in FILE: test only where it is true.")
@click.option("--colors", metavar="K", help="Allow K colors: a number, or a formula such as 2D-1.")
@click.option("--epsilon", metavar="E", callback=parse_epsilon, help="As for check.")
@click.option(
    "--labelings",
    type=int,
    metavar="N",
    help=f"Try a class under up to N labelings ({LABELINGS} for an algorithm, else 1).",
)
@click.option(
    "--max-id",
    metavar="K",
    help="The largest id for a parameter ids: a number, or a function of n in FILE.",
)
@click.option(
    "--input-format",
    type=click.Choice(list(WRITERS), case_sensitive=False),
    help="What the program reads (edges for graphs, hmetis for hypergraphs).",
)
@click.option(
    "--time-limit",
    type=float,
    metavar="S",
    help=f"For the program on each instance ({TIME_LIMIT:g}).",
)
@click.option("--jobs", type=int, metavar="N", help="Processes that test instances (1).")
@generator_option
@click.option("--timeout", type=float, metavar="S", help="Start no instance after S seconds.")
@click.option("-o", "--output", metavar="FILE", help="Write a counterexample to this file.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(
    file: Path | None,
    function: str | None,
    program: str | None,
    family: str | None,
    problem: str | None,
    output: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Test a conjecture or an algorithm on every small instance.

    Runs the Python FILE and calls its FUNCTION: an algorithm with --problem, and otherwise a
    predicate on a --family. With --command, sends each instance to the standard input of a
    program instead, and judges what it prints.

    Exits 0 if the scope was exhausted, 1 with a smallest counterexample, and 3 if the search was
    empty or unfinished.
    """
    options = {name: value for name, value in options.items() if value is not None}
    if (function is None) == (program is None):
        raise BadInput("give either FILE and FUNCTION, or --command")
    if family is None and problem is None and program is None:
        raise BadInput("give either --family, for a conjecture, or --problem, for an algorithm")
    if "where" in options and file is None:
        raise BadInput("--where names a function in FILE, so give that too")
    for name in ["command", *options] if program is not None else options:
        if name in _FOR_ALGORITHMS and problem is None:
            raise BadInput(f"--{name.replace('_', '-')} is for an algorithm, and needs --problem")
    if output and file:
        protect_input(output, str(file))
    try:
        with redirect_stdout(sys.stderr), closing(_Progress()) as progress:  # FILE may print
            module = load(file) if file else None
            subject: Any = (
                function_in(module, function) if module and function is not None else program
            )
            if module and "where" in options:
                options["where"] = function_in(module, options["where"])
            if "max_id" in options:
                options["max_id"] = _max_id(module, options["max_id"])
            posed = None if problem is None else problem_in(module, problem)
            family = family_of(posed, family) if posed else str(family)
            bounds = {name: options[name] for name in options.keys() & Scope.__annotations__}
            announce(family, (size for _, size in Scope(family, **bounds).sizes(False, step=-1)))
            if posed:
                result = check_algorithm(
                    subject, posed, family=family, progress=progress, **options
                )
            else:
                result = search(subject, family, progress=progress, **options)
    except SearchError as error:
        raise BadInput(str(error)) from error
    click.echo(json.dumps(result.to_json()) if as_json else str(result))
    if result.input is not None:
        _save_input(result, format_for(family, options.get("input_format")), output)
    elif result.verdict == "refuted" and output is not None:
        _save(result, output)
    click.get_current_context().exit(VERDICT_CODES[result.verdict])


def _max_id(module: ModuleType | None, text: str) -> Any:
    if text.isdecimal() and len(text) < 1000:
        return int(text)
    if module is None:
        raise BadInput(f"--max-id takes a number or the name of a function in FILE, not {text!r}")
    return function_in(module, text)


def _save(result: SearchResult, path: str) -> None:
    with bad_input():
        write(to_hypergraph(result.counterexample), path)


def _save_input(result: SearchResult, format: str, path: str | None) -> None:
    """Save the very bytes that the program failed on, unless the name asks for something else."""
    assert result.input is not None
    if path is None:
        suffix = _SUFFIXES.get(format, format)
        names = (f"counterexample{f'-{k}' * (k > 1)}.{suffix}" for k in count(1))
        path = next(name for name in names if not os.path.lexists(name))
        try:
            write_atomically(path, result.input)
        except OSError as error:
            return warn(f"the counterexample is not saved: {path}: {error.strerror}")
    elif path == "-":
        return click.echo(result.input, nl=False)
    elif format_by_name(path) in (None, format) and not path.lower().endswith(_PACKED):
        write_atomically(path, result.input)
    else:
        _save(result, path)
    click.echo(f"Saved the counterexample as {path}", err=True)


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
