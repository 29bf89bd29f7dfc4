"""The checks of a run directory of format 1, whose manifest does not name them."""

from collections.abc import Sequence

from checkers.framework.check import Json, Settings
from checkers.runs.planning.plan import selected

_CHECKS = {
    "hall-subgraph": "sweep symbolic encoding surplus",
    "cluster-extension": (
        "hard-clusters repaired procedure sweep encoding any-depth boundary repairs"
    ),
    "gadget-matching": "different-chains weights construction block counting",
    "hall-theorem": "sweep",
    "hso-exists": "sweep symbolic counting",
    "dense-ball": "printed sweep rank-2 samples counting",
    "local-hall": (
        "printed-diameter printed-bicliques printed-removal printed-empty-edges "
        "sweep rank-2 samples lopsided"
    ),
    "hso": "sweep rank-2 samples graphs",
    "weak-splitting": "sweep samples",
    "randomized-hso": "printed-post-shattering printed-odds sweep samples odds",
    "extraction": "sweep every-choice",
    "intercluster-paths": "sweep samples neighborhood",
    "three-coloring": "printed-power printed-heads sweep samples facing-trees",
    "edge-coloring": "sweep samples count",
    "degree-splitting": "sweep samples discrepancy",
    "fast-edge-coloring": "printed samples schedule recurrence",
    "lower-bound": "printed adversary",
    "locality": "hypergraphs graphs control",
}
_AS_PUBLISHED = ("printed", "repaired")  # checks whose names begin so needed --as-published


def names(claim_id: str, settings: Settings) -> list[str]:
    """Return the checks that a claim consisted of, in order."""
    listed = _CHECKS.get(claim_id, "").split()
    return [n for n in listed if settings.as_published or not n.startswith(_AS_PUBLISHED)]


def checks(claim_ids: Sequence[str], settings: Settings, only: Sequence[str]) -> Json:
    """Return the field ``checks`` that such a manifest would have in format 2."""
    return {
        claim_id: {
            "run": {name: 1 for name in names(claim_id, settings) if selected(name, only)},
            "omitted": [name for name in names(claim_id, settings) if not selected(name, only)],
        }
        for claim_id in claim_ids
        if claim_id in _CHECKS
    }
