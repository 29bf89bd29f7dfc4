"""Making the ids of a counterexample small."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

SCANNED = 1024  # small numbers that are tried in place of an id, to find a clash of remainders


def ranks(ids: Sequence[int]) -> tuple[int, ...]:
    """Return the numbers from 0 on, in the order of ``ids``."""
    rank = {number: position for position, number in enumerate(sorted(ids))}
    return tuple(rank[number] for number in ids)


def smallest_failing(
    ids: list[int], fails: Callable[[list[int]], bool], attempts: int
) -> list[int]:
    """Lower the ids step by step for as long as they still fail, within so many attempts.

    >>> smallest_failing([1000, 2**70 + 1000], lambda ids: (ids[0] - ids[1]) % 256 == 0, 1000)
    [0, 256]
    """
    while True:
        for candidate in islice(_smaller(ids), attempts):
            attempts -= 1
            if fails(candidate):
                ids = candidate
                break
        else:
            return ids


def _smaller(ids: list[int]) -> Iterator[list[int]]:
    """Yield assignments of distinct ids with a smaller sum, the boldest first."""
    total = sum(ids)
    for changes in _all_changed, _one_changed:
        for candidate in changes(ids):
            if sum(candidate) < total and len(set(candidate)) == len(ids):
                yield candidate


def _all_changed(ids: list[int]) -> Iterator[list[int]]:
    width, least = max(ids, default=0).bit_length(), min(ids, default=0)
    yield [number - least for number in ids]
    for power in reversed(range(width.bit_length())):
        dropped = 2**power  # bits
        unit = 2 ** (width - dropped)
        yield [number >> dropped for number in ids]
        yield [number % unit for number in ids]
        yield [number - least // unit * unit for number in ids]


def _one_changed(ids: list[int]) -> Iterator[list[int]]:
    unused = min(set(range(len(ids) + 1)).difference(ids))
    largest_first = sorted(range(len(ids)), key=lambda position: -ids[position])
    for position in largest_first:
        if number := ids[position]:
            lowest, highest = number & -number, 1 << number.bit_length() - 1  # of its bits
            for other in unused, lowest, highest, number - highest, number // 2:
                yield [*ids[:position], other, *ids[position + 1 :]]
    for position in largest_first:
        for other in range(min(ids[position], SCANNED)):
            yield [*ids[:position], other, *ids[position + 1 :]]
