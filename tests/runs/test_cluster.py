"""`verify` on a Dask cluster."""

import json
import os
import shutil
import socket
import sys
from threading import Event

import psutil
import pytest
from distributed import Client
from distributed.client import FutureState

from checkers.engine import cluster
from checkers.engine.versions import ROOT, versions
from checkers.runs import RunError, recheck, verify
from tests.runs import toys
from tests.runs.clusters import Dask
from tests.runs.processes import PATIENCE, hanging, living, until


@pytest.fixture
def dask(stage, spawn, tmp_path):
    return Dask(spawn, tmp_path)


def test_a_cluster_survives_the_loss_of_a_worker_or_a_client(dask, stage, spawn, tmp_path):
    workers = {worker.pid: worker for worker in (dask.worker(), dask.worker())}
    dask.await_workers(2)
    out = tmp_path / "run"
    command = toys.__file__, "verify", "true", "--scheduler", dask.address, "--out", out, "--json"
    (stage / "hang-sweep-3").touch()

    client = spawn(*command)
    pids = hanging(stage)
    client.kill()
    until(lambda: not living(pids))
    (stage / "hanging").unlink()

    client = spawn(*command)
    pids = hanging(stage)
    (stage / "hang-sweep-3").unlink()
    workers.pop(psutil.Process(int(pids[0])).ppid()).kill()
    [claim] = json.loads(client.communicate()[0])["claims"]
    assert (client.returncode, claim["verdict"], claim["checks"][0]["instances"]) == (
        0,
        "holds",
        60,
    )
    assert toys.ran().count("sweep-3") == 3
    assert len((out / "ledger.jsonl").read_text().splitlines()) == 8
    assert recheck(out, jobs=0).status == "intact"
    (survivor,) = workers
    until(lambda: not living(pids) and not psutil.Process(survivor).children())


def test_a_time_out_or_a_lost_scheduler_is_inconclusive(dask, stage, spawn, monkeypatch):
    dask.worker()
    (stage / "hang-sweep-0").touch()
    with monkeypatch.context() as patch:
        patch.setattr(
            "checkers.runs.planning.schedule.monotonic", lambda: 1e12 * (stage / "hanging").exists()
        )
        assert verify(["true"], scheduler=dask.address, timeout=5).verdict == "inconclusive"
    until(lambda: not living(hanging(stage)))
    (stage / "hanging").unlink()

    client = spawn(toys.__file__, "verify", "true", "--scheduler", dask.address, "--json")
    pids = hanging(stage)
    dask.scheduler.kill()
    output, errors = client.communicate()
    sweep = json.loads(output)["claims"][0]["checks"][0]
    assert (client.returncode, errors, sweep["verdict"]) == (3, "", "inconclusive")
    assert "lost" in sweep["reason"]
    until(lambda: not living(pids))


def test_a_scheduler_may_die_while_a_task_is_submitted(dask, monkeypatch):
    """The client cancels its futures in a thread of its own, and meanwhile none may be added."""
    submit, cancel, futures = Client.submit, FutureState.cancel, []
    cancelling, submitted = Event(), Event()

    def submit_late(*arguments, **options):
        if futures:
            dask.scheduler.kill()
            cancelling.wait(1)  # in vain, if the two exclude each other
        futures.append(submit(*arguments, **options))
        if len(futures) > 1:
            submitted.set()
        return futures[-1]

    def cancel_late(*arguments, **options):
        cancelling.set()
        submitted.wait(PATIENCE)
        cancel(*arguments, **options)

    monkeypatch.setattr(Client, "submit", submit_late)
    monkeypatch.setattr(FutureState, "cancel", cancel_late)
    results = verify(["true"], scheduler=dask.address)
    assert results.verdict == "inconclusive" and "lost" in results.claims[0].checks[0].reason
    assert [future.status for future in futures] == ["cancelled"] * 2


def test_results_outlive_a_client_that_cannot_close(dask, monkeypatch):
    close = Client.close

    def close_badly(client):
        close(client)
        raise TimeoutError

    with monkeypatch.context() as patch:
        patch.setattr(Client, "close", close_badly)
        patch.setattr(Client, "__del__", close)
        assert verify(["true"], scheduler=dask.address, timeout=0.1).verdict == "inconclusive"


def test_a_worker_with_other_code_is_refused(dask, tmp_path, monkeypatch):
    for package in "checkers", "verified_hall":
        shutil.copytree(ROOT / package, tmp_path / "other" / package)
    with (tmp_path / "other" / "verified_hall" / "hypergraph.py").open("a") as source:
        source.write("# edited\n")
    dask.worker(env=os.environ | {"PYTHONPATH": str(tmp_path / "other")})
    dask.await_workers(1)
    with pytest.raises(RunError, match=r"refusing tcp://127\.0\.0\.1"):
        verify(["true"], scheduler=dask.address)
    assert not toys.ran()

    # As if it had joined after the start.
    monkeypatch.setattr(cluster.Cluster, "_vet_workers", lambda _: 1)
    with pytest.raises(RunError, match=r"refusing tcp://127\.0\.0\.1"):
        verify(["true"], scheduler=dask.address, out=tmp_path / "run")
    assert (tmp_path / "run" / "ledger.jsonl").read_text() == ""


def test_a_cluster_runs_a_users_claims_but_not_with_other_solvers(dask, tmp_path, monkeypatch):
    dask.worker()
    dask.await_workers(1)
    example = ROOT / "docs" / "examples" / "my_claims.py"
    assert verify(["at-most-one"], claims=example, scheduler=dask.address).verdict == "holds"
    ours = versions() | {"z3-solver": "0.1"}
    monkeypatch.setattr("checkers.engine.versions.versions", lambda: ours)
    with pytest.raises(RunError, match=r"refusing .* z3-solver [\d.]+, not 0\.1"):
        verify(["true"], scheduler=dask.address)
    monkeypatch.setattr(cluster.Cluster, "_vet_workers", lambda _: 1)
    with pytest.raises(RunError, match=r"refusing .* z3-solver [\d.]+, not 0\.1"):
        verify(["true"], scheduler=dask.address)


def test_an_absent_scheduler_or_extra_is_bad_input(invoke, stage, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        arguments = "verify", "true", "--scheduler", f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        result = invoke(*arguments)
        assert result.exit_code == 2 and "cannot reach a scheduler" in result.stderr
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert "install the extra" in invoke(*arguments).stderr


@pytest.mark.parametrize("address", ["nonsense://x", "127.0.0.1", "tcp://127.0.0.1:port"])
def test_a_malformed_address_is_refused_before_a_client_exists(invoke, stage, monkeypatch, address):
    monkeypatch.delattr("distributed.Client")
    result = invoke("verify", "true", "--scheduler", address)
    assert result.exit_code == 2 and "cannot reach a scheduler" in result.stderr
