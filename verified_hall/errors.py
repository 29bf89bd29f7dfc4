"""Refusals of inputs that break a theorem's hypothesis."""

from fractions import Fraction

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


def unit_fraction(value: Fraction | float, name: str) -> Fraction:
    """Return ``value`` exactly as written (0.1 is 1/10), refusing it outside (0, 1]."""
    if not 0 < value <= 1:
        raise HypothesisError(f"0 < {name} ≤ 1 is required, but {name} = {value}")
    return Fraction(str(value))
