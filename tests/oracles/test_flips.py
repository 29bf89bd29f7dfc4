from itertools import combinations, product

import pytest

from checkers.oracles.all_flips import failing_flips
from checkers.oracles.classes import outside_class
from checkers.oracles.cnf import GOAL
from checkers.oracles.sat import incremental


@pytest.mark.parametrize("k", [1, 2])
def test_the_formula_starts_from_exactly_the_halves_of_the_lemma(k):
    """Those are two halves of degree at most k + 1 that together lie in C_2k."""
    f = failing_flips(3, k)
    solver = incremental(f, without=[GOAL])
    bundles = list(product((0, 1), combinations(range(3), 2)))
    answers = set()
    for sizes in product(range(k + 2), repeat=len(bundles)):
        halves, assumptions = ([], []), []
        for (half, e), size in zip(bundles, sizes, strict=True):
            halves[half].extend([e] * size)
            for j in range(k + 1):
                x = f.var("edge", half, *e, j)
                assumptions.append(x if j < size else -x)
        degrees = [sum(v in e for e in half) for half in halves for v in range(3)]
        legal = max(degrees) <= k + 1 and not any(outside_class(halves[0] + halves[1], 2 * k))
        assert solver.solve(assumptions) == legal, halves
        answers.add(legal)
    assert answers == {True, False}
