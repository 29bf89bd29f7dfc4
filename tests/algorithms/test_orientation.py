from fractions import Fraction
from functools import partial

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import verified_hall as vh
from checkers import strategies
from checkers.families.hard_graphs import hub_of_cycles
from checkers.families.samples import random_regular_hypergraph, thin_hypergraph
from checkers.oracles import validators
from verified_hall.orientation import deterministic
from verified_hall.orientation.randomized import seeded, shatter


def left_of(graph):
    return [v for v, side in graph.nodes(data="bipartite") if side == 0]


@given(strategies.hso_hypergraphs(max_vertices=60), st.data())
def test_the_fast_simulation_gives_what_each_vertex_computes_alone(graph, data):
    ids = data.draw(strategies.ids(graph.vertices))
    radius = vh.hall_radius(len(graph.vertices), graph.min_degree, graph.rank)
    matching = vh.saturating_matching(graph, ids=ids).output
    assert matching == {v: vh.hso_at(graph, v, radius, ids) for v in graph.vertices}
    assert list(validators.orientation(graph, vh.hso(graph, ids=ids).output.items())) == []


def test_balls_that_can_decide_nothing_are_not_grown(monkeypatch):
    """Low ids on a long tail must not make every vertex of an expander grow its ball."""
    expander = random_regular_hypergraph(2000, 3, 2, seed=0).members.values()
    tail = thin_hypergraph(200, 3, 2).members.values()
    graph = vh.Hypergraph(
        [*tail, (199, 200), *([v + 200 for v in e] for e in expander)], range(2200)
    )
    grown, ball = [], deterministic.ball
    monkeypatch.setattr(deterministic, "ball", lambda *args: grown.append(1) or ball(*args))
    assert list(validators.orientation(graph, vh.hso(graph).output.items())) == []
    assert len(grown) < 600


@given(strategies.hypergraphs())
def test_only_vertices_of_low_degree_are_excused(graph):
    low = [v for v in graph.vertices if len(graph.incident[v]) <= graph.rank]
    tails = vh.hso(graph, excuse=True).output
    assert list(validators.orientation(graph, tails.items(), low)) == []


@given(strategies.biregular_bipartite_graphs())
def test_bipartite_matching_saturates_the_left(graph):
    matched = vh.bipartite_matching(graph, left_of(graph)).output
    assert nx.is_matching(graph, set(matched.edges))
    assert all(matched.degree(v) == 1 for v in left_of(graph))


def test_bipartite_randomized_matching_and_weak_splitting():
    graph = nx.complete_bipartite_graph(3, 8)
    assert vh.bipartite_matching(graph, range(3), seed=1).output.number_of_edges() == 3
    colored = vh.bipartite_weak_splitting(graph, range(3)).output
    assert {colored.nodes[e]["color"] for e in range(3, 11)} == {1, 2}


def test_sinkless_orientation_keeps_parallel_edges_and_attributes():
    graph = nx.MultiGraph([("a", "b", {"w": w}) for w in range(3)])
    graph.nodes["a"]["size"] = 7
    oriented = vh.sinkless_orientation(graph).output
    assert dict(oriented.nodes(data=True)) == {"a": {"size": 7}, "b": {}}
    assert min(degree for _, degree in oriented.out_degree) == 1
    assert sorted(w for *_, w in oriented.edges(data="w")) == [0, 1, 2]


@given(strategies.hso_hypergraphs(max_vertices=40, factor=2, slack=2))
def test_weak_splitting(graph):
    assert list(validators.weak_splitting(graph, vh.weak_splitting(graph).output.items())) == []


@given(strategies.hso_hypergraphs(max_vertices=40, factor=2), st.integers(0, 99))
def test_randomized_hso_is_valid_and_seeded(graph, seed):
    tails = vh.randomized_hso(graph, seed).output
    assert list(validators.orientation(graph, tails.items())) == []
    assert tails == vh.randomized_hso(graph, seed).output


def test_seeds_matter():
    graph = random_regular_hypergraph(20, 40, 2, seed=0)
    assert vh.randomized_hso(graph, 0).output != vh.randomized_hso(graph, 1).output


