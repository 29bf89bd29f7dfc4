"""Which lines each check of the quick profile executes, so that a mutant meets only its checks."""

from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from time import process_time

from coverage import Coverage

from benchmarks.mutation.mutants import Mutant
from checkers.runs import Settings, verify
from checkers.runs.plan import make_plan
from checkers.runs.versions import ROOT


@dataclass(frozen=True)
class Reach:
    claim: str
    check: str
    seconds: float  # of processor time, slowed by the tracing
    lines: dict[str, set[int]]  # by file

    def meets(self, mutant: Mutant) -> bool:
        lines = self.lines.get(mutant.file, set())
        return bool(lines) if mutant.lines is None else not lines.isdisjoint(mutant.lines)


def survey(jobs: int) -> list[Reach]:
    """Trace every check in a process of its own, where no cache hides a line. Quickest first."""
    names = [(step.claim, step.check.name) for step in make_plan((), Settings(), ()).steps]
    with get_context("fork").Pool(jobs, maxtasksperchild=1) as pool:
        return sorted(pool.starmap(_trace, names, chunksize=1), key=lambda reach: reach.seconds)


def _trace(claim: str, check: str) -> Reach:
    folders = [f"{ROOT}/verified_hall/*", f"{ROOT}/checkers/oracles/*"]
    tracer, start = Coverage(data_file=None, config_file=False, include=folders), process_time()
    tracer.set_option("run:disable_warnings", ["no-data-collected"])
    with tracer.collect():
        verdict = verify([claim], only=[check], jobs=0).verdict
    if verdict != "holds":
        raise RuntimeError(f"{claim} {check} is {verdict} without any mutant")
    data = tracer.get_data()
    lines = {
        Path(file).relative_to(ROOT).as_posix(): set(data.lines(file) or ())
        for file in data.measured_files()
    }
    return Reach(claim, check, process_time() - start, lines)
