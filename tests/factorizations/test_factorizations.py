import tracemalloc
from collections import Counter
from itertools import islice
from math import isqrt, prod
from random import Random

import numpy as np
import pytest

from numsg import NumericalSemigroup, TooLargeError
from numsg.factorizations import listing, ranking, rows, sparse
from tests import naive


def by_definition(generators, n):
    if not generators:
        return [()] if n == 0 else []
    first, *others = generators
    return [
        (times, *tail)
        for times in range(n // first + 1)
        for tail in by_definition(others, n - times * first)
    ]


def is_factorization(x, generators, n):
    plain = type(x) is tuple and all(type(times) is int and times >= 0 for times in x)
    return plain and sum(times * a for times, a in zip(x, generators, strict=True)) == n


def small_cases(seed, rounds, counts=range(1, 7)):
    """Unordered generators, often with repeats and shared factors."""
    rng = Random(seed)
    for _ in range(rounds):
        count = rng.choice(counts)
        while True:
            generators = [rng.choice((1, 1, 2, 3, 6)) * rng.randint(1, 12) for _ in range(count)]
            if np.gcd.reduce(generators) == 1:
                break
        yield (
            tuple(generators),
            rng.randint(-2, min(6 * sum(generators) // count, 40 * min(generators))),
        )


def test_listing_matches_the_definition():
    for generators, n in small_cases(1, 600):
        listed = sorted(NumericalSemigroup(generators).factorizations(n))
        assert listed == by_definition(generators, n), (generators, n)


def test_every_small_triple():
    for a in range(1, 9):
        for b in range(1, 10):
            for c in range(1, 11):
                if np.gcd.reduce([a, b, c]) == 1:
                    S = NumericalSemigroup(a, b, c)
                    for n in (0, 7, 23):
                        assert sorted(S.factorizations(n)) == by_definition((a, b, c), n)


@pytest.mark.parametrize("patience", [-1, 0, 7])
@pytest.mark.parametrize("way_out", ["tables", "reduced basis"])
def test_the_ways_past_dead_branches_lose_nothing(monkeypatch, way_out, patience):
    monkeypatch.setattr(listing, "PATIENCE", patience)
    monkeypatch.setattr(listing, "_DEAD_END_TIME", 10**9)
    if way_out == "tables":
        monkeypatch.setattr(sparse, "MOST_GENERATORS", 0)
    else:
        monkeypatch.setattr(sparse, "setup_time", lambda count, bits: -1)
    rng = Random(2)
    cases = list(small_cases(2, 100, range(4, 7)))
    for _ in range(60):
        cases.append((naive.random_generators(rng, rng.randint(4, 6), 20, 90), rng.randrange(450)))
    for generators, n in cases:
        listed = sorted(NumericalSemigroup(generators).factorizations(n))
        assert listed == by_definition(generators, n), (generators, n)


def test_as_many_as_gap_lists():
    generators = (101, 141, 173, 223, 264)
    listed = list(NumericalSemigroup(generators).factorizations(20000))
    assert len(listed) == len(set(listed)) == 50263
    assert (np.array(listed) @ generators == 20000).all() and np.min(listed) == 0


@pytest.mark.parametrize("count", [2, 3, 4, 40])
def test_the_first_results_come_at_once(count):
    rng = Random(count)
    generators = naive.random_generators(rng, count, 10**199, 10**200)
    n = rng.randrange(10**410)
    first = list(islice(NumericalSemigroup(generators).factorizations(n), 500))
    assert len(set(first)) == 500
    assert all(is_factorization(x, generators, n) for x in first)


def test_memory_does_not_grow_with_the_listing():
    results = NumericalSemigroup(3, 5, 7, 11).factorizations(10**9)
    tracemalloc.start()
    try:
        assert sum(1 for _ in islice(results, 50_000)) == 50_000
        assert tracemalloc.get_traced_memory()[1] < 50_000
    finally:
        tracemalloc.stop()


def test_a_hard_knapsack_has_its_one_solution():
    generators = (12223, 12224, 36674, 61119, 85569)
    S = NumericalSemigroup(generators)
    (only,) = S.factorizations(89643482)
    assert is_factorization(only, generators, 89643482)
    assert list(S.factorizations(89643481)) == []


@pytest.mark.parametrize(("count", "digits", "n"), [(4, 20, 2 * 10**27), (5, 8, 2 * 10**10)])
def test_the_few_factorizations_of_large_generators(count, digits, n):
    generators = naive.random_generators(Random(1), count, 10 ** (digits - 1), 10**digits)
    S = NumericalSemigroup(generators)
    listed = list(S.factorizations(n))
    assert len(listed) == len(set(listed)) == S.denumerant(n) > 10
    assert all(is_factorization(x, generators, n) for x in listed)


@pytest.mark.parametrize("count", [4, 6, 9])
def test_the_first_results_come_at_once_among_the_gaps_of_every_triple(count):
    generators, n = naive.random_generators(Random(count), count, 10**99, 10**100), 10**140
    first = list(islice(NumericalSemigroup(generators).factorizations(n), 100))
    assert len(set(first)) == 100
    assert all(is_factorization(x, generators, n) for x in first)


def test_a_factor_that_only_the_least_generators_share():
    g = 10**20
    generators = (6 * g, 10 * g, 15 * g, 100 * g + 1, 300 * g + 7)
    S, y, z = NumericalSemigroup(generators), 10**14 + 3, 10**13 + 1
    n = 31 * g + y * generators[3] + z * generators[4]
    first = list(islice(S.factorizations(n), 50))
    assert len(set(first)) == 50
    assert all(is_factorization(x, generators, n) for x in first)
    # Modulo g the last two would have to make 10**19, and n holds far too few of them.
    assert list(S.factorizations(10**35 + 10**19)) == []


def test_more_generators_than_the_recursion_limit():
    S = NumericalSemigroup(range(1500, 3001))
    assert sum(1 for _ in S.factorizations(3004)) == 3  # 1500 + 1504, 1501 + 1503, 1502 + 1502


def test_a_hopeless_search_is_refused(monkeypatch):
    monkeypatch.setattr(listing, "LAST_PATIENCE", 10**7)
    S = NumericalSemigroup(naive.random_generators(Random(3), 40, 10**89, 10**90))
    with pytest.raises(TooLargeError, match="next factorization"):
        next(S.factorizations(10**100 + 1))
    repeated = NumericalSemigroup(naive.random_generators(Random(3), 3, 10**29, 10**30) * 8)
    with pytest.raises(TooLargeError, match="next factorization"):
        next(repeated.factorizations(10**47))


class Fixed(Random):
    """Draws the rank that it was given."""

    def __init__(self, rank):
        super().__init__()
        self.rank = rank

    def randrange(self, total):
        assert self.rank < total
        return self.rank


@pytest.mark.parametrize("few_levels", [2, 8])
def test_each_rank_gives_its_own_factorization(monkeypatch, few_levels):
    monkeypatch.setattr("numsg.factorizations._WALKED", 0)
    monkeypatch.setattr(ranking, "_FEW_LEVELS", few_levels)
    for generators, n in small_cases(4, 150):
        S, expected = NumericalSemigroup(generators), by_definition(generators, n)
        if len(expected) <= 60:
            drawn = [S.random_factorization(n, Fixed(rank)) for rank in range(len(expected))]
            assert sorted(drawn) == expected, (generators, n)


def test_the_ranks_of_a_triple_follow_its_listing():
    rng = Random(7)
    for _ in range(300):
        generators = naive.random_generators(rng, 3, 1, rng.choice((8, 40, 10**40)))
        n = rng.randrange(isqrt(200 * prod(generators)))
        S = NumericalSemigroup(generators)
        drawn = [S.random_factorization(n, Fixed(rank)) for rank in range(S.denumerant(n))]
        assert drawn == list(S.factorizations(n)), (generators, n)


@pytest.mark.parametrize("digits", [3003, 3050, 3500, 4100, 9000])
def test_a_draw_from_a_huge_triple_takes_few_floor_sums(monkeypatch, digits):
    calls, floor_sum = [], rows.floor_sum
    monkeypatch.setattr(rows, "floor_sum", lambda *given: calls.append(1) or floor_sum(*given))
    rng = Random(digits)
    generators, n = naive.random_generators(rng, 3, 10**1999, 10**2000), rng.randrange(10**digits)
    x = NumericalSemigroup(generators).random_factorization(n, rng)
    assert is_factorization(x, generators, n)
    assert 0 < len(calls) < 50


@pytest.mark.parametrize(("generators", "n"), [((5, 7, 11), 87), ((6, 4, 9, 10, 4), 26)])
def test_sampling_is_uniform(generators, n):
    S, rng, expected = NumericalSemigroup(generators), Random(5), by_definition(generators, n)
    drawn = Counter(S.random_factorization(n, rng) for _ in range(100 * len(expected)))
    assert sorted(drawn) == expected
    chi_squared = sum((times - 100) ** 2 / 100 for times in drawn.values())
    assert chi_squared < 2.5 * len(expected)


@pytest.mark.parametrize("digits", [303, 320, 401, 1000])
def test_sampling_at_200_digits(digits):
    rng = Random(digits)
    generators = naive.random_generators(rng, 3, 10**199, 10**200)
    S, n = NumericalSemigroup(generators), rng.randrange(10 ** (digits - 1), 10**digits)
    drawn = {S.random_factorization(n, Random(seed)) for seed in (1, 2, 1)}
    assert len(drawn) == 2
    assert all(is_factorization(x, generators, n) for x in drawn)


def test_sampling_a_partition():
    parts = range(1, 301)
    assert is_factorization(
        NumericalSemigroup(parts).random_factorization(300, Random(6)), parts, 300
    )


@pytest.mark.parametrize("n", [13, -1, -(10**5000)], ids=["gap", "negative", "huge"])
def test_sampling_refuses_what_is_no_element(n):
    with pytest.raises(ValueError, match="no factorization"):
        NumericalSemigroup(5, 7, 11).random_factorization(n)


def test_sampling_refuses_a_seed_for_a_generator():
    with pytest.raises(TypeError, match=r"Random\(seed\)"):
        NumericalSemigroup(5, 7, 11).random_factorization(87, 42)
