"""What every algorithm on networkx graphs promises besides a valid answer."""

from collections.abc import Callable, Mapping, Sequence
from copy import deepcopy
from random import Random
from typing import Any, TypeAlias

import networkx as nx

from checkers.families.ids import numbering, under_large_ids
from checkers.framework.colorings import Graph
from checkers.framework.scopes import DEGENERATE, sampled
from checkers.framework.sweep import Sweep, require
from verified_hall import Run

Algorithm: TypeAlias = Callable[..., Run[Any]]  # of a graph and ``ids=``


def interface(algorithms: Sequence[Algorithm], build: Callable[[], Graph], note: str = "") -> Sweep:
    def judge(graph: Graph) -> list[str]:
        for algorithm in algorithms:
            only_ids_matter(algorithm, graph)
        return []

    return sampled(
        f"degenerate graphs, any labels and attributes, ids below n, 10^6 and 10^30{note}",
        [*DEGENERATE, *under_large_ids(build, zeros=64)],
        name="interface",
        judge=judge,
        cost=0.04,
    )


def only_ids_matter(algorithm: Algorithm, graph: Graph) -> None:
    """Labels, attributes and the order of insertion change nothing, and the input is kept."""
    plain = _by_id(algorithm(graph, ids=numbering(graph, "own")), numbering(graph, "own"))
    kind = nx.MultiGraph if max(graph, default=0) % 2 else nx.Graph
    disguised, ids = _disguise(graph, kind(name="input"))
    before = deepcopy(disguised)
    run = algorithm(disguised, ids=ids)
    require(nx.utils.graphs_equal(before, disguised), "the input was changed")
    require(_by_id(run, ids) == plain, "the result depends on more than the edges and the ids")
    output = run.output
    if isinstance(output, nx.Graph):
        require(output is not disguised and type(output) is kind, "the output is no copy")
        kept = output.graph == before.graph and dict(output.nodes) == dict(before.nodes)
        weighted = all(d.get("weight") == ids[u] + ids[v] for u, v, d in output.edges(data=True))
        require(kept and weighted, "a vertex or an attribute is lost")
    positions = numbering(disguised, "sorted")
    by_default, given = algorithm(disguised), algorithm(disguised, ids=positions)
    require(_by_id(by_default, ids) == _by_id(given, ids), "the default ids are not the positions")


def _disguise(graph: Graph, disguised: Graph) -> tuple[Graph, dict[Any, int]]:
    """Copy a graph in random order, with attributes, under labels that cannot be sorted."""
    random = Random(0)
    label = {v: f"v{v}" if v % 2 else ("v", v) for v in random.sample(list(graph), len(graph))}
    disguised.add_nodes_from((label[v], {"size": v}) for v in label)
    edges = random.sample(list(graph.edges), graph.number_of_edges())
    disguised.add_edges_from((label[v], label[u], {"weight": u + v}) for u, v in edges)
    return disguised, {label[v]: v for v in label}


def _by_id(run: Run[Any], ids: Mapping[Any, int]) -> object:
    if isinstance(run.output, nx.Graph):
        edges = run.output.edges(data=True)
        colors = {frozenset((ids[u], ids[v])): data.get("color") for u, v, data in edges}
        return colors, run.rounds, run.cases
    return {ids[v]: ids[center] for v, center in run.output.items()}, run.rounds, run.cases
