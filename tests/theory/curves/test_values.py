"""Values of curves, against linear algebra and against each other's forms."""

from itertools import product
from math import gcd, prod
from random import Random

import flint
import pytest
import sympy
from sympy.abc import t, x, y

import numsg
from numsg import NumericalSemigroup
from tests.theory import gap_sets


def in_flint(f):
    return flint.fmpq_poly([flint.fmpq(c.p, c.q) for c in sympy.Poly(f, t).all_coeffs()[::-1]])


def echelon(curve, module, at_infinity, stop):
    """Row-reduce all products up to a value. Return the monic reduced polynomial of each value."""
    polynomials = [in_flint(f) for f in curve]
    weight = sympy.degree if at_infinity else lambda f, t: min(sympy.Poly(f, t).monoms())[0]
    weights = [weight(f, t) for f in curve]
    rows = []
    for start in module:
        room = stop - weight(start, t)
        for powers in product(*(range(room // w + 1) for w in weights)):
            if sum(k * w for k, w in zip(powers, weights, strict=True)) < room:
                f = prod(map(pow, polynomials, powers), start=in_flint(start))
                rows.append([f[e] for e in range(stop)][:: -1 if at_infinity else 1])
    matrix, rank = flint.fmpq_mat(rows).rref()
    found = {}
    for row in matrix.tolist()[:rank]:
        place = next(k for k, c in enumerate(row) if c)
        value = stop - 1 - place if at_infinity else place
        found[value] = flint.fmpq_poly(row[:: -1 if at_infinity else 1])
    return found


def random_curve(rng, at_infinity):
    values = rng.choice([(2, 4), (3, 6), (4, 6), (4, 6, 8), (4, 6, 9), (3, 4, 5), (1, 2), (4, 4)])
    tails = [range(1, n) if at_infinity else range(n + 1, n + 4) for n in values]
    curve = [
        rng.choice([1, -2]) * t**n + sum(rng.choice([0, 1, -3]) * t**e for e in tail)
        for n, tail in zip(values, tails, strict=True)
    ]
    exponents = [e for f in curve for (e,) in sympy.Poly(f, t).monoms()]
    return curve if gcd(*exponents) == 1 else random_curve(rng, at_infinity)


def equation(first, second):
    ring = flint.fmpq_mpoly_ctx.get(("t", "x", "y"), "lex")
    T, X, Y = ring.gens()
    f, g = (sum(c * T**e for e, c in enumerate(in_flint(h).coeffs())) for h in (first, second))
    terms = (f - X).resultant(g - Y, "t").terms()
    return sum(sympy.Rational(int(c.p), int(c.q)) * x**i * y**j for (_, i, j), c in terms)


@pytest.mark.parametrize("at_infinity", [False, True])
def test_parametrized_curves_and_modules(at_infinity):
    rng, answered = Random(at_infinity), 0
    for _ in range(25):
        curve = random_curve(rng, at_infinity)
        for module in (None, [t**2 + 2 * t**3, t**5 - t**7]):
            expected = echelon(curve, module or [1], at_infinity, 45)
            try:
                found = numsg.value_basis(curve, module, at_infinity=at_infinity, values=range(15))
            except ValueError:
                assert module or gcd(*expected) > 1
                continue
            assert {n: in_flint(f) for n, f in found.items()} == {
                n: f for n, f in expected.items() if n < 15
            }
            S = numsg.value_semigroup(curve, at_infinity=at_infinity)
            minimal = [n for n in expected if all(n - a not in expected for a in S.generators)]
            basis = numsg.value_basis(curve, module, at_infinity=at_infinity)
            assert module or NumericalSemigroup(set(expected) - {0}) == S
            assert list(basis) == (sorted(minimal) if module else list(S.generators))
            answered += 1
    assert answered > 30


def test_equations_of_branches():
    rng = Random(1)
    for _ in range(25):
        n = rng.choice([1, 2, 4, 6, 8, 9])
        exponents = rng.sample(range(2, 3 * n + 3), 3)
        exponents += [max(exponents) + 1] * (gcd(n, *exponents) > 1)
        curve = [rng.choice([1, -2]) * t**n, sum(rng.choice([1, -1, 3]) * t**e for e in exponents)]
        f = equation(*curve) * rng.choice([1, 1 + x - y, (1 + y) ** 2])
        assert numsg.value_semigroup(f) == numsg.value_semigroup(curve), curve
    # Zariski's formula for the characteristic exponents 12, 18, 21, 22
    f = equation(t**12, t**18 + t**21 + t**22)
    assert numsg.value_semigroup(f).generators == (12, 18, 39, 79)
    assert numsg.value_semigroup(y**10**20 - x**3) == NumericalSemigroup(3, 10**20)


def test_equations_at_infinity():
    rng = Random(2)
    for _ in range(25):
        degrees = rng.choice([(4, 6), (6, 4), (6, 9), (8, 4), (4, 4), (3, 5), (12, 8), (1, 3)])
        first, second = (t**n + rng.choice([0, 2]) * t ** rng.randrange(1, n + 1) for n in degrees)
        curve = [first, second + t]
        try:
            expected = numsg.value_semigroup(curve, at_infinity=True)
        except ValueError:
            continue
        f = equation(*curve)
        assert numsg.value_semigroup(f, at_infinity=True) == expected
        sequence, roots = numsg.approximate_roots(f)
        on_curve = [g.subs({x: curve[0], y: curve[1]}) for g in (x, *roots)]
        assert sequence == tuple(sympy.degree(g, t) for g in on_curve)


def test_delta_sequences():
    found = {}
    for length, stop in ((2, 24), (3, 20), (4, 13)):
        for r in product(range(1, stop), repeat=length):
            d = [gcd(*r[: k + 1]) for k in range(length)]
            expected = (
                d[-1] == 1
                and r[0] > r[1] > d[1]
                and all(d[k] < d[k - 1] for k in range(1, length))
                and all(r[k] * d[k - 1] > r[k + 1] * d[k] for k in range(1, length - 1))
                and all(
                    numsg.count_solutions(r[k] * d[k - 1] // d[k], r[:k]) for k in range(1, length)
                )
            )
            assert numsg.is_delta_sequence(r) == expected
            if expected:
                found.setdefault(
                    gap_sets.frobenius(gap_sets.gaps_of(NumericalSemigroup(r))), []
                ).append(r)
    for F in range(16):
        assert list(numsg.delta_sequences(F)) == sorted(found.get(F, []))
    for r in [(1,), *numsg.delta_sequences(45), *numsg.delta_sequences(59)]:
        assert numsg.approximate_roots(numsg.curve_from_delta_sequence(r))[0] == r


def test_monomial_semigroups():
    """The criterion of Pfister and Steenbrink: S ∩ (g + S) lies where S ∪ (g + S) has no gaps."""
    for S in gap_sets.samples(8, 0):
        gaps = gap_sets.gaps_of(S)

        def holds(g, gaps=gaps):
            last = max(n for n in {-1, *gaps} if n < g or n - g in gaps)
            return not any(n not in gaps and n - g not in gaps for n in range(g, last))

        assert numsg.is_monomial(S) == all(map(holds, gaps)), S


def test_legendrian_semigroups_are_those_of_random_branches():
    rng = Random(3)
    for a, b in [(1, 3), (2, 7), (3, 7), (3, 11), (4, 9), (4, 15), (5, 11), (5, 13), (7, 15)]:
        series = t**b + sum(rng.randint(1, 999) * t**e for e in range(b + 1, 3 * b))
        curve = [t**a, series, series.diff(t) / t ** (a - 1)]
        expected = numsg.value_semigroup([sympy.expand(f) for f in curve])
        assert numsg.legendrian_semigroup(a, b) == expected


@pytest.mark.parametrize(
    ("curve", "at_infinity", "words"),
    [
        ([t**2, t**4], False, "multiples of 2"),
        ([t**2 + t**3, (t**2 + t**3) ** 2], False, "multiples of 2"),
        ([t**3 + t, (t**3 + t) ** 2], True, "multiples of 3"),
        ([1], False, "not constant"),
        ([], True, "not constant"),
        ([t, x], False, "one variable"),
        (x * y * t, False, "2 variables"),
        (3, False, "constant"),
        (y**2 - x**3 + 1, False, "origin"),
        (x * y, False, "several"),
        (y**2 + x**2, False, "several"),
        (y**2 - 2 * x**4, False, "several"),
        ((y**2 - x**3) * (y**2 - x**3 - x**4), False, "several"),
        ((y**2 - x**3) * (y - x), False, "several"),
        ((y - x - x * y) ** 2, False, "repeated"),
        (x * y - 1, True, "several"),
        (y**2 - x**2 + 1, True, "several"),
        (y**2 - 1, True, "several"),
        ((y**2 - x**3) ** 2, True, "repeated"),
        ((y**2 - x**3) ** 2 - 1, True, "several"),
        ((y**2 - x**3) ** 2 - x**2, True, "several"),
        (y**3 + x**2 * y - x, True, "several"),
    ],
)
def test_curves_without_a_numerical_semigroup(curve, at_infinity, words):
    with pytest.raises(ValueError, match=words):
        numsg.value_semigroup(curve, at_infinity=at_infinity)


def test_a_parametrization_may_cover_its_curve_twice_away_from_the_branch():
    h = t + t**2
    assert numsg.value_semigroup([h**4, h**6 + h**7]) == NumericalSemigroup(4, 6, 13)
