"""The examples of the pages that show which choices our algorithms make."""

import pytest

from tests.pages import PINNED, blocks, run_python_examples, run_shell_examples


@pytest.mark.parametrize("page", [page for page in PINNED if blocks(page, "pycon")])
def test_python_examples(page, tmp_path):
    run_python_examples(page, tmp_path)


@pytest.mark.parametrize("page", [page for page in PINNED if blocks(page, "console")])
def test_shell_examples(page, tmp_path):
    run_shell_examples(page, tmp_path)
