"""``search --from``, and ``--all`` with ``-o``."""

import gzip
import json
import subprocess
import tracemalloc
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from click.testing import CliRunner

from checkers import search
from checkers.cli.root import cli
from checkers.families import graph6, nauty
from verified_hall.formats import read_graphs, read_hypergraphs

MINE = """
from networkx import is_bipartite
from beside import LIMIT

def true(graph):
    return True

def show(graph):
    print("got", type(graph).__name__, len(graph.edges))
    return True

def small(graph):
    return len(graph.edges) <= LIMIT

def first_edge(graph):
    return {v: edges[0] for v, edges in graph.incident.items()}
"""


@pytest.fixture
def run(search_mine):
    Path("beside.py").write_text("LIMIT = 2")
    Path("mine.py").write_text(MINE)
    return search_mine


@pytest.mark.nauty
@pytest.mark.parametrize("more", ["", "--jobs 2"])
@pytest.mark.parametrize("flags", ["-q", "-qsh"])
def test_the_graphs_of_geng_that_are_not_bipartite(run, flags, more):
    given = subprocess.check_output([nauty.generators()[0], flags, "7"])
    result = run(f"is_bipartite --from - --all --json -o found.g6.gz {more}", given)
    document = json.loads(result.stdout)
    assert (result.exit_code, document["counterexample_count"]) == (1, 1044 - 88)
    assert document["scope"] == "the 1,044 instances read from standard input"
    found = {graph6.code_of(graph) for graph in read_graphs("found.g6.gz")}
    assert len(found) == 956 and not any(nx.is_bipartite(graph6.decode(code)) for code in found)


@pytest.mark.parametrize(
    ("name", "content", "flags", "got"),
    [
        ("a.g6", b">>graph6<<Bw\r\n# a remark\n\nA_", "", ["Graph 3", "Graph 1"]),
        ("a", nx.to_graph6_bytes(nx.cycle_graph(70), header=False) * 2, "", ["Graph 70"] * 2),
        ("a.gz", gzip.compress(b"Bw\nA_\n", mtime=0), "", ["Graph 3", "Graph 1"]),
        ("a", "Bw\nA_\n".encode("utf-16"), "", ["Graph 3", "Graph 1"]),
        ("a", b"title\nBw\n", "--skip-lines 1 --format graph6", ["Graph 3"]),
        ("a", b"Bw\n", "--read-as hypergraphs", ["Hypergraph 3"]),
        ("a.s6", nx.to_sparse6_bytes(nx.MultiGraph([(0, 1)] * 2)), "", ["MultiGraph 2"]),
        ("a.txt", b"1 2\n2 3\n", "", ["Graph 2"]),
        ("a.txt", b"Al\nBo Cy Di\n", "", ["Hypergraph 2"]),
        ("a.hgr", b"2 3\n1 2\n2 3\n", "--format hmetis", ["Hypergraph 2"]),
        ("a.hgr", b"2 3\n1 2\n2 3\n", "--format hmetis --read-as graphs", ["Graph 2"]),
        ("a.json", b'{\n"edges": [[1, 2]]\n}\n', "", ["Graph 1"]),
    ],
)
def test_any_format_from_a_file_or_a_pipe(run, name, content, flags, got):
    Path(name).write_bytes(content)
    for result in run(f"show --from {name} {flags}"), run(f"show --from - {flags}", content):
        lines = [line[4:] for line in result.stderr.splitlines() if line.startswith("got ")]
        assert (result.exit_code, lines) == (0, got), result.stderr


def test_the_quick_test_of_a_line_agrees_with_the_reader():
    random = Random(0)
    for n in [*range(12), 62]:
        graph = nx.gnp_random_graph(n, 0.5, seed=random)
        code = nx.to_graph6_bytes(graph, header=False).strip()
        assert graph6.is_code(code) and graph6.code_of(graph) == code
        assert not graph6.is_code(code[:-1]) and not graph6.is_code(code + b"?")
        if n * (n - 1) // 2 % 6:
            assert not graph6.is_code(code[:-1] + bytes([code[-1] + 1]))


