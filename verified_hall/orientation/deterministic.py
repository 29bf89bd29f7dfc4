"""Deterministic hypergraph sinkless orientation (HSO) in O(log_{δ/r} n) rounds.

Every vertex u computes H(u), the largest Hall subgraph of its radius-R ball. By Distributed
Hall's Theorem u lies in H(u). A vertex takes its edge from the H(u) with the highest id that
contains it. An edge of H(u) has all its members in H(u), so no two vertices take the same one.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from numbers import Integral
from typing import Any

from verified_hall.arguments import as_int, require_hypergraph
from verified_hall.balls import (
    ball,
    hall_radius,
    require_surplus,
    require_vertex,
    sharp_hall_radius,
)
from verified_hall.errors import HypothesisError
from verified_hall.hall import peel
from verified_hall.hypergraph import Edge, Hypergraph, Vertex
from verified_hall.local.ids import Ids, identify
from verified_hall.local.rounds import Rounds, Run
from verified_hall.matching import Matching, orient
from verified_hall.progress import report

PHASE = "Hall graphs"


def hso(
    graph: Hypergraph, *, ids: Ids | None = None, excuse: bool = False, radius: int | None = None
) -> Run[dict[Edge, Vertex]]:
    """Return the tail of every edge, such that each vertex is a tail. Needs δ > r.

    With ``excuse``, any hypergraph will do, and vertices of degree at most r may be sinks.
    ``radius`` replaces ``hall_radius``, as in ``saturating_matching``.

    >>> hso(Hypergraph(["ab", "ab", "ab"])).output
    {1: 'a', 2: 'b', 3: 'a'}
    """
    require_hypergraph(graph)
    if not excuse:
        run = saturating_matching(graph, ids=ids, radius=radius)
        return Run(orient(graph, run.output), run.rounds)
    # The radius may rest only on what all nodes know: n and r, not who else is excused.
    rank = graph.rank
    needy = graph.trimmed(v for v, edges in graph.incident.items() if len(edges) > rank)
    if radius is None:
        radius = hall_radius(len(graph.vertices), rank + 1, rank)
    matching, rounds = _match_all(needy, radius, identify(graph.vertices, ids))
    return Run(orient(graph, matching), Rounds({"excusing": 1, PHASE: rounds}))


def saturating_matching(
    graph: Hypergraph, *, ids: Ids | None = None, radius: int | None = None
) -> Run[Matching]:
    """Give every vertex an edge of its own. Needs δ > r.

    ``radius`` replaces ``hall_radius``. ``sharp_hall_radius`` always suffices; a radius that
    leaves a vertex without an edge raises HypothesisError.
    """
    require_hypergraph(graph)
    require_surplus(graph)
    if not graph.vertices:
        return Run({}, Rounds())
    if radius is None:
        radius = hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
    matching, rounds = _match_all(graph, radius, identify(graph.vertices, ids))
    return Run({v: matching[v] for v in graph.vertices}, Rounds({PHASE: rounds}))


def _match_all(graph: Hypergraph, radius: int, ids: Ids) -> tuple[Matching, int]:
    """``hall_matching``, refusing a radius that leaves a vertex without an edge."""
    if not isinstance(radius, Integral) or radius < 0:
        raise HypothesisError(f"the radius must be a non-negative integer, not {radius!r}")
    matching, rounds = hall_matching(graph, int(radius), ids)
    for v in graph.vertices:
        if v not in matching:
            enough = sharp_hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
            raise HypothesisError(
                f"radius {radius} is too small: vertex {v!r} lies in no Hall graph of that "
                f"radius; radius {enough} is enough"
            )
    return matching, rounds


def hso_at(view: Hypergraph, v: Vertex, radius: int, ids: Ids) -> Edge:
    """Return the edge that ``v`` takes, from its view alone.

    ``radius`` is the ``hall_radius`` of the whole graph, and ``view`` is any subgraph that
    contains the ball of radius 2·radius around ``v``, with edges and members in their order.
    """
    require_hypergraph(view)
    require_vertex(view, v)
    radius = as_int(radius)
    around_v, _ = ball(view, [v], radius)
    number = identify(around_v, ids)
    for u in sorted(number, key=number.__getitem__, reverse=True):
        around_u, _ = ball(view, [u], radius)
        hall_graph = _hall_graph(view, around_u)
        if v in hall_graph:
            return hall_graph[v]
    raise HypothesisError(f"vertex {v!r} lies in no Hall graph of radius {radius}")


def hall_matching(
    graph: Hypergraph, radius: int, ids: Mapping[Vertex, Any] | None = None
) -> tuple[Matching, int]:
    """Return what ``hso_at`` gives every vertex, and the rounds taken on the incidence graph.

    Going down the ids (by default the labels), a vertex keeps the first edge that it gets.
    Gathering 2·radius hops with their edges takes 4·radius + 1 rounds, and telling the chosen
    edge one more. It ends sooner where a ball exhausts its component, as the nodes then see that
    there is no more to learn.
    """
    highest_first = sorted(graph.vertices, key=ids.__getitem__ if ids else None, reverse=True)
    matching: Matching = {}
    deepest = 0
    for vertices, depth in _balls_that_matter(graph, highest_first, radius, matching.keys()):
        for v, e in _hall_graph(graph, vertices).items():
            matching.setdefault(v, e)
        deepest = max(deepest, depth)
    return matching, 4 * deepest + 2 if graph.vertices else 0


def _hall_graph(graph: Hypergraph, nearest_first: list[Vertex]) -> Matching:
    # The rim has the fewest usable edges; serving it first keeps augmenting paths short.
    return peel(graph, nearest_first[::-1])


def _balls_that_matter(
    graph: Hypergraph, centers: Iterable[Vertex], radius: int, decided: Collection[Vertex]
) -> Iterator[tuple[list[Vertex], int]]:
    """Yield the balls around ``centers``, but for those that cannot enlarge ``decided``.

    This only saves time: n balls of up to n vertices would take quadratic time. A ball decides
    nothing if all its vertices are decided, or if an earlier ball was its whole component.
    """
    candidates = set(graph.vertices)  # every center that can still decide a vertex, and others
    grown_in_vain = 0
    for u in centers:
        if len(decided) == len(graph.vertices):
            return
        if u not in candidates:
            continue
        report(PHASE, len(decided), len(graph.vertices))
        vertices, depth = ball(graph, [u], radius)
        if depth < radius:
            candidates.difference_update(vertices)
        if not all(map(decided.__contains__, vertices)):
            yield vertices, depth
            continue
        grown_in_vain += len(vertices)
        if grown_in_vain >= len(candidates):
            # One search from the undecided vertices costs no more than was just lost.
            undecided = [v for v in candidates if v not in decided]
            near_undecided, _ = ball(graph, undecided, radius)
            candidates = set(near_undecided)
            grown_in_vain = 0
