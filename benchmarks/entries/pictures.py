"""Hasse diagrams and Dot pictures."""

import numsg.gap
from benchmarks.entries import Entry
from benchmarks.entries._inputs import ANY, factorizations, of, semigroup
from numsg import NumericalSemigroup

_HASSE = "HasseDiagramOfAperyListOfNumericalSemigroup"


def _relation(least):
    return Entry(
        "DotBinaryRelation",
        lambda: (getattr(numsg.gap, _HASSE)(semigroup(least)),),
        lambda: f"[{_HASSE}({numsg.gap.dumps(semigroup(least))})]",
        ANY,
    )


def _glued(a):
    return (NumericalSemigroup(a**i * (a + 1) ** (4 - i) for i in range(5)),)


ENTRIES = [
    _relation(81),
    Entry(
        "HasseDiagramOfNumericalSemigroup", lambda: (semigroup(31), list(range(83))), summary=ANY
    ),
    Entry("HasseDiagramOfBettiElementsOfNumericalSemigroup", of(551), summary=ANY),
    Entry(_HASSE, of(47), summary=ANY),
    Entry("DotTreeOfGluingsOfNumericalSemigroup", lambda: (*_glued(47), 4), summary=ANY),
    Entry("DotOverSemigroupsNumericalSemigroup", lambda: (NumericalSemigroup(5, 9),), summary=ANY),
    Entry(
        "DotRosalesGraph", lambda: (4 * 721, NumericalSemigroup(range(721, 2 * 721))), summary=ANY
    ),
    Entry("DotFactorizationGraph", factorizations(27), summary=ANY),
    Entry("DotEliahouGraph", factorizations(27), summary=ANY),
]
