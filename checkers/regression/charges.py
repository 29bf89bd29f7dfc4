"""Every phase is charged exactly the rounds that a second derivation gives."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import partial
from itertools import product
from typing import Any

import networkx as nx

import verified_hall as vh
from checkers.claims.locality import is_three_graph
from checkers.families.family import listed
from checkers.families.hard_graphs import necklace_of_hard_balls, thin_biregular_graph
from checkers.families.ids import numbering
from checkers.families.samples import random_regular_hypergraph, thin_hypergraph
from checkers.families.strips import band, comb, doubled, fan, looped_path, wall
from checkers.families.tight import incidence_graph
from checkers.framework import phases
from checkers.framework.check import Check, Json, Settings
from checkers.framework.colorings import Colorings
from checkers.framework.sweep import OUTSIDE, Sweep, require
from checkers.oracles.round_counts import hall_rounds, paper_radius, radius_of
from checkers.oracles.validators import max_degree
from checkers.regression import recount, shattering
from checkers.regression.hall_graphs import copies, require_rounds
from verified_hall import Hypergraph, Rounds
from verified_hall.coloring.extension import StuckError
from verified_hall.local import Network, color_paths, ruling_set
from verified_hall.local.ids import Ids
from verified_hall.orientation.randomized import seeded, shatter

Account = tuple[Rounds, Mapping[str, int]]  # the charges of a run, and the derived ones

HYPERGRAPHS: dict[str, Callable[[], Hypergraph]] = {
    "one vertex": lambda: Hypergraph([(0,)] * 4),
    "shallow fan": lambda: doubled(fan(2)),
    "looped path": partial(looped_path, 64),
    "looped path, δ = 6": partial(looped_path, 33, 6),
    "thin, δ = 4, r = 3": partial(thin_hypergraph, 90, 4, 3),
    "thin, δ = 33, r = 2": partial(thin_hypergraph, 30, 33, 2),
    "6-cube": lambda: Hypergraph(nx.hypercube_graph(6).edges),
    "random, δ = 12, r = 2": partial(random_regular_hypergraph, 60, 12, 2, seed=0),
    "band with a low end": lambda: Hypergraph(band(66, 2).edges),
}
GRAPHS: dict[str, Callable[[], "nx.Graph[int]"]] = {
    "one edge": partial(band, 2, 1),
    "path": partial(band, 150, 1),
    "two cycles": lambda: nx.disjoint_union(nx.cycle_graph(7), nx.cycle_graph(40)),
    "comb": partial(comb, 40),
    "band": partial(band, 150, 2),
    "thin biregular": partial(thin_biregular_graph, 5, 56),
    "wall": partial(wall, 20, 7),
    "necklace": partial(necklace_of_hard_balls, 30),
    "Petersen graph": nx.petersen_graph,
    "three full nodes in a row": partial(nx.from_graph6_bytes, b"Ko@aOCpA?_qA"),
    "hubs of degree 60": partial(nx.complete_bipartite_graph, 3, 60),
}
PHASES = (
    *("Hall graphs", "excusing", "splitting vertices"),
    *("pre-shattering", "rank reduction", "post-shattering"),
    *("path coloring", "ruling set", "pairing", "break points", "alternating"),
    *("maximal matching", "saturating matching", "announcing degrees"),
    *("centers", "clustering", "choosing edges", "intercluster colors", "extension"),
)


def judge(colorings: Colorings, given: Json) -> list[str]:
    graph: Any = {**HYPERGRAPHS, **GRAPHS}[given["instance"]]()
    ids, reached = numbering(graph, given["ids"]), set()
    accounts = partial(_colorings, colorings) if isinstance(graph, nx.Graph) else _orientations
    with suppress(StuckError):
        for rounds, due in accounts(graph, ids):
            require_rounds(rounds, due)
            require(rounds.total == sum(due.values()), "the phases do not add up")
            reached |= {phase for phase in due if due[phase]}
        return sorted(reached)
    return [OUTSIDE]


def _orientations(graph: Hypergraph, ids: Ids) -> Iterator[Account]:
    n, delta, rank, edges = len(ids), graph.min_degree, graph.rank, graph.members.values()
    needy = graph.trimmed(v for v in graph.vertices if len(graph.incident[v]) > rank)
    rounds = hall_rounds(needy, paper_radius(n, rank + 1, rank), ids)
    yield vh.hso(graph, ids=ids, excuse=True).rounds, {"excusing": 1, "Hall graphs": rounds}
    if delta <= rank:
        return
    due = {"Hall graphs": hall_rounds(graph, radius_of(graph), ids)}
    yield vh.hso(graph, ids=ids).rounds, due
    yield vh.saturating_matching(graph, ids=ids).rounds, due
    yield vh.bipartite_matching(*incidence_graph(graph), ids=ids).rounds, due
    if all(len(ends) == 2 for ends in edges):
        yield vh.sinkless_orientation(nx.MultiGraph(list(edges)), ids=ids).rounds, due
    if delta >= 2 * (rank + 1):
        rounds = hall_rounds(copies(graph, ids), paper_radius(2 * n, delta // 2, rank))
        due = {"splitting vertices": 1, "Hall graphs": rounds}
        yield vh.weak_splitting(graph, ids=ids).rounds, due
        yield vh.bipartite_weak_splitting(*incidence_graph(graph), ids=ids).rounds, due
    for coins, low_rank in product([seeded(graph, ids, 0), phases.inactive], [1, rank]):
        if delta > 2 * rank:
            run = shatter(graph, coins, ids, low_rank)
            shattering.judge_run(graph, run, coins, ids, low_rank)  # which derives the rounds
            yield run.rounds, run.rounds.phases


def _colorings(colorings: Colorings, graph: "nx.Graph[int]", ids: Ids) -> Iterator[Account]:
    power, threshold = colorings.power, colorings.threshold
    network, delta = Network.of(graph, ids), max_degree(graph)

    def rounds_of(algorithm: Callable[..., object], *arguments: object) -> Rounds:
        fresh = phases.afresh(network)
        algorithm(fresh, *arguments)
        return fresh.rounds

    if delta <= 2:
        yield rounds_of(color_paths), recount.path_coloring(network)
        for spacing in 1, 2, 4, 11:
            yield rounds_of(ruling_set, spacing), recount.ruling(network, spacing)
    if is_three_graph(graph):
        yield vh.clustering(graph, ids=ids).rounds, recount.clustering(network, 10)
        rounds = colorings.three_coloring(graph, ids).rounds
        yield rounds, recount.algorithm_a(network, power, threshold)
    if len(graph) > 600 or (delta == 3 and len(graph) > 200):  # these are for algorithm 𝒜
        return
    for b in 1, 2, 3:
        rounds = vh.degree_splitting(graph, Fraction(1, b), ids=ids).rounds
        yield rounds, recount.splitting(network, b)
    if delta >= 3:
        due = recount.reduce_degree(network, delta)
        yield vh.reduce_degree(graph, ids=ids).rounds, due
        due = recount.extraction(network, delta)
        yield vh.extract_three_graph(graph, ids=ids).rounds, due
    if len(graph) <= 200:
        due = recount.three_halves(network, delta, power, threshold)
        yield colorings.edge_coloring(graph, ids).rounds, due
        rounds = colorings.fast_edge_coloring(graph, 1, ids).rounds
        yield rounds, recount.side_by_side(network, delta, power, threshold)


def check(settings: Settings) -> Check:
    colorings = Colorings.of(settings)
    many_orders = ["sparse", "reversed", "shuffled", "huge"]
    orders = settings.by_profile(["sparse"], many_orders, many_orders)
    accounts = [(name, order) for name in HYPERGRAPHS for order in ["sorted", *orders]]
    accounts += [(name, order) for order in ["own", *orders] for name in GRAPHS]
    runs = [{"instance": name, "ids": order} for name, order in accounts]
    return Sweep(
        name="charges",
        method="sampling",
        scope=f"the charge of every phase of every algorithm, derived again; {colorings}",
        families=[listed("accounts", runs, shards=len(runs))],
        judge=partial(judge, colorings),
        cases=PHASES,
        cost=0.15,
        seed=0,
    )
