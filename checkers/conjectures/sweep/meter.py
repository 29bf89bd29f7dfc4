"""How far a search has come within one size."""

from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any, TypeAlias

from checkers.conjectures.sweep.pieces import Piece
from checkers.engine.amounts import amount
from checkers.engine.progress import Observer
from checkers.families.family import Family

Progress: TypeAlias = Callable[[str, int, int], None]  # the size, its instances done, an estimate

FEWEST_SHARDS = 8  # that must be finished before they speak for the others


class Meter:
    """Tells the observer of each piece as it arrives, and the user's ``progress`` of each class."""

    def __init__(
        self, name: str, family: Family[Any], observer: Observer, progress: Progress | None
    ) -> None:
        self._name, self._family = name, family
        self._observer, self._progress = observer, progress
        self._began = monotonic()
        self._arrived = self._recalled = 0  # classes, in any order
        self._finished = self._in_finished = 0  # shards, and their classes
        self.counted = self._reported = 0  # classes, in the order of generation

    def recall(self, piece: Piece) -> None:
        """Take a piece from an earlier attempt, which says nothing about the speed."""
        self._recalled += piece.end - piece.start
        self._add(piece)

    def arrive(self, piece: Piece) -> None:
        self._add(piece)
        done = self._arrived
        rate = (done - self._recalled) / max(monotonic() - self._began, 1e-6)
        if not rate:
            return
        speed = f"{amount(rate)} a second" if rate >= 10 else f"{rate:.2g} a second"
        total, about = self._family.count, ""
        if total is None and self._finished >= FEWEST_SHARDS:
            total, about = self._in_finished * self._family.shards // self._finished, "about "
        if total and done <= total:
            text = f"{self._name}: {done:,} of {about}{amount(total)}, {speed}"
            self._observer.progress(text, done / total, (total - done) / rate)
        else:
            self._observer.count(f"{self._name}: {done:,} so far, {speed}")

    def _add(self, piece: Piece) -> None:
        self._arrived += piece.end - piece.start
        if piece.is_last:
            self._finished += 1
            self._in_finished += piece.end

    def count(self, classes: int) -> None:
        """Take the classes that the search has counted, and report those that are not yet."""
        self.counted += classes
        while self._progress and self._reported < self.counted:
            self._report()

    def watch(self, classes: Iterator[Any]) -> Iterator[Any]:
        """Report each class just before it is tested, which only this process can."""
        return self._watched(classes) if self._progress else classes

    def _watched(self, classes: Iterator[Any]) -> Iterator[Any]:
        for instance in classes:
            self._report()
            yield instance

    def _report(self) -> None:
        assert self._progress
        self._progress(self._name, self._reported, max(self._family.estimate, self._reported + 1))
        self._reported += 1
