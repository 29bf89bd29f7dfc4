"""Runs `verify` on a copy of the source with one mutant, up to the first check that objects."""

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
from checkers.runs.versions import ROOT

# A check that takes ten times its processor time, and 5 s more, has hit a time-out.
PROGRAM = """
import json, resource, signal, sys
resource.setrlimit(resource.RLIMIT_AS, (2**32, 2**32))
signal.setitimer(signal.ITIMER_PROF, 20)
from checkers.runs import Settings, verify
from checkers.runs.plan import make_plan
make_plan((), Settings(), ())
for claim, check, seconds in json.load(sys.stdin):
    print(claim, check, flush=True)
    signal.setitimer(signal.ITIMER_PROF, 10 * seconds + 5)
    verdict = verify([claim], only=[check], jobs=0).verdict
    if verdict != "holds":
        sys.exit(10 if verdict == "refuted" else 11)
"""
ENDINGS = {0: "survived", 10: "refuted", 11: "inconclusive", -signal.SIGPROF: "timed out"}


def trial(mutant: Mutant, reaches: Sequence[Reach]) -> tuple[str, str]:
    """Return how the run ended, and at which check. All but "survived" make `verify` fail."""
    met = [reach for reach in reaches if reach.meets(mutant)]
    if mutant.lines is None and not met:  # a module of constants
        met = list(reaches)
    with TemporaryDirectory() as folder:
        for package in "verified_hall", "checkers":
            shutil.copytree(ROOT / package, Path(folder, package))
        (path := Path(folder, mutant.file)).write_text(mutant.source, encoding="utf-8")
        for stale in path.parent.glob(f"__pycache__/{path.stem}.*"):
            stale.unlink()
        checks = json.dumps([(reach.claim, reach.check, reach.seconds) for reach in met])
        done = subprocess.run(
            [sys.executable, "-c", PROGRAM],
            cwd=folder,
            input=checks,
            text=True,
            capture_output=True,
        )
    last = "".join(done.stdout.splitlines()[-1:])
    where = last or "planning" if done.returncode else f"{len(met)} checks"
    return ENDINGS.get(done.returncode, "crashed"), where
