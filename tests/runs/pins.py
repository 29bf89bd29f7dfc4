"""A digest of all that recheck compares of a check, under settings that vary every option."""

import hashlib
import json

from checkers.claims.kinds.refutation import Refutation
from checkers.claims.kinds.validity import Validity
from checkers.runs import Settings

SETTINGS = [
    Settings(as_published=True),
    Settings(),
    Settings("standard", nauty=True),
    Settings("deep"),
    Settings(max_vertices=3, max_edges=4, power=8, threshold=12),
    Settings(max_vertices=9, max_edges=2, nauty=True),
]


def digests(checks_of):
    """Return {"name@revision": digest} for the checks that ``checks_of(settings)`` builds."""
    parts = {}
    for settings in SETTINGS:
        for check in checks_of(settings):
            key = f"{check.name}@{getattr(check, 'revision', 1)}"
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
