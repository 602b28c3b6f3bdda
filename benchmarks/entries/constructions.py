"""Constructions, but for the families of the census."""

import numsg
from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import ANY, TOTAL, built, fresh, of, semigroup
from numsg import NumericalSemigroup, RelativeIdeal

_SUM = (lambda S, T: (S + T).minimal_generators(), "{S, T} -> MinimalGenerators(S + T)")
_NUMBERS = [83, 169, 173, 214, 259]


def _duplication(least):
    S = semigroup(least)
    return S, RelativeIdeal(S, S.generators[1:]), next(g for g in S.generators if g % 2)


def _forced(numbers):
    gaps, elements = numsg.forced_integers(numbers)
    free = sorted(set(range(numbers[-1])) - {*gaps, *elements})
    return gaps, sorted([*elements, free[len(free) // 8]]), numbers


ENTRIES = [
    built("RemoveMinimalGeneratorFromNumericalSemigroup", lambda: (1000, semigroup(1000))),
    built(
        "AddSpecialGapOfNumericalSemigroup",
        lambda: (semigroup(700).frobenius_number(), semigroup(700)),
    ),
    built("Intersection", lambda: (semigroup(200), semigroup(210))),
    Entry("S+T", lambda: (semigroup(2000, 40), semigroup(9000, 40)), call=_SUM, summary=TOTAL),
    built("QuotientOfNumericalSemigroup", of(1000, 7)),
    built("MultipleOfNumericalSemigroup", of(100, 5, 20_000)),
    built("NumericalDuplication", lambda: _duplication(1000)),
    Entry(
        "AsNumericalDuplication",
        lambda: (fresh(numsg.numerical_duplication(*_duplication(200))),),
        summary=(lambda parts: parts[2], "l -> l[3]"),
    ),
    built("InductiveNumericalSemigroup", lambda: ([10, 6, 5], [5, 70, 1000])),
    built("DilatationOfNumericalSemigroup", of(200, 200)),
    Entry("OverSemigroups", lambda: (NumericalSemigroup(7, 11),), summary=LENGTH),
    Entry("ForcedIntegersForPseudoFrobenius", lambda: (_NUMBERS,)),
    Entry("SimpleForcedIntegersForPseudoFrobenius", lambda: _forced([3 * n + 1 for n in _NUMBERS])),
    Entry("NumericalSemigroupsWithPseudoFrobeniusNumbers", lambda: ([58, 64, 75],), summary=LENGTH),
    Entry("ANumericalSemigroupWithPseudoFrobeniusNumbers", lambda: (_NUMBERS,), summary=ANY),
]
