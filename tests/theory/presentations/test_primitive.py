from functools import cache
from itertools import combinations, permutations
from math import prod
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError, betti_elements, primitive_elements
from numsg.theory.presentations import graver, primitive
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
            assert graver.graver_degrees(atoms, atoms) == primitive._search(atoms)


def test_lifting_agrees_with_the_search():
    rng = Random(18)
    for count, high in [(4, 40)] * 8 + [(5, 20)] * 3:
        atoms = naive.atoms(random_generators(rng, count, 7, high))
        assert graver.graver_degrees(atoms, atoms) == primitive._search(atoms)


def naive_degrees(atoms, allowed):
    """The pairs (x, y) with allowed(|y| − |x|) that are no sum of two such, up to a known bound."""

    @cache
    def parts(x):
        found = {(0, 0)}
        for times, a in zip(x, atoms, strict=True):
            found = {(n + t * a, length + t) for n, length in found for t in range(times + 1)}
        by_degree = {}
        for n, length in found:
            by_degree.setdefault(n, []).append(length)
        return by_degree

    def splits(x, y, n):
        return any(
            allowed(l - k) and allowed(sum(y) - l - sum(x) + k)
            for part in parts(x).keys() & parts(y).keys() - {0, n}
            for k in parts(x)[part]
            for l in parts(y)[part]
        )

    degrees = set(atoms)
    for n in range(1, atoms[-1] ** 2 + 1):
        pairs = permutations(naive.factorizations(atoms, n), 2)
        apart = ((x, y) for x, y in pairs if allowed(sum(y) - sum(x)) and not naive.share(x, y))
        if not all(splits(x, y, n) for x, y in apart):
            degrees.add(n)
    return tuple(sorted(degrees))


@pytest.mark.parametrize(
    "written", [*naive.SPECIAL[:9], (5, 7, 8, 11), (5, 6, 7, 8, 9), (6, 7, 8, 11)]
)
def test_kinds_against_the_definition(written):
    S, atoms = NumericalSemigroup(written), naive.atoms(written)
    assert primitive_elements(S, kind="equal") == naive_degrees(atoms, lambda more: more == 0)
    assert primitive_elements(S, kind="monotone") == naive_degrees(atoms, lambda more: more >= 0)


def test_an_unknown_kind():
    with pytest.raises(ValueError, match="'equal', 'monotone', not 'adjacent'"):
        primitive_elements(NumericalSemigroup(3, 5), kind="adjacent")


def test_huge_input():
    S = NumericalSemigroup(random_generators(Random(15), 3, 10**49, 10**50))
    assert set(betti_elements(S)) < set(primitive_elements(S))
    a = 10**40 + 1
    assert primitive_elements(NumericalSemigroup(2, a)) == (2, a, 2 * a)
    for generators in [
        (a, a + 1, a + 2),
        random_generators(Random(1), 5, a, 2 * a),
        range(100, 200),
    ]:
        with pytest.raises(TooLargeError):
            primitive_elements(NumericalSemigroup(generators))