def test_graph6_is_streamed_past_the_limit_on_a_file(tmp_path, monkeypatch):
    monkeypatch.setattr("verified_hall.formats.text.MAX_BYTES", 1000)
    (path := tmp_path / "many.g6").write_bytes((b"# " + b"x" * 2000 + b"\nBw\n") * 2000)
    tracemalloc.start()
    result = search(lambda _: True, instances=path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.instances == 2000 and peak < path.stat().st_size / 4


@pytest.mark.parametrize("given", [b"", b"\n", b">>graph6<<"])
def test_no_instance_is_inconclusive(run, given):
    assert run("true --from -", given).exit_code == 3


@pytest.mark.parametrize("more", ["", "--jobs 2", "--all", "--part 0/2"])
@pytest.mark.parametrize(
    ("given", "message"),
    [
        (b"F??", "standard input, line 1: 7 vertices need 4 characters"),
        (b"F????\nF??C?\nF?", "line 3: 7 vertices need"),
        (b"F????\nF?\nF????\n", "line 2: 7 vertices need"),
        (b"Bw\nBw\nB\xff\n", "line 3: "),
        (b":Fa@x^\n:Fa@", "line 2: the line has no end"),
        (gzip.compress(b"Bw\n" * 9, mtime=0)[:-9], "standard input: damaged gzip data"),
        (b"p edge 3 2\ne 1 2\n", "standard input, line 2"),
    ],
)
def test_a_cut_line_is_bad_input(run, given, message, more):
    result = run(f"true --from - {more}", given)
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr


@pytest.mark.parametrize("more", ["", "--jobs 2"])
def test_what_follows_the_first_counterexample_is_not_judged(run, more):
    result = run(f"small --from - {more}", b"A_\nBw\nB")
    assert result.exit_code == 1 and "the first 2 instances read" in result.stdout


def test_an_algorithm_gets_what_its_problem_needs(run):
    result = run("first_edge --problem matching --from - --json", b"A_\n")
    assert "hypergraph" in json.loads(result.stdout)["counterexample"]


def test_a_program_is_run_on_a_file(run):
    Path("color.sh").write_text("while read e; do echo $e 1; done")
    words = ["search", "--command", "sh color.sh", "--problem", "edge-coloring", "--from", "-"]
    result = CliRunner().invoke(cli, [*words, "--all", "-o", "-"], input=b"A_\nBw\nB?\nBW\n")
    assert result.exit_code == 1 and result.stdout.endswith("tested: 3 of 4 given\nBw\nBW\n")


@pytest.mark.parametrize("family", ["hypergraphs", "multigraphs"])
def test_all_hypergraphs_are_saved_one_a_line(run, family):
    result = run(f"small --family {family} --max-vertices 3 --max-edges 3 --all -o all.hif --json")
    saved = list(read_hypergraphs("all.hif"))
    assert len(saved) == json.loads(result.stdout)["counterexample_count"] > 3
    assert {len(graph.edges) for graph in saved} == {3}


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ("list.g6", "another content of list.g6"),
        ("mine.py", "another file mine.py"),
        ("beside.py", "another module beside"),
    ],
)
def test_a_file_resumes_until_something_changes(run, changed, message):
    Path("list.g6").write_text("A_\nBw\nBW\nC~\n")
    first, second = (run("small --from list.g6 --all -o - --resume kept") for _ in range(2))
    assert first.stdout == second.stdout and first.stdout.endswith("Bw\nC~\n")
    assert "Resuming" in second.stderr
    with open(changed, "a") as file:
        file.write("\n# edited\n")
    result = run("small --from list.g6 --all --resume kept")
    assert result.exit_code == 2 and message in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--from - --resume kept", "a pipe cannot be read again"),
        ("--from absent.g6", "absent.g6: No such file"),
        ("--from absent.g6 --resume kept", "absent.g6: No such file"),
        ("--from .", "Is a directory"),
        ("--from - --family graphs", "the place of --family"),
        ("--from - --max-vertices 3", "the place of --max-vertices"),
        ("--from - --connected", "the place of --connected"),
        ("--from beside.py -o beside.py", "this is an input"),
        ("--from - --all -o found.csv", "name it .g6 or .hif"),
        ("--from - --all -o absent/found.g6", "no such directory"),
        ("--from - --part 2/2", "from 0 to 1"),
        ("--from - --jobs 2 --scheduler tcp://127.0.0.1:1", "either jobs or a scheduler"),
        ("--family graphs", "either --max-vertices, or --from"),
        ("--family graphs --max-vertices 2 --format gml", "needs --from"),
        ("--family hypergraphs --max-vertices 2 --max-edges 2 --all -o a.g6", "name it .hif"),
    ],
)
def test_what_cannot_work_is_refused(run, arguments, message):
    result = run(f"true {arguments}", b"Bw\n")
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr
    assert not Path("kept").exists()
