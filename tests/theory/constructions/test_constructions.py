from itertools import islice

import pytest

import numsg
from numsg import NumericalSemigroup, RelativeIdeal
from tests.theory import gap_sets
from tests.theory.gap_sets import atoms, check, frobenius, gaps_of

SAMPLES = gap_sets.samples(6, 10)


def test_quotient():
    pairs = [NumericalSemigroup(a, b) for a in (7, 11, 13) for b in (8, 12, 30)]
    for S in SAMPLES + pairs:
        for d in range(1, 13):
            check(numsg.quotient(S, d), {gap // d for gap in gaps_of(S) if gap % d == 0})


def test_multiple():
    for S in SAMPLES:
        for factor in (1, 2, 3):
            for start in (0, 1, 2, 6, 7, 25):
                gaps = {x for x in range(start) if x % factor or x // factor in gaps_of(S)}
                check(numsg.multiple(S, factor, start), gaps)


def test_removing_and_adding():
    for S in SAMPLES:
        gaps = gaps_of(S)
        for n in range(-1, 25):
            if n in atoms(gaps):
                check(numsg.remove_minimal_generator(S, n), gaps | {n})
            else:
                with pytest.raises(ValueError, match="no minimal generator"):
                    numsg.remove_minimal_generator(S, n)
            if n in gaps and gap_sets.is_semigroup(gaps - {n}):
                check(numsg.add_special_gap(S, n), gaps - {n})
            else:
                with pytest.raises(ValueError, match="their sum" if n in gaps else "gap"):
                    numsg.add_special_gap(S, n)


def test_oversemigroups():
    for S in gap_sets.samples(7, 0):
        if S.genus() <= 9:
            found = list(numsg.oversemigroups(S))
            expected = [gaps for gaps in gap_sets.up_to_genus(9) if gaps <= gaps_of(S)]
            assert found[0] == S and sorted(map(gaps_of, found), key=sorted) == expected
            for T in found:
                check(T, gaps_of(T))
    S = NumericalSemigroup(101, 141, 173)
    assert len({T for T in islice(numsg.oversemigroups(S), 50) if S <= T}) == 50


def test_duplication():
    for S in gap_sets.samples(4, 3):
        gaps = gaps_of(S)
        inside = set(gap_sets.elements(gaps, 900))
        for generators in ([0], S.generators, [0, 1], [-1, 3]):
            E = {g + s for g in generators for s in inside}
            for b in [n for n in sorted(inside) if n % 2][:4]:
                if all(x + y + b in inside for x in generators for y in generators):
                    members = {2 * s for s in inside} | {2 * x + b for x in E}
                    T = numsg.numerical_duplication(S, RelativeIdeal(S, generators), b)
                    check(T, set(range(800)) - members)
                else:
                    with pytest.raises(ValueError, match="give"):
                        numsg.numerical_duplication(S, RelativeIdeal(S, generators), b)
    S = NumericalSemigroup(3, 5)
    for b, message in ((6, "must be odd"), (1, "3 and 3 give 7")):
        with pytest.raises(ValueError, match=message):
            numsg.numerical_duplication(S, numsg.maximal_ideal(S), b)


def test_decomposition():
    for S in gap_sets.samples(8):
        parts = numsg.decompose_into_irreducibles(S)
        assert frozenset().union(*map(gaps_of, parts)) == gaps_of(S)
        for T in parts:
            check(T, gaps_of(T))
            assert gap_sets.is_irreducible(gaps_of(T))
            assert all(frobenius(gaps_of(T)) not in gaps_of(U) for U in parts if U is not T)


def test_huge_generators():
    n = 10**40
    S = NumericalSemigroup(2, 3 * n + 3)
    assert numsg.quotient(S, 3).generators == (2, n + 1)
    T = NumericalSemigroup(3**100, 5**70, 7**60)
    assert numsg.quotient(NumericalSemigroup(3**100, 5**70), 3).generators == (3**99, 5**70)
    smaller = numsg.remove_minimal_generator(T, 5**70)
    assert smaller.generators == NumericalSemigroup(smaller.generators).minimal_generators()
    assert numsg.add_special_gap(T, T.frobenius_number()).genus() == T.genus() - 1
    U = NumericalSemigroup(3, 3 * n + 1, 3 * n + 2)
    first, second = numsg.decompose_into_irreducibles(U)
    assert first & second == U and numsg.is_irreducible(first) and numsg.is_irreducible(second)
