import sys

import pytest
from click.testing import CliRunner

from checkers.cli.root import cli


@pytest.fixture
def search_mine(tmp_path, monkeypatch):
    """Run `search mine.py` in this process, in a folder where beside.py is imported afresh."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def invoke(arguments, given=None):
        sys.modules.pop("beside", None)
        words = ["search", "mine.py", *arguments.split()]
        return CliRunner().invoke(cli, words, input=given, catch_exceptions=False)

    yield invoke
    sys.modules.pop("beside", None)
