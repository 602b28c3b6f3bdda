import sys
from fractions import Fraction
from itertools import islice
from random import Random

import gmpy2
import numpy as np
import pytest
import sympy

from numsg import NumericalSemigroup, TooLargeError, count_solutions
from tests import naive


def samples(number, seed=1):
    rng = Random(seed)
    randoms = [naive.random_generators(rng, rng.randint(2, 6), 2, 25) for _ in range(number)]
    return [(1,), (1, 1), (3, 1, 7), (2, 3), (3, 2, 2), (6, 10, 15), (4, 6, 9, 10), *randoms]


def test_invariants_against_their_definitions():
    for generators in samples(300):
        semigroup, gaps = NumericalSemigroup(generators), naive.gaps(generators)
        frobenius = max(gaps, default=-1)
        members = [n for n in range(frobenius + 60) if n not in gaps]
        inside = set(members)
        atoms = tuple(
            n for n in members[1:30] if not any(n - s in inside for s in members[1:] if s < n)
        )
        pseudo = tuple(f for f in gaps if not any(f + g in gaps for g in generators)) or (-1,)
        assert semigroup.generators == generators
        assert semigroup.minimal_generators() == atoms == semigroup.minimal().generators
        assert (semigroup.multiplicity(), semigroup.embedding_dimension()) == (atoms[0], len(atoms))
        assert (semigroup.frobenius_number(), semigroup.conductor()) == (frobenius, frobenius + 1)
        assert (semigroup.gaps(), semigroup.genus()) == (gaps, len(gaps))
        assert semigroup.small_elements() == tuple(n for n in members if n <= frobenius + 1)
        assert (semigroup.pseudo_frobenius_numbers(), semigroup.type()) == (pseudo, len(pseudo))
        assert [n for n in range(-5, frobenius + 60) if n in semigroup] == members
        assert list(islice(semigroup, len(members))) == members
        assert semigroup[3 : len(members) : 7] == tuple(members[3::7])
        for modulus in (atoms[0], members[3]):
            least = (min(n for n in members if n % modulus == r) for r in range(modulus))
            assert semigroup.apery_set(modulus) == tuple(least)


def test_indexing_by_each_route():
    for generators in [(101, 157), (211, 233, 277), (1201, 1301, 1777, 1999), (2, 9001)]:
        semigroup = NumericalSemigroup(generators)
        members = [n for n, ways in enumerate(naive.denumerants(generators, 90000)) if ways]
        for index in [0, 1, 1000, 1001, len(members) - 1, *Random(2).sample(range(30000), 25)]:
            assert semigroup[index] == members[index]
        for part in (
            slice(29000, 29010),
            slice(1500, 30000, 3),
            slice(5, 30000, 2500),
            slice(9, 2),
        ):
            assert semigroup[part] == tuple(members[part])
    assert NumericalSemigroup(2, 10**40 + 1)[10**30 : 10**30 + 2] == (2 * 10**30, 2 * 10**30 + 2)
    assert NumericalSemigroup(2, 10**40 + 1)[10**30] == 2 * 10**30
    assert NumericalSemigroup(10**40, 10**40 + 1)[:4] == (0, 10**40, 10**40 + 1, 2 * 10**40)


def test_comparison_intersection_and_sum():
    pool = [(NumericalSemigroup(each), set(naive.gaps(each))) for each in samples(30, seed=3)]
    pool += [(NumericalSemigroup(*s.generators[::-1], 2 * s[1]), gaps) for s, gaps in pool[:15]]
    for first, first_gaps in pool:
        for second, second_gaps in pool:
            assert (first == second) == (first_gaps == second_gaps)
            assert (first <= second, first > second) == (
                first_gaps >= second_gaps,
                first_gaps < second_gaps,
            )
            assert first != second or hash(first) == hash(second)
            assert set((first & second).gaps()) == first_gaps | second_gaps
            assert (first + second).gaps() == naive.gaps(first.generators + second.generators)


