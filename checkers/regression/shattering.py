"""Given the coins, the rules of shattering fix every phase. A run must follow them exactly."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from math import ceil

from checkers.families.coins import loaded_coins, loaded_instance
from checkers.families.ids import numbering
from checkers.families.samples import random_regular_hypergraph
from checkers.families.tight import disguised, incidence_graph
from checkers.framework.check import Json
from checkers.framework.sweep import reached, require, valid
from checkers.oracles import validators
from checkers.oracles.odds import in_bad_1
from checkers.oracles.round_counts import hall_rounds
from checkers.regression.hall_graphs import require_rounds, require_tails
from verified_hall import (
    Hypergraph,
    Rounds,
    Run,
    bipartite_matching,
    randomized_hso,
    randomized_matching,
)
from verified_hall.hypergraph import Edge, Vertex
from verified_hall.local.ids import Ids
from verified_hall.matching import Matching
from verified_hall.orientation import randomized
from verified_hall.orientation.deterministic import hall_matching
from verified_hall.orientation.randomized import Coins, post_shatter, seeded, shatter

Kept = dict[Vertex, list[Edge]]  # the edges in which each vertex stays
CAPPED = "edge over twice the target"


def judge_run(
    graph: Hypergraph, run: Run[Matching], coins: Coins, ids: Ids, low_rank: int
) -> list[str]:
    delta, rank = graph.min_degree, graph.rank
    kept = {v: list(edges[:delta]) for v, edges in graph.incident.items()}
    rounds, cases, capped = Counter({"pre-shattering": 5}), Counter[str](), False
    if rank > low_rank and delta > 16 * rank:
        rounds["rank reduction"], cases["rank reduction"] = 3, 1
        cases["unlucky vertex"], capped = _reduce_rank(graph, kept, coins, low_rank)
    graph = _within(graph, kept)
    tails, kinds = _pre_shatter(graph, coins)
    cases.update(kinds.values())
    require(+run.cases == +cases, f"the cases are {dict(+run.cases)}, not {dict(+cases)}")
    for v in graph.vertices:
        if kinds[v] == "good vertex":
            require(tails.get(run.output[v]) == v, "a good vertex takes no active edge", vertex=v)
    bad = [v for v in graph.vertices if kinds[v] != "good vertex"]
    rest = _within(graph, {v: [e for e in kept[v] if e not in tails] for v in bad})
    rounds["post-shattering"] = sum(_doublings(rest, run.output, ids))
    require_rounds(run.rounds, rounds)
    found = reached(cases)
    if bad:
        found.append("post-shattering")
    if capped:
        found.append(CAPPED)
    return found


def judge_doubling(graph: Hypergraph) -> list[str]:
    """Post-shattering alone, on a hypergraph with δ > r in which Hall graphs are far away."""
    ids, rounds = numbering(graph, "sparse"), Rounds()
    matching = post_shatter(graph, ids, rounds)
    valid(validators.matching(graph, matching.items(), graph.vertices))
    due = list(_doublings(graph, matching, ids))
    require_rounds(rounds, {"post-shattering": sum(due)})
    return [f"radius {2**doublings}" for doublings in range(len(due))]


def _doublings(rest: Hypergraph, output: Matching, ids: Ids) -> Iterator[int]:
    """Yield the rounds for the radii 1, 2, 4, ..., each with one more to say who is served."""
    radius = 1
    while rest.vertices:
        require(radius <= 2 * len(ids), "no radius serves the bad vertices")
        served = hall_matching(rest, radius, ids)[0]
        require(served.items() <= output.items(), "a bad vertex takes another edge")
        yield hall_rounds(rest, radius, ids) + 1
        rest, radius = rest.trimmed(rest.vertices - served.keys()), 2 * radius


def _within(graph: Hypergraph, kept: Kept) -> Hypergraph:
    stays = {(v, e) for v, edges in kept.items() for e in edges}
    cut = {e: [v for v in ends if (v, e) in stays] for e, ends in graph.members.items()}
    return Hypergraph({e: ends for e, ends in cut.items() if ends}, kept)


def _reduce_rank(graph: Hypergraph, kept: Kept, coins: Coins, target: int) -> tuple[int, bool]:
    """Thin ``kept`` out. Count the unlucky vertices, and say whether an edge was too popular."""
    rank, unlucky = graph.rank, 0
    enough = ceil(Fraction(target, rank) * graph.min_degree / 2)
    members = _within(graph, kept).members
    drawn = {e: [v for v in members[e] if coins((e, v), rank) < target] for e in members}
    for v, edges in kept.items():
        won = [e for e in edges if v in drawn[e][: 2 * target]]
        if len(won) < enough:
            unlucky += 1
        else:
            kept[v] = won[:enough]
    return unlucky, any(len(ends) > 2 * target for ends in drawn.values())


def _pre_shatter(graph: Hypergraph, coins: Coins) -> tuple[dict[Edge, Vertex], dict[Vertex, str]]:
    """Return the tails of the edges that stay active, and the kind of every vertex."""
    shown = {e: coins((e,), 4 * len(ends)) for e, ends in graph.members.items()}
    active = {e: ends[shown[e]] for e, ends in graph.members.items() if shown[e] < len(ends)}
    first = {
        v for v, at in graph.incident.items() if in_bad_1(len(active.keys() & set(at)), len(at))
    }
    tails = {e: v for e, v in active.items() if first.isdisjoint(graph.members[e])}

    def kind(v: Vertex) -> str:
        if any(first.intersection(graph.members[e]) for e in graph.incident[v]):
            return "Bad 1" if v in first else "Bad 2"
        return "good vertex" if any(tails.get(e) == v for e in graph.incident[v]) else "Bad 3"

    return tails, {v: kind(v) for v in graph.vertices}


def judge_loaded(given: Json) -> list[str]:
    graph = loaded_instance(given)
    coins, low_rank = loaded_coins(given["zeros"]), given["low_rank"]
    ids = numbering(graph, "sparse")
    run = shatter(graph, coins, ids, low_rank)
    if low_rank >= graph.rank:
        public = randomized_matching(graph, ids=ids, coins=coins)
        require(public == run, "randomized_matching does not use the given coins and ids")
        require_tails(graph, randomized_hso(graph, ids=ids, coins=coins).output, run.output)
    return judge_run(graph, run, coins, ids, low_rank)


def judge_seeded(given: Json) -> list[str]:
    """The seed and the ids decide the coins, and the labels do not."""
    graph = disguised(random_regular_hypergraph(given["n"], given["delta"], given["r"], seed=0))
    cases, tosses = [], set()
    for seed, chosen in product((0, 1), (None, numbering(graph, "sparse"))):
        ids = chosen or numbering(graph, "sorted")
        coins, options = seeded(graph, ids, seed), {"seed": seed} if seed else {}
        run = randomized_matching(graph, ids=chosen, coins=None, **options)
        cases += judge_run(graph, run, coins, ids, graph.rank)
        oriented = randomized_hso(graph, ids=chosen, coins=None, **options)
        require_tails(graph, oriented.output, run.output)
        require((oriented.rounds, oriented.cases) == (run.rounds, run.cases), "the counts differ")
        matched = bipartite_matching(*incidence_graph(graph), ids=chosen, seed=seed)
        require("pre-shattering" in matched.rounds.phases and matched.cases, "the seed is ignored")
        keys = [(e, *v) for e, ends in graph.members.items() if ends for v in [(), *zip(ends)]]
        tosses |= {coins(key, 2**100) for key in keys}
        renamed = Hypergraph({(e,): zip(x) for e, x in graph.members.items()}, zip(graph.vertices))
        again = seeded(renamed, {(v,): ids[v] for v in ids}, seed)
        same = all(coins(key, 2**100) == again(tuple(zip(key)), 2**100) for key in keys)
        require(same, "the coins depend on the labels")
    _require_local_names(graph)
    require(len(tosses) == 4 * len(keys), "two seeds, ids, edges or members share a coin")
    return cases


def _require_local_names(graph: Hypergraph) -> None:
    """The coin of an edge depends on the id of its first member, and on no other."""
    ids, v = numbering(graph, "sorted"), next(iter(graph.vertices))
    before, after = seeded(graph, ids, 0), seeded(graph, ids | {v: len(ids)}, 0)
    for e, ends in graph.members.items():
        changed = bool(ends) and before((e,), 2**100) != after((e,), 2**100)
        require(changed == (v in ends[:1]), f"the coin of edge {e!r} depends on other ids")


def judge_target(given: Json) -> list[str]:
    found, n = randomized.low_rank(given["n"]), given["n"]
    due = 100 * next(k for k in range(1, n + 2) if 2**k >= n)
    require(found == due, f"ranks are reduced to {found}, not 100·⌈log n⌉ = {due}")
    return []
