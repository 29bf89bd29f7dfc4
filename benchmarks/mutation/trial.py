"""Runs the checks on a copy of the source with one mutant, up to the first that objects."""

import json
import shutil
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.mutation.mutants import Mutant
from benchmarks.mutation.reach import Reach
from checkers.engine.versions import ROOT

# A check that takes four times as long as when it was traced, and 5 s more, has hit a time-out.
PROGRAM = """
import json, resource, signal, sys
resource.setrlimit(resource.RLIMIT_AS, (2**32, 2**32))
signal.setitimer(signal.ITIMER_PROF, 20)
from benchmarks.mutation.reach import Settings, make_plan, verdict_of
make_plan((), Settings(), ())
for stage, name, seconds in json.load(sys.stdin):
    print(stage, name, flush=True)
    signal.setitimer(signal.ITIMER_PROF, 4 * seconds + 5)
    if (verdict := verdict_of(stage, name)) != "holds":
        sys.exit(10 + ["refuted", "inconclusive", "failed"].index(verdict))
"""
ENDINGS = {
    0: "survived",
    10: "refuted",
    11: "inconclusive",
    12: "failed",
    -signal.SIGPROF: "timed out",
}


def trial(mutant: Mutant, reaches: Sequence[Reach]) -> tuple[str, str]:
    """Return how the run ended, and at which stage and check."""
    met = [reach for reach in reaches if reach.meets(mutant.file, mutant.lines)]
    if mutant.lines is None and not met:  # a module of constants
        met = list(reaches)
    with TemporaryDirectory() as folder:
        for package in "verified_hall", "checkers", "benchmarks", "tests":
            shutil.copytree(ROOT / package, Path(folder, package))
        shutil.copy(ROOT / "pyproject.toml", folder)
        (path := Path(folder, mutant.file)).write_text(mutant.source, encoding="utf-8")
        for stale in path.parent.glob(f"__pycache__/{path.stem}.*"):
            stale.unlink()
        checks = json.dumps([(reach.stage, reach.name, reach.seconds) for reach in met])
        done = subprocess.run(
            [sys.executable, "-c", PROGRAM],
            cwd=folder,
            input=checks,
            text=True,
            capture_output=True,
        )
    last = "".join(done.stdout.splitlines()[-1:])
    where = last or "verify planning" if done.returncode else f"{len(met)} checks"
    return ENDINGS.get(done.returncode, "crashed"), where
