import networkx as nx
import numpy as np
import pytest

from checkers import Problem, SearchError, check_algorithm, check_solution
from checkers.conjectures.programs.processes import Ending
from checkers.conjectures.programs.program import fault_of_run
from checkers.problems.catalog import defined
from checkers.problems.classic import CLASSIC
from checkers.problems.judging import Solution, judge
from checkers.problems.problem import Settings
from verified_hall import Hypergraph

MIS, MATCHING, COLORING = CLASSIC
SMALL = {"max_vertices": 4, "labelings": 4, "generator": "built-in"}


def undominated(graph, chosen):
    return [f"{v} is not dominated" for v in graph if not {v, *graph[v]} & set(chosen)]


DOMINATION = Problem("domination", labels="vertices", validate=undominated)


def mates(graph):
    mate = dict.fromkeys(graph)
    for u, v in nx.maximal_matching(graph):
        mate[u], mate[v] = v, u
    return mate


def two_coloring(graph):
    return nx.bipartite.color(graph) if nx.is_bipartite(graph) else None


@pytest.mark.parametrize(
    ("algorithm", "problem", "options"),
    [
        (lambda g: nx.maximal_independent_set(g, seed=0), MIS, {}),
        (lambda g: {v: np.bool_(c == 0) for v, c in nx.greedy_color(g).items()}, MIS, {}),
        (nx.maximal_matching, MATCHING, {}),
        (nx.max_weight_matching, MATCHING, {}),
        (mates, MATCHING, {}),
        (lambda g: g.edge_subgraph(nx.maximal_matching(g)).edges, MATCHING, {}),
        (lambda g: mates(nx.Graph(g)), MATCHING, {"family": "multigraphs", "max_edges": 4}),
        (nx.greedy_color, COLORING, {}),
        (nx.greedy_color, COLORING, {"colors": np.int64(4), "family": "three-graphs"}),
        (two_coloring, COLORING, {"colors": 2}),
        (nx.dominating_set, DOMINATION, {}),
        (lambda g: (min([v, *g[v]]) for v in g), DOMINATION, {}),
    ],
)
def test_right_algorithms_hold(algorithm, problem, options):
    result = check_algorithm(algorithm, problem, **SMALL, **options)
    assert result and result.instances >= 8, str(result)


@pytest.mark.parametrize(
    ("algorithm", "problem", "options", "reason"),
    [
        (set, MIS, {}, "are both chosen"),
        (lambda g: dict.fromkeys(g, float("nan")), COLORING, {}, "vertex 0 has no color"),
        (lambda g: [0], MIS, {}, "vertex 1 could be added"),
        (lambda g: [0, 9], MIS, {}, "names 9, which is none of the vertices"),
        (lambda g: 7, MIS, {}, "7 neither chooses nor labels vertices"),
        (lambda g: None, MIS, {}, "finds no solution, but there is one"),
        (lambda g: g.edges, MATCHING, {}, "share vertex"),
        (lambda g: [], MATCHING, {}, "could be added"),
        (lambda g: {0} if g.edges else [], MATCHING, {}, "names 0, which is none of the edges"),
        (lambda g: mates(g) | {0: None}, MATCHING, {}, "the partner 0, which names None"),
        (lambda g: dict.fromkeys(g, 0), COLORING, {}, "share color 0"),
        (lambda g: {0: 0}, COLORING, {}, "vertex 1 has no color"),
        (lambda g: {v: v for v in g}, COLORING, {}, "2 are used and 1 allowed"),
        (nx.greedy_color, COLORING, {"colors": 2}, "3 are used and 2 allowed"),
        (two_coloring, COLORING, {"colors": 3}, "finds no solution, but there is one"),
        (lambda g: [0], DOMINATION, {}, "1 is not dominated"),
    ],
)
def test_wrong_algorithms_are_refuted(algorithm, problem, options, reason):
    result = check_algorithm(algorithm, problem, **SMALL, **options)
    assert result.verdict == "refuted" and reason in result.reason


