import pickle
from fractions import Fraction
from math import factorial, lcm, prod
from random import Random

import pytest
import sympy
from sympy.abc import x

from numsg import NumericalSemigroup
from tests import naive

SMALL = [(1,), (1, 1), (2, 3), (6, 10, 15), (3, 5, 7), (2, 2, 3, 4), (1, 2, 4, 6, 6, 12), (4, 6, 9)]


@pytest.mark.parametrize("generators", SMALL)
def test_against_interpolation_of_direct_counts(generators):
    q = NumericalSemigroup(generators).denumerant_quasipolynomial()
    period, k = lcm(*generators), len(generators)
    counts = naive.denumerants(generators, (k + 1) * period)
    assert q.period == period
    constituents = []
    for residue in range(period):
        points = [(n, counts[n]) for n in range(residue, k * period, period)]
        expected = sympy.Poly(sympy.interpolate(points, x), x)
        assert sympy.Poly(q.constituent(residue - period, x), x) == expected
        for n in range(residue - 2 * period, 2 * period, period):
            assert q(n) == expected(n)
        constituents.append(expected)
    assert sympy.expand(q.polynomial_part(x) - sum(constituents).as_expr() / period) == 0


@pytest.mark.parametrize(("count", "digits"), [(3, 5000), (40, 90)])
def test_polynomial_part_of_huge_generators(count, digits):
    generators = naive.random_generators(Random(count), count, 10 ** (digits - 1), 10**digits)
    part = NumericalSemigroup(generators).denumerant_quasipolynomial().polynomial_part
    assert part(x).coeff(x, count - 1) == Fraction(1, factorial(count - 1) * prod(generators))
    assert part(-sum(generators) - 5) == (-1) ** (count - 1) * part(5)


def test_constituent_of_a_huge_triple():
    semigroup = NumericalSemigroup(2 * 7**50, 2 * 11**40, 13**40)
    q = semigroup.denumerant_quasipolynomial()
    n = 17**200
    assert q.constituent(n, x).subs(x, n) == q(n) == semigroup.denumerant(n)


def test_numbers_for_x_stay_exact():
    q = NumericalSemigroup(2, 3).denumerant_quasipolynomial()
    assert q.polynomial_part(Fraction(1, 2)) == Fraction(1, 2)
    for bad in (0.5, "x", sympy.Float(2) * x):
        with pytest.raises(TypeError, match="x must be a symbol"):
            q.constituent(0, bad)


def test_pickle_and_repr():
    q = NumericalSemigroup(2, 10**5000 + 1).denumerant_quasipolynomial()
    assert pickle.loads(pickle.dumps(q)).period == 2 * (10**5000 + 1)
    assert "5001 digits" in repr(q)
