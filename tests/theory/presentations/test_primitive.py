from itertools import combinations
from math import prod
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError, betti_elements, primitive_elements
from numsg.theory.presentations import primitive
from tests.naive import random_generators
from tests.theory import naive_factoring as naive


def naive_primitive_elements(atoms):
    def parts(factorization):
        """Bit s is set when some of the terms add up to s."""
        sums = 1
        for times, atom in zip(factorization, atoms, strict=True):
            for _ in range(times):
                sums |= sums << atom
        return sums

    found = set(atoms)
    for n in range(1, prod(atoms[-2:]) + 1):
        pairs = combinations(map(parts, naive.factorizations(atoms, n)), 2)
        if any(x & y == 1 | 1 << n for x, y in pairs):
            found.add(n)
    return tuple(sorted(found))


@pytest.mark.parametrize("written", naive.samples(13, 10, high=13))
def test_against_the_definition(written):
    expected = naive_primitive_elements(naive.atoms(written))
    assert primitive_elements(NumericalSemigroup(written)) == expected


def test_continued_fractions_agree_with_the_search():
    rng = Random(14)
    for _ in range(200):
        atoms = naive.atoms(random_generators(rng, 3, 5, 90))
        if len(atoms) == 3:
            assert primitive._of_triple(*atoms) == primitive._search(atoms)


def test_huge_input():
    S = NumericalSemigroup(random_generators(Random(15), 3, 10**49, 10**50))
    assert set(betti_elements(S)) < set(primitive_elements(S))
    a = 10**40 + 1
    assert primitive_elements(NumericalSemigroup(2, a)) == (2, a, 2 * a)
    for generators in [(a, a + 1, a + 2), (10007, 14142, 17320, 22360), range(100, 200)]:
        with pytest.raises(TooLargeError):
            primitive_elements(NumericalSemigroup(generators))
