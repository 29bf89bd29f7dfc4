"""The README, the docs and the notes, and how to run their examples.

A ``pycon`` block is a doctest. A ``console`` block runs in bash, in a copy of docs/examples, and
"..." in its output matches anything. ``sh`` blocks are installs, clusters and long runs.
"""

import contextlib
import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = {
    str(path.relative_to(ROOT)): path.read_text(encoding="utf-8")
    for path in [
        ROOT / "README.md",
        *sorted(ROOT.glob("docs/*.md")),
        *sorted(ROOT.glob("proofs_notes/*.md")),
    ]
}
# These show which choices our algorithms make, so tests/regression/ runs their examples.
PINNED = ["docs/tour.md", "docs/local-model.md", "proofs_notes/errata.md"]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.DOTALL | re.MULTILINE)


def run_python_examples(page, folder):
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page, page, 0)
    with contextlib.chdir(folder):
        result = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert result.attempted and not result.failed, result


def run_shell_examples(page, folder):
    shutil.copytree(ROOT / "docs" / "examples", folder, dirs_exist_ok=True)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "COLUMNS": "80"}
    for example in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        command, expected = re.split(r"(?<!\\)\n", example, maxsplit=1)
        done = subprocess.run(
            ["bash", "-c", command], cwd=folder, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, f"{command}\n{done.stderr}"
        assert doctest.OutputChecker().check_output(expected, done.stdout, FLAGS), (
            f"{command}\n{done.stdout}"
        )
