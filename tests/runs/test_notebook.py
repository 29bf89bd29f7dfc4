"""Results, progress and interrupts in a real kernel."""

import re

import nbformat
import pytest
from nbclient import NotebookClient

from checkers.engine.versions import ROOT

SETUP = f"""
import sys; sys.path.insert(0, {str(ROOT)!r})
import os, signal, threading, time, networkx as nx, psutil
from checkers import search
from checkers.engine import progress
from checkers.runs import Settings, recheck, verify

def slow(graph):
    time.sleep(0.05)
    return True

def interrupt_when(condition):
    def wait():
        while not condition():
            time.sleep(0.05)
        os.killpg(0, signal.SIGINT)  # as the stop button does: the kernel leads its own group
    assert os.getpgid(0) == os.getpid()
    threading.Thread(target=wait).start()

def running():
    return [p for p in psutil.Process().children(True) if p.status() != psutil.STATUS_ZOMBIE]

progress.NOTEBOOK_DELAY = 10**6
"""
SMALL = "['hall-subgraph'], Settings(max_vertices=2, max_edges=2), only=['sweep'], jobs=0"
CELLS = {
    "setup": SETUP,
    "refuted": "found = search(nx.is_bipartite, 'graphs', max_vertices=4); print(found); found",
    "holds": "search(slow, 'graphs', max_vertices=1)",
    "verify": f"results = verify({SMALL}, out='run'); print(results); results",
    "recheck": "recheck('run', jobs=0)",
    "claim": "results.claims[0]",
    "delay": "progress.NOTEBOOK_DELAY = 0.5",
    "progress": "search(slow, 'graphs', min_vertices=5, max_vertices=5).verdict",
    "here": "seen = []; interrupt_when(lambda: seen)\n"
    "search(lambda graph: seen.append(1) or time.sleep(600), 'graphs', max_vertices=9)",
    "forked": "interrupt_when(lambda: os.path.exists('busy'))\n"
    "search(lambda graph: os.mkdir('busy') or time.sleep(600), 'graphs', max_vertices=9, jobs=2)",
    "workers": "then = time.time(); interrupt_when(lambda: running() and time.time() > then + 2)\n"
    "verify(['hall-subgraph'], Settings(max_vertices=7, max_edges=7), only=['sweep'], jobs=1)",
    "after": "running(), search(nx.is_forest, 'graphs', max_vertices=3, jobs=2).verdict",
}


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, CELLS.values())))
    resources = {"metadata": {"path": tmp_path_factory.mktemp("notebook")}}
    allowed = ["KeyboardInterrupt"]
    NotebookClient(notebook, timeout=300, allow_error_names=allowed, resources=resources).execute()
    return {name: cell.outputs for name, cell in zip(CELLS, notebook.cells, strict=True)}


def stream(cell, name):
    return "".join(output.text for output in cell if output.get("name") == name)


def shown(cell):
    return next(output.data for output in cell if output.output_type == "execute_result")


def test_a_result_shows_what_print_shows(outputs):
    for name in "refuted", "verify":
        assert shown(outputs[name])["text/plain"] + "\n" == stream(outputs[name], "stdout")
        assert "\x1b" not in stream(outputs[name], "stdout") and not stream(outputs[name], "stderr")
    assert re.search(r"^  sweep +holds", shown(outputs["verify"])["text/plain"], re.MULTILINE)
    assert shown(outputs["recheck"])["text/plain"].endswith("The directory is intact.")
    assert shown(outputs["claim"])["text/plain"].startswith("hall-subgraph: holds\n  sweep: holds")


def test_a_counterexample_comes_with_its_picture(outputs):
    html = shown(outputs["refuted"])["text/html"]
    assert "counterexample: nx.Graph(" in html and "<svg" in html
    assert list(shown(outputs["holds"])) == ["text/plain"]


def test_a_long_call_shows_progress(outputs):
    assert re.search(r"left, at n = 5: \d+ of 34", stream(outputs["progress"], "stderr"))
    assert re.search(r"search ended after [\d.]+ s *\n$", stream(outputs["progress"], "stderr"))
    assert "\rverify, " in stream(outputs["workers"], "stderr")


def test_an_interrupt_ends_the_call_and_leaves_the_kernel_usable(outputs):
    for name in "here", "forked", "workers":
        errors = [output.ename for output in outputs[name] if output.output_type == "error"]
        assert errors == ["KeyboardInterrupt"]
    assert shown(outputs["after"])["text/plain"] == "([], 'refuted')"
