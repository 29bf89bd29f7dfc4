"""HSO as a problem for round elimination, on the incidence graph of a regular hypergraph.

The edges of the hypergraph are the active nodes. Each labels the incidence of its tail as
outgoing, and those of its other members as incoming.
"""

from collections.abc import Iterable

from checkers.oracles.round_elimination import Configuration, Problem

INCOMING, OUTGOING = "in", "out"


def with_outgoing(degree: int, numbers: Iterable[int]) -> frozenset[Configuration]:
    """Return the configurations that have one of these numbers of outgoing incidences."""
    return frozenset((INCOMING,) * (degree - k) + (OUTGOING,) * k for k in numbers)


def hso_problem(delta: int, rank: int) -> Problem:
    """Every edge has exactly one tail, and every vertex is the tail of at least one edge."""
    return Problem(
        active_degree=rank,
        active=with_outgoing(rank, [1]),
        passive_degree=delta,
        passive=with_outgoing(delta, range(1, delta + 1)),
    )
