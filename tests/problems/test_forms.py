"""The rules of docs/solutions.md that random solutions do not reach."""

import json
import os
import signal
import subprocess
from pathlib import Path

import networkx as nx
import pytest
from pysat.examples.genhard import PHP
from pysat.solvers import Cadical195

from checkers import Problem, check_algorithm, check_solution, search
from checkers.problems import literals
from verified_hall import Hypergraph, Violator
from verified_hall.formats import FormatWarning

PATH, TRIANGLE = nx.path_graph(3), nx.cycle_graph(3)
K4 = {(0, 1): 1, (2, 3): 1, (0, 2): 2, (1, 3): 2, (0, 3): 3, (1, 2): 3}
STAR_FROM_1 = {(1, 4): 1, (2, 4): 2, (3, 4): 3}
NAMED = """<graphml><key id="k" for="node" attr.name="name"/><graph edgedefault="undirected">
<node id="n0"><data key="k">x</data></node><node id="n1"><data key="k">y</data></node>
<edge id="{}" source="n0" target="n1"/><edge id="{}" source="n0" target="n1"/></graph></graphml>"""


@pytest.fixture
def check(run):
    Path("named.graphml").write_text(NAMED.format("p", "q"))
    Path("zero.graphml").write_text(NAMED.format(0, 1))
    Path("places.txt").write_text("NA EU\nEU AS\nAS NA\n")
    Path("numbers.txt").write_text("1 2\n2 3\n3 4\n")
    return lambda task, text: run(f"check {task} -", text)


@pytest.mark.parametrize(
    ("task", "text", "code"),
    [
        ("hso places.txt", "1 NA\n2 EU\n3 AS\n", 0),
        ("edge-coloring path.txt", "a b NA\nb c 1\n", 1),
        ("edge-coloring path.txt", "NA b 2\nb c 1\n", 1),
        ("edge-coloring path.txt", "a b \nb c 1\n", 1),
        ("edge-coloring path.txt", "a,b,\nb,c,\n", 1),
        ("edge-coloring path.txt", "a b {}\nb c {'color': 1}\n", 1),
        ("edge-coloring path.txt", "a b {'color': np.float64(nan)}\nb c {'color': 1}\n", 1),
        ("edge-coloring path.txt", '[{"u": "a", "v": "b"}, {"u": "b", "v": "c", "color": 1}]', 1),
        ("edge-coloring path.txt", "a b [1, 0]\nb c [1,0]\n", 1),
        ("edge-coloring path.txt", "a b 1\nb a 2\nb c 3\n", 1),
        ("edge-coloring doubled.txt", "a b 1\na b NA\nb c 2\nc a 3\n", 1),
        ("degree-splitting path.txt", "a b +\nb c -\n", 0),
        ("edge-coloring path.txt", "My colors:\n{('a', 'b'): 1,\n ('c', 'b'): 2}\n", 0),
        ("edge-coloring path.txt", "defaultdict(<class 'int'>, {('a', 'b'): 1, ('b', 'c'): 2})", 0),
        ("edge-coloring path.txt", "colors = {('a', 'b'): 1, ('b', 'c'): 2}\n", 2),
        ("edge-coloring path.txt", "first edges: a b 1;\nb c 2\n", 2),
        ("edge-coloring path.txt", "{('a', 'b'): 1, ('a', 'b'): 2, ('b', 'c'): 3}", 2),
        ("edge-coloring path.txt", "{('a', 'b'): 1, ('b', 'c'):", 2),
        ("edge-coloring path.txt", "{('a', 'b'): print('x'), ('b', 'c'): 2}", 2),
        ("edge-coloring path.txt", "(" * 5000 + ")" * 5000, 2),
        ("edge-coloring path.txt", "[1, 2]\n", 2),
        ("edge-coloring path.txt", "{'a': 1, 'b': 2, 'c': 1}\n", 2),
        ("edge-coloring triangle.txt --colors 2", "None\n", 0),
        ("edge-coloring triangle.txt", "None\n", 1),
        ("hso named.graphml", "p x\nq n1\n", 0),
        ("hso named.graphml", "p x\nq x\n", 1),
        ("hso zero.graphml", "0 x\n1 y\n", 0),
        ("hso zero.graphml", "1 x\n2 y\n", 0),
        ("hso zero.graphml", "0 x\n2 y\n", 1),
        ("edge-coloring named.graphml", "edge,color\np,1\nq,2\n", 0),
        ("edge-coloring named.graphml", "p 1\nq 1\n", 1),
        ("hall-graph named.graphml --vertex y", "x p\ny q\n", 0),
        ("maximal-independent-set path.txt", "a c\n", 0),
        ("maximal-independent-set path.txt", "a FALSE\nb TRUE\nc FALSE\n", 0),
        ("maximal-independent-set path.txt", "z\na\nc\n", 1),
        ("maximal-independent-set path.txt", "a in\nb out\nc in\n", 2),
        ("maximal-independent-set numbers.txt", "[1, 0, 1, 0]\n", 2),
        ("maximal-matching path.txt", "a b\nb NA\nc NA\n", 1),
        ("vertex-coloring path.txt", "a 1,2\nb 2,1\nc 1,2\n", 0),
    ],
)
def test_verdicts(check, task, text, code):
    result = check(task, text)
    assert result.exit_code == code, result.output
    assert ("Error: standard input" in result.stderr) == (code == 2)


