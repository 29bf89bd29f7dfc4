import os
import pty
import re
from contextlib import suppress

import pytest

from checkers.engine import progress
from checkers.families import nauty
from checkers.framework.check import Outcome
from checkers.runs import RunError, Settings, verify
from checkers.runs.planning.schedule import Schedule
from tests.runs import toys
from tests.runs.processes import hanging, living, until

pytestmark = pytest.mark.usefixtures("stage")


def test_json_follows_the_contract(invoke):
    result = invoke("verify", "true", "--json")
    assert (result.exit_code, result.data["schema"]) == (0, 1)
    [claim] = result.data["claims"]
    assert (claim["id"], claim["verdict"], claim["counterexample"]) == ("true", "holds", None)
    sweep, proof = claim["checks"]
    assert (sweep["method"], sweep["instances"], sweep["shards"]) == ("enumeration", 60, 6)
    assert sweep["cases"] == {"even": 30, "odd": 30}
    assert sweep["seconds"] >= 0 and sweep["scope"].startswith("all numbers below 60")
    assert (proof["instances"], proof["all_sizes"], proof["certified"]) == (None, True, True)


@pytest.mark.parametrize(
    "claims, code", [(["void"], 3), (["true", "void"], 3), (["void", "false"], 1)]
)
def test_a_refutation_outweighs_doubt_and_an_empty_scope_is_doubt(invoke, claims, code):
    assert invoke("verify", *claims, "--jobs", 1).exit_code == code


def test_flags_reach_the_settings(invoke):
    flags = "--profile deep --max-vertices 2 --max-edges 3 --as-published --power 8 --threshold 7"
    result = invoke("verify", "true", *flags.split(), "--generator", "built-in", "--json")
    assert result.data["settings"] == vars(Settings("deep", 2, 3, True, 8, 7, False))
    assert result.data["claims"][0]["checks"][0]["instances"] == 20


def test_nauty_is_used_where_it_is_installed(invoke, monkeypatch):
    for installed in True, False:
        monkeypatch.setattr(nauty, "available", lambda installed=installed: installed)
        assert invoke("verify", "void", "--json").data["settings"]["nauty"] == installed
    assert invoke("verify", "void", "--generator", "nauty").exit_code == 2


@pytest.mark.parametrize(
    "arguments, message",
    [
        ("ture", "did you mean true?"),
        ("true --check nothing", "proof, sweep"),
        ("true false --check proof", "no check of false"),
        ("true --power 15", "--power"),
        ("true --threshold 2", "--threshold"),
        ("true --max-vertices -1", "--max-vertices"),
        ("true --jobs 0", "--jobs"),
        ("true --timeout 0", "positive"),
        ("true --timeout nan", "positive"),
        ("true --jobs 2 --scheduler 127.0.0.1:1", "either"),
        ("huge", "1.0e+30 instances and about 3.2e+17 years"),
    ],
)
def test_bad_requests_are_refused_before_any_work(invoke, arguments, message):
    result = invoke("verify", *arguments.split())
    assert (result.exit_code, result.stdout, toys.ran()) == (2, "", [])
    assert message in result.stderr


def test_the_python_call_checks_its_settings():
    with pytest.raises(RunError, match="power"):
        verify(["true"], Settings(power=0))


def test_a_partial_selection_shows(invoke):
    [claim] = invoke("verify", "--check", "pr*", "--json").data["claims"]
    assert claim["omitted_checks"] == ["sweep"]
    table = invoke("verify", "--check", "pr*").stdout
    assert "PARTIAL: 1 of 2" in table and "only checks named pr*" in table


def test_cheap_checks_go_first_and_a_refutation_ends_its_check():
    [claim] = verify(["false"], jobs=0).claims
    assert toys.ran() == ["early-0", "late-0", "late-1"]
    assert [check.counterexample["number"] for check in claim.checks] == [17, 3]
    assert claim.counterexample["number"] == 17


def test_the_smallest_counterexample_wins_even_if_it_comes_last(stage, monkeypatch):
    def settle_and_release(schedule, job, outcome):
        settle(schedule, job, outcome)
        if job.shard.name == "late-2":
            (stage / "wait-late-1").write_text("late-2")

    settle = Schedule._settle
    monkeypatch.setattr(Schedule, "_settle", settle_and_release)
    (stage / "wait-late-1").write_text("never")
    [late] = verify(["false"], only=["late"], jobs=2).claims[0].checks
    assert "late-2" in toys.ran()
    assert (late.counterexample["number"], late.instances, late.shards) == (17, 18, 2)


def test_a_refutation_does_not_wait_for_later_shards(stage):
    (stage / "wait-late-1").write_text("late-2")
    (stage / "wait-late-2").write_text("never")
    assert verify(["false"], only=["late"], jobs=2).verdict == "refuted"


