"""The families and generators under the names that users give them."""

from collections.abc import Callable
from typing import Any

from checkers.families.clusters import clusters
from checkers.families.family import Family, GeneratorError
from checkers.families.graphs import graphs
from checkers.families.nauty import available
from checkers.families.three_graphs import three_graphs

BY_VERTICES: dict[str, Callable[[int, bool], Family[Any]]] = {
    "graphs": graphs,
    "three-graphs": three_graphs,
    "clusters": clusters,
}
FAMILIES = ("hypergraphs", *BY_VERTICES)
GENERATORS = ("auto", "nauty", "built-in")


def use_nauty(generator: str) -> bool:
    """Say whether a choice of generator means nauty: "auto" does where it is installed."""
    if generator not in GENERATORS:
        raise ValueError(f"unknown generator {generator!r}; choose from {', '.join(GENERATORS)}")
    if generator == "nauty" and not available():
        raise GeneratorError(
            "nauty's geng and genbg are not on the PATH; try the built-in generator"
        )
    return generator != "built-in" and available()


def miscount(family: Family[Any], generated: int) -> str:
    """Say what is wrong if a whole family gave other than its independent count."""
    if family.count in (None, generated):
        return ""
    return (
        f"the {family.generator} generator gave {generated:,} instances of {family.name}, "
        f"but there are {family.count:,}"
    )
