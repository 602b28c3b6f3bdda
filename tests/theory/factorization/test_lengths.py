from fractions import Fraction
from itertools import combinations
from math import gcd
from random import Random

import pytest

from numsg import (
    NumericalSemigroup,
    TooLargeError,
    betti_elements,
    delta_set,
    elasticity,
    length_set,
    maximal_denumerant,
)
from numsg.factorizations import ladder
from numsg.theory.factorization import delta_sets, extremes, listing
from numsg.theory.factorization.lengths import _of_ladder
from tests.naive import random_generators
from tests.theory import naive_factoring as naive
from tests.theory.naive_factoring import deltas_of, length_masks

FUNCTIONS = [delta_set, elasticity, length_set, maximal_denumerant]


@pytest.fixture(params=["ladder", "listing", "walk"])
def method(request, monkeypatch):
    if request.param != "ladder":
        monkeypatch.setattr(extremes, "LADDER_MODULUS", 0)
        monkeypatch.setattr(listing, "FEW", 30)
    if request.param == "walk":
        monkeypatch.setattr(listing, "WALK_MULTIPLICITY", 0)
        monkeypatch.setattr(listing, "WALK_BRANCHES", 0)


def longest_counts(atoms, bound):
    best = [(0, 1)] + [(-bound, 0)] * bound
    for atom in atoms:
        for n in range(atom, bound + 1):
            length, ways = best[n - atom]
            if ways and length + 1 >= best[n][0]:
                best[n] = (length + 1, ways + best[n][1] * (length + 1 == best[n][0]))
    return [ways for _, ways in best]


def test_elements_against_the_definitions(method):
    for written in naive.samples(6, 25):
        S, atoms = NumericalSemigroup(written).minimal(), naive.atoms(written)
        for n in naive.elements(atoms, 90):
            lengths = naive.lengths(atoms, n)
            assert length_set(S, n) == lengths
            assert delta_set(S, n) == naive.deltas(lengths)
            assert elasticity(S, n) == (Fraction(lengths[-1], lengths[0]) if n else 1)
            every = list(map(sum, naive.factorizations(atoms, n)))
            assert maximal_denumerant(S, n) == every.count(lengths[-1])


def check_semigroup(written):
    S, atoms = NumericalSemigroup(written), naive.atoms(written)
    bound = 3 * atoms[-1] ** 2
    masks = length_masks(atoms, bound)
    assert delta_set(S) == tuple(sorted(set().union(*map(deltas_of, masks)))), written
    assert maximal_denumerant(S) == max(longest_counts(atoms, bound)), written
    lengths = naive.lengths(atoms[:1] + atoms[1:][-1:], atoms[0] * atoms[-1])
    assert elasticity(S) == Fraction(lengths[-1], lengths[0])


def test_semigroups_against_the_definitions(method):
    for written in naive.samples(7, 60, high=40):
        check_semigroup(written)


def test_all_small_triples():
    for triple in combinations(range(3, 19), 3):
        if gcd(*triple) == 1:
            check_semigroup(triple)


def test_differences_that_no_betti_element_shows():
    rng, hidden = Random(8), 0
    for _ in range(30):
        written = random_generators(rng, 2, 12, 24) + random_generators(rng, 2, 25, 60)
        check_semigroup(written)
        S = NumericalSemigroup(written).minimal()
        shown = {*delta_set(S)[:1]}.union(*(delta_set(S, n) for n in betti_elements(S)))
        hidden += S.embedding_dimension() == 4 and shown != set(delta_set(S))
    assert hidden


