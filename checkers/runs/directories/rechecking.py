"""Rechecks a run directory. It is data: the claims in this code say what it must hold."""

from collections.abc import Iterator, Sequence
from concurrent.futures import wait
from contextlib import closing
from dataclasses import asdict, dataclass, field, replace
from os import PathLike
from pathlib import Path

from checkers.engine.errors import Failure, RunError
from checkers.engine.ledger import LEDGER, checksum_matches, digest
from checkers.engine.notebook import Shown
from checkers.engine.progress import Observer, observed
from checkers.engine.versions import fingerprint
from checkers.framework.check import UNSATISFIABLE, Json
from checkers.runs.directories import layout
from checkers.runs.directories.layout import MANIFEST, REPORT, Contents
from checkers.runs.directories.ledger import Entry, read_ledger, tally
from checkers.runs.directories.manifest import ManifestError, differences, read_manifest
from checkers.runs.directories.stored_plan import Lack, UnknownCheck, hidden, lacking, stored_plan
from checkers.runs.planning.catalog import ClaimsFile
from checkers.runs.planning.plan import Plan
from checkers.runs.planning.tasks import Task, local_pool, outcome_of
from checkers.runs.results import SCHEMA, Results, conclude

Fault = tuple[str, str]  # a path within the directory, and what is wrong with it
_ONE_FORMULA = {UNSATISFIABLE: 1}


@dataclass(frozen=True)
class Recheck(Shown):
    """What a run directory establishes: nothing if it has a fault, else the ``results``."""

    status: str  # "intact", "unfinished" or "tampered"
    faults: list[Fault]
    results: Results | None = None
    other_code: bool = False  # than ours wrote the directory
    lacking: list[Lack] = field(default_factory=list)  # checks of today that it did not run

    def __str__(self) -> str:
        """Return what the command prints."""
        from checkers.runs.presentation.receipt import print_recheck
        from checkers.runs.presentation.terminal import printed

        return printed(lambda: print_recheck(self))

    def _drawn(self) -> Results | None:
        return self.results._drawn() if self.results else None

    def to_json(self) -> Json:
        faults = [{"file": file, "fault": fault} for file, fault in self.faults]
        results = self.results.to_json() if self.results else {"verdict": None, "claims": []}
        head = {"status": self.status, "faults": faults, "other_code": self.other_code}
        return {"schema": SCHEMA, **head, "lacking": list(map(asdict, self.lacking)), **results}


def recheck(
    directory: str | PathLike[str],
    *,
    jobs: int | None = None,
    observer: Observer | None = None,
    claims: str | PathLike[str] | None = None,
) -> Recheck:
    """Audit the evidence in a run directory, and draw its verdicts again.

    ``jobs`` and ``claims`` are as for ``verify``. What is no run directory at all raises RunError,
    and so does a failure of this code or the machine, which says nothing about the directory.
    """
    root, code = Path(directory).absolute(), fingerprint()
    contents = layout.survey(root)
    if not {MANIFEST, LEDGER, REPORT} & (contents.files | contents.unsafe.keys()):
        raise RunError(f"{directory} is not a run directory: it has no {MANIFEST}")
    faults = [(name, f"is {kind}") for name, kind in contents.unsafe.items()]
    try:
        manifest = read_manifest(root, contents)
        file = ClaimsFile.read(claims) if manifest.get("claims_file") else None
        plan = _plan(root, manifest, file, code)
    except ManifestError as error:
        return Recheck("tampered", sorted([*faults, (MANIFEST, str(error))]))
    if not checksum_matches(manifest):
        faults.append((MANIFEST, "does not match its checksum"))

    other_code = (manifest["code"], manifest.get("claims_file")) != (code, file and file.digest())
    lacks = lacking(plan)
    for lack in hidden(lacks, plan.settings, same_code=not other_code):
        faults.append((MANIFEST, f"leaves out the check {lack.check} of {lack.claim}"))

    ledger = (root / LEDGER).read_bytes() if LEDGER in contents.files else b""
    entries, problems = read_ledger(ledger, plan, digest(layout.identity(manifest)))
    faults += [(LEDGER, problem) for problem in problems[:10]]
    faults += _file_faults(root, contents, manifest, plan, entries)
    broken = {name for name, _ in faults}
    sound = [entry for entry in entries if broken.isdisjoint(_required(entry))]
    failure = None
    try:
        with observed("recheck", observer) as watching:
            faults.extend(_evidence_faults(root, plan, sound, jobs, code, watching))
    except Failure as error:
        failure = error

    results, sealed = conclude(plan, tally(plan, entries)), manifest["results"] is not None
    if sealed:
        faults += [(MANIFEST, fault) for fault in differences(manifest["results"], results)]
    if faults:  # about a file, the first fault is the cause and the others follow from it
        return Recheck("tampered", sorted(dict(reversed(faults)).items()), None, other_code)
    if failure:
        raise failure
    verdicts = {check.verdict for claim in results.claims for check in claim.checks}
    finished = sealed and "inconclusive" not in {results.verdict, *verdicts}
    return Recheck("intact" if finished else "unfinished", [], results, other_code, lacks)


