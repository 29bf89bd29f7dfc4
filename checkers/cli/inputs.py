"""What the commands that read a user's files share: options, warnings and errors."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from fractions import Fraction
from typing import Any, TypeVar

import click

from checkers.cli.root import BadInput
from checkers.problems import reports
from checkers.problems.decoding.files import SolutionFile
from checkers.problems.judging import Judgement, judge
from checkers.problems.names import Names
from checkers.problems.problem import Definition, Instance, Refusal, Settings
from verified_hall.formats.detect import READERS
from verified_hall.formats.reading import Shape, read
from verified_hall.formats.source import FormatError, OtherNames, counted, printable

F = TypeVar("F", bound=Callable[..., Any])


def problem_list(names: Iterable[str]) -> str:
    """Return the end of a command's help."""
    return "\n  ".join(["\b\nProblems:", *names])


def _together(*decorators: Callable[[Any], Any]) -> Callable[[F], F]:
    def decorate(function: F) -> F:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def parse_epsilon(context: click.Context, parameter: click.Parameter, text: str | None) -> Any:
    if text is None:
        return None
    with suppress(ValueError, ZeroDivisionError):
        # The float comes first, since Fraction would expand 1e999999999.
        if ("/" in text or 0 < float(text) <= 1) and 0 < Fraction(text) <= 1:
            return Fraction(text)
    raise click.BadParameter(f"{text!r} is not a number in (0, 1], such as 0.25 or 1/4")


# The keyword arguments of the readers; collect them with ``**reading``.
reading_options = _together(
    click.option(
        "--format",
        type=click.Choice(list(READERS), case_sensitive=False),
        metavar="NAME",
        help=f"Format of FILE: {', '.join(READERS)}.  [default: detected]",
    ),
    click.option("--encoding", metavar="NAME", help="Code page of files that are not Unicode."),
    click.option(
        "--skip-lines", type=click.IntRange(0), metavar="N", help="Ignore FILE's first N lines."
    ),
    click.option("--delimiter", metavar="D", help="Of a list: a character, 'tab' or 'space'."),
    click.option("--header/--no-header", default=None, help="Whether a list has a header row."),
    click.option(
        "--index/--no-index", default=None, help="Whether a list's first column names its rows."
    ),
    click.option(
        "--weights/--no-weights",
        default=None,
        help="Whether a list's rows end in a weight, or in something else that is no vertex.",
    ),
    click.option(
        "--merge-reversed/--keep-reversed",
        default=None,
        help="Whether 'u v' and 'v u' are one edge or two, when a graph serves as a hypergraph.",
    ),
)

columns_option = click.option(
    "--columns", metavar="A,B", help="Names of SOLUTION's columns, such as tail,head."
)

problem_options = _together(
    click.option(
        "--epsilon",
        metavar="E",
        callback=parse_epsilon,
        help="edge-coloring: (3/2+E)Δ colors. degree-splitting: discrepancy E·d + 4, by default"
        " with E = 0.1.",
    ),
    click.option("--vertex", metavar="V", help="hall-graph: the vertex that it must contain."),
    click.option(
        "--excuse-low-degree",
        is_flag=True,
        help="hso, sinkless-orientation: vertices of degree at most the rank may be sinks.",
    ),
    click.option("--json", "as_json", is_flag=True, help="Print one JSON document."),
)


def warn(message: str) -> None:
    _say(f"Warning: {message}")


def _say(line: str) -> None:
    click.echo(line, file=sys.stderr)  # err=True would write past a display of progress


@contextmanager
def bad_input() -> Iterator[None]:
    """Turn a reader's error or a refusal into one line on standard error, and exit code 2."""
    try:
        yield
    except (FormatError, Refusal) as error:
        raise BadInput(printable(str(error))) from None


def read_answered(
    path: str,
    problem: Definition,
    solution: Callable[[], SolutionFile],
    settings: Settings,
    **reading: Any,
) -> list[Judgement]:
    """Read each instance in ``path`` with its solution.

    A coloring is about the multigraph only if it colors some parallel edges separately.
    """
    others: list[OtherNames] = []
    shape = "multigraph" if problem.shape == "marked graph" else problem.shape
    judgements = []
    with _described(shape, path, reading | {"on_names": others.append}) as graphs:
        if problem.shape == "multigraph":
            graphs[:] = map(_as_multigraph, graphs)
        names = [Names(problem, *pair) for pair in zip(graphs, others, strict=True)]
        for i, given in enumerate(solution().solutions(names)):
            judgement = judge(problem, graphs[i], given, settings)
            if judgement.answer.solved_on == "merged graph":
                graphs[i] = judgement.instance = _merged(path, graphs[i])
            judgements.append(judgement)
    return judgements


def _as_multigraph(graph: Instance) -> Instance:
    import networkx as nx

    return nx.MultiGraph(graph)


def _merged(path: str, multigraph: Instance) -> Instance:
    import networkx as nx

    graph: Instance = nx.Graph(multigraph)
    repeats = counted(multigraph.size() - graph.size(), "repeated edge")
    warn(printable(f"{_name(path)}: merged {repeats}"))
    return graph


def read_input(shape: Shape, path: str, **reading: Any) -> list[Instance]:
    """Return all instances in ``path``, and describe them."""
    with _described(shape, path, reading) as graphs:
        return graphs


@contextmanager
def _described(shape: Shape, path: str, reading: dict[str, Any]) -> Iterator[list[Instance]]:
    """Yield the instances, and say what they are when the block ends, however it does."""
    formats: list[str] = []
    with bad_input():
        graphs = list(read(shape, path, on_warning=warn, on_format=formats.append, **reading))
        try:
            yield graphs
        finally:
            _say(printable(f"Read {_name(path)} ({formats[0]}): {reports.sizes(graphs)}"))


def _name(path: str) -> str:
    return "standard input" if path == "-" else path


def open_solution(
    path: str, problem: Definition | None, columns: str | None, encoding: str | None
) -> SolutionFile:
    with bad_input():
        names = columns.split(",") if columns else None
        return SolutionFile(path, problem, names, encoding=encoding, on_warning=warn)


def protect_input(output: str, *inputs: str) -> None:
    """Refuse to write over a file that is being read, or text under a spreadsheet's name."""
    if output.lower().endswith((".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers")):
        raise BadInput(printable(f"{output}: spreadsheets are not written; name it .csv"))
    if os.path.isfile(output) and any(
        os.path.isfile(path) and os.path.samefile(output, path) for path in inputs
    ):
        raise BadInput(printable(f"{output}: this is an input; choose another name for the output"))
