from pathlib import Path

import pytest
from click.testing import CliRunner

from checkers.cli.root import cli

FILES = {
    "k4.txt": "a b\na c\na d\nb c\nb d\nc d\n",
    "triangle.txt": "a b\nb c\nc a\n",
    "doubled.txt": "a b\na b\nb c\nb c\nc a\nc a\n",
    "both-ways.txt": "a b\nb a\nb c\nc b\nc a\na c\n",
    "path.txt": "a b\nb c\n",
    "lollipop.txt": "a b\nb c\nc a\nx y\ny z\n",
    "thick.hgr": "6 2\n" + "1 2\n" * 6,
    "star.txt": "".join(f"0 {leaf}\n" for leaf in range(1, 11)),
    "many.g6": "C~\nCF\n",  # K4 and a star
}


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command line in a folder that holds `FILES`. An exception fails the test."""
    monkeypatch.chdir(tmp_path)
    for name, content in FILES.items():
        Path(name).write_text(content)
    return lambda line, stdin=None: CliRunner().invoke(cli, line, stdin, catch_exceptions=False)
