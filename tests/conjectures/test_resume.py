"""All counterexamples, parts, and a search that goes on where it was stopped."""

import json
import os
import resource
import signal
import subprocess
import sys
from collections import Counter
from functools import partial
from itertools import count

import networkx as nx
import pytest

from checkers import SearchError, check_algorithm, search
from checkers.conjectures.sweep import dealing, meter, pieces, running
from checkers.engine import ledger
from checkers.engine.progress import Observer, observed
from checkers.families.graphs import graphs
from checkers.families.records import describe

both_generators = pytest.mark.parametrize(
    "generator", ["built-in", pytest.param("nauty", marks=pytest.mark.nauty)]
)
SCOPES = {
    "graphs": {"max_vertices": 5},
    "hypergraphs": {"max_vertices": 3, "max_edges": 3},
    "multigraphs": {"max_vertices": 4, "max_edges": 4},
    "clusters": {"max_vertices": 4},
}
CALLS = []


def true(_):
    return True


def never(_):
    return False


def sparse(instance):
    """Be interrupted at the call that the environment names."""
    CALLS.append(instance)
    if len(CALLS) == int(os.environ.get("INTERRUPT_AT", 0)):
        raise KeyboardInterrupt
    return len(instance.edges) < 3


def whole(result):
    return result.to_json(), list(map(describe, result.counterexamples))


@pytest.fixture(autouse=True)
def no_calls():
    CALLS.clear()


@pytest.mark.parametrize("jobs", [1, 2])
def test_all_counterexamples_are_found_and_the_smallest_is_named(jobs):
    result = search(nx.is_bipartite, "graphs", min_vertices=5, max_vertices=6, all=True, jobs=jobs)
    assert result.counterexample_count == len(result.counterexamples) == (34 - 13) + (156 - 35)
    assert not any(map(nx.is_bipartite, result.counterexamples)) and result.counts_confirmed
    assert (len(result.counterexample), result.counterexample.size()) == (5, 3)
    assert search(true, "graphs", max_vertices=2, all=True).counterexample_count == 0
    assert search(never, "graphs", max_vertices=2).counterexample_count is None


@both_generators
@pytest.mark.parametrize("parts", [1, 2, 5, 40])
def test_the_parts_cover_the_scope_once(monkeypatch, generator, parts):
    monkeypatch.setattr("checkers.families.named.shard_count", lambda size, _: min(size, 9))
    run = partial(search, never, "graphs", min_vertices=6, max_vertices=6, generator=generator)
    if parts == 40 and generator == "nauty":  # which takes long to start so often
        run = partial(run, min_vertices=3, max_vertices=3)
    found = [run(all=True, part=(number, parts)) for number in range(parts)]
    covered = Counter(graph for result in found for graph in whole(result)[1])
    assert covered == Counter(whole(run(all=True))[1])
    assert sum(result.generated for result in found) == covered.total()
    if parts > 1:
        assert found[1].scope.startswith(f"part 1/{parts}, as split with")
        assert not found[1].counts_confirmed


def test_a_part_of_given_instances_keeps_their_numbers():
    paths = [nx.path_graph(n) for n in range(10)]
    result = search(lambda graph: len(graph) < 5, instances=paths, part="1/3")
    assert (result.index, len(result.counterexample)) == (7, 7)
    assert result.scope == "the first 3 instances in part 1/3 of those given"
    assert search(true, instances=paths, part="10/11").verdict == "inconclusive"


@pytest.mark.parametrize("part", ["4/4", "1", "-1/2", "0/0", (0.5, 2), 3])
def test_a_bad_part(part):
    with pytest.raises(SearchError, match="part"):
        search(true, "graphs", max_vertices=2, part=part)


@pytest.mark.parametrize("finds_all", [False, True])
@pytest.mark.parametrize("family", [*SCOPES, None])
def test_an_interrupted_search_tests_no_class_twice(tmp_path, monkeypatch, family, finds_all):
    scope = SCOPES.get(family) or {"instances": [nx.relabel_nodes(g, str) for g in graphs(5)]}
    run = partial(search, sparse, family, **scope, all=finds_all)
    expected, calls = whole(run()), len(CALLS)
    CALLS.clear()
    for at in 2, calls // 2 + 2, calls + 1:
        monkeypatch.setenv("INTERRUPT_AT", str(at))
        with pytest.raises(KeyboardInterrupt):
            run(resume=tmp_path / "new" / "kept")
    for _ in "to the end", "from the ledger alone":
        assert whole(run(resume=tmp_path / "new" / "kept")) == expected
        assert len(CALLS) == calls + 3


