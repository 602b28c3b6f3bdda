"""Duality, decompositions and closures, against their definitions."""

from functools import reduce
from itertools import pairwise
from operator import and_
from random import Random

import numsg
from numsg import NumericalSemigroup, RelativeIdeal
from tests.theory.gap_sets import frobenius, gaps_of
from tests.theory.ideals.naive_ideals import (
    SAMPLES,
    Naive,
    check,
    generated,
    multiples,
    random_ideal,
)


def canonical(S):
    F = frobenius(gaps_of(S))
    return Naive(lambda x: x > F or F - x in gaps_of(S), 0, F + 1)


def test_canonical_and_almost_canonical_ideals():
    rng, seen = Random(1), set()
    for S in SAMPLES:
        K, F = canonical(S), frobenius(gaps_of(S))
        M, wider = generated(S, S.generators), generated(S, [*K.small, F])
        for generators in (S.generators, [x + 3 for x in K.small], rng.sample(range(9), 3)):
            I, i = RelativeIdeal(S, generators), generated(S, generators)
            moved = i + generated(S, [F + 1 - i.stop])
            expected = moved == K, moved - M == wider
            assert (numsg.is_canonical_ideal(I), numsg.is_almost_canonical_ideal(I)) == expected
            seen.add(expected)
    assert len(seen) == 3


def test_type_sequence():
    for S in SAMPLES:
        whole = generated(S, [0])
        duals = [whole - (whole & Naive(s.__le__, s, s)) for s in sorted(whole.small)]
        assert numsg.type_sequence(S) == tuple(
            sum(x in after and x not in this for x in range(whole.stop))
            for this, after in pairwise(duals)
        )


def test_irreducible_components():
    rng = Random(2)
    for S in SAMPLES:
        whole = generated(S, [0])
        for integral in (False, True):
            I = RelativeIdeal(S, rng.sample(S[1:9] if integral else range(-5, 9), 2))
            parts = numsg.irreducible_components(I, integral=integral)
            assert reduce(and_, parts) == I
            for k, part in enumerate(parts):
                assert len(parts) == 1 or reduce(and_, parts[:k] + parts[k + 1 :]) != I
                # An ideal is irreducible just when exactly one number can join it.
                joining = [
                    x
                    for x in range(part.minimum() - S.multiplicity(), part.conductor())
                    if x not in part and all(x + g in part for g in S.generators)
                ]
                assert sum(x in whole or not integral for x in joining) == 1
                assert part <= S or not integral
        assert numsg.irreducible_components(RelativeIdeal(S, [0]), integral=True) == ()


def test_ideal_from_complement():
    rng = Random(3)
    for S in SAMPLES:
        i = generated(S, rng.sample(S[:12], 2))
        check(numsg.ideal_from_complement(S, [s for s in S[: i.stop] if s not in i]), i)


def test_star_closure():
    rng = Random(4)
    for S in SAMPLES:
        (I, i), (J, j), whole = random_ideal(rng, S), random_ideal(rng, S), generated(S, [0])
        check(numsg.star_closure(I), whole - (whole - i))
        check(numsg.star_closure(I, [J]), (whole - (whole - i)) & (j - (j - i)))


def test_ratliff_rush():
    rng, seen = Random(5), set()
    for S in [*SAMPLES, NumericalSemigroup(range(9, 18)), NumericalSemigroup(4, 5, 11)]:
        for generators in (S.generators, rng.sample(S[:6], 2), rng.sample(S[1:6], 3)):
            I, powers = RelativeIdeal(S, generators), multiples(S, generators)
            whole, last = powers[0], powers[-1]
            chain = [whole & (after - this) for this, after in pairwise(powers)]
            check(numsg.ratliff_rush_closure(I), chain[-1])
            assert numsg.ratliff_rush_number(I) == chain.index(chain[-1])
            unclosed = [n for n, p in enumerate(powers) if whole & (p + last - last) != p]
            first = max(unclosed, default=-1) + 1
            assert numsg.ratliff_rush_number(I, asymptotic=True) == first
            seen.add((chain.index(chain[-1]), first))
    assert len(seen) > 5


def test_multiplicity_sequence_and_microinvariants():
    for S in SAMPLES:
        chain = [S]
        while gaps_of(chain[-1]):
            last = multiples(chain[-1], chain[-1].generators)[-1]
            blown_up = last - last
            members = [x for x in range(1, 2 * blown_up.stop + 2) if x in blown_up]
            chain.append(NumericalSemigroup(members))
        assert numsg.multiplicity_sequence(S) == tuple(min(T.generators) for T in chain)
        m, added = S.multiplicity(), gaps_of(S) - gaps_of(chain[:2][-1])
        assert numsg.microinvariants(S) == tuple(sum(x % m == i for x in added) for i in range(m))
