"""A list of families that are built when they are first asked for."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar

from checkers.families.family import Family

T = TypeVar("T")


class Lazy(Sequence[Family[T]]):
    """Two bounds can span a million sizes, and a run may be over before it reaches the tenth."""

    def __init__(self, length: int, build: Callable[[int], Family[T]]) -> None:
        self._positions, self._build = range(length), cache(build)

    def __len__(self) -> int:
        return len(self._positions)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self._build(position) for position in self._positions[index]]
        return self._build(self._positions[index])
