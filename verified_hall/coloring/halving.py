"""Edge coloring with ⌊3Δ/2⌋ colors in O(Δ log n) rounds. This is not in the paper.

A multigraph is in the class C_k if its degrees are at most k + 1 and its *big* vertices, those of
degree k + 1, are independent. C_2 is the (3)-graphs, which take three colors. A graph in C_k is cut
into k/2 of those, by halving all its parts side by side. The proofs are in proofs_notes/halving.md.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import TYPE_CHECKING, Any

from verified_hall.coloring.extraction import Remainder
from verified_hall.coloring.flipping import flip_conflicts
from verified_hall.coloring.three_coloring import color_three_graph
from verified_hall.local.bundles import Colors, max_degree, network_of, of_degree, side_by_side
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Link, Network
from verified_hall.local.rounds import Run
from verified_hall.memory import collector_paused
from verified_hall.orientation.degree_splitting import split_bundles

if TYPE_CHECKING:
    import networkx as nx

CASES = ("odd Δ", "peeling", "halving")


@collector_paused()
def halving_edge_coloring(graph: nx.Graph[Any], *, ids: Ids | None = None) -> Run[nx.Graph[Any]]:
    """Return a copy of a graph or multigraph whose edges are properly colored with 1..⌊3Δ/2⌋.

    It cuts the edges into ⌊Δ/2⌋ (3)-graphs and, if Δ is odd, a matching. That takes O(Δ log n)
    rounds, where ``edge_coloring`` takes O(Δ² log n).

    >>> import networkx as nx
    >>> doubled_triangle = nx.MultiGraph(["ab", "bc", "ca"] * 2)
    >>> sorted(c for *_, c in halving_edge_coloring(doubled_triangle).output.edges(data="color"))
    [1, 2, 3, 4, 5, 6]
    """
    network, cases = network_of(graph, ids), Counter[str]()
    delta = max_degree(network)
    k = delta - delta % 2
    rest = Remainder(network, cases)
    colors: Colors = defaultdict(list)
    if delta % 2:
        network.charge("announcing degrees", 1)
        colors |= {e: [3 * delta // 2] for e in rest.match_among(delta)}
        cases["odd Δ"] += 1
    parts, peeled = [rest.links()], []  # every part is in C_k, and k is even
    while k > 2:
        branches = side_by_side(network, parts)
        if k % 4 == 2:  # half of k would be odd
            cuts = [peel(branch, k, cases) for branch in branches]
            peeled += [three_graph for three_graph, _ in cuts]
            parts = [part for _, part in cuts]
            k -= 2
        else:
            k //= 2
            parts = [half for branch in branches for half in halve(branch, k, cases)]
        network.rounds.charge_parallel(branch.rounds for branch in branches)
    three_graphs = side_by_side(network, (peeled + parts) if k > 0 else [])
    for index, three_graph in enumerate(three_graphs):
        for e, bundle in color_three_graph(three_graph, cases).items():
            colors[e] += [3 * index + c for c in bundle]
    network.rounds.charge_parallel(three_graph.rounds for three_graph in three_graphs)
    return Run(with_colors(graph, network, colors), network.rounds, cases)


def peel(network: Network, k: int, cases: Counter[str]) -> tuple[list[Link], list[Link]]:
    """Cut a graph in C_k, k ≥ 3, into one in C_2 and one in C_{k-2}, in O(k log n) rounds.

    Each step leads from C_j to C_{j-1}, and takes two edges only from a vertex of degree j + 1. So
    only big vertices lose three edges, and they are independent.
    """
    rest, taken = Remainder(network, cases), []
    for j in k, k - 1:
        taken += rest.saturate(j + 1) + rest.match_among(j)
        network.charge("announcing degrees", 2)
    cases["peeling"] += 1
    return taken, rest.links()


def halve(network: Network, k: int, cases: Counter[str]) -> tuple[list[Link], list[Link]]:
    """Cut a graph in C_2k into two in C_k, in O(k log n) rounds.

    A splitting that spares the big vertices gives every vertex at most k + 1 edges in each half.
    Flipping then makes those with k + 1 independent.
    """
    big = of_degree(network, 2 * k + 1)
    halves = split_bundles(network, k, cases, spared=big)
    cases["halving"] += 1
    return flip_conflicts(network, halves, k, cases)
