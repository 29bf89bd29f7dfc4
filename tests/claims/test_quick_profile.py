import subprocess
import sys
from pathlib import Path

import pytest

from checkers.claims import CLAIMS
from checkers.runs import Settings, verify
from checkers.runs.planning.catalog import find_claim
from checkers.runs.presentation import summary

ROOT = Path(__file__).parents[2]
CHECKS = {
    claim.id: [*claim.checks(Settings()), *find_claim(claim.id, None).regression(Settings())]
    for claim in CLAIMS.values()
}
GUARDS = {  # several claims may share a guard, which then runs once
    id(check): (claim_id, check.name)
    for claim_id, checks in CHECKS.items()
    for check in checks
    if check.role == "guard"
}


@pytest.mark.parametrize("claim_id", CLAIMS)
def test_the_claim_holds_as_the_readme_says(claim_id):
    evidence = [check.name for check in CHECKS[claim_id] if check.role == "evidence"]
    results = verify([claim_id], Settings(), only=evidence, jobs=0)
    (claim,) = results.claims
    assert [(check.name, check.reason) for check in claim.checks if check.verdict != "holds"] == []
    assert claim.omitted_checks  # its guards, which the next test runs
    claim.omitted_checks.clear()
    (row,) = (row for rows in summary.sections(results).values() for row in rows)
    readme = (ROOT / "README.md").read_text(encoding="utf-8").splitlines()
    assert " ".join(row).split() in map(str.split, readme)


def test_no_regression_check_takes_the_name_of_another_check():
    for checks in CHECKS.values():
        assert len({check.name for check in checks}) == len(checks)


def test_a_plain_run_loads_neither_regression_nor_superseded_checks():
    program = (
        "import sys; from checkers.runs import verify; verify(['optimality'], jobs=0); "
        "print({'checkers.regression', 'checkers.superseded'} & sys.modules.keys())"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "set()\n", done.stderr


@pytest.mark.parametrize(("claim_id", "name"), GUARDS.values())
def test_the_guard_holds(claim_id, name):
    (check,) = verify([claim_id], Settings(), only=[name], jobs=0).claims[0].checks
    assert (check.verdict, check.reason) == ("holds", "")


@pytest.mark.parametrize("claim", CLAIMS.values(), ids=CLAIMS)
def test_the_claim_has_a_note_and_names_a_real_theorem(claim):
    assert (ROOT / "proofs_notes" / f"{claim.id}.md").exists()
    statements = (ROOT / "proofs" / "Statements.v").read_text(encoding="utf-8")
    assert not claim.coq or f"Definition {claim.coq.capitalize()} :=" in statements


@pytest.mark.parametrize("claim", CLAIMS.values(), ids=CLAIMS)
def test_the_page_of_results_says_the_same_about_coq(claim):
    page = (ROOT / "docs" / "results.md").read_text(encoding="utf-8")
    row = [line for line in page.splitlines() if f"[`{claim.id}`]" in line][-1]
    in_coq = row.split("|")[-2].strip()
    if claim.coq:
        assert claim.coq_proves in in_coq.partition(":")[2].partition(",")[0]
    else:
        assert in_coq == ""


@pytest.mark.parametrize(
    "claim_id", ["three-coloring", "edge-coloring", "fast-edge-coloring", "intercluster-paths"]
)
def test_every_run_of_the_algorithm_names_its_power(claim_id):
    claim, settings = find_claim(claim_id, None), Settings(power=11)
    checks = [*claim.checks(settings), *claim.regression(settings)]
    running = [c for c in checks if c.name in {"sweep", "samples", "interface", "hard-ball"}]
    assert len(running) >= 3
    assert all("G^11" in check.scope for check in running)
