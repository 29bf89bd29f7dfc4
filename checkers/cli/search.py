"""``verified-hall search``"""

import json
import logging
import sys
from contextlib import redirect_stdout
from pathlib import Path
from types import ModuleType
from typing import Any, cast

import click

from checkers.cli.counterexamples import Collection, save, save_input
from checkers.cli.inputs import parse_epsilon, protect_input, reading_options, warn
from checkers.cli.instances import announce, bound_option, bound_options, generator_option
from checkers.cli.root import VERDICT_CODES, BadInput
from checkers.conjectures import SearchError, check_algorithm, search
from checkers.conjectures.functions import LOADED, function_in, load
from checkers.conjectures.programs.processes import TIME_LIMIT
from checkers.conjectures.programs.program import format_for
from checkers.conjectures.sweep.files import SHAPES, InstanceFile
from checkers.conjectures.sweep.sources import UNSET
from checkers.conjectures.trials.algorithms import LABELINGS, family_of, problem_in
from checkers.conjectures.trials.scope import Scope
from checkers.engine.progress import reporting
from checkers.families.named import FAMILIES
from checkers.problems.catalog import NAMES
from verified_hall.formats.source import Options
from verified_hall.formats.writing import WRITERS

_FOR_ALGORITHMS = ("command", "colors", "epsilon", "input_format", "time_limit", "stream")
_FOR_READING = ("format", *Options.__annotations__)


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
@bound_option("--max-vertices", "The most vertices; needed without --from.")
@bound_option("--max-edges", "The most edges; hypergraphs and multigraphs need it.")
@bound_option("--min-vertices", "The fewest vertices (1).", default=1)
@bound_options
@click.option(
    "--from",
    "source",
    metavar="FILE",
    help="Test the instances in this file, or - for standard input, in place of a family.",
)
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
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead.")
@click.option("--part", metavar="I/K", help="Test only part I of K, counting from 0.")
@click.option(
    "--resume",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Keep the progress here; the same command goes on from it.",
)
@click.option("--all", is_flag=True, help="Go on after a counterexample; -o gets all of them.")
@generator_option
@click.option("--timeout", type=float, metavar="S", help="Start no instance after S seconds.")
@click.option("-o", "--output", metavar="FILE", help="Write a counterexample to this file.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
@click.option(
    "--read-as",
    type=click.Choice(list(SHAPES)),
    help="What the file of --from holds; the flags below are for that file too.",
)
@reading_options
def command(
    file: Path | None,
    function: str | None,
    program: str | None,
    family: str | None,
    problem: str | None,
    source: str | None,
    read_as: str | None,
    output: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Test a conjecture or an algorithm on every small instance.

    Runs the Python FILE and calls its FUNCTION: an algorithm with --problem, and otherwise a
    predicate on a --family or on the instances --from a file. With --command, sends each instance
    to the standard input of a program instead, and judges what it prints.

    Exits 0 if the scope was exhausted, 1 with a counterexample, and 3 if the search was
    empty or unfinished.
    """
    options = {name: value for name, value in options.items() if value is not None}
    if (function is None) == (program is None):
        raise BadInput("give either FILE and FUNCTION, or --command")
    if family is None and problem is None and program is None and source is None:
        raise BadInput("give either --family or --from, for a conjecture, or else --problem")
    if "where" in options and file is None:
        raise BadInput("--where names a function in FILE, so give that too")
    for name in ["command", *options] if program is not None else options:
        if name in _FOR_ALGORITHMS and problem is None:
            raise BadInput(f"{_flag(name)} is for an algorithm, and needs --problem")
    instances = _instance_file(source, read_as, family, options)
    if output:
        protect_input(output, *(str(path) for path in (file, source) if path))
    if "scheduler" in options:
        logging.disable()  # Dask logs a lost connection as a traceback; the result names it
    collection = None
    try:
        with redirect_stdout(sys.stderr), reporting():  # FILE may print
            module = load(file) if file else None
            subject: Any = (
                function_in(module, function) if module and function is not None else program
            )
            if module and "where" in options:
                options["where"] = function_in(module, options["where"])
            if "max_id" in options:
                options["max_id"] = _max_id(module, options["max_id"])
            posed = None if problem is None else problem_in(module, problem)
            kind = family_of(posed, family) if posed else family
            if instances is None:
                family = str(kind)
                bounds = {name: options[name] for name in options.keys() & Scope.__annotations__}
                sizes = Scope(family, **bounds).sizes(False, step=-1)
                announce(family, (size for _, size in sizes))
            if options["all"]:
                collection = Collection(output, kind or read_as) if output else None
                options["all"] = collection.add if collection else _discard
            if posed:
                result = check_algorithm(
                    subject, posed, family=family, instances=instances, **options
                )
            else:
                result = search(subject, family, instances=instances, **options)
    except SearchError as error:
        raise BadInput(str(error)) from error
    finally:
        sys.modules.pop(LOADED, None)  # while it is there, it counts as a part of each search
    click.echo(json.dumps(result.to_json()) if as_json else str(result))
    if result.verdict == "refuted":
        if collection:
            collection.save()
        elif result.input is not None:
            save_input(result, format_for(str(kind), options.get("input_format")), output)
        elif output is not None:
            save(result, output)
    click.get_current_context().exit(VERDICT_CODES[result.verdict])


def _max_id(module: ModuleType | None, text: str) -> Any:
    if text.isdecimal() and len(text) < 1000:
        return int(text)
    if module is None:
        raise BadInput(f"--max-id takes a number or the name of a function in FILE, not {text!r}")
    return function_in(module, text)


def _instance_file(
    path: str | None, read_as: str | None, family: str | None, options: dict[str, Any]
) -> InstanceFile | None:
    """Return the file of --from, and take the flags that say how to read it out of the options."""
    reading = {name: options.pop(name) for name in _FOR_READING if name in options}
    if path is None:
        if read_as or reading:
            flag = _flag(next(iter(reading), "read_as"))
            raise BadInput(f"{flag} says how to read a file, and needs --from")
        if "max_vertices" not in options:
            raise BadInput("give either --max-vertices, or --from")
        return None
    if family is not None:
        raise BadInput("--from takes the place of --family; --read-as says what the file holds")
    for name, unset in UNSET.items():
        if options.get(name, unset) != unset:
            raise BadInput(f"--from takes the place of {_flag(name)}; select with --where")
    format = reading.pop("format", None)
    return InstanceFile(path, read_as, format, cast(Options, reading | {"on_warning": warn}))


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _discard(counterexample: Any) -> None:
    """Without -o, the counterexamples are only counted."""
