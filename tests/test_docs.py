"""Run the examples in the README, the docs and the notes, and follow their links."""

import re
from importlib import import_module

import pytest

from tests.pages import PAGES, PINNED, ROOT, blocks, run_python_examples, run_shell_examples

PUBLIC = [
    "verified_hall",
    "verified_hall.local",
    "verified_hall.formats",
    "checkers",
    "checkers.claims",
    "checkers.instances",
    "checkers.strategies",
    "checkers.oracles.hall",
    "checkers.pictures",
    "checkers.runs",
]


FREE = [page for page in PAGES if page not in PINNED]


@pytest.mark.parametrize("page", [page for page in FREE if blocks(page, "pycon")])
def test_python_examples(page, tmp_path):
    run_python_examples(page, tmp_path)


@pytest.mark.parametrize("page", [page for page in FREE if blocks(page, "console")])
def test_shell_examples(page, tmp_path):
    run_shell_examples(page, tmp_path)


@pytest.mark.parametrize("page", PAGES)
def test_no_example_escapes_and_no_link_is_broken(page):
    allowed = {"pycon", "console", "sh"}
    if page == "README.md":  # whose summary tests/claims/test_quick_profile.py compares
        allowed.add("text")
    assert set(re.findall(r"^```(\w+)", PAGES[page], re.MULTILINE)) <= allowed
    for target, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", PAGES[page]):
        path = (ROOT / page).parent / target if target else ROOT / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings}


@pytest.mark.parametrize("module", PUBLIC)
def test_the_reference_lists_every_public_name(module):
    names = import_module(module).__all__
    assert [name for name in names if not re.search(rf"`{name}[`(]", PAGES["docs/api.md"])] == []
