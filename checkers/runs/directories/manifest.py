"""Reads a manifest that anyone may have written, and compares what it states with the facts."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checkers.engine import ledger
from checkers.engine.errors import RunError
from checkers.framework.check import Json, Settings
from checkers.runs.directories import layout
from checkers.runs.results import Results

# What must agree. The wording of statements and reasons may improve between versions.
RUN_FIELDS = ("verdict", "only")
CLAIM_FIELDS = ("verdict", "omitted_checks", "counterexample")
CHECK_FIELDS = (
    *("scope", "method", "all_sizes", "certified", "generator", "seed", "verdict", "evidence"),
    *("shards", "instances", "seconds", "cases", "findings", "counterexample"),
)
LATER_CHECK_FIELDS = ("revision", "relevant", "role")  # which earlier formats do not all state


class ManifestError(ValueError):
    """The manifest does not say which run this is."""


def read_manifest(root: Path, contents: layout.Contents) -> Json:
    if layout.MANIFEST not in contents.files:
        raise ManifestError("is missing")
    manifest = ledger.parse((root / layout.MANIFEST).read_bytes())
    if manifest is None or manifest.get("format") != layout.FORMAT:
        raise ManifestError("is cut short, or is not the manifest of a run")
    if manifest.get("schema") not in (1, 2, layout.VERSION) and ledger.checksum_matches(manifest):
        raise RunError(f"{root} has a format that needs a later version of verified-hall")
    match manifest:
        case {"code": str(), "results": None, "files": None}:
            return manifest
        case {"code": str(), "results": dict(), "files": dict()}:
            return manifest
    raise ManifestError("lacks its code, results or files")


def differences(stated: Json, results: Results) -> Iterator[str]:
    """Yield where the stated results are not those that follow from the ledger."""
    found = results.to_json()
    for claim, stated_claim in _paired(found["claims"], stated.get("claims"), "id"):
        if not claim or not stated_claim:
            yield "has results for other claims than it requests"
            return
        for check, stated_check in _paired(claim["checks"], stated_claim.get("checks"), "name"):
            if not check or not stated_check:
                yield f"has other checks for {claim['id']} than the claim consists of"
                return
            fields = CHECK_FIELDS + tuple(filter(stated_check.__contains__, LATER_CHECK_FIELDS))
            yield from _differing(fields, stated_check, check, f"{claim['id']} {check['name']}")
        yield from _differing(CLAIM_FIELDS, stated_claim, claim, claim["id"])
    yield from _differing(RUN_FIELDS, stated, found, "the run")
    settings = stated.get("settings")
    if not isinstance(settings, dict) or vars(Settings()) | settings != found["settings"]:
        yield "has results for other settings than it requests"


def _paired(found: list[Json], stated: Any, key: str) -> Iterator[tuple[Json, Json]]:
    """Match records by ``key``. One without a partner is paired with an empty record."""
    partners = {record[key]: record for record in found}
    for record in stated if isinstance(stated, list) else []:
        name = record.get(key) if isinstance(record, dict) else None
        yield (partners.pop(name, {}), record) if isinstance(name, str) else ({}, {})
    for record in partners.values():
        yield record, {}


def _differing(fields: tuple[str, ...], stated: Json, found: Json, place: str) -> Iterator[str]:
    for field in fields:
        if stated.get(field) != found[field]:
            then, now = str(stated.get(field))[:200], str(found[field])[:200]
            yield f"gives the {field} of {place} as {then}, but claim and ledger give {now}"
