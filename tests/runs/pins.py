"""A digest of all that recheck compares of a check, under settings that vary every option.

Run by ``make pins``, this pins the revisions that have no pin yet.
"""

import hashlib
import json
from pathlib import Path

from checkers.claims import CLAIMS
from checkers.framework.refutation import Refutation
from checkers.framework.validity import Validity
from checkers.runs import Settings
from checkers.runs.planning.catalog import find_claim

PINS = Path(__file__).parent / "released" / "checks.json"
SETTINGS = [
    Settings(as_published=True),
    Settings(),
    Settings("standard", nauty=True),
    Settings("deep"),
    Settings(max_vertices=3, max_edges=4, power=8, threshold=12),
    Settings(max_vertices=9, max_edges=2, nauty=True),
]


def digests(claim):
    """Return {"name@revision": digest} for the checks of a claim, superseded ones included."""
    parts = {}
    for settings in SETTINGS:
        today = [*claim.checks(settings), *claim.regression(settings)]
        for check in *today, *claim.superseded(settings):
            key = f"{check.name}@{check.revision}"
            parts.setdefault(key, []).append(_facts(check, formulas=settings is SETTINGS[0]))
    return {k: hashlib.sha256(json.dumps(p).encode()).hexdigest()[:12] for k, p in parts.items()}


def _facts(check, formulas):
    facts = [check.method, check.scope, check.all_sizes, check.certified, check.generator]
    facts += [check.seed, list(check.cases), getattr(check, "findings", {})]
    facts += [check.shard_names(0), [family.count for family in getattr(check, "families", [])]]
    if formulas and isinstance(check, Refutation):
        facts += [obligation.build().dimacs() for obligation in check.obligations]
    if formulas and isinstance(check, Validity):
        facts += [build().query() for build in check.implications.values()]
    return facts


if __name__ == "__main__":
    pinned = json.loads(PINS.read_text())
    pinned = {name: digests(find_claim(name, None)) | pinned.get(name, {}) for name in CLAIMS}
    PINS.write_text(json.dumps(pinned, indent=1, sort_keys=True) + "\n")
