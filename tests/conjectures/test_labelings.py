"""A verdict covers the labels and orders that it names, and its counterexample fails again."""

import os
from itertools import permutations, product

import networkx as nx
import psutil
import pytest

from checkers import SearchError, check_algorithm, search
from checkers.conjectures.trials import trial
from checkers.conjectures.trials.labelings import labeled
from checkers.families.clusters import clusters
from checkers.families.hypergraphs import hypergraphs
from checkers.families.records import describe, to_hypergraph
from checkers.oracles import validators
from verified_hall import Hypergraph, saturate
from verified_hall.formats import read_graphs, write

CUBIC = {"max_vertices": 6, "max_edges": 9, "min_degree": 3, "max_rank": 2}


def first_free_edge(graph):
    tails = {}
    for v in graph.vertices:
        tails.update([(e, v) for e in graph.incident[v] if e not in tails][:1])
    return {e: tails.get(e, ends[0]) for e, ends in graph.members.items()}


def order(graph):
    return [(v, list(graph[v])) for v in graph], graph.size()


@pytest.mark.parametrize("generator", ["built-in", pytest.param("nauty", marks=pytest.mark.nauty)])
def test_the_first_free_edge_fails_on_a_relabeled_k4(generator):
    once = CUBIC | {"max_vertices": 4, "max_edges": 6, "generator": "built-in"}
    lucky = check_algorithm(first_free_edge, "hso", labelings=1, **once)
    assert lucky and lucky.scope.endswith("each under one labeling")
    result = check_algorithm(first_free_edge, "hso", generator=generator, **CUBIC)
    found = result.counterexample
    assert nx.is_isomorphic(nx.MultiGraph(list(found.members.values())), nx.complete_graph(4))
    assert list(validators.orientation(found, first_free_edge(found).items())) == [result.reason]


@pytest.mark.parametrize(("n", "m"), [(1, 3), (2, 2), (3, 2), (2, 3)])
def test_all_labelings_are_all_labeled_hypergraphs_once_each(n, m):
    edges = [ends for size in range(n) for ends in permutations(range(n), size + 1)]
    expected = [
        repr(Hypergraph(e, v)) for e in product(edges, repeat=m) for v in permutations(range(n))
    ]
    found = [labeled(graph, 1000) for graph in hypergraphs(n, m)]
    assert all(complete for _, complete in found)
    assert sorted(repr(copy) for copies, _ in found for copy in copies) == sorted(expected)


@pytest.mark.parametrize("limit", [2, 5, 6, 7, 35, 36, 37])
def test_labelings_are_complete_exactly_when_they_fit(limit):
    copies, complete = labeled(nx.path_graph(3), limit)  # 3 centers, 2 edge and 6 vertex orders
    orders = [repr(order(copy)) for copy in copies]
    assert len(orders) == len(set(orders)) == min(limit, 36) and complete == (limit >= 36)
    if limit >= 6:
        assert all(text.index("(0,") < text.index("(1,") < text.index("(2,") for text in orders[:6])


def test_a_sample_is_seeded_and_stays_in_its_class():
    graph = nx.MultiGraph([(0, 1), (0, 1), (0, 2), (1, 3), (2, 3), (3, 4)])
    first, second = (list(labeled(graph, 30)[0]) for _ in range(2))
    assert list(map(order, first)) == list(map(order, second))
    assert all(nx.is_isomorphic(copy, graph) for copy in first)


def test_a_relabeled_cluster_has_any_center():
    (path,) = (c for c in clusters(3) if c.is_tree and not c.boundary)
    assert {len(copy.at[copy.center]) for copy in labeled(path, 50)[0]} == {1, 2}
    result = search(
        lambda c: len(c.at[0]) >= len(c.at[1]),
        "clusters",
        min_vertices=2,
        max_vertices=2,
        labelings=9,
    )
    assert result.counterexample.boundary == ((1, 2),)


@pytest.mark.parametrize(
    "holds",
    [
        lambda g: list(g.vertices) == sorted(g.vertices),
        lambda g: all(list(ends) == sorted(ends) for ends in g.members.values()),
        lambda g: len({tuple(g.members.values())} & {((0, 1), (0,)), ((0, 1), (1,))}) == 0,
        lambda g: g.members.get(1) != (1,),
    ],
)
def test_each_kind_of_order_is_varied(holds):
    result = search(holds, "hypergraphs", max_vertices=2, max_edges=2, labelings=50)
    assert result.verdict == "refuted" and not holds(result.counterexample)


