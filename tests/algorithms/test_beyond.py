"""Multigraphs, the halving algorithm and parity splitting: what the claims leave to our code."""

import json
from collections import Counter
from functools import partial

import networkx as nx
import numpy as np
import pytest

import verified_hall as vh
from checkers.families.bundles import random_in_class, shannon_triangle
from checkers.families.samples import random_regular_hypergraph
from checkers.oracles import all_flips, sat, validators
from checkers.witnesses import flips
from verified_hall import local
from verified_hall.coloring.extraction import Remainder
from verified_hall.coloring.halving import halve, peel
from verified_hall.coloring.three_coloring import color_three_graph
from verified_hall.local.bundles import network_of, side_by_side

COLORINGS = [
    vh.edge_coloring,
    vh.halving_edge_coloring,
    partial(vh.fast_edge_coloring, epsilon=1),
    partial(vh.degree_splitting, gamma=0.5),
]


def keyed(graph):
    """Copy a multigraph with keys that cannot be sorted, and an old color on every edge."""
    copy = nx.MultiGraph()
    for index, (u, v) in enumerate(graph.edges()):
        copy.add_edge(u, v, key=str(index) if index % 2 else (index,), color="old", weight=index)
    return copy


@pytest.mark.parametrize(
    ("algorithm", "k"), [*((algorithm, 35) for algorithm in COLORINGS), (vh.three_coloring, 2)]
)
def test_keys_and_attributes_are_kept_and_every_edge_is_colored(algorithm, k):
    graph = keyed(random_in_class(k, 4, 8, 3, seed=1))
    colored = algorithm(graph).output
    assert list(colored.edges(keys=True, data="weight")) == list(
        graph.edges(keys=True, data="weight")
    )
    assert {type(c) for *_, c in colored.edges(data="color")} == {int}
    assert {c for *_, c in graph.edges(data="color")} == {"old"}


@pytest.mark.parametrize("algorithm", [vh.reduce_degree, vh.extract_three_graph])
def test_an_extraction_keeps_the_keys_of_its_edges(algorithm):
    graph = keyed(shannon_triangle(7))
    taken = set(algorithm(graph).output.edges(keys=True, data="weight"))
    assert set() < taken < set(graph.edges(keys=True, data="weight"))


@pytest.mark.parametrize(
    ("algorithm", "edges", "message"),
    [
        (vh.three_coloring, ["ab"] * 3, r"edge \('a', 'b'\) joins"),
        (vh.three_coloring, ["ab", "ac"] * 2, "vertex 'a' has degree 4"),
        (partial(vh.extract_three_graph, delta=3), ["ab"] * 4, "vertex 'a' has degree 4"),
        (vh.halving_edge_coloring, ["ab", "ab", "bb"], "vertex 'b' has a loop"),
    ],
)
def test_refusals_count_parallel_edges(algorithm, edges, message):
    with pytest.raises(vh.HypothesisError, match=message):
        algorithm(nx.MultiGraph(edges))


def test_a_directed_multigraph_is_refused():
    with pytest.raises(vh.HypothesisError, match="directed"):
        vh.halving_edge_coloring(nx.MultiDiGraph(["ab", "ab"]))


def test_second_edges_cost_one_round_and_do_not_change_the_clusters():
    simple, doubled = nx.path_graph(30), nx.MultiGraph(nx.path_graph(30))
    doubled.add_edge(0, 1)
    phases = vh.three_coloring(simple).rounds.phases | {"second edges": 1}
    assert vh.three_coloring(doubled).rounds.phases == phases
    assert vh.clustering(doubled) == vh.clustering(simple)


@pytest.mark.parametrize(("delta", "n"), [(4, 64), (6, 64), (7, 64), (8, 64), (16, 80)])
def test_four_times_the_degree_costs_at_most_six_times_the_rounds(delta, n):
    graphs = (nx.random_regular_graph(d, n, seed=0) for d in (delta, 4 * delta))
    low, high = (vh.halving_edge_coloring(graph).rounds.total for graph in graphs)
    assert high <= 6 * low


