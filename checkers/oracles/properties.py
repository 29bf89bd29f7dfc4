"""Properties that a hypergraph can be asked to have, and their test by the definitions."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from checkers.oracles import validators
from checkers.oracles.brute_force import hall_sets
from verified_hall.hypergraph import Hypergraph, Vertex


@dataclass(frozen=True, kw_only=True)
class Properties:
    """None and False ask for nothing. None of these depends on the labels."""

    min_degree: int | None = None
    max_degree: int | None = None
    min_edge_size: int | None = None
    max_rank: int | None = None
    linear: bool = False  # two edges share one vertex at most
    violator: bool = False
    no_hall_subgraph: bool = False

    def violations(self, graph: Hypergraph, violator: tuple[Vertex, ...]) -> Iterator[str]:
        """Yield what ``graph`` lacks. This uses no formula and no solver."""
        for v, edges in graph.incident.items():
            if not _between(self.min_degree or 0, len(edges), self.max_degree):
                yield f"vertex {v} has degree {len(edges)}"
        for e, ends in graph.members.items():
            if not _between(self.min_edge_size or 1, len(ends), self.max_rank):
                yield f"edge {e} has {len(ends)} vertices"
        if self.linear:
            for e, f in combinations(graph.edges, 2):
                if len(set(graph.members[e]) & set(graph.members[f])) > 1:
                    yield f"edges {e} and {f} share two vertices"
        if self.violator:
            yield from validators.violator(graph, violator)
        if self.no_hall_subgraph:
            found = next(hall_sets(graph, graph.vertices), None)
            if found:
                yield f"{sorted(found)} spans a Hall subgraph"


def _between(least: int, value: int, most: int | None) -> bool:
    return least <= value and (most is None or value <= most)
