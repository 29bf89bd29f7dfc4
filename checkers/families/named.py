"""The families under the names that users give them."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from checkers.families.bounded import bounded_hypergraphs
from checkers.families.clusters import clusters
from checkers.families.family import Family
from checkers.families.graphs import graphs
from checkers.families.hypergraphs import hypergraphs
from checkers.families.matrices import MAX_WIDTH
from checkers.families.three_graphs import three_graphs
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph

BY_VERTICES: dict[str, Callable[[int, bool], Family[Any]]] = {
    "graphs": graphs,
    "three-graphs": three_graphs,
    "clusters": clusters,
}
FAMILIES = ("hypergraphs", "multigraphs", *BY_VERTICES)
MAX_BOUND = 500  # far beyond what any search can exhaust
LISTS = ("edges", "hyperedges")  # the formats that cannot hold an isolated vertex
AFFORDABLE = 100_000  # hypergraphs of one size; generating that many takes a second or two


def covering_hypergraphs(
    n: int,
    m: int,
    nauty: bool,
    min_degree: int,
    max_degree: int | None,
    max_rank: int | None,
) -> Family[Hypergraph]:
    """Return a family that contains all hypergraphs within the bounds, and perhaps others.

    Only a family without bounds on the degrees has an independent count. So it is preferred,
    unless it is out of reach, or large and mostly outside the bounds.
    """
    rank = n if max_rank is None else min(n, max_rank)
    by_rank = n <= max(m, MAX_WIDTH)  # whether it can leave out the larger edges
    counted = hypergraphs(n, m, nauty, rank if by_rank else None)
    narrow = (
        2 * n * min_degree > m * rank
        or (max_degree is not None and max_degree < m)
        or (rank < n and not by_rank)
    )
    out_of_reach = counted.generator == "built-in" and min(n, m) > MAX_WIDTH
    if narrow and (out_of_reach or counted.estimate > AFFORDABLE):
        left = max(0, m * rank - (n - 1) * min_degree)  # for one vertex; saying so prunes a lot
        most = left if max_degree is None else min(left, max_degree)
        within = partial(
            bounded_hypergraphs, n, m, min_degree=min_degree, max_degree=most, max_rank=max_rank
        )
        # At rank 2, genbg repeats nearly all its work in every shard.
        return within(nauty and (rank > 2 or within(nauty).shards <= 4))
    return counted


def formats_of(family: str) -> tuple[str, ...]:
    """Return the file formats that hold the edges of every instance of a family."""
    if family == "hypergraphs":
        return "hif", "hmetis", "hyperedges"
    return ("hif", "hmetis", *LISTS, *["graph6"] * (family != "multigraphs"))


def degrees(instance: Any) -> Iterator[int]:
    """Parallel edges count separately, and the boundary edges of a cluster count too."""
    if isinstance(instance, Hypergraph):
        return map(len, instance.incident.values())
    if isinstance(instance, Cluster):
        return map(len, instance.at.values())
    return (degree for _, degree in instance.degree)


def is_within(instance: Any, min_degree: int, max_degree: int | None, max_rank: int | None) -> bool:
    if max_rank is not None and instance.rank > max_rank:
        return False
    if max_degree is not None and max(degrees(instance), default=0) > max_degree:
        return False
    return not min_degree or min(degrees(instance), default=0) >= min_degree


def miscount(family: Family[Any], generated: int) -> str:
    """Say what is wrong if a whole family gave other than its independent count."""
    if family.count in (None, generated):
        return ""
    return (
        f"the {family.generator} generator gave {generated:,} instances of {family.name}, "
        f"but there are {family.count:,}"
    )
