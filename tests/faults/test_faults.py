"""Seed one fault into a copy of the source, and see the named check catch it.

A wrong algorithm or statement must be refuted. A wrong encoding or enumerator says nothing about
the paper, so it may also leave its check inconclusive; the expected reason is then given.
"""

import json
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from checkers.claims import CLAIMS

ROOT = Path(__file__).parents[2]
FAULTS = {
    f"{path.stem}/{name}": fault
    for path in sorted(Path(__file__).parent.glob("*.toml"))
    for name, fault in tomllib.loads(path.read_text(encoding="utf-8")).items()
}
RUN = """
import json, sys
from checkers.runs import Settings, verify
(check,) = verify([sys.argv[1]], Settings(), only=[sys.argv[2]], jobs=0).claims[0].checks
print(json.dumps([check.verdict, check.reason]))
"""


@pytest.mark.parametrize("name", FAULTS)
def test_the_fault_is_caught(name, tmp_path):
    fault = FAULTS[name]
    for package in "verified_hall", "checkers":
        shutil.copytree(ROOT / package, tmp_path / package)
    for edit in [fault, *fault.get("and", [])]:
        path = tmp_path / edit["file"]
        source = path.read_text(encoding="utf-8")
        assert source.count(edit["old"]) == 1, "the fault no longer fits the source"
        path.write_text(source.replace(edit["old"], edit["new"]), encoding="utf-8")
        shutil.rmtree(path.parent / "__pycache__", ignore_errors=True)
    command = [sys.executable, "-c", RUN, *fault["check"].split("/")]
    verdict, reason = json.loads(subprocess.check_output(command, cwd=tmp_path, timeout=300))
    assert verdict == ("inconclusive" if "inconclusive" in fault else "refuted"), reason
    assert fault.get("inconclusive", fault.get("reason", "")) in reason
    assert "NameError" not in reason


def test_every_claim_refutes_a_wrong_variant():
    refuting = {f["check"].split("/")[0] for f in FAULTS.values() if "inconclusive" not in f}
    assert refuting == set(CLAIMS)
