"""Randomized HSO is valid whatever the coins show."""

from collections.abc import Iterator
from functools import partial
from itertools import product

from checkers.claims import shattering_odds
from checkers.claims.kinds.check import Check, Claim, Json, Settings
from checkers.claims.kinds.sweep import OUTSIDE, Sweep, require, valid
from checkers.claims.scopes import all_hypergraphs, parameters, refused, sampled
from checkers.families.samples import random_regular_hypergraph
from checkers.oracles import validators
from verified_hall import Hypergraph, randomized_hso
from verified_hall.orientation.randomized import pre_shatter, seeded, shatter

CASES = ("good vertex", "Bad 1", "Bad 2", "Bad 3", "post-shattering")


def outcomes(graph: Hypergraph) -> Iterator[tuple[int, ...]]:
    """Yield a coin for each edge, in all ways: each of its members as the tail, or inactive."""
    return product(*(range(len(ends) + 1) for ends in graph.members.values()))


def judge(graph: Hypergraph) -> Iterator[str]:
    if graph.min_degree <= 2 * graph.rank:
        yield from refused(randomized_hso, graph)
        return
    for shown in outcomes(graph):
        run = randomized_hso(graph, coins=partial(_read, shown))
        valid(validators.orientation(graph, run.output.items()), coins=list(shown))
        yield "coin outcomes"
        yield from +run.cases
        yield from run.rounds.phases.keys() & CASES


def _read(shown: tuple[int, ...], key: tuple[int, ...], sides: int) -> int:
    return shown[key[0]]


def judge_sample(given: Json) -> Iterator[str]:
    graph = random_regular_hypergraph(given["n"], given["delta"], given["r"], given["seed"])
    coins = seeded(given["seed"])
    run = shatter(graph, coins, {v: v for v in graph.vertices}, given["low_rank"])
    valid(validators.matching(graph, run.output.items(), graph.vertices))
    yield from +run.cases
    yield from run.rounds.phases.keys() & CASES


def judge_printed(graph: Hypergraph) -> list[str]:
    """As printed, post-shattering gives every edge that has a bad member to a bad member."""
    if {len(edges) for edges in graph.incident.values()} != {graph.min_degree}:
        return [OUTSIDE]
    if graph.min_degree <= 2 * graph.rank:
        return [OUTSIDE]
    for shown in outcomes(graph):
        coins = dict(zip(graph.edges, shown, strict=True))
        tails, bad = pre_shatter(graph, partial(_of_edge, coins))
        kept = {v for e, v in tails.items() if bad.keys().isdisjoint(graph.members[e])}
        for v in graph.vertices:
            reason = f"good vertex {v} loses its outgoing edges to post-shattering"
            active = [{"edge": e, "tail": tail} for e, tail in tails.items()]
            require(v in bad or v in kept, reason, vertex=v, active=active, bad=list(bad))
    return []


def _of_edge(coins: dict[int, int], e: int, sides: int) -> int:
    return coins[e]


def checks(settings: Settings) -> list[Check]:
    n, m = settings.vertices(3, 3, 3), settings.edges(7, 9, 9)
    seeds, top = settings.by_profile(4, 40, 40), settings.by_profile(8, 16, 16)
    shapes = [(300, 5, 2, 2), (300, 7, 3, 3), (60, 24, 3, 3), (24, 130, 8, 1), (24, 640, 2, 2)]
    samples = [
        partial(dict, n=size, delta=delta, r=rank, low_rank=low_rank, seed=seed)
        for (size, delta, rank, low_rank), seed in product(shapes, range(seeds))
    ]
    ranks = parameters({"r": rank} for rank in range(2, top + 1))
    printed: list[Check] = [
        all_hypergraphs(
            2,
            6,
            False,
            name="printed-post-shattering",
            note=", all coins, all edges that touch B",
            judge=judge_printed,
            erratum=6,
        ),
        Sweep(
            name="printed-odds",
            scope=f"Pr[bad] ≤ δ^-20, exactly, for r = 2..{top}",
            families=ranks,
            judge=shattering_odds.judge_printed,
            cost=0.1,
            erratum=9,
        ),
    ]
    return [
        *printed * settings.as_published,
        all_hypergraphs(
            n,
            m,
            settings.nauty,
            rank=2,
            name="sweep",
            note=", under all coin outcomes",
            judge=judge,
            cases=CASES,
            cost=0.01,
        ),
        sampled(
            "regular hypergraphs with ≤ 300 vertices, some with rank reduction forced",
            samples,
            judge=judge_sample,
            cases=[*CASES, "rank reduction", "unlucky vertex"],
            cost=0.05,
        ),
        Sweep(
            name="odds",
            scope=f"the repaired bounds on Pr[bad], exactly, for r = 2..{top}",
            families=ranks,
            judge=shattering_odds.judge,
            cost=0.1,
        ),
    ]


CLAIM = Claim(
    "randomized-hso",
    "Theorem: randomized HSO",
    "If δ > 2r, shattering gives an HSO for all coins; in the paper's regime few vertices are bad.",
    checks,
)
