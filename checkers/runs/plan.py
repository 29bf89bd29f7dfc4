"""A request for verification, the checks that it consists of, and their cost."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from decimal import Decimal
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import cached_property

from checkers import claims
from checkers.claims.kinds.check import COUNTLESS, PROFILES, Check, Claim, Json, Settings

MINUTE, HOUR, DAY, YEAR = 60, 3600, 86_400, 31_557_600
RANGES = {
    "max_vertices": (0, 1000),
    "max_edges": (0, 1000),
    "power": (2, 14),
    "threshold": (3, 64),
}


class RunError(ValueError):
    """A run cannot start or go on as it was requested."""


@dataclass(frozen=True, eq=False)
class Step:
    """One check of a plan."""

    claim: str
    check: Check

    @cached_property
    def size(self) -> tuple[int, float]:
        """The estimated instances and core-seconds."""
        try:
            instances, seconds = self.check.size()
            return instances, float(seconds)
        except OverflowError:
            return 0, math.inf


@dataclass(frozen=True)
class Part:
    """The checks of one claim that were selected, and the names of the others."""

    claim: Claim
    steps: Sequence[Step]
    omitted: Sequence[str]


class Plan:
    """The checks of some claims (none means all) whose names match a pattern (none means all)."""

    def __init__(self, claim_ids: Sequence[str], settings: Settings, only: Sequence[str]) -> None:
        _validate(settings)
        self.settings, self.only = settings, sorted(set(only))
        parts = [self._part(_claim(name)) for name in dict.fromkeys(claim_ids or claims.CLAIMS)]
        self.steps = [step for part in parts for step in part.steps]
        for pattern in self.only:
            if not any(fnmatchcase(step.check.name, pattern) for step in self.steps):
                names = ", ".join(sorted({name for part in parts for name in part.omitted}))
                raise RunError(f"no check matches {pattern!r}; the other checks are: {names}")
        self.parts = [part for part in parts if part.steps or not part.omitted]
        if claim_ids and (empty := [p.claim.id for p in parts if p not in self.parts]):
            raise RunError(f"no check of {empty[0]} is selected")

    def _part(self, claim: Claim) -> Part:
        try:
            checks = claim.checks(self.settings)
        except (ValueError, OverflowError) as error:
            raise RunError(f"{claim.id} cannot be checked with these settings: {error}") from error
        steps, omitted = [], []
        for check in checks:
            if any(fnmatchcase(check.name, pattern) for pattern in self.only or ["*"]):
                steps.append(Step(claim.id, check))
            else:
                omitted.append(check.name)
        return Part(claim, steps, omitted)

    @property
    def seconds(self) -> float:
        return sum(step.size[1] for step in self.steps)

    def request(self) -> Json:
        """Return what decides this plan."""
        ids = sorted((part.claim.id for part in self.parts), key=list(claims.CLAIMS).index)
        return {"claims": ids, "settings": asdict(self.settings), "only": self.only}

    def cost(self) -> str:
        """State the size of the plan and its time on one core."""
        largest = max(self.steps, key=lambda step: step.size[1])
        instances = sum(step.size[0] for step in self.steps)
        # The estimates of the largest families are capped.
        about = "over" if instances >= COUNTLESS or self.seconds == math.inf else "about"
        size = f"{about} {amount(instances)} instances and " if largest.size[0] else ""
        return (
            f"This takes {size}{about} {duration(self.seconds)} on one core; "
            f"the largest check is {largest.check.name} of {largest.claim}."
        )


def _claim(name: str) -> Claim:
    if name in claims.CLAIMS:
        return claims.CLAIMS[name]
    close = get_close_matches(name, claims.CLAIMS, n=1)
    hint = f"did you mean {close[0]}?" if close else "`verified-hall claims` lists them"
    raise RunError(f"there is no claim {name!r}; {hint}")


def _validate(settings: Settings) -> None:
    if settings.profile not in PROFILES:
        raise RunError(f"the profile must be one of {', '.join(PROFILES)}")
    for name, (low, high) in RANGES.items():
        value = getattr(settings, name)
        if value is not None and not (isinstance(value, int) and low <= value <= high):
            raise RunError(f"{name} must be a whole number from {low} to {high}, not {value!r}")


def amount(number: float) -> str:
    """Write a count of any size.

    >>> amount(31500927), amount(10**400)
    ('31,500,927', '1.0e+400')
    """
    return f"{round(number):,}" if number < 10**12 else f"{Decimal(number):.1e}"


def duration(seconds: float) -> str:
    """Write a time in the unit that suits it.

    >>> duration(0.26), duration(5400), duration(1e12)
    ('0.3 s', '90.0 min', '31,688 years')
    """
    if seconds == math.inf:
        return "1e+300 years"
    if seconds >= 2 * YEAR:
        return f"{amount(seconds / YEAR)} years"
    units = (DAY, "days"), (HOUR, "h"), (MINUTE, "min")
    unit, name = next(((unit, name) for unit, name in units if seconds >= 2 * unit), (1, "s"))
    return f"{seconds / unit:.1f} {name}"
