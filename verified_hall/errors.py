"""Refusals of inputs that break a theorem's hypothesis."""

from verified_hall.hypergraph import Hypergraph


class HypothesisError(ValueError):
    """The input breaks a hypothesis. The message names the offending vertex or edge."""


def require_degree(graph: Hypergraph, least: int, hypothesis: str) -> None:
    """Refuse ``graph`` unless every vertex has at least ``least`` edges."""
    if not graph.vertices or graph.min_degree >= least:
        return
    v = min(graph.vertices, key=lambda v: len(graph.incident[v]))
    message = f"{hypothesis} is required, but vertex {v!r} has degree {len(graph.incident[v])}"
    if graph.edges:
        e = max(graph.edges, key=lambda e: len(graph.members[e]))
        message += f" and edge {e!r} has rank {len(graph.members[e])}"
    raise HypothesisError(message)
