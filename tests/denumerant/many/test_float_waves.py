from math import factorial, gcd, pi
from random import Random

import gmpy2
import mpmath
import numpy as np
import pytest

from numsg import count_solutions
from numsg.denumerant.costs import Inconclusive, only_integer_near
from numsg.denumerant.many import float_waves
from numsg.denumerant.many.float_waves import FloatWaves, roots, sines
from numsg.denumerant.many.waves import Waves
from numsg.denumerant.request import PLAIN
from tests import naive

HARD = {
    "close": [20011 + i for i in (0, 1, 3, 7, 12, 20, 30, 44)],
    "consecutive": list(range(1000, 1016)),
    "near multiples": [3001, 6003, 9001, 12007, 15004, 18013],
    "small among large": [1, 2, 3, 5, 7, 11, 13, 30011, 41411],
    "ones": [1] * 30 + [1009, 2003],
    "shared factors": [2 * 3 * 1009, 3 * 5 * 1013, 5 * 7 * 1009, 4 * 1013, 8 * 7 * 101, 9973],
    "repeats and multiples": [1009, 1009, 2018, 3027, 1010, 1011, 1011, 5003],
}


def assert_encloses(coefficients, ns, expected):
    """Return the bound, which has to hold whether or not it is small."""
    enclosures = FloatWaves(coefficients).enclose(ns, PLAIN)
    for (value, bound), count in zip(enclosures, expected, strict=True):
        assert abs(value - count) <= bound, coefficients
    return bound


def test_the_constants_of_the_sine():
    terms = [(pi / 2) ** (2 * i + 1) / factorial(2 * i + 1) for i in range(12)]
    assert np.allclose(np.abs(sines._TAYLOR[::-1]), terms[:11], rtol=1e-14, atol=0)
    assert sum((5 * i + 4) * term for i, term in enumerate(terms)) < 13.31 and terms[11] < 2**-59


@pytest.mark.parametrize("a", [3, 1009, 2**31 - 1, 2**36])
def test_sines_are_within_their_bounds(a):
    rng = Random(a)
    angles = [turn * a + step for turn in range(-4, 9) for step in (-1, 0, 1)]
    angles += [rng.randrange(2**60) for _ in range(100)]
    with gmpy2.context(precision=70):
        precise = sines.precise_sines(np.array(angles), a)
    with mpmath.workprec(300):
        for angle, double, wide in zip(
            angles, sines.sines(np.array(angles), a), precise, strict=True
        ):
            exact = mpmath.sinpi(mpmath.mpf(angle) / (2 * a))
            top, bottom = map(int, wide.as_integer_ratio())
            assert abs(float(double) - exact) <= 14 * 2.0**-53 * abs(exact)
            assert abs(mpmath.mpf(top) / bottom - exact) <= 4 * 2.0**-70 * abs(exact)


@pytest.mark.parametrize("a", [10**9 + 7, 2**36 - 1, 2**36])
def test_the_last_roots_of_a_huge_generator_against_their_definition(a):
    others, n, stop = (a - 3, 3 * 5 * 17 * 2**27 + 15, 2**35 + 2**34), 10**30 + 1, (a + 1) // 2
    sums = roots.add_up(roots.Piece(a, others, stop - 200, stop, [n]))
    total = slack = 0
    with mpmath.workprec(400):
        for r in range(stop - 200, stop):
            if all(r * b % a for b in others):
                poles = [1 - mpmath.expjpi(mpmath.mpf(2 * r * b % (2 * a)) / a) for b in others]
                term = mpmath.expjpi(mpmath.mpf(-2 * r * n % (2 * a)) / a) / mpmath.fprod(poles)
                total += 2 * term.real / a
                # Step 3 for one root, since step 4 is about a whole wave.
                slack += (
                    min(abs(term), 2 * sums.peak) * sum(66 / abs(p) + 99 for p in poles) * 2 / a
                )
        found = mpmath.mpf(int(sums.values[0].numerator)) / int(sums.values[0].denominator)
        assert total and abs(found - total) <= slack * 2.0**-53 + float(sums.heavy_error)


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"ALLOWANCE": 2.0**-200},
        {"WIDTH": 3, "HEIGHT": 5, "_CACHED_ROOTS": 4, "ALLOWANCE": 1e-11},
    ],
    ids=["as set", "all heavy", "tiny pieces"],
)
def test_small_input_is_enclosed(monkeypatch, settings):
    for name, value in settings.items():
        monkeypatch.setattr(roots, name, value)
    rng = Random(1)
    for _ in range(40):
        coefficients = [
            rng.choice((1, 1, 2, 3, 6)) * rng.randint(1, 30) for _ in range(rng.randint(2, 7))
        ]
        if gcd(*coefficients) == 1:
            ns, expected = [0, 1, *rng.sample(range(900), 3)], naive.denumerants(coefficients, 900)
            assert assert_encloses(coefficients, ns, [expected[n] for n in ns]) < 0.26


