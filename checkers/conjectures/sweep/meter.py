"""How far a search has come within one size."""

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

from checkers.conjectures.sweep.pieces import Piece
from checkers.families.family import Family

Progress: TypeAlias = Callable[[str, int, int], None]  # the size, its instances done, an estimate


class Meter:
    """Calls the user's ``progress`` once for each class."""

    def __init__(self, name: str, family: Family[Any], progress: Progress | None) -> None:
        self._name, self._family, self._progress = name, family, progress
        self.done = self._reported = 0

    def watch(self, classes: Iterator[Any]) -> Iterator[Any]:
        """Report each class just before it is tested, which only this process can."""
        return self._watched(classes) if self._progress else classes

    def advance(self, classes: int, piece: Piece) -> None:
        self.done += classes
        while self._progress and self._reported < self.done:
            self._report()

    def _watched(self, classes: Iterator[Any]) -> Iterator[Any]:
        for instance in classes:
            self._report()
            yield instance

    def _report(self) -> None:
        assert self._progress
        self._progress(self._name, self._reported, max(self._family.estimate, self._reported + 1))
        self._reported += 1
