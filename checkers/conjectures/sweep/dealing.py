"""The pieces of one size in their order: from the journal, this process or a pool."""

from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field, replace
from math import inf
from time import monotonic
from typing import TYPE_CHECKING, Any, TypeAlias

from checkers.conjectures.result import SearchError
from checkers.conjectures.sweep.findings import Findings
from checkers.conjectures.sweep.meter import Meter
from checkers.conjectures.sweep.pieces import Piece, Stretch, Tester, Trouble, kept
from checkers.conjectures.sweep.sources import classes_from
from checkers.conjectures.trials.scope import Size
from checkers.conjectures.trials.trial import LATE
from checkers.engine.errors import PoolLost, TaskLost
from checkers.engine.pools import Pool, result_of
from checkers.families.family import Family, GeneratorError
from checkers.families.tree import MAX_SHARDS

if TYPE_CHECKING:
    from checkers.conjectures.sweep.journal import Journal

Pieces: TypeAlias = Generator[Piece, None, None]

SHARDS_PER_SLOT = 2  # with fewer, some workers would idle, so batches of classes are dealt out
LOOKAHEAD = 64  # stretches that may finish while an earlier one is still under way
MAX_BATCH = 50_000  # classes
SHARD_SECONDS = 1.0  # at least, before a worker interrupts a shard that it generates
SHORTEST, LONGEST = 0.03, 5.0  # seconds of work in a piece


@dataclass
class Dealer:
    """Tests all classes in this process."""

    tester: Tester
    findings: Findings
    journal: "Journal | None" = None
    began: float = field(default_factory=lambda: monotonic())

    def pieces(self, size: Size | None, family: Family[Any], meter: Meter) -> Pieces:
        for shard in range(family.shards):
            recalled, stretch = self._recall(size, family, shard, meter)
            yield from recalled
            if stretch is None:
                continue
            classes = meter.watch(classes_from(family, shard, stretch.start))
            while stretch:
                if self._is_late():
                    yield _failed(stretch, LATE)
                    return
                piece = self.tester.survey(self._current(stretch), classes)
                self._record(piece, meter)
                yield piece
                stretch = stretch.rest(piece)

    def _recall(
        self, size: Size | None, family: Family[Any], shard: int, meter: Meter
    ) -> tuple[list[Piece], Stretch | None]:
        """Return what earlier attempts have done of a shard, and what they have left."""
        pieces = self.journal.pieces(size, family, shard) if self.journal else []
        for piece in pieces:
            meter.recall(piece)
        whole = Stretch(size, shard, 0)
        return pieces, whole.rest(pieces[-1]) if pieces else whole

    def _record(self, piece: Piece, meter: Meter) -> None:
        if self.journal:
            self.journal.record(piece)
        meter.arrive(piece)

    def _is_late(self) -> bool:
        return monotonic() > self.tester.deadline

    def _seconds(self) -> float:
        """Pieces grow with the age of the search, so a kill costs little of what was done."""
        return min(LONGEST, max(SHORTEST, (monotonic() - self.began) / 20))

    def _current(self, stretch: Stretch) -> Stretch:
        return replace(stretch, bound=self.findings.bound, seconds=self._seconds())


@dataclass
class _Lane:
    """A stretch from when it is dealt out until its pieces have been passed on."""

    rest: Stretch | None
    pieces: deque[Piece] = field(default_factory=deque)
    losses: int = 0  # in a row