@both_generators
@pytest.mark.parametrize("finds_all", [False, True])
def test_every_beginning_of_a_ledger_resumes_with_any_jobs(
    tmp_path, monkeypatch, generator, finds_all
):
    """A kill leaves a beginning of the ledger, in which the workers' pieces may have gaps."""
    monkeypatch.setattr(dealing, "SHARD_SECONDS", 0)
    monkeypatch.setattr(dealing, "LONGEST", 0.0002)
    monkeypatch.setattr(pieces, "WORK_PER_REPEAT", 0)
    monkeypatch.setattr("checkers.families.named.shard_count", lambda size, _: 3)
    scope = {"min_vertices": 5, "max_vertices": 5, "generator": generator, "all": finds_all}
    run = partial(search, nx.is_bipartite, "graphs", **scope, labelings=2)
    expected, path = whole(run()), tmp_path / "ledger.jsonl"
    assert whole(run(resume=tmp_path, jobs=2)) == expected
    for share, jobs, shards in (0.7, 1, 9), (0.5, 2, 0), (0.8, 3, 9), (0.3, 2, 0), (0.6, 1, 9):
        monkeypatch.setattr(dealing, "SHARDS_PER_SLOT", shards)
        os.truncate(path, int(share * path.stat().st_size))
        assert whole(run(resume=tmp_path, jobs=jobs)) == expected


def test_time_outs_add_up_to_an_unbroken_run(tmp_path, monkeypatch):
    run = partial(search, sparse, "graphs", max_vertices=5, all=True)
    expected = whole(run())
    for module in dealing, pieces, running:  # each instance takes a second
        monkeypatch.setattr(module, "monotonic", lambda: len(CALLS))
    results = [run(resume=tmp_path, timeout=9.5) for _ in range(6)]
    assert [result.generated for result in results] == [10, 20, 30, 40, 50, 52]
    assert "so there may be more" in results[-2].reason and whole(results[-1]) == expected


def test_a_damaged_ledger_counts_only_up_to_the_damage(tmp_path):
    run = partial(search, sparse, "graphs", max_vertices=4, all=True, resume=tmp_path)
    expected, path = whole(run()), tmp_path / "ledger.jsonl"
    for damage in lambda line: b"", lambda line: line.replace(b"true", b"false"):
        first, second, *rest = path.read_bytes().splitlines(keepends=True)
        path.write_bytes(b"".join([first, damage(second), *rest]))
        CALLS.clear()
        assert whole(run()) == expected and len(CALLS) == 2 + 4 + 11


KILLED = """
import os, signal, networkx as nx
from itertools import count
calls, main = count(1), os.getpid()
def bipartite(graph):
    if next(calls) == int(os.environ["KILL_AT"]):
        os.kill(main, signal.SIGKILL)
    return nx.is_bipartite(graph)
"""


def test_a_command_that_is_killed_or_fills_the_disk_goes_on(tmp_path):
    (tmp_path / "mine.py").write_text(KILLED)
    words = "search mine.py bipartite --family graphs --max-vertices 7 --all --json --resume kept"

    def run(kill_at, *more, **options):
        command = [sys.executable, "-m", "checkers", *words.split(), *more]
        environment = os.environ | {"KILL_AT": str(kill_at)}
        options |= {"cwd": tmp_path, "env": environment, "capture_output": True, "text": True}
        return subprocess.run(command, **options)

    assert run(150).returncode == run(100, "--jobs", "2").returncode == -signal.SIGKILL
    room = (tmp_path / "kept" / "ledger.jsonl").stat().st_size + 3000
    full = run(0, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    assert full.returncode == 3 and "Error: kept/ledger.jsonl: " in full.stderr
    unbroken = search(nx.is_bipartite, "graphs", max_vertices=7, all=True).to_json()
    assert json.loads(run(0).stdout) == unbroken | {"reason": "bipartite is false"}


def at_most(limit):
    return lambda graph: len(graph) <= limit


def below(graph, limit):
    return len(graph) < limit


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        ({}, {"predicate": never}, "predicate true, not never"),
        ({}, {"where": true}, "where None, not true"),
        ({}, {"max_vertices": 4}, "max_vertices 3, not 4"),
        ({}, {"connected": True}, "connected False, not True"),
        ({}, {"labelings": 2}, "labelings 1, not 2"),
        ({}, {"all": True}, "all False, not True"),
        ({"part": "0/2"}, {"part": "1/2"}, "part 0/2, not 1/2"),
        pytest.param({}, {"generator": "built-in"}, "nauty, not built-in", marks=pytest.mark.nauty),
        ({"predicate": lambda _: True}, {"predicate": lambda _: False}, "definition of the pred"),
        ({"predicate": at_most(3)}, {"predicate": at_most(2)}, "another value of limit"),
        ({"where": partial(below, limit=3)}, {"where": partial(below, limit=4)}, "of the where"),
    ],
)
def test_another_search_is_refused_by_name(tmp_path, first, second, message):
    run = partial(search, predicate=true, family="graphs", max_vertices=3, resume=tmp_path)
    run(**first)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(SearchError, match=message):
        run(**second)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_function_of_a_notebook_is_its_code_and_what_it_reads(tmp_path):
    cells = {"__name__": "__main__", "nx": nx}
    helper = "def helper(graph):\n    return not nx.is_isomorphic(graph, H)\n"
    exec(f"H = nx.path_graph(9); seen = []; calls = 0\n{helper}", cells)
    source = "def other(graph):\n    global calls\n    calls += 1\n    seen.append(graph)\n"
    for _ in range(2):  # running a cell again changes nothing, and neither does bookkeeping
        exec(f"{source}    return helper(graph)", cells)
        assert search(cells["other"], "graphs", max_vertices=3, resume=tmp_path)
    assert cells["calls"] == 7
    for cell, name in ("H = nx.path_graph(3)", "H"), (helper.replace("not ", ""), "helper"):
        exec(cell, cells)
        with pytest.raises(SearchError, match=f"another value of {name};"):
            search(cells["other"], "graphs", max_vertices=3, resume=tmp_path)


