"""The families under the names that users give them."""

from collections.abc import Callable
from typing import Any

from checkers.families.clusters import clusters
from checkers.families.family import Family
from checkers.families.graphs import graphs
from checkers.families.three_graphs import three_graphs

BY_VERTICES: dict[str, Callable[[int, bool], Family[Any]]] = {
    "graphs": graphs,
    "three-graphs": three_graphs,
    "clusters": clusters,
}
FAMILIES = ("hypergraphs", *BY_VERTICES)


def miscount(family: Family[Any], generated: int) -> str:
    """Say what is wrong if a whole family gave other than its independent count."""
    if family.count in (None, generated):
        return ""
    return (
        f"the {family.generator} generator gave {generated:,} instances of {family.name}, "
        f"but there are {family.count:,}"
    )
