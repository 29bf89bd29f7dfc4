"""Step 1 of algorithm 𝒜: clusters of constant depth around well-separated centers."""

from collections import defaultdict
from collections.abc import Mapping

from verified_hall.coloring.cluster import Cluster
from verified_hall.local.network import Link, Network, Node, Program, Sleep
from verified_hall.local.symmetry import maximal_independent_set

POWER = 10  # the paper has 9, which leaves a hard cluster with only 8 boundary edges


def assign_centers(network: Network, power: int) -> dict[int, int]:
    """Return each node's center. The centers are a maximal independent set of G^power.

    A node follows the first neighbor that has a center, so a cluster is connected, has depth at
    most ``power``, and contains the ball of radius ⌊power/2⌋ around its center.
    """
    # At least every other vertex on a path of a (3)-graph does not branch.
    degree = sum(max(3 * 2 ** ((d - 1) // 2), 2 * 2 ** (d // 2)) for d in range(1, power + 1))
    centers = maximal_independent_set(network.power(power, "centers"), degree, "centers")

    def follow(node: Node) -> Program[int]:
        center = node.id
        if not node.input:
            heard = yield Sleep()
            center = min(heard.values())
        yield dict.fromkeys(node.neighbors, center)
        return center

    return network.run("clustering", follow, dict.fromkeys(centers, True))


def clusters_of(network: Network, center_of: Mapping[int, int]) -> list[Cluster]:
    edges: defaultdict[int, list[Link]] = defaultdict(list)
    boundary: defaultdict[int, list[Link]] = defaultdict(list)
    for u, v in sorted(network.links()):
        if center_of[u] == center_of[v]:
            edges[center_of[u]].append((u, v))
        else:
            boundary[center_of[u]].append((u, v))
            boundary[center_of[v]].append((v, u))
    centers = sorted(set(center_of.values()))
    return [Cluster(i, tuple(edges[i]), tuple(boundary[i])) for i in centers]
