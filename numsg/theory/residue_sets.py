"""Sets that are closed under adding a modulus, held as the least member of each residue class."""

from collections.abc import Iterable, Sequence
from itertools import chain, repeat
from math import gcd
from typing import Any

from numsg import limits
from numsg.semigroup import NumericalSemigroup

ENTRY_NANOSECONDS = 150
MEMBERSHIP_NANOSECONDS = 2000
_WORD_NANOSECONDS = 3
_TRANSLATE_NANOSECONDS = 3000
_WORD_BITS = 61
# From so many steps on, numpy repays the conversions.
_ARRAY_STEPS = 3000
# The Apéry set, the table that is being built, and the lists between them.
_TABLES_HELD = 4


def table_bytes(modulus: int, largest: int) -> int:
    return _TABLES_HELD * limits.listing_bytes(modulus, largest)


def require_table(task: str, modulus: int, largest: int, passes: int = 1) -> None:
    """Refuse `passes` passes over a table whose entries are about as long as `largest`."""
    time = passes * modulus * ENTRY_NANOSECONDS
    limits.require(task, memory=table_bytes(modulus, largest), time=time)


def apery_table(S: NumericalSemigroup, task: str, passes: int = 1) -> tuple[int, ...]:
    """Return the Apéry set of the multiplicity, unless the work planned on it is too large."""
    multiplicity = S.multiplicity()
    require_table(task, multiplicity, multiplicity * max(S.generators), passes)
    return S.apery_set()


def first_from(start: int, modulus: int) -> list[int]:
    """Return the table of all integers from `start` on."""
    split = start + -start % modulus
    return [*range(split, start + modulus), *range(start, split)]


def shifted(table: Sequence[int], by: int) -> list[int]:
    turn = by % len(table)
    return [least + by for least in (*table[-turn:], *table[:-turn])]


def lower(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """Return the table of the union."""
    return [a if a < b else b for a, b in zip(first, second, strict=True)]


def upper(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """Return the table of the intersection."""
    return [a if a > b else b for a, b in zip(first, second, strict=True)]


def as_array(table: Sequence[int], reach: int) -> Any:
    """Return the table in numpy, in machine words if its entries can move by `reach` in them."""
    import numpy

    size = max(max(table), -min(table)) + reach
    return numpy.array(table, dtype=numpy.int64 if size.bit_length() <= _WORD_BITS else object)


def translates_time(count: int, modulus: int, largest: int) -> int:
    """Estimate the time of `translates` for `count` numbers and entries up to `largest`."""
    entry = _WORD_NANOSECONDS if largest.bit_length() < _WORD_BITS else ENTRY_NANOSECONDS
    return count * (_TRANSLATE_NANOSECONDS + modulus * entry)


def translates(array: Any, numbers: Sequence[int], common: bool = False) -> Any:
    """Return the array of the union of the translates by `numbers`, or of their `common` part."""
    import numpy

    modulus, twice = len(array), numpy.concatenate([array, array])
    combine = numpy.maximum if common else numpy.minimum
    moved = (twice[(start := -n % modulus) : start + modulus] + n for n in numbers)
    result = next(moved)
    for other in moved:
        combine(result, other, out=result)
    return result


def plus(table: Sequence[int], numbers: Sequence[int], common: bool = False) -> list[int]:
    """Return the table of the union of the translates by `numbers`, or of their `common` part."""
    if (len(numbers) - 1) * len(table) >= _ARRAY_STEPS:
        array = as_array(table, max(map(abs, numbers)))
        return list(translates(array, numbers, common).tolist())
    result = shifted(table, numbers[0])
    for number in numbers[1:]:
        result = (upper if common else lower)(result, shifted(table, number))
    return result


def between(starts: Sequence[int], stops: Sequence[int], task: str) -> tuple[int, ...]:
    """Return the numbers of each residue class from its start to before its stop."""
    starts, stops = (each.tolist() if hasattr(each, "tolist") else each for each in (starts, stops))
    modulus = len(starts)
    counts = [-((a - b) // modulus) if a < b else 0 for a, b in zip(starts, stops, strict=True)]
    count, largest = sum(counts), max(max(stops), -min(starts))
    limits.require(task, memory=limits.listing_bytes(count, largest))
    if count < _ARRAY_STEPS or max(largest, *starts).bit_length() > _WORD_BITS:
        return tuple(sorted(chain.from_iterable(map(range, starts, stops, repeat(modulus)))))
    import numpy

    lengths = numpy.array(counts)
    origins = numpy.array(starts) - modulus * (numpy.cumsum(lengths) - lengths)
    numbers = numpy.repeat(origins, lengths) + modulus * numpy.arange(count)
    numbers.sort()
    return tuple(numbers.tolist())


def close(table: list[int], generators: Iterable[int]) -> None:
    """Add all sums of `generators` to the set, in two rounds of each cycle of residues."""
    modulus = len(table)
    for generator in generators:
        cycles = gcd(generator, modulus)
        for reached in table[:cycles]:
            for _ in range(2 * modulus // cycles - 1):
                reached += generator
                if reached < (least := table[residue := reached % modulus]):
                    table[residue] = reached
                else:
                    reached = least
