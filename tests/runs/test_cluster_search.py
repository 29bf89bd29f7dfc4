"""`search` on a Dask cluster."""

import json
import os
import signal
import sys
from functools import partial
from threading import Lock

import networkx as nx
import psutil
import pytest

from checkers import SearchError, check_algorithm, search
from checkers.conjectures.sweep import dealing, running
from tests.runs.clusters import Dask
from tests.runs.processes import until

MINE = """
import os, pathlib, time
import networkx as nx
from beside import SIZE

def bipartite(graph):
    stage = pathlib.Path(os.environ["TOY_STAGE"])
    if len(graph) == SIZE and graph.size() == 15 and (stage / "hang").exists():
        (stage / "pid").write_text(str(os.getpid()))
        (stage / "pid").rename(stage / "hanging")
        time.sleep(600)
    return nx.is_bipartite(graph)
"""
CELL = """
class Weight:
    value = 3

def light(graph):
    return graph.graph["weight"].value < 3
"""


def test_searches_on_a_cluster_end_as_they_do_here(stage, spawn, tmp_path, monkeypatch):
    dask = Dask(spawn, tmp_path)
    (folder := tmp_path / "client").mkdir()
    monkeypatch.chdir(folder)
    monkeypatch.setattr(running, "CLUSTER_GRACE", 0)
    run = partial(search, nx.is_bipartite, "graphs", max_vertices=6, all=True)
    assert "time ran out" in run(scheduler=dask.address, timeout=0.1).reason  # no worker is there

    # The files are gone before the second worker joins, so their text must have traveled.
    (folder / "mine.py").write_text(MINE)
    (folder / "beside.py").write_text("SIZE = 6")
    (stage / "hang").touch()
    first = dask.worker()
    words = "search mine.py bipartite --family graphs --max-vertices 6 --all --json --resume kept"
    client = spawn("-B", "-m", "checkers", *words.split(), "--scheduler", dask.address)

    def hanging():
        until((stage / "hanging").exists)
        pid = int((stage / "hanging").read_text())
        (stage / "hanging").unlink()
        return pid

    os.kill(hanging(), signal.SIGKILL)  # the process below the worker; its task is tried again
    assert psutil.Process(hanging()).ppid() == first.pid
    for path in stage / "hang", folder / "mine.py", folder / "beside.py":
        path.unlink()
    first.kill()
    dask.worker()
    expected = run().to_json()
    assert json.loads(client.communicate()[0]) == expected | {"reason": "bipartite is false"}

    monkeypatch.setattr(dealing, "SHARDS_PER_SLOT", 0)  # the workers generate
    assert run(scheduler=dask.address).to_json() == expected

    exec(CELL, cells := {"__name__": "__main__"})
    given = [nx.Graph(weight=cells["Weight"]())]
    found = search(cells["light"], instances=given, scheduler=dask.address).counterexample
    assert found.graph["weight"] is given[0].graph["weight"]
    with pytest.raises(SearchError, match="light raised KeyError"):
        search(cells["light"], "graphs", max_vertices=2, scheduler=dask.address)

    (folder / "color.sh").write_text("while read e; do echo $e 1; done")
    program = partial(check_algorithm, "sh color.sh", "edge-coloring", max_vertices=3, labelings=2)
    assert program(scheduler=dask.address).to_json() == program().to_json()
    monkeypatch.setattr("checkers.conjectures.sweep.identity.file_hash", lambda _: "#other")
    with pytest.raises(SearchError, match=r"lacks color\.sh, or has another file"):
        program(scheduler=dask.address)


def holding(lock):
    def locked(graph):
        return lock.locked()

    return locked


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"predicate": lambda _: True}, "predicate is a lambda"),
        ({"where": lambda _: True}, "where is a lambda"),
        ({"predicate": holding(Lock())}, "cannot be sent to a cluster"),
        ({"scheduler": "nonsense://x"}, "cannot reach a scheduler"),
    ],
)
def test_what_cannot_travel_is_refused_before_a_client_exists(monkeypatch, arguments, message):
    monkeypatch.delattr("distributed.Client")
    request = {"predicate": nx.is_bipartite, "scheduler": "tcp://127.0.0.1:1"} | arguments
    with pytest.raises(SearchError, match=message):
        search(family="graphs", max_vertices=2, **request)


def test_a_scheduler_needs_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(SearchError, match="install the extra"):
        search(nx.is_bipartite, "graphs", max_vertices=2, scheduler="tcp://127.0.0.1:1")
