"""Claims, their checks, and the outcome of running one."""

import json
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from math import fsum
from numbers import Integral
from typing import Any, ClassVar, Literal, TypeAlias, TypeVar

T = TypeVar("T")
Json: TypeAlias = dict[str, Any]
Verdict: TypeAlias = Literal["holds", "refuted", "inconclusive"]
Method: TypeAlias = Literal["enumeration", "sat", "smt", "fixpoint", "sampling"]
Role: TypeAlias = Literal["evidence", "guard", "regression"]
# What a claim's Coq theorem proves: its statement; the algorithm that it runs; its bound, by
# another algorithm or argument; or only a part of it.
Proved: TypeAlias = Literal["statement", "algorithm", "bound", "in part"]
PROFILES = ("quick", "standard", "deep")
HORIZON = 10_000  # unfinished shards that are ever listed
UNSATISFIABLE = "formulas refuted"  # the case that a proved formula counts as, in stored runs too
COUNTLESS = 10**32  # instances, at which an estimate may stop counting


@dataclass(frozen=True)
class Settings:
    """Everything that decides which checks a claim consists of."""

    profile: str = "quick"
    max_vertices: int | None = None
    max_edges: int | None = None
    as_published: bool = False
    power: int | None = None  # of G, in algorithm 𝒜; None is 10, or 9 as published
    threshold: int = 9  # boundary edges that make a cluster expanding
    nauty: bool = False  # take instances from nauty's generators

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, Integral) and not isinstance(value, int):  # one of numpy's
                object.__setattr__(self, name, int(value))

    def by_profile(self, quick: T, standard: T, deep: T) -> T:
        return (quick, standard, deep)[PROFILES.index(self.profile)]

    def vertices(self, quick: int, standard: int, deep: int) -> int:
        """Return the vertex bound of a sweep."""
        default = self.by_profile(quick, standard, deep)
        return default if self.max_vertices is None else self.max_vertices

    def few_vertices(self, quick: int, standard: int, deep: int) -> int:
        """Return the vertex bound of a costlier sweep, which an override can only lower."""
        return min(self.vertices(quick, standard, deep), self.by_profile(quick, standard, deep))

    def edges(self, quick: int, standard: int, deep: int) -> int:
        """Return the edge bound of a sweep."""
        default = self.by_profile(quick, standard, deep)
        return default if self.max_edges is None else self.max_edges


@dataclass(frozen=True)
class Shard:
    """One unit of work, with estimates of its size and of its time on one core."""

    name: str  # unique within the claim, and safe in a file name
    instances: int
    seconds: float


@dataclass
class Outcome:
    """The result of a shard, or of a whole check. Every field is plain JSON."""

    verdict: Verdict
    instances: int | None = None
    cases: dict[str, int] = field(default_factory=dict)  # how often each proof case was reached
    counterexample: Json | None = None
    reason: str = ""  # why it is refuted or inconclusive
    findings: Json = field(default_factory=dict)  # results beyond the verdict
    seconds: float = 0.0
    files: dict[str, str] = field(default_factory=dict)  # evidence: file name -> text


