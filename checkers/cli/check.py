"""``verified-hall check``."""

import json
import sys
from contextlib import redirect_stdout
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any

import click

from checkers.cli import inputs
from checkers.cli.root import SUCCESS, WITNESS, BadInput
from checkers.problems import reports
from checkers.problems.catalog import NAMES, defined, named_in, require_meaningful
from checkers.problems.problem import Definition, Settings
from checkers.problems.verdict import verdict_of
from verified_hall.memory import collector_paused


@click.command("check", epilog=inputs.problem_list(NAMES))
@click.argument("problem")
@inputs.problem_options
@click.argument("file")
@click.argument("solution")
@click.option(
    "--colors",
    type=click.IntRange(0),
    metavar="K",
    help="edge-coloring, three-coloring, vertex-coloring: allow K colors.",
)
@click.option(
    "--problems",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    metavar="FILE.py",
    help="Run this Python file, and let PROBLEM name a Problem that it defines.",
)
@inputs.columns_option
@inputs.reading_options
def command(
    problem: str,
    file: str,
    solution: str,
    epsilon: Fraction | None,
    vertex: str | None,
    excuse_low_degree: bool,
    as_json: bool,
    colors: int | None,
    problems: Path | None,
    columns: str | None,
    **reading: Any,
) -> None:
    """Validate anyone's SOLUTION of PROBLEM on FILE (- is standard input).

    SOLUTION is plain columns with one record a row, JSON, or a dictionary or list as Python prints
    it. If it is invalid, its first violations are named and the exit code is 1. If it cannot be
    read, the exit code is 2.
    """
    if file == solution == "-":
        raise BadInput("only one of FILE and SOLUTION can be standard input")
    settings = Settings(epsilon, vertex, colors, excuse_low_degree)
    with inputs.bad_input(), redirect_stdout(sys.stderr):  # a user's file may print
        posed = defined(problem) if problems is None else _defined_in(problems, problem)
        require_meaningful(posed, settings)
        given = partial(inputs.open_solution, solution, posed, columns, reading["encoding"])
        with collector_paused():
            verdicts = [
                verdict_of(judgement, judgement.answer.solved_on)
                for judgement in inputs.read_answered(file, posed, given, settings, **reading)
            ]
    if as_json:
        click.echo(json.dumps(reports.gathered(posed, [verdict.to_json() for verdict in verdicts])))
    else:
        for number, verdict in enumerate(verdicts, 1):
            click.echo(f"graph {number}: {verdict}" if len(verdicts) > 1 else str(verdict))
    sys.exit(SUCCESS if all(verdicts) else WITNESS)


def _defined_in(path: Path, name: str) -> Definition:
    # These imports are slow, and the built-in problems do without them.
    from checkers.conjectures import SearchError
    from checkers.conjectures.answers import posed_as
    from checkers.conjectures.functions import load

    try:
        return posed_as(named_in(load(path), name))
    except SearchError as error:
        raise BadInput(str(error)) from None
