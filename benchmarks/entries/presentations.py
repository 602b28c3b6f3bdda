"""Presentations."""

from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import ANY, of, semigroup
from numsg import NumericalSemigroup, minimal_presentation


def _interval(count):
    S = NumericalSemigroup(range(count, 2 * count))
    return 4 * count, S


def _relation(least):
    return list(map(list, minimal_presentation(semigroup(least))[-1])), semigroup(least)


ENTRIES = [
    Entry("MinimalPresentation", of(631), summary=LENGTH),
    Entry("GraphAssociatedToElementInNumericalSemigroup", lambda: _interval(721)),
    Entry("BettiElements", of(481)),
    Entry("IsMinimalRelationOfNumericalSemigroup", lambda: _relation(25001)),
    Entry("AllMinimalRelationsOfNumericalSemigroup", of(451), summary=LENGTH),
    Entry("DegreesOfPrimitiveElementsOfNumericalSemigroup", of(9, count=3)),
    Entry("ShadedSetOfElementInNumericalSemigroup", lambda: _interval(19), summary=LENGTH),
    Entry("BinomialIdealOfNumericalSemigroup", of(451), summary=ANY),
    Entry("IsUniquelyPresented", of(451)),
    Entry("IsGeneric", of(451)),
]
