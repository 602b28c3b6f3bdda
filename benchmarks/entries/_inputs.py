"""Inputs and summaries for the chapters on definitions, invariants, classes and constructions."""

from collections.abc import Callable
from random import Random

import numsg.gap
from benchmarks.entries import Entry
from numsg import NumericalSemigroup, RelativeIdeal

TOTAL = (lambda numbers: [len(numbers), sum(numbers)], "l -> [Length(l), Sum(l)]")
ROWS = (lambda rows: [len(rows), sum(map(sum, rows))], "l -> [Length(l), Sum(l, Sum)]")
OUTLINE = (
    lambda S: [S.multiplicity(), S.frobenius_number()],
    "S -> [Multiplicity(S), FrobeniusNumber(S)]",
)
# For an answer that is random or one of many. The tests check what such answers must meet.
ANY = (lambda _: True, "ReturnTrue")


def generators(least: int, count: int = 5) -> list[int]:
    """Return seeded random generators from `least` to twice that."""
    others = numsg.random_semigroup(count - 1, 2 * least, Random(least), least=least + 1)
    return [least, *others.generators]


def semigroup(least: int, count: int = 5) -> NumericalSemigroup:
    return NumericalSemigroup(generators(least, count))


def fresh(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the same generators with nothing known about them."""
    return NumericalSemigroup(S.generators)


def of(least: int, *more: object, count: int = 5) -> Callable[[], tuple[object, ...]]:
    """Return the arguments of an entry that begins with a random semigroup."""
    return lambda: (semigroup(least, count), *more)


def built(name: str, arguments: Callable[[], tuple[object, ...]], random: bool = False) -> Entry:
    """Time a new semigroup up to its minimal generators, since GAP may only store the arguments."""
    function = getattr(numsg.gap, name)
    call = (
        lambda *values: function(*values).minimal_generators(),
        f"function(a...) return MinimalGenerators(CallFuncList({name}, a)); end",
    )
    return Entry(name, arguments, call=call, summary=ANY if random else TOTAL)


def element(terms: int, count: int = 4) -> Callable[[], tuple[object, ...]]:
    """Return an element with about so many terms, and its semigroup of two-digit generators."""
    return lambda: (terms * 45, semigroup(31, count))


def factorizations(terms: int) -> Callable[[], tuple[object, ...]]:
    return lambda: (numsg.gap.Factorizations(*element(terms)()),)


def ideal(least: int, first: int = 0) -> RelativeIdeal:
    S = semigroup(least)
    return RelativeIdeal(S, S.generators[first : first + 2])


def of_ideal(least: int, *more: object) -> Callable[[], tuple[object, ...]]:
    return lambda: (ideal(least), *more)


def finished(name: str, arguments: Callable[[], tuple[object, ...]]) -> Entry:
    """Time a new ideal up to its conductor, since GAP may only store its generators."""
    function = getattr(numsg.gap, name.split()[0])
    call = (
        lambda *values: function(*values).conductor(),
        f"function(a...) return Conductor(CallFuncList({name.split()[0]}, a)); end",
    )
    return Entry(name, arguments, call=call)
