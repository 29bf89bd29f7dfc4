"""Rebuilds the checks that a manifest names. Their scopes come from this code, never from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from checkers.engine.errors import RunError
from checkers.framework.check import Json, Settings
from checkers.runs.directories import format_1
from checkers.runs.directories.manifest import ManifestError
from checkers.runs.planning.catalog import ClaimsFile, find_claim, known_ids
from checkers.runs.planning.plan import Part, Plan, is_named, selected, validate
from checkers.runs.planning.steps import Checks


@dataclass(frozen=True)
class Lack:
    """A check of today that a stored run does not have."""

    claim: str
    check: str
    revision: int
    stored_revision: int | None  # the earlier one that it has instead


class UnknownCheck(RunError):
    """The manifest names a claim or a revision of a check that this code does not have."""


def stored_plan(manifest: Json, file: ClaimsFile | None) -> Plan:
    ids, settings, only = _request(manifest)
    first_format = manifest.get("schema") == 1
    named = format_1.checks(ids, settings, only) if first_format else manifest.get("checks")
    if not isinstance(named, dict) or list(named) != ids:
        raise ManifestError("names checks for other claims than it requests")
    parts = []
    for claim_id, record in named.items():
        match record:
            case {"run": dict(run), "omitted": list(omitted)} if _typed(run, omitted, only):
                parts.append(_part(claim_id, run, omitted, settings, file))
            case _:
                raise ManifestError(f"does not name the checks of {claim_id} as it requests them")
    if manifest.get("schema") in (1, 2):  # whose verdicts did not depend on the roles
        rules: Json = {"refutes_in_any_role": True}
        if first_format:  # nor on the proof cases reached
            rules["needs_every_case"] = False
        parts = [replace(part, steps=[replace(s, **rules) for s in part.steps]) for part in parts]
    return Plan(parts, settings, only, file)


def lacking(plan: Plan) -> list[Lack]:
    """Return the checks that the claims of a stored run have today, and that it did not run."""
    lacks = []
    for part in plan.parts:
        ran = {step.check.name: step.check.revision for step in part.steps}
        for check in Checks(part.claim, plan.file).selectable(plan.settings, plan.only):
            due = check.role != "regression" or is_named(check.name, plan.only)
            if due and check.name not in part.omitted and ran.get(check.name) != check.revision:
                lacks.append(Lack(part.claim.id, check.name, check.revision, ran.get(check.name)))
    return lacks


def hidden(lacks: Sequence[Lack], settings: Settings, same_code: bool) -> list[Lack]:
    """Return the checks that no honest run lacks: its own code's, and those of every release."""
    return [
        lack
        for lack in lacks
        if same_code
        or (lack.stored_revision is None and lack.check in format_1.names(lack.claim, settings))
    ]


def _request(manifest: Json) -> tuple[list[str], Settings, list[str]]:
    match manifest.get("request"):
        case {"claims": [_, *_] as ids, "settings": dict(fields), "only": list(only)}:
            if all(isinstance(word, str) for word in [*ids, *only]):
                try:
                    validate(settings := Settings(**fields))
                except (RunError, TypeError) as error:
                    raise ManifestError(f"states a request that we cannot make: {error}") from error
                return list(ids), settings, only
    raise ManifestError("lacks its claims or settings")


def _typed(run: Json, omitted: list[object], only: Sequence[str]) -> bool:
    """Revisions are numbers, and the patterns select the checks that ran and no others."""
    return all(type(run[name]) is int and selected(name, only) for name in run) and all(
        isinstance(name, str) and not selected(name, only) for name in omitted
    )


def _part(
    claim_id: str,
    run: Mapping[str, int],
    omitted: Sequence[str],
    settings: Settings,
    file: ClaimsFile | None,
) -> Part:
    if claim_id not in known_ids(file):
        raise UnknownCheck(f"the claim {claim_id!r}")
    checks, steps = Checks(find_claim(claim_id, file), file), []
    for name, revision in run.items():
        if (check := checks.find(settings, name, revision)) is None:
            raise UnknownCheck(f"revision {revision} of the check {name!r} of {claim_id}")
        steps.append(checks.step(settings, check))
    return Part(checks.claim, steps, omitted)
