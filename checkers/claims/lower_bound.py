"""The linear lower bound. Let δ = r ≥ 2, and take any T-round algorithm for perfect matching.

An algorithm maps the view of a node to the id of its partner.

1. ``defeat`` returns a gadget with O(δ²T) nodes, and distinct ids for them,
2. and a node at which the algorithm then fails: it picks no neighbor that picks it back.
3. The first ids number the nodes in order. If ``defeat`` changes them, a and b cannot see that.
4. Move the ids of the gadget with k blocks from each chain to the next, one node at a time. No
   algorithm of 4k - 1 rounds is right under all these ids. For an HSO, in which only the edges
   answer, none of 4k - 2 rounds is.
"""

from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

import networkx as nx

from checkers import guards
from checkers.families.family import listed
from checkers.families.ids import numbering
from checkers.families.records import to_json
from checkers.framework.check import Check, Claim, Json, Settings
from checkers.framework.refutation import Obligation, Refutation
from checkers.framework.scopes import if_published, parameters
from checkers.framework.sweep import Sweep, require
from checkers.oracles import validators
from checkers.witnesses import algorithms
from verified_hall import defeat
from verified_hall.local import View, view
from verified_hall.lower_bound import chains

KEPT, SWAPPED, LAST_SWAPPED = "ids kept", "chains swapped", "last chain swapped"
# What is wrong with a memorized matching: nothing, a or b picks itself, or b picks another chain.
SPOILED = ("nothing", "a", "b", "same chain")


def judge(algorithm: Callable[[View], int], rounds: int, delta: int) -> bool:
    """Judge lines 1 to 3, and tell whether ``defeat`` has changed the first ids."""
    # 1: the gadget is linear in the rounds, and its ids are distinct.
    found = defeat(algorithm, rounds, delta)
    graph, ids, v = found.gadget.graph, found.ids, found.node
    require(len(graph) <= 4 * delta**2 * (rounds + 2), "the gadget is not linear in the rounds")
    require(len({ids[u] for u in graph}) == len(graph), "the ids are not unique")
    # 2: no neighbor and the named node choose each other.
    says = {u: algorithm(view(graph, u, rounds, ids)) for u in [v, *graph[v]]}
    mutual = any(says[v] == ids[u] and says[u] == ids[v] for u in graph[v])
    require(not mutual, "the algorithm does not fail at the node named")
    # 3: a and b see the same ids as they did at first.
    first = numbering(graph, "sorted")
    for end in found.gadget.a, found.gadget.b:
        near = nx.single_source_shortest_path_length(graph, end, rounds)
        before = {(first[u], first[w]) for u in near for w in graph[u]}
        after = {(ids[u], ids[w]) for u in near for w in graph[u]}
        require(before == after and ids[end] == first[end], f"{end} can see the swap")
    return ids != first


def lowest_neighbor(seen: View) -> int:
    return min(seen.graph[seen.center])


def lowest_or_highest(seen: View) -> int:
    pick = min if seen.graph.nodes[seen.center]["side"] == "vertex" else max
    return pick(seen.graph[seen.center])


def matching_of_the_view(seen: View) -> int:
    mate = {u: v for e in nx.max_weight_matching(seen.graph) for u, v in (e, e[::-1])}
    return int(mate.get(seen.center, lowest_neighbor(seen)))


RULES = {
    "lowest neighbor": lowest_neighbor,
    "lowest or highest": lowest_or_highest,
    "matching of the view": matching_of_the_view,
}


def memorized(rounds: int, delta: int, chain: int, spoiled: str) -> Callable[[View], int]:
    """Return an algorithm that knows a perfect matching through this chain, under the first ids."""
    made = defeat(lowest_neighbor, rounds, delta).gadget  # any algorithm gets this gadget
    graph: nx.Graph[Any] = made.graph.copy()
    graph.remove_edges_from([(made.a, v) for v in graph[made.a] if made.chain_of(v) != chain])
    first = numbering(graph, "sorted")
    graph = nx.relabel_nodes(graph, first)
    side = [v for v in graph if graph.nodes[v]["side"] == "vertex"]
    mate = nx.bipartite.hopcroft_karp_matching(graph, side)
    if spoiled == "same chain":
        next_chain = chain % delta + 1
        mate[first[made.b]] = first[f"v{next_chain}.{made.blocks}.0"]
    elif spoiled != "nothing":
        mate[first[spoiled]] = first[spoiled]
    return lambda seen: mate[seen.center]


def judge_rule(given: Json) -> list[str]:
    delta, rounds = given["delta"], given["rounds"]
    if given["algorithm"] in RULES:
        algorithm: Callable[[View], int] = RULES[given["algorithm"]]
    else:
        algorithm = memorized(rounds, delta, chain=1, spoiled="nothing")
    swapped = judge(algorithm, rounds, delta)
    return [SWAPPED if swapped else KEPT]


