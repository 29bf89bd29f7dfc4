"""The numbers in the notes that no check of a claim computes."""

from fractions import Fraction
from math import comb

import pytest

from checkers.oracles.odds import RATE


def exp_below(x):
    """Return a fraction that is at most e^x."""
    return (1 + Fraction(x) / 4096) ** 4096


def test_two_tails_of_bad_1_stay_below_the_stated_bound():
    assert exp_below((RATE - Fraction(1, 32)) * 42) >= 2


@pytest.mark.parametrize("degree", [160, 161, 167, 400])
def test_the_variant_has_few_vertices_in_bad_1(degree):
    ways = sum(comb(degree, k) for k in range(degree + 1) if 8 * k > 7 * degree)
    assert Fraction(ways, 2**degree) <= exp_below(Fraction(-degree, 4))


@pytest.mark.parametrize(("sigma", "factor", "divisor"), [(80, 1, 40), (132, 4, 10)])
def test_the_variant_has_few_culprits(sigma, factor, divisor):
    """4e·D⁴·exp(-σ/2) is at most 1 and falls from this σ on, if D ≤ factor·σ·2^(σ/divisor)."""
    e_above, ln_2_above = Fraction("2.72"), Fraction("0.7")
    rate = Fraction(1, 2) - 4 * ln_2_above / divisor
    assert 4 * e_above * (factor * sigma) ** 4 <= exp_below(rate * sigma)
    assert rate * sigma >= 4


def test_a_reduced_rank_leaves_the_variant_a_ratio_of_132():
    assert 2**132 <= 100**20
