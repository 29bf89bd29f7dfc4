"""Parallel edges, and the solutions to a user's problem."""

import math
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

import verified_hall as vh
from checkers import Problem
from checkers.pictures import PictureError, counterexample_svg, draw

PATH, SHANNON = nx.path_graph("abc"), nx.MultiGraph(["ab", "bc", "ca"] * 3)
ANY_EDGES = Problem("mine", "edges", lambda graph, solution: [])
ON_HYPERGRAPHS = Problem("mine", "edges", lambda graph, solution: ["no good"], "hypergraphs")


def texts(svg):
    return [e.text for e in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def test_each_parallel_edge_shows_its_color_in_a_place_of_its_own():
    run = vh.edge_coloring(SHANNON)
    svg = draw(SHANNON, run).svg
    assert "3 vertices, 9 edges, Δ = 6" in texts(svg) and "Not valid" not in svg
    tags = [e for e in ElementTree.fromstring(svg).iterfind(".//{*}text") if e.text.isdigit()][:9]
    assert sorted(int(e.text) for e in tags) == list(range(1, 10))
    places = [(float(e.get("x")), float(e.get("y"))) for e in tags]
    assert min(math.dist(p, q) for p, q in combinations(places, 2)) > 11
    cell = ",".join(str(x["color"]) for x in run.output["a"]["b"].values())
    assert texts(draw(SHANNON, run, layout="matrix").svg).count(cell) == 2


def test_parallel_edges_of_one_color_clash():
    colored = vh.edge_coloring(SHANNON).output
    colored.edges["a", "b", 0]["color"] = colored.edges["a", "b", 1]["color"]
    shown = texts(draw(SHANNON, colored).svg)
    assert "vertex at which a color repeats" in shown and any("Not valid" in x for x in shown)


def test_a_counterexample_keeps_its_parallel_edges():
    assert "2 vertices, 2 edges, Δ = 2" in texts(counterexample_svg({"edges": [[0, 1], [1, 0]]}))


@pytest.mark.parametrize(
    ("graph", "solution", "problem", "shown"),
    [
        (PATH, iter("ac"), "maximal-independent-set", "maximal-independent-set: 2 chosen"),
        (PATH, {"a": False, "b": True}, "maximal-independent-set", "chosen vertex"),
        (PATH, ["a"], "maximal-independent-set", "Not valid: vertex 'c' could be added"),
        (PATH, {"a": None, "b": "c", "c": "b"}, "maximal-matching", "chosen edge"),
        (PATH, {"a": 0, "b": 1, "c": 0}, "vertex-coloring", "c: 0"),
        (nx.empty_graph(2), {0: "red", 1: "blue"}, "vertex-coloring", "label blue"),
        (PATH, None, "vertex-coloring", "Graph"),
        (SHANNON, {("b", "a", 2): [1, 2]}, ANY_EDGES, "label [1, 2]"),
        (vh.Hypergraph(["ab", "b"]), {2}, ON_HYPERGRAPHS, "chosen hyperedge"),
    ],
)
def test_solutions_to_a_problem(graph, solution, problem, shown):
    found = texts(draw(graph, solution, problem=problem).svg)
    invalid = "Not valid" in shown or problem is ON_HYPERGRAPHS
    assert shown in found and any("Not valid" in text for text in found) == invalid


@pytest.mark.parametrize(
    ("solution", "problem", "message"),
    [
        ({"a": 1, "z": 2}, "vertex-coloring", "names 'z'"),
        ([], ON_HYPERGRAPHS, "posed on hypergraphs"),
        ([], Problem("mine", "edges", lambda graph, solution: None), "not a list of sentences"),
    ],
)
def test_what_does_not_fit_is_refused(solution, problem, message):
    with pytest.raises(PictureError, match=message):
        draw(PATH, solution, problem=problem)


def test_numpy_integers_are_drawn_as_int():
    def picture(number):
        colored = nx.Graph([(0, 1, {"color": number(3)}), (1, 2, {"color": number(10)})])
        return draw(nx.path_graph(3), colored, around=number(1)).svg

    assert picture(np.int64) == picture(int)
