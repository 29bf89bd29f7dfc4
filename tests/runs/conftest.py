import json
import subprocess
import sys
from functools import partial

import pytest
from click.testing import CliRunner

from checkers.cli.root import cli
from checkers.engine.versions import fingerprint
from tests.runs import toys

CODE = fingerprint()


@pytest.fixture
def stage(tmp_path, monkeypatch):
    """Put the toy claims in place of the real ones, and return the directory of their cues."""
    (stage := tmp_path / "stage").mkdir()
    monkeypatch.setenv("TOY_STAGE", str(stage))
    toys.install(partial(monkeypatch.setattr, raising=False))
    # Hashing the source takes longer than a run of the toy claims.
    monkeypatch.setattr("checkers.runs.verification.fingerprint", lambda: CODE)
    monkeypatch.setattr("checkers.runs.directories.rechecking.fingerprint", lambda: CODE)
    return stage


@pytest.fixture
def invoke(monkeypatch):
    """Run the command in this process. With --json, the result's ``data`` is the document."""

    def run(*arguments, columns=200):
        monkeypatch.setenv("COLUMNS", str(columns))
        result = CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
        if "--json" in arguments and result.exit_code != 2:
            result.data = json.loads(result.stdout)
        return result

    return run


@pytest.fixture
def spawn():
    """Start Python with some arguments; what still runs after the test is killed."""
    processes = []

    def start(*arguments, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
        processes.append(subprocess.Popen([sys.executable, *map(str, arguments)], **options))
        return processes[-1]

    yield start
    for process in reversed(processes):
        with process:
            process.kill()
