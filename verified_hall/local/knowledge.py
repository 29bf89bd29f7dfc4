"""What the nodes of a user's graph or hypergraph know at the start."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any

from verified_hall.arguments import require_networkx
from verified_hall.errors import HypothesisError
from verified_hall.hypergraph import Hypergraph, Vertex
from verified_hall.local.ids import Ids, default_ids, identify, incidence_ids
from verified_hall.local.network import Network
from verified_hall.local.node import Node, plain_nodes

if TYPE_CHECKING:
    import networkx as nx

KEYS = 'the nodes of a hypergraph are ("vertex", v) and ("edge", e)'


def starting_nodes(
    graph: nx.Graph[Any] | Hypergraph,
    inputs: Mapping[Vertex, Any] | None = None,
    ids: Ids | None = None,
    seed: int = 0,
) -> dict[Vertex, Node]:
    """Return a node for each vertex of a graph, or for each vertex and edge of a hypergraph."""
    if inputs is None:
        inputs = {}
    if not isinstance(inputs, Mapping):
        raise TypeError(f"inputs must map vertices to their inputs, not be {inputs!r:.80}")
    if isinstance(graph, Hypergraph):
        return _of_hypergraph(graph, inputs, ids, seed)
    require_networkx(graph)
    return _of_graph(graph, inputs, ids, seed)


def _of_graph(
    graph: Any, inputs: Mapping[Vertex, Any], ids: Ids | None, seed: int
) -> dict[Vertex, Node]:
    undirected = graph
    if graph.is_directed():
        undirected = _links_of(graph)
    network = Network.of(undirected, default_ids(graph) if ids is None else ids)
    number = dict(zip(graph, network.neighbors, strict=True))
    _require_known(inputs, number, "which is no vertex of the graph")
    given = {number[v]: value for v, value in inputs.items()}
    made = plain_nodes(network.neighbors, given, network.n, network.id_bound, seed)
    nodes = dict(zip(graph, made, strict=True))
    attributes = dict(graph.nodes(data=True))
    is_directed, is_multigraph = graph.is_directed(), graph.is_multigraph()
    for v, around in graph.adjacency():
        node = nodes[v]
        edges = {number[u]: data for u, data in around.items()}
        if is_directed:
            node.successors = sorted(edges)
            node.predecessors = sorted(number[u] for u in graph.pred[v])
            edges = {number[u]: data for u, data in graph.pred[v].items()} | edges
        if is_multigraph:
            edges = {u: next(iter(bundle.values())) for u, bundle in edges.items()}
        node._attributes = attributes[v]
        node._edge_attributes = {u: edges[u] for u in node.neighbors}
    return nodes


def _links_of(digraph: Any) -> nx.Graph[Any]:
    """Messages travel both ways along an arc, and two opposite arcs are one link."""
    import networkx as nx

    if digraph.is_multigraph():
        for u, v in digraph.edges():
            if digraph.number_of_edges(u, v) > 1:
                raise HypothesisError(f"edge {(u, v)!r} is repeated")
    links: nx.Graph[Any] = nx.Graph()
    links.add_nodes_from(digraph)
    links.add_edges_from(digraph.edges())
    return links


def _of_hypergraph(
    graph: Hypergraph, inputs: Mapping[Vertex, Any], ids: Ids | None, seed: int
) -> dict[Vertex, Node]:
    number = incidence_ids(graph)
    if ids is not None:
        for key in number:
            if isinstance(ids, Mapping) and key not in ids:
                raise HypothesisError(f"ids lacks the key {key!r}; {KEYS}")
        number = identify(number, ids)
    _require_known(inputs, number, f"which is no node; {KEYS}")
    neighbors = {}
    for v, edges in graph.incident.items():
        neighbors[number["vertex", v]] = sorted(number["edge", e] for e in edges)
    for e, members in graph.members.items():
        neighbors[number["edge", e]] = sorted(number["vertex", v] for v in members)
    given = {number[key]: value for key, value in inputs.items()}
    id_bound = max(neighbors, default=0) + 1
    made = plain_nodes(neighbors, given, len(graph.vertices), id_bound, seed)
    nodes = dict(zip(number, made, strict=True))
    min_degree, rank = graph.min_degree, graph.rank
    max_degree = max(map(len, graph.incident.values()), default=0)
    for (side, _), node in nodes.items():
        node.side, node.rank = side, rank
        node.min_degree, node.max_degree = min_degree, max_degree
    return nodes


def _require_known(inputs: Mapping[Vertex, Any], keys: Collection[Vertex], why: str) -> None:
    for key in inputs:
        if key not in keys:
            raise ValueError(f"inputs has the key {key!r}, {why}")
