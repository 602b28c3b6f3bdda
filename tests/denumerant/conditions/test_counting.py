"""The public calls: published answers, large input, and bad arguments."""

from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, count
from math import comb, prod
from random import Random

import numpy as np
import pytest
from sympy.functions.combinatorial.numbers import nT, partition

from numsg import NumericalSemigroup, TooLargeError, count_solutions
from tests import naive


def test_public_questions():
    # Mathematica Stack Exchange 192308; sagemath/sage issue 39107; OEIS A319435.
    assert count_solutions(93, [9, 16, 19, 35, 41, 42, 58, 59, 68, 74, 78], upper=1) == 5
    assert count_solutions(24, [1, 2, 3, 4, 5], length=8) == 33
    assert count_solutions(625, [i * i for i in range(1, 26)], length=25) == 179306
    # Stack Overflow 59398519; arXiv 2501.08602; three triangular numbers; Project Euler 718.
    assert sum(NumericalSemigroup(2, 5, 10).shortest_factorization(20)) == 2
    assert sum(NumericalSemigroup(1, 5, 10, 25).shortest_factorization(42)) == 5
    assert NumericalSemigroup(3, 6, 10).frobenius_number(p=1) == 23
    assert NumericalSemigroup(500500, 501501, 502503).frobenius_number(p=1) == 1003001999
    assert NumericalSemigroup(17, 19, 23).gap_sum() == 2766


@pytest.mark.parametrize("empty", [[], (), range(0), np.array([], dtype=int)])
def test_no_coefficients(empty):
    assert [count_solutions(n, empty) for n in (-1, 0, 1)] == [0, 1, 0]
    assert [count_solutions(n, iter(empty), up_to=True) for n in (-1, 0, 9)] == [0, 1, 1]
    assert [count_solutions(0, empty, length=length) for length in (0, 1)] == [1, 0]
    assert count_solutions(0, empty, modulus=1) == 0
    assert count_solutions(0, empty, "sympy") == count_solutions(0, empty, "lshape") == 1
    with pytest.raises(ValueError, match="unknown method"):
        count_solutions(0, empty, "fast")


def test_partitions_by_the_identities_of_euler():
    n, parts = 500, range(1, 501)
    odd_parts = naive.denumerants(range(1, n + 1, 2), n)[n]
    assert count_solutions(n, parts, upper=1) == odd_parts
    assert count_solutions(n, parts, length=40) == nT(n, 40)
    at_most_five = sum(nT(n, k) for k in range(1, 6))
    assert count_solutions(n, parts, length=range(6, n + 1)) == partition(n) - at_most_five
    # Even and odd numbers of distinct parts differ only at pentagonal numbers, such as 100.
    even, odd = (count_solutions(100, parts, upper=1, length=range(r, 101, 2)) for r in (0, 1))
    assert even - odd == 1


@pytest.mark.parametrize(("size", "digits"), [(3, 200), (4, 6)])
def test_splitting_a_range_of_large_input_loses_nothing(size, digits):
    generators = naive.random_generators(Random(size), size, 10 ** (digits - 1), 10**digits)
    S, most = NumericalSemigroup(generators), 10 ** (digits + 3)
    n, middle = sum(generators) * most // 2 + 1, size * most // 2
    free = [None] * (size - 1)
    assert S.denumerant(n, upper=[most, *free]) + S.denumerant(
        n, lower=[most + 1] + [0] * (size - 1)
    ) == S.denumerant(n)
    parts = [range(middle), middle, range(middle + 1, n)]
    counts = [S.denumerant(n, upper=most, length=part) for part in parts]
    assert counts[0] and counts[2] and sum(counts) == S.denumerant(n, upper=most)
    if size == 3:
        n = sum(generators) * most // 2
        up_to = [S.denumerant(m, upper=most, length=middle, up_to=True) for m in (n - 1, n)]
        assert up_to[1] - up_to[0] == S.denumerant(n, upper=most, length=middle) > 0


def test_subsets_of_large_weights():
    rng = Random(1)
    weights = [10**12 * (i + 1) + rng.choice([0, 1]) for i in range(16)]
    n = sum(weights[::2])
    subsets = [c for k in range(17) for c in combinations(weights, k) if sum(c) == n]
    assert count_solutions(n, weights, upper=1) == len(subsets) > 1
    powers = [10**40 + 3**i * 10**9 + i for i in range(26)]
    assert count_solutions(sum(powers[::2]), powers, upper=1) == 1
    assert count_solutions(4 * 10**40, powers, upper=1, up_to=True) == sum(
        comb(26, k) for k in range(4)
    )


