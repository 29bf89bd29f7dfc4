"""Seed one edit into a copy of the source, and run the check that it names.

A fault must make evidence refute, and a guard or a regression check object. One in an encoding or
an enumerator may instead leave its check inconclusive; the expected reason is then given. A fault
with ``main_step`` breaks the step that its claim is about. One that `verify` does not catch
says why the algorithms are ``still_correct``. The edits of harmless.toml are no faults.
"""

import json
import multiprocessing
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from checkers.claims import CLAIMS
from checkers.runs.results import BLAME

pytestmark = pytest.mark.fault

ROOT = Path(__file__).parents[2]
EDITS = {
    f"{path.stem}/{name}": edit
    for path in sorted(Path(__file__).parent.glob("*.toml"))
    for name, edit in tomllib.loads(path.read_text(encoding="utf-8")).items()
}
HARMLESS = [name for name in EDITS if name.startswith("harmless/")]
FAULTS = [name for name in EDITS if "check" in EDITS[name]]
RUN = """
import json, sys
sys.path.insert(0, str(folder))
from checkers.engine import versions
from checkers.runs import verify
assert versions.ROOT == folder.resolve()
named = (name.split("/") for name in checks)
found = [c for claim, name in named for c in verify([claim], only=[name], jobs=0).claims[0].checks]
(folder / "found.json").write_text(json.dumps([[c.role, c.verdict, c.reason] for c in found]))
"""
# Each run is forked from a process that has loaded the libraries, and none of our code.
SERVER = multiprocessing.get_context("forkserver")
SERVER.set_forkserver_preload(["networkx", "pysat.solvers", "canonaut", "z3", "pytest"])


def seed(seeded, folder):
    for package in "verified_hall", "checkers":
        shutil.copytree(ROOT / package, folder / package)
    for edit in [seeded, *seeded.get("and", [])]:
        path = folder / edit["file"]
        source = path.read_text(encoding="utf-8")
        assert source.count(edit["old"]) == 1, "the edit no longer fits the source"
        path.write_text(source.replace(edit["old"], edit["new"]), encoding="utf-8")
        for stale in path.parent.glob(f"__pycache__/{path.stem}.*"):
            stale.unlink()


def run_with(seeded, checks, folder):
    seed(seeded, folder)
    given = {"folder": folder, "checks": checks}
    process = SERVER.Process(target=exec, args=(RUN, given))
    process.start()
    process.join(600)
    process.kill()
    return json.loads((folder / "found.json").read_text())


@pytest.mark.parametrize("name", FAULTS)
def test_the_fault_is_caught(name, tmp_path):
    fault = EDITS[name]
    ((role, verdict, reason),) = run_with(fault, [fault["check"]], tmp_path)
    refutes = role == "evidence" and "inconclusive" not in fault
    assert verdict == ("refuted" if refutes else "inconclusive"), reason
    assert fault.get("inconclusive", BLAME.get(role, "")) in reason
    assert fault.get("reason", "") in reason and "NameError" not in reason
    # Only a fault that leaves every output valid and local may need more than `verify`.
    assert (role == "regression") == ("still_correct" in fault)


@pytest.mark.parametrize("name", sorted(EDITS.keys() - FAULTS - set(HARMLESS)))
def test_the_fault_fails_a_test(name, tmp_path):
    seed(fault := EDITS[name], tmp_path)
    shutil.copytree(ROOT / "tests" / "regression", tmp_path / "tests" / "regression")
    command = [sys.executable, "-m", "pytest", "-x", "-p", "no:cacheprovider", fault["test"]]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1 and fault["still_correct"], done.stdout


@pytest.mark.parametrize("name", HARMLESS)
def test_the_harmless_edit_refutes_nothing(name, tmp_path):
    found = run_with(EDITS[name], EDITS[name]["checks"], tmp_path)
    assert [check for check in found if check[0] != "regression" and check[1] != "holds"] == []
    assert "refuted" not in [verdict for _, verdict, _ in found]


@pytest.mark.parametrize("claim", CLAIMS.values(), ids=CLAIMS)
def test_the_check_that_the_summary_cites_refutes_a_wrong_main_step(claim):
    wrong = [fault for fault in EDITS.values() if fault.get("main_step")]
    refuting = [fault["check"] for fault in wrong if "inconclusive" not in fault]
    assert f"{claim.id}/{claim.strongest}" in refuting
