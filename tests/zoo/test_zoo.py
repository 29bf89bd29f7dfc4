"""Textbook algorithms hold under the default settings, and students' mistakes are refuted."""

import networkx as nx
import pytest

from checkers import check_algorithm, check_solution
from tests.zoo import correct, wrong

# To keep the test short, the correct algorithms get smaller bounds, here by their usual one.
SMALLER = {6: {"max_vertices": 4}, 8: {"max_vertices": 6}, 4: {"max_vertices": 3, "max_edges": 5}}
# Its ids must agree in 64 bits along a path that is longer than the algorithm has steps.
ONLY_ON_LONG_PATHS = wrong.cole_vishkin_on_machine_words


def each(zoo):
    cases = [pytest.param(*entry, id=entry[0].__name__) for entry in zoo]
    return pytest.mark.parametrize(("algorithm", "problem", "bounds"), cases)


@each(correct.ZOO)
def test_a_correct_algorithm_holds(algorithm, problem, bounds):
    result = check_algorithm(algorithm, problem, **bounds | SMALLER[bounds["max_vertices"]])
    assert result and "a sample of" in result.scope, str(result)


@pytest.mark.fault
@each(wrong.ZOO)
def test_a_wrong_algorithm_is_refuted_and_fails_again(algorithm, problem, bounds):
    if algorithm is ONLY_ON_LONG_PATHS:
        bounds = {"instances": [nx.path_graph(n) for n in range(10, 40, 5)], "colors": 3}
    result = check_algorithm(algorithm, problem, **bounds)
    assert result.verdict == "refuted"
    varied = {"ids": result.ids, "seed": result.seed}
    arguments = {name: value for name, value in varied.items() if value is not None}
    if "raised RuntimeError" in result.reason:
        with pytest.raises(RuntimeError):
            algorithm(result.counterexample, **arguments)
    else:
        run = algorithm(result.counterexample, **arguments)
        again = check_solution(problem, result.counterexample, run, colors=bounds.get("colors"))
        assert result.reason in again.violations
