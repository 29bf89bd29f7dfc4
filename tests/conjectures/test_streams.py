"""A program that is started once, and answers one instance after another."""

import json
import shlex
import sys
from contextlib import suppress
from itertools import chain, repeat
from pathlib import Path

import pytest

from benchmarks.peers import greedy
from checkers import SearchError, check_algorithm
from checkers.conjectures.programs import processes
from tests.conjectures.test_programs import in_a_folder, run  # noqa: F401
from tests.runs.processes import living, until


def streamed(answer, problem="edge-coloring", **options):
    """Give every edge its own color, and run ``answer`` at the end of the n-th instance."""
    script = f"""echo $$ >> starts; n=0; k=0
        while read u v; do
            if [ -n "$u" ]; then k=$((k + 1)); echo $u $v $k; else n=$((n + 1)); {answer}; k=0; fi
        done"""
    options = {"max_vertices": 3, "colors": 3, "labelings": 1} | options
    return check_algorithm(["sh", "-c", script], problem, stream=True, **options)


def starts():
    return Path("starts").read_text().split()


def test_a_stream_gives_the_result_of_single_runs():
    program = shlex.join([sys.executable, "-S", greedy.__file__])
    scope = "--problem edge-coloring --max-vertices 3 --labelings 2 --json --colors"
    for colors, code in ("2D-1", 0), ("D", 1):
        results = [
            run(program, f"{scope} {colors} {how}") for how in ("", "--stream", "--stream --jobs 2")
        ]
        assert [result.exit_code for result in results] == [code] * 3
        assert len({result.stdout for result in results}) == 1
        assert json.loads(results[0].stdout)["labelings"] > 2


@pytest.mark.parametrize("jobs", [1, 2])
def test_the_program_is_started_once_in_each_job(jobs):
    result = streamed("sleep 600 & echo $! >> children; echo", labelings=2, jobs=jobs)
    assert result and result.labelings == 6 and len(starts()) == jobs
    until(lambda: not living([*starts(), *Path("children").read_text().split()]))


@pytest.mark.parametrize(
    ("misdeed", "reason"),
    [
        ("echo 0 1 9; echo", "is colored more than once"),
        ("echo lost >&2; exit 7", "ended with exit code 7 before its answer did: lost"),
        ("exit 0", "ended with exit code 0 before its answer did"),
        ("kill -s KILL $$", "ended with signal 9"),
        ("while :; do touch late; done", "did not finish within 10 s"),
        ("yes $(printf %09999d 0)", "printed more than 16 MiB"),
        ("yes >&2", "printed more than 16 MiB"),
    ],
)
@pytest.mark.parametrize("condition", ["$k = 3", "$n = 3"])
def test_a_failure_belongs_to_its_instance_and_is_run_again(
    monkeypatch, misdeed, reason, condition
):
    minutes = []

    def clock():
        """Time passes only while the program says so."""
        with suppress(FileNotFoundError):
            minutes.append(Path("late").unlink())
        return 60 * len(minutes)

    monkeypatch.setattr(processes, "monotonic", clock)
    result = streamed(f"if [ {condition} ]; then {misdeed}; else echo; fi", generator="built-in")
    assert result.verdict == "refuted" and reason in result.reason
    assert len(result.input.splitlines()) == 3
    assert ("passes in a fresh process" in result.reason) == (condition == "$n = 3")
    until(lambda: not living(starts()))


def test_the_time_limit_is_for_each_instance(monkeypatch):
    clock = iter(range(10**6))
    monkeypatch.setattr(processes, "monotonic", clock.__next__)
    monkeypatch.setattr("checkers.conjectures.programs.streams.MOMENT", 60)
    assert streamed("echo", time_limit=2, labelings=5) and next(clock) > 2


@pytest.mark.parametrize(
    "command",
    [
        ["sh", "-c", "cat > /dev/null; echo 0 1 1"],  # waits for the end of its input
        ["sh", "-c", "while read e; do echo $e ${e:+1} | grep .; done"],  # prints no empty line
        ["sed", "s/[0-9]$/& 1/"],  # keeps its output in a buffer
    ],
)
def test_a_program_that_does_not_flush_is_told_so_and_not_refuted(monkeypatch, command):
    monkeypatch.setattr(processes, "monotonic", chain([0], repeat(60)).__next__)
    result = check_algorithm(command, "edge-coloring", max_vertices=2, stream=True)
    assert (result.verdict, result.instances) == ("inconclusive", 0)
    assert "seems not to flush" in result.reason


def test_a_hall_graph_has_one_process_for_each_vertex():
    script = """echo $$ >> starts; e=-1
        while read v rest; do
            e=$((e + 1))
            if [ -z "$v" ]; then echo {vertex} $own; echo; e=-1; fi
            if [ "$v" = {vertex} ]; then own=$e; fi
        done"""
    bounds = {"max_vertices": 2, "max_edges": 2, "min_degree": 1, "max_rank": 1, "labelings": 3}
    assert check_algorithm(["sh", "-c", script], "hall-graph", stream=True, **bounds)
    assert len(starts()) == 2


def test_a_function_is_not_streamed():
    with pytest.raises(SearchError, match="for a command"):
        check_algorithm(lambda _: None, "edge-coloring", max_vertices=2, stream=True)
