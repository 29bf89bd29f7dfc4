"""The checks of one claim under given settings, and which of the settings reach each."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import get_args

from checkers.engine.errors import RunError, describe
from checkers.framework.check import Check, Claim, Role, Settings
from checkers.runs.planning.catalog import SAFE_NAME, ClaimsFile

RANGES = {  # of the settings that override a profile
    "max_vertices": (0, 1000),
    "max_edges": (0, 1000),
    "power": (2, 14),
    "threshold": (3, 64),
}


def overrides(settings: Settings) -> list[str]:
    return [name for name in RANGES if getattr(settings, name) != getattr(Settings, name)]


@dataclass(frozen=True, eq=False)
class Step:
    """One check of a plan."""

    claim: str
    check: Check
    unapplied: Sequence[str] = ()  # the overrides that do not reach it
    needs_every_case: bool = False  # it is as its profile has it, so each case must be reached
    refutes_in_any_role: bool = False  # as in a stored run from before there were roles

    @cached_property
    def size(self) -> tuple[int, float]:
        """The estimated instances and core-seconds."""
        try:
            instances, seconds = self.check.size()
            return instances, float(seconds)
        except OverflowError:
            return 0, math.inf


class Checks:
    """Builds the checks of a claim, today's and superseded ones, once for each settings."""

    def __init__(self, claim: Claim, file: ClaimsFile | None) -> None:
        self.claim, self._file = claim, file
        self.live = cache(lambda settings: self._build(claim.checks, settings))
        self.regression = cache(lambda settings: self._build(claim.regression, settings))
        self.superseded = cache(lambda settings: self._build(claim.superseded, settings))

    def selectable(self, settings: Settings, only: Sequence[str]) -> list[Check]:
        """Return today's checks. Regression checks are built only if a pattern could name them."""
        if not only:
            return self.live(settings)
        return [*self.live(settings), *self.regression(settings)]

    def find(self, settings: Settings, name: str, revision: int) -> Check | None:
        for build in self.live, self.regression, self.superseded:
            for check in build(settings):
                if (check.name, check.revision) == (name, revision):
                    return check
        return None

    def retired(self, settings: Settings) -> list[Check]:
        """Return the last revision of each check whose name the claim has given up."""
        live = {check.name for check in [*self.live(settings), *self.regression(settings)]}
        oldest_first = sorted(self.superseded(settings), key=lambda check: check.revision)
        return list({c.name: c for c in oldest_first if c.name not in live}.values())

    def step(self, settings: Settings, check: Check) -> Step:
        given = overrides(settings)
        unapplied = [name for name in given if not self._reaches(settings, name, check)]
        return Step(self.claim.id, check, unapplied, needs_every_case=unapplied == given)

    def _reaches(self, settings: Settings, name: str, check: Check) -> bool:
        """A scope spells out the settings that it applies, so it changes with any that does."""
        value = getattr(settings, name)
        nearby = replace(settings, **{name: value - 1 if value > RANGES[name][0] else value + 1})
        try:
            other = self.find(nearby, check.name, check.revision)
        except RunError:
            return True
        return other is None or other.scope != check.scope

    def _build(
        self, build: Callable[[Settings], Sequence[Check]], settings: Settings
    ) -> list[Check]:
        claim = self.claim.id
        try:
            checks = list(build(settings))
        except (ValueError, OverflowError) as error:
            place = f"{self._file.place(error)}: " if self._file else ""
            raise RunError(
                f"{place}{claim} cannot be checked with these settings: {error}"
            ) from error
        except (Exception, SystemExit) as error:
            if self._file is None or isinstance(error, MemoryError):
                raise
            raise RunError(f"{self._file.place(error)}: {describe(error)}") from error
        for check in checks:
            if not isinstance(check, Check) or not SAFE_NAME.fullmatch(str(check.name)):
                raise RunError(f"{claim} needs checks whose names are letters, digits and -")
            if check.role not in get_args(Role):
                raise RunError(f"the role of {check.name} must be {' or '.join(get_args(Role))}")
            if check.certified:
                _require_distinct_obligations(claim, check)
        live = build is self.claim.checks
        if live and checks and all(check.role != "evidence" for check in checks):
            raise RunError(f"{claim} has no check with the role evidence")
        keys = [c.name if live else (c.name, c.revision) for c in checks]
        if twice := [c.name for c, key in zip(checks, keys, strict=True) if keys.count(key) > 1]:
            raise RunError(f"{claim} has two checks named {twice[0]}")
        return checks


def _require_distinct_obligations(claim: str, check: Check) -> None:
    """A formula is found by its name, so a second one of that name would never be solved."""
    for name, count in Counter(check.shard_names(0)).items():
        if count > 1:
            raise RunError(f"{claim} has {count} obligations named {name}")
