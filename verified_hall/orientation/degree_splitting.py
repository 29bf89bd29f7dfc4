"""Undirected degree splitting, from a ruling set and one HSO.

Every node pairs up its edges, which strings them into trails. Colors alternate along a trail,
so a pair adds nothing to the discrepancy unless the trail is broken there. Long trails must be
broken often, to keep the alternation local, and each node may suffer only few breaks.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Container
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from verified_hall.balls import hall_radius
from verified_hall.errors import unit_fraction
from verified_hall.hypergraph import Hypergraph
from verified_hall.local.bundles import Colors, network_of
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_colors
from verified_hall.local.network import Link, Network, link
from verified_hall.local.paths import gaps, ruling_set, walk
from verified_hall.local.rounds import Run
from verified_hall.orientation.deterministic import hall_matching

if TYPE_CHECKING:
    import networkx as nx

BLOCK = "block"
OPEN_PIECE = "open piece"
EVEN_CYCLE = "even cycle"
ODD_CYCLE = "odd cycle"
CASES = (BLOCK, OPEN_PIECE, EVEN_CYCLE, ODD_CYCLE)


def degree_splitting(
    graph: nx.Graph[Any], gamma: Fraction | float, *, ids: Ids | None = None
) -> Run[nx.Graph[Any]]:
    """Return a copy with edge colors 1 and 2, whose counts at a node differ by at most γ·d + 3.

    It takes O(log n / γ) rounds, for 0 < γ ≤ 1. The graph may have parallel edges.
    """
    network, cases = network_of(graph, ids), Counter[str]()
    halves = split_bundles(network, math.ceil(1 / unit_fraction(gamma, "γ")), cases)
    colors: Colors = defaultdict(list)
    for color, half in enumerate(halves, 1):
        for e in half:
            colors[e].append(color)
    return Run(with_colors(graph, network, colors), network.rounds, cases)


def split_bundles(
    network: Network, b: int, cases: Counter[str], spared: Container[int] | None = None
) -> tuple[list[Link], list[Link]]:
    """Give each half ⌊m/2⌋ edges of a bundle of m, and ``split`` the simple graph that is left."""
    bundles = Counter(network.links())
    in_each_half = [e for e, m in bundles.items() for _ in range(m // 2)]
    left_over = network.spanned_by(e for e, m in bundles.items() if m % 2)
    color = split(left_over, b, cases, spared)
    first = [e for e in color if color[e] == 1]
    second = [e for e in color if color[e] == 2]
    return in_each_half + first, in_each_half + second


def split(
    network: Network, b: int, cases: Counter[str], spared: Container[int] | None = None
) -> dict[Link, int]:
    """Color the edges of a simple graph with 1 and 2, with discrepancy at most d/b + 3.

    No trail breaks at a node in ``spared``, so its discrepancy is 1 if its degree is odd. These
    nodes must be independent. They hold at most half the pairs of a block, which is twice as long.
    """
    # Pair number i of node v has the id v·n + i. A node of odd degree ends a trail in a half pair.
    pair_of = {
        (v, u): v * network.n + index // 2
        for v, around in network.neighbors.items()
        for index, u in enumerate(around)
    }
    trails: defaultdict[int, list[int]] = defaultdict(list)
    for (v, u), pair in pair_of.items():
        trails[pair].append(pair_of[u, v])
    network.charge("pairing", 1)
    pairs = network.simulate(dict(trails), ids_per_node=network.n)
    breakable = {pair for pair in trails if pair // network.n not in (spared or ())}
    breaks = _break_points(pairs, breakable, b, 2 * b if spared is None else 4 * b)
    cases[BLOCK] += len(breaks)
    sign = _alternate(pairs, breaks, cases)
    return {link(p // network.n, q // network.n): 1 if s > 0 else 2 for (p, q), s in sign.items()}


def _break_points(pairs: Network, breakable: set[int], b: int, length: int) -> set[int]:
    """Choose a pair in every block of ``length`` to 2·length, at most one from each bucket of b.

    A block has 2b breakable pairs. So counted with multiplicity, it meets 2b buckets, and a bucket
    b blocks. Ball growing only counts incidences, so this is an HSO with δ = 2b and r = b.
    """
    rulers = ruling_set(pairs, length + 1)
    blocks = [nodes[1:-1] for nodes in gaps(pairs.neighbors, rulers) if nodes[0] != nodes[-1]]
    buckets: defaultdict[int, dict[int, int]] = defaultdict(dict)  # bucket -> block -> its pair
    # A block is named by its first pair, and a bucket by the first of its b pairs at one node.
    for pair, block in sorted((pair, nodes[0]) for nodes in blocks for pair in nodes):
        if pair in breakable:
            buckets[pair - pair % pairs.n % b].setdefault(block, pair)
    radius = hall_radius(pairs.n**2, 2 * b, b)
    matching, rounds = hall_matching(Hypergraph(buckets), radius)
    pairs.charge("break points", (rounds + 1) * max(map(len, blocks), default=0))
    return {buckets[bucket][block] for block, bucket in matching.items()}


def _alternate(pairs: Network, breaks: set[int], cases: Counter[str]) -> dict[Link, int]:
    """Give signs ±1 that alternate along every piece between breaks and ends.

    An unbroken cycle starts at its lowest pair. If it is odd, its two edges there agree, and
    that node picks the sign that works against its discrepancy.
    """
    sign: dict[Link, int] = {}
    balance: Counter[int] = Counter()
    ends = breaks | {p for p, around in pairs.neighbors.items() if len(around) == 1}
    longest = 0
    for start in [*sorted(ends), *sorted(pairs.neighbors.keys() - ends)]:
        for first in pairs.neighbors[start]:
            if link(start, first) in sign:
                continue
            piece = walk(pairs.neighbors, start, first, ends)
            length = len(piece) - 1
            if start in ends:
                case = OPEN_PIECE
            elif length % 2:
                case = ODD_CYCLE
            else:
                case = EVEN_CYCLE
            s = 1  # the sign of the first edge
            if case == ODD_CYCLE and balance[start // pairs.n] > 0:
                s = -1
            for step in range(length):
                sign[link(piece[step], piece[step + 1])] = -s if step % 2 else s
            balance[start // pairs.n] += s
            balance[piece[-1] // pairs.n] += s if length % 2 else -s
            cases[case] += 1
            longest = max(longest, length)
    pairs.charge("alternating", 2 * longest)  # once for the pieces, once for the odd cycles
    return sign
