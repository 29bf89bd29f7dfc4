"""The unit of work: some consecutive classes of one shard, and what testing them found."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from math import inf
from time import monotonic
from typing import Any, NamedTuple, TypeAlias

from checkers.conjectures.functions import private
from checkers.conjectures.result import SearchError
from checkers.conjectures.sweep.sources import Generated, classes_from
from checkers.conjectures.trials.scope import Size, weight
from checkers.conjectures.trials.trial import Finding, Trial
from checkers.families.family import GeneratorError

Weight: TypeAlias = tuple[float, ...]

UNBOUNDED: Weight = (inf,)
UNTESTED = Finding(0, complete=True)
# To go on within a shard, a worker generates it again up to there. It then works so many times
# as long as that took, so that little time is lost.
WORK_PER_REPEAT = 30


class Tally(NamedTuple):
    """Classes of one weight with one finding. A class that fails has a tally of its own."""

    weight: Weight
    finding: Finding
    classes: int = 1
    representative: Any = None  # of a class that fails


class Trouble(NamedTuple):
    """Why a class was not decided, or without a weight, why a shard cannot be read on."""

    cause: str | BaseException
    weight: Weight | None = None


@dataclass
class Piece:
    """What is known of a shard from the position ``start`` on."""

    size: Size | None
    shard: int
    start: int
    tallies: list[Tally] = field(default_factory=list)
    is_last: bool = False  # of its shard
    trouble: Trouble | None = None  # with what follows the tallies
    seconds: float = 0.0

    @property
    def end(self) -> int:
        return self.start + sum(tally.classes for tally in self.tallies)

    def failures(self) -> Iterator[tuple[int, int]]:
        """Yield, for each class that fails, the number of its tally and its position."""
        position = self.start
        for number, tally in enumerate(self.tallies):
            if tally.finding.fault:
                yield number, position
            position += tally.classes


@dataclass(frozen=True)
class Stretch:
    """Classes that await their test: the rest of a shard, or else those that are listed."""

    size: Size | None
    shard: int
    start: int
    classes: list[Any] | None = None
    bound: Weight = UNBOUNDED  # only lighter classes could be a smaller counterexample
    seconds: float = inf  # after which a piece is handed in, even if classes remain

    def rest(self, piece: Piece) -> "Stretch | None":
        """Return what a piece has left of the stretch, if anything."""
        if piece.is_last or (piece.trouble and piece.trouble.weight is None):
            return None
        start = piece.end + 1 if piece.trouble else piece.end
        if self.classes is None:
            return replace(self, start=start)
        classes = self.classes[start - self.start :]
        return replace(self, start=start, classes=classes) if classes else None


@dataclass(frozen=True)
class Tester:
    """Turns stretches into pieces, in any process. The ``source`` is None for given instances."""

    source: Generated | None
    trial: Trial
    finds_all: bool
    deadline: float

    def __call__(self, stretch: Stretch) -> Piece:
        """Work on a stretch in a worker. Classes that were sent here are not sent back."""
        if stretch.classes is not None:
            piece = self.survey(stretch, iter(stretch.classes))
            tallies = [tally._replace(representative=None) for tally in piece.tallies]
            return replace(piece, tallies=tallies, is_last=False)
        assert self.source and stretch.size
        classes = classes_from(self.source.family(stretch.size), stretch.shard, stretch.start)
        return self.survey(stretch, classes, WORK_PER_REPEAT)

    def survey(self, stretch: Stretch, classes: Iterator[Any], work_per_wait: int = 0) -> Piece:
        """Test classes until the time of the stretch is up. The others stay in the iterator."""
        piece = Piece(stretch.size, stretch.shard, stretch.start)
        passed: Counter[tuple[Weight, Finding]] = Counter()  # since the last class that failed
        test, bound = self.trial.until(self.deadline), stretch.bound
        began, pause = monotonic(), None
        try:
            for instance in classes:
                if pause is None:
                    seconds = max(stretch.seconds, work_per_wait * (monotonic() - began))
                    pause = min(began + seconds, self.deadline)
                heft = weight(instance) if self.source else ()
                try:
                    finding = test(instance) if heft < bound else UNTESTED
                except SearchError as error:
                    piece.trouble = Trouble(error, heft)
                    break
                except KeyboardInterrupt as interrupt:  # what was found so far can still be kept
                    piece.trouble = Trouble(interrupt)
                    break
                if finding.stop:
                    piece.trouble = Trouble(finding.stop, heft)
                    break
                if not finding.fault:
                    passed[heft, finding] += 1
                else:
                    piece.tallies += [*_tallies(passed), Tally(heft, finding, 1, kept(instance))]
                    passed.clear()
                    if not self.finds_all:
                        bound = heft
                        if not self.source:  # given instances have no order but their own
                            break
                if monotonic() > pause:
                    break
            else:
                piece.is_last = True
        except (GeneratorError, SearchError) as error:
            piece.trouble = Trouble(error)
        piece.tallies += _tallies(passed)
        piece.seconds = monotonic() - began
        return piece


def kept(instance: Any) -> Any:
    """Return an instance that stays as it is, should the user's generator go on changing it."""
    return instance if isinstance(instance, bytes) else private(instance)


def _tallies(passed: Counter[tuple[Weight, Finding]]) -> list[Tally]:
    return [Tally(heft, finding, classes) for (heft, finding), classes in passed.items()]
