"""One of several parts of a search, like nauty's res/mod."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from checkers.conjectures.result import SearchError, require_integer
from checkers.families.family import Family

MAX_PARTS = 10**9
SLICES_PER_PART = 4  # shards differ in size; several of them even the parts out


class Part(NamedTuple):
    number: int  # from 0
    parts: int

    def __str__(self) -> str:
        return f"{self.number}/{self.parts}"

    def of(self, family: Family[Any]) -> Family[Any]:
        """Return this part of a family. The parts together hold each instance once.

        Whole shards are dealt out to the parts, so that none generates what another tests.
        If there are too few shards for that, each is first cut into interleaved slices.

        >>> from checkers.families.family import listed
        >>> [list(Part(number, 3).of(listed("digits", range(7)))) for number in range(3)]
        [[0, 3, 6], [1, 4], [2, 5]]
        """
        if self.parts == 1:
            return family
        cuts = min(self.parts, -(-SLICES_PER_PART * self.parts // family.shards))
        slices = range(self.number, family.shards * cuts, self.parts)

        def shard(index: int) -> Iterator[Any]:
            whole, first = divmod(slices[index], cuts)
            return islice(family.shard(whole), first, None, cuts)

        estimate = -(-family.estimate // self.parts)
        return replace(family, count=None, estimate=estimate, shards=len(slices), shard=shard)


WHOLE = Part(0, 1)


def as_part(part: object) -> Part:
    """Read a pair (I, K) or the text "I/K"."""
    if part is None:
        return WHOLE
    if isinstance(part, str) and (match := re.fullmatch(r"([0-9]{1,18})/([0-9]{1,18})", part)):
        part = int(match[1]), int(match[2])
    if not isinstance(part, tuple | list) or len(part) != 2:
        raise SearchError(f"part must be I/K, such as 0/4 for the first of four, not {part!r:.80}")
    parts = require_integer("the number of parts", part[1], 1, MAX_PARTS)
    return Part(require_integer(f"the number of a part of {parts}", part[0], 0, parts - 1), parts)
