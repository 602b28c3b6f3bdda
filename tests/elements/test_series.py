from random import Random

import pytest
import sympy
from sympy.abc import z

from numsg import NumericalSemigroup, TooLargeError
from numsg.elements import series as generating_functions
from tests import naive


def agrees(expression, coefficients):
    """Tell whether a rational function's series starts with `coefficients`."""
    above, below = (sympy.Poly(part, z) for part in sympy.fraction(expression))
    error = below * sympy.Poly(coefficients[::-1], z) - above
    return not any(error.all_coeffs()[::-1][: len(coefficients)])


def test_series_against_direct_counts():
    rng = Random(1)
    randoms = [naive.random_generators(rng, k, 3, 16) for k in [2, 3, 3, 3, 4, 6] * 6]
    for generators in [(1,), (1, 5, 5), (4, 6, 9), (6, 10, 15), *randoms]:
        semigroup = NumericalSemigroup(generators)
        counts = naive.denumerants(generators, 300)
        assert agrees(semigroup.generating_function(z), counts)
        assert agrees(semigroup.hilbert_series(z), [min(count, 1) for count in counts])
        assert not agrees(semigroup.hilbert_series(z), [1] * 300 + [0])


def test_boxes_give_the_same_series(monkeypatch):
    monkeypatch.setattr(generating_functions, "BOXES_MULTIPLICITY", 0)
    rng = Random(2)
    for _ in range(4):
        generators = naive.random_generators(rng, 4, 80, 160)
        series = NumericalSemigroup(generators).hilbert_series(z)
        assert len(sympy.fraction(series)[1].args) == 4
        assert agrees(series, [min(count, 1) for count in naive.denumerants(generators, 2500)])


def test_four_huge_generators_give_a_short_series():
    generators = naive.random_generators(Random(3), 4, 10**30, 10**31)
    above, below = sympy.fraction(NumericalSemigroup(generators).hilbert_series(z))
    assert len(above.args) < 50 and below == sympy.Mul(*(1 - z**a for a in generators))


def test_huge_triple_ends_at_the_frobenius_number():
    generators = (7**60, 11**50, 13**45)
    semigroup = NumericalSemigroup(generators)
    above, _ = sympy.fraction(semigroup.hilbert_series(z))
    degree = max(power.exp for power in above.atoms(sympy.Pow))
    assert degree == semigroup.frobenius_number() + sum(generators)


def test_numbers_for_z():
    assert NumericalSemigroup(2, 3).hilbert_series(sympy.S.Half) == sympy.Rational(3, 2)
    assert NumericalSemigroup(2, 3).generating_function(0) == 1
    with pytest.raises(ValueError, match="root of unity"):
        NumericalSemigroup(2, 3).generating_function(-1)
    with pytest.raises(TypeError, match="z must be a symbol"):
        NumericalSemigroup(2, 3).generating_function("z")
    for value in (2, z / 2):
        with pytest.raises(TooLargeError, match="give a symbol"):
            NumericalSemigroup(2, 10**40 + 1).generating_function(value)
