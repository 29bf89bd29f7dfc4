"""Programs in other languages, through the command and through `check_algorithm`."""

import errno
import json
import shlex
import subprocess
import sys
from itertools import count
from pathlib import Path
from types import SimpleNamespace

import psutil
import pytest
from click.testing import CliRunner

from checkers import check_algorithm
from checkers.cli.root import cli
from checkers.conjectures.limits import Limits
from checkers.conjectures.programs import processes
from checkers.conjectures.programs.program import Program
from checkers.families.graphs import graphs
from checkers.families.hypergraphs import hypergraphs
from checkers.families.named import formats_of
from checkers.problems.paper import PROBLEMS
from tests.runs.processes import living, until
from verified_hall.formats import read_hypergraphs

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
ONE_EDGE = {"max_vertices": 2, "labelings": 1}


@pytest.fixture(scope="module")
def greedy(tmp_path_factory):
    path = tmp_path_factory.mktemp("with space") / "greedy"
    subprocess.run(["cc", "-o", path, EXAMPLES / "greedy.c"], check=True)
    return path


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(command, arguments):
    words = ["search", "--command", command, *arguments.split()]
    return CliRunner().invoke(cli, words, catch_exceptions=False)


def test_a_c_program_keeps_its_own_bound_but_not_the_papers(greedy):
    command, scope = shlex.quote(str(greedy)), "--problem edge-coloring --labelings 8 --json"
    result = run(command, f"{scope} --max-vertices 4 --colors 2D-1 --jobs 2")
    document = json.loads(result.stdout)
    assert (result.exit_code, document["instances"], document["labelings"]) == (0, 10, 74)
    assert list(Path().iterdir()) == []

    result = run(command, f"{scope} --max-vertices 6 --min-degree 3 --max-degree 3 --labelings 50")
    assert result.exit_code == 1 and "5 are used and 4 allowed" in result.stdout
    saved = Path("counterexample.edges").read_text()
    assert saved == json.loads(result.stdout)["input"] and "counterexample.edges" in result.stderr
    Path("colors.txt").write_text(subprocess.check_output([greedy], input=saved, text=True))
    checked = CliRunner().invoke(
        cli, ["check", "edge-coloring", "counterexample.edges", "colors.txt"]
    )
    assert checked.exit_code == 1 and "5 are used and 4 allowed" in checked.stdout


def test_a_c_program_on_multigraphs(greedy):
    bounds = {"family": "multigraphs", "max_vertices": 3, "max_edges": 6, "labelings": 2}
    assert check_algorithm(greedy, "edge-coloring", epsilon=0.5, **bounds)
    found = check_algorithm([greedy], "edge-coloring", colors="Δ+1", **bounds).counterexample
    assert [found.number_of_edges(*e) for e in found.edges()] == [2] * 6


def test_the_example_for_pytest_passes_where_a_user_copies_it():
    Path("test_mine.py").write_bytes((EXAMPLES / "test_my_algorithm.py").read_bytes())
    done = subprocess.run([sys.executable, "-m", "pytest", "-q"], capture_output=True, text=True)
    assert done.returncode == 0 and "3 passed" in done.stdout


def test_our_own_command_holds_also_where_it_finds_a_violator():
    solve = [sys.executable, "-m", "checkers", "solve", "hso", "-", "--format", "hmetis"]
    result = check_algorithm(
        solve,
        "hso",
        min_vertices=2,
        max_vertices=2,
        max_edges=2,
        min_degree=1,
        max_degree=1,
        labelings=1,
    )
    assert result and result.instances == 2, str(result)


