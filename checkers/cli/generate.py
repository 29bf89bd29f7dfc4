"""``verified-hall generate``"""

from collections.abc import Callable
from functools import wraps
from itertools import islice
from typing import Any

import click

from checkers.cli.root import BadInput
from checkers.families import samples
from checkers.families.records import to_graph
from checkers.families.towers import least_sizes, tower
from verified_hall.formats import write
from verified_hall.formats.source import MAX_COUNT
from verified_hall.formats.writing import WRITERS
from verified_hall.lower_bound import gadget


@click.group("generate", subcommand_metavar="FAMILY [OPTIONS]")
def command() -> None:
    """Write one instance. The same options give the same instance."""


def _family(name: str, usual_format: str) -> Callable[[Callable[..., Any]], click.Command]:
    """Turn a function that builds an instance into a command that writes it."""

    def register(build: Callable[..., Any]) -> click.Command:
        @command.command(name)
        @click.option("-o", "--output", default="-", metavar="FILE", help="Write to this file.")
        @click.option(
            "--format",
            type=click.Choice(list(WRITERS)),
            help=f"By default what the name of FILE tells, and without one {usual_format}.",
        )
        @wraps(build)
        def run(output: str, format: str | None, **options: int) -> None:
            try:
                write(build(**options), output, format or (usual_format if output == "-" else None))
            except ValueError as error:
                raise BadInput(str(error)) from error

        return run

    return register


def _number(flag: str, least: int, help: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    return click.option(flag, type=click.IntRange(least), required=True, metavar="N", help=help)


def _limit(incidences: int) -> None:
    if incidences > 2 * MAX_COUNT:
        raise ValueError(f"the instance would have more than {2 * MAX_COUNT:,} incidences")


_vertices = _number("--vertices", 1, "The number of vertices.")
_delta = _number("--delta", 1, "The degree of every vertex.")
_rank = _number("--rank", 1, "The most vertices in an edge.")
_seed = click.option("--seed", type=click.IntRange(0), default=0, metavar="S", help="By default 0.")


@_family("gadget", "hif")
@_number("--delta", 2, "The degree, the rank and the number of chains.")
@_number("--blocks", 1, "The blocks on each chain.")
def _gadget(delta: int, blocks: int) -> Any:
    """The δ = r gadget of the lower bound, as a hypergraph."""
    _limit(delta**3 * blocks)
    return gadget(delta, blocks).hypergraph


@_family("regular-hypergraph", "hif")
@_vertices
@_delta
@_rank
@_seed
def _regular(vertices: int, delta: int, rank: int, seed: int) -> Any:
    """A random hypergraph with all degrees δ."""
    _limit(vertices * delta)
    return samples.random_regular_hypergraph(vertices, delta, rank, seed)


@_family("thin-hypergraph", "hif")
@_vertices
@_delta
@_rank
def _thin(vertices: int, delta: int, rank: int) -> Any:
    """A hypergraph with all degrees δ and linear diameter."""
    _limit(vertices * delta)
    return samples.thin_hypergraph(vertices, delta, rank)


@_family("tower", "hif")
@_number("--delta", 3, "The degree of every vertex but the apex; it must exceed the rank.")
@_number("--rank", 2, "The most vertices in an edge.")
@_number("--height", 1, "The number of layers between the root and the apex.")
def _tower(delta: int, rank: int, height: int) -> Any:
    """A hypergraph with δ > r whose Hall graphs are far from its root.

    The root is the first vertex. A Hall graph that contains it reaches the apex, the last vertex,
    at distance HEIGHT + 1.
    """
    for size in islice(least_sizes(delta, rank), min(height, MAX_COUNT) + 1):
        _limit(size * delta)
    return tower(delta, rank, height)


@_family("three-graph", "edges")
@_number("--vertices", 2, "The number of vertices.")
@_seed
def _three_graph(vertices: int, seed: int) -> Any:
    """A random (3)-graph."""
    _limit(3 * vertices)
    return samples.random_three_graph(vertices, seed)


@_family("subdivided-cubic", "edges")
@_number("--vertices", 4, "The number of vertices of degree 3, which is even.")
@_seed
def _subdivided(vertices: int, seed: int) -> Any:
    """A random cubic graph with every edge subdivided."""
    _limit(6 * vertices)
    return samples.subdivided_cubic_graph(vertices, seed)


@_family("hard-cluster", "edges")
@click.option(
    "--power",
    type=click.IntRange(1, 30),
    default=10,
    metavar="K",
    help="The depth is between K/2 and K; by default 10.",
)
@_seed
def _hard_cluster(power: int, seed: int) -> Any:
    """A random tree cluster whose degrees alternate 2 and 3.

    Vertex 0 is the center, and the leaves are the tails of the boundary edges.
    """
    return to_graph(samples.hard_cluster(seed, power))
