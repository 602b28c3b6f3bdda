from random import Random

import pytest

from numsg import (
    NumericalSemigroup,
    TooLargeError,
    betti_elements,
    catenary_degree,
    is_generic,
    minimal_presentation,
    omega_primality,
    tame_degree,
)
from numsg.theory.factorization import extremes, listing
from numsg.theory.factorization.degrees import bullets, distances
from tests.naive import random_generators
from tests.theory import naive_factoring as naive

FUNCTIONS = [catenary_degree, omega_primality, tame_degree]


@pytest.fixture(params=["tables", "search"])
def method(request, monkeypatch):
    if request.param == "search":
        monkeypatch.setattr(bullets, "TABLE_ENTRIES", 0)
        monkeypatch.setattr(bullets, "_ENTRY_NANOSECONDS", 10**6)
        monkeypatch.delattr(bullets, "_by_tables")
        monkeypatch.setattr(extremes, "LADDER_MODULUS", 0)
        monkeypatch.setattr(listing, "WALK_MULTIPLICITY", 0)
        monkeypatch.setattr(listing, "WALK_BRANCHES", 0)
        monkeypatch.setattr(distances, "_ENTRIES_AT_ONCE", 1)


def test_elements_against_the_definitions(method):
    for written in naive.samples(10, 12):
        S, atoms = NumericalSemigroup(written).minimal(), naive.atoms(written)
        for n in naive.elements(atoms, 50):
            assert catenary_degree(S, n) == naive.catenary_degree(atoms, n)
            assert tame_degree(S, n) == naive.tame_degree(atoms, n)
            assert omega_primality(S, n) == naive.omega_primality(atoms, n)


def test_semigroups_against_the_definitions(method):
    for written in naive.samples(11, 60, high=28, most=6):
        S, atoms = NumericalSemigroup(written), naive.atoms(written)
        elements = naive.elements(atoms, naive.horizon(atoms))
        assert catenary_degree(S) == max(naive.catenary_degree(atoms, n) for n in elements)
        assert tame_degree(S) == max(naive.tame_degree(atoms, n) for n in elements)
        assert omega_primality(S) == max(naive.omega_primality(atoms, a) for a in atoms)


@pytest.mark.parametrize("written", [(4, 7), (3, 7, 8), (6, 9, 20), (5, 11, 13, 14)])
def test_omega_where_it_becomes_linear(written):
    S = NumericalSemigroup(written)
    for n in range(60, 200, 7):
        assert omega_primality(S, n) == naive.omega_primality(written, n)
    assert omega_primality(S, n + written[0] * 10**5000) == omega_primality(S, n) + 10**5000


def test_values_that_gap_gives():
    S = NumericalSemigroup(101, 141, 173, 223, 264)
    assert (tame_degree(S), omega_primality(S)) == (16, 16)
    assert catenary_degree(NumericalSemigroup(1009, 1414, 1732, 2236, 2645)) == 22


@pytest.mark.parametrize("digits", [6, 12, 100])
def test_large_triples(digits):
    """Without symmetry they are generic, so that the three invariants are equal."""
    rng = Random(digits)
    drawn = (random_generators(rng, 3, 10 ** (digits - 1), 10**digits) for _ in range(12))
    for S in map(NumericalSemigroup, drawn):
        degree = max(sum(x) for n in betti_elements(S) for x in S.factorizations(n))
        if S.type() == 2:
            assert [function(S) for function in FUNCTIONS] == [degree] * 3
            assert max(catenary_degree(S, n) for n in betti_elements(S)) == degree
            assert max(tame_degree(S, n) for n in betti_elements(S)) == degree


def test_four_huge_generators():
    S = NumericalSemigroup(random_generators(Random(16), 4, 10**29, 10**30))
    assert is_generic(S)
    degree = max(sum(side) for relation in minimal_presentation(S) for side in relation)
    assert [function(S) for function in FUNCTIONS] == [degree] * 3


def test_huge_pair_and_gluing():
    a = 10**40 + 1
    assert [function(NumericalSemigroup(2, a)) for function in FUNCTIONS] == [a] * 3
    # The shortest factorization of 2a = 4x + 6y has x = 1, and the other class is (0, 0, 2).
    assert catenary_degree(NumericalSemigroup(4, 6, a)) == 1 + (2 * a - 4) // 6
    # The longest sum of 4s and 6s that a barely divides is 2a + 6 = 4x.
    gluing = NumericalSemigroup(4, 6, a)
    assert omega_primality(gluing) == tame_degree(gluing) == (a + 3) // 2


@pytest.mark.parametrize("function", FUNCTIONS)
def test_bad_and_huge_input(function):
    S = NumericalSemigroup(5, 7, 11)
    with pytest.raises(ValueError, match="no factorization"):
        function(S, 13)
    with pytest.raises(TypeError, match="integer"):
        function(S, "10")
    with pytest.raises(TypeError, match="NumericalSemigroup"):
        function((5, 7))
    with pytest.raises(TooLargeError):
        function(NumericalSemigroup(10**50 + 1, 10**50 + 2, 10**50 + 3), 10**120)
