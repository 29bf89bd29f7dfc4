"""The exact probabilities behind the lemma on bad vertices, at δ = ⌈320·r·log r⌉."""

from fractions import Fraction
from math import log

from checkers.claims.kinds.check import Json
from checkers.claims.kinds.sweep import require

LEAST_RANK = 5  # from which the bound δ^-20 holds, in the range that is computed


def degree(rank: int) -> int:
    """Return the least δ with 2^δ ≥ r^(320r)."""
    return int(rank ** (320 * rank) - 1).bit_length()


def bad_1(delta: int) -> Fraction:
    """Return the probability of fewer than δ/8 or more than δ/2 active edges."""
    term, ways = 3**delta, 0
    for active in range(delta + 1):  # term = C(δ, active)·3^(δ - active)
        ways += term if 8 * active < delta or 2 * active > delta else 0
        term = term * (delta - active) // (3 * (active + 1))
    return Fraction(ways, 4**delta)


def ln(x: Fraction) -> float:
    return round(log(x.numerator) - log(x.denominator), 1)


def judge_printed(given: Json) -> list[str]:
    """Bad 1 alone must be no likelier than δ^-20."""
    delta = degree(given["r"])
    odds, bound = bad_1(delta), Fraction(1, delta**20)
    reason = f"Pr[Bad 1] = e^{ln(odds)} exceeds δ^-20 = e^{ln(bound)}"
    require(odds <= bound, reason, delta=delta)
    return []


def judge(given: Json) -> list[str]:
    """A vertex is bad only if it or a neighbor is in Bad 1, or if it is the tail of no edge."""
    rank = given["r"]
    delta = degree(rank)
    odds = bad_1(delta)
    # 1/e > 0.3678, so this implies Pr[Bad 1] ≤ exp(-δ/32).
    require(odds**32 <= Fraction(3678, 10000) ** delta, "Pr[Bad 1] exceeds exp(-δ/32)")
    if rank < LEAST_RANK:
        return ["rank too small for δ^-20"]
    vertex = (1 + delta * (rank - 1)) * odds + (1 - Fraction(1, 4 * rank)) ** delta
    require(rank * vertex <= Fraction(1, delta**20), "an edge is bad with more than δ^-20")
    return ["δ^-20 holds"]
