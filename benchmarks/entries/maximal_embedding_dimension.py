"""Maximal embedding dimension, but for the families of the census."""

import numsg
from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import ANY, built, fresh, of, semigroup
from numsg import NumericalSemigroup


def _closed(closure, least):
    return lambda: (fresh(closure(semigroup(least))),)


def _arf(*generators):
    return lambda: (fresh(numsg.arf_closure(NumericalSemigroup(generators))),)


ENTRIES = [
    Entry("IsMED", _closed(numsg.med_closure, 300)),
    built("MEDClosure", of(300)),
    Entry("MinimalMEDGeneratingSystemOfMEDNumericalSemigroup", _closed(numsg.med_closure, 100)),
    Entry("IsArf", _closed(numsg.arf_closure, 1000)),
    built("ArfClosure", of(1000)),
    Entry("ArfCharactersOfArfNumericalSemigroup", _closed(numsg.arf_closure, 1000)),
    Entry("ArfSpecialGaps", _closed(numsg.arf_closure, 300)),
    Entry("ArfOverSemigroups", _arf(24, 31), summary=LENGTH),
    Entry("IsArfIrreducible", _closed(numsg.arf_closure, 300)),
    Entry("DecomposeIntoArfIrreducibles", _arf(24, 31), summary=ANY),
    Entry("IsSaturated", _closed(numsg.saturated_closure, 1000)),
    built("SaturatedClosure", of(1000)),
]
