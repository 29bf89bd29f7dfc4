"""The checks of a run directory of format 1, whose manifest does not name them."""

from checkers.claims.kinds.check import Settings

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


def revisions(claim_id: str, settings: Settings) -> dict[str, int]:
    """Return the checks that the claim consisted of, in order. Each had revision 1."""
    names = _CHECKS.get(claim_id, "").split()
    return {n: 1 for n in names if settings.as_published or not n.startswith(_AS_PUBLISHED)}