@pytest.mark.parametrize(
    ("script", "reason"),
    [
        ("echo 0 1 1", ""),
        ("echo color,u,v; echo red,0,1", ""),
        ("""echo '[{"u": 0, "v": 1, "color": 1}]'""", ""),
        ("true", "edge (0, 1) is missing"),
        ("echo 0 1 1; exit 1", "ended with exit code 1"),
        ("echo first >&2; echo out of memory >&2; exit 7", "exit code 7: out of memory"),
        ("kill -s KILL $$", "ended with signal 9"),
        ("echo 0 1", "unreadable: standard output, line 1"),
        (r"printf '\377\0\1'", "unreadable"),
        ("echo '{\"solution\": '", "unreadable"),
        ("yes", "printed more than 16 MiB"),
        ("""echo '{"status": "refused"}'""", "finds no solution, but there is one"),
    ],
)
def test_what_a_program_may_do(script, reason):
    result = check_algorithm(["sh", "-c", script], "edge-coloring", **ONE_EDGE)
    assert reason in result.reason and result.verdict == ("refuted" if reason else "holds")
    assert result.input == ("0 1\n" if reason else None)


def test_a_true_claim_that_there_is_no_solution_holds():
    refuse = ["echo", '{"status": "refused"}']
    assert check_algorithm(refuse, "edge-coloring", colors=0, **ONE_EDGE)
    assert check_algorithm(refuse, "weak-splitting", max_edges=1, **ONE_EDGE)


def test_no_shell_is_involved():
    assert not check_algorithm("echo 0 1 1 ; touch made", "edge-coloring", **ONE_EDGE)
    assert not Path("made").exists()


def test_on_windows_a_backslash_separates_folders(monkeypatch):
    command = r""".\algo.exe "C:\my files\a.txt" \\host\b #1"""
    monkeypatch.setattr(processes, "os", SimpleNamespace(name="nt"))
    assert processes.words_of(command) == [r".\algo.exe", r"C:\my files\a.txt", r"\\host\b", "#1"]
    monkeypatch.undo()
    assert processes.words_of(command) == shlex.split(command)


def test_a_program_for_a_problem_in_a_file():
    Path("mine.py").write_text(
        "from checkers import Problem\n"
        "first = Problem('just-0', 'vertices', lambda _, chosen: ['others'] * (chosen != {0}))\n"
    )
    for command, name, code, words in [
        ("echo 0", "first", 0, "holds"),
        ("echo 1", "just-0", 1, "refuted: others"),
        ("sh -c 'echo 0; exit 1'", "first", 1, "exit code 1"),
        ("echo 0", "maximal-independent-set", 0, "holds"),
        ("echo 0", "second", 2, "choose from first, just-0, hso"),
    ]:
        result = run(command, f"mine.py --problem {name} --max-vertices 2")
        assert result.exit_code == code and words in result.output


def test_a_hall_graph_is_asked_for_each_vertex():
    bounds = {"max_vertices": 2, "max_edges": 2, "min_degree": 1, "max_rank": 1, "labelings": 9}
    own_edge = "awk 'NR > 1 && $1 == {vertex} { print $1, NR - 1; exit }'"
    assert check_algorithm(own_edge, "hall-graph", **bounds)
    first_edge = "awk 'NR == 2 { print $1, 1 }'"
    assert check_algorithm(first_edge, "hall-graph", **bounds)
    result = check_algorithm(f"{first_edge} v={{vertex}}", "hall-graph", **bounds)
    assert result.reason.startswith("for vertex") and result.reason.endswith("is unmatched")


