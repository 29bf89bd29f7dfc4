"""Which lines each check and each file of tests executes, so that a mutant meets only those."""

import os
from contextlib import redirect_stdout
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from time import process_time

import pytest
from coverage import Coverage

from checkers.engine.versions import ROOT
from checkers.runs import Settings, verify
from checkers.runs.planning.plan import make_plan

STAGES = VERIFY, REGRESSION, TESTS = "verify", "regression", "tests"
TESTED = ("regression", "algorithms", "local", "oracles")  # the folders of tests/ that take part
# The first repeats the stage before, and the others run the manual.
LEFT_OUT = ("test_checks.py", "test_pages.py", "test_tour.py")


@dataclass(frozen=True)
class Reach:
    stage: str
    name: str  # CLAIM/CHECK, or the path of a file of tests
    seconds: float  # of processor time, slowed by the tracing
    lines: dict[str, set[int]]  # by file

    def meets(self, file: str, statement: range | None) -> bool:
        lines = self.lines.get(file, set())
        return bool(lines) if statement is None else not lines.isdisjoint(statement)


def survey(jobs: int) -> list[Reach]:
    """Trace each in a process of its own, where no cache hides a line. Quickest first, by stage."""
    steps = {id(step.check): step for step in make_plan((), Settings(), ["*"]).steps}.values()
    named = []
    for step in steps:
        stage = REGRESSION if step.check.role == "regression" else VERIFY
        named.append((stage, f"{step.claim}/{step.check.name}"))
    for folder in TESTED:
        for path in ROOT.glob(f"tests/{folder}/test_*.py"):
            if path.name not in LEFT_OUT:
                named.append((TESTS, path.relative_to(ROOT).as_posix()))
    with get_context("fork").Pool(jobs, maxtasksperchild=1) as pool:
        reaches = pool.starmap(_trace, named, chunksize=1)
    return sorted(reaches, key=lambda reach: (STAGES.index(reach.stage), reach.seconds))


def verdict_of(stage: str, name: str) -> str:
    if stage == TESTS:
        with open(os.devnull, "w") as nowhere, redirect_stdout(nowhere):
            return "failed" if pytest.main(["-x", "-p", "no:cacheprovider", name]) else "holds"
    claim, check = name.split("/")
    return verify([claim], only=[check], jobs=0).verdict


def _trace(stage: str, name: str) -> Reach:
    folders = [f"{ROOT}/verified_hall/*", f"{ROOT}/checkers/oracles/*"]
    tracer, start = Coverage(data_file=None, config_file=False, include=folders), process_time()
    tracer.set_option("run:disable_warnings", ["no-data-collected"])
    with tracer.collect():
        verdict = verdict_of(stage, name)
    if verdict != "holds":
        raise RuntimeError(f"{name} is {verdict} without any mutant")
    data = tracer.get_data()
    lines = {
        Path(file).relative_to(ROOT).as_posix(): set(data.lines(file) or ())
        for file in data.measured_files()
    }
    return Reach(stage, name, process_time() - start, lines)
