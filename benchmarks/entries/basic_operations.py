"""Basic operations."""

from itertools import islice

from benchmarks.entries import Entry
from benchmarks.entries._inputs import ROWS, TOTAL, generators, of, semigroup
from numsg import NumericalSemigroup


def _redundant():
    return (NumericalSemigroup(generators(2000, 40) + generators(9000, 40)),)


def _half_way(least):
    S = semigroup(least)
    return semigroup(least), S[(S.conductor() - S.genus()) // 2]


_ARCS = (lambda graph: graph.number_of_edges(), "l -> Sum(Compacted(l), Length)")
_FIRST = (
    lambda S, count: list(islice(S, count)),
    "function(S, n) local i; i := Iterator(S); return List([1 .. n], k -> NextIterator(i)); end",
)

ENTRIES = [
    Entry("Multiplicity", of(1000)),
    Entry("MinimalGenerators", _redundant),
    Entry("EmbeddingDimension", _redundant),
    Entry("SmallElements", of(10_000), summary=TOTAL),
    Entry("Length", of(10_000)),
    Entry("FirstElementsOfNumericalSemigroup", lambda: (100_000, semigroup(10_000)), summary=TOTAL),
    Entry("ElementsUpTo", of(10_000, 400_000), summary=TOTAL),
    Entry("S[i]", of(10_000, 100_000), call=(lambda S, i: S[i - 1], r"\[\]")),
    Entry(
        "S{range}",
        of(10_000, 100_000),
        call=(lambda S, i: list(S[i - 1 : i + 100]), "{S, i} -> S{[i .. i + 100]}"),
    ),
    Entry("NextElementOfNumericalSemigroup", lambda: _half_way(10_000)),
    Entry("ElementNumber_NumericalSemigroup", of(10_000, 100_000)),
    Entry("NumberElement_NumericalSemigroup", lambda: _half_way(10_000)),
    Entry("Iterator", of(300, 2000), call=_FIRST, summary=TOTAL),
    Entry("Difference", lambda: (semigroup(5000), semigroup(6000)), summary=TOTAL),
    Entry(
        "AperyList of an element", lambda: (S := semigroup(50_000), S.generators[1]), summary=TOTAL
    ),
    Entry("AperyList of the multiplicity", of(50_000), summary=TOTAL),
    Entry("AperyList of an integer", of(1000, 999), summary=TOTAL),
    Entry(
        "AperyListOfNumericalSemigroupAsGraph",
        lambda: (semigroup(2500).apery_set(),),
        summary=_ARCS,
    ),
    Entry("KunzCoordinates", of(50_000), summary=TOTAL),
    Entry("KunzPolytope", lambda: (120,), summary=ROWS),
    Entry("CocycleOfNumericalSemigroupWRTElement", of(1000, 1000), summary=ROWS),
    Entry("FrobeniusNumber", of(50_000)),
    Entry("Conductor", of(50_000)),
    Entry("PseudoFrobenius", of(3000)),
    Entry("Type", of(3000)),
    Entry("Gaps", of(10_000), summary=TOTAL),
    Entry("Weight", of(10_000)),
    Entry("Deserts", of(3000), summary=ROWS),
    Entry("IsOrdinary", of(3000)),
    Entry("IsAcute", of(3000)),
    Entry("Holes", of(3000), summary=TOTAL),
    Entry(
        "LatticePathAssociatedToNumericalSemigroup",
        lambda: (NumericalSemigroup(100, 101, 157), 100, 101),
        summary=ROWS,
    ),
    Entry("Genus", of(10_000)),
    Entry("FundamentalGaps", of(1000), summary=TOTAL),
    Entry("SpecialGaps", of(3000)),
    Entry("WilfNumber", of(10_000)),
    Entry("EliahouNumber", of(10_000)),
    Entry("ProfileOfNumericalSemigroup", of(10_000)),
    Entry("EliahouSlicesOfNumericalSemigroup", of(3000), summary=ROWS),
]
