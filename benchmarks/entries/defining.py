"""Defining semigroups."""

from fractions import Fraction

import numsg
from benchmarks.entries import Entry
from benchmarks.entries._inputs import built, fresh, generators, of, semigroup
from numsg import NumericalSemigroup


def _images(least):
    first, *others = semigroup(least).apery_set()
    return ([*others, first],)


def _inclusion(least):
    S = semigroup(least)
    return S, NumericalSemigroup(*(g + S.conductor() for g in generators(least)))


def _modular(modulus):
    return (fresh(numsg.semigroup_from_modular_inequality(modulus // 7 + 3, modulus)),)


ENTRIES = [
    built("NumericalSemigroup", lambda: (generators(2000, 40) + generators(9000, 40),)),
    built("NumericalSemigroupBySubAdditiveFunction", lambda: _images(1000)),
    built("NumericalSemigroupByAperyList", lambda: (semigroup(1000).apery_set(),)),
    built("NumericalSemigroupBySmallElements", lambda: (semigroup(200).small_elements(),)),
    built("NumericalSemigroupByGaps", lambda: (semigroup(200).gaps(),)),
    built("NumericalSemigroupByFundamentalGaps", lambda: (numsg.fundamental_gaps(semigroup(200)),)),
    built("NumericalSemigroupByAffineMap", lambda: (2, 1, 10_000)),
    built("ModularNumericalSemigroup", lambda: (101, 100_003)),
    built("ProportionallyModularNumericalSemigroup", lambda: (101, 100_003, 3)),
    built("NumericalSemigroupByInterval", lambda: (Fraction(10_007, 11), Fraction(10_103, 11))),
    built("NumericalSemigroupByOpenInterval", lambda: (Fraction(1009, 11), Fraction(1021, 11))),
    Entry("IsNumericalSemigroup", of(1000)),
    Entry("IsProportionallyModularNumericalSemigroup", of(1000)),
    Entry("IsModularNumericalSemigroup", of(100)),
    Entry(
        "RepresentsSmallElementsOfNumericalSemigroup", lambda: (semigroup(200).small_elements(),)
    ),
    Entry("RepresentsGapsOfNumericalSemigroup", lambda: (semigroup(200).gaps(),)),
    Entry("IsAperyListOfNumericalSemigroup", lambda: (semigroup(1000).apery_set(),)),
    Entry("IsSubsemigroupOfNumericalSemigroup", lambda: _inclusion(3000)),
    Entry("IsSubset", lambda: _inclusion(3000)),
    Entry(
        "BelongsToNumericalSemigroup", lambda: (semigroup(3000).frobenius_number(), semigroup(3000))
    ),
]
