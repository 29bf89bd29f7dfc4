"""``verified-hall draw``. matplotlib is slow to import, so it waits until there is work."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import click

from checkers.cli import inputs
from checkers.cli.root import BadInput
from checkers.problems.catalog import BUILT_IN
from checkers.problems.names import Labels
from checkers.problems.problem import Settings
from verified_hall.formats import json_text
from verified_hall.formats.atomic import write_atomically
from verified_hall.formats.source import counted, printable
from verified_hall.formats.text import load


@click.command("draw", epilog=inputs.problem_list(BUILT_IN))
@click.argument("file")
@click.argument("solution", required=False)
@click.option("-o", "--output", required=True, metavar="PICTURE", help="An .svg or .png file.")
@click.option(
    "--problem",
    type=click.Choice(list(BUILT_IN)),
    metavar="PROBLEM",
    help="What SOLUTION solves, if it does not say.",
)
@click.option(
    "--graph", "number", type=click.IntRange(1), metavar="N", help="Draw FILE's Nth graph."
)
@click.option(
    "--layout",
    type=click.Choice(["auto", "network", "matrix"]),
    default="auto",
    help="Nodes and lines, or a matrix.  [default: the matrix if lines would tangle]",
)
@click.option("--around", metavar="VERTEX", help="Of a large input, draw the part near VERTEX.")
@click.option("--no-clusters", is_flag=True, help="Do not shade a colored (3)-graph's clusters.")
@click.option("--counterexample", is_flag=True, help="FILE is JSON that verify has written.")
@inputs.columns_option
@inputs.reading_options
def command(
    file: str,
    solution: str | None,
    output: str,
    problem: str | None,
    number: int | None,
    layout: str,
    around: str | None,
    no_clusters: bool,
    counterexample: bool,
    columns: str | None,
    **reading: Any,
) -> None:
    """Draw the graph or hypergraph in FILE (- is standard input), with its SOLUTION.

    SOLUTION is anything that check reads. Pictures are made for up to 70 vertices. Of a larger
    input, a witness such as a Hall violator is drawn with its neighborhood. A picture is refused
    above 600 vertices and hyperedges together, or 4,000 lines.
    """
    from checkers.pictures.answers import answer_scene, first_fault, instance_scene
    from checkers.pictures.counterexamples import stored_scene
    from checkers.pictures.excerpt import fitted
    from checkers.pictures.render import format_of, render

    if file == solution == "-":
        raise BadInput("only one of FILE and SOLUTION can be standard input")
    if solution is None and (problem or columns):
        raise BadInput("--problem and --columns describe SOLUTION, and none is given")
    if counterexample and (solution is not None or number):
        raise BadInput("--counterexample takes neither SOLUTION nor --graph")
    with _blaming(output, file):
        format = format_of(output)
    inputs.protect_input(output, file, solution or file)

    with inputs.bad_input(), _blaming(solution or file, file):
        if counterexample:
            source = load(file, {"encoding": reading["encoding"], "on_warning": inputs.warn})
            scene = stored_scene(json_text.parse(source))
        elif solution is None:
            graphs = inputs.read_input("hypergraph", file, **reading)
            scene = instance_scene(graphs[_index(file, len(graphs), number)])
        else:
            stated = BUILT_IN[problem] if problem else None
            given = inputs.open_solution(solution, stated, columns, reading["encoding"])
            answered = inputs.read_answered(
                file, given.problem, lambda: given, Settings(), **reading
            )
            judgement = answered[_index(file, len(answered), number)]
            graph, answer = judgement.instance, judgement.answer
            scene = answer_scene(given.problem, graph, answer, clusters=not no_clusters)
            if fault := first_fault(given.problem, graph, answer):
                scene.remarks.append(f"Not valid: {fault}")
                inputs.warn(printable(f"{solution} is not valid: {fault}"))
    with inputs.bad_input(), _blaming(file, file):
        center = None if around is None else Labels(scene.vertex_index()).find(around)
        scene = fitted(scene, center, whole=layout != "auto")
    write_atomically(output, render(scene, format, layout, inputs.warn))


@contextmanager
def _blaming(culprit: str, instance: str) -> Iterator[None]:
    from checkers.pictures.scene import PictureError, TooLarge

    try:
        yield
    except PictureError as error:
        name = instance if isinstance(error, TooLarge) else culprit
        raise BadInput(printable(f"{name}: {error}")) from None


def _index(file: str, count: int, number: int | None) -> int:
    if (number is None and count > 1) or (number or 1) > count:
        held = f"{file} holds {counted(count, 'graph')}"
        raise BadInput(printable(f"{held}; choose one with --graph, from 1 to {count}"))
    return (number or 1) - 1
