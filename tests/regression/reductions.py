"""The rounds of Linial's and of Cole and Vishkin's color reduction, from their definitions."""

from functools import cache
from itertools import count


@cache
def linial_fields(id_bound: int, degree: int) -> list[int]:
    """Return the prime q of each round of Linial's reduction.

    A round turns colors that are polynomials of degree d over GF(q), q > d·degree, into q² colors.
    The first always runs, and the others while they help.
    """

    def field(colors: int) -> int:
        primes = (q for q in count(2) if all(q % p for p in range(2, q)))
        degrees = range(colors.bit_length())
        return next(q for q in primes for d in degrees if q > d * degree and q ** (d + 1) >= colors)

    fields = [field(id_bound)]
    while field(fields[-1] ** 2) < fields[-1]:
        fields.append(field(fields[-1] ** 2))
    return fields


def cole_vishkin_rounds(colors: int) -> int:
    """A round takes k-bit colors to 2k colors. From six on, each color above three takes two."""
    if colors <= 6:
        return 2 * max(0, colors - 3)
    return 1 + cole_vishkin_rounds(2 * next(k for k in count() if 2**k >= colors))
