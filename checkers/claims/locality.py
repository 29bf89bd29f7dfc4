"""Every distributed algorithm is as local as the rounds that it is charged.

1. If a run is charged T rounds, the output of a node follows from its view of radius T and from
   what all nodes are told: n, a bound on the ids, Δ, δ and r.
2. The same holds for each phase and its charge, given the outputs of the earlier phases.
3. The subroutines that break symmetry give valid outputs under any ids.

For 1 and 2, the audit (``checkers.audit``) changes an input in one place and runs the algorithm
again. It refutes if an output changes although the node's view does not. The tables below name the
inputs, which are made so that one choice forces the next.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise, product
from random import Random
from typing import Any

import networkx as nx

from checkers import guards
from checkers.families.bundles import bundled_path
from checkers.families.graphs import graphs
from checkers.families.hard_graphs import necklace_of_hard_balls
from checkers.families.ids import ALL_ORDERS, ID_ORDERS, numbering
from checkers.families.samples import thin_hypergraph
from checkers.families.strips import (
    band,
    caterpillar,
    comb,
    crown,
    doubled,
    fan,
    ladder,
    looped_path,
    path_of_cliques,
    wall,
)
from checkers.families.tight import incidence_graph
from checkers.framework import phases
from checkers.framework.check import Check, Claim, Settings
from checkers.framework.colorings import Colorings, power_of, require_coloring
from checkers.framework.influence import Subject, audits
from checkers.framework.phases import by_adjacency, by_hyperedges, by_vertices, in_steps
from checkers.framework.scopes import sampled
from checkers.framework.sweep import Sweep, require
from checkers.oracles import validators
from checkers.oracles.validators import max_degree
from verified_hall import (
    Hypergraph,
    Run,
    bipartite_matching,
    bipartite_weak_splitting,
    edge_coloring,
    extract_three_graph,
    halving_edge_coloring,
    hso,
    parity_splitting,
    randomized_hso,
    reduce_degree,
    saturating_matching,
    sinkless_orientation,
    weak_splitting,
)
from verified_hall.coloring.clustering import assign_centers
from verified_hall.coloring.halving import halve, peel
from verified_hall.local import (
    Network,
    color_paths,
    maximal_independent_set,
    maximal_matching,
    ruling_set,
    vertex_coloring,
)
from verified_hall.local.bundles import network_of
from verified_hall.local.ids import Ids
from verified_hall.local.labels import with_edges

SHORTEST_GAP, LONGEST_GAP = "gap of the spacing", "gap of twice the spacing less one"
ONE_RULER = "cycle with one ruler"
CASES = (SHORTEST_GAP, LONGEST_GAP, ONE_RULER)
CROWDED_SEEDS = 12
SPACINGS = 1, 2, 3, 5, 6, 7, 8, 10  # of the ruling set, whose nodes are the rulers


def judge_subroutines(labelled: "nx.Graph[int]") -> set[str]:
    """Line 3 of the statement, under ids in each of the usual orders."""
    reached: set[str] = set()
    for order in ID_ORDERS:
        reached |= judge_under(labelled, numbering(labelled, order))
    return reached


def judge_crowded(labelled: "nx.Graph[int]") -> list[str]:
    """Line 3 under ids below 2n and 3n. Packing two ids as u·n + v is then often ambiguous."""
    n = len(labelled)
    for factor, seed in product((2, 3), range(CROWDED_SEEDS)):
        ids = dict(zip(labelled, Random(seed).sample(range(factor * n), n), strict=True))
        judge_under(labelled, ids, spacings=[2])
    return []


def judge_under(
    labelled: "nx.Graph[int]", ids: Ids, spacings: Sequence[int] = SPACINGS
) -> set[str]:
    """Validate each subroutine that breaks symmetry, and return the cases of the ruling set."""
    graph = nx.relabel_nodes(labelled, ids)
    network = Network.of(labelled, ids)
    degree = max_degree(graph)
    check = partial(require, ids=list(ids.values()))  # a counterexample records the ids
    matching = maximal_matching(network)
    check(nx.is_maximal_matching(graph, set(matching)), "that is no maximal matching")
    for bound in max(1, degree), degree + 2:  # a tight and a loose bound on Δ
        chosen = maximal_independent_set(network, bound)
        color = vertex_coloring(network, bound)
        check(not graph.subgraph(chosen).edges, "the set is not independent")
        check(all(v in chosen or chosen & {*graph[v]} for v in graph), "the set is not maximal")
        check(all(color[u] != color[v] for u, v in graph.edges), "the coloring is improper")
        check(all(1 <= color[v] <= bound + 1 for v in graph), "there are too many colors")
    reached: set[str] = set()
    if degree <= 2:
        colored = graph.copy()
        nx.set_edge_attributes(colored, color_paths(network), "color")
        require_coloring(graph, colored, 3)
        for spacing in spacings:
            reached.update(judge_rulers(graph, ruling_set(network, spacing), spacing))
    return reached


def judge_rulers(graph: "nx.Graph[int]", rulers: set[int], spacing: int) -> Iterator[str]:
    """Rulers are spacing to 2·spacing - 1 apart, and a path ends less than 6·spacing from one."""
    require(rulers <= set(graph), "a ruler is no node")
    for part in nx.connected_components(graph):
        # Walk along the path or cycle, from an end if it has one, and note where the rulers are.
        start = min(part, key=lambda v: (len(graph[v]), v))
        places = [i for i, v in enumerate(nx.dfs_preorder_nodes(graph, start)) if v in rulers]
        require(places, f"the component of node {start} has no ruler")
        if len(graph[start]) < 2:  # a path
            far = max(places[0], len(part) - 1 - places[-1])
            require(far < 6 * spacing, f"a path ends {far} from a ruler, at spacing {spacing}")
        elif len(places) == 1 and len(part) < spacing:
            yield ONE_RULER
        else:
            places.append(places[0] + len(part))  # around the cycle, the first comes again
        for gap in (after - before for before, after in pairwise(places)):
            require(spacing <= gap < 2 * spacing, f"rulers are {gap} apart, at spacing {spacing}")
            if spacing > 1 and gap in (spacing, 2 * spacing - 1):
                yield SHORTEST_GAP if gap == spacing else LONGEST_GAP


def is_three_graph(graph: Any) -> bool:
    return not any(validators.three_graph(graph))


def _bipartite_matching(graph: Hypergraph, ids: Ids) -> Run[Any]:
    run = bipartite_matching(*incidence_graph(graph), ids=ids)
    return Run({v: list(run.output[v]) for v in graph.vertices}, run.rounds)


def _bipartite_splitting(graph: Hypergraph, ids: Ids) -> Run[Any]:
    run = bipartite_weak_splitting(*incidence_graph(graph), ids=ids)
    return Run({e: run.output.nodes["edge", e]["color"] for e in graph.edges}, run.rounds)


_MATCHING = by_vertices(saturating_matching)
# These coins leave every edge inactive, and so all the work to post-shattering.
_INACTIVE = phases.shattering(low_rank=2, coins=phases.inactive)
_FAN = partial(fan, depth=8, tail=40)  # its depth is the Hall radius
# A subject is an algorithm and a builder of its input; ``trials`` scales the number of changes.
# ``by_vertices``, ``on_links`` and the like say where the outputs are. A band of width 1 is a path.
ORIENTATIONS = {
    "matching on a fan": Subject(_MATCHING, _FAN),
    "matching on a looped path": Subject(_MATCHING, partial(looped_path, 120)),
    "HSO on a fan": Subject(by_hyperedges(hso), _FAN),
    "HSO with δ = 4, r = 3": Subject(
        by_hyperedges(hso), partial(thin_hypergraph, 200, delta=4, rank=3)
    ),
    "HSO with excuses on a fan": Subject(by_hyperedges(hso, excuse=True), _FAN),
    "HSO with excuses on a band": Subject(
        by_hyperedges(hso, excuse=True), lambda: Hypergraph([(0,), *band(131, width=2).edges])
    ),
    "sinkless orientation": Subject(
        by_adjacency(sinkless_orientation), partial(path_of_cliques, 50)
    ),
    "weak splitting on a fan": Subject(
        by_hyperedges(weak_splitting), lambda: doubled(fan(9, tail=40))
    ),
    "weak splitting on a looped path": Subject(
        by_hyperedges(weak_splitting), lambda: doubled(looped_path(80))
    ),
    "bipartite matching": Subject(by_vertices(_bipartite_matching), partial(looped_path, 80)),
    "bipartite weak splitting": Subject(
        by_hyperedges(_bipartite_splitting), lambda: doubled(looped_path(80))
    ),
    "randomized HSO": Subject(
        by_hyperedges(randomized_hso), partial(thin_hypergraph, 80, delta=12, rank=2)
    ),
    "randomized HSO by phase": Subject(
        phases.shattering(low_rank=2), partial(thin_hypergraph, 60, delta=12, rank=2)
    ),
    "rank reduction": Subject(
        phases.shattering(low_rank=1), partial(thin_hypergraph, 30, delta=33, rank=2)
    ),
    "post-shattering on a looped path": Subject(_INACTIVE, partial(looped_path, 60, delta=5)),
    "post-shattering on a fan": Subject(_INACTIVE, partial(fan, depth=1, tail=20, delta=5)),
}
SUBROUTINES = {
    "maximal matching on a path": Subject(
        phases.on_links(maximal_matching), partial(band, 100, width=1)
    ),
    "maximal matching on a band": Subject(
        phases.on_links(maximal_matching), partial(band, 150, width=2)
    ),
    "independent set": Subject(
        phases.on_nodes(partial(maximal_independent_set, degree=2)), partial(band, 100, width=1)
    ),
    "vertex coloring": Subject(
        phases.on_nodes(partial(vertex_coloring, degree=4)), partial(band, 150, width=2)
    ),
    "path coloring": Subject(phases.on_links(color_paths), partial(band, 100, width=1)),
    "ruling set": Subject(
        phases.on_nodes(partial(ruling_set, spacing=5)), partial(band, 250, width=1)
    ),
}
REDUCTIONS = {
    "ReduceDegree on a comb": Subject(by_adjacency(reduce_degree), partial(comb, 100)),
    "ReduceDegree on a path": Subject(by_adjacency(reduce_degree), partial(band, 120, width=1)),
    "ReduceDegree on a crown": Subject(by_adjacency(reduce_degree), partial(crown, 4), trials=48),
    "ReduceDegree on a ladder": Subject(by_adjacency(reduce_degree), partial(ladder, 80)),
    "extraction on a comb": Subject(
        by_adjacency(extract_three_graph), partial(comb, 150), trials=6
    ),
    "extraction on a band": Subject(
        by_adjacency(extract_three_graph), partial(band, 400, width=2), trials=6
    ),
    "choosing edges": Subject(in_steps(phases.choosing_edges), partial(caterpillar, 70)),
    "splitting a path, γ = 1": Subject(in_steps(phases.splitting, 1), partial(band, 200, width=1)),
    "splitting a band, γ = 1/2": Subject(
        in_steps(phases.splitting, 2), partial(band, 1200, width=2), trials=3
    ),
}


def _on_bundles(algorithm: Callable[..., Run[Any]], n: int, sizes: list[int]) -> Subject:
    """Audit on a path of n vertices, whose numbers of parallel edges cycle through ``sizes``.

    A vertex outputs its edges, each with its color.
    """

    def at_vertices(graph: Any, ids: Ids) -> Run[Any]:
        run = algorithm(graph, ids=ids)
        return Run({v: sorted(run.output.edges(v, data="color")) for v in graph}, run.rounds)

    return Subject(by_vertices(at_vertices), partial(bundled_path, n, sizes), trials=3)


def _first_part(cut: Callable[..., Any], k: int, graph: Any, ids: Ids) -> Run[Any]:
    """Run ``peel`` or ``halve`` for this k, and output the first of the two parts."""
    network = network_of(graph, ids)
    first, _ = cut(network, k, Counter())
    return Run(with_edges(graph, network, first), network.rounds)


BEYOND = {  # the results beyond the paper
    "extraction of parallel edges": _on_bundles(extract_three_graph, 100, [1, 2, 2]),
    "⌊3Δ/2⌋ coloring of parallel edges": _on_bundles(edge_coloring, 400, [1, 2, 1]),
    "peeling": _on_bundles(partial(_first_part, peel, 3), 150, [2, 2, 1]),
    "halving parallel edges": _on_bundles(partial(_first_part, halve, 2), 600, [3, 1]),
    "halving a comb": Subject(
        by_adjacency(partial(_first_part, halve, 1)), partial(comb, 150), trials=4
    ),
    "coloring by halving": _on_bundles(halving_edge_coloring, 800, [3, 1]),
    "parity splitting": Subject(by_hyperedges(parity_splitting), _FAN),
}


def colorings(power: int, threshold: int, quick: bool = True) -> dict[str, Subject]:
    """Return the subjects for edge coloring. Their inputs grow with the power, as the rounds do."""
    algorithm_a = in_steps(phases.algorithm_a, power, threshold)
    scale = math.ceil(min(max(1, power / 10), 3) ** 3)  # 1 up to G^10, then cubic, at most 27
    wide = Subject(
        algorithm_a, partial(wall, 500 * scale, height=7), trials=1, hypothesis=is_three_graph
    )
    return {
        "clustering": Subject(
            phases.on_nodes(assign_centers, power), partial(band, 800 * scale, width=1), trials=5
        ),
        "algorithm 𝒜 on a wall": Subject(
            algorithm_a, partial(wall, 200 * scale, height=2), trials=4, hypothesis=is_three_graph
        ),
        "algorithm 𝒜 on a necklace": Subject(
            algorithm_a,
            partial(necklace_of_hard_balls, min(16 * scale, 100)),  # it has at most 100 balls
            trials=4,
            hypothesis=is_three_graph,
            too_short_for=("centers", "choosing edges"),  # phases with more rounds than it is long
        ),
        "⌊3Δ/2⌋ coloring": Subject(
            phases.on_links(phases.three_halves, power, threshold),
            partial(ladder, 500 * scale),
            trials=3,
        ),
        "(3/2+ε)Δ coloring": Subject(
            phases.on_links(phases.fast, power, threshold), partial(band, 100, width=1)
        ),
        **({} if quick else {"algorithm 𝒜 on a wide wall": wide}),
    }


def _paths_and_cycles(longest: int) -> "nx.Graph[int]":
    lengths = range(3, longest, 3)
    return nx.disjoint_union_all([f(n) for n in lengths for f in (nx.path_graph, nx.cycle_graph)])


def checks(settings: Settings) -> list[Check]:
    power, threshold = power_of(settings), settings.threshold
    n = settings.few_vertices(5, 6, 7)
    size = settings.by_profile(1, 4, 10)
    edge_colorings = colorings(power, threshold, quick=settings.profile == "quick")
    long: list[Callable[[], Any]] = [
        partial(_paths_and_cycles, 20 + 4 * size),
        partial(band, 150 * size, width=1),
        partial(nx.cycle_graph, 151 * size),
        partial(comb, 20 * size),
        partial(nx.star_graph, 9),
        partial(nx.complete_graph, 12),
        *(partial(nx.gnm_random_graph, n=40, m=90, seed=seed) for seed in range(size)),
    ]
    return [
        audits("hso", "orientations and matchings", ORIENTATIONS, settings, cost=0.1),
        audits("subroutines", "symmetry breaking", SUBROUTINES, settings, cost=0.15),
        audits(
            "reductions", "extraction, choosing edges, splitting", REDUCTIONS, settings, cost=0.5
        ),
        audits(
            "colorings",
            f"edge colorings, {Colorings.of(settings)}",
            edge_colorings,
            settings,
            cost=0.8,
        ),
        audits("beyond", "multigraphs, halving, parity splitting", BEYOND, settings, cost=0.2),
        Sweep(
            name="subroutines",
            method="sampling",
            scope=f"all graphs with ≤ {n} vertices; {ALL_ORDERS}",
            families=[graphs(vertices, settings.nauty) for vertices in range(n + 1)],
            judge=judge_subroutines,
            cost=0.01,
            seed=0,
        ),
        sampled(
            f"long paths and cycles, a comb, a star, a clique and random graphs; {ALL_ORDERS}",
            long,
            name="subroutines-long",
            revision=2,
            judge=judge_subroutines,
            cases=CASES,
            cost=0.2 * size,
        ),
        sampled(
            f"cycles with 4 to 9 vertices, and K₄; {CROWDED_SEEDS} choices each of ids below 2n "
            "and below 3n",
            [*(partial(nx.cycle_graph, k) for k in range(4, 10)), partial(nx.complete_graph, 4)],
            name="subroutines-crowded",
            judge=judge_crowded,
            cost=0.1,
        ),
        *guards.of_simulator(settings),
        *guards.controls("audit", "hypergraph", "three-graph", "edge-coloring"),
    ]


CLAIM = Claim(
    "locality",
    "The LOCAL model",
    "A node's output follows from its radius-T view, where T is the number of rounds charged.",
    checks,
    strongest="influence-hso",
)
