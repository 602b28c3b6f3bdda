from fractions import Fraction
from math import factorial
from random import Random

import numpy as np
import pytest
import sympy

from numsg import NumericalSemigroup, TooLargeError, count_solutions
from numsg.denumerant.many import cones, todd
from numsg.denumerant.many.cones import decomposition, leaves, tally
from numsg.denumerant.many.float_waves import sines
from tests import naive


@pytest.mark.parametrize(
    ("module", "name", "value"),
    [
        (decomposition, "SEARCHED_INDEX", 1),
        (tally, "BATCH_ENTRIES", 20),
        (decomposition, "_HALF_WORD", 0),
        (tally, "DIRECT_BITS", 0),
        (tally, "_BLOCK", 1),
        (leaves, "LARGEST_INDEX", 1),
        (leaves, "LARGEST_INDEX", 12),
        (leaves, "_BATCH_ROOTS", 1),
        (leaves, "_BATCH_SINES", 1),
        (cones, "_BATCH", 2),
        (cones, "_PIECE_TIME", 1),
        (cones, "DIRECTION_BITS", 1),
        (cones, "KEPT_BYTES", 0),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_other_side_of_each_cutoff(monkeypatch, module, name, value):
    monkeypatch.setattr(module, name, value)
    rng = Random(1)
    for _ in range(14):
        generators = [
            rng.choice((1, 2, 4, 6)) * rng.randint(1, 25) for _ in range(rng.randint(1, 4))
        ]
        generators += naive.random_generators(rng, 2, 2, 60)[: 6 - len(generators)]
        method, expected = cones.ByCones(generators), naive.denumerants(generators, 2000)
        for _ in range(2):
            ns = rng.sample(range(2000), 3)
            assert method.count_all(ns) == [expected[n] for n in ns], generators


@pytest.mark.parametrize("bits", [11, 30, 31, 32, 62, 63, 64, 65, 1200])
def test_generators_at_the_edges_of_words_and_floats(bits):
    rng = Random(bits)
    for _ in range(3 if bits < 100 else 1):
        generators = naive.random_generators(rng, 3, 2**bits * 7 // 8, 2**bits * 9 // 8)
        S, n = NumericalSemigroup(generators), rng.getrandbits(2 * bits + 5)
        assert S.denumerant(n, "cones") == S.denumerant(n, "lshape")


def test_generators_with_a_pattern_are_not_refused():
    # Here n fixes the number of terms, and their excess over a is a partition into parts <= 9.
    a, excess = 10**40, 10**15
    assert count_solutions(a * 10**20 + excess, range(a, a + 10)) == count_solutions(
        excess, range(1, 10), "halving"
    )


@pytest.mark.parametrize(
    "generators",
    [
        [20011 + i for i in (0, 1, 3, 7, 12, 20, 30, 44)],
        [1, 2, 3, 5, 7, 30011, 41411],
        [6 * 10007, 15 * 1013, 35 * 1009, 4 * 10007, 56 * 1013, 99991],
    ],
    ids=["close", "small among large", "shared factors"],
)
def test_leaves_of_heavy_weight_are_split_instead(generators):
    method, ns = cones.ByCones(generators), [0, 1, sum(generators), 10**9 + 1]
    assert method.count_all(ns) == [count_solutions(n, generators, "halving") for n in ns]
    assert method._uses_leaves and method._size.leaves


def test_exact_cones_take_over_from_arithmetic_that_breaks_the_assumptions(monkeypatch):
    monkeypatch.setattr(sines, "_TAYLOR", [float(np.float32(c)) for c in sines._TAYLOR])
    method = cones.ByCones((101, 141, 173, 223, 264))
    assert method.count_all([20000]) == [50263]  # as many as GAP lists
    assert not method._size.leaves


def test_generators_that_share_huge_factors():
    p, q, r = 10**12 + 39, 10**11 + 3, 10**10 + 19
    generators, n = (p * q, 2 * p * r, 4 * q * r, 3 * p + 2), 10**60 + 7
    S = NumericalSemigroup(generators)
    difference = S.denumerant(n, "cones") - S.denumerant(n - generators[0], "cones")
    assert difference == count_solutions(n, generators[1:], "lshape")


def test_a_decomposition_that_outgrows_the_limit_stops(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "1e-5")
    with pytest.raises(TooLargeError, match="more than"):
        cones.ByCones(naive.random_generators(Random(2), 5, 10**9, 10**10)).count_all([10**30])


@pytest.mark.parametrize("degree", range(1, 12))
def test_todd_moments_are_the_series_and_scale_to_integers(degree):
    t, values, scale = sympy.Symbol("t"), (1, -3, 4), todd.clearing_scale(degree)
    # The reciprocal of the series is the product of the sinh(b·t/2)/(b·t/2).
    product = sympy.Poly(1, t)
    for b in values:
        product *= sum((b * t / 2) ** p / factorial(p + 1) for p in range(0, degree + 1, 2))
    moments = todd.even_moments(values, degree, scale)
    assert all(type(moment) is int for moment in moments.values())
    product *= sum(Fraction(m, scale**p * factorial(p)) * t**p for p, m in moments.items())
    assert [product.nth(p) for p in range(degree + 1)] == [1] + [0] * degree
