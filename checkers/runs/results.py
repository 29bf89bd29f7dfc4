"""Verdicts of checks, claims and runs, and their JSON."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Self

from checkers import claims as ours
from checkers.engine.errors import describe
from checkers.engine.notebook import Shown
from checkers.framework.check import Claim, Json, Method, Outcome, Role, Settings, Verdict
from checkers.framework.errata import repairing
from checkers.runs.planning.catalog import our_claim
from checkers.runs.planning.plan import Part, Plan
from checkers.runs.planning.steps import Step
from checkers.runs.planning.tasks import failure

SCHEMA = 1
BLAME = {"guard": "our checker is at fault", "regression": "our code behaves otherwise than before"}


@dataclass
class Tally:
    """What is known of one check so far."""

    finished: dict[str, Outcome] = field(default_factory=dict)  # by shard; each holds or is refuted
    trouble: str = ""  # why a shard was left unfinished


@dataclass(frozen=True)
class CheckResult(Shown):
    """The verdict of one check, with what it rests on."""

    name: str
    verdict: Verdict
    method: Method
    scope: str
    instances: int | None
    seconds: float  # summed over the shards
    reason: str
    shards: int  # finished
    cases: dict[str, int]
    findings: Json
    generator: str | None
    all_sizes: bool
    erratum: int | None
    certified: bool  # if it holds, evidence can establish that without a solver
    evidence: str  # in a run directory: certificate, counterexample, record or none
    seed: int | None
    counterexample: Json | None
    relevant: int | None = None  # the instances that meet the hypothesis
    revision: int = 1
    step: bool = False  # it covers one step of a proof, and not the statement
    unapplied: list[str] = field(default_factory=list)  # settings that were given and miss it
    role: Role = "evidence"

    def __str__(self) -> str:
        line = f"{self.name}: {self.verdict} ({self.method}; {self.scope})"
        return f"{line}: {self.reason}" if self.reason else line

    def _drawn(self) -> Self | None:
        return self if self.verdict == "refuted" else None


@dataclass(frozen=True)
class ClaimResult(Shown):
    """The verdict of a claim, as far as the selected checks go."""

    id: str
    verdict: Verdict
    result: str
    statement: str
    checks: list[CheckResult]
    omitted_checks: list[str]
    counterexample: Json | None  # that of the first refuted check
    strongest: str | None = None  # the check that says most for the verdict
    errata: list[int] = field(default_factory=list)  # that repair the printed statement
    unchecked_errata: list[int] = field(default_factory=list)  # as published, yet run repaired
    coq: str | None = None  # the theorem that proves it for all sizes, which `make proofs` checks

    def __str__(self) -> str:
        lines = [f"{self.id}: {self.verdict}"]
        for check in self.checks:
            if check.role == "evidence" or check.verdict != "holds":
                lines.append(f"  {check}")
        if self.omitted_checks:
            lines.append(f"  PARTIAL: it was run without {', '.join(self.omitted_checks)}")
        return "\n".join(lines)

    def _drawn(self) -> Self | None:
        return self if self.verdict == "refuted" else None


@dataclass(frozen=True)
class Results(Shown):
    """The verdicts of a run. One refutation outweighs any number of inconclusive checks."""

    verdict: Verdict
    settings: Settings
    only: list[str]  # the patterns that selected the checks; none for all of them
    claims: list[ClaimResult]

    def __str__(self) -> str:
        """Return what the command prints: each check, unless this is the run of all our claims."""
        from checkers.runs.presentation.table import print_results
        from checkers.runs.presentation.terminal import printed

        is_whole = not self.only and [claim.id for claim in self.claims] == list(ours.CLAIMS)
        return printed(lambda: print_results(self, not is_whole))

    def _drawn(self) -> Self | None:
        return self if self.verdict == "refuted" else None

    def to_json(self) -> Json:
        return {"schema": SCHEMA, **asdict(self)}


def conclude(plan: Plan, tallies: Mapping[Step, Tally]) -> Results:
    """Draw every verdict from the finished shards."""
    claims = []
    for part in plan.parts:
        checks = _by_role(part, [_conclude(step, tallies[step]) for step in part.steps])
        refuted = (check.counterexample for check in checks if check.verdict == "refuted")
        errata = repairing(part.claim.id) if our_claim(part.claim.id, part.claim.result) else []
        tried = {check.erratum for check in checks}
        claims.append(
            ClaimResult(
                id=part.claim.id,
                verdict=_worst(check.verdict for check in checks),
                result=part.claim.result,
                statement=part.claim.statement,
                checks=checks,
                omitted_checks=list(part.omitted),
                counterexample=next(refuted, None),
                strongest=_strongest(part.claim, checks),
                errata=errata,
                unchecked_errata=[
                    n for n in errata if plan.settings.as_published and n not in tried
                ],
                coq=part.claim.coq or None,
            )
        )
    return Results(_worst(claim.verdict for claim in claims), plan.settings, plan.only, claims)


def _by_role(part: Part, checks: list[CheckResult]) -> list[CheckResult]:
    """Only evidence refutes, and only while no guard has caught a judge in an error."""
    if any(step.refutes_in_any_role for step in part.steps):
        return checks
    judges = {s.check.name for s in part.steps if s.check.role == "guard" and s.check.discredits}
    caught = [check.name for check in checks if check.name in judges and check.verdict == "refuted"]

    def judged(check: CheckResult) -> CheckResult:
        if check.verdict != "refuted" or (check.role == "evidence" and not caught):
            return check
        blame = BLAME.get(check.role) or f"{BLAME['guard']} (see {caught[0]}), so this may be wrong"
        reason = f"{blame}: {check.reason}"
        return replace(check, verdict="inconclusive", reason=reason, evidence="none")

    return list(map(judged, checks))


def _worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=("refuted", "inconclusive", "holds").index, default="inconclusive")


def _strongest(claim: Claim, checks: list[CheckResult]) -> str | None:
    """Name a refutation, or the check that the claim puts first, or else the widest in scope."""

    def strength(check: CheckResult) -> tuple[object, ...]:
        if check.verdict == "refuted":
            return (2,)
        cited = int(check.verdict == "holds"), check.name == claim.strongest
        kind = check.role == "evidence", not check.step, check.method != "sampling"
        return *cited, *kind, check.all_sizes, check.certified, check.relevant or 0

    return max(checks, key=strength).name if checks else None


def _conclude(step: Step, tally: Tally) -> CheckResult:
    check, counted = step.check, {}
    try:
        # Which shards after the first refuted one finish is a matter of timing: none counts.
        for name in check.shard_names(len(tally.finished)):
            if name in tally.finished:
                counted[name] = tally.finished[name]
                if counted[name].verdict == "refuted":
                    break
        total = check.conclude(counted)
    except MemoryError:
        raise
    except Exception as error:
        total = failure(describe(error))
    missed = [case for case in check.cases if not total.cases.get(case)]
    if total.verdict == "holds" and step.needs_every_case and missed:
        total.verdict, total.reason = "inconclusive", f"no instance reached the case {missed[0]!r}"
    if total.verdict == "inconclusive" and tally.trouble:
        total.reason = f"{tally.trouble}; {total.reason}"
    support = "certificate" if check.certified else "record"
    evidence = {"holds": support, "refuted": "counterexample"}.get(total.verdict, "none")
    return CheckResult(
        name=check.name,
        verdict=total.verdict,
        method=check.method,
        scope=check.scope,
        instances=total.instances,
        seconds=round(total.seconds, 3),
        reason=total.reason,
        shards=len(counted),
        cases=total.cases,
        findings=total.findings,
        generator=check.generator,
        all_sizes=check.all_sizes,
        erratum=check.erratum,
        certified=check.certified,
        evidence=evidence,
        seed=check.seed,
        counterexample=total.counterexample,
        relevant=check.relevant(total),
        revision=check.revision,
        step=check.step,
        unapplied=list(step.unapplied),
        role=check.role,
    )