@pytest.mark.parametrize(
    ("task", "text", "hint"),
    [
        ("hso triangle.txt", "0 a\n1 b\n2 c\n", "edges count from 1; counting from 0"),
        ("vertex-coloring numbers.txt", "0 1\n1 2\n2 1\n3 2\n", "vertices count from 1"),
        ("matching thick.hgr", "0 0\n1 5\n", "vertices count from 1 and edges count from 1"),
        ("edge-coloring many.g6", f"{K4}\n{STAR_FROM_1}\n", "count from 0; counting from 1"),
        ("hso triangle.txt", "0 a\n1 b\n2 b\n", None),
    ],
)
def test_a_hint_keeps_the_verdict(check, task, text, hint):
    result = check(task, text)
    assert result.exit_code == 1
    assert hint in result.stdout if hint else "hint" not in result.stdout


def test_an_ignored_column_is_named_on_every_route(check):
    records = [{"vertex": "a", "color": 1, "cost": 0}]
    assert "'cost' is ignored" in check("vertex-coloring path.txt", json.dumps(records)).stderr
    assert "'cost' is ignored" in check("vertex-coloring path.txt", "vertex,color,cost\n").stderr
    with pytest.warns(FormatWarning, match="'cost' is ignored"):
        check_solution("vertex-coloring", nx.empty_graph("a"), records)


def test_a_printed_value_has_a_limit(check, monkeypatch):
    monkeypatch.setattr(literals, "MAX_LENGTH", 10)
    assert "above the limit" in check("vertex-coloring path.txt", "{'a': 1, 'b': 2}").stderr


def test_the_result_prints_as_the_command_does(check):
    Path("mine.txt").write_text("a b 1\nb c 1\n")
    result = check_solution("edge-coloring", nx.path_graph("abc"), Path("mine.txt"))
    assert f"{result}\n" == check("edge-coloring path.txt", "a b 1\nb c 1\n").stdout
    assert (bool(result), result.status, len(result.violations)) == (False, "invalid", 1)


def test_the_keywords():
    edges = Hypergraph(PATH)
    assert not check_solution("hso", edges, {1: 1, 2: 1})
    assert check_solution("hso", edges, {1: 1, 2: 1}, excuse=True)
    assert check_solution("hso", edges, None) and check_solution("hso", edges, Violator((0, 1, 2)))
    assert not check_solution("hso", edges, None, excuse=True)
    assert not check_solution("hall-graph", Hypergraph(["a", "b"]), {"a": 1}, vertex="b")
    assert not check_solution("vertex-coloring", TRIANGLE, {0: 0, 1: 1, 2: 2}, colors="Δ")
    assert check_solution("edge-coloring", PATH, {(0, 1): "01", (1, 2): "1"})
    two_sides = nx.complete_bipartite_graph(2, 3)
    assert check_solution("matching", two_sides, nx.bipartite.hopcroft_karp_matching(two_sides))


@pytest.mark.parametrize(
    ("problem", "solution", "keywords"),
    [
        ("edge-coloring", 7, {}),
        ("edge-coloring", "0 1 1", {}),
        ("edge-coloring", [(0, 1), (1, 2)], {}),
        ("hso", {"answer": 1}, {}),
        ("maximal-independent-set", [True, False, True], {}),
        ("maximal-independent-set", {1}, {"colors": 2}),
        ("matching", {}, {"vertex": 0}),
        ("sorting", {}, {}),
        (Problem("mine", "vertices", lambda graph, chosen: chosen[9]), [0], {}),
    ],
)
def test_what_cannot_be_judged_is_a_value_error(problem, solution, keywords):
    with pytest.raises(ValueError):
        check_solution(problem, PATH, solution, **keywords)


def test_a_failing_validator_gives_no_verdict(run):
    Path("mine.py").write_text(
        "from checkers import Problem\nmine = Problem('mine', 'vertices', lambda g, s: 1 / 0)\n"
    )
    result = run("check mine path.txt - --problems mine.py", "a\n")
    assert result.exit_code == 2 and "ZeroDivisionError" in result.stderr


def interrupted_in_a_solver(*_):
    """Have Ctrl-C arrive while python-sat works on a formula that takes it hours."""
    ctrl_c = ["sh", "-c", f"sleep 0.3; kill -INT {os.getpid()}"]
    with Cadical195(bootstrap_with=PHP(14).clauses) as solver, subprocess.Popen(ctrl_c):
        return solver.solve()


@pytest.mark.parametrize(
    "call",
    [
        lambda f: check_algorithm(f, "edge-coloring", max_vertices=2),
        lambda f: check_algorithm(list, Problem("mine", "vertices", f), max_vertices=2),
        lambda f: search(f, "graphs", max_vertices=2),
    ],
)
def test_ctrl_c_inside_a_users_solver_is_an_interrupt(call):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            call(interrupted_in_a_solver)
        assert signal.SIGINT not in signal.pthread_sigmask(signal.SIG_BLOCK, [])
    finally:
        signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("kind", [list, tuple, set])
def test_each_tail_may_list_its_heads(check, kind):
    graph = nx.Graph([(0, 1), (1, 2), (2, 0), (2, 3), (3, 0)])
    for heads, is_valid in ([[1], [2], [0, 3], [0]], True), ([[1, 3], [2], [0, 3], []], False):
        solution = dict(enumerate(map(kind, heads)))
        assert bool(check_solution("sinkless-orientation", graph, solution)) == is_valid
    printed = {"a": kind("b"), "b": kind("c"), "c": kind("a")}
    assert check("sinkless-orientation triangle.txt", str(printed)).exit_code == 0