@pytest.mark.parametrize("written", [(6, 9, 20), (7, 10, 12), (5, 11, 13, 14), (6, 13, 14, 23)])
def test_elements_beyond_the_periodic_bound(written):
    S, bound = NumericalSemigroup(written), 2500
    masks, counts = length_masks(written, bound), longest_counts(written, bound)
    huge = written[0] * written[-1] * 10**5000
    for n in range(bound - 150, bound):
        assert set(delta_set(S, n)) == deltas_of(masks[n])
        assert maximal_denumerant(S, n) == counts[n]
    assert delta_set(S, n + huge) == delta_set(S, n)
    assert maximal_denumerant(S, n + huge) == counts[n]
    lengths = length_set(S, n)
    assert elasticity(S, n + huge) == Fraction(
        lengths[-1] + huge // written[0], lengths[0] + huge // written[-1]
    )


def test_huge_triples_against_a_listing():
    rng = Random(9)
    for _ in range(3):
        a, b, c = atoms = tuple(sorted(random_generators(rng, 3, 10**29, 10**30)))
        S, n = NumericalSemigroup(atoms), 40 * int((a * b * c) ** 0.5)
        lengths = sorted(map(sum, S.factorizations(n)))
        assert length_set(S, n) == tuple(sorted(set(lengths)))
        assert elasticity(S, n) == Fraction(lengths[-1], lengths[0])
        assert maximal_denumerant(S, n) == lengths.count(lengths[-1])
        assert delta_set(S)[0] == gcd(b - a, c - b)


def test_huge_arithmetic_sequence_and_pair():
    a = 10**50 + 1
    S = NumericalSemigroup(a, a + 7, a + 14)
    assert delta_set(S) == (7,)
    assert maximal_denumerant(S) == (a + 1) // 2
    pair = NumericalSemigroup(2, a)
    assert length_set(pair, 2 * a) == (2, a)
    assert delta_set(pair) == delta_set(pair, a**3) == (a - 2,)
    with pytest.raises(TooLargeError):
        length_set(pair, a**3)
    with pytest.raises(TooLargeError):
        delta_set(NumericalSemigroup(4, 6, a))


@pytest.mark.parametrize("function", FUNCTIONS)
def test_bad_input(function):
    S = NumericalSemigroup(5, 7, 11)
    for outside in (13, -5):
        with pytest.raises(ValueError, match="no factorization"):
            function(S, outside)
    with pytest.raises(TypeError, match="integer"):
        function(S, True)
    with pytest.raises(TypeError, match="NumericalSemigroup"):
        function(10, S)


def test_formulas_for_triples_agree_with_the_general_methods():
    rng = Random(17)
    for _ in range(100):
        p, q, d, x, y = (rng.randint(2, 14) for _ in range(5))
        for triple in (random_generators(rng, 3, 10, 200), (d * p, d * q, x * p + y * q)):
            if gcd(*triple) == 1 and (S := NumericalSemigroup(triple)).embedding_dimension() == 3:
                step = delta_set(S)[0]
                multiples = {t for t, _, _ in delta_sets.gaps_at_rungs(S.minimal(), max(triple))}
                assert delta_set(S) == tuple(sorted(step * t for t in multiples))
                assert maximal_denumerant(S) == _of_ladder(S)


def test_many_close_generators_need_no_long_ladder(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.002")  # a few thousand rungs
    monkeypatch.setattr(ladder, "_RUNGS_BETWEEN_CHECKS", 100)
    S = NumericalSemigroup(range(300, 340))
    # The sums of ℓ generators fill the interval from 300·ℓ to 339·ℓ.
    for n in (3000, 10**40 + 7):
        assert elasticity(S, n) == Fraction(n // 300, -(-n // 339))
    assert maximal_denumerant(S, 3009) == 30  # the partitions of 9


def test_a_ladder_grows_with_the_questions():
    atoms = (23, 29, 30, 41, 51)
    masks, S = length_masks(atoms, 1500), NumericalSemigroup(atoms)
    for n in [*range(1, 1500, 3), *range(1499, 0, -3)]:
        if lengths := tuple(length for length in range(70) if masks[n] >> length & 1):
            assert length_set(S, n) == lengths
            assert elasticity(S, n) == Fraction(lengths[-1], lengths[0])