def _plan(root: Path, manifest: Json, file: ClaimsFile | None, code: str) -> Plan:
    """Rebuild the stored checks. That we lack one is no fault of a run made with other code."""
    try:
        return stored_plan(manifest, file)
    except UnknownCheck as error:
        foreign = manifest["code"] != code or manifest.get("claims_file")
        if not (foreign and checksum_matches(manifest)):
            raise ManifestError(f"names {error}, which does not exist") from error
        if not manifest.get("claims_file"):
            raise RunError(f"{root} has {error}, which needs a later verified-hall") from error
        if file:
            raise RunError(f"{root} has {error}, which {file.path} does not define") from error
        raise RunError(f"{root} has {error} of a user's file; name it with --claims") from error


def _required(entry: Entry) -> list[str]:
    """Return the files that the claim, and not the ledger, requires of a finished shard."""
    names: Sequence[str] = [layout.counterexample_file(entry.shard)]
    if entry.outcome.verdict == "holds":
        names = entry.step.check.evidence(entry.shard)
    return [f"{entry.step.claim}/{name}" for name in names]


def _file_faults(
    root: Path, contents: Contents, manifest: Json, plan: Plan, entries: list[Entry]
) -> Iterator[Fault]:
    """Compare the files with those that belong here. No stored path is ever opened."""
    sealed = manifest["results"] is not None
    listed = manifest["files"] if sealed else {}
    recorded = {name: hash for entry in entries for name, hash in entry.hashes().items()}
    evidence = {name for entry in entries for name in _required(entry)}
    required = evidence | ({LEDGER, REPORT} if sealed else {LEDGER})
    for name in required:
        if name not in contents.files:
            yield name, "is missing"
            continue
        hash = layout.file_hash(root / name)
        if sealed and listed.get(name) != hash:
            yield name, f"does not match its hash in {MANIFEST}"
        elif name in evidence and recorded.get(name) != hash:
            yield name, f"does not match its hash in {LEDGER}"
    for source, names in (MANIFEST, listed), (LEDGER, recorded):
        if strange := sorted(names.keys() - required):
            yield source, f"lists {strange[0]}, which no finished shard leaves"
    allowed = required | {MANIFEST}
    if not sealed:
        allowed |= {REPORT} | layout.leftovers(contents.files, tally(plan, entries))
    folders = contents.folders - {part.claim.id for part in plan.parts}
    for name in (contents.files - allowed) | folders:
        yield name, "does not belong to this run"


def _evidence_faults(
    root: Path, plan: Plan, entries: list[Entry], jobs: int | None, code: str, observer: Observer
) -> Iterator[Fault]:
    """Audit each shard that holds and replay each counterexample, the slowest first."""
    entries = sorted(entries, key=lambda e: (not e.outcome.files, -e.outcome.seconds))
    with closing(local_pool(plan, jobs, code)) as pool:
        futures = [pool.submit(_task(root, plan, entry)) for entry in entries]
        for index, (entry, future) in enumerate(zip(entries, futures, strict=True)):
            claim, files = entry.step.claim, _required(entry) or [LEDGER]
            while not wait([future], timeout=1).done:
                observer.progress(f"{claim} {entry.step.check.name}", index / len(entries), None)
            outcome = outcome_of(future)
            if outcome.verdict == "inconclusive":
                raise Failure(f"{claim} {entry.shard} could not be rechecked: {outcome.reason}")
            if entry.outcome.verdict == "holds":
                if _is_embellished(entry):
                    yield LEDGER, f"states more of {claim} {entry.shard} than its certificate shows"
                yield from ((f"{claim}/{name}", fault) for name, fault in outcome.findings.items())
            elif outcome.verdict != "holds":
                yield files[0], "is no counterexample: it does not replay"
            elif (root / files[0]).read_bytes() != _stored(entry):
                yield files[0], f"is not the counterexample in {LEDGER}"


def _is_embellished(entry: Entry) -> bool:
    """A proof shows that one formula is unsatisfiable. It counts no instance and finds nothing."""
    outcome = entry.outcome
    counted = outcome.instances is not None or not outcome.cases.items() <= _ONE_FORMULA.items()
    return entry.step.check.certified and (counted or bool(outcome.findings))


def _stored(entry: Entry) -> bytes:
    return layout.counterexample_text(entry.outcome.counterexample).encode()


def _task(root: Path, plan: Plan, entry: Entry) -> Task:
    task = Task.of(plan, entry.step, entry.shard, "audit")
    if entry.outcome.verdict == "holds":
        return replace(task, folder=str(root / entry.step.claim))
    return replace(task, action="replay", counterexample=entry.outcome.counterexample)
