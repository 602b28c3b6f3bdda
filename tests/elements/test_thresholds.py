"""The integers with at most p factorizations, the sums of their powers, and the numerator."""

from functools import partial
from random import Random

import pytest
import sympy

from numsg import NumericalSemigroup, TooLargeError
from numsg.elements import members, thresholds
from tests import naive

ROUTES = ["_by_staircase", "_by_table", "_by_counts"]


def only(monkeypatch, route):
    for other in set(ROUTES) - {route}:
        monkeypatch.setattr(thresholds, other, lambda *_: (10**30, 0, None))


def samples(seed, number, most=5):
    rng = Random(seed)
    yield from [(1, 1), (1, 1, 1), (3, 2), (2, 2, 3), (6, 10, 15), (4, 6, 9, 10), (1, 5, 5, 7)]
    for _ in range(number):
        yield naive.random_generators(rng, rng.randint(2, most), rng.choice([1, 6]), 24)


def check(generators, p):
    S, least = NumericalSemigroup(generators), min(generators)
    ways = naive.denumerants(generators, (p + 2) * least * max(generators) + 3 * max(generators))
    few = [n for n, count in enumerate(ways) if count <= p]
    assert S.frobenius_number(p) == max(few, default=-1), (generators, p)
    assert S.genus(p) == len(few)
    for power in (0, 1, 2, 5):
        assert S.gap_sum(power, p) == sum(n**power for n in few)
    for n in (least, generators[0] + generators[-1]):
        firsts = (next(m for m in range(i, len(ways), n) if ways[m] > p) for i in range(n))
        assert S.apery_set(n, p) == tuple(firsts)


@pytest.mark.parametrize("route", [*ROUTES, "long integers"])
def test_every_route_against_the_definitions(monkeypatch, route):
    only(monkeypatch, route if route in ROUTES else "_by_table")
    if route not in ROUTES:
        monkeypatch.setattr(thresholds, "WORD", 0)
    for generators in samples(route, 30):
        for p in (1, 2, 5):
            check(generators, p)


def test_the_staircase_of_every_small_triple(monkeypatch):
    only(monkeypatch, "_by_staircase")
    for generators in naive.triples(10):
        for p in (1, 4):
            check(generators, p)


@pytest.mark.parametrize("boxes_from", [1, 1000])
@pytest.mark.parametrize("step_time", [0, 150])
def test_sums_of_powers_of_the_gaps(monkeypatch, boxes_from, step_time):
    monkeypatch.setattr(members, "BOXES_MULTIPLICITY", boxes_from)
    monkeypatch.setattr(members, "_STEP_TIME", step_time)
    for generators in [*samples(boxes_from, 25), (1,), (101, 150, 163, 177)]:
        check(generators, 0)


def test_a_high_power_of_few_gaps():
    assert NumericalSemigroup(3, 5).gap_sum(10**5) == 1 + 2**10**5 + 4**10**5 + 7**10**5


def test_two_huge_generators_by_the_formulas_of_brown_and_shiue():
    a, b = 2**1000, 3**700
    expected = (a - 1) * (b - 1) * (2 * a * b - a - b - 1) // 12
    squares = (a - 1) * (b - 1) * a * b * (a * b - a - b) // 12
    for S in (NumericalSemigroup(a, b), NumericalSemigroup(b, a + b, a)):
        assert (S.gap_sum(), S.gap_sum(2)) == (expected, squares)
    assert NumericalSemigroup(a, b).frobenius_number(10**30) == (10**30 + 1) * a * b - a - b


def test_large_generators_on_two_routes(monkeypatch):
    rng = Random(3)
    for count, p in [(3, 40), (4, 4), (5, 2)]:
        generators, answers = naive.random_generators(rng, count, 3000, 30000), []
        for route in ROUTES[:2]:
            with monkeypatch.context() as patch:
                only(patch, route)
                S = NumericalSemigroup(generators)
                answers.append((S.frobenius_number(p), S.genus(p), S.gap_sum(3, p)))
        assert answers[0] == answers[1]


