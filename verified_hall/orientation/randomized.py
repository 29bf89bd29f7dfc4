"""Randomized HSO: shatter the instance, then finish the small remains deterministically.

The output is valid for all coins and any δ > 2r. It is fast with high probability in the paper's
regime, δ ≥ 320·r·log r.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from hashlib import blake2b
from typing import Any, TypeAlias

from verified_hall.arguments import as_int, require_hypergraph
from verified_hall.errors import require_degree
from verified_hall.hypergraph import Edge, Hypergraph, Vertex
from verified_hall.local.ids import Ids, identify
from verified_hall.local.rounds import Rounds, Run
from verified_hall.matching import Matching, orient
from verified_hall.orientation.deterministic import hall_matching
from verified_hall.progress import tracked

# coins((edge,), sides) and coins((edge, vertex), sides) lie in range(sides).
Coins: TypeAlias = Callable[[tuple[Any, ...], int], int]


def randomized_hso(
    graph: Hypergraph, seed: int = 0, *, ids: Ids | None = None, coins: Coins | None = None
) -> Run[dict[Edge, Vertex]]:
    """Return the tail of every edge, such that each vertex is a tail. Needs δ > 2r."""
    run = randomized_matching(graph, seed, ids=ids, coins=coins)
    return Run(orient(graph, run.output), run.rounds, run.cases)


def randomized_matching(
    graph: Hypergraph, seed: int = 0, *, ids: Ids | None = None, coins: Coins | None = None
) -> Run[Matching]:
    """Give every vertex an edge of its own. Needs δ > 2r. ``coins`` replace the seeded ones."""
    require_hypergraph(graph)
    require_degree(graph, 2 * graph.rank + 1, "δ > 2r")
    number = identify(graph.vertices, ids)
    coins = coins or seeded(graph, number, as_int(seed))
    return shatter(graph, coins, number, low_rank(len(graph.vertices)))


def low_rank(n: int) -> int:
    """Return 100·⌈log n⌉, the rank above which it pays to reduce ranks."""
    return 100 * max(1, n - 1).bit_length()


def seeded(graph: Hypergraph, ids: Ids, seed: int) -> Coins:
    """Return coins that depend only on the seed and on local names.

    An edge is named by the id of its first member and its place among that member's edges.
    """
    name = {
        e: (ids[v], port)
        for v, edges in graph.incident.items()
        for port, e in enumerate(edges)
        if graph.members[e][0] == v
    }

    def toss(key: tuple[Any, ...], sides: int) -> int:
        text = repr((seed, name[key[0]], *(ids[v] for v in key[1:])))
        return int.from_bytes(blake2b(text.encode(), digest_size=16).digest()) % sides

    return toss


def shatter(graph: Hypergraph, coins: Coins, ids: Ids, low_rank: int) -> Run[Matching]:
    """Run the whole algorithm, first reducing ranks to about ``low_rank`` where that pays."""
    rounds, cases = Rounds(), Counter[str]()
    delta, rank = graph.min_degree, graph.rank
    graph = _keeping(graph, {v: edges[:delta] for v, edges in graph.incident.items()})
    rounds.charge("pre-shattering", 1)
    if rank > low_rank and delta > 16 * rank:
        graph = reduce_rank(graph, rank, low_rank, coins)
        rounds.charge("rank reduction", 3)
        cases["rank reduction"] += 1
        unlucky = [v for v, edges in graph.incident.items() if len(edges) == delta]
        cases["unlucky vertex"] += len(unlucky)
    tails, bad = pre_shatter(graph, coins)
    rounds.charge("pre-shattering", 4)
    cases.update(bad.values())
    cases["good vertex"] += len(graph.vertices) - len(bad)
    matching = {v: e for e, v in tails.items() if v not in bad}
    # Only inactive edges enter: an active one may be all that a good vertex has.
    inactive = {e: ends for e, ends in graph.members.items() if e not in tails}
    matching |= post_shatter(Hypergraph(inactive, graph.vertices).trimmed(bad), ids, rounds)
    return Run({v: matching[v] for v in graph.vertices}, rounds, cases)


def reduce_rank(graph: Hypergraph, rank: int, target: int, coins: Coins) -> Hypergraph:
    """Keep each incidence with probability p = target/r, and at most 2·target of an edge.

    r is ``rank``, the bound that all nodes know, even if no edge of ``graph`` is that large.
    A vertex then keeps exactly δ' = ⌈pδ/2⌉ edges. An unlucky one that has fewer keeps all its δ.
    With δ > 16r, half of every vertex's edges still satisfy Hall's condition: let an edge give
    1/(2r) to each unlucky member and 1/(4·target) to each other one.
    """
    enough = -(-target * graph.min_degree // (2 * rank))  # δ', rounded up
    kept: dict[Vertex, list[Edge]] = {v: [] for v in graph.vertices}
    for e, ends in graph.members.items():
        for v in [v for v in ends if coins((e, v), rank) < target][: 2 * target]:
            kept[v].append(e)
    lucky = {v: tuple(edges[:enough]) for v, edges in kept.items() if len(edges) >= enough}
    return _keeping(graph, {**graph.incident, **lucky})


def pre_shatter(graph: Hypergraph, coins: Coins) -> tuple[dict[Edge, Vertex], dict[Vertex, str]]:
    """Return the tails of the edges that stay active, and the bad vertices with their kind.

    An edge is active with probability 1/4, with a uniform tail. Every vertex ends with at least
    half of its edges inactive, and every good vertex is a tail.

    A vertex is Bad 1 if more than half or less than an eighth of its edges are active. All its
    edges then become inactive, and its other neighbors are Bad 2. Any further vertex that is no
    tail is Bad 3.
    """
    tails = {}
    for e, ends in tracked("pre-shattering", graph.members.items()):
        choice = coins((e,), 4 * len(ends))
        if choice < len(ends):
            tails[e] = ends[choice]
    bad = {}
    for v, edges in graph.incident.items():
        active = len([e for e in edges if e in tails])
        if not 2 * active <= len(edges) <= 8 * active:
            bad[v] = "Bad 1"
    for e in dict.fromkeys(e for v in bad for e in graph.incident[v]):
        tails.pop(e, None)
        for neighbor in graph.members[e]:
            bad.setdefault(neighbor, "Bad 2")
    happy = set(tails.values())
    sinks = {v: "Bad 3" for v in graph.vertices if v not in happy}
    return tails, sinks | bad


def post_shatter(rest: Hypergraph, ids: Ids, rounds: Rounds) -> Matching:
    """Match the bad vertices. They do not know their component's size, so the radius doubles."""
    matching: Matching = {}
    for doublings in range(len(rest.vertices).bit_length() + 1):
        if rest.vertices:
            found, taken = hall_matching(rest, 2**doublings, ids)
            rounds.charge("post-shattering", taken + 1)
            matching |= found
            rest = rest.trimmed(v for v in rest.vertices if v not in found)
    return matching


def _keeping(graph: Hypergraph, kept: Mapping[Vertex, tuple[Edge, ...]]) -> Hypergraph:
    """Let every vertex leave the edges that it does not keep."""
    stays = {v: set(edges) for v, edges in kept.items()}
    cut = ((e, tuple(v for v in ends if e in stays[v])) for e, ends in graph.members.items())
    return Hypergraph({e: ends for e, ends in cut if ends}, graph.vertices)
