import json
import os
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest
from click.testing import CliRunner
from PIL import Image

from checkers.cli.root import cli
from verified_hall import clustering

K4 = "a b\na c\na d\nb c\nb d\nc d\n"
TRIPLES = "4 3\n1 2 3\n1 2 3\n1 2 3\n1 2 3\n"


@pytest.fixture(autouse=True)
def in_a_fresh_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("k4.txt").write_text(K4)
    Path("triples.hgr").write_text(TRIPLES)


def run(line, stdin=None):
    return CliRunner().invoke(cli, line.split(), input=stdin, catch_exceptions=False)


def shown(arguments, stdin=None):
    result = run(f"draw {arguments} -o out.svg", stdin)
    assert (result.exit_code, result.stdout) == (0, ""), result.stderr
    return [e.text for e in ElementTree.parse("out.svg").iterfind(".//{*}text")]


def test_plain_instances():
    assert {"Graph", "4 vertices, 6 edges, Δ = 3", *"abcd"} <= set(shown("-", K4))
    assert {"Hypergraph", "3 vertices, 4 hyperedges, δ = 4, r = 3"} <= set(shown("triples.hgr"))
    assert "Hypergraph" in shown("-", "a b\na b\n")  # a graph would hide the parallel edge
    assert "Rows and columns are vertices" in shown("k4.txt --layout matrix")
    assert run("draw k4.txt -o OUT.PNG").exit_code == 0
    with Image.open("OUT.PNG") as image:
        assert image.format == "PNG"


@pytest.mark.parametrize(
    ("problem", "text", "expected"),
    [
        ("hso", "a b c\n" * 4, "from a tail to its hyperedge"),
        ("hso", "a b c\nc d\n", "vertex of the violator"),
        ("matching", "a b c\n" * 4, "matched"),
        ("hall-graph --vertex a", "a b\na b\nb c d\n", "Hall graph on 2 vertices"),
        ("weak-splitting", "a b\n" * 6, "hyperedge of color 2"),
        ("sinkless-orientation", K4, "from tail to head"),
        ("sinkless-orientation", "a b\n" * 3, "from a tail to its hyperedge"),
        ("hso --excuse-low-degree", K4 + "d e\n", "Orientation"),
        ("edge-coloring", K4, "color 1"),
        ("degree-splitting", K4, "Degree splitting with 2 colors"),
    ],
)
def test_what_solve_prints_is_drawn(problem, text, expected):
    Path("in.txt").write_text(text)
    for flag in "--json", "":
        name = problem.split()[0]
        solved = run(f"solve {problem} in.txt {flag}").stdout
        texts = shown("in.txt -" if flag else f"in.txt - --problem {name}", solved)
        assert expected in texts and not any("Not valid" in line for line in texts)


def test_a_colored_three_graph_has_the_clusters_of_the_algorithm():
    nx.write_edgelist(cycle := nx.cycle_graph(40), "cycle.txt", data=False)
    solved = run("solve three-coloring cycle.txt --json").stdout
    count = len(set(clustering(cycle).output.values()))
    assert f"40 vertices, 40 edges, Δ = 2, {count} clusters" in shown("cycle.txt -", solved)
    assert "cluster" not in shown("cycle.txt - --no-clusters", solved)


def test_a_gadget_survives_hmetis():
    run("generate gadget --delta 3 --blocks 2 -o gadget.hgr")
    texts = shown("gadget.hgr -", run("solve matching gadget.hgr --json").stdout)
    assert {"The δ = r gadget: 3 chains of 2 blocks", "matched"} <= set(texts)


def test_a_wrong_solution_is_drawn_and_called_wrong():
    rows = "a b 1\na c 1\n"
    texts = shown("k4.txt - --problem edge-coloring", rows)
    assert "Not valid: edge ('a', 'd') is missing" in texts
    assert "not valid" in run("draw k4.txt - --columns u,v,color -o out.svg", rows).stderr


def test_one_of_many_graphs_is_chosen():
    Path("two.g6").write_text("Bw\nC~\n")
    solved = run("solve edge-coloring two.g6 --json").stdout
    assert "3 vertices, 3 edges, Δ = 2" in shown("two.g6 --graph 1")
    assert "4 vertices, 6 edges, Δ = 3" in shown("two.g6 - --graph 2", solved)


def test_counterexamples_alone_or_in_a_report():
    stored = {"edges": [[1, 2]], "boundary": [{"u": 1, "v": 2, "color": 3}]}
    claims = [{"counterexample": c} for c in (None, {"edges": 5}, stored)]
    for document in stored, {"schema": 1, "claims": claims}:
        assert "boundary color 3" in shown("- --counterexample", json.dumps(document))


def test_a_large_picture_comes_with_a_warning():
    result = run("draw - --format dimacs -o out.svg", "p edge 71 0\n")
    assert result.exit_code == 0 and "71 vertices may be hard to read" in result.stderr


def test_a_large_input_is_drawn_around_its_witness_or_a_chosen_vertex():
    Path("in.txt").write_text("a b\nc d\nc d\n" + "".join(f"{v} {v + 1}\n" * 2 for v in range(700)))
    texts = shown("in.txt -", run("solve matching in.txt --json").stdout)
    assert {"a", "b", "Only the witness and its neighborhood are shown"} <= set(texts)
    assert "c" not in texts
    assert {"350", "345 +2", "chosen vertex"} <= set(shown("in.txt --around 350"))


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        ("k4.txt -o out.pdf", "", "out.pdf: the name of a picture must end in .svg or .png"),
        ("k4.txt -o nowhere/out.svg", "", "nowhere/out.svg: No such file"),
        ("missing.txt", "", "missing.txt"),
        ("out.svg", "", "this is an input"),
        ("- -", "", "only one of FILE and SOLUTION"),
        ("- --format hmetis", "1 2\n1 3\n", "line 2"),
        ("- --format dimacs", "p edge 601 0\n", "too large to draw: 601 nodes"),
        ("- --format graph6", "Bw\nC~\n", "holds 2 graphs; choose one with --graph"),
        ("k4.txt --around z", "", "k4.txt: vertex 'z' is not in the input"),
        ("k4.txt --graph 2", "", "holds 1 graph"),
        ("k4.txt --problem hso", "", "none is given"),
        ("k4.txt -", "a b 1\n", "names no problem"),
        ("k4.txt - --problem edge-coloring", "a z 1\n", "edge ('a', 'z') is not in the input"),
        ("k4.txt - --problem hso", "1 d\n", "edge 1 does not contain vertex 'd'"),
        ("k4.txt - --problem edge-coloring", "violator\na\n", "no answer to edge-coloring"),
        ("k4.txt -", '{"problem": "hso", "status": "refused"}', "no solution"),
        ("- --counterexample", "[1]", "holds no counterexample"),
        ("- --counterexample", "{", "line 1"),
        ("k4.txt - --counterexample", "", "neither SOLUTION nor"),
    ],
)
def test_a_refusal_leaves_the_old_picture_alone(arguments, stdin, message):
    Path("out.svg").write_text("old")
    result = run(f"draw -o out.svg {arguments}", stdin)
    assert result.exit_code == 2 and message in result.stderr
    assert Path("out.svg").read_text() == "old"
    assert sorted(os.listdir()) == ["k4.txt", "out.svg", "triples.hgr"]
