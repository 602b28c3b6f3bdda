from random import Random

import pytest
import sympy
from sympy.abc import z

from numsg import NumericalSemigroup, TooLargeError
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