@pytest.mark.parametrize("delta", [4, 7])
def test_halving_charges_each_step_and_then_its_slowest_part(delta):
    graph, cases = random_in_class(delta, 0, 40, 2, seed=0), Counter()
    network = network_of(graph, None)
    parts = [network.links()]
    if delta == 7:
        rest = Remainder(network, cases)
        rest.match_among(7)
        parts = list(peel(network.spanned_by(rest.links()), 6, cases))
        assert network.rounds.phases["announcing degrees"] == 4
    parts += halve(network.spanned_by(parts.pop()), 2, cases)
    three_graphs = side_by_side(network, parts)
    for part in three_graphs:
        color_three_graph(part, cases)
    due = delta % 2 + network.rounds.total + max(part.rounds.total for part in three_graphs)
    assert vh.halving_edge_coloring(graph).rounds.total == due


def test_a_failing_run_of_flips_replays_only_without_the_hypothesis_that_it_breaks(monkeypatch):
    formula = all_flips.failing_flips(4, 1)
    model = sat.solve(formula.clauses(without=[all_flips.PROPOSING])).model
    witness = json.loads(json.dumps(flips.read(1, formula, model)))
    assert not flips.confirm(witness)
    failures = set(flips.violations(witness)) - {all_flips.PROPOSING}
    monkeypatch.setattr(flips, "violations", lambda witness: failures)
    assert flips.confirm(witness) and not flips.confirm(witness | {"k": 1.0})


def test_the_levels_of_parity_splitting_cost_two_rounds_each():
    graph = vh.Hypergraph(["ab"] * 3)
    assert vh.parity_splitting(graph).rounds.phases == vh.hso(graph).rounds.phases | {"levels": 2}


def test_parity_splitting_colors_empty_edges_and_refuses_equal_degree_and_rank():
    graph = vh.Hypergraph(["a", "", "a"])
    colors = vh.parity_splitting(graph).output
    assert list(colors) == [1, 2, 3] and not list(validators.weak_splitting(graph, colors.items()))
    assert vh.parity_splitting(vh.Hypergraph()).output == {}
    with pytest.raises(vh.HypothesisError, match="δ > r"):
        vh.parity_splitting(vh.Hypergraph(["ab", "bc", "ca"]))


HYPERGRAPH = random_regular_hypergraph(12, 9, 2, seed=0)
CYCLE = nx.cycle_graph(300)
WITH_INTEGERS = [
    lambda i: vh.hall_radius(i(200), i(11), i(10)),
    lambda i: vh.sharp_hall_radius(i(255), i(11), i(10)),
    lambda i: vh.randomized_hso(HYPERGRAPH, i(3)),
    lambda i: vh.hso(HYPERGRAPH, radius=i(255)),
    lambda i: vh.hso_at(HYPERGRAPH, 0, i(255), {v: v for v in HYPERGRAPH.vertices}),
    lambda i: vh.extract_three_graph(shannon_triangle(200), i(200)).rounds,
    lambda i: vh.gadget(i(2), i(255)).hypergraph,
    lambda i: vh.defeat(lambda view: min(view.graph[view.center]), i(255), i(2)).ids,
    lambda i: local.ruling_set(local.Network.of(CYCLE), i(200)),
    lambda i: local.vertex_coloring(local.Network.of(CYCLE), i(255)),
    lambda i: local.maximal_independent_set(local.Network.of(CYCLE), i(254)),
]


@pytest.mark.parametrize("call", WITH_INTEGERS, ids=range(len(WITH_INTEGERS)))
def test_numpy_integers_give_what_int_gives(call):
    assert repr(call(np.uint8)) == repr(call(int))


def test_the_radius_does_not_overflow_and_still_takes_a_float():
    assert vh.hall_radius(*np.array([10**6, 11, 10])) == vh.hall_radius(1e6, 11, 10) == 132
