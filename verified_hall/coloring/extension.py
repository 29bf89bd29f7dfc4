"""Step 3 of algorithm 𝒜: extending the boundary colors into a cluster, as the proof does."""

from collections.abc import Iterable, Mapping, Sequence

from verified_hall.coloring.boundary import COLORS
from verified_hall.coloring.cluster import Cluster
from verified_hall.local.network import Link

LOW_DEGREE = "low-degree edge"
EQUAL_LISTS = "even cycle, equal lists"
DIFFERENT_LISTS = "even cycle, different lists"
GREEDY_TREE = "hard tree, greedy"
FRIENDLY_EDGE = "hard tree, friendly edge"


class StuckError(Exception):
    """The boundary colors of a hard tree do not extend."""


def extend(cluster: Cluster, boundary: Mapping[Link, int]) -> tuple[dict[Link, int], str]:
    """Return colors for the inner edges of ``cluster``, and the case of the proof that gave them.

    No edge has more than three neighbors, so one with an uncolored neighbor has a free color.
    Coloring inwards therefore works up to a core, and the cases differ in how they finish it.
    """
    if not cluster.edges:
        return {}, "single vertex"
    color = dict(boundary)
    low = next((e for e in cluster.edges if len(cluster.adjacent(e)) <= 2), None)
    if low is not None:
        _color_around(cluster, color, [low])
        _greedy(cluster, color, [low])
        case = LOW_DEGREE
    elif not cluster.is_tree:
        case = _extend_to_cycle(cluster, color)
    else:
        case = _extend_to_tree(cluster, color)
    return {e: color[e] for e in cluster.edges}, case


def _extend_to_cycle(cluster: Cluster, color: dict[Link, int]) -> str:
    """Degrees alternate, so a cycle is even, and an even cycle can be colored from 2-lists."""
    cycle = _cycle(cluster)
    _color_around(cluster, color, cycle)
    lists = [_free(cluster, color, e) for e in cycle]
    for i, e in enumerate(cycle):
        own = [c for c in lists[i] if c not in lists[i - 1]]
        if own:
            color[e] = own[0]  # costs the previous edge nothing, so that one can come last
            _greedy(cluster, color, cycle[i + 1 :] + cycle[:i])
            return DIFFERENT_LISTS
    _greedy(cluster, color, cycle)
    return EQUAL_LISTS


def _extend_to_tree(cluster: Cluster, color: dict[Link, int]) -> str:
    """Color up to an edge f at the center. If f is blocked, move the gap to a friendly edge."""
    f = next(e for e in cluster.edges if cluster.center in e)
    parent = _color_around(cluster, color, [f])
    if _free(cluster, color, f):
        _greedy(cluster, color, [f])
        return GREEDY_TREE
    for e in parent:
        sibling_and_children = {color[g] for g in cluster.adjacent(e) if g != parent[e]}
        if len(sibling_and_children) == 1:  # e is friendly: it can be colored last
            path = [e]
            while path[-1] != f:
                del color[path[-1]]
                path.append(parent[path[-1]])
            _greedy(cluster, color, reversed(path))
            return FRIENDLY_EDGE
    raise StuckError(f"the cluster of center {cluster.center} has no friendly edge")


def _color_around(
    cluster: Cluster, color: dict[Link, int], core: Sequence[Link]
) -> dict[Link, Link]:
    """Color all but ``core``, farthest first. Return each edge's neighbor towards the core."""
    parent: dict[Link, Link] = {}
    order, seen = list(core), {*core, *color}
    for e in order:
        for f in cluster.adjacent(e):
            if f not in seen:
                seen.add(f)
                parent[f] = e
                order.append(f)
    _greedy(cluster, color, reversed(parent))
    return parent


def _greedy(cluster: Cluster, color: dict[Link, int], edges: Iterable[Link]) -> None:
    for e in edges:
        color[e] = _free(cluster, color, e)[0]


def _free(cluster: Cluster, color: Mapping[Link, int], e: Link) -> list[int]:
    taken = {color.get(f) for f in cluster.adjacent(e)}
    return [c for c in COLORS if c not in taken]


def _cycle(cluster: Cluster) -> list[Link]:
    """Return a cycle in order: two search paths from the center that meet, less their trunk."""
    inner = set(cluster.edges)
    path: dict[int, list[Link]] = {cluster.center: []}
    order = [cluster.center]
    for u in order:
        for e in cluster.at[u]:
            if e in inner and e not in path[u][-1:]:
                v = e[0] if e[1] == u else e[1]
                if v in path:
                    trunk = len(set(path[u]) & set(path[v]))
                    return [*path[u][trunk:], e, *reversed(path[v][trunk:])]
                path[v] = [*path[u], e]
                order.append(v)
    raise ValueError(f"the cluster of center {cluster.center} is not connected")
