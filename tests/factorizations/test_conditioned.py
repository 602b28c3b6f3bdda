from collections import Counter
from itertools import islice
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError
from numsg.denumerant.conditions.arguments import checked
from numsg.denumerant.conditions.plain import Equations, PlainCounts
from numsg.factorizations import conditioned, sampling, sparse
from numsg.factorizations.region import Region
from tests import naive
from tests.denumerant.conditions.naive_conditions import COMBINATIONS, question, solutions


def weight(x, coefficients):
    return sum(a * t for a, t in zip(coefficients, x, strict=True))


@pytest.mark.parametrize(
    ("way_out", "patience"),
    [("none", 10**9), ("stored sums", -1), ("stored sums", 2), ("basis", -1), ("basis", 2)],
)
def test_listing_against_brute_force(monkeypatch, way_out, patience):
    monkeypatch.setattr(conditioned, "PATIENCE", patience)
    if way_out == "stored sums":
        monkeypatch.setattr(sparse, "MOST_GENERATORS", 0)
        monkeypatch.setattr(conditioned, "_SUM_TIME", 0)
    else:
        monkeypatch.setattr(Region, "lattice_time", lambda region: -(10**9))
    rng = Random(way_out)
    for names in COMBINATIONS * 12:
        n, coefficients, conditions = question(rng, names)
        if rng.randrange(2):  # scattered coefficients leave more dead branches
            coefficients = [9 * a + rng.randrange(9) for a in coefficients]
            n = weight([rng.randrange(3) for _ in coefficients], coefficients)
        listed = list(numsg.solutions(n, coefficients, **conditions))
        assert sorted(listed) == solutions(n, coefficients, **conditions), (n, coefficients)
        assert all(type(t) is int for x in listed for t in x)


def test_no_coefficients():
    assert list(numsg.solutions(0, [])) == list(numsg.solutions(3, [], up_to=True)) == [()]
    assert list(numsg.solutions(3, [])) == list(numsg.solutions(0, [], length=1)) == []


def test_arguments_are_checked_before_the_first_result_is_asked_for():
    with pytest.raises(ValueError, match="upper"):
        numsg.solutions(10, [2, 4], upper=[1])
    with pytest.raises(TypeError, match="length"):
        NumericalSemigroup(2, 3).factorizations(10, length=[2, 3])


@pytest.mark.parametrize(("count", "digits", "most"), [(3, 200, 10**90), (6, 20, 999), (26, 12, 1)])
def test_a_planted_solution_is_found_among_large_coefficients(count, digits, most):
    rng = Random(count)
    coefficients = naive.random_generators(rng, count, 10 ** (digits - 1), 10**digits)
    x = tuple(rng.randint(0, most) for _ in coefficients)
    n = weight(x, coefficients)
    for length in (None, range(sum(x) - most, sum(x) + most)):
        assert list(numsg.solutions(n, coefficients, upper=most, length=length)) == [x]


@pytest.mark.parametrize("count", [3, 5, 30])
def test_the_first_of_countless_solutions_come_at_once(count):
    coefficients = naive.random_generators(Random(count), count, 100, 999)
    n, most = 10**40 * sum(coefficients) + 1, 11 * 10**39
    for length in (None, range(count * 10**40, 10**50, 7)):
        first = set(islice(numsg.solutions(n, coefficients, upper=most, length=length), 50))
        assert len(first) == 50
        for x in first:
            assert weight(x, coefficients) == n and 0 <= min(x) <= max(x) <= most
            assert length is None or sum(x) in length


def test_a_hopeless_search_is_refused(monkeypatch):
    monkeypatch.setattr(conditioned, "LAST_PATIENCE", 10**6)
    coefficients = naive.random_generators(Random(1), 100, 10**39, 10**40)
    with pytest.raises(TooLargeError):
        next(numsg.solutions(sum(coefficients) // 2, coefficients, upper=1))


@pytest.mark.parametrize(("listed", "few_levels"), [(1, 0), (1, 8), (4, 2)])
def test_each_rank_gives_another_solution(monkeypatch, listed, few_levels):
    monkeypatch.setattr(sampling, "LISTED", listed)
    monkeypatch.setattr(sampling, "_FEW_LEVELS", few_levels)
    rng, plain = Random(listed + few_levels), PlainCounts(Equations())
    for names in COMBINATIONS[1:]:
        expected = []
        while not 3 <= len(expected) <= 12:
            n, coefficients, given = question(rng, names)
            expected = solutions(n, coefficients, **given)
        arguments = {"lower": 0, "upper": None, "length": None, "up_to": False} | given
        conditions = checked(len(coefficients), **arguments)
        found = [
            sampling.Ranking(coefficients, n, conditions, plain).at_rank(rank)
            for rank in range(len(expected))
        ]
        assert sorted(found) == expected


@pytest.mark.parametrize(
    "conditions", [{"lower": 1}, {"lower": 3, "up_to": True}, {"upper": 4, "length": range(9)}]
)
def test_draws_are_uniform(conditions):
    S, rng = NumericalSemigroup(3, 2, 5), Random(1)
    expected = solutions(35, S.generators, **conditions) or solutions(
        20, S.generators, **conditions
    )
    n = max(weight(x, S.generators) for x in expected)
    drawn = Counter(S.random_factorization(n, rng, **conditions) for _ in range(40 * len(expected)))
    assert sorted(drawn) == expected
    assert 15 < min(drawn.values()) <= max(drawn.values()) < 70


def test_a_draw_among_large_generators():
    generators = naive.random_generators(Random(1), 3, 10**49, 10**50)
    S, most = NumericalSemigroup(generators), 10**60
    n = sum(generators) * most // 2
    x = S.random_factorization(n, Random(1), lower=5, upper=most, length=range(0, 2 * most, 2))
    assert weight(x, generators) == n and 5 <= min(x) <= max(x) <= most and sum(x) % 2 == 0
    with pytest.raises(ValueError, match="meets these conditions"):
        S.random_factorization(n, upper=10)
