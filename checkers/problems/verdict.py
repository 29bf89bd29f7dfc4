"""The verdict on one solution, as an object, as text and as JSON."""

from dataclasses import dataclass
from typing import Any, Literal

from checkers.problems.judging import Judgement
from checkers.problems.problem import SCHEMA
from verified_hall.formats.source import counted, printable

SHOWN = 10  # violations
_JUDGED_ON = {
    "multigraph": "judged on the multigraph, as parallel edges are colored separately",
    "merged graph": "judged on the merged graph, in which parallel edges count as one",
}


@dataclass(frozen=True, repr=False)
class Verdict:
    """The outcome of checking one solution. It is true only if the solution is valid."""

    problem: str
    claim: str  # the solution's own status: solved, infeasible or refused
    violations: list[str]
    hint: str = ""  # another reading under which an invalid solution would be valid
    judged_on: str | None = None  # "multigraph" or "merged graph", if a file repeats edges
    has_violator: bool = False

    @property
    def status(self) -> Literal["valid", "invalid"]:
        return "invalid" if self.violations else "valid"

    def __bool__(self) -> bool:
        return not self.violations

    def __str__(self) -> str:
        scope = _JUDGED_ON.get(self.judged_on or "")
        if self and self.has_violator:
            return "valid: the violator shows that there is no solution"
        if self and self.claim == "infeasible":
            return "valid: there is no solution"
        if self:
            return f"valid: {scope}" if scope else "valid"
        total = len(self.violations)
        lines = [f"invalid: {counted(total, 'violation')}" + (f", {scope}" if scope else "")]
        lines += [f"  {printable(violation)}" for violation in self.violations[:SHOWN]]
        if total > SHOWN:
            lines.append(f"  and {total - SHOWN} more")
        if self.hint:
            lines.append(f"hint: {self.hint}")
        return "\n".join(lines)

    __repr__ = __str__

    def to_json(self) -> dict[str, Any]:
        """Return the document that ``verified-hall check --json`` prints."""
        document = {
            "schema": SCHEMA,
            "problem": self.problem,
            "status": self.status,
            "claim": self.claim,
            "violations": self.violations[:SHOWN],
            "violation_count": len(self.violations),
        }
        if self.judged_on:
            document["judged_on"] = self.judged_on
        if self.hint:
            document["hint"] = self.hint
        return document


def verdict_of(judgement: Judgement, judged_on: str | None = None) -> Verdict:
    found = list(judgement.violations())
    judgement.require_no_doubt(is_valid=not found)
    return Verdict(
        problem=judgement.names.problem.name,
        claim=judgement.answer.status,
        violations=found,
        hint=judgement.hint() if found else "",
        judged_on=judged_on,
        has_violator=judgement.answer.violator is not None,
    )
