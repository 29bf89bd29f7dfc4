"""The ledger of a run: a line of JSON for each finished shard, added once its files are on disk."""

from dataclasses import dataclass, fields
from typing import Any

from checkers.engine.ledger import checksum_matches, line_of, parse, whole_lines
from checkers.framework.check import Json, Outcome
from checkers.runs.planning.plan import Plan
from checkers.runs.planning.steps import Step
from checkers.runs.results import Tally

_TYPES: dict[str, Any] = {
    "claim": str,
    "check": str,
    "shard": str,
    "verdict": str,
    "instances": int | None,
    "cases": dict,
    "counterexample": dict | None,
    "reason": str,
    "findings": dict,
    "seconds": int | float,
    "files": dict,
}


@dataclass(frozen=True)
class Entry:
    """A finished shard. The ``files`` of its outcome map names to hashes, not to texts."""

    step: Step
    shard: str
    outcome: Outcome

    def line(self, run: str) -> bytes:
        names = {"claim": self.step.claim, "check": self.step.check.name, "shard": self.shard}
        return line_of(names | vars(self.outcome) | {"run": run})

    def hashes(self) -> dict[str, str]:
        """Return the hash of each of its files, by path within the run directory."""
        return {f"{self.step.claim}/{name}": hash for name, hash in self.outcome.files.items()}


def read_ledger(data: bytes, plan: Plan, run: str) -> tuple[list[Entry], list[str]]:
    """Return the entries for shards of the plan, each once, and what is wrong with the ledger.

    A last line that lacks its line break was cut by a crash. It is neither an entry nor a fault.
    """
    lines = whole_lines(data)
    steps = {(step.claim, step.check.name): step for step in plan.steps}
    unseen = {step: set(step.check.shard_names(len(lines))) for step in plan.steps}
    entries, faults = [], []
    for number, line in enumerate(lines, 1):
        record = parse(line)
        if record is None or not _well_formed(record):
            faults.append(f"line {number} is not the record of a finished shard")
            continue
        if not checksum_matches(record):
            faults.append(f"line {number} does not match its checksum")
        elif record.get("run") != run:
            faults.append(f"line {number} is from a run with other bounds or other code")
        step, shard = steps.get((record["claim"], record["check"])), record["shard"]
        if step is None or shard not in unseen[step]:
            faults.append(f"line {number} repeats a shard, or names one outside the scope: {shard}")
            continue
        unseen[step].remove(shard)
        outcome = Outcome(**{field.name: record[field.name] for field in fields(Outcome)})
        entries.append(Entry(step, shard, outcome))
    return entries, faults


def _well_formed(record: Json) -> bool:
    typed = all(key in record and isinstance(record[key], kind) for key, kind in _TYPES.items())
    if not typed or record["verdict"] not in ("holds", "refuted"):
        return False
    counts = [record["instances"] or 0, *record["cases"].values()]
    return all(type(count) is int and count >= 0 for count in counts)


def tally(plan: Plan, entries: list[Entry]) -> dict[Step, Tally]:
    tallies = {step: Tally() for step in plan.steps}
    for entry in entries:
        tallies[entry.step].finished[entry.shard] = entry.outcome
    return tallies
