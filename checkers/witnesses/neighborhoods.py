"""The formula of ``neighborhood``, read as an intercluster edge 01 and the edges at its ends."""

from collections.abc import Iterator

from checkers.framework.check import Json
from checkers.oracles.cnf import Formula
from checkers.witnesses.witness import VERTEX, Failure, fits, is_edge, refutes

HYPOTHESES = ARE_EDGES, INSIDE, BOUNDED, APART = (
    "intercluster edges are edges",
    "a vertex with an edge has one inside its cluster",
    "degrees are at most 3",
    "vertices of degree 3 are not adjacent",
)
FAILURES = TWO_AT_U, TWO_AT_V, AT_BOTH = (
    Failure("two more intercluster edges meet at vertex 0"),
    Failure("two more intercluster edges meet at vertex 1"),
    Failure("another intercluster edge meets each end"),
)


def read(f: Formula, model: frozenset[int]) -> Json:
    def edges(kind: str) -> list[list[int]]:
        true = [("uv".index(end), i) for (end, i), x in f.named(kind).items() if x in model]
        return [[0, 1], *([end, 2 + 3 * end + i] for end, i in true)]

    between = [{"u": u, "v": v, "color": None} for u, v in edges("inter")]
    return {"edges": edges("edge"), "boundary": between}


def violations(witness: Json) -> Iterator[str]:
    edges = {frozenset(e) for e in witness["edges"]}
    between = {frozenset((e["u"], e["v"])) for e in witness["boundary"]}
    degree = [sum(end in e for e in edges) for end in (0, 1)]
    others_at_u, others_at_v = (sum(end in e for e in between) - 1 for end in (0, 1))
    if not {frozenset((0, 1))} <= between <= edges:
        yield ARE_EDGES
    for end in 0, 1:
        if not any(end in e for e in edges - between):
            yield INSIDE
    if max(degree) > 3:
        yield BOUNDED
    if min(degree) >= 3:
        yield APART
    if others_at_u >= 2:
        yield TWO_AT_U
    if others_at_v >= 2:
        yield TWO_AT_V
    if others_at_u and others_at_v:
        yield AT_BOTH


def confirm(witness: Json) -> bool:
    shape = {"edges": [is_edge], "boundary": [{"u": VERTEX, "v": VERTEX, "color": {None}}]}
    return fits(witness, shape) and refutes(violations, witness)