def judge_memorized(given: Json) -> list[str]:
    swapped = judge(memorized(**given), given["rounds"], given["delta"])
    if not swapped:
        return [KEPT]
    return [LAST_SWAPPED if given["chain"] == given["delta"] else SWAPPED]


def judge_printed(given: Json) -> list[str]:
    """As printed, δ may be 1. Unless a and b are connected, "take your first edge" must fail."""
    made = chains(given["delta"], blocks=1)
    graph = made.hypergraph
    first = [(v, edges[0]) for v, edges in graph.incident.items()]
    fails = any(validators.matching(graph, first, graph.vertices))
    connected = nx.has_path(made.graph, made.a, made.b)
    reason = "a and b are not connected, and taking the first edge is an HSO in zero rounds"
    require(fails or connected, reason, **to_json(made.graph))
    return []


def swaps(settings: Settings) -> Sweep:
    max_rounds = settings.by_profile(4, 6, 6)
    runs = [
        {"delta": delta, "rounds": rounds, "chain": chain, "spoiled": spoiled}
        for delta, rounds, spoiled in product((2, 3), range(max_rounds + 1), SPOILED)
        for chain in range(1, delta + 1)
    ]
    runs += [  # with δ = 12, the number of a chain may have two digits
        {"delta": 12, "rounds": rounds, "chain": chain, "spoiled": spoiled}
        for rounds, chain, spoiled in product(
            (0, max_rounds - 2), (9, 11, 12), ("nothing", "same chain")
        )
    ]
    return Sweep(
        name="swaps",
        method="sampling",
        scope=f"memorized matchings, right and spoiled, δ = 2, 3, 12 and ≤ {max_rounds} rounds",
        families=[listed("parameters", runs, shards=settings.by_profile(1, 5, 5))],
        judge=judge_memorized,
        cases=(KEPT, SWAPPED, LAST_SWAPPED),
        cost=settings.by_profile(0.01, 0.04, 0.04),
    )


def all_algorithms(settings: Settings) -> tuple[Refutation, list[Check]]:
    """Return the check of line 4, which has a formula for each size, and its guards."""
    longest = settings.by_profile(2, 3, 4)
    questions: dict[str, Json] = {}
    for problem, delta, blocks in product(algorithms.PROBLEMS, (2, 3), range(1, longest + 1)):
        rounds = algorithms.excluded_rounds(problem, blocks)
        question = {"problem": problem, "delta": delta, "blocks": blocks, "rounds": rounds}
        questions[f"{problem}-{delta}-{blocks}"] = question
    check = Refutation(
        name="all-algorithms",
        scope=(
            f"δ = 2, 3 and k ≤ {longest} blocks a chain, under rotated ids: all algorithms of "
            "4k - 2 rounds for HSO, and of 4k - 1 for perfect matching"
        ),
        obligations=[
            Obligation(name, partial(algorithms.Asked, asked), algorithms.read, seconds=0.3)
            for name, asked in questions.items()
        ],
        confirm=algorithms.confirm,
        reason="an algorithm with so few rounds is right under all the rotated ids",
    )
    return check, guards.of_algorithm_formulas(check, questions)


def checks(settings: Settings) -> list[Check]:
    max_delta = settings.by_profile(4, 5, 5)
    max_rounds = settings.by_profile(4, 8, 8)
    runs = product(range(2, max_delta + 1), range(max_rounds + 1), [*RULES, "memorized"])
    printed = Sweep(
        name="printed",
        scope=f"the gadget for δ = 1..{max_delta}",
        families=parameters({"delta": delta} for delta in range(1, max_delta + 1)),
        judge=judge_printed,
        cost=0.01,
        erratum=12,
    )
    adversary = Sweep(
        name="adversary",
        method="sampling",
        scope=f"four algorithms with 0..{max_rounds} rounds, δ = 2..{max_delta}",
        families=parameters({"delta": d, "rounds": t, "algorithm": name} for d, t, name in runs),
        judge=judge_rule,
        cases=(KEPT, SWAPPED),
        cost=0.02,
    )
    formulas, their_guards = all_algorithms(settings)
    return [
        *if_published(settings, printed),
        adversary,
        swaps(settings),
        formulas,
        *their_guards,
        *guards.controls("views", "matching", "orientation", *guards.SAT),
    ]


CLAIM = Claim(
    "lower-bound",
    "Theorem: HSO linear lower bound",
    "For δ = r ≥ 2, the adversary defeats a T-round algorithm on a gadget with O(T) nodes.",
    checks,
    strongest="all-algorithms",
    coq="hso_lower_bound",
)
