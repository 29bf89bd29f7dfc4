import errno
import json
import os
import resource
import signal
import socket
from collections import Counter

import pytest

from checkers.engine import lock
from checkers.runs import RunError, Settings, recheck, verify
from tests.runs import toys
from tests.runs.processes import hanging, living, until

pytestmark = pytest.mark.usefixtures("stage")


@pytest.fixture
def out(tmp_path):
    return tmp_path / "new" / "run"


def shards(out):
    lines = (out / "ledger.jsonl").read_bytes().split(b"\n")[:-1]
    return [json.loads(line)["shard"] for line in lines]


def snapshot(out):
    return {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}


def start(spawn, out, **options):
    flags = "--jobs", 1, "--generator", "built-in", "--out", out
    return spawn(toys.__file__, "verify", "true", *flags, **options)


def assert_resumes(out):
    """No shard is lost, counted twice, or run again once it is in the ledger."""
    assert recheck(out, jobs=0).status == "unfinished"
    finished, before = shards(out), len(toys.ran())
    results = verify(["true"], jobs=0, out=out)
    assert (results.verdict, results.claims[0].checks[0].instances) == ("holds", 60)
    assert set(finished).isdisjoint(toys.ran()[before:])
    assert list(Counter(shards(out)).values()) == [1] * 8
    assert recheck(out, jobs=0).status == "intact"


