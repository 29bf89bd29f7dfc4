from itertools import product

import networkx as nx
import pytest

import verified_hall as hall
from checkers import SearchError, check_algorithm
from checkers.conjectures.algorithms import family_of
from checkers.oracles import validators
from checkers.problems.problem import PROBLEMS


def check(algorithm, problem, **bounds):
    on_hypergraphs = family_of(problem) == "hypergraphs"
    small = {"max_vertices": 3, "max_edges": 4} if on_hypergraphs else {"max_vertices": 5}
    return check_algorithm(algorithm, problem, **small | bounds)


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
        (hall.edge_coloring, "edge-coloring", {}),
        (hall.three_coloring, "three-coloring", {}),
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
