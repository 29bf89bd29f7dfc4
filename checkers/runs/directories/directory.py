"""Writes a run directory, in an order that leaves it resumable at every moment."""

import json
import platform
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from fnmatch import fnmatchcase
from hashlib import sha256
from pathlib import Path

from checkers.engine import ledger
from checkers.engine.errors import RunError
from checkers.engine.ledger import LEDGER
from checkers.engine.lock import locked
from checkers.engine.versions import versions
from checkers.framework.check import Json, Outcome
from checkers.runs.directories import layout
from checkers.runs.directories.layout import MANIFEST, REPORT
from checkers.runs.directories.ledger import Entry, read_ledger, tally
from checkers.runs.planning.plan import Plan
from checkers.runs.planning.steps import Step
from checkers.runs.presentation.report import report
from checkers.runs.results import Results
from verified_hall.formats.atomic import write_atomically

_OTHER = {"code": "other code", "claims_file": "another file of claims", "checks": "other checks"}


@contextmanager
def run_directory(root: Path, plan: Plan, code: str) -> Iterator["RunDirectory"]:
    """Start or resume the run in ``root``, and keep other runs out meanwhile."""
    root.mkdir(parents=True, exist_ok=True)
    _stored_manifest(root)  # a directory of other content does not even get a lock file
    with locked(root):
        yield RunDirectory(root, plan, code)


class RunDirectory:
    """A locked run directory. Its manifest has no results until ``seal`` writes them."""

    def __init__(self, root: Path, plan: Plan, code: str) -> None:
        self._root = root
        self._header: Json = {
            "format": layout.FORMAT,
            "schema": layout.VERSION,
            "request": plan.request(),
            "checks": plan.checks(),
            "claims_file": plan.file and plan.file.digest(),
            "code": code,
            "versions": versions(),
            "platform": f"Python {platform.python_version()} on {platform.platform()}",
        }
        self._run = ledger.digest(layout.identity(self._header))
        if stored := _stored_manifest(root):
            self._require_same_run(stored)
        else:
            (root / LEDGER).touch()
        files = layout.survey(root).files
        self._entries = self._intact_entries(plan, files)
        self.tallies = tally(plan, self._entries)
        self._write_manifest(results=None, files=None)
        write_atomically(root / LEDGER, b"".join(entry.line(self._run) for entry in self._entries))
        for name in layout.leftovers(files, self.tallies) | ({REPORT} & files):
            (root / name).unlink()

    def _require_same_run(self, stored: Json) -> None:
        theirs, ours = _flat(layout.identity(stored)), _flat(layout.identity(self._header))
        if key := next((key for key in ours if theirs.get(key) != ours[key]), None):
            then, now = json.dumps(theirs.get(key)), json.dumps(ours[key])
            difference = _OTHER.get(key, f"{key} {then}, not {now}")
            raise RunError(f"{self._root} holds a run with {difference}; choose a new directory")

    def _intact_entries(self, plan: Plan, files: set[str]) -> list[Entry]:
        """Read the ledger. A shard whose evidence has gone or changed counts as unfinished."""
        path = self._root / LEDGER
        data = path.read_bytes() if LEDGER in files else b""
        entries, faults = read_ledger(data, plan, self._run)
        if faults:
            raise RunError(f"{path}: {faults[0]}; delete that line to resume without it")

        def intact(name: str, hash: str) -> bool:
            return name in files and layout.file_hash(self._root / name) == hash

        return [e for e in entries if all(intact(*file) for file in e.hashes().items())]

    def record(self, step: Step, shard: str, outcome: Outcome) -> None:
        """Store a finished shard: first its files, then the line that makes it count."""
        texts, hashes = dict(outcome.files), {}
        if outcome.verdict == "refuted":
            text = layout.counterexample_text(outcome.counterexample)
            texts[layout.counterexample_file(shard)] = text
        for name, text in texts.items():
            if Path(name).name != name:
                raise RunError(f"the shard {shard!r} of {step.claim} cannot name a file")
            (self._root / step.claim).mkdir(exist_ok=True)
            write_atomically(self._root / step.claim / name, data := text.encode())
            hashes[name] = sha256(data).hexdigest()
        entry = Entry(step, shard, replace(outcome, files=hashes))
        ledger.append(self._root / LEDGER, entry.line(self._run))
        self._entries.append(entry)

    def seal(self, results: Results) -> None:
        """Write the report, and the manifest with the results and the hash of every file."""
        write_atomically(self._root / REPORT, report(results, self._header, self._entries))
        files = {name: layout.file_hash(self._root / name) for name in (LEDGER, REPORT)}
        for entry in self._entries:
            files |= entry.hashes()
        self._write_manifest(results=results.to_json(), files=dict(sorted(files.items())))

    def _write_manifest(self, results: Json | None, files: dict[str, str] | None) -> None:
        manifest = ledger.with_checksum(self._header | {"results": results, "files": files})
        write_atomically(self._root / MANIFEST, json.dumps(manifest, indent=1) + "\n")


def _stored_manifest(root: Path) -> Json | None:
    """Return the manifest of the run in ``root``, or None if none got as far as writing one."""
    contents = layout.survey(root)
    others = {name for name in contents.files if not fnmatchcase(name, ledger.TEMPORARY)}
    if LEDGER in others and not (root / LEDGER).stat().st_size:
        others.remove(LEDGER)
    if not (others or contents.folders or contents.unsafe):
        return None
    manifest = ledger.parse((root / MANIFEST).read_bytes()) if MANIFEST in others else None
    if manifest is None or manifest.get("format") != layout.FORMAT:
        raise RunError(f"{root} is neither empty nor a run directory; choose a new directory")
    if not ledger.checksum_matches(manifest):
        raise RunError(f"{root / MANIFEST} was edited; choose a new directory")
    for name, kind in contents.unsafe.items():
        raise RunError(f"{root / name} is {kind}, which no run directory holds")
    return manifest


def _flat(record: Json) -> Json:
    """Lift the values of nested objects to the top. The checks follow from all else."""
    flat, pending = {}, [item for item in record.items() if item[0] != "checks"]
    for key, value in pending:
        if isinstance(value, dict):
            pending += value.items()
        else:
            flat[key] = value
    return flat | {"checks": record.get("checks")}
