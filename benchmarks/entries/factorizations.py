"""Factorizations and their invariants."""

import numsg
from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import (
    ANY,
    TOTAL,
    built,
    element,
    factorizations,
    generators,
    of,
    semigroup,
)


def _with_list(terms):
    return 45 * terms, generators(31, 4)


def _sequence(function, least):
    S = semigroup(least)
    return (list(function(S, 2 * S.conductor() - S.genus() + 2)),)


def _at(name, n):
    """For the names that return a function."""
    return lambda S: getattr(numsg.gap, name)(S)(n), f"S -> {name}(S)({n})"


def _first_pseudo_frobenius(least):
    return semigroup(least).pseudo_frobenius_numbers()[0], semigroup(least)


ENTRIES = [
    Entry("FactorizationsIntegerWRTList", lambda: _with_list(121), summary=LENGTH),
    Entry("Factorizations", element(121), summary=LENGTH),
    Entry(
        "FactorizationsElementListWRTNumericalSemigroup",
        lambda: (list(range(500, 500 + 20 * 55, 7)), semigroup(31, 4)),
        summary=LENGTH,
    ),
    Entry("RClassesOfSetOfFactorizations", factorizations(201), summary=LENGTH),
    Entry("LShapes", of(301, count=4), summary=LENGTH),
    Entry("RFMatrices", lambda: _first_pseudo_frobenius(9801), summary=LENGTH),
    Entry("DenumerantOfElementInNumericalSemigroup", element(69001)),
    Entry("DenumerantFunction", of(31), call=_at("DenumerantFunction", 45 * 57001)),
    Entry("DenumerantIdeal", of(941, 3), summary=ANY),
    Entry("LengthsOfFactorizationsIntegerWRTList", lambda: _with_list(121)),
    Entry("LengthsOfFactorizationsElementWRTNumericalSemigroup", element(121)),
    Entry("Elasticity of an element", element(121)),
    Entry("Elasticity", of(480001)),
    Entry("DeltaSet of integers", lambda: ([n * n % 100_003 for n in range(410001)],)),
    Entry("DeltaSet of an element", element(121)),
    Entry("DeltaSetPeriodicityBoundForNumericalSemigroup", of(100, count=20)),
    Entry("DeltaSetPeriodicityStartForNumericalSemigroup", of(27, count=4), summary=ANY),
    Entry("DeltaSetListUpToElementWRTNumericalSemigroup", element(281), summary=LENGTH),
    Entry("DeltaSetUnionUpToElementWRTNumericalSemigroup", element(281)),
    Entry("DeltaSet", of(47, count=4)),
    Entry("MaximumDegree", element(121)),
    Entry("IsAdditiveNumericalSemigroup", of(361), summary=ANY),
    Entry("MaximalDenumerant of an element", element(121)),
    Entry("MaximalDenumerantOfSetOfFactorizations", factorizations(301)),
    Entry("MaximalDenumerant", of(421)),
    Entry("Adjustment", of(361), summary=TOTAL),
    Entry("CatenaryDegree of a set", factorizations(33)),
    Entry("AdjacentCatenaryDegreeOfSetOfFactorizations", factorizations(97)),
    Entry("EqualCatenaryDegreeOfSetOfFactorizations", factorizations(47)),
    Entry("MonotoneCatenaryDegreeOfSetOfFactorizations", factorizations(47)),
    Entry("CatenaryDegree of an element", element(33)),
    Entry("TameDegree of a set", factorizations(69)),
    Entry("CatenaryDegree", of(551)),
    Entry(
        "DegreesOfEqualPrimitiveElementsOfNumericalSemigroup",
        lambda: (numsg.NumericalSemigroup(3, 5, 7),),
    ),
    Entry("EqualCatenaryDegreeOfNumericalSemigroup", lambda: (numsg.NumericalSemigroup(3, 5, 7),)),
    Entry(
        "DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup",
        lambda: (numsg.NumericalSemigroup(3, 4, 5),),
    ),
    Entry(
        "MonotoneCatenaryDegreeOfNumericalSemigroup", lambda: (numsg.NumericalSemigroup(3, 4, 5),)
    ),
    Entry("TameDegree", of(451)),
    Entry("TameDegree of an element", element(69)),
    Entry("OmegaPrimality of an element", element(27)),
    Entry(
        "OmegaPrimalityOfElementListInNumericalSemigroup",
        lambda: (semigroup(57)[1:20], semigroup(57)),
    ),
    Entry("OmegaPrimality", of(77)),
    Entry(
        "BelongsToHomogenizationOfNumericalSemigroup", lambda: ([121, 45 * 121], semigroup(31, 4))
    ),
    Entry(
        "FactorizationsInHomogenizationOfNumericalSemigroup",
        lambda: ([121, 45 * 121], semigroup(31, 4)),
        summary=LENGTH,
    ),
    Entry("HomogeneousBettiElementsOfNumericalSemigroup", of(741, count=4)),
    Entry("HomogeneousCatenaryDegreeOfNumericalSemigroup", of(741, count=4)),
    Entry("MoebiusFunctionAssociatedToNumericalSemigroup", of(31, 45 * 7)),
    Entry("MoebiusFunction", of(31), call=_at("MoebiusFunction", 45 * 7)),
    Entry("DivisorsOfElementInNumericalSemigroup", element(9401), summary=TOTAL),
    built("NumericalSemigroupByNuSequence", lambda: _sequence(numsg.nu_sequence, 67)),
    built("NumericalSemigroupByTauSequence", lambda: _sequence(numsg.tau_sequence, 721)),
    Entry("FengRaoDistance", of(23, 3, 5 * 23)),
    Entry("FengRaoNumber", of(39, 3)),
    Entry("IsPure", of(4801)),
    Entry("IsMpure", of(1001)),
    Entry("IsHomogeneousNumericalSemigroup", of(3001)),
    Entry(
        "IsSuperSymmetricNumericalSemigroup",
        lambda: (numsg.NumericalSemigroup(481, 481 + 1),),
        summary=ANY,
    ),
]
