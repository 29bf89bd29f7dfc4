"""The judge of an algorithm on the gadget believes only outputs that follow from the views."""

import pytest

from checkers.oracles.sat import solve
from checkers.witnesses import algorithms


@pytest.mark.parametrize("problem", algorithms.PROBLEMS)
def test_an_algorithm_that_claims_a_round_too_few_is_no_counterexample(problem):
    excluded = algorithms.excluded_rounds(problem, blocks=1)
    f = algorithms.Asked({"problem": problem, "delta": 2, "blocks": 1, "rounds": excluded + 1})
    witness = algorithms.read(f, solve(f.clauses()).model)
    assert set(algorithms.violations(witness)) == {algorithms.FAST, algorithms.SOLVES}
    forged = witness | {"rounds": excluded}
    assert set(algorithms.violations(forged)) == {algorithms.LOCAL, algorithms.SOLVES}
    assert not algorithms.confirm(witness) and not algorithms.confirm(forged)
