"""Assignments of ids on which distributed algorithms go wrong.

A pattern is a function of (count, most, random). It returns ``count`` distinct numbers from 0 to
``most``, or None if so few numbers leave no room for it.
"""

from collections.abc import Callable
from functools import partial
from random import Random
from typing import TypeAlias

Pattern: TypeAlias = Callable[[int, int, Random], list[int] | None]

# Nothing lies between 16 and 64 bits on purpose. A table with an entry for each possible id is
# then either small or refused at once, and never fills the memory.
WIDTHS = (16, 64, 200)
LARGEST: int = 2 ** max(WIDTHS) - 1


def _consecutive(count: int, most: int, random: Random) -> list[int]:
    return list(range(count))


def _from_one(count: int, most: int, random: Random) -> list[int] | None:
    return list(range(1, count + 1)) if count <= most else None


def _below(bound: int, count: int, random: Random) -> list[int]:
    if bound <= 4 * count:
        return random.sample(range(bound), count)
    found: set[int] = set()
    while len(found) < count:
        found.add(random.randrange(bound))
    return list(found)


def _with_gaps(count: int, most: int, random: Random) -> list[int]:
    bound = random.choice([2 * count, 3 * count + 10, 10 * count + 100])
    return _below(min(bound, most + 1), count, random)


def _bound(width: int, count: int, most: int) -> int:
    return min(max(2**width, 4 * count), most + 1)


def _anywhere(width: int, count: int, most: int, random: Random) -> list[int]:
    return _below(_bound(width, count, most), count, random)


def _differing_in_low_bits(width: int, count: int, most: int, random: Random) -> list[int]:
    """The largest numbers of that width, which floating point cannot tell apart."""
    bound = _bound(width, count, most)
    return list(range(bound - count, bound))


def _differing_in_high_bits(width: int, count: int, most: int, random: Random) -> list[int] | None:
    """They agree in their low bits, which are all zero or else random."""
    shift = (_bound(width, count, most) // count).bit_length() - 1
    low = random.choice([0, random.getrandbits(shift)])
    return [(high << shift) + low for high in range(count)] if shift else None


def _one_bit_apart(width: int, count: int, most: int, random: Random) -> list[int] | None:
    """Each differs from a common number in one bit, so the first difference lies anywhere."""
    bits = _bound(width, count, most).bit_length() - 1
    if bits < count:
        return None
    common = random.choice([0, random.getrandbits(bits)])
    return [common ^ (1 << position) for position in random.sample(range(bits), count)]


PATTERNS: tuple[Pattern, ...] = (
    _from_one,
    _with_gaps,
    partial(_anywhere, 64),
    partial(_differing_in_high_bits, 200),
    partial(_differing_in_low_bits, 64),
    partial(_one_bit_apart, 200),
    partial(_anywhere, 16),
    partial(_differing_in_high_bits, 16),
    partial(_differing_in_low_bits, 200),
    _with_gaps,
    partial(_anywhere, 200),
    partial(_differing_in_high_bits, 64),
    _consecutive,
    partial(_one_bit_apart, 16),
)
_FIRST = ("sorted", "reversed", "shuffled")
ROUND = len(_FIRST) + len(PATTERNS)  # so many assignments show every pattern


def hard_ids(number: int, count: int, most: int, random: Random) -> list[int]:
    """Return the assignment with this ``number``: ``count`` distinct ids from 0 to ``most``.

    The first three are 0 to count - 1 in sorted, reversed and shuffled order. The others take the
    patterns in turn, each in one of these orders.

    >>> [hard_ids(number, 3, LARGEST, Random(1)) for number in (0, 1)]
    [[0, 1, 2], [2, 1, 0]]
    """
    if not count:
        return []
    if number < len(_FIRST):
        ids, order = list(range(count)), _FIRST[number]
    else:
        pattern = PATTERNS[(number - len(_FIRST)) % len(PATTERNS)]
        ids = pattern(count, most, random) or _below(min(most, LARGEST) + 1, count, random)
        order = random.choice([*_FIRST, "shuffled"])
    ids.sort(reverse=order == "reversed")
    if order == "shuffled":
        random.shuffle(ids)
    return ids