@dataclass(kw_only=True)
class Check(ABC):
    """One way of testing a claim, on a stated scope. Building one is cheap and deterministic.

    A name and a ``revision`` stand for one scope, one list of shards and one set of formulas for
    good. The ``scope`` spells out every setting that the check applies. Only ``evidence`` can
    refute the claim. A ``guard`` tests what the evidence trusts, and a ``regression`` check, which
    runs only on request, compares our code with how it has behaved so far.
    """

    certified: ClassVar[bool] = False  # ``audit`` establishes the result without a solver

    name: str
    method: Method
    scope: str
    role: Role = "evidence"
    discredits: bool = True  # an error that this guard finds puts refutations in doubt too
    revision: int = 1
    all_sizes: bool = False  # the scope has no bound on size
    step: bool = False  # but it is one step of a proof, and not the statement
    cases: Sequence[str] = ()  # the proof cases to count, also when never reached
    erratum: int | None = None  # the section of proofs_notes/errata.md that it bears on
    seed: int | None = None

    @property
    def generator(self) -> str | None:
        """Who generates the instances, where they are generated."""
        return None

    @abstractmethod
    def shards(self) -> Iterator[Shard]:
        """Yield the units of work, smallest instances first. There may be very many."""

    def shard_names(self, finished: int) -> list[str]:
        """Name all shards, or so many more than are finished that some must be unfinished."""
        return [shard.name for shard in islice(self.shards(), finished + HORIZON)]

    def size(self) -> tuple[int, float]:
        """Estimate the instances and core-seconds of the whole check, at once."""
        shards = list(self.shards())
        return sum(s.instances for s in shards), sum(s.seconds for s in shards)

    @abstractmethod
    def run(self, shard: str, certify: bool) -> Outcome:
        """Run one shard. With ``certify`` a shard that holds returns its ``evidence`` files."""

    def evidence(self, shard: str) -> Sequence[str]:
        """Name the files that a shard leaves when it holds."""
        return ()

    def audit(self, shard: str, read: Callable[[str], str]) -> Iterator[tuple[str, str]]:
        """Yield (file name, fault) for what is wrong with the evidence of a shard that holds."""
        return iter(())

    def replay(self, shard: str, counterexample: Json) -> bool:
        """Confirm a stored counterexample of a shard; by default, by finding it again."""
        return as_json(self.run(shard, certify=False).counterexample) == as_json(counterexample)

    def relevant(self, outcome: Outcome) -> int | None:
        """Count the instances of an outcome that meet the hypothesis."""
        return outcome.instances

    def gap(self, outcomes: Mapping[str, Outcome]) -> str:
        """Say why shards that all hold still do not establish the check, if so."""
        return ""

    def conclude(self, outcomes: Mapping[str, Outcome]) -> Outcome:
        """Combine the outcomes of the finished shards, by name. Missing ones are unfinished."""
        names = self.shard_names(len(outcomes))
        done = [outcomes[name] for name in names if name in outcomes]
        cases = Counter(dict.fromkeys(self.cases, 0))
        # Stored totals are compared exactly, and sum() rounds differently from Python 3.12 on.
        total = Outcome("holds", seconds=fsum(outcome.seconds for outcome in done))
        for outcome in done:
            cases.update(outcome.cases)
            total.findings |= outcome.findings
            if outcome.instances is not None:
                total.instances = (total.instances or 0) + outcome.instances
        total.cases = dict(cases)
        if refuted := next((o for o in done if o.verdict == "refuted"), None):
            total.verdict, total.reason = "refuted", refuted.reason
            total.counterexample = refuted.counterexample
            return total
        if undecided := next((o for o in done if o.verdict != "holds"), None):
            total.reason = undecided.reason or "a shard is undecided"
        elif len(done) < len(names):
            all_listed = len(names) < len(outcomes) + HORIZON
            left = f"{len(names) - len(done)} of {len(names)}"
            if not all_listed:
                left = f"{HORIZON:,} or more"
            total.reason = f"{left} shards are unfinished"
        else:
            total.reason = self.gap(outcomes) if names else "the scope is empty"
        if total.reason:
            total.verdict = "inconclusive"
        return total


def as_json(value: object) -> str:
    """Write a value as it is stored: tuples become lists, and numpy's integers plain ones."""

    def plain(number: object) -> int:
        if not isinstance(number, Integral):
            raise TypeError(f"Object of type {type(number).__name__} is not JSON serializable")
        return int(number)

    return json.dumps(value, default=plain)


@dataclass(frozen=True)
class Claim:
    """One statement. It holds when all of its evidence and its guards do."""

    id: str
    result: str  # the name of the result in the paper
    statement: str
    checks: Callable[[Settings], Sequence[Check]]
    superseded: Callable[[Settings], Sequence[Check]] = lambda settings: ()  # for stored runs
    strongest: str = ""  # the check to cite in a summary; by default the widest in scope
    coq: str = ""  # its theorem for all sizes, in proofs/Statements.v
    coq_proves: Proved = "statement"
    coq_remark: str = ""  # how that theorem differs from the claim, in a sentence or two
    regression: Callable[[Settings], Sequence[Check]] = lambda settings: ()  # built on request