def test_huge_sets_compare_and_hash_as_sets():
    a, b, c = 7**100, 11**90, 13**80
    first, second = NumericalSemigroup(a, b, c), NumericalSemigroup(c, b, a, a)
    assert first == second and hash(first) == hash(second)
    assert NumericalSemigroup(a, b, 2 * a + 3 * b) == NumericalSemigroup(a, b) < first
    assert NumericalSemigroup(a, b).frobenius_number() == a * b - a - b


@pytest.mark.parametrize("kind", [np.int64, np.uint8, gmpy2.mpz, sympy.Integer])
def test_other_integers_go_in_and_plain_ones_come_out(kind):
    semigroup = NumericalSemigroup(map(kind, (5, 7, 11)))
    results = [*semigroup.generators, *semigroup.apery_set(kind(7)), semigroup.denumerant(kind(87))]
    assert results[-1] == 13 and {type(value) for value in results} == {int}


def test_ways_to_give_generators():
    original = NumericalSemigroup(7, 5, 5)
    for given in ([7, 5, 5], np.array([7, 5, 5]), iter((7, 5, 5)), original):
        assert NumericalSemigroup(given).generators == (7, 5, 5)


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ((), ValueError, "at least one generator"),
        (([],), ValueError, "at least one generator"),
        ((0, 1), ValueError, "at least 1, but one is 0"),
        ((3, -(10**5000)), ValueError, "5001 digits"),
        ((4, 6), ValueError, "common factor 2.*count_solutions"),
        ((2.0, 3), TypeError, "not float: write 2"),
        ((True, 3), TypeError, "not bool"),
        ((np.True_, 3), TypeError, "not bool"),
        (("57",), TypeError, "not str"),
        ((b"57",), TypeError, "not bytes"),
        ((Fraction(2), 3), TypeError, "not Fraction"),
    ],
)
def test_bad_generators(arguments, error, message):
    with pytest.raises(error, match=message):
        NumericalSemigroup(*arguments)


def test_bad_elements_and_indices():
    semigroup = NumericalSemigroup(5, 7, 11)
    with pytest.raises(TypeError, match=r"10\*\*30"):
        semigroup.denumerant(1e30)
    with pytest.raises(TypeError, match="not bool"):
        count_solutions(True, [1, 2])
    with pytest.raises(TypeError, match="not float"):
        _ = 5.0 in semigroup
    for modulus in (0, 13, -5):
        with pytest.raises(ValueError, match="non-zero element"):
            semigroup.apery_set(modulus)
    with pytest.raises(IndexError, match="no last element"):
        semigroup[-1]
    with pytest.raises(ValueError, match="needs an end"):
        semigroup[3:]


def test_it_is_infinite_and_immutable():
    semigroup = NumericalSemigroup(5, 7, 11)
    for call in (len, list, tuple, sorted):
        with pytest.raises(TooLargeError, match="infinitely many"):
            call(semigroup)
    assert semigroup
    with pytest.raises(AttributeError):
        semigroup.generators = (2, 3)


def test_repr_abbreviates_and_leaves_the_interpreter_alone():
    before = sys.get_int_max_str_digits()
    assert repr(NumericalSemigroup(5, 7, 11)) == "NumericalSemigroup(5, 7, 11)"
    assert "(5001 digits)" in repr(NumericalSemigroup(2, 10**5000 + 1))
    assert sys.get_int_max_str_digits() == before


def test_a_diagram_needs_a_generator_as_its_modulus():
    semigroup = NumericalSemigroup(5, 7, 11)
    assert semigroup.minimum_distance_diagram(np.int8(5)).modulus == 5
    for call in (semigroup.minimum_distance_diagram, semigroup.minimum_distance_diagrams):
        with pytest.raises(ValueError, match=r"one of the generators .*, not 12"):
            call(12)


def test_notebook_forms():
    semigroup = NumericalSemigroup(11, 5, 7)
    assert semigroup._repr_latex_() == r"$\langle 11, 5, 7 \rangle$"
    picture = semigroup.l_shapes()[0]._repr_svg_()
    assert all(f">{member}<" in picture for member in semigroup.apery_set(11))
