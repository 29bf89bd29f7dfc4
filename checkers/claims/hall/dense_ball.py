"""Ball growing finds a dense subgraph near every vertex."""

from fractions import Fraction

from checkers.claims.kinds.check import Check, Claim, Settings
from checkers.claims.kinds.scopes import all_hypergraphs, refused, with_surplus
from checkers.claims.kinds.sweep import OUTSIDE, require, valid
from checkers.claims.kinds.validity import arithmetic_step
from checkers.oracles import validators
from checkers.oracles.arithmetic import BALL_GROWING
from checkers.oracles.brute_force import floor_log, in_dense_subgraph, proven_radius
from checkers.oracles.hall import balls
from verified_hall import Hypergraph, dense_ball, hall_radius

CASES = ("whole component", "growth slowed", "radius bound attained")


def judge(graph: Hypergraph) -> list[str]:
    if graph.min_degree <= graph.rank:
        return refused(dense_ball, graph, 0)
    radius, cases = proven_radius(graph), []
    computed = hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
    require(computed == radius, f"hall_radius is {computed}, not {radius}")
    for v in graph.vertices:
        dense, around = dense_ball(graph, v), balls(graph, v)
        valid(validators.whole_edges(graph, dense), vertex=v)
        require(v in dense.vertices, "the subgraph lacks its center", vertex=v)
        require(len(dense.edges) >= len(dense.vertices), "it has too few edges", vertex=v)
        reach = next(x for x, near in enumerate(around) if near >= dense.vertices)
        require(reach <= radius, f"it reaches distance {reach}, beyond {radius}", vertex=v)
        cases.append(CASES[around[-1] != dense.vertices])
        cases += [CASES[2]] * (reach == radius)
    return cases


def judge_printed(graph: Hypergraph) -> list[str]:
    """The ball of radius x(n) = log_q n, a real number, is that of radius ⌊x(n)⌋."""
    if not graph.min_degree > graph.rank > 1:
        return [OUTSIDE]
    x = floor_log(Fraction(graph.min_degree - 1, graph.rank - 1), len(graph.vertices))
    for v in graph.vertices:
        dense = in_dense_subgraph(graph, v, balls(graph, v)[: x + 1][-1])
        require(dense, f"no subgraph within radius ⌊x(n)⌋ = {x} is dense", vertex=v, radius=x)
    return []


def checks(settings: Settings) -> list[Check]:
    printed = all_hypergraphs(
        4, 6, False, name="printed", note=", radius x(n)", judge=judge_printed, erratum=3
    )
    return [
        *[printed] * settings.as_published,
        *with_surplus(settings, judge, CASES),
        arithmetic_step("counting", "the edge count and the growth of the ball", BALL_GROWING),
    ]


CLAIM = Claim(
    "dense-ball",
    "Lemma: a dense subgraph near every vertex",
    "If δ > r, each vertex lies in a subgraph within radius R with as many edges as vertices.",
    checks,
)
