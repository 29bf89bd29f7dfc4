"""No proof is ever accepted for a satisfiable formula, by either engine."""

import sys
from itertools import product
from random import Random

import dratify
import pytest

from checkers.oracles import sat
from checkers.runs import Settings, verify
from tests.runs.test_recheck import faults, forge

ENGINES = ["python"] + ["native"] * (sys.platform != "win32")
N = 6


@pytest.fixture(params=ENGINES)
def engine(request, monkeypatch):
    assert sat.proof_engine() == ENGINES[-1]
    monkeypatch.setattr(sat, "proof_engine", lambda: request.param)


def text(steps):
    return "".join(" ".join(map(str, [*step, 0])) + "\n" for step in steps)


def dimacs(clauses):
    return f"p cnf {N} {len(clauses)}\n{text(clauses)}"


def clause(random, size, top=N):
    return [random.choice((1, -1)) * x for x in random.sample(range(1, top + 1), size)]


def on_the_brink(random):
    """Return satisfiable clauses, by truth table, and one more that leaves them no model."""
    clauses = [[1]]
    models = [{1, *rest} for rest in product(*((x, -x) for x in range(2, N + 1)))]
    while True:
        new = clause(random, random.choice((2, 3, 3, 3)))
        if not (models := [model for model in models if not model.isdisjoint(new)]):
            return clauses, new
        clauses.append(new)


def mutated(random, steps, clauses):
    steps = list(steps)
    for _ in range(random.randrange(4)):
        at, fresh = random.randrange(len(steps) + 1), N + random.randrange(1, 3)
        define = [fresh, *clause(random, random.randrange(1, 3))]
        steps[at : at + random.randrange(2)] = random.choice(
            [
                [],
                [clause(random, random.randrange(3), N + 2)],
                [["d", *random.choice(clauses)]],
                [define, ["d", *define], [-fresh]],
                [random.choice(clauses) * 2],
            ]
        )
    return [*steps, []]


def attempts():
    random = Random(0)
    for _ in range(150):
        clauses, last = on_the_brink(random)
        proof = sat.solve([*clauses, last], prove=True).proof
        assert sat.proves_unsatisfiable(dimacs([*clauses, last]), proof)
        steps = [line.split()[:-1] for line in proof.splitlines()]
        for _ in range(20):
            yield dimacs(clauses), text(mutated(random, random.choice([steps, []]), clauses))


@pytest.mark.fault
def test_no_generated_or_mutated_proof_refutes_a_satisfiable_formula(engine):
    assert [pair for pair in attempts() if sat.proves_unsatisfiable(*pair)] == []


def test_the_attempts_include_the_forgery_that_fools_the_rat_rule():
    def fools(formula, proof):
        return dratify.check_proof(dratify.parse_dimacs(formula), proof, engine="python").ok

    if dratify.__version__ == "0.1.10":
        assert any(fools(*pair) for pair in attempts())
    assert any("\nd 7 -1 0\n-7 0" in proof for _, proof in attempts())


@pytest.mark.fault
def test_a_forged_proof_of_the_printed_cluster_lemma_is_rejected(engine, tmp_path, monkeypatch):
    def lie(clauses, prove=False):
        x = 1 + max(abs(literal) for c in clauses for literal in c)
        forged = sat.Answer(None, text([[x, -1], ["d", x, -1], [-x], []]))
        return forged if prove else sat.solve(clauses)

    monkeypatch.setattr("checkers.framework.refutation.solve", lie)
    published, out = Settings(as_published=True), tmp_path / "run"
    found = verify(["cluster-extension"], published, only=["hard-clusters"], jobs=0, out=out)
    assert found.verdict == "holds"
    forge(out)
    assert "does not prove" in faults(out)["cluster-extension/hard-clusters.degree-2.drat"]
