"""The instances that a search ranges over."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checkers.conjectures.result import SearchError, require_integer
from checkers.families.family import Family
from checkers.families.multigraphs import multigraphs
from checkers.families.named import (
    BY_VERTICES,
    FAMILIES,
    MAX_BOUND,
    covering_hypergraphs,
    degrees,
    is_within,
)
from verified_hall.coloring.cluster import Cluster

_NOUNS = {"three-graphs": "connected (3)-graphs", "multigraphs": "loopless multigraphs"}


@dataclass(frozen=True)
class Scope:
    """A family between bounds. The edges and degrees of a cluster include its boundary."""

    family: str
    max_vertices: int
    max_edges: int | None = None
    min_vertices: int = 1
    min_degree: int = 0
    max_rank: int | None = None
    max_degree: int | None = None

    def __post_init__(self) -> None:
        if self.family not in FAMILIES:
            raise SearchError(f"unknown family {self.family!r}; choose from {', '.join(FAMILIES)}")
        for name, bound in list(vars(self).items())[1:]:
            if bound is not None or name not in ("max_edges", "max_rank", "max_degree"):
                require_integer(name, bound, 0, MAX_BOUND)
        if self.family not in BY_VERTICES and self.max_edges is None:
            how = "max_edges, or --max-edges"
            raise SearchError(f"{self.family} need a bound on their edges: {how}")
        if self.family != "hypergraphs" and self.max_rank is not None:
            raise SearchError(f"a bound on the rank is for hypergraphs, not for {self.family}")

    def sizes(self, nauty: bool, step: int = 1) -> Iterator[tuple[str, Family[Any]]]:
        """Yield the named sizes that may hold an instance in scope; step -1 is largest first."""
        for n in range(self.min_vertices, self.max_vertices + 1)[::step]:
            if self.family in BY_VERTICES:
                yield f"n = {n}", BY_VERTICES[self.family](n, nauty)
                continue
            for m in range((self.max_edges or 0) + 1)[::step]:
                if family := self._of_size(n, m, nauty):
                    yield f"n = {n}, m = {m}", family

    def _of_size(self, n: int, m: int, nauty: bool) -> Family[Any] | None:
        """Return None where the degrees cannot add up to the sizes of the edges."""
        rank = n if self.max_rank is None else min(n, self.max_rank)
        least, most = (2 * m, 2 * m) if self.family == "multigraphs" else (m, m * rank)
        if most < n * self.min_degree or (
            self.max_degree is not None and least > n * self.max_degree
        ):
            return None
        if self.family == "multigraphs":
            return multigraphs(n, m, nauty)
        return covering_hypergraphs(n, m, nauty, self.min_degree, self.max_degree, self.max_rank)

    def admits(self, instance: Any) -> bool:
        if self.max_edges is not None and weight(instance)[0] > self.max_edges:
            return False
        return is_within(instance, self.min_degree, self.max_degree, self.max_rank)

    def __str__(self) -> str:
        bounds = [f"{self.min_vertices} ≤ n ≤ {self.max_vertices}"]
        bounds += [] if self.max_edges is None else [f"m ≤ {self.max_edges}"]
        bounds += [f"δ ≥ {self.min_degree}"] if self.min_degree else []
        bounds += [] if self.max_degree is None else [f"Δ ≤ {self.max_degree}"]
        bounds += [] if self.max_rank is None else [f"r ≤ {self.max_rank}"]
        noun = _NOUNS.get(self.family, self.family)
        return f"all {noun} up to isomorphism with {', '.join(bounds)}"


def weight(instance: Any) -> tuple[int, int]:
    """Order the instances that have equally many vertices: by edges, then by incidences."""
    boundary = instance.boundary if isinstance(instance, Cluster) else ()
    return len(instance.edges) + len(boundary), sum(degrees(instance))
