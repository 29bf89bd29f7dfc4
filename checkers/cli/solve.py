"""``verified-hall solve``."""

import json
import os
import sys
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import click

from checkers.cli import inputs
from checkers.cli.activity import activity
from checkers.cli.root import BAD_INPUT, SUCCESS, WITNESS, BadInput, Failed
from checkers.problems import reports
from checkers.problems.paper import PROBLEMS
from checkers.problems.problem import Answer, Definition, Instance, Refusal, Settings
from checkers.problems.solving import METHODS, InvalidOutput, require_method, solve
from verified_hall.formats.atomic import write_atomically
from verified_hall.formats.source import printable
from verified_hall.memory import collector_paused

_EXIT_CODES = {"solved": SUCCESS, "infeasible": WITNESS, "refused": BAD_INPUT}
_SHEETS = {".csv": ",", ".tsv": "\t"}


@click.command("solve", epilog=inputs.problem_list(PROBLEMS))
@click.argument(
    "problem",
    type=click.Choice(list(PROBLEMS)),
    metavar="PROBLEM",
    callback=lambda context, parameter, name: PROBLEMS[name],
)
@inputs.problem_options
@click.argument("file")
@click.option(
    "--method",
    type=click.Choice(METHODS),
    default="auto",
    help="auto, the default, is local where the paper's hypothesis holds, and else central."
    " halving is for edge-coloring.",
)
@click.option(
    "--multigraph", is_flag=True, help="Color parallel edges apart, and do not merge them."
)
@click.option("--seed", type=int, default=0, metavar="S", help="Of the randomized method.")
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    default="-",
    help="Write the result here: as columns to .txt, .tsv and .csv, otherwise as JSON.",
)
@inputs.reading_options
def command(
    problem: Definition,
    file: str,
    epsilon: Fraction | None,
    vertex: str | None,
    excuse_low_degree: bool,
    as_json: bool,
    method: str,
    multigraph: bool,
    seed: int,
    output: str,
    **reading: Any,
) -> None:
    """Solve PROBLEM on each graph in FILE (- is standard input).

    Every answer is validated before it is printed. Where there is no solution, the answer is
    a Hall violator and the exit code is 1.
    """
    settings = Settings(epsilon, vertex, None, excuse_low_degree)
    with inputs.bad_input():
        require_method(problem, method, settings)
    if multigraph and not problem.on_graphs:
        raise BadInput(f"--multigraph applies only to colorings; {problem.name} never merges edges")
    if output != "-":
        inputs.protect_input(output, file)
        if os.path.isdir(output) or not os.path.isdir(os.path.dirname(output) or "."):
            raise BadInput(printable(f"{output}: this is not a file in a folder that exists"))
    with collector_paused():
        with activity("reading") as show_graph:
            graphs = inputs.read_input(
                "multigraph" if multigraph else problem.shape, file, **reading
            )
            answers = []
            for number, graph in enumerate(graphs, 1):
                show_graph(number, len(graphs))
                answers.append(_answer(problem, graph, settings, method, seed))
        if len(answers) == 1 and answers[0].status == "refused":
            raise BadInput(printable(f"{file}: {answers[0].reason}"))
        _emit(problem, list(zip(graphs, answers, strict=True)), settings, output, as_json)
        code = max(_EXIT_CODES[answer.status] for answer in answers)
        del graphs, answers  # before the collector wakes up to them
    sys.exit(code)


def _emit(
    problem: Definition,
    solved: list[tuple[Instance, Answer]],
    settings: Settings,
    output: str,
    as_json: bool,
) -> None:
    def text(*, with_records: bool) -> Iterator[str]:
        """Yield each summary, alone or as comments above the records."""
        for number, (graph, answer) in enumerate(solved, 1):
            prefix = "# " if with_records else ""
            if len(solved) > 1:
                prefix += f"graph {number}: "
            for line in reports.summary(problem, graph, answer, settings):
                yield f"{prefix}{printable(line)}\n"
            if with_records and answer.status != "refused":
                yield from reports.table(problem, [answer], "\t", is_sheet=False)

    answers, suffix = [answer for _, answer in solved], os.path.splitext(output)[1].lower()
    if as_json or (output != "-" and suffix not in (*_SHEETS, ".txt")):
        documents = [reports.document(problem, answer) for answer in answers]
        result = json.dumps(reports.gathered(problem, documents), check_circular=False) + "\n"
    elif suffix in _SHEETS:
        result = "".join(reports.table(problem, answers, _SHEETS[suffix], is_sheet=True))
    else:
        result = "".join(text(with_records=True))
    if output != "-":
        write_atomically(output, result)
    if as_json:
        click.echo("".join(text(with_records=False)), err=True, nl=False)
    sys.stdout.write(result if as_json or output == "-" else "".join(text(with_records=False)))


def _answer(
    problem: Definition, graph: Instance, settings: Settings, method: str, seed: int
) -> Answer:
    try:
        return solve(problem, graph, settings, method, seed)
    except Refusal as refusal:
        return Answer("refused", reason=str(refusal))
    except InvalidOutput as error:
        raise Failed(printable(f"{error}. This is a bug in verified-hall.")) from None