@pytest.mark.parametrize("family", ["graphs", "multigraphs"])
def test_the_order_of_neighbors_survives_in_every_form_of_the_counterexample(family, tmp_path):
    def not_cyclic(graph):  # no copy() and no dict of lists gives this order
        return [list(graph[v]) for v in sorted(graph)] != [[2, 1], [2, 0], [1, 0]]

    result = search(not_cyclic, family, max_vertices=3, max_edges=3, labelings=50)
    found, record = result.counterexample, result.to_json()["counterexample"]
    assert not not_cyclic(found)
    assert order(eval(describe(found))) == order(found)
    rebuilt = nx.empty_graph(record["vertices"])
    rebuilt.add_edges_from(record["edges"])
    write(to_hypergraph(found), tmp_path / "found.hif")
    assert order(rebuilt) == order(next(read_graphs(tmp_path / "found.hif"))) == order(found)


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_every_labeling_is_described_exactly(kind):
    graph = nx.empty_graph(5, kind)
    graph.add_edges_from([(0, 1), (0, 1), (0, 2), (1, 2), (2, 3)])
    for copy in labeled(graph, 40)[0]:
        again = eval(describe(copy))
        assert type(again) is kind and order(again) == order(copy)


def test_classes_and_labelings_are_counted_apart():
    seen = []
    result = search(lambda g: not seen.append(g), "graphs", max_vertices=3, labelings=36)
    assert (result.instances, result.generated, result.labelings) == (7, 7, len(seen))
    assert len(seen) == 1 + 2 * 2 + 6 * (1 + 3 + 6 + 6)
    assert result.scope.endswith("each under all its labelings")
    assert search(lambda g: True, "graphs", max_vertices=3, labelings=35).scope.endswith(
        "sample of 35"
    )


def test_a_hypothesis_may_depend_on_labels():
    def star_at_two(graph):
        return sorted(graph.edges) == [(0, 2), (1, 2)]

    def star_at_one(graph):
        return sorted(graph.edges) == [(0, 1), (1, 2)]

    for where in star_at_one, star_at_two:
        result = search(lambda _: False, "graphs", max_vertices=3, where=where, labelings=6)
        assert where(result.counterexample) and result.instances == 1


def test_time_can_run_out_among_the_labelings(monkeypatch):
    monkeypatch.setattr(trial, "monotonic", lambda: float("inf"))
    result = search(lambda _: True, "graphs", max_vertices=2, labelings=5, timeout=100)
    assert result.verdict == "inconclusive" and "time ran out at n = 2" in result.reason


@pytest.mark.parametrize(
    ("algorithm", "problem", "bounds"),
    [
        (first_free_edge, "hso", CUBIC | {"labelings": 20}),
        (saturate, "matching", {"max_vertices": 3, "max_edges": 3}),
    ],
)
def test_jobs_do_not_change_the_result(algorithm, problem, bounds):
    before = psutil.Process().children()
    results = [check_algorithm(lambda g: algorithm(g), problem, jobs=k, **bounds) for k in (1, 3)]
    assert results[0].to_json() == results[1].to_json()
    assert set(psutil.Process().children()) <= set(before)


def test_a_worker_that_ran_ahead_cannot_change_the_result():
    def smallest_is_false_and_larger_raise(graph):
        return len(graph) < 5 or 1 / (graph.size() == 0) < 0

    result = search(
        smallest_is_false_and_larger_raise, "graphs", max_vertices=5, jobs=3, generator="built-in"
    )
    assert result.counterexample.size() == 0


def test_trouble_in_a_worker_is_no_verdict():
    with pytest.raises(SearchError, match="ZeroDivisionError"):
        search(lambda _: 1 / 0, "graphs", max_vertices=3, jobs=2)
    result = search(lambda g: len(g) < 3 or os._exit(0), "graphs", max_vertices=3, jobs=2)
    assert result.verdict == "inconclusive" and "died with exit code 0 at n = 3" in result.reason