def test_a_total_that_everything_stays_below():
    weights = naive.random_generators(Random(1), 40, 10**29, 10**30)
    bounds = list(range(10**6, 10**6 + 40))
    assert count_solutions(10**50, weights, upper=bounds, up_to=True) == prod(u + 1 for u in bounds)
    assert count_solutions(10**50, weights, length=10**9, up_to=True) == comb(10**9 + 39, 39)
    assert count_solutions(sum(weights) - weights[3], weights, upper=1) == 1


def test_conditions_that_nothing_meets():
    S = NumericalSemigroup(5, 7, 11)
    for conditions in [
        {"lower": 3, "upper": 2},
        {"upper": -1},
        {"lower": 10**100},
        {"length": -1},
        {"length": range(5, 5)},
        {"length": 10**100, "up_to": True},
    ]:
        assert S.denumerant(87, **conditions) == 0 == S.denumerant(87, "sympy", **conditions)
        assert S.denumerants([87, 0], **conditions) == [0, 0]
        assert list(S.factorizations(87, **conditions)) == []
    assert S.denumerants([], upper=1) == []


def test_bounds_of_any_integer_type():
    S = NumericalSemigroup(5, 7, 11)
    expected = sum(x <= 9 and 1 <= y <= 4 for x, y, _ in S.factorizations(87))
    found = S.denumerant(87, lower=np.array([0, 1, 0]), upper=iter([np.int8(9), 4, None]))
    assert found == expected and type(found) is int
    assert S.denumerant(87, lower=np.int64(0), up_to=np.False_) == 13


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"upper": [1, 2]}, ValueError, "upper must .* each of the 3 generators, but it has 2"),
        ({"lower": count()}, ValueError, "lower must .* but it has more"),
        ({"lower": -1}, ValueError, "lower must be at least 0"),
        ({"lower": None}, TypeError, "lower must be an integer"),
        ({"lower": 0.0}, TypeError, "lower must be an integer"),
        ({"lower": False}, TypeError, "lower must be an integer"),
        ({"upper": [1, 2.5, 3]}, TypeError, "upper must be an integer"),
        ({"upper": {5: 1, 7: 1, 11: 1}}, TypeError, "upper must .* not dict"),
        ({"upper": {1, 2, 3}}, TypeError, "upper must .* not set"),
        ({"upper": "123"}, TypeError, "upper must .* not str"),
        ({"length": (2, 5)}, TypeError, "length must be an integer or a range"),
        ({"length": 2.0}, TypeError, "length must be an integer"),
        ({"up_to": 100}, TypeError, "up_to must be True or False"),
        ({"modulus": 0}, ValueError, "modulus must be at least 1"),
        ({"modulus": -7, "upper": -1}, ValueError, "modulus must be at least 1"),
        ({"workers": 0, "upper": 1}, ValueError, "workers must be"),
        ({"progress": "yes", "upper": 1}, TypeError, "progress must be"),
    ],
)
def test_a_bad_argument_is_named(keywords, error, message):
    S = NumericalSemigroup(5, 7, 11)
    S.denumerant(87)
    for call in (
        lambda: S.denumerant(87, **keywords),
        lambda: S.denumerants([-1], **keywords),
        lambda: count_solutions(87, [10, 14, 22], **keywords),
    ):
        with pytest.raises(error, match=message):
            call()


def test_an_executor_and_progress_change_no_count():
    S, n, reports = NumericalSemigroup(101, 103, 107, 109), 10**12, []
    length = range(n // 106, n // 104)
    expected = S.denumerant(n, length=length)
    with ThreadPoolExecutor(2) as pool:
        found = S.denumerant(n, length=length, executor=pool, progress=reports.append)
        assert S.denumerants([n], modulus=97, executor=pool) == [S.denumerant(n) % 97]
    assert found == expected and reports == sorted(reports) != []


@pytest.mark.parametrize(
    "conditions",
    [{"upper": 1}, {"upper": 10**9}, {"length": 50}, {"up_to": True}, {"length": range(45, 55)}],
)
def test_hopeless_counts_are_refused(conditions):
    weights = naive.random_generators(Random(2), 100, 10**29, 10**30)
    with pytest.raises(TooLargeError, match="cheapest route"):
        count_solutions(sum(weights) // 2, weights, **conditions)
