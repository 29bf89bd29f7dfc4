"""Run directories of format 1 must recheck in every later release.

``recheck`` rebuilds checks, shards and formulas from today's code, so changing one of them breaks
stored runs. Such a change needs a new format version that keeps the old plan, not new digests.
"""

import hashlib
import json
from pathlib import Path

import pytest

from checkers.claims import CLAIMS
from checkers.claims.kinds.refutation import Refutation
from checkers.claims.kinds.validity import Validity
from checkers.runs import Settings, recheck

RELEASED = Path(__file__).parent / "released"


def digest(claim_id):
    """Hash what recheck compares: every profile's plan, and the formulas of the quick one."""
    parts = []
    for profile in "quick", "standard", "deep":
        for check in CLAIMS[claim_id].checks(Settings(profile, as_published=profile == "quick")):
            parts += [check.name, check.method, check.scope, *(s.name for s in check.shards())]
            if profile == "quick" and isinstance(check, Refutation):
                parts += [obligation.build().dimacs() for obligation in check.obligations]
            if profile == "quick" and isinstance(check, Validity):
                parts += [build().query() for build in check.implications.values()]
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:16]


def test_a_stored_run_with_every_kind_of_evidence():
    found = recheck(RELEASED / "format-1", jobs=0)
    assert (found.status, found.results.verdict) == ("intact", "refuted")


@pytest.mark.parametrize(
    ("claim_id", "stored"), json.loads((RELEASED / "format-1.json").read_text()).items()
)
def test_plans_and_formulas_are_those_of_format_1(claim_id, stored):
    assert digest(claim_id) == stored
