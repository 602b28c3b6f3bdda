from itertools import accumulate, combinations_with_replacement, product
from math import gcd
from operator import mul
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup, RelativeIdeal, gap
from tests.theory import gap_sets
from tests.theory.ideals.naive_ideals import SAMPLES, generated

SMALL = [S for S in SAMPLES if S.conductor() < 16]
REACH = 32
PATTERNS = [
    pattern
    for length in (1, 2, 3)
    for pattern in product(range(-3, 4), repeat=length)
    if any(pattern) and min(accumulate(pattern)) >= 0
]


def values(pattern, ideal, stop):
    members = [x for x in range(stop, ideal.start - 1, -1) if x in ideal]
    return {sum(map(mul, pattern, s)) for s in combinations_with_replacement(members, len(pattern))}


def test_images():
    rng = Random(1)
    for S in SMALL * 2:
        pattern, generators = rng.choice(PATTERNS), rng.sample(S[:4], 2)
        i = generated(S, generators)
        found = values(pattern, i, i.stop + REACH)
        d, image = numsg.pattern_image(RelativeIdeal(S, generators), pattern)
        assert d == gcd(*pattern) and image.minimum() * d == min(found)
        reach = range(min(found) // d, (min(found) + REACH) // d)
        assert [x for x in reach if x in image] == [x for x in reach if x * d in found]
        assert image in (image.semigroup, numsg.maximal_ideal(image.semigroup))
        assert gap.BoundForConductorOfImageOfPattern(pattern, i.stop) >= d * image.conductor()


def test_admitted_patterns():
    rng, seen = Random(2), set()
    for S in SMALL * 3:
        pattern, T = rng.choice(PATTERNS), rng.choice([S, rng.choice(SMALL)])
        first, second = rng.sample(range(-1, 5), 2), rng.sample(range(-4, 4), 2)
        i, j = generated(S, first), generated(T, second)
        expected = all(x in j for x in values(pattern, i, i.stop + REACH))
        I, J = RelativeIdeal(S, first), RelativeIdeal(T, second)
        assert numsg.admits_pattern(I, pattern, J) == expected
        seen.add(expected)
    assert seen == {True, False}


def test_a_target_whose_conductor_falls_between_two_members():
    assert numsg.admits_pattern(
        NumericalSemigroup(6, 9, 11), [2, -1], NumericalSemigroup(4, 6, 9, 11)
    )


def test_the_arf_pattern():
    for S in SAMPLES:
        assert numsg.admits_pattern(S, [1, 1, -1]) == gap_sets.is_arf(gap_sets.gaps_of(S))
    large = numsg.arf_closure(NumericalSemigroup(500, 809))
    assert numsg.admits_pattern(large, [1, 1, -1])
    assert not numsg.admits_pattern(NumericalSemigroup(500, 809), [1, 1, -1])


def test_admissible_patterns():
    naturals = generated(NumericalSemigroup(1), [0])
    for pattern in product(range(-2, 3), repeat=3):
        admissible = min(values(pattern, naturals, 3)) >= 0
        assert numsg.is_admissible_pattern(pattern) == admissible
        assert numsg.admits_pattern(NumericalSemigroup(1), pattern) == admissible
        derived = (pattern[0] - 1, *pattern[1:])
        strongly = min(values(derived, naturals, 3)) >= 0
        assert numsg.is_admissible_pattern(pattern, strongly=True) == strongly


@pytest.mark.parametrize(
    ("generators", "pattern", "words"),
    [
        ([0], [], "at least one"),
        ([0], [1, -2], "1, -1"),
        ([0], [0], "positive"),
        ([1], [1], "outside"),
    ],
)
def test_bad_input(generators, pattern, words):
    with pytest.raises(ValueError, match=words):
        numsg.pattern_image(RelativeIdeal(NumericalSemigroup(3, 5), generators), pattern)