@pytest.mark.parametrize("p", [1, 10, 300])
def test_counts_confirm_the_frobenius_number_of_huge_triples(p):
    a = 10**100 + 267
    random = naive.random_generators(Random(p), 3, 10**99, 10**100)
    for generators in (random, (a, a + 1, 2 * a - 1), (a, a + 1, a + 2), (7, a, a**3)):
        S = NumericalSemigroup(generators)
        frobenius = S.frobenius_number(p)
        assert S.denumerant(frobenius) <= p
        assert min(S.denumerants(frobenius + step for step in (1, 2, 3, *generators))) > p


def test_a_huge_p_with_small_generators():
    S, p = NumericalSemigroup(6, 9, 20, 31), 10**40
    frobenius = S.frobenius_number(p)
    assert S.denumerant(frobenius) <= p < min(S.denumerants(range(frobenius + 1, frobenius + 7)))


def test_bad_arguments_are_named():
    S = NumericalSemigroup(5, 7, 11)
    for call in (S.frobenius_number, S.genus, S.gap_sum, S.apery_set):
        with pytest.raises(ValueError, match="p must be at least 0, not -1"):
            call(p=-1)
        for wrong in (0.0, False, None):
            with pytest.raises(TypeError, match="p must be an integer"):
                call(p=wrong)
    with pytest.raises(ValueError, match="power must be at least 0"):
        S.gap_sum(-1)
    with pytest.raises(ValueError, match="non-zero element"):
        S.apery_set(13, p=1)
    with pytest.raises(ValueError, match="p must be 0 for the single generator"):
        NumericalSemigroup(1).frobenius_number(p=1)


def test_hopeless_work_is_refused():
    three, many = (
        NumericalSemigroup(naive.random_generators(Random(1), count, 10**49, 10**50))
        for count in (3, 30)
    )
    for call in (
        partial(three.frobenius_number, 10**12),
        partial(three.apery_set, p=1),
        partial(three.gap_sum, 10**9),
        partial(many.genus, 1),
    ):
        with pytest.raises(TooLargeError):
            call()


@pytest.mark.parametrize("boxes_from", [1, 1000])
def test_hilbert_numerator_against_its_definition(monkeypatch, boxes_from):
    monkeypatch.setattr(members, "BOXES_MULTIPLICITY", boxes_from)
    for generators in [*samples(boxes_from, 40, 6), (1,), (101, 150, 163, 177)]:
        bound = min(generators) * max(generators) + sum(generators)
        series = [int(count > 0) for count in naive.denumerants(generators, bound)]
        for a in generators:
            series = [c - (series[e - a] if e >= a else 0) for e, c in enumerate(series)]
        expected = [(e, c) for e, c in enumerate(series) if c]
        assert list(NumericalSemigroup(generators).hilbert_numerator().items()) == expected


def test_sympy_confirms_the_hilbert_numerator():
    z = sympy.Symbol("z")
    for generators in [(5, 7, 11), (4, 6, 9, 10), (7, 8, 9, 13, 7)]:
        S = NumericalSemigroup(generators)
        numerator = sum(c * z**e for e, c in S.hilbert_numerator().items())
        assert sympy.cancel(S.hilbert_series(z) / S.generating_function(z)) == numerator


def test_hilbert_numerator_of_a_huge_complete_intersection():
    a, b = 10**20 + 39, 10**21 + 117
    z = sympy.Symbol("z")
    generators = [a ** (3 - i) * b**i for i in range(4)]
    product = sympy.expand(sympy.prod(1 - z ** (a * g) for g in generators[1:]))
    expected = {int(t.as_coeff_exponent(z)[1]): t.as_coeff_exponent(z)[0] for t in product.args}
    assert NumericalSemigroup(generators).hilbert_numerator() == expected