@pytest.mark.parametrize(
    ("family", "format"), [(f, x) for f in ("hypergraphs", "graphs") for x in formats_of(f)]
)
def test_the_instance_that_is_judged_is_the_one_that_a_reader_finds(family, format):
    program = Program(None, PROBLEMS["hso"], Limits(PROBLEMS["hso"], None, None), family, format)
    instances = hypergraphs(3, 3) if family == "hypergraphs" else graphs(4)
    options = {"header": False, "weights": False, "on_warning": lambda _: None}
    for sent in (copy for instance in instances for copy in program.labeled(instance, 4)[0]):
        if sent.min_degree:
            Path("sent").write_text(program.text(sent))
            assert list(read_hypergraphs("sent", format, **options)) == [sent]


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    ("end", "reason"), [("wait", "did not finish within 1 s"), ("echo 0 1 1", "")]
)
def test_no_child_outlives_the_run(monkeypatch, jobs, end, reason):
    ticks = count()  # the clock stands still until the program is ready, or for good
    monkeypatch.setattr(
        processes, "monotonic", lambda: next(ticks) if reason and Path("pids").exists() else 0
    )
    command = ["sh", "-c", f"sleep 600 & echo $$ $! > new; mv new pids; {end}"]
    result = check_algorithm(command, "edge-coloring", time_limit=1, jobs=jobs, **ONE_EDGE)
    assert result.reason.removeprefix("the program ") == reason
    until(lambda: not living(Path("pids").read_text().split()))


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_no_child_outlives_a_search_that_is_killed(jobs, tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    hang = "sh -c 'sleep 600 & touch started; wait'"
    words = ["search", "--command", hang, "--problem", "edge-coloring", "--max-vertices", "2"]
    with subprocess.Popen(
        [sys.executable, "-m", "checkers", *words, "--time-limit", "600", "--jobs", jobs]
    ) as search:
        try:
            until(Path("started").exists)
            children = [child.pid for child in psutil.Process(search.pid).children(recursive=True)]
        finally:
            search.kill()
    assert len(children) >= 3
    until(lambda: not living(children))


def test_saving_replaces_no_earlier_counterexample_and_follows_the_name():
    arguments = "--problem hso --max-vertices 1 --max-edges 1 --min-degree 1"
    for more in "", "", "-o mine.in", "-o mine.hif":
        assert run("false", f"{arguments} {more}").exit_code == 1
    for name in "counterexample.hgr", "counterexample-2.hgr", "mine.in":
        assert Path(name).read_text() == "1 1\n1\n"
    assert json.loads(Path("mine.hif").read_text())["incidences"] == [{"edge": 1, "node": 1}]


@pytest.mark.parametrize(
    ("command", "arguments", "message"),
    [
        ("./absent", "", "./absent is not found"),
        ("./text", "", "./text is not executable"),
        ("garbage", "", "write ./garbage"),
        ("./garbage", "", "does not start"),
        ("./garbage", "--jobs 2", "does not start"),
        ("", "", "is not a command"),
        ("cat 'a", "", "cannot be split"),
        ("cat", "--family multigraphs --max-edges 2 --input-format graph6", "cannot be sent"),
        ("cat", "--time-limit 0", "positive"),
        ("cat", "--where f", "FILE"),
        ("cat", "text f", "either FILE and FUNCTION, or --command"),
    ],
)
def test_bad_usage(command, arguments, message):
    Path("text").write_text("text")
    Path("garbage").write_bytes(b"\0\1")
    Path("garbage").chmod(0o755)
    result = run(command, f"--problem edge-coloring --max-vertices 2 {arguments}")
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr


def test_a_hypothesis_for_a_program_gets_a_graph():
    Path("mine.py").write_text("def sparse(graph):\n    return graph.number_of_edges() == 1\n")
    result = run("echo 0 1 1", "mine.py --where sparse --problem edge-coloring --max-vertices 3")
    assert result.exit_code == 0 and "tested: 1 of 3" in result.stdout


def test_arcs_without_an_arrow_are_explained():
    def around_a_triangle(separator):
        command = ["printf", "".join(f"{v} {separator} {(v + 1) % 3}\n" for v in range(3))]
        return check_algorithm(command, "sinkless-orientation", max_vertices=3, min_degree=2)

    assert around_a_triangle("->")
    assert "print an arc as `tail -> head`" in around_a_triangle("").reason
    assert "print an arc" not in check_algorithm("true", "sinkless-orientation", **ONE_EDGE).reason


def test_a_machine_that_cannot_start_a_process_is_no_bad_usage(monkeypatch):
    def start(words, **options):
        if words == ["true"]:
            raise OSError(errno.ENOMEM, "Cannot allocate memory")
        return subprocess.Popen(words, **options)

    monkeypatch.setattr("checkers.conjectures.programs.processes.Popen", start)
    assert run("true", "--problem edge-coloring --max-vertices 2").exit_code == 3
