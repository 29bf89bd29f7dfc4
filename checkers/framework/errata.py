"""The paper's errata, as proofs_notes/errata.md numbers them, and the claims that they repair."""

from typing import NamedTuple

OUTPUT, BOUND, BOUNDARY = "wrong output", "false or unproved bound", "boundary case"


class Erratum(NamedTuple):
    severity: str
    summary: str
    claims: tuple[str, ...]
    uncheckable: str = ""  # why no check can refute the printed form


_COLORINGS = ("three-coloring", "edge-coloring", "fast-edge-coloring")
_ASYMPTOTIC = "it is an asymptotic running time"
ERRATA = {
    1: Erratum(OUTPUT, "clusters need G^10: G^9 gets stuck", ("cluster-extension", *_COLORINGS)),
    2: Erratum(BOUNDARY, "distance does not orient a boundary edge", ("three-coloring",)),
    3: Erratum(BOUND, "the radius must be rounded up", ("dense-ball", "hso", "weak-splitting")),
    4: Erratum(
        BOUNDARY,
        "the radius is undefined for r = 1 and δ = r",
        ("dense-ball", "hso"),
        "the printed radius has no value there",
    ),
    5: Erratum(BOUNDARY, "carving must trim edges, not remove them", ("local-hall",)),
    6: Erratum(OUTPUT, "post-shattering may use only inactive edges", ("randomized-hso",)),
    7: Erratum(BOUND, "the main theorem bounds radius, not diameter", ("local-hall",)),
    8: Erratum(
        BOUND, "weak splitting's time needs another algorithm", ("weak-splitting",), _ASYMPTOTIC
    ),
    9: Erratum(BOUND, "bad vertices are likelier at small ranks", ("randomized-hso",)),
    10: Erratum(BOUND, "the constant 80 needs another algorithm", ("randomized-hso",), _ASYMPTOTIC),
    11: Erratum(BOUNDARY, "the number of splittings can be negative", ("fast-edge-coloring",)),
    12: Erratum(BOUNDARY, "the lower bound needs δ ≥ 2", ("lower-bound",)),
    13: Erratum(
        BOUND, "a step of the (3/2+ε)Δ time fails for small ε", ("fast-edge-coloring",), _ASYMPTOTIC
    ),
    14: Erratum(BOUND, "the table overstates the lower bound of HSO", ("optimality",), _ASYMPTOTIC),
    15: Erratum(BOUNDARY, "optimality needs r ≥ 2 and Δ ≥ 3", ("optimality",)),
}


def repairing(claim_id: str) -> list[int]:
    return [number for number, erratum in ERRATA.items() if claim_id in erratum.claims]
