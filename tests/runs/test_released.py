"""Run directories of every released format must recheck in every later release.

``released/checks.json`` pins each released revision of each check. A check that changes needs a
higher revision, and the old one moves to ``checkers/superseded/``; its digest stays.
"""

import json
from pathlib import Path

import pytest

from checkers.claims import CLAIMS
from checkers.runs import recheck
from checkers.runs.planning.catalog import find_claim
from tests.runs.pins import digests

RELEASED = Path(__file__).parent / "released"
PINNED = json.loads((RELEASED / "checks.json").read_text())


@pytest.mark.parametrize("directory", ["format-1", "format-2"])
def test_a_stored_run_with_every_kind_of_evidence(directory):
    found = recheck(RELEASED / directory, jobs=0)
    assert (found.status, found.results.verdict) == ("intact", "refuted")


@pytest.mark.parametrize("claim_id", dict.fromkeys([*CLAIMS, *PINNED]))
def test_every_check_is_pinned_and_built_as_it_was_pinned(claim_id):
    assert digests(find_claim(claim_id, None)) == PINNED[claim_id]
