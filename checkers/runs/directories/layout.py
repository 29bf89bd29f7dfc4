"""The files of a run directory."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from hashlib import file_digest
from pathlib import Path

from checkers.engine.ledger import TEMPORARY
from checkers.engine.lock import is_incidental
from checkers.framework.check import Json
from checkers.runs.planning.steps import Step
from checkers.runs.results import Tally

MANIFEST, REPORT = "manifest.json", "report.html"
FORMAT, VERSION = "verified-hall run", 3


def counterexample_file(shard: str) -> str:
    return f"{shard}.counterexample.json"


def counterexample_text(counterexample: Json | None) -> str:
    return json.dumps(counterexample) + "\n"


def identity(manifest: Json) -> Json:
    """Return what two runs must share for one to continue the other."""
    later = () if manifest.get("schema") == 1 else ("claims_file", "checks")
    return {key: manifest.get(key) for key in ("request", "code", "versions", *later)}


@dataclass
class Contents:
    """What a directory holds, by path within it. Only ``files`` may be opened."""

    files: set[str] = field(default_factory=set)
    folders: set[str] = field(default_factory=set)
    unsafe: dict[str, str] = field(default_factory=dict)  # path -> what it is


def survey(root: Path) -> Contents:
    """List a directory and its folders, without following a link or opening a file."""
    contents, pending = Contents(), [""]
    while pending:
        prefix = pending.pop()
        for entry in list(os.scandir(root / prefix)):
            name = prefix + entry.name
            if entry.is_symlink():
                contents.unsafe[name] = "a symbolic link"
            elif entry.is_dir():
                contents.folders.add(name)
                pending += [] if prefix else [name + "/"]
            elif not entry.is_file():
                contents.unsafe[name] = "not a regular file"
            elif not is_incidental(name, entry.stat().st_size):
                contents.files.add(name)
    return contents


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, "sha256").hexdigest()


def leftovers(files: set[str], tallies: Mapping[Step, Tally]) -> set[str]:
    """Return those of the files that a run was writing, not yet in its ledger, when it died."""
    names = {name for name in files if fnmatchcase(name.rpartition("/")[2], TEMPORARY)}
    for step, tally in tallies.items():
        for shard in step.check.shard_names(len(tally.finished)):
            if shard not in tally.finished:
                for name in *step.check.evidence(shard), counterexample_file(shard):
                    names.add(f"{step.claim}/{name}")
    return names & files
