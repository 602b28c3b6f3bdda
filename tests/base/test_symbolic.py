from fractions import Fraction
from random import Random

import pytest
import sympy
from sympy.abc import x, y
from sympy.core.cache import clear_cache
from sympy.ntheory import primetest

import numsg
from numsg import NumericalSemigroup, TooLargeError
from numsg.base import symbolic
from numsg.base.symbolic import as_variable, polynomial


@pytest.mark.parametrize("z", [x, -x, x * y, x + 1, sympy.Symbol("k", integer=True)], ids=str)
def test_no_huge_exponent_is_tested_for_primality(z, monkeypatch):
    """sympy would do so at random, about two times in five, and stall on 40,000 digits."""
    tested, isprime = [], primetest.isprime
    monkeypatch.setattr(primetest, "isprime", lambda n: tested.append(int(n)) or isprime(n))
    S = NumericalSemigroup(101**20, 103**20)
    for _ in range(10):
        clear_cache()
        S.generating_function(z), S.hilbert_series(z)
    assert not [n for n in tested if n > 10**20]


def test_powers_of_a_huge_number_are_refused():
    with pytest.raises(TooLargeError, match="give a symbol"):
        numsg.semigroup_polynomial(NumericalSemigroup(101, 103), 10**100000)


@pytest.mark.parametrize("value", [-1, 0, 1, 2, Fraction(-2, 7)])
def test_a_polynomial_at_a_number(value):
    terms = {0: 3, 9: Fraction(1, 2), 4: -1, 5: 0, 2: 7}
    expected = sum(c * Fraction(value) ** e for e, c in terms.items())
    assert polynomial(terms, as_variable(value, "x")) == expected


def test_a_long_polynomial_is_the_expression_that_sympy_builds():
    rng, x = Random(1), sympy.Symbol("x")
    for _ in range(20):
        values = [0, 1, 1, -1, -1, 7, Fraction(-2, 3)]
        terms = {e: rng.choice(values) for e in [0, 1, *rng.sample(range(2, 400), 90)]}
        built = symbolic.polynomial(terms, x)
        assert built == sympy.Add(*(sympy.Rational(c) * x**e for e, c in terms.items()))
        assert (built - built.expand(), built.subs(x, 1)) == (0, sum(terms.values()))
