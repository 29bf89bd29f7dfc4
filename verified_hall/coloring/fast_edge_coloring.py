"""Edge coloring with (3/2 + ε)Δ colors: halve the degrees, then color the parts side by side."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from verified_hall.coloring.boundary import THRESHOLD
from verified_hall.coloring.clustering import POWER
from verified_hall.coloring.edge_coloring import color_edges
from verified_hall.errors import unit_fraction
from verified_hall.local.bundles import Colors, max_degree, network_of, side_by_side
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Network
from verified_hall.local.rounds import Run
from verified_hall.memory import collector_paused
from verified_hall.orientation.degree_splitting import split_bundles

if TYPE_CHECKING:
    import networkx as nx


NO_SPLITTING = "no splitting"
ONE_SPLITTING = "one splitting"
SEVERAL_SPLITTINGS = "several splittings"
CASES = (NO_SPLITTING, ONE_SPLITTING, SEVERAL_SPLITTINGS)


def schedule(delta: int, epsilon: Fraction) -> tuple[int, int, int]:
    """Return the number h of splittings, b = 1/γ for each, and the degree bound after them.

    h = max(0, ⌊log(εΔ/15)⌋), so splitting starts at εΔ = 30, and b = ⌈20·⌈log Δ⌉/ε⌉.

    >>> schedule(29, Fraction(1)), schedule(64, Fraction(1))
    ((0, 100, 29), (2, 120, 19))
    """
    h = max(0, math.floor(epsilon * delta / 15).bit_length() - 1)
    b = math.ceil(20 * max(1, delta - 1).bit_length() / epsilon)
    for _ in range(h):
        delta = (delta + delta // b + 4) // 2
    return h, b, delta


@collector_paused()
def fast_edge_coloring(
    graph: nx.Graph[Any], epsilon: Fraction | float, *, ids: Ids | None = None
) -> Run[nx.Graph[Any]]:
    """Return a copy whose edges are properly colored with at most (3/2 + ε)Δ colors, 0 < ε ≤ 1.

    The graph may have parallel edges.
    """
    network, cases = network_of(graph, ids), Counter[str]()
    colors = split_and_color(network, unit_fraction(epsilon, "ε"), cases)
    return Run(with_colors(graph, network, colors), network.rounds, cases)


def split_and_color(
    network: Network,
    epsilon: Fraction,
    cases: Counter[str],
    power: int = POWER,
    threshold: int = THRESHOLD,
) -> Colors:
    """Split the edges into 2^h parts of small degree, and give each part a palette of its own."""
    h, b, part_degree = schedule(max_degree(network), epsilon)
    if h == 0:
        cases[NO_SPLITTING] += 1
    elif h == 1:
        cases[ONE_SPLITTING] += 1
    else:
        cases[SEVERAL_SPLITTINGS] += 1
    parts = side_by_side(network, [network.links()])
    for _ in range(h):
        halves = [half for part in parts for half in split_bundles(part, b, cases)]
        network.rounds.charge_parallel(part.rounds for part in parts)
        parts = side_by_side(network, halves)
    palette = 3 * part_degree // 2
    colors: Colors = defaultdict(list)
    for index, part in enumerate(parts):
        for e, bundle in color_edges(part, part_degree, cases, power, threshold).items():
            colors[e] += [index * palette + c for c in bundle]
    network.rounds.charge_parallel(part.rounds for part in parts)
    return colors
