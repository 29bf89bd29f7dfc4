import json
from pathlib import Path

import pytest

from verified_hall.formats import read_graphs

MINE = """
import networkx as nx
from beside import LIMIT
print("loading")

def small(graph):
    print("called")
    return len(graph.edges) <= LIMIT

def forest(graph):
    return nx.is_forest(graph)

def broken(graph):
    return graph.colour

def first_edge(graph):
    return {v: edges[0] for v, edges in graph.incident.items()}
"""


@pytest.fixture
def run(search_mine):
    Path("beside.py").write_text("LIMIT = 3")

    def invoke(arguments, source=MINE):
        Path("mine.py").write_text(source)
        return search_mine(f"--max-vertices 4 {arguments}")

    return invoke


@pytest.mark.parametrize(
    ("arguments", "code", "verdict"),
    [
        ("small --family graphs --where forest", 0, "holds"),
        ("small --family graphs", 1, "refuted"),
        ("small --family clusters", 1, "refuted"),
        ("small --family multigraphs --max-edges 4", 1, "refuted"),
        ("small --family graphs --max-degree 1 --labelings 5", 0, "holds"),
        ("forest --family graphs --jobs 2", 1, "refuted"),
        ("small --family graphs --min-degree 4", 3, "inconclusive"),
        ("first_edge --problem matching --max-edges 3 --min-degree 1", 1, "refuted"),
    ],
)
def test_verdicts_stay_clear_of_what_the_file_prints(run, arguments, code, verdict):
    text, document = run(arguments), json.loads(run(f"{arguments} --json").stdout)
    assert text.exit_code == code and text.stdout.startswith(verdict)
    assert document["verdict"] == verdict
    assert (document["counterexample"] is not None) == (code == 1)


@pytest.mark.parametrize("family", ["graphs", "clusters"])
def test_the_counterexample_is_saved(run, family):
    assert run(f"small --family {family} -o found.g6").exit_code == 1
    assert [len(graph.edges) for graph in read_graphs("found.g6")] == [4]


def test_a_counterexample_that_cannot_be_saved_is_still_printed(run):
    result = run("small --family graphs -o found.xyz")
    assert result.exit_code == 2 and "counterexample: nx.Graph" in result.stdout


def test_a_long_search_states_its_size(run):
    result = run("forest --family graphs --max-vertices 11")
    assert "There are 1,031,291,298 graphs" in result.stderr
    result = run("small --family hypergraphs --max-vertices 500 --max-edges 500")
    assert "cannot be counted in advance" in result.stderr
    result = run("forest --family graphs --max-vertices 14")
    assert "There are over 1,000,000,000,000,000 graphs" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "source", "message"),
    [
        ("broken --family graphs", MINE, "(mine.py, line 14)"),
        ("absent --family graphs", MINE, "it defines small, forest"),
        ("small --family graphs --where LIMIT", MINE, "no function 'LIMIT'"),
        ("small", MINE, "either --family"),
        ("small --family graphs --problem hso", MINE, "either --family"),
        ("small --family graphs --colors 3", MINE, "needs --problem"),
        ("small --family graphs -o mine.py", MINE, "this is an input"),
        ("--family graphs", MINE, "either FILE and FUNCTION"),
        ("small --problem hso", MINE, "--max-edges"),
        ("f --family graphs", "def f(:\n", "SyntaxError"),
        ("f --family graphs", "\0", "does not load"),
        ("f --family graphs", "\nimport no_such_module", "(mine.py, line 2)"),
        ("f --family graphs", "raise SystemExit(0)", "does not load: SystemExit"),
    ],
)
def test_bad_input(run, arguments, source, message):
    result = run(arguments, source)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
