from fractions import Fraction
from random import Random

import pytest
import sympy
from sympy.abc import x, y

import numsg
from numsg import NumericalSemigroup, gap
from numsg.base.monomials import expanded
from tests.theory import gap_sets

SAMPLES = gap_sets.samples(6, 6)


def coefficients(S):
    gaps = gap_sets.gaps_of(S)
    stop = gap_sets.frobenius(gaps) + 2
    return [(n not in gaps) - (n > 0 and n - 1 not in gaps) for n in range(stop)]


def naive_exponents(series, count):
    """Divide by one factor 1 − xᵏ after another."""
    series, found = [*series, *[0] * count][: count + 1], []
    for k in range(1, count + 1):
        found.append(e := -series[k])
        factor = [sympy.binomial(-e, j) * (-1) ** j for j in range(count // k + 1)]
        series = [
            sum(int(factor[j]) * series[n - j * k] for j in range(n // k + 1))
            for n in range(count + 1)
        ]
    return tuple(found)


def has_cyclotomic_factors(f):
    content, factors = sympy.Poly(f, x).factor_list()
    return content == 1 and all(factor.is_cyclotomic for factor, _ in factors)


def test_semigroups():
    symmetric = [NumericalSemigroup(range(m, 2 * m - 1)) for m in range(5, 12)]
    for S in SAMPLES + symmetric:
        own = coefficients(S)
        f = sympy.Poly(own[::-1], x)
        assert numsg.semigroup_from_polynomial(own) == numsg.semigroup_from_polynomial(f) == S
        assert numsg.cyclotomic_exponents(S, 20) == naive_exponents(own, 20)
        if S.genus() < 15:
            assert numsg.is_cyclotomic(S) == numsg.is_cyclotomic(f) == has_cyclotomic_factors(f)


def test_the_exponents_of_a_complete_intersection_are_its_generators_and_relations():
    exponents = numsg.cyclotomic_exponents(NumericalSemigroup(35, 42, 30))
    assert {k: e for k, e in enumerate(exponents, 1) if e} == {1: 1, 30: -1, 35: -1, 42: -1, 210: 2}
    assert numsg.cyclotomic_exponents(NumericalSemigroup(1)) == ()
    assert numsg.cyclotomic_exponents(NumericalSemigroup(3, 10**50), 4) == (1, 0, -1, 0)
    assert numsg.cyclotomic_exponents([1, -2], 0) == ()


def test_products_of_cyclotomic_polynomials():
    rng = Random(1)
    for _ in range(40):
        orders = rng.choices([1, 2, 3, 4, 6, 8, 12, 15, 16, 30, 42], k=rng.randint(1, 4))
        f = sympy.prod(sympy.cyclotomic_poly(n, x, polys=True) for n in orders)
        assert numsg.is_cyclotomic(f) and gap.IsKroneckerPolynomial(x**2 * f.as_expr())
        assert gap.IsCyclotomicPolynomial(f) == (len(orders) == 1)
        assert gap.IsSelfReciprocalUnivariatePolynomial(f) == (orders.count(1) % 2 == 0)
        spoiled = f + rng.choice([-1, 1]) * x ** (f.degree() // 2)
        assert numsg.is_cyclotomic(spoiled) == has_cyclotomic_factors(spoiled)
    # Lehmer's polynomial has its roots very near the unit circle.
    assert not numsg.is_cyclotomic([1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1])
    assert numsg.is_cyclotomic(sympy.cyclotomic_poly(2310, x)) and numsg.is_cyclotomic(
        (x + 1) ** 300
    )
    for f in (0, 2, x, 1 - x, 2 * x**2 + 2, x**2 + x / 2 + 1):
        assert not numsg.is_cyclotomic(f) and not gap.IsCyclotomicPolynomial(f)


def test_any_polynomial():
    rng = Random(2)
    for _ in range(15):
        own = [1, *rng.choices(range(-4, 5), k=rng.randint(0, 5)), rng.choice([-2, 1, 3])]
        f = sympy.Poly(own[::-1], x).as_expr()
        assert numsg.cyclotomic_exponents(f, 18) == naive_exponents(own, 18)
        squares = sympy.Poly(sympy.resultant(f.subs(x, y), x - y**2, y), x).monic()
        assert gap.GraeffePolynomial(f) == squares.as_expr()


def test_polynomials_are_built_as_sympy_builds_them():
    rng = Random(3)
    numbers = [0, 1, 1, -1, 2, -7, 10**30, Fraction(1, 2), Fraction(-5, 3)]
    for size in [*range(6), 20, 60] * 3:
        terms = {(rng.randint(0, 12), rng.randint(0, 2)): rng.choice(numbers) for _ in range(size)}
        expected = sympy.Add(*(c * y**i * x**j for (i, j), c in terms.items()))
        assert expanded(terms, [y, x]) == expected


@pytest.mark.parametrize(
    ("polynomial", "error", "words"),
    [
        (1 - x + x**2 - x**4 + x**5, ValueError, "not their sum 4"),
        (1 + x, ValueError, "1, -1, 1"),
        (x - x**2 + x**3, ValueError, "constant"),
        (0, ValueError, "1, -1, 1"),
        (x + y, ValueError, "one variable"),
        (1 / x, ValueError, "found 1/x"),
        (x + 0.5, ValueError, "rational"),
        (sympy.sqrt(2) * x, ValueError, "rational"),
        (sympy.Poly(x + 1, modulus=2), ValueError, "rational"),
        ([1, -1.0, 1], TypeError, "float"),
        ("1 - x", TypeError, "not str"),
        (1 - x + x**10**30, numsg.TooLargeError, "gaps"),
        ((1 + x) ** 10**9, numsg.TooLargeError, "expanding"),
    ],
)
def test_bad_polynomials(polynomial, error, words):
    with pytest.raises(error, match=words):
        numsg.semigroup_from_polynomial(polynomial)


def test_exponents_that_cannot_be_given():
    with pytest.raises(ValueError, match="how many"):
        numsg.cyclotomic_exponents(NumericalSemigroup(3, 4, 5))
    with pytest.raises(ValueError, match="constant 1"):
        numsg.cyclotomic_exponents(x + 2, 3)
    with pytest.raises(numsg.TooLargeError):
        numsg.cyclotomic_exponents(1 - 1000 * x, 10**6)