def test_other_instances_and_a_generator_are_refused(tmp_path):
    assert search(true, instances=[nx.Graph([(0, 1, {"weight": 1})])], resume=tmp_path)
    with pytest.raises(SearchError, match="another collection of instances"):
        search(true, instances=[nx.Graph([(0, 1, {"weight": 2})])], resume=tmp_path)
    with pytest.raises(SearchError, match="a generator cannot be read again"):
        search(true, instances=map(nx.path_graph, count()), resume=tmp_path / "new")
    assert not (tmp_path / "new").exists()


def test_a_program_resumes_until_its_file_changes(tmp_path):
    (program := tmp_path / "color.sh").write_text("while read e; do echo $e 1; done")
    run = partial(check_algorithm, ["sh", program], "edge-coloring", max_vertices=3, labelings=1)
    first = run(resume=tmp_path / "kept")
    assert first.input and run(resume=tmp_path / "kept").to_json() == first.to_json()
    program.write_text("exit 1")
    with pytest.raises(SearchError, match=r"another file .*color\.sh"):
        run(resume=tmp_path / "kept")


def test_a_directory_of_other_content_or_another_version_is_not_touched(tmp_path):
    run = partial(search, true, "graphs", max_vertices=2, resume=tmp_path)
    (notes := tmp_path / "notes.txt").touch()
    with pytest.raises(SearchError, match="neither empty nor"):
        run()
    assert list(tmp_path.iterdir()) == [notes]
    notes.unlink()
    run()
    header = json.loads((path := tmp_path / "search.json").read_text())
    path.write_text(json.dumps(ledger.with_checksum(header | {"schema": 2})))
    with pytest.raises(SearchError, match="needs another version"):
        run()
    path.write_text(json.dumps(header | {"search": {}}))
    with pytest.raises(SearchError, match="was edited"):
        run()


def test_two_searches_cannot_share_a_directory(tmp_path):
    run = partial(search, true, "graphs", max_vertices=1, resume=tmp_path)
    with pytest.raises(SearchError, match="another run is using"):
        run(progress=lambda *_: run())


class Lines(Observer, list):
    def __bool__(self):
        return True

    def progress(self, check, fraction, seconds_left):
        self.append(check.rpartition(", ")[0])

    def count(self, text):
        self.append(text.rpartition(", ")[0])


def test_progress_names_only_a_total_that_is_known_or_extrapolated(monkeypatch):
    lines = Lines()
    monkeypatch.setattr(running, "observed", lambda work: observed(work, lines))
    search(true, "graphs", min_vertices=5, max_vertices=5)
    assert lines[-1] == "n = 5: 34 of 34"
    connected = partial(search, true, "graphs", min_vertices=6, max_vertices=6, connected=True)
    lines.clear()
    connected()
    assert lines[-1] == "n = 6: 112 so far" and not any(" of " in line for line in lines)
    monkeypatch.setattr("checkers.families.named.shard_count", lambda *_: meter.FEWEST_SHARDS)
    lines.clear()
    connected()
    assert lines[0].endswith("so far") and lines[-1] == "n = 6: 112 of about 112"
