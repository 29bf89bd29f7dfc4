from functools import partial
from itertools import product

import networkx as nx
import pytest

import verified_hall as hall
from checkers import SearchError, check_algorithm
from checkers.conjectures.trials.algorithms import family_of
from checkers.oracles import validators
from checkers.problems.paper import PROBLEMS


def check(algorithm, problem, **bounds):
    on_hypergraphs = family_of(problem) == "hypergraphs"
    small = {"max_vertices": 3, "max_edges": 4} if on_hypergraphs else {"max_vertices": 5}
    return check_algorithm(algorithm, problem, **small | {"labelings": 8} | bounds)


def largest(graph, v):
    found = hall.hall_subgraph(graph)
    return found if v in found.matching else None


def split_by_trial(graph):
    trials = (dict(enumerate(colors, 1)) for colors in product("rb", repeat=len(graph.edges)))
    return next((c for c in trials if not any(validators.weak_splitting(graph, c.items()))), None)


def orient_by_trial(graph):
    trials = product(*([(u, v), (v, u)] for u, v in graph.edges))
    return next((arcs for arcs in trials if {tail for tail, _ in arcs} == set(graph)), None)


def first_fit(graph):
    return nx.greedy_color(nx.line_graph(graph), lambda line, _: sorted(line))


@pytest.mark.parametrize(
    ("algorithm", "problem", "bounds"),
    [
        (hall.hso, "hso", {"min_degree": 3, "max_rank": 2, "max_edges": 6}),
        (hall.saturate, "matching", {}),
        (hall.sinkless_orientation, "sinkless-orientation", {"min_degree": 3}),
        (orient_by_trial, "sinkless-orientation", {}),
        (largest, "hall-graph", {}),
        (split_by_trial, "weak-splitting", {}),
        (partial(hall.edge_coloring, ids=None), "edge-coloring", {}),
        (partial(hall.three_coloring, ids=None), "three-coloring", {}),
        (lambda graph: hall.degree_splitting(graph, 0.1), "degree-splitting", {}),
    ],
)
def test_right_algorithms_hold(algorithm, problem, bounds):
    result = check(algorithm, problem, **bounds)
    assert result.verdict == "holds", str(result)


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("output", [None, {}, 7, [([], [])], [(1, 2, 3, 4)], "text", nx.Graph()])
def test_no_constant_solves_a_problem(problem, output):
    assert check(lambda *_: output, problem).verdict == "refuted"


@pytest.mark.parametrize(
    ("algorithm", "problem", "reason"),
    [
        (lambda g: {e: ends[0] for e, ends in g.members.items()}, "hso", "is a sink"),
        (lambda g: hall.saturate(g) if g.min_degree else hall.Violator(()), "matching", "no Hall"),
        (lambda g, v: largest(g, v) if v < 2 else None, "hall-graph", "for vertex 2"),
        (first_fit, "three-coloring", "too many colors"),
        (lambda g: g, "edge-coloring", "is missing"),
        (lambda g: dict.fromkeys(g.edges, 1), "edge-coloring", "share color 1"),
        (lambda g: g.to_directed() if orient_by_trial(g) else None, "sinkless-orientation", "once"),
        (lambda g: {}[5], "hso", "raised KeyError: 5"),
        (lambda g: (1 / 0 for _ in "x"), "hso", "raised ZeroDivisionError"),
    ],
)
def test_wrong_algorithms_are_refuted_with_the_reason(algorithm, problem, reason):
    result = check(algorithm, problem, **{"max_vertices": 9} if algorithm is first_fit else {})
    assert result.verdict == "refuted" and reason in result.reason


def test_bad_requests():
    with pytest.raises(SearchError, match="unknown problem"):
        check_algorithm(hall.hso, "sorting", max_vertices=3)
    with pytest.raises(SearchError, match=r"\(instance, vertex\)"):
        check(hall.saturate, "hall-graph")


def spendthrift(graph):
    return {e: color for color, e in enumerate(graph.edges)}


@pytest.mark.parametrize(
    ("limit", "allowed"),
    [
        ({}, 4),
        ({"colors": 5}, 5),
        ({"colors": "5"}, 5),
        ({"colors": "2Δ-1"}, 5),
        ({"colors": "2 * D - 1"}, 5),
        ({"colors": "D+1"}, 4),
        ({"colors": "3D/2"}, 4),
        ({"colors": len}, 4),
        ({"epsilon": 0.2}, 5),
        ({"epsilon": 0.1}, 4),
    ],
)
def test_a_coloring_is_held_to_the_given_bound(limit, allowed):
    k4 = {"max_vertices": 4, "min_degree": 3}
    result = check(spendthrift, "edge-coloring", **k4, **limit)
    assert result.reason == f"too many colors: 6 are used and {allowed} allowed"
    assert (";" in result.scope) == bool(limit)
    assert check(spendthrift, "edge-coloring", **k4, epsilon=0.5)


def test_below_the_papers_bound_there_may_be_no_coloring():
    odd = {"min_degree": 2, "max_degree": 2, "where": lambda graph: len(graph) % 2 == 1}
    assert check(lambda _: None, "edge-coloring", colors="Δ", **odd)
    assert "but there is one" in check(lambda _: None, "edge-coloring", colors=3, **odd).reason


def test_epsilon_bounds_a_degree_splitting():
    def one_color(graph):
        return dict.fromkeys(graph.edges, 1)

    k6 = {"max_vertices": 6, "min_degree": 5, "labelings": 2}
    assert not check(one_color, "degree-splitting", **k6)
    assert check(one_color, "degree-splitting", epsilon=0.2, **k6)


@pytest.mark.parametrize(
    ("problem", "options", "message"),
    [
        ("hso", {"colors": 3}, "applies only to"),
        ("three-coloring", {"epsilon": 0.5}, "applies only to"),
        ("edge-coloring", {"colors": 3, "epsilon": 0.5}, "only one"),
        ("edge-coloring", {"colors": -1}, "colors must be"),
        ("edge-coloring", {"colors": "D/0"}, "colors must be"),
        ("edge-coloring", {"colors": lambda delta: 2 * delta - 1}, "must take the graph"),
        ("edge-coloring", {"epsilon": 0}, "epsilon must be"),
        ("edge-coloring", {"epsilon": float("nan")}, "epsilon must be"),
        ("edge-coloring", {"labelings": 0}, "labelings must be"),
        ("edge-coloring", {"jobs": 0}, "jobs must be"),
        ("edge-coloring", {"input_format": "hif"}, "for a command"),
        ("three-coloring", {"family": "multigraphs"}, "not posed on"),
    ],
)
def test_bad_options(problem, options, message):
    with pytest.raises(SearchError, match=message):
        check(spendthrift, problem, **options)


def test_nan_is_no_color():
    result = check(lambda graph: {e: float("nan") for e in graph.edges}, "edge-coloring", colors=99)
    assert result.reason == "edge (0, 1) is missing"


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_lack_of_memory_refutes_nothing(jobs):
    def hungry(graph):
        raise MemoryError

    result = check(hungry, "matching", jobs=jobs)
    assert result.verdict == "inconclusive" and "the memory ran out" in result.reason
