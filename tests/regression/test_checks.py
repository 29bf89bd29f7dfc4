"""The checks of checkers/regression/, which a plain `verify` leaves out."""

import pytest

from checkers.claims import CLAIMS
from checkers.runs import Settings, verify
from checkers.runs.planning.catalog import find_claim

CHECKS = {  # several claims may share a check, which then runs once
    id(check): (claim_id, check)
    for claim_id in CLAIMS
    for check in find_claim(claim_id, None).regression(Settings())
}
NAMES = [(claim_id, check.name) for claim_id, check in CHECKS.values()]


@pytest.mark.parametrize(("claim_id", "name"), NAMES)
def test_the_regression_check_holds(claim_id, name):
    (check,) = verify([claim_id], Settings(), only=[name], jobs=0).claims[0].checks
    assert (check.verdict, check.reason) == ("holds", "")
