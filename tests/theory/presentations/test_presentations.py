from random import Random

import pytest

from numsg import (
    NumericalSemigroup,
    betti_elements,
    is_generic,
    is_uniquely_presented,
    minimal_presentation,
)
from numsg.apery import Apery
from numsg.theory.presentations import betti as _betti
from tests.naive import random_generators
from tests.theory import naive_factoring as naive


def value(factorization, generators):
    return sum(x * a for x, a in zip(factorization, generators, strict=True))


@pytest.fixture(params=["unsifted", "table", "lattice"])
def method(request, monkeypatch):
    monkeypatch.setattr(_betti, "UNSIFTED_MULTIPLICITY", 99 * (request.param == "unsifted"))
    if request.param == "lattice":
        monkeypatch.setattr(Apery, "table_time", lambda *_: None)
        monkeypatch.setattr(_betti, "_TABLE_COPIES", 2**60)


def test_against_the_definitions(method):
    for written in naive.samples(1, 150, high=30, most=7):
        S, atoms = NumericalSemigroup(written), naive.atoms(written)
        betti = naive.betti_elements(atoms)
        assert betti_elements(S) == betti
        expected = []
        for n in betti:
            first, *others = sorted(map(max, naive.classes(atoms, n)), reverse=True)
            expected += [(first, other) for other in others]
        assert minimal_presentation(S) == tuple(expected)
        unique = all(len(naive.factorizations(atoms, n)) == 2 for n in betti)
        assert is_uniquely_presented(S) is unique
        assert is_generic(S) is all(all(map(max, x, y)) for x, y in expected)


@pytest.mark.parametrize("written", naive.samples(2, 8))
def test_the_relations_suffice_and_each_is_needed(written):
    relations, atoms = minimal_presentation(NumericalSemigroup(written)), naive.atoms(written)
    assert naive.presents(atoms, relations)
    for dropped in relations:
        assert not naive.presents(atoms, set(relations) - {dropped})


def test_huge_triples_satisfy_herzogs_identities():
    rng = Random(3)
    for _ in range(20):
        S = NumericalSemigroup(random_generators(rng, 3, 10**99, 10**100))
        atoms, relations = S.minimal_generators(), minimal_presentation(S)
        assert len(relations) == S.type() + 1
        assert {type(x) for pair in relations for side in pair for x in side} == {int}
        assert all(value(x, atoms) == value(y, atoms) in betti_elements(S) for x, y in relations)
        # The Hilbert series' numerator has a double zero at 1.
        syzygies = sum(f + sum(atoms) for f in S.pseudo_frobenius_numbers())
        assert sum(value(x, atoms) for x, _ in relations) == syzygies


def test_huge_gluing_and_pair():
    p, q, r = 10**50 + 1, 10**50 + 2, 10**50 + 3
    S = NumericalSemigroup(p * q, p * r, q * r)
    assert betti_elements(S) == (p * q * r,)
    assert minimal_presentation(S) == (((r, 0, 0), (0, q, 0)), ((r, 0, 0), (0, 0, p)))
    assert minimal_presentation(NumericalSemigroup(q, p)) == (((q, 0), (0, p)),)


def test_a_huge_gluing_of_five_generators():
    """Its relations are those of the two parts, and one more in the degree of the glue."""
    left, right, p, q = (3, 5, 7), (4, 9), 10**40 + 1, 10**40 + 3
    S = NumericalSemigroup([p * a for a in left] + [q * b for b in right])
    assert betti_elements(S) == (10 * p, 12 * p, 14 * p, 36 * q, p * q)
    assert len(minimal_presentation(S)) == 5
    assert not is_uniquely_presented(S)


def test_a_diagram_modulo_another_generator_changes_nothing():
    generators = [a * (10**9 + 7) for a in (5, 6, 7)] + [8 * 10**9 + 1]
    S = NumericalSemigroup(generators)
    S.minimum_distance_diagram()
    assert minimal_presentation(S) == minimal_presentation(NumericalSemigroup(generators))


def test_a_huge_arithmetic_sequence():
    # For a ≡ 1 modulo 3: the three minors of the twisted cubic, and three relations of high degree.
    assert len(minimal_presentation(NumericalSemigroup(range(10**30, 10**30 + 4)))) == 6


def test_sizes_that_gap_gives():
    assert len(betti_elements(NumericalSemigroup(1009, 1414, 1732, 2236, 2645))) == 15


def test_maximal_embedding_dimension_has_the_most_relations():
    assert len(minimal_presentation(NumericalSemigroup(range(40, 80)))) == 40 * 39 // 2


@pytest.mark.parametrize(
    "function", [betti_elements, is_generic, is_uniquely_presented, minimal_presentation]
)
def test_generators_are_no_semigroup(function):
    with pytest.raises(TypeError, match="NumericalSemigroup"):
        function([3, 5])
