"""Hall subgraphs: by peeling violators, and around a vertex (Distributed Hall's Theorem)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from verified_hall.arguments import require_hypergraph
from verified_hall.balls import grow, require_surplus, require_vertex
from verified_hall.hypergraph import Edge, Hypergraph, Vertex
from verified_hall.matching import Matching, augment


@dataclass(frozen=True)
class HallGraph:
    """A hypergraph with its certificate: a matching that gives every vertex its own edge."""

    graph: Hypergraph
    matching: Matching


def peel(graph: Hypergraph, vertices: Sequence[Vertex]) -> Matching:
    """Return a saturating matching of the largest Hall subgraph among ``vertices``.

    A minimal violator shares no vertex with any Hall subgraph, so removing it loses nothing.
    It owns all the edges that go with it, so the rest of the matching stays as it is.
    """
    inside = set(vertices)
    owner: dict[Edge, Vertex] = {}
    for v in vertices:
        if violator := augment(graph, inside, owner, v):
            inside.difference_update(violator)
    return {v: e for e, v in owner.items() if v in inside}


def hall_subgraph(graph: Hypergraph) -> HallGraph:
    """Return the largest Hall subgraph, non-empty if non-empty edges number at least |V| > 0.

    Removing a violator takes more vertices than edges, so the surplus survives.

    >>> hall_subgraph(Hypergraph(["ab", "ab", "ab", "bcd"])).matching
    {'a': 1, 'b': 2}
    """
    require_hypergraph(graph)
    matching = peel(graph, list(graph.vertices))
    whole = len(matching) == len(graph.vertices)
    return HallGraph(graph if whole else graph.induced(matching), matching)


def carve(graph: Hypergraph, v: Vertex) -> Iterator[HallGraph]:
    """Yield Hall graphs H_0, H_1, ... carved out near ``v``, up to the one that contains it.

    Each is cut out of the edges that remain. Trimming keeps δ > r and shortens no distance.
    """
    require_vertex(graph, v)
    require_surplus(graph)
    delta, rank = graph.min_degree, graph.rank
    while True:
        piece = hall_subgraph(grow(graph, v, delta, rank))
        yield piece
        if v in piece.matching:
            return
        graph = graph.trimmed(u for u in graph.vertices if u not in piece.matching)


def local_hall_graph(graph: Hypergraph, v: Vertex) -> HallGraph:
    """Return a Hall graph that contains ``v`` and lies within ``hall_radius`` of it. Needs δ > r.

    An edge of a carved piece has lost only vertices of earlier pieces, so with its original
    members it lies inside their union.

    >>> local_hall_graph(Hypergraph(["ab"] * 4 + ["bc"] + ["cd"] * 4), "d").matching
    {'d': 6, 'c': 7}
    """
    require_hypergraph(graph)
    pieces = list(carve(graph, v))
    matching = {u: e for piece in pieces for u, e in piece.matching.items()}
    lifted = {e: graph.members[e] for piece in pieces for e in piece.graph.edges}
    return HallGraph(Hypergraph(lifted, matching), matching)
