"""A request for verification, the checks that it consists of, and their cost."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from fnmatch import fnmatchcase

from checkers.engine.amounts import amount, duration
from checkers.engine.errors import RunError
from checkers.framework.check import COUNTLESS, PROFILES, Claim, Json, Settings
from checkers.runs.planning.catalog import ClaimsFile, claims_of, find_claim, known_ids
from checkers.runs.planning.steps import RANGES, Checks, Step


@dataclass(frozen=True)
class Part:
    """The checks of one claim that were selected, and the names of the others."""

    claim: Claim
    steps: Sequence[Step]
    omitted: Sequence[str]


@dataclass(frozen=True)
class Plan:
    """The checks that a run consists of, claim by claim."""

    parts: Sequence[Part]
    settings: Settings
    only: list[str]  # the patterns that selected them
    file: ClaimsFile | None = None  # that some of the claims come from

    @property
    def steps(self) -> list[Step]:
        return [step for part in self.parts for step in part.steps]

    def groups(self) -> list[list[Step]]:
        """Group the steps by their check. A guard that several claims list is run only once."""
        groups: dict[int, list[Step]] = {}
        for step in self.steps:
            groups.setdefault(id(step.check), []).append(step)
        return list(groups.values())

    @property
    def seconds(self) -> float:
        return sum(step.size[1] for step, *_ in self.groups())

    def request(self) -> Json:
        """Return what was asked for."""
        return {
            "claims": [part.claim.id for part in self._in_order()],
            "settings": asdict(self.settings),
            "only": self.only,
        }

    def checks(self) -> Json:
        """Return what that comes to: for each claim the revisions to run, and the names not to."""
        return {
            part.claim.id: {
                "run": {step.check.name: step.check.revision for step in part.steps},
                "omitted": list(part.omitted),
            }
            for part in self._in_order()
        }

    def _in_order(self) -> list[Part]:
        ids = known_ids(self.file)
        return sorted(self.parts, key=lambda part: ids.index(part.claim.id))

    def cost(self) -> str:
        """State the size of the plan and its time on one core."""
        largest = max(self.steps, key=lambda step: step.size[1])
        if self.seconds == math.inf:
            return f"The check {largest.check.name} of {largest.claim} is too large even to plan."
        instances = sum(step.size[0] for step in self.steps)
        about = "over" if instances >= COUNTLESS else "about"
        size = f"{about} {amount(instances)} instances and " if largest.size[0] else ""
        return (
            f"This takes {size}{about} {duration(self.seconds)} on one core; "
            f"the largest check is {largest.check.name} of {largest.claim}."
        )


def make_plan(
    claim_ids: Sequence[str],
    settings: Settings,
    only: Sequence[str],
    file: ClaimsFile | None = None,
) -> Plan:
    """Select the checks of some claims (none means all) by patterns.

    Without patterns, all checks but the regression checks are selected.
    """
    validate(settings)
    only = sorted(set(only))
    ids = dict.fromkeys(claim_ids or claims_of(file))
    parts = [_part(Checks(find_claim(name, file), file), settings, only) for name in ids]
    for pattern in only:
        if not any(fnmatchcase(s.check.name, pattern) for part in parts for s in part.steps):
            names = ", ".join(sorted({name for part in parts for name in part.omitted}))
            raise RunError(f"no check matches {pattern!r}; the other checks are: {names}")
    if claim_ids and (empty := [p.claim.id for p in parts if p.omitted and not p.steps]):
        raise RunError(f"no check of {empty[0]} is selected")
    return Plan([part for part in parts if part.steps or not part.omitted], settings, only, file)


def is_named(name: str, only: Sequence[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in only)


def selected(name: str, only: Sequence[str]) -> bool:
    return not only or is_named(name, only)


def _part(checks: Checks, settings: Settings, only: Sequence[str]) -> Part:
    """A pattern that matches none of today's checks falls back on the retired ones."""
    today = checks.selectable(settings, only)
    live = [c for c in today if c.role != "regression" or is_named(c.name, only)]
    chosen = [check for check in live if selected(check.name, only)]
    if unmatched := [p for p in only if not any(fnmatchcase(check.name, p) for check in live)]:
        chosen += [check for check in checks.retired(settings) if selected(check.name, unmatched)]
    omitted = [check.name for check in live if not selected(check.name, only)]
    return Part(checks.claim, [checks.step(settings, check) for check in chosen], omitted)


def validate(settings: Settings) -> None:
    if settings.profile not in PROFILES:
        raise RunError(f"the profile must be one of {', '.join(PROFILES)}")
    for name, (low, high) in RANGES.items():
        value = getattr(settings, name)
        unset = value is None and getattr(Settings, name) is None
        if not (unset or (isinstance(value, int) and low <= value <= high)):
            raise RunError(f"{name} must be a whole number from {low} to {high}, not {value!r}")
    if not all(isinstance(flag, int) for flag in (settings.as_published, settings.nauty)):
        raise RunError("as_published and nauty must be true or false")
