"""The problems that are HSO in another shape, on networkx graphs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from verified_hall.arguments import require_networkx
from verified_hall.errors import HypothesisError
from verified_hall.hypergraph import Hypergraph, Vertex
from verified_hall.local.ids import Ids, identify
from verified_hall.local.rounds import Run
from verified_hall.orientation.deterministic import hso, saturating_matching
from verified_hall.orientation.randomized import randomized_matching
from verified_hall.orientation.weak_splitting import weak_splitting

if TYPE_CHECKING:
    import networkx as nx


def sinkless_orientation(
    graph: nx.Graph[Any], *, ids: Ids | None = None, excuse: bool = False
) -> Run[nx.DiGraph[Any]]:
    """Orient a graph or multigraph so that no node is a sink. Needs minimum degree 3.

    With ``excuse``, any graph will do, and nodes of degree at most 2 may be sinks.

    >>> import networkx as nx
    >>> oriented = sinkless_orientation(nx.petersen_graph()).output
    >>> min(degree for _, degree in oriented.out_degree)
    1
    """
    require_networkx(graph)
    if graph.is_directed():
        raise HypothesisError("the graph is directed; pass graph.to_undirected()")
    # An edge is (u, v), or in a multigraph (u, v, key).
    edges = _in_id_order(Hypergraph({e: e[:2] for e in graph.edges}, graph), ids)
    run = hso(edges, ids=ids, excuse=excuse)
    oriented: Any = graph.to_directed_class()()
    oriented.add_nodes_from(graph.nodes(data=True))
    arcs = []
    for e, tail in run.output.items():
        u, v, *key = e
        head = v if tail == u else u
        arcs.append((tail, head, *key, graph.edges[e]))
    oriented.add_edges_from(arcs)
    return Run(oriented, run.rounds)


def bipartite_matching(
    graph: nx.Graph[Any], left: Iterable[Vertex], *, ids: Ids | None = None, seed: int | None = None
) -> Run[nx.Graph[Any]]:
    """Return the graph of a matching that saturates ``left``.

    Left degrees must exceed right degrees. A ``seed`` selects the randomized algorithm, which
    needs them to exceed twice the right degrees.
    """
    require_networkx(graph)
    hypergraph = _in_id_order(Hypergraph.from_bipartite(graph, left), ids)
    if seed is None:
        run = saturating_matching(hypergraph, ids=ids)
    else:
        run = randomized_matching(hypergraph, seed, ids=ids)
    matched = type(graph)()
    matched.add_nodes_from(graph.nodes(data=True))
    matched.add_edges_from(run.output.items())
    return Run(matched, run.rounds, run.cases)


def bipartite_weak_splitting(
    graph: nx.Graph[Any], left: Iterable[Vertex], *, ids: Ids | None = None
) -> Run[nx.Graph[Any]]:
    """Return a copy whose right nodes have a "color", 1 or 2; every left node sees both."""
    require_networkx(graph)
    run = weak_splitting(_in_id_order(Hypergraph.from_bipartite(graph, left), ids), ids=ids)
    colored = graph.copy()
    colored.add_nodes_from((e, {"color": color}) for e, color in run.output.items())
    return Run(colored, run.rounds)


def _in_id_order(graph: Hypergraph, ids: Ids | None) -> Hypergraph:
    """Let the ids, and not the order of insertion, break the algorithms' ties."""
    number = identify(graph.vertices, ids)
    members = {e: sorted(ends, key=number.__getitem__) for e, ends in graph.members.items()}
    order = sorted(members, key=lambda e: [number[v] for v in members[e]])
    return Hypergraph({e: members[e] for e in order}, graph.vertices)
