"""Ideals, patterns and tangent cones."""

import numsg
from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import (
    ANY,
    ROWS,
    TOTAL,
    built,
    finished,
    ideal,
    of,
    of_ideal,
    semigroup,
)
from numsg import NumericalSemigroup, RelativeIdeal

_ARF = [1, 1, -1]


def _two(least):
    return (first := ideal(least)), RelativeIdeal(first.semigroup, first.semigroup.generators[2:4])


def _many(least):
    return list(range(0, least, 3)), semigroup(least)


def _divisors(least):
    S = semigroup(least)
    return list(numsg.divisors(S, S.conductor() + least)), semigroup(least)


def _canonical(least):
    return (
        RelativeIdeal(
            semigroup(least), numsg.canonical_ideal(semigroup(least)).minimal_generators()
        ),
    )


def _star(least):
    first, second = _two(least)
    return first, [second]


def _larger(least):
    return ideal(least), NumericalSemigroup(*semigroup(least).generators, 2 * least + 1)


def _arf(least):
    return numsg.arf_closure(semigroup(least))


def _glued(least):
    return (NumericalSemigroup(least**2, least * (least + 1), (least + 1) ** 2),)


ENTRIES = [
    finished("IdealOfNumericalSemigroup", lambda: _many(871)),
    Entry("IsIdealOfNumericalSemigroup", of_ideal(100)),
    Entry(
        "MinimalGenerators of an ideal", lambda: (RelativeIdeal(*_many(721)[::-1]),), summary=TOTAL
    ),
    Entry("Generators of an ideal", of_ideal(100)),
    Entry("AmbientNumericalSemigroupOfIdeal", of_ideal(100), summary=ANY),
    Entry("IsIntegral", of_ideal(5701)),
    Entry("IsComplementOfIntegralIdeal", lambda: _divisors(141)),
    finished("IdealByDivisorClosedSet", lambda: _divisors(141)),
    Entry("SmallElements of an ideal", of_ideal(9801), summary=TOTAL),
    Entry("Conductor of an ideal", of_ideal(14001)),
    Entry("FrobeniusNumber of an ideal", of_ideal(9801)),
    Entry("PseudoFrobenius of an ideal", of_ideal(281)),
    Entry("Type of an ideal", of_ideal(281)),
    Entry("Minimum", of_ideal(100)),
    Entry("BelongsToIdealOfNumericalSemigroup", lambda: (12 * 69001 + 1, ideal(69001))),
    Entry("ElementNumber_IdealOfNumericalSemigroup", of_ideal(5501, 1000)),
    Entry("NumberElement_IdealOfNumericalSemigroup", of_ideal(11001, 12 * 11001)),
    Entry("I[i]", of_ideal(14001, 1000), call=(lambda I, i: I[i - 1], r"\[\]")),
    Entry(
        "I{range}",
        of_ideal(5701, 1000),
        call=(lambda I, i: list(I[i - 1 : 2 * i]), "{I, i} -> I{[i .. 2 * i]}"),
    ),
    finished("SumIdealsOfNumericalSemigroup", lambda: _two(5501)),
    finished("MultipleOfIdealOfNumericalSemigroup", lambda: (5, ideal(5501))),
    finished("SubtractIdealsOfNumericalSemigroup", lambda: _two(141)),
    Entry("Difference of ideals", lambda: _two(3401), summary=TOTAL),
    finished("TranslationOfIdealOfNumericalSemigroup", lambda: (5, ideal(14001))),
    finished("Union", lambda: _two(4801)),
    finished("Intersection of ideals", lambda: _two(301)),
    finished("MaximalIdeal", of(8401)),
    finished("CanonicalIdeal", of(4801)),
    Entry("IsCanonicalIdeal", lambda: _canonical(4801)),
    Entry("IsAlmostCanonical", lambda: _canonical(171)),
    finished("TraceIdeal", of(281)),
    Entry("TypeSequence", of(281), summary=TOTAL),
    Entry("IrreducibleZComponents", of_ideal(281), summary=LENGTH),
    Entry("DecomposeIntegralIdealIntoIrreducibles", of_ideal(201), summary=LENGTH),
    Entry("HilbertFunctionOfIdealOfNumericalSemigroup", lambda: (5, ideal(9801))),
    Entry(
        "HilbertFunction",
        of_ideal(9801),
        call=(lambda I: numsg.gap.HilbertFunction(I)(5), "I -> HilbertFunction(I)(5)"),
    ),
    finished("BlowUp of an ideal", of_ideal(121)),
    Entry("ReductionNumber", of_ideal(121)),
    finished("BlowUp", of(370001)),
    built("LipmanSemigroup", of(480001)),
    Entry("RatliffRushNumber", of_ideal(111)),
    finished("RatliffRushClosure", of_ideal(161)),
    Entry("AsymptoticRatliffRushNumber", of_ideal(161), summary=ANY),
    Entry("MultiplicitySequence", of(200001)),
    Entry("MicroInvariants", of(390001), summary=TOTAL),
    Entry("AperyList of an ideal", of_ideal(1701), summary=TOTAL),
    Entry("AperyTable", of(111), summary=ROWS),
    finished("StarClosureOfIdealOfNumericalSemigroup", lambda: _star(171)),
    Entry("IsAdmissiblePattern", lambda: (_ARF * 2901,)),
    Entry("IsStronglyAdmissiblePattern", lambda: (_ARF * 1701,)),
    Entry("AsIdealOfNumericalSemigroup", lambda: _larger(1001), summary=ANY),
    Entry("BoundForConductorOfImageOfPattern", lambda: (_ARF * 1201, 50)),
    Entry("ApplyPatternToIdeal", lambda: (_ARF, ideal(19)), summary=ANY),
    Entry("ApplyPatternToNumericalSemigroup", lambda: (_ARF, semigroup(27)), summary=ANY),
    Entry("IsAdmittedPatternByIdeal", lambda: (_ARF, ideal(121), ideal(121))),
    Entry("IsAdmittedPatternByNumericalSemigroup", lambda: (_ARF, _arf(111), _arf(111))),
    Entry("IsGradedAssociatedRingNumericalSemigroupCM", of(1001)),
    Entry("IsGradedAssociatedRingNumericalSemigroupBuchsbaum", of(111)),
    Entry("TorsionOfAssociatedGradedRingNumericalSemigroup", of(111)),
    Entry("BuchsbaumNumberOfAssociatedGradedRingNumericalSemigroup", of(111)),
    Entry("IsGradedAssociatedRingNumericalSemigroupGorenstein", lambda: _glued(9)),
    Entry("IsGradedAssociatedRingNumericalSemigroupCI", lambda: _glued(33)),
]