@given(st.randoms(use_true_random=True), st.sampled_from([0, 0.02, 0.1, 0.5, 1]))
def test_rank_reduction_is_valid_under_biased_coins(random, bias):
    graph = random_regular_hypergraph(8, 65, 4, seed=0)

    def coins(key, sides):
        return 0 if random.random() < bias else sides - 1

    run = shatter(graph, coins, {v: v for v in graph.vertices}, low_rank=1)
    assert run.cases["rank reduction"] == 1
    assert list(validators.matching(graph, run.output.items(), graph.vertices)) == []


@given(strategies.graphs(max_vertices=30), st.sampled_from([1, 2, 3, 10]), st.data())
def test_degree_splitting(graph, b, data):
    run = vh.degree_splitting(graph, Fraction(1, b), ids=data.draw(strategies.ids(graph)))
    colors = run.output.edges(data="color")
    assert list(validators.degree_splitting(graph, colors, Fraction(1, b), slack=3)) == []


def test_odd_cycles_through_a_hub_cancel():
    colored = vh.degree_splitting(hub_of_cycles(50, 3), 0.01).output
    assert sum(c == 1 for *_, c in colored.edges(0, data="color")) == 50


def test_degree_splitting_does_not_walk_the_whole_trail():
    short, long = (vh.degree_splitting(nx.cycle_graph(n), 0.5).rounds.total for n in (500, 8000))
    assert long < 1.5 * short


@pytest.mark.parametrize(
    ("algorithm", "instance", "message"),
    [
        (vh.hso, vh.Hypergraph(["ab", "ab"]), "δ > r .* vertex 'a' has degree 2 and edge 1"),
        (vh.randomized_hso, vh.Hypergraph(["ab"] * 4), "δ > 2r .* vertex 'a' has degree 4"),
        (vh.weak_splitting, vh.Hypergraph(["ab"] * 5), "vertex 'a' has degree 5"),
        (vh.sinkless_orientation, nx.cycle_graph("xyz"), "vertex 'x' has degree 2"),
        (vh.sinkless_orientation, nx.DiGraph(), "directed"),
        (partial(vh.hso, ids={"a": 1, "b": 1}), vh.Hypergraph(["ab"] * 3), "'a' and 'b' share id"),
        (partial(vh.hso, ids={"a": 1}), vh.Hypergraph(["ab"] * 3), "vertex 'b' needs"),
        (partial(vh.degree_splitting, gamma=0), nx.path_graph(2), "0 < γ ≤ 1"),
    ],
)
def test_refusals_name_the_offender(algorithm, instance, message):
    with pytest.raises(vh.HypothesisError, match=message):
        algorithm(instance)


@pytest.mark.parametrize("algorithm", [vh.hso, vh.randomized_hso, vh.weak_splitting])
def test_the_empty_hypergraph(algorithm):
    assert algorithm(vh.Hypergraph()).output == {}


def test_excusing_does_not_look_at_other_components():
    near = list(nx.circular_ladder_graph(100).edges)
    far = [(u + 200, v + 200) for u, v in nx.circular_ladder_graph(150).edges]
    one, other = (
        vh.hso(vh.Hypergraph(near + more, range(501)), excuse=True).output for more in (far, [])
    )
    assert other.items() <= one.items()


def test_coins_do_not_depend_on_far_edges():
    edges = dict(thin_hypergraph(400, 5, 2).members)
    one, other = (
        vh.randomized_matching(vh.Hypergraph(more | edges, range(400))).output
        for more in ({}, {0: (0,)})
    )
    assert all(one[v] == other[v] for v in range(100, 400))


def test_ids_decide_and_the_order_of_insertion_does_not():
    graph = nx.random_regular_graph(3, 100, seed=0)
    ids = {v: v for v in graph}
    one, other = (
        vh.sinkless_orientation(g, ids=ids).output
        for g in (graph, nx.Graph(list(graph.edges)[::-1]))
    )
    assert set(one.edges) == set(other.edges)


def test_the_rank_reduction_keeps_its_odds_when_the_largest_edge_is_cut_away():
    """Each vertex expects 100 of its 400 loops, and needs 50."""
    graph = vh.Hypergraph([*((v,) for v in range(9) for _ in range(400)), range(8)])
    ids = {v: v for v in graph.vertices}
    cases = shatter(graph, seeded(graph, ids, 0), ids, low_rank=2).cases
    assert (cases["rank reduction"], cases["unlucky vertex"]) == (1, 0)