@dataclass(kw_only=True)
class PoolDealer(Dealer):
    """Keeps a pool busy. A piece is recorded when it arrives, and yielded when its turn comes."""

    pool: Pool
    grace: float = inf  # seconds for which the workers are awaited after the deadline
    retries: int = 0  # of a stretch whose worker has died
    _batch: int = 1  # classes; it follows the speed of the workers
    _running: dict[Future[Any], _Lane] = field(default_factory=dict)

    def pieces(self, size: Size | None, family: Family[Any], meter: Meter) -> Pieces:
        lanes: deque[_Lane] = deque()
        try:
            upcoming = self._lanes(size, family, meter)
            while True:
                self._fill(lanes, upcoming)
                if not lanes:
                    return
                if not lanes[0].pieces:
                    self._collect(meter)
                while lanes and (lanes[0].pieces or not lanes[0].rest):
                    if lanes[0].pieces:
                        yield lanes[0].pieces.popleft()
                    else:
                        lanes.popleft()
        except PoolLost as error:
            yield _failed(Stretch(size, 0, 0), str(error))

    def _fill(self, lanes: deque[_Lane], upcoming: Iterator[_Lane]) -> None:
        capacity = self.pool.capacity()
        while len(self._running) < capacity and len(lanes) < 2 * capacity + LOOKAHEAD:
            if (lane := next(upcoming, None)) is None:
                return
            lanes.append(lane)
            self._submit(lane)
            if self._is_late():
                return

    def _submit(self, lane: _Lane) -> None:
        if lane.rest and self._is_late():
            lane.pieces.append(_failed(lane.rest, LATE))
            lane.rest = None
        elif lane.rest:
            stretch = self._current(lane.rest)
            seconds = max(SHARD_SECONDS, stretch.seconds) if stretch.classes is None else LONGEST
            self._running[self.pool.submit(replace(stretch, seconds=seconds))] = lane

    def _collect(self, meter: Meter) -> None:
        """Wait a moment for pieces. Once the time is up, wait for all, so that none is lost."""
        while self._running:
            for future in wait(self._running, 0.2, FIRST_COMPLETED).done:
                self._receive(future, meter)
            if not self._is_late():
                return
            if monotonic() > self.tester.deadline + self.grace:
                while self._running:
                    self._submit(self._running.popitem()[1])  # which marks it as late

    def _receive(self, future: Future[Any], meter: Meter) -> None:
        lane = self._running.pop(future)
        assert lane.rest
        try:
            piece, lane.losses = result_of(future), 0
        except TaskLost as error:
            lane.losses += 1
            if lane.losses <= self.retries:
                return self._submit(lane)
            piece = _failed(lane.rest, str(error))
        if batch := lane.rest.classes:
            for number, position in piece.failures():
                failed = batch[position - piece.start]
                piece.tallies[number] = piece.tallies[number]._replace(representative=failed)
            done = max(1, piece.end - piece.start)
            fitting = int(done * self._seconds() / max(piece.seconds, 1e-6))
            self._batch = max(1, min(fitting, max(2 * done, self._batch), MAX_BATCH))
        self._record(piece, meter)
        lane.pieces.append(piece)
        lane.rest = lane.rest.rest(piece)
        self._submit(lane)

    def _lanes(self, size: Size | None, family: Family[Any], meter: Meter) -> Iterator[_Lane]:
        enough = min(MAX_SHARDS, SHARDS_PER_SLOT * self.pool.capacity())
        self._batch = 1  # a larger size may be much slower
        for shard in range(family.shards):
            recalled, stretch = self._recall(size, family, shard, meter)
            if recalled:
                yield _Lane(None, deque(recalled))
            if stretch and size and family.shards >= enough:
                yield _Lane(stretch)
            elif stretch:
                yield from self._batches(stretch, family, meter)

    def _batches(self, stretch: Stretch, family: Family[Any], meter: Meter) -> Iterator[_Lane]:
        """Generate or read the rest of a shard here, and cut it into batches."""
        start, batch, trouble = stretch.start, [], None
        pause = monotonic() + self._seconds()  # a slow pipe must not hold back what it gave
        try:
            for instance in classes_from(family, stretch.shard, start):
                batch.append(kept(instance))
                if len(batch) >= self._batch or monotonic() > pause:
                    yield _Lane(replace(stretch, start=start, classes=batch))
                    start, batch = start + len(batch), []
                    pause = monotonic() + self._seconds()
        except (GeneratorError, SearchError) as error:
            trouble = Trouble(error)
        if batch:
            yield _Lane(replace(stretch, start=start, classes=batch))
        end = Piece(stretch.size, stretch.shard, start + len(batch), [], not trouble, trouble)
        self._record(end, meter)
        yield _Lane(None, deque([end]))


def _failed(stretch: Stretch, cause: str) -> Piece:
    return Piece(stretch.size, stretch.shard, stretch.start, trouble=Trouble(cause))
