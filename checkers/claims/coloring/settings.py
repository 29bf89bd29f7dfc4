"""The parameters of algorithm 𝒜 that a run's settings stand for."""

from checkers.claims.kinds.check import Settings
from verified_hall.coloring.clustering import POWER

PRINTED_POWER = 9


def power_of(settings: Settings) -> int:
    """Return the power of G in which the centers are independent.

    >>> [power_of(s) for s in (Settings(), Settings(as_published=True), Settings(power=11))]
    [10, 9, 11]
    """
    return settings.power or (PRINTED_POWER if settings.as_published else POWER)
