"""What the deterministic HSO outputs and charges, and which radii it accepts."""

from collections.abc import Mapping
from functools import partial

from checkers.families.ids import numbering
from checkers.framework.sweep import require, valid
from checkers.oracles import validators
from checkers.oracles.hall import ball_of
from checkers.oracles.round_counts import hall_rounds
from checkers.regression.refusals import refuses, refuses_other_types
from verified_hall import (
    Hypergraph,
    Rounds,
    hall_subgraph,
    hso,
    hso_at,
    saturating_matching,
    sharp_hall_radius,
)
from verified_hall.hypergraph import Edge, Vertex
from verified_hall.local.ids import Ids
from verified_hall.matching import Matching

SUFFICES, REFUSED = "radius suffices", "radius refused"
RADIUS_CASES = (SUFFICES, REFUSED)


def require_rounds(rounds: Rounds, expected: Mapping[str, int], **details: object) -> None:
    charged, due = ({k: n for k, n in phases.items() if n} for phases in (rounds.phases, expected))
    require(charged == due, f"the rounds charged are {charged}, not {due}", **details)


def require_tails(graph: Hypergraph, tails: dict[Edge, Vertex], matching: Matching) -> None:
    """A matched edge leaves its vertex, and any other one its first member."""
    valid(validators.orientation(graph, tails.items(), graph.vertices - matching.keys()))
    owner = {e: v for v, e in matching.items()}
    for e, tail in tails.items():
        require(tail == owner.get(e, graph.members[e][0]), f"edge {e!r} has another tail")


def judge_radius(graph: Hypergraph) -> list[str]:
    """A radius up to R* is refused exactly if the Hall graphs of that radius miss a vertex."""
    ids, cases = numbering(graph, "sparse"), []
    enough = sharp_hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
    for radius in sorted({0, 1, enough // 2, enough}):
        parts = (hall_subgraph(graph.induced(ball_of(graph, v, radius))) for v in graph.vertices)
        served = {v for part in parts for v in part.matching}
        missed = [v for v in graph.vertices if v not in served]
        cases.append(REFUSED if missed else SUFFICES)
        if missed:
            require(radius < enough, "the sharp radius leaves a vertex without an edge")
            words = f"radius {radius} is too small", repr(missed[0]), f"radius {enough} is enough"
            for algorithm in hso, partial(hso, excuse=True), saturating_matching:
                refuses(partial(algorithm, graph, radius=radius), *words)
            refuses(partial(hso_at, graph, missed[0], radius, ids), "lies in no Hall graph")
            continue
        run = hso(graph, ids=ids, radius=radius)
        require_rounds(run.rounds, {"Hall graphs": hall_rounds(graph, radius, ids)}, radius=radius)
        matching = saturating_matching(graph, ids=ids, radius=radius).output
        require_tails(graph, run.output, matching)
    _judge_arguments(graph)
    return cases


def _judge_arguments(graph: Hypergraph) -> None:
    for wrong in -1, 2.5:
        refuses(partial(hso, graph, radius=wrong), "non-negative integer")  # type: ignore[arg-type]
    refuses(partial(hso, graph, ids=dict.fromkeys(graph.vertices, 1)), "share id 1")
    refuses(partial(hso_at, graph, "absent", 1, {}), "'absent' is not in the graph")
    refuses_other_types(lambda view: hso_at(view, 0, 1, {}))
    refuses_other_types(partial(hso, excuse=True))
    for nothing in hso(Hypergraph([()])), saturating_matching(Hypergraph()):
        require(not nothing.output and not nothing.rounds.total, "no vertices need some work")


def copies(graph: Hypergraph, ids: Ids) -> Hypergraph:
    """Return the instance in which the copies 2i and 2i + 1 of vertex i take its edges in turn."""
    at = graph.incident
    return Hypergraph(
        {e: [2 * ids[v] + at[v].index(e) % 2 for v in ends] for e, ends in graph.members.items()}
    )