@pytest.mark.parametrize("coefficients", HARD.values(), ids=HARD)
def test_where_the_bound_is_tightest(monkeypatch, coefficients):
    ns = [0, 1, 2, min(coefficients), sum(coefficients), 10**9 + 1, 7**80]
    expected = [count_solutions(n, coefficients, "halving") for n in ns[:-1]]
    expected += Waves(coefficients).count_all(ns[-1:])
    assert assert_encloses(coefficients, ns, expected) < 0.26
    monkeypatch.setattr(roots, "ALLOWANCE", 2**200)
    assert_encloses(coefficients, ns, expected)


def test_weights_beyond_the_range_of_doubles():
    coefficients = [1] * 150 + [1009]
    assert (2 * pi / 1009) ** 150 == 0
    assert FloatWaves(coefficients).count_all([0, 1, 2]) == [1, 150, 150 * 151 // 2]


def test_a_list_longer_than_a_batch(monkeypatch):
    monkeypatch.setattr(float_waves, "_BATCH", 7)
    coefficients = (101, 141, 173, 223, 264)
    expected = naive.denumerants(coefficients, 3000)
    assert FloatWaves(coefficients).count_all(range(0, 3001, 100)) == expected[::100]


def test_an_exact_method_takes_over_from_a_wide_bound(monkeypatch):
    monkeypatch.setattr(roots, "ALLOWANCE", 2**200)
    coefficients, n = HARD["close"], 10**12
    with pytest.raises(Inconclusive):
        FloatWaves(coefficients).count_all([n])
    expected = count_solutions(n, coefficients, "halving")
    assert count_solutions(n, coefficients, "float-waves") == expected
    assert count_solutions(n, coefficients) == expected


def test_arithmetic_that_breaks_the_assumptions_is_noticed(monkeypatch):
    monkeypatch.setattr(sines, "_TAYLOR", [float(np.float32(c)) for c in sines._TAYLOR])
    coefficients = (101, 141, 173, 223, 264)
    with pytest.raises(Inconclusive):
        FloatWaves(coefficients).count_all([20000])
    assert count_solutions(20000, coefficients, "float-waves") == 50263  # as many as GAP lists


@pytest.mark.parametrize("ones", [30, 60, 250])
def test_a_rounding_that_repeats_is_not_taken_for_faulty_arithmetic(ones):
    for last in (7, 10, 12):
        coefficients = [1] * ones + [last]
        assert FloatWaves(coefficients).count_all(range(25)) == naive.denumerants(coefficients, 24)


@pytest.mark.parametrize(
    ("distance", "bound"), [(0, 1 / 2), (1 / 64, 1 / 4), (-1 / 64, 1 / 4), (2**-39, 2**-40)]
)
def test_a_wide_bound_or_a_suspect_distance_settles_nothing(distance, bound):
    with pytest.raises(Inconclusive):
        only_integer_near(5 + gmpy2.mpq(distance), gmpy2.mpq(bound))


def test_input_outside_the_proof_goes_to_an_exact_method():
    for coefficients in ([1] * 501, [2, 3, 2**36 + 1]):
        with pytest.raises(Inconclusive):
            FloatWaves(coefficients).count_all([6])
        expected = naive.denumerants(coefficients, 6)[6]
        assert count_solutions(6, coefficients, "float-waves") == expected


def test_the_settings_of_the_caller_change_nothing():
    coefficients, n = HARD["close"], 10**12
    expected = count_solutions(n, coefficients, "halving")
    with (
        gmpy2.context(precision=5, round=gmpy2.RoundUp, trap_inexact=True),
        np.errstate(all="raise"),
    ):
        assert FloatWaves(coefficients).count_all([n]) == [expected]
