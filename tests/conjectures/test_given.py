"""The user's own instances in place of a family."""

import json
import sys
from itertools import count
from operator import eq

import networkx as nx
import pytest

from checkers import Problem, SearchError, check_algorithm, search
from checkers.families.graphs import graphs
from verified_hall import Hypergraph, saturate

both_ways = pytest.mark.parametrize("jobs", [1, 2])


def true(_):
    return True


@both_ways
def test_the_scope_counts_the_instances_and_claims_no_more(jobs):
    result = search(true, instances=iter(graphs(5)), where=nx.is_connected, jobs=jobs)
    assert result and not result.counts_confirmed
    assert str(result).splitlines()[1:] == [
        "scope: the 34 instances given, where is_connected is true",
        "tested: 21 of 34 given",
    ]


@both_ways
def test_an_endless_generator_ends_at_its_first_counterexample(jobs):
    result = search(lambda graph: len(graph) < 40, instances=map(nx.path_graph, count()), jobs=jobs)
    assert (result.verdict, result.index, len(result.counterexample)) == ("refuted", 40, 40)
    assert result.scope == "the first 41 instances given"


@both_ways
def test_a_generator_may_change_the_graph_that_it_yields(jobs):
    def growing():
        graph = nx.Graph()
        for v in range(9):
            graph.add_edge(v, v + 1)
            yield graph

    found = search(lambda graph: len(graph) % 4 > 0, instances=growing(), all=True, jobs=jobs)
    assert [len(graph) for graph in found.counterexamples] == [4, 8]


def decorated(kind):
    graph = kind(name="mine")
    graph.add_nodes_from([((2, 1), {"color": "red"}), "b", frozenset()])
    graph.add_edges_from([(frozenset(), "b", {"weight": 3}), ((2, 1), "b"), ("b", (2, 1))])
    return graph


@both_ways
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_labels_attributes_and_directions_survive(kind, jobs):
    given = decorated(kind)

    def differs(graph):
        is_same = type(graph) is kind and nx.utils.graphs_equal(graph, given)
        graph.clear()
        return not is_same

    result = search(differs, instances=[given], jobs=jobs)
    pasted = eval(str(result).splitlines()[1].removeprefix("counterexample: "))
    for graph in result.counterexample, pasted:
        assert type(graph) is kind and list(graph) == list(given)
        assert nx.utils.graphs_equal(graph, given)
    assert len(json.loads(json.dumps(result.to_json()))["counterexample"]["vertices"]) == 3


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiDiGraph])
def test_further_labelings_are_shuffled_copies(kind):
    given, seen = decorated(kind), []
    result = search(lambda graph: not seen.append(graph), instances=given, labelings=20)
    assert result.labelings == 20 and "each as given and in 19 shuffled copies" in result.scope
    assert nx.utils.graphs_equal(seen[0], given) and len({tuple(graph) for graph in seen}) > 3
    for graph in seen:
        assert nx.is_isomorphic(graph, given, eq, eq) and graph.name == "mine"
    found = search(lambda graph: "color" not in graph.nodes["b"], instances=given, labelings=20)
    assert found.counterexample.nodes["b"] == {"color": "red"}


def test_an_algorithm_meets_instances_beyond_any_bound():
    def gives_up(graph):
        return saturate(graph) if len(graph.vertices) < 2000 else None

    cycles = [Hypergraph(nx.relabel_nodes(nx.cycle_graph(n), str)) for n in (3, 3000)]
    result = check_algorithm(saturate, "matching", instances=cycles)
    assert result and result.labelings == 2
    assert check_algorithm(gives_up, "matching", instances=cycles).index == 1
    assert check_algorithm(saturate, "matching", instances=cycles, labelings=3).labelings == 6


def test_an_own_problem_sees_the_directions():
    def misses(graph, chosen):
        return [] if chosen == {v for v in graph if not graph.out_degree(v)} else ["wrong sinks"]

    sinks, path = Problem("sinks", "vertices", misses), nx.path_graph(3, nx.DiGraph)
    assert check_algorithm(lambda graph: {2}, sinks, instances=[path])
    assert not check_algorithm(lambda graph: {0}, sinks, instances=[path])


ALL_DIFFERENT = "import sys\nfor i, e in enumerate(sys.stdin): print(*e.split(), i + 1)"


def test_a_program_is_sent_numbers():
    command = [sys.executable, "-I", "-S", "-c", ALL_DIFFERENT]
    given = [nx.Graph(["ab", "bc"]), nx.empty_graph(2), nx.MultiGraph(["xy", "xy", "yz", "zw"])]
    result = check_algorithm(command, "edge-coloring", instances=given, colors=4)
    assert (result.verdict, result.instances, result.generated) == ("holds", 2, 3)
    assert "except those with an isolated vertex" in result.scope
    result = check_algorithm(command, "edge-coloring", instances=given, colors=3)
    assert (result.index, result.input) == (2, "0 1\n0 1\n1 2\n2 3\n")
    assert result.counterexample.number_of_edges(0, 1) == 2
    with pytest.raises(SearchError, match="directed"):
        check_algorithm(command, "edge-coloring", instances=[nx.DiGraph([(0, 1)])])


@pytest.mark.parametrize(
    ("problem", "instance", "message"),
    [
        ("hso", nx.path_graph(2), "needs a Hypergraph"),
        ("edge-coloring", Hypergraph([(0, 1)]), "needs a networkx graph"),
        ("edge-coloring", nx.Graph([(0, 0)]), "with a loop"),
        ("degree-splitting", nx.MultiGraph([(0, 1)]), "on a multigraph"),
        ("three-coloring", nx.complete_graph(4), r"needs a \(3\)-graph"),
    ],
)
def test_an_instance_outside_the_problem_is_no_counterexample(problem, instance, message):
    with pytest.raises(SearchError, match=message):
        check_algorithm(lambda _: None, problem, instances=[instance])


def failing():
    yield nx.path_graph(2)
    raise KeyError("gone")


@both_ways
@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "either a family, or instances"),
        ({"family": "graphs"}, "either max_vertices, or instances"),
        ({"instances": [], "family": "graphs"}, "the place of family"),
        ({"instances": [], "min_degree": 1}, "the place of min_degree"),
        ({"instances": 5}, "must be an iterable"),
        ({"instances": [nx.Graph(), [(0, 1)]]}, r"instances\[1\] must be a networkx graph"),
        ({"instances": failing}, r"instances\[1\] raised KeyError.*test_given.py, line"),
    ],
)
def test_bad_requests(options, message, jobs):
    options = {name: value() if callable(value) else value for name, value in options.items()}
    with pytest.raises(SearchError, match=message):
        search(true, **options, jobs=jobs)


def test_an_instance_that_cannot_travel_is_refused():
    with pytest.raises(SearchError, match="cannot be sent to a worker"):
        search(true, instances=[nx.Graph(rule=lambda: 0)], jobs=2)


def test_no_instance_is_inconclusive():
    assert search(true, instances=[]).verdict == "inconclusive"
