"""A failure of ours or of the machine is no verdict: exit 3, and one line."""

import errno
from importlib import import_module

import pytest
from click.testing import CliRunner

from checkers.cli.root import COMMANDS, cli


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    "error, code, text",
    [
        (MemoryError(), 3, "out of memory"),
        (RecursionError("deep\ndown"), 3, "RecursionError: deep down"),
        (ImportError("failed to map segment"), 3, "ImportError"),
        (OSError(errno.ENOSPC, "No space left on device", "out.json"), 3, "out.json: No space"),
        (OSError(errno.ENOENT, "No such file", "in.txt"), 2, "in.txt: No such file"),
    ],
)
def test_every_command(monkeypatch, command, error, code, text):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(import_module(f"checkers.cli.{command}").command, "make_context", fail)
    result = CliRunner().invoke(cli, [command], catch_exceptions=False)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (code, "", 1)
    assert text in result.stderr
