"""The families under the names that users give them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import isqrt
from typing import Any

from checkers.families.bounded import bounded_hypergraphs
from checkers.families.bounds import ANY, Bounds
from checkers.families.clusters import cluster_shard, clusters
from checkers.families.counts import graph_estimate, independent_count
from checkers.families.family import Family, listed
from checkers.families.graph6 import decode
from checkers.families.graphs import graph_codes, graphs
from checkers.families.multigraphs import multigraphs
from checkers.families.three_graphs import three_graph_codes, three_graphs
from checkers.families.tree import shard_count

# The whole family of a size, and a shard of it within bounds.
BY_VERTICES: dict[str, tuple[Callable[[int, bool], Family[Any]], Any]] = {
    "graphs": (graphs, graph_codes),
    "three-graphs": (three_graphs, three_graph_codes),
    "clusters": (clusters, cluster_shard),
}
FAMILIES = ("hypergraphs", "multigraphs", *BY_VERTICES)
MAX_BOUND = 500  # far beyond what any search can exhaust
LISTS = ("edges", "hyperedges")  # the formats that cannot hold an isolated vertex


def require_meaningful(name: str, max_rank: int | None, bipartite: bool) -> None:
    if max_rank is not None and name != "hypergraphs":
        raise ValueError(f"a bound on the rank is for hypergraphs, not for {name}")
    if bipartite and name == "hypergraphs":
        raise ValueError("bipartite is a bound for graphs, not for hypergraphs")


def within(
    family: str, nauty: bool, n: int, m: int | None = None, max_rank: int | None = None, **more: Any
) -> Family[Any]:
    """Return the instances within the `Bounds` that are given and not None. See `unpack`."""
    more = {name: bound for name, bound in more.items() if bound is not None}
    bounds = Bounds(n, m, rank=ANY if max_rank is None else max_rank, **more)
    if not n and bounds.min_degree:
        return listed(family, [])
    if family == "hypergraphs":
        return bounded_hypergraphs(f"{family}-{n}-{m}", bounds, nauty)
    if family == "multigraphs":
        return multigraphs(n, m, nauty, **more)
    whole, shard = BY_VERTICES[family]
    found = whole(n, nauty := nauty and n > 0)
    if family == "graphs":
        count = independent_count(bounds, simple=True)
        found = replace(found, count=count, estimate=count or graph_estimate(bounds))
    # To start geng costs as much as a thousand graphs or more, so its shards are larger.
    shards = shard_count(isqrt(found.estimate), 12) if nauty else shard_count(found.estimate, 150)
    return replace(found, shards=shards, shard=partial(shard, bounds, nauty, shards))


def unpack(instance: Any) -> Any:
    """Simple graphs come from `within` as graph6, since building one costs more than all else."""
    return decode(instance) if isinstance(instance, bytes) else instance


def formats_of(family: str) -> tuple[str, ...]:
    """Return the file formats that hold the edges of every instance of a family."""
    if family == "hypergraphs":
        return "hif", "hmetis", "hyperedges"
    if family == "multigraphs":
        return "hif", "hmetis", *LISTS
    return "hif", "hmetis", *LISTS, "graph6"


def miscount(family: Family[Any], generated: int) -> str:
    """Say what is wrong if a whole family gave other than its independent count."""
    if family.count in (None, generated):
        return ""
    return (
        f"the {family.generator} generator gave {generated:,} instances of {family.name}, "
        f"but there are {family.count:,}"
    )