@pytest.mark.parametrize(
    "how, code", [(signal.SIGINT, 130), (signal.SIGTERM, -15), (signal.SIGKILL, -9)]
)
def test_a_killed_run_leaves_no_process_and_resumes(stage, spawn, out, how, code):
    (stage / "hang-sweep-3").touch()
    process = start(spawn, out, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    pids = hanging(stage)
    until(lambda: len(shards(out)) == 5)
    assert len(living(pids)) == 3
    process.send_signal(how)
    assert "Traceback" not in process.communicate()[1] and process.returncode == code
    until(lambda: not living(pids))
    (stage / "hang-sweep-3").unlink()
    assert_resumes(out)


@pytest.mark.parametrize("victim", ["ledger.jsonl", "report.html"])
def test_a_full_disk_is_named_and_the_run_resumes(spawn, out, tmp_path, victim):
    verify(["true"], jobs=0, out=tmp_path / "whole")
    room = (tmp_path / "whole" / victim).stat().st_size - 100
    process = start(
        spawn, out, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
    )
    assert process.communicate()[1].startswith(f"Error: {out / victim}: ")
    assert process.returncode == 3 and shards(out)
    assert_resumes(out)


def test_a_failed_shard_is_not_stored(stage, out):
    (stage / "raise-sweep-2").touch()
    assert verify(["true"], jobs=0, out=out).verdict == "inconclusive"
    assert "sweep-2" not in shards(out)
    (stage / "raise-sweep-2").unlink()
    assert_resumes(out)


def test_files_that_a_crash_left_half_done_are_cleared(out, monkeypatch):
    def crash(*_):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("checkers.runs.directories.ledger.Entry.line", crash)
        verify(["true"], jobs=0, out=out)
    assert (out / "true" / "proof-1.cnf").exists() and not shards(out)
    (out / "true" / ".0123456789abcdef.tmp").write_text("p cnf")
    assert_resumes(out)


def test_a_crash_before_the_first_manifest_does_not_block_the_directory(out):
    out.mkdir(parents=True)
    for name in ".lock", "ledger.jsonl", ".0123456789abcdef.tmp":
        (out / name).touch()
    verify(["true"], jobs=0, out=out)
    assert recheck(out, jobs=0).status == "intact"


def test_damaged_evidence_is_made_again_and_other_files_are_kept(out):
    verify(["true"], jobs=0, out=out)
    (out / "true" / "proof-1.cnf").write_text("cut")
    (out / "true" / "proof-2.drat").unlink()
    (notes := out / "true" / "notes.cnf").write_text("mine")
    verify(["true"], jobs=0, out=out)
    assert notes.read_text() == "mine" and len(toys.ran()) == 6
    assert [name for name, _ in recheck(out, jobs=0).faults] == ["true/notes.cnf"]


def test_a_refuted_run_resumes_to_the_same_results(out):
    first = verify(["false"], jobs=0, out=out)
    assert verify(["false"], jobs=0, out=out) == first and len(toys.ran()) == 3


def test_resuming_looks_for_a_smaller_counterexample(stage, out):
    (stage / "raise-late-1").touch()
    assert verify(["false"], jobs=0, out=out).claims[0].counterexample["number"] == 23
    (stage / "raise-late-1").unlink()
    assert verify(["false"], jobs=0, out=out).claims[0].counterexample["number"] == 17
    assert recheck(out, jobs=0).status == "intact"


def test_two_runs_cannot_share_a_directory(stage, spawn, out):
    (stage / "wait-sweep-0").write_text("go")
    first = start(spawn, out)
    until(toys.ran)
    with pytest.raises(RunError, match="another run is using"):
        verify(["true"], jobs=0, out=out)
    (stage / "wait-sweep-0").write_text("sweep-0")
    assert first.wait() == 0 and recheck(out, jobs=0).status == "intact"


@pytest.mark.parametrize(
    "other, message",
    [
        ({"settings": Settings(max_vertices=7)}, "max_vertices null, not 7"),
        ({"settings": Settings(as_published=True)}, "as_published false, not true"),
        ({"claim_ids": ["true", "false"]}, "with claims"),
        ({"only": ["proof"]}, "with only"),
        ({}, "other code"),
    ],
)
def test_other_bounds_or_code_are_not_mixed_in(out, monkeypatch, other, message):
    verify(["true"], jobs=0, out=out)
    before = snapshot(out)
    if not other:
        monkeypatch.setattr("checkers.runs.verification.fingerprint", lambda: "edited")
    with pytest.raises(RunError, match=message):
        verify(**{"claim_ids": ["true"]} | other, jobs=0, out=out)
    assert snapshot(out) == before


def test_the_ledger_of_another_run_is_not_mixed_in(out, tmp_path):
    verify(["true"], jobs=0, out=out)
    verify(["true"], Settings(max_edges=1), jobs=0, out=tmp_path / "other")
    (tmp_path / "other" / "ledger.jsonl").replace(out / "ledger.jsonl")
    with pytest.raises(RunError, match="line 1 is from a run with other bounds or other code"):
        verify(["true"], jobs=0, out=out)


@pytest.mark.parametrize(
    "name", ["thesis.tex", "manifest.json", "ledger.jsonl", "report.html", "a/b"]
)
def test_a_directory_of_other_content_is_not_touched(invoke, out, name):
    (out / name).parent.mkdir(parents=True)
    (out / name).write_text("{}")
    result = invoke("verify", "true", "--out", out)
    assert result.exit_code == 2 and "neither empty nor a run directory" in result.stderr
    assert snapshot(out) == {out / name: b"{}"}


def test_resuming_writes_through_no_link(out, tmp_path):
    verify(["true"], jobs=0, out=out)
    (outside := tmp_path / "outside").write_text("mine")
    (out / "true" / "proof-1.cnf").unlink()
    (out / "true" / "proof-1.cnf").symlink_to(outside)
    with pytest.raises(RunError, match="symbolic link"):
        verify(["true"], jobs=0, out=out)
    assert outside.read_text() == "mine"


def without_flock(monkeypatch, number=errno.ENOSYS):
    def flock(*_):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr("fcntl.flock", flock)


@pytest.mark.parametrize("number", [errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP])
def test_a_file_system_without_flock_still_keeps_a_second_run_out(out, monkeypatch, number):
    without_flock(monkeypatch, number)
    out.mkdir(parents=True)
    with lock.locked(out), pytest.raises(RunError, match="another run is using"):
        verify(["true"], jobs=0, out=out)
    for _ in "start", "resume":
        assert verify(["true"], jobs=0, out=out).verdict == "holds"
        assert recheck(out, jobs=0).status == "intact" and not (out / lock.LEASE).exists()


def test_the_lease_of_a_killed_run_is_taken_over(out, monkeypatch, spawn):
    without_flock(monkeypatch)
    verify(["true"], jobs=0, out=out)
    gone, lease = spawn("-S", "-c", ""), out / lock.LEASE
    gone.wait()
    lease.write_text(f"{gone.pid} {socket.gethostname()}")
    assert recheck(out, jobs=0).status == "intact"
    assert verify(["true"], jobs=0, out=out).verdict == "holds"

    lease.write_text(f"{gone.pid} elsewhere")
    with pytest.raises(RunError, match="killed on another machine, wait 120 s"):
        verify(["true"], jobs=0, out=out)
    os.utime(lease, (0, 0))
    assert verify(["true"], jobs=0, out=out).verdict == "holds"


def test_a_lease_is_renewed_while_the_run_lasts(tmp_path, monkeypatch):
    without_flock(monkeypatch)
    monkeypatch.setattr(lock, "RENEWAL", 0.01)
    with lock.locked(tmp_path):
        os.utime(tmp_path / lock.LEASE, (0, 0))
        until(lambda: (tmp_path / lock.LEASE).stat().st_mtime > 0)