def test_a_problem_on_hypergraphs_whose_validator_judges_none():
    def uncovered(graph, chosen):
        bare = [v for v, at in graph.incident.items() if not set(at) & set(chosen or graph.edges)]
        if chosen is None:
            return "" if bare else "there is a cover"
        return (f"{v} is uncovered" for v in bare)

    cover = Problem("cover", "edges", uncovered, family="hypergraphs")
    bounds = SMALL | {"max_vertices": 3, "max_edges": 2}
    assert check_algorithm(lambda g: g.edges if g.min_degree else None, cover, **bounds)
    assert check_algorithm(lambda g: None, cover, **bounds).reason == "there is a cover"


@pytest.mark.parametrize(
    ("validate", "options", "message"),
    [
        (lambda g, s: None, {}, "returned None, not a list of sentences"),
        (lambda g, s: False, {}, "returned False"),
        (lambda g, s: [False], {}, r"returned \[False\]"),
        (lambda g, s: s[5], {}, r"raised IndexError.*test_problems.py.*\non .* with \[0\]"),
        (lambda g: [], {}, r"must be callable with \(instance, solution\)"),
        (undominated, {"colors": 3}, "mine takes no colors"),
        (undominated, {"family": "hypergraphs"}, "mine is not posed on hypergraphs"),
    ],
)
def test_a_faulty_problem_gives_no_verdict(validate, options, message):
    with pytest.raises(SearchError, match=message):
        check_algorithm(list, Problem("mine", "vertices", validate), **SMALL, **options)


@pytest.mark.parametrize("wrong", [{"labels": "nodes"}, {"family": "clusters"}, {"validate": 1}])
def test_a_problem_is_checked_when_it_is_made(wrong):
    with pytest.raises((TypeError, ValueError), match=f"{next(iter(wrong))} must be"):
        Problem(**vars(DOMINATION) | wrong)


GRID, DOUBLE = nx.grid_2d_graph(1, 2), nx.MultiGraph(["ab", "ab"])


@pytest.mark.parametrize(
    ("kind", "graph", "solution", "labels"),
    [
        ("vertices", GRID, [(0, 1)], {(0, 1): True}),
        ("vertices", GRID, [((0, 1), 5)], {(0, 1): 5}),
        ("vertices", nx.path_graph(3), np.array([2]), {2: True}),
        ("edges", GRID, {(0, 1): (0, 0)}, {((0, 0), (0, 1)): True}),
        ("edges", nx.path_graph(3), [[1, 0], (2, 1, "red")], {(0, 1): True, (1, 2): "red"}),
        ("edges", nx.path_graph(3), np.array([[1, 0]]), {(0, 1): True}),
        ("edges", nx.path_graph(3), nx.DiGraph([(1, 0)]), {(0, 1): 1}),
        ("edges", nx.path_graph(3), nx.Graph([(1, 0, {"color": 4})]), {(0, 1): 4}),
        ("edges", DOUBLE, [("b", "a", 1)], {("a", "b", 1): True}),
        ("edges", DOUBLE, {("b", "a", 1): 7, ("a", "b"): 6}, {("a", "b", 1): 7, ("a", "b", 0): 6}),
        ("edges", Hypergraph(["ab", "b"]), {2: "x", 1: None}, {2: "x"}),
    ],
)
def test_the_forms_of_a_solution(kind, graph, solution, labels):
    family = "hypergraphs" if isinstance(graph, Hypergraph) else "graphs"
    problem = defined(Problem("any", kind, lambda *_: [], family))
    assert judge(problem, graph, Solution(solution), Settings()).answer.labels == labels


def test_an_edge_has_one_label():
    anything = Problem("any", "edges", lambda *_: [])
    assert "two labels" in str(check_solution(anything, nx.path_graph(2), {(0, 1): 1, (1, 0): 2}))


@pytest.mark.parametrize(
    ("problem", "text", "faults"),
    [
        (MIS, "0\n2\n", []),
        (MIS, "0 0\n1 1\n2 0\n", []),
        (MIS, "0\n", ["vertex 2 could be added"]),
        (MATCHING, "2 1\n", []),
        (COLORING, "0 red\n1 2\n2 2.0\n", ["the adjacent vertices 1 and 2 share color 2"]),
        (COLORING, "none\n", ["the program finds no solution, but there is one"]),
    ],
)
def test_what_a_program_prints(problem, text, faults):
    run = Ending(0, "", text.encode(), "")
    assert fault_of_run(CLASSIC[problem], nx.path_graph(3), Settings(), run) == "".join(faults)
