"""Randomized HSO, by shattering. A vertex is bad if pre-shattering leaves it to the second phase.

A vertex is in Bad 1 if more than half, or less than an eighth, of its edges are active.

1. If δ > 2r, ``randomized_matching`` and ``randomized_hso`` are right whatever the coins show.
2. For δ = ⌈320·r·log r⌉, a vertex is in Bad 1 with probability at most exp(-δ/32).
3. From r = 5 on, an edge then has a bad member with probability at most δ^-20.
4. The inequalities hold on which the proof of O(1 + log_{δ/r} log n) rounds rests.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import product
from math import log

from checkers import guards
from checkers.families.coins import loaded_coins, loaded_instance, loaded_runs
from checkers.families.ids import numbering
from checkers.families.samples import random_regular_hypergraph
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.scopes import (
    Sizes,
    all_hypergraphs,
    if_published,
    parameters,
    regular,
    sampled,
)
from checkers.framework.sweep import OUTSIDE, Sweep, reached, require, valid
from checkers.oracles import validators
from checkers.oracles.odds import bad_1, inequalities, least_degree
from verified_hall import Hypergraph, Run, randomized_hso, randomized_matching
from verified_hall.matching import Matching
from verified_hall.orientation.randomized import Coins, pre_shatter, seeded, shatter

BAD_KINDS = ("Bad 1", "Bad 2", "Bad 3")
POST_SHATTERING = "post-shattering"
CASES = ("good vertex", *BAD_KINDS, POST_SHATTERING)
SIZES: Sizes = {(5, 2): (5, 6, 7), (6, 2): (5, 6, 6), (7, 3): (3, 4, 4), (8, 3): (3, 4, 4)}
REDUCED = (*CASES, "rank reduction", "unlucky vertex")  # the cases with a rank reduction
LEAST_RANK = 5  # the least r for which the bound δ^-20 holds
# The coins always show 0, so every vertex draws every edge and all want the same few.
CROWDED = {"shape": "random", "size": 12, "delta": 200, "r": 12, "low_rank": 1, "zeros": 1}


def judge_run(graph: Hypergraph, run: Run[Matching], **details: object) -> list[str]:
    """Line 1: whatever the coins showed, every vertex has an edge of its own."""
    valid(validators.matching(graph, run.output.items(), graph.vertices), **details)
    cases = reached(run.cases)
    if POST_SHATTERING in run.rounds.phases:
        cases.append(POST_SHATTERING)
    return cases


def judge_all_coins(graph: Hypergraph) -> Iterator[str]:
    """Line 1 under every outcome of the coins.

    The coin of an edge makes one of its members the tail, or leaves it inactive.
    """
    if graph.min_degree <= 2 * graph.rank:
        yield OUTSIDE
        return
    valid(validators.orientation(graph, randomized_hso(graph).output.items()))
    for shown in product(*(range(len(ends) + 1) for ends in graph.members.values())):
        yield "coin outcomes"
        run = randomized_matching(graph, coins=showing(shown))
        yield from judge_run(graph, run, coins=list(shown))


def showing(shown: Sequence[int]) -> Coins:
    """Return coins that show these sides, one for each edge."""
    return lambda key, sides: shown[key[0] - 1]  # key[0] numbers the edge, from 1


def judge_seeded(graph: Hypergraph) -> list[str]:
    return judge_run(graph, randomized_matching(graph, seed=len(graph.edges)))


def judge_sample(given: Json) -> list[str]:
    """Line 1 with ``low_rank`` in place of 100·⌈log n⌉, the rank above which ranks are reduced."""
    graph = random_regular_hypergraph(given["n"], given["delta"], given["r"], given["seed"])
    ids = numbering(graph, "own")
    coins = seeded(graph, ids, given["seed"])
    return judge_run(graph, shatter(graph, coins, ids, given["low_rank"]))


def judge_loaded(given: Json) -> list[str]:
    """Line 1 under coins that show 0 with the probability ``zeros``, or fair ones for None."""
    graph = loaded_instance(given)
    coins = loaded_coins(given["zeros"])
    return judge_run(graph, shatter(graph, coins, numbering(graph, "huge"), given["low_rank"]))


def judge_odds(given: Json) -> list[str]:
    rank = given["r"]
    delta = least_degree(rank)
    odds = bad_1(delta)
    # 2: Bad 1 has probability at most exp(-δ/32). It is enough to take 0.3678 < 1/e for 1/e.
    require(odds**32 <= Fraction(3678, 10000) ** delta, "Pr[Bad 1] exceeds exp(-δ/32)")
    if rank < LEAST_RANK:
        return ["rank too small for δ^-20"]
    # 3: an edge has a bad member with probability at most δ^-20. A vertex is bad only if it or
    # a neighbor is in Bad 1, or if it is the tail of no edge.
    vertex_is_bad = (1 + delta * (rank - 1)) * odds + (1 - Fraction(1, 4 * rank)) ** delta
    require(rank * vertex_is_bad <= Fraction(1, delta**20), "an edge is bad with more than δ^-20")
    return ["δ^-20 holds"]


def judge_inequalities(given: Json) -> list[str]:
    """Line 4: each inequality of the proof of the running time holds."""
    for name, (left, right) in inequalities(given["constant"]).items():
        require(left <= right, f"this inequality fails: {name}")
    return []


def judge_regime(given: Json) -> list[str]:
    """By line 2, a vertex here is bad with probability below 10^-11, so none may be."""
    graph = random_regular_hypergraph(given["n"], least_degree(given["r"]), given["r"], seed=0)
    run = randomized_matching(graph)
    bad = sum(run.cases[kind] for kind in BAD_KINDS)
    require(not bad, f"{bad} vertices are bad in the paper's regime")
    return judge_run(graph, run)


def judge_printed_odds(given: Json) -> list[str]:
    """As printed, line 3 holds for every r. Then Bad 1 alone must be no likelier than δ^-20."""
    delta = least_degree(given["r"])
    odds, bound = bad_1(delta), Fraction(1, delta**20)
    ln_odds, ln_bound = (round(log(x.numerator) - log(x.denominator), 1) for x in (odds, bound))
    require(odds <= bound, f"Pr[Bad 1] = e^{ln_odds} exceeds δ^-20 = e^{ln_bound}", delta=delta)
    return []


def judge_printed(given: Json) -> list[str]:
    """As printed, post-shattering gives every edge that has a bad member to a bad member."""
    graph = Hypergraph([(0, 1)] * given["parallel_edges"])
    active = [0] * given["active_with_tail_0"]  # sides 0 and 1 of a coin name the tail
    inactive = [2] * (len(graph.edges) - len(active))
    tails, bad = pre_shatter(graph, showing(active + inactive))
    kept = {v for e, v in tails.items() if bad.keys().isdisjoint(graph.members[e])}
    for v in graph.vertices:
        reason = f"good vertex {v} loses its outgoing edges to post-shattering"
        require(v in bad or v in kept, reason, bad=[[u, kind] for u, kind in bad.items()])
    return []


def checks(settings: Settings) -> list[Check]:
    seeds = settings.by_profile(4, 40, 40)
    max_rank = settings.by_profile(8, 16, 16)
    # n, δ, r, and the rank above which ranks are reduced
    shapes = [(300, 5, 2, 2), (300, 7, 3, 3), (60, 24, 3, 3), (24, 130, 8, 1), (24, 640, 2, 2)]
    samples: list[partial[Json]] = [
        partial(dict, n=size, delta=degree, r=rank, low_rank=low_rank, seed=seed)
        for (size, degree, rank, low_rank), seed in product(shapes, range(seeds))
    ]
    ranks = parameters({"r": rank} for rank in range(2, max_rank + 1))
    delta = least_degree(2)  # ⌈320·r·log r⌉ for r = 2
    printed: list[Check] = [
        Sweep(
            name="printed-post-shattering",
            scope="2 vertices, δ = 320·r·log r parallel edges, any number active with one tail",
            families=parameters(
                {"parallel_edges": delta, "active_with_tail_0": k} for k in range(delta + 1)
            ),
            judge=judge_printed,
            cost=1e-3,
            erratum=6,
        ),
        Sweep(
            name="printed-odds",
            scope=f"Pr[bad] ≤ δ^-20, exactly, for r = 2..{max_rank}",
            families=ranks,
            judge=judge_printed_odds,
            cost=0.1,
            erratum=9,
        ),
    ]
    return [
        *if_published(settings, *printed),
        all_hypergraphs(
            settings.vertices(3, 3, 3),
            settings.edges(8, 9, 9),
            settings.nauty,
            rank=2,
            name="sweep",
            note=", under all coin outcomes",
            judge=judge_all_coins,
            cases=CASES,
            cost=0.01,
        ),
        regular(settings, SIZES, ", under one seed", judge=judge_seeded, cases=CASES, cost=4e-4),
        sampled(
            "regular hypergraphs with ≤ 300 vertices, some with rank reduction forced",
            samples,
            judge=judge_sample,
            cases=REDUCED,
            cost=0.05,
        ),
        sampled(
            "random, thin and tower-shaped hypergraphs under loaded coins, with 200-bit ids",
            [run.copy for run in [*loaded_runs(), CROWDED]],
            name="loaded-coins",
            judge=judge_loaded,
            cases=REDUCED,
            cost=0.01,
        ),
        Sweep(
            name="odds",
            scope=f"the repaired bounds on Pr[bad], exactly, for r = 2..{max_rank}",
            families=ranks,
            judge=judge_odds,
            cost=0.1,
        ),
        Sweep(
            name="inequalities",
            scope="the inequalities behind the running time, exactly, for δ ≥ 320·r·log r",
            step=True,
            families=parameters([{"constant": 320}]),
            judge=judge_inequalities,
            cost=0.05,
        ),
        sampled(
            "no bad vertex at δ = ⌈320·r·log r⌉, for r = 2, 3, 5 and 10 vertices",
            [partial(dict, n=10, r=rank) for rank in (2, 3, 5)],
            name="regime",
            judge=judge_regime,
            cost=0.05,
        ),
        *guards.controls("hypergraph", "orientation", "matching", "odds"),
    ]


CLAIM = Claim(
    "randomized-hso",
    "Theorem: randomized HSO",
    "If δ > 2r, shattering gives an HSO for all coins; in the paper's regime few vertices are bad.",
    checks,
    strongest="regular",
)