@pytest.mark.parametrize(
    "cue, jobs, reason",
    [("raise", 0, "ZeroDivisionError: on cue"), ("raise", 1, "on cue"), ("die", 1, "signal 9")],
)
def test_a_failed_shard_is_inconclusive_and_the_others_still_run(stage, cue, jobs, reason):
    (stage / f"{cue}-sweep-2").touch()
    sweep, proof = verify(["true"], jobs=jobs).claims[0].checks
    assert (sweep.verdict, sweep.instances, proof.verdict) == ("inconclusive", 50, "holds")
    assert reason in sweep.reason and "1 of 6 shards" in sweep.reason


@pytest.mark.parametrize(
    "method, stand_in",
    [
        ("run", lambda *_, **__: Outcome("inconclusive")),
        ("run", lambda *_, **__: Outcome("holds", findings={"no JSON": {1}})),
        ("gap", lambda *_: "the count is off"),
        ("gap", lambda *_: 1 / 0),
    ],
)
def test_a_check_that_goes_wrong_never_holds(monkeypatch, method, stand_in):
    monkeypatch.setattr(toys.Numbers, method, stand_in)
    assert verify(["true"], jobs=0).verdict == "inconclusive"


def test_what_a_solver_prints_disturbs_nothing(stage, spawn):
    (stage / "chatter-sweep-0").touch()
    process = spawn(toys.__file__, "verify", "true", "--json")
    output, errors = process.communicate()
    assert (process.returncode, output[0]) == (0, "{") and "banner" in errors


def test_workers_do_not_import_from_the_current_directory(tmp_path, monkeypatch):
    (tmp_path / "checkers.py").write_text("raise SystemExit(9)")
    (tmp_path / "json.py").write_text("raise SystemExit(9)")
    monkeypatch.chdir(tmp_path)
    assert verify(["true"], jobs=1).verdict == "holds"


def test_a_time_out_stops_a_solver_and_leaves_no_process(stage, monkeypatch):
    (stage / "hang-sweep-3").touch()
    # The clock stands still until the solver runs.
    monkeypatch.setattr(
        "checkers.runs.planning.schedule.monotonic", lambda: 1e12 * (stage / "hanging").exists()
    )
    sweep, proof = verify(["true"], jobs=1, timeout=5).claims[0].checks
    assert (sweep.verdict, sweep.instances, proof.verdict) == ("inconclusive", 30, "holds")
    assert "time ran out" in sweep.reason
    until(lambda: not living(hanging(stage)))


def test_an_endless_request_runs_lazily_until_its_time_out(invoke):
    result = invoke("verify", "huge", "--timeout", 0.3, "--json")
    assert result.exit_code == 3 and "3.2e+17 years" in result.stderr
    assert "or more shards are unfinished" in result.data["claims"][0]["checks"][0]["reason"]


def test_progress_goes_to_standard_error(invoke, monkeypatch):
    monkeypatch.setattr(progress, "LOG_INTERVAL", 0)
    result = invoke("verify", "true", "--jobs", 1, "--max-vertices", 20, "--json")
    assert re.search(r"\d+% done, about .* left, at true sweep", result.stderr)


def test_a_terminal_gets_a_bar(stage, spawn):
    (stage / "wait-sweep-5").write_text("the bar")
    screen, terminal = pty.openpty()
    environment = os.environ | {"TERM": "xterm", "COLUMNS": "80"}
    spawn(toys.__file__, "verify", "true", stderr=terminal, env=environment)
    os.close(terminal)
    shown = b""
    with open(screen, "rb", buffering=0) as reader, suppress(OSError):
        while b"true sweep" not in shown:
            shown += reader.read(1000)
    assert b"left" in shown and b"%" in shown


@pytest.mark.parametrize("columns", [60, 80, 140])
def test_the_table_fits_and_loses_nothing(invoke, columns):
    table = invoke("verify", "true", "false", "void", "--jobs", 1, columns=columns).stdout
    assert all(len(line) <= columns and line == line.rstrip() for line in table.splitlines())
    assert re.search(r"^  sweep +holds +enumeration .* 60 +\d+\.\d s$", table, re.MULTILINE)
    assert re.search(r"^\* proof +holds +sat", table, re.MULTILINE)
    for text in "below 60 [bold]", "[red]y", "even: 30", "largest: 59", "17 is bad", "is empty":
        assert text in table
    assert "\x1b" not in table


@pytest.mark.parametrize(
    "arguments", [["claims"], ["verify", "true"], ["verify", "true", "--json"]]
)
def test_a_closed_pipe_is_no_refutation(spawn, arguments):
    reader, writer = os.pipe()
    os.close(reader)
    process = spawn(toys.__file__, *arguments, stdout=writer)
    os.close(writer)
    assert (process.communicate()[1], process.returncode) == ("", 141)


def test_claims_lists_statements_and_checks(invoke):
    assert (
        "true  (Lemma 1)\n    No number is bad.\n    Evidence: sweep, proof"
        in invoke("claims").stdout
    )
    assert [claim["id"] for claim in invoke("claims", "--json").data["claims"]] == list(toys.CLAIMS)
