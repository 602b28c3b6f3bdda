import re
import tracemalloc
from fractions import Fraction
from itertools import combinations, product
from math import ceil, floor, gcd
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError
from tests.naive import random_generators
from tests.theory import gap_sets
from tests.theory.gap_sets import check, elements, frobenius, gaps_of

SUBSETS = [frozenset(c) for size in range(10) for c in combinations(range(1, 10), size)]


def check_or_witness(define, data, gaps):
    if gap_sets.is_semigroup(gaps):
        check(define(data), gaps)
        return
    with pytest.raises(ValueError, match="no numerical semigroup") as error:
        define(data)
    a, b, total = map(int, re.findall(r"\d+", str(error.value)))
    assert a not in gaps and b not in gaps and a + b == total in gaps


def test_every_small_set_of_gaps_or_elements():
    for gaps in SUBSETS:
        check_or_witness(numsg.semigroup_from_gaps, iter([*gaps, *gaps]), gaps)
        for stop in (frobenius(gaps) + 2, 14):
            small = elements(gaps, stop)[::-1]
            check_or_witness(numsg.semigroup_from_small_elements, small, gaps)


@pytest.mark.parametrize("n", range(1, 7))
def test_every_small_apery_set(n):
    for rows in product(range(4), repeat=n - 1):
        table = [row * n + residue for residue, row in enumerate((0, *rows))]
        gaps = frozenset(x for x in range(4 * n) if x < table[x % n])
        check_or_witness(numsg.semigroup_from_kunz_coordinates, rows, gaps)
        check_or_witness(numsg.semigroup_from_apery_set, table[::-1], gaps)


def test_every_small_set_of_fundamental_gaps():
    known = {
        frozenset(x for x in gaps if 2 * x not in gaps and 3 * x not in gaps): gaps
        for gaps in gap_sets.up_to_genus(9)
    }
    for given in SUBSETS:
        if given in known:
            check(numsg.semigroup_from_fundamental_gaps(given), known[given])
        else:
            with pytest.raises(ValueError, match=r"their sum|its multiple"):
                numsg.semigroup_from_fundamental_gaps(given)


def test_round_trips():
    for S in gap_sets.samples(0):
        for T in (
            numsg.semigroup_from_gaps(S.gaps()),
            numsg.semigroup_from_small_elements(S.small_elements()),
            numsg.semigroup_from_apery_set(S.apery_set(S[5])),
            numsg.semigroup_from_kunz_coordinates(numsg.kunz_coordinates(S)),
            numsg.semigroup_from_fundamental_gaps(numsg.fundamental_gaps(S)),
        ):
            check(T, gaps_of(S))


def test_intervals():
    ends = sorted({Fraction(p, q) for p in range(1, 12) for q in range(1, 6)})
    for low, high in combinations(ends, 2):
        reach = range(1, ceil(low * high / (high - low)) + 2)
        closed = {x for x in reach if ceil(x / high) > floor(x / low)}
        check(numsg.semigroup_from_interval(low, high), closed)
        opened = {x for x in reach if floor(x / high) + 1 > ceil(x / low) - 1}
        check(numsg.semigroup_from_interval(low, high, closed=False), opened)


def test_modular_inequalities():
    for a, b, c in product(range(1, 20), range(1, 26), (1, 2, 3, 7)):
        gaps = {x for x in range(b) if a * x % b > c * x}
        check(numsg.semigroup_from_modular_inequality(a, b, c), gaps)


def test_huge_data():
    n = 10**40
    assert numsg.semigroup_from_apery_set([0, n + 1]).generators == (2, n + 1)
    assert numsg.semigroup_from_interval(n, n + 2).generators == (n, n + 1, n + 2)
    assert numsg.semigroup_from_interval(2, n).generators == (2, 3)
    assert numsg.semigroup_from_interval(Fraction(1, n), 2).generators == (1,)
    a, b = 3**90, 2**150 + 3**91
    u = pow(b, -1, a)
    assert numsg.semigroup_from_modular_inequality(u * b, a * b).generators == (a, b)
    with pytest.raises(ValueError, match="their sum"):
        numsg.semigroup_from_gaps([1, 10**5000])
    with pytest.raises(ValueError, match="their sum"):
        numsg.semigroup_from_fundamental_gaps([n])
    for call in (
        lambda: numsg.semigroup_from_interval(n, 2 * n),
        lambda: numsg.semigroup_from_small_elements([0, n]),
        lambda: numsg.semigroup_from_gaps(range(1, n)),
        lambda: numsg.random_semigroup(n, 2 * n),
    ):
        with pytest.raises(TooLargeError):
            call()


def test_random_semigroups():
    rng = Random(1)
    drawn = {numsg.random_semigroup(3, 7, rng).generators for _ in range(300)}
    assert drawn == {c for c in combinations(range(2, 8), 3) if gcd(*c) == 1}
    first, again, other = (numsg.random_semigroup(3, 10**50, seed) for seed in (1, 1, 2))
    assert first.generators == again.generators != other.generators


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: numsg.semigroup_from_gaps([0, 1]), ValueError, "at least 1"),
        (lambda: numsg.semigroup_from_gaps([1.0]), TypeError, "integer"),
        (lambda: numsg.semigroup_from_gaps("12"), TypeError, "iterable"),
        (lambda: numsg.semigroup_from_gaps(NumericalSemigroup(2, 3)), TypeError, "finite"),
        (lambda: numsg.semigroup_from_small_elements([2]), ValueError, "include 0"),
        (lambda: numsg.semigroup_from_apery_set([]), ValueError, "includes 0"),
        (lambda: numsg.semigroup_from_apery_set([0, 4, 7]), ValueError, "4 and 7"),
        (lambda: numsg.semigroup_from_kunz_coordinates([-1]), ValueError, "at least 0"),
        (lambda: numsg.semigroup_from_interval(3, 3), ValueError, "low < high"),
        (lambda: numsg.semigroup_from_interval(1.5, 3), TypeError, "Fraction"),
        (lambda: numsg.semigroup_from_modular_inequality(3, 0), ValueError, "modulus"),
        (lambda: numsg.random_semigroup(3, 3), ValueError, "bound"),
        (lambda: numsg.random_semigroup(3, 9, "seed"), TypeError, "seed"),
    ],
)
def test_bad_input(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_long_continued_fraction_is_refused_before_it_is_held(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    rng = Random(1)
    factor, modulus = sorted(rng.getrandbits(30_000) for _ in range(2))
    triple = NumericalSemigroup(random_generators(rng, 3, 2**40_000, 2**40_001))
    numsg.minimal_presentation(triple)
    for call, arguments in (
        (numsg.semigroup_from_modular_inequality, (factor, modulus)),
        (numsg.delta_set, (triple,)),
    ):
        tracemalloc.start()
        try:
            with pytest.raises(TooLargeError):
                call(*arguments)
            assert tracemalloc.get_traced_memory()[1] < 2**21
        finally:
            tracemalloc.stop()
