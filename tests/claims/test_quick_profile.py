from pathlib import Path

import pytest

from checkers.claims import CLAIMS
from checkers.runs import Settings, summary, verify

NOTES = Path(__file__).parents[2] / "proofs_notes"


@pytest.mark.parametrize("claim_id", CLAIMS)
def test_the_claim_holds_and_reaches_every_proof_case(claim_id):
    results = verify([claim_id], Settings(), jobs=0)
    (claim,) = results.claims
    assert [(check.name, check.reason) for check in claim.checks if check.verdict != "holds"] == []
    assert [case for check in claim.checks for case, n in check.cases.items() if not n] == []
    readme = (NOTES.parent / "README.md").read_text(encoding="utf-8").splitlines()
    assert " ".join(summary.rows(results)[0]).split() in map(str.split, readme)


@pytest.mark.parametrize("claim_id", CLAIMS)
def test_the_notes_cover_every_check(claim_id):
    page = (NOTES / f"{claim_id}.md").read_text(encoding="utf-8")
    checks = CLAIMS[claim_id].checks(Settings())
    assert [check.name for check in checks if f"`{check.name}`" not in page] == []
