"""The pieces of one size in their order: from the journal, this process or a pool."""

from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field, replace
from time import monotonic
from typing import Any, TypeAlias

from checkers.conjectures.result import SearchError
from checkers.conjectures.scope import Size
from checkers.conjectures.sweep.journal import Journal
from checkers.conjectures.sweep.pieces import Piece, Stretch, Tester, Trouble, Weight, kept
from checkers.conjectures.sweep.sources import classes_from
from checkers.conjectures.trial import LATE
from checkers.engine.errors import PoolLost, TaskLost
from checkers.engine.pools import Pool, result_of
from checkers.families.family import Family, GeneratorError

Pieces: TypeAlias = Generator[Piece, None, None]
Watch: TypeAlias = Callable[[Iterator[Any]], Iterator[Any]]

SHARDS_PER_SLOT = 2  # with fewer, some workers would idle, so batches of classes are dealt out
LOOKAHEAD = 64  # stretches that may finish while an earlier one is still under way
MAX_BATCH = 50_000  # classes
SHARD_SECONDS = 1.0  # at least, before a worker interrupts a shard that it generates
SHORTEST, LONGEST = 0.03, 5.0  # seconds of work in a piece


@dataclass
class Dealer:
    """Tests all classes in this process. ``bound`` tells the weight that is still of interest."""

    tester: Tester
    journal: Journal
    bound: Callable[[], Weight]
    began: float = field(default_factory=monotonic)

    def pieces(self, size: Size | None, family: Family[Any], watch: Watch) -> Pieces:
        """Yield the pieces of a size. ``watch`` wraps the classes that are tested here."""
        for shard in range(family.shards):
            start: int | None = 0
            for piece in self.journal.pieces(size, shard):
                start = None if piece.is_last else piece.end
                yield piece
            if start is None:
                continue
            classes = watch(classes_from(family, shard, start))
            stretch: Stretch | None = Stretch(size, shard, start)
            while stretch:
                if self._is_late():
                    yield _failed(stretch, LATE)
                    return
                piece = self.tester.survey(self._current(stretch), classes)
                self.journal.record(piece)
                yield piece
                stretch = stretch.rest(piece)

    def _is_late(self) -> bool:
        return monotonic() > self.tester.deadline

    def _seconds(self) -> float:
        """Pieces grow with the age of the search, so a kill costs little of what was done."""
        return min(LONGEST, max(SHORTEST, (monotonic() - self.began) / 20))

    def _current(self, stretch: Stretch) -> Stretch:
        return replace(stretch, bound=self.bound(), seconds=self._seconds())


@dataclass
class _Lane:
    """A stretch from when it is dealt out until its pieces have been passed on."""

    rest: Stretch | None
    pieces: deque[Piece] = field(default_factory=deque)


@dataclass(kw_only=True)
class PoolDealer(Dealer):
    """Keeps a pool busy. A piece is recorded when it arrives, and yielded when its turn comes."""

    pool: Pool
    grace: float  # seconds for which the workers are awaited after the deadline
    batch: int = 1  # classes; it follows the speed of the workers

    def pieces(self, size: Size | None, family: Family[Any], watch: Watch) -> Pieces:
        running: dict[Future[Piece], _Lane] = {}
        lanes: deque[_Lane] = deque()
        try:
            upcoming = self._lanes(size, family)
            while True:
                capacity = self.pool.capacity()
                while len(running) < capacity and len(lanes) < 2 * capacity + LOOKAHEAD:
                    if (lane := next(upcoming, None)) is None:
                        break
                    lanes.append(lane)
                    self._submit(lane, running)
                if not lanes:
                    return
                if not lanes[0].pieces:
                    self._collect(running)
                while lanes and (lanes[0].pieces or not lanes[0].rest):
                    yield from _drained(lanes[0].pieces)
                    if not lanes[0].rest:
                        lanes.popleft()
        except PoolLost as error:
            yield _failed(Stretch(size, 0, 0), str(error))

    def _submit(self, lane: _Lane, running: dict[Future[Piece], _Lane]) -> None:
        if lane.rest and self._is_late():
            lane.pieces.append(_failed(lane.rest, LATE))
            lane.rest = None
        elif lane.rest:
            stretch = self._current(lane.rest)
            seconds = max(SHARD_SECONDS, stretch.seconds) if stretch.classes is None else LONGEST
            running[self.pool.submit(replace(stretch, seconds=seconds))] = lane

    def _collect(self, running: dict[Future[Piece], _Lane]) -> None:
        """Wait a moment for pieces. Once the time is up, wait for all, so that none is lost."""
        for future in wait(running, 0.5, FIRST_COMPLETED).done:
            self._receive(future, running)
        while running and self._is_late():
            for future in wait(running, 0.1, FIRST_COMPLETED).done:
                self._receive(future, running)
            if monotonic() > self.tester.deadline + self.grace:
                for lane in running.values():
                    self._submit(lane, running)  # which marks it as late
                running.clear()

    def _receive(self, future: Future[Piece], running: dict[Future[Piece], _Lane]) -> None:
        lane = running.pop(future)
        assert lane.rest
        try:
            piece = result_of(future)
        except TaskLost as error:
            piece = _failed(lane.rest, str(error))
        self.journal.record(piece)
        if lane.rest.classes:
            done = max(1, piece.end - piece.start)
            fitting = int(done * self._seconds() / max(piece.seconds, 1e-6))
            self.batch = max(1, min(fitting, 2 * done, MAX_BATCH))
        lane.pieces.append(piece)
        lane.rest = lane.rest.rest(piece)
        self._submit(lane, running)

    def _lanes(self, size: Size | None, family: Family[Any]) -> Iterator[_Lane]:
        is_large = size and family.shards >= SHARDS_PER_SLOT * self.pool.capacity()
        for shard in range(family.shards):
            start: int | None = 0
            if recorded := deque(self.journal.pieces(size, shard)):
                start = None if recorded[-1].is_last else recorded[-1].end
                yield _Lane(None, recorded)
            if start is None:
                continue
            if is_large:
                yield _Lane(Stretch(size, shard, start))
            else:
                yield from self._batches(Stretch(size, shard, start), family)

    def _batches(self, stretch: Stretch, family: Family[Any]) -> Iterator[_Lane]:
        """Generate or read the rest of a shard here, and cut it into batches."""
        start, batch, trouble = stretch.start, [], None
        pause = monotonic() + self._seconds()  # a slow pipe must not hold back what it gave
        try:
            for instance in classes_from(family, stretch.shard, start):
                batch.append(kept(instance))
                if len(batch) >= self.batch or monotonic() > pause:
                    yield _Lane(replace(stretch, start=start, classes=batch))
                    start, batch = start + len(batch), []
                    pause = monotonic() + self._seconds()
        except (GeneratorError, SearchError) as error:
            trouble = Trouble(error)
        if batch:
            yield _Lane(replace(stretch, start=start, classes=batch))
        end = Piece(stretch.size, stretch.shard, start + len(batch), [], not trouble, trouble)
        self.journal.record(end)
        yield _Lane(None, deque([end]))


def _failed(stretch: Stretch, cause: str) -> Piece:
    return Piece(stretch.size, stretch.shard, stretch.start, trouble=Trouble(cause))


def _drained(pieces: deque[Piece]) -> Iterator[Piece]:
    while pieces:
        yield pieces.popleft()
