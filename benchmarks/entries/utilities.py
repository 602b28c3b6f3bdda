"""Generalities and random functions."""

from fractions import Fraction

import numsg.gap
from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import ANY, built, semigroup

_ENDS = (Fraction(4, 5), Fraction(20_001, 10_001))

ENTRIES = [
    Entry("BezoutSequence", lambda: _ENDS, summary=LENGTH),
    Entry("IsBezoutSequence", lambda: (numsg.gap.BezoutSequence(*_ENDS),)),
    Entry(
        "CeilingOfRational",
        lambda: (Fraction(3**20_000, 2**10_000),),
        summary=(lambda n: n % 1009, "n -> n mod 1009"),
    ),
    Entry(
        "RepresentsPeriodicSubAdditiveFunction", lambda: ([*semigroup(1000).apery_set()[1:], 0],)
    ),
    Entry("IsListOfIntegersNS", lambda: (list(range(100_000)),)),
    built("RandomNumericalSemigroup", lambda: (80, 2000, 20_000), random=True),
    Entry("RandomListForNS", lambda: (100_000, 10, 10**9), summary=ANY),
    built("RandomModularNumericalSemigroup", lambda: (100, 1000), random=True),
    built("RandomProportionallyModularNumericalSemigroup", lambda: (100, 1000), random=True),
    Entry("RandomListRepresentingSubAdditiveFunction", lambda: (12, 1000), summary=ANY),
    built("NumericalSemigroupWithRandomElementsAndFrobenius", lambda: (20, 500, 5000), random=True),
    built("RandomNumericalSemigroupWithGenus", lambda: (200,), random=True),
]
