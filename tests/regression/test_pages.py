"""The examples of the pages that show which choices our algorithms make."""

import pytest

from tests.pages import PINNED, blocks, run_python_examples, run_shell_examples

ERRATA = "proofs_notes/errata.md"


@pytest.mark.parametrize("page", [page for page in PINNED if blocks(page, "pycon")])
def test_python_examples(page, tmp_path):
    run_python_examples(page, tmp_path)


@pytest.mark.fault
def test_the_commands_of_the_errata_refute_the_printed_statements(tmp_path):
    assert [page for page in PINNED if blocks(page, "console")] == [ERRATA]
    run_shell_examples(ERRATA, tmp_path)
