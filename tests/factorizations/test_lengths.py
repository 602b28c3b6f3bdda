from collections import Counter
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError
from numsg.factorizations import distribution, extremes
from tests import naive
from tests.denumerant.conditions.naive_conditions import solutions


def cases(seed, number):
    rng = Random(seed)
    yield from [((1,), 5), ((1, 1), 3), ((2, 3), 0), ((2, 3), 1), ((2, 3), -4), ((4, 3, 3, 1), 6)]
    for _ in range(number):
        low = rng.choice([1, 4, 15, 40])
        generators = naive.random_generators(rng, rng.randint(2, 6), low, low + rng.choice([6, 40]))
        yield generators, rng.randrange(min(generators) * (6 + 40 // len(generators)))


@pytest.mark.parametrize("route", ["ladder", "slabs", "slabs cut often", "wheels"])
def test_extreme_factorizations_against_brute_force(monkeypatch, route):
    monkeypatch.setattr(extremes, "_USUAL_SLABS", 10**3 if route == "ladder" else 0)
    monkeypatch.setattr(extremes, "RUNS_SEEN", 40 if route == "slabs" else 1)
    monkeypatch.setattr(extremes, "LATTICE_GENERATORS", 0 if route == "wheels" else 10)
    for generators, n in cases(route, 80):
        S, every = NumericalSemigroup(generators), solutions(n, generators)
        for find, extreme in ((S.shortest_factorization, min), (S.longest_factorization, max)):
            if every:
                assert (x := find(n)) in every and sum(x) == extreme(map(sum, every))
            else:
                with pytest.raises(ValueError, match="has no factorization"):
                    find(n)


@pytest.mark.parametrize(("count", "digits"), [(3, 100), (4, 5)])
def test_counts_confirm_the_extremes_of_large_generators(count, digits):
    generators = naive.random_generators(Random(digits), count, 10 ** (digits - 1), 10**digits)
    S, n = NumericalSemigroup(generators), 7 ** (3 * digits)
    short, long = S.shortest_factorization(n), S.longest_factorization(n)
    for x in (short, long):
        assert min(x) >= 0 and sum(a * t for a, t in zip(generators, x, strict=True)) == n
    assert S.denumerant(n, length=range(sum(short))) == 0
    assert S.denumerant(n, length=range(sum(long) + 1, n)) == 0


def test_extremes_of_a_long_arithmetic_progression():
    a, n = 10**20 + 39, 10**50 + 12345
    S = NumericalSemigroup(range(a, a + 5))
    # The sums of l of these generators are all the integers from l·a to l·(a + 4).
    assert sum(S.shortest_factorization(n)) == -(-n // (a + 4))
    assert sum(S.longest_factorization(n)) == n // a


@pytest.mark.parametrize("quick_time", [0, 10**12])
def test_length_distribution_against_brute_force(monkeypatch, quick_time):
    monkeypatch.setattr(distribution, "QUICK_TIME", quick_time)
    for generators, n in cases(quick_time, 80):
        expected = sorted(Counter(map(sum, solutions(n, generators))).items())
        assert list(NumericalSemigroup(generators).length_distribution(n).items()) == expected


def test_length_distribution_of_large_generators():
    generators = naive.random_generators(Random(1), 3, 10**29, 10**30)
    S, n = NumericalSemigroup(generators), 10**46
    assert sum(S.length_distribution(n).values()) == S.denumerant(n) > 1
    with pytest.raises(TooLargeError, match="length="):
        S.length_distribution(10**100)
    a = 10**30
    # With l parts, the offsets 0, 1 and 2 make e <= l in ⌊e/2⌋ + 1 ways.
    assert NumericalSemigroup(a, a + 1, a + 2).length_distribution(a * 10**20 + 10**19) == {
        10**20: 10**19 // 2 + 1
    }
