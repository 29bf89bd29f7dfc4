"""The formulas of ``every-choice``, read as a graph with the matchings that were chosen in it."""

from collections.abc import Iterable, Iterator, Mapping

from checkers.framework.check import Json
from checkers.oracles.all_extractions import STAGES
from checkers.oracles.cnf import Formula
from checkers.witnesses.witness import Failure, degrees, fits, is_edge, refutes, true_keys

Edges = set[tuple[int, ...]]
REDUCING = "M_Δ", "M_B", "second M_Δ", "second M_B"  # the stages that take edges; M' returns some
HYPOTHESES = BOUNDED, DISJOINT, WITHIN, MAXIMAL, SATURATING = (
    "degrees are at most Δ",
    "matchings are matchings",
    "a matching lies in its subgraph",
    "it is maximal there",
    "M_B is a matching of B that saturates the vertices of degree Δ",
)
FAILURES = FOUR, ADJACENT, LEFT, NO_SURPLUS = (
    Failure("vertex 0 has degree 4 in the result"),
    Failure("vertices 0 and 1 are adjacent and have degree 3 in the result"),
    Failure("vertex 0 keeps more than Δ - 2 edges"),
    Failure("vertices 0 and 1 stay adjacent with degree Δ"),
)


def read(delta: int, f: Formula, model: frozenset[int]) -> Json:
    chosen = {s: [list(e) for e in true_keys(f, model, s)] for s in STAGES if f.named(s)}
    return {"delta": delta, "edges": chosen.pop("G"), "matchings": chosen}


def of_degree(edges: Edges, degree: int) -> set[int]:
    return {v for v, d in degrees(edges).items() if d == degree}


def stages(
    graph: Edges, delta: int, chosen: Mapping[str, Edges]
) -> Iterator[tuple[str, Edges, set[int]]]:
    """Yield each stage, the edges that it may match, and the vertices that it is about.

    A stage's matching is looked up only after the stage has been yielded.
    """
    rest = graph
    for stage, degree in zip(REDUCING, (delta, delta, delta - 1, delta - 1), strict=True):
        top = of_degree(rest, degree)
        ends_on_top = 1 if stage.endswith("M_B") else 2
        yield stage, {e for e in rest if len(top.intersection(e)) == ends_on_top}, top
        rest = rest - chosen[stage]
    top = of_degree(graph - rest, 3)
    yield "M'", {e for e in graph - rest if top.issuperset(e)}, top


def violations(witness: Json) -> Iterator[str]:
    delta, graph = witness["delta"], _edges(witness["edges"])
    chosen = {stage: _edges(edges) for stage, edges in witness["matchings"].items()}
    if any(d > delta for d in degrees(graph).values()):
        yield BOUNDED
    for stage, allowed, top in stages(graph, delta, chosen):
        covered = degrees(chosen[stage])
        if any(d > 1 for d in covered.values()):
            yield DISJOINT
        if stage.endswith("M_B"):
            if not (chosen[stage] <= allowed and top <= covered.keys()):
                yield SATURATING
        else:
            if not chosen[stage] <= allowed:
                yield WITHIN
            if any(covered.keys().isdisjoint(e) for e in allowed):
                yield MAXIMAL
        if len(chosen) == 1:  # the surplus formula ends after M_Δ
            rest = graph - chosen[stage]
            if (0, 1) in rest and {0, 1} <= of_degree(rest, delta):
                yield NO_SURPLUS
            return
    result = (graph & set().union(*(chosen[stage] for stage in REDUCING))) - chosen["M'"]
    inside = degrees(result)
    if inside[0] > 3:
        yield FOUR
    if (0, 1) in result and min(inside[0], inside[1]) >= 3:
        yield ADJACENT
    if degrees(graph - result)[0] > delta - 2:
        yield LEFT


def _edges(listed_edges: Iterable[list[int]]) -> Edges:
    return {(min(u, v), max(u, v)) for u, v in listed_edges}


def confirm(witness: Json) -> bool:
    """The surplus formula is about M_Δ for Δ ≥ 2, and the other about all stages for Δ ≥ 3."""

    def shape(least_delta: int, matchings: Iterable[str]) -> Json:
        chosen = {stage: [is_edge] for stage in matchings}
        return {"delta": range(least_delta, 100), "edges": [is_edge], "matchings": chosen}

    well_formed = fits(witness, shape(2, ["M_Δ"])) or fits(witness, shape(3, [*REDUCING, "M'"]))
    return well_formed and refutes(violations, witness)
