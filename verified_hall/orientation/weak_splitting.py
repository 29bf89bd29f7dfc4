"""Weak splitting, by one HSO on two copies of every vertex."""

from verified_hall.arguments import require_hypergraph
from verified_hall.errors import require_degree
from verified_hall.hypergraph import Edge, Hypergraph
from verified_hall.local.ids import Ids, identify
from verified_hall.local.rounds import Run
from verified_hall.orientation.deterministic import saturating_matching


def weak_splitting(graph: Hypergraph, *, ids: Ids | None = None) -> Run[dict[Edge, int]]:
    """Color the edges with 1 and 2 so that every vertex sees both. Needs δ ≥ 2(r+1).

    Each copy of a vertex gets half of its edges, more than r, and so one of its own to color.
    That takes O(log_{⌊δ/2⌋/r} n) rounds.

    >>> weak_splitting(Hypergraph(["a"] * 4)).output
    {1: 1, 2: 2, 3: 1, 4: 1}
    """
    require_hypergraph(graph)
    require_degree(graph, 2 * (graph.rank + 1), "δ ≥ 2(r+1)")
    number = identify(graph.vertices, ids)
    copy = {
        (v, e): 2 * number[v] + index % 2
        for v, edges in graph.incident.items()
        for index, e in enumerate(edges)
    }
    halves = Hypergraph({e: [copy[v, e] for v in ends] for e, ends in graph.members.items()})
    run = saturating_matching(halves, ids={half: half for half in halves.vertices})
    run.rounds.charge("splitting vertices", 1)
    colors = dict.fromkeys(graph.edges, 1)
    colors.update((e, 1 + half % 2) for half, e in run.output.items())
    return Run(colors, run.rounds)
