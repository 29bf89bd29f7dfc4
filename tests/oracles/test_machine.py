"""Ctrl-C and a full temporary folder, inside the solver, are never a verdict."""

import resource
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest
from pysat.examples.genhard import PHP

from checkers import find_hypergraph
from checkers.framework import refutation
from checkers.oracles import drat, sat
from checkers.runs import recheck, verify

# python-sat keeps Python's lock while it solves, so the signal comes from another process.
INTERRUPTED = """
import os, signal, subprocess, time
from pysat.examples.genhard import PHP
from pysat import solvers
import checkers, networkx
from checkers.oracles import sat
from checkers.oracles.cnf import Formula

signal.signal(signal.SIGINT, signal.default_int_handler)
user = os.getpid()  # Ctrl-C reaches this process, and also the solver's if that is another
hard, formula = PHP(14).clauses, Formula()
formula.constraints["pigeons"] = hard

def by_a_user():
    try:
        solvers.Glucose4(bootstrap_with=hard).solve()
    except Exception as error:
        sat.raise_if_interrupt(error)

def by_a_users_solver(node, out):
    return solvers.Glucose4(bootstrap_with=hard).solve()

clique, colors = networkx.complete_graph(15), checkers.local_problem("vertex-coloring", 14)

def announcing(solve):
    def announced(*arguments):
        both = " ".join(map(str, dict.fromkeys([user, os.getpid()])))
        subprocess.Popen(["sh", "-c", f"sleep 0.3; kill -s INT {both} 2>/dev/null"])
        return solve(*arguments)
    return announced

for solver in solvers.Glucose4, solvers.Minisat22, solvers.Cadical195:
    solver.solve = announcing(solver.solve)
for call in [
    lambda: checkers.find_hypergraph(40, 40, min_degree=5, max_rank=5, violator=True),
    lambda: checkers.find_algorithm([clique], 0, outputs=colors.outputs, happy=colors.happy),
    lambda: checkers.find_algorithm([clique], 0, outputs=colors.outputs, happy=by_a_users_solver),
    lambda: sat.incremental(formula).solve(),
    by_a_user,
    lambda: (os.kill(os.getpid(), signal.SIGINT), time.sleep(20)),
]:
    try:
        call()
    except KeyboardInterrupt:
        print(signal.SIGINT in signal.pthread_sigmask(signal.SIG_BLOCK, []))
"""


def test_ctrl_c_in_a_solver_is_a_keyboard_interrupt_every_time():
    command = [sys.executable, "-c", INTERRUPTED]
    done = subprocess.run(command, capture_output=True, text=True, timeout=200)
    assert (done.stdout.split(), done.stderr) == (["False"] * 6, "")


def test_other_errors_are_no_interrupts():
    assert sat.raise_if_interrupt(ValueError("Caught keyboard interrupt")) is None
    assert sat.raise_if_interrupt(sat.pysolvers.error("something else")) is None


@contextmanager
def files_of_at_most(size):
    """Writes beyond the size fail, as they do on a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("ask_the_c_library", [True, False])
def test_a_proof_is_whole_or_refused_wherever_it_is_cut(monkeypatch, ask_the_c_library):
    if not ask_the_c_library:
        monkeypatch.setattr(sat, "_a_write_failed", lambda solver: False)
    clauses = PHP(3).clauses
    whole, proofs = sat.solve(clauses, prove=True).proof, []
    for size in range(400):
        try:
            with files_of_at_most(size):
                proofs.append(sat.solve(clauses, prove=True).proof)
        except sat.CutProof:
            proofs.append(None)
    assert set(proofs) == {None, whole}


@pytest.mark.parametrize("block", [1, 50, drat.BLOCK])
def test_a_proof_reads_as_python_sat_reads_it(monkeypatch, block):
    monkeypatch.setattr(drat, "BLOCK", block)
    for shift in 0, 40, 20_000:  # the literals -48 and 50 are written as "a" and "d"
        clauses = [[x + shift if x > 0 else x - shift for x in c] for c in PHP(4).clauses]
        with sat.Cadical195(bootstrap_with=clauses, with_proof=True) as solver:
            solver.solve()
            assert sat._whole_proof(solver).splitlines() == [*solver.get_proof(), "0"]


def test_a_proof_with_a_hole_is_refused():
    with sat.Cadical195(bootstrap_with=PHP(7).clauses, with_proof=True) as solver:
        solver.conf_budget(1000)
        with files_of_at_most(0):
            assert solver.solve_limited() is None
        assert solver.solve() is False
        with pytest.raises(sat.CutProof):
            sat._whole_proof(solver)


def test_a_cut_proof_leaves_existence_open():
    find_hypergraph(1, 1)  # so that the temporary folder is chosen
    with files_of_at_most(100):
        answer = find_hypergraph(4, 4, no_hall_subgraph=True)
    assert answer.verdict == "inconclusive" and "whole proof" in answer.reason


def test_a_shard_with_a_cut_proof_is_run_again_on_resuming(tmp_path, monkeypatch):
    def solve_in_a_full_folder(*arguments, **options):
        with files_of_at_most(20):
            return sat.solve(*arguments, **options)

    options = {"only": ["neighborhood"], "out": tmp_path / "run", "jobs": 0}
    with monkeypatch.context() as patch:
        patch.setattr(refutation, "solve", solve_in_a_full_folder)
        (check,) = verify(["intercluster-paths"], **options).claims[0].checks
    assert check.verdict == "inconclusive" and "whole proof" in check.reason
    assert recheck(tmp_path / "run", jobs=0).status == "unfinished"
    (check,) = verify(["intercluster-paths"], **options).claims[0].checks
    assert check.verdict == "holds"
    assert recheck(tmp_path / "run", jobs=0).status == "intact"
