"""``verified-hall enumerate``"""

import json
import sys
from collections.abc import Iterator
from typing import Any

import click

from checkers.cli.instances import announce, generator_option
from checkers.cli.root import INCONCLUSIVE, BadInput
from checkers.families.family import Family, GeneratorError
from checkers.families.hypergraphs import hypergraphs
from checkers.families.named import BY_VERTICES, FAMILIES, miscount
from checkers.families.nauty import use_nauty
from checkers.families.records import to_graph, to_json
from verified_hall.formats import write

SIZE = click.IntRange(0, 10_000)


@click.command("enumerate")
@click.argument("name", type=click.Choice(FAMILIES), metavar="FAMILY")
@click.option("--vertices", type=SIZE, required=True, metavar="N", help="Exactly N vertices.")
@click.option("--edges", type=SIZE, metavar="M", help="Exactly M edges; hypergraphs need it.")
@click.option("--count", "only_count", is_flag=True, help="Print only how many were generated.")
@generator_option
@click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
def command(
    name: str, vertices: int, edges: int | None, only_count: bool, generator: str, as_json: bool
) -> None:
    """List a family up to isomorphism, one instance a line.

    \b
    hypergraphs   non-empty edges, parallel ones and isolated vertices too; as HIF
    graphs        connected or not; as graph6
    three-graphs  connected; as graph6
    clusters      vertices from N on are tails of boundary edges; as graph6

    Exits 3 if the generator fails or its count is wrong.
    """
    try:
        nauty = use_nauty(generator)
    except GeneratorError as error:
        raise BadInput(str(error)) from error
    family: Family[Any]
    if name != "hypergraphs":
        family = BY_VERTICES[name](vertices, nauty)
    elif edges is None:
        raise BadInput("hypergraphs need --edges")
    else:
        family = hypergraphs(vertices, edges, nauty)
    announce(name, [family])

    instances = _confirmed(family)
    if name == "clusters" and edges is not None:
        instances = (c for c in instances if len(c.edges) + len(c.boundary) == edges)
    elif name != "hypergraphs" and edges is not None:
        instances = (graph for graph in instances if len(graph.edges) == edges)
    try:
        if as_json:
            request = {"family": name, "vertices": vertices, "edges": edges}
            _print_json(request | {"generator": family.generator}, instances, only_count)
        elif only_count:
            click.echo(sum(1 for _ in instances))
        else:
            for instance in map(to_graph, instances) if name == "clusters" else instances:
                write(instance, "-", "hif" if name == "hypergraphs" else "graph6")
    except GeneratorError as error:
        click.echo(f"Inconclusive: {error}", err=True)
        click.get_current_context().exit(INCONCLUSIVE)


def _confirmed(family: Family[Any]) -> Iterator[Any]:
    generated = 0
    for instance in family:
        generated += 1
        yield instance
    if fault := miscount(family, generated):
        raise GeneratorError(fault)


def _print_json(request: dict[str, Any], instances: Iterator[Any], only_count: bool) -> None:
    """Stream the document. If the generator fails, it is still whole, with a null count."""
    out, count, complete = sys.stdout, 0, False
    out.write(json.dumps({"schema": 1, **request}).removesuffix("}"))
    out.write("" if only_count else ', "instances": [')
    try:
        for instance in instances:
            if not only_count:
                out.write(f"{',' if count else ''}\n{json.dumps(to_json(instance))}")
            count += 1
        complete = True
    finally:
        out.write(f'{"" if only_count else "]"}, "count": {count if complete else "null"}}}\n')
