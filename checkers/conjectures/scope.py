"""The instances that a search ranges over."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checkers.conjectures.result import SearchError
from checkers.families.family import Family
from checkers.families.hypergraphs import hypergraphs
from checkers.families.matrices import MAX_WIDTH
from checkers.families.named import BY_VERTICES, FAMILIES
from verified_hall.coloring.cluster import Cluster
from verified_hall.hypergraph import Hypergraph

MAX_BOUND = 500  # far beyond what any search can exhaust

_NOUNS = {"three-graphs": "connected (3)-graphs"}


@dataclass(frozen=True)
class Scope:
    """A family between bounds. The edges and degrees of a cluster include its boundary."""

    family: str
    max_vertices: int
    max_edges: int | None = None
    min_vertices: int = 1
    min_degree: int = 0
    max_rank: int | None = None

    def __post_init__(self) -> None:
        if self.family not in FAMILIES:
            raise SearchError(f"unknown family {self.family!r}; choose from {', '.join(FAMILIES)}")
        for name, bound in list(vars(self).items())[1:]:
            if bound is None and name in ("max_edges", "max_rank"):
                continue
            if not isinstance(bound, int) or not 0 <= bound <= MAX_BOUND:
                raise SearchError(f"{name} must be an integer from 0 to {MAX_BOUND}, not {bound!r}")
        if self.family == "hypergraphs" and self.max_edges is None:
            raise SearchError("hypergraphs need a bound on their edges: max_edges, or --max-edges")
        if self.family != "hypergraphs" and self.max_rank is not None:
            raise SearchError(f"a bound on the rank is for hypergraphs, not for {self.family}")

    def sizes(self, nauty: bool, step: int = 1) -> Iterator[tuple[str, Family[Any]]]:
        """Yield the named sizes that may hold an instance in scope; step -1 is largest first."""
        for n in range(self.min_vertices, self.max_vertices + 1)[::step]:
            if self.family != "hypergraphs":
                yield f"n = {n}", BY_VERTICES[self.family](n, nauty)
                continue
            rank = n if self.max_rank is None else min(n, self.max_rank)
            for m in range((self.max_edges or 0) + 1)[::step]:
                if m * rank >= n * self.min_degree:
                    pruned = rank if n <= max(m, MAX_WIDTH) else None
                    yield f"n = {n}, m = {m}", hypergraphs(n, m, nauty, pruned)

    def admits(self, instance: Any) -> bool:
        if self.max_edges is not None and weight(instance)[0] > self.max_edges:
            return False
        if self.max_rank is not None and instance.rank > self.max_rank:
            return False
        return not self.min_degree or min(_degrees(instance), default=0) >= self.min_degree

    def __str__(self) -> str:
        bounds = [f"{self.min_vertices} ≤ n ≤ {self.max_vertices}"]
        bounds += [] if self.max_edges is None else [f"m ≤ {self.max_edges}"]
        bounds += [f"δ ≥ {self.min_degree}"] if self.min_degree else []
        bounds += [] if self.max_rank is None else [f"r ≤ {self.max_rank}"]
        noun = _NOUNS.get(self.family, self.family)
        return f"all {noun} up to isomorphism with {', '.join(bounds)}"


def weight(instance: Any) -> tuple[int, int]:
    """Order the instances that have equally many vertices: by edges, then by incidences."""
    boundary = instance.boundary if isinstance(instance, Cluster) else ()
    return len(instance.edges) + len(boundary), sum(_degrees(instance))


def _degrees(instance: Any) -> Iterator[int]:
    if isinstance(instance, Hypergraph):
        return map(len, instance.incident.values())
    return map(len, (instance.at if isinstance(instance, Cluster) else instance.adj).values())
