"""Step 2 of algorithm 𝒜: coloring the intercluster edges."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from verified_hall.balls import hall_radius
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph
from verified_hall.local.network import Link, Network, adjacent_links, link
from verified_hall.orientation.deterministic import hall_matching

COLORS = (1, 2, 3)
THRESHOLD = 9
# The cases of the coloring procedure, by which of the three heads have degree 2.
SEVERAL = "procedure case 1"
FIRST_OR_SECOND = "procedure case 2.1"
THIRD = "procedure case 2.2"
NONE = "procedure case 3"
CASES = (SEVERAL, FIRST_OR_SECOND, THIRD, NONE)


def choose_edges(
    network: Network, clusters: Sequence[Cluster], power: int, threshold: int
) -> dict[int, list[Link]]:
    """Give every expanding cluster three boundary edges that no other cluster gets.

    A cluster is split into three copies that share its edges evenly. A sinkless orientation of
    that multigraph gives an edge to each copy of degree 3 or more.
    """
    copies: defaultdict[Link, list[tuple[int, int]]] = defaultdict(list)
    for cluster in clusters:
        if len(cluster.boundary) >= threshold:
            for j in range(3):
                share = cluster.boundary[j::3]
                if len(share) >= 3:
                    for e in share:
                        copies[link(*e)].append((cluster.center, j))
    split = Hypergraph({e: copies[e] for e in sorted(copies)})
    matching, rounds = hall_matching(split, hall_radius(3 * network.n, 3, 2))
    # A center is at most power + 1 hops from the far end of a boundary edge.
    network.charge("choosing edges", (rounds + 2) * (power + 1))
    chosen: defaultdict[int, list[Link]] = defaultdict(list)
    for (center, _), e in matching.items():
        chosen[center].append(e)
    return {center: edges for center, edges in chosen.items() if len(edges) == 3}


def procedure_case(head_degrees: Sequence[int]) -> str:
    if head_degrees.count(2) == 1:
        return THIRD if head_degrees[2] == 2 else FIRST_OR_SECOND
    return SEVERAL if 2 in head_degrees else NONE


def chosen_color(
    head_degrees: Sequence[int], earlier: Sequence[int], available: Sequence[int]
) -> int:
    """The coloring procedure: color the next of a tree cluster's three chosen edges.

    It rules out the one pattern that does not extend: a color c on every boundary edge whose
    head has degree 2 and on none whose head has degree 3. A head is the end inside the cluster.
    """
    case, turn = procedure_case(head_degrees), len(earlier)
    of_degree_2 = [c for c, degree in zip(earlier, head_degrees, strict=False) if degree == 2]
    if case == SEVERAL:
        wanted = [c for c in available if head_degrees[turn] == 3 or c not in of_degree_2]
    elif case == FIRST_OR_SECOND:
        wanted = [c for c in available if turn < 2 or c in of_degree_2]
    elif case == THIRD and turn == 2:
        wanted = [c for c in available if c in earlier]
    else:
        wanted = [c for c in available if c not in earlier]
    if not wanted:  # an adjacent edge blocks what the case wishes for
        wanted = list(available)
    return wanted[0]


def color_boundary(
    network: Network, clusters: Sequence[Cluster], power: int, threshold: int, cases: Counter[str]
) -> dict[Link, int]:
    """Color the intercluster edges properly, so that the colors extend into every cluster."""
    between = network.spanned_by({link(*e) for cluster in clusters for e in cluster.boundary})
    adjacent = adjacent_links(between)
    # They form paths of at most two edges, so two phases keep adjacent edges apart.
    phase = {e: 2 if any(f < e for f in adjacent[e]) else 1 for e in adjacent}
    turn = {e: (phase[e], e) for e in adjacent}
    chosen = choose_edges(network, clusters, power, threshold)
    # For each chosen edge of a tree: its cluster's three in turn, and the degrees of their heads.
    plan: dict[Link, tuple[list[Link], list[int]]] = {}
    for cluster in clusters:
        if cluster.center in chosen and cluster.is_tree:
            three = sorted(chosen[cluster.center], key=turn.__getitem__)
            degrees = [len(cluster.at[u if u in cluster.at else v]) for u, v in three]
            plan |= dict.fromkeys(three, (three, degrees))
            cases[procedure_case(degrees)] += 1
    color: dict[Link, int] = {}
    for e in sorted(turn, key=turn.__getitem__):
        available = [c for c in COLORS if all(color.get(f) != c for f in adjacent[e])]
        if e in plan:
            three, degrees = plan[e]
            color[e] = chosen_color(degrees, [color[f] for f in three if f in color], available)
        else:
            color[e] = available[0]
    phases = len(set(phase.values()))
    network.charge("intercluster colors", phases * (2 * (power + 1) + 1))
    return color
