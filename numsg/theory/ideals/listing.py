"""The members of an ideal in increasing order."""

from collections.abc import Iterator, Sequence
from heapq import merge
from itertools import groupby, islice

from numsg import limits
from numsg.base.ranges import forward, size_of
from numsg.theory import residue_sets
from numsg.theory.ideals.forms import Forms
from numsg.theory.residue_sets import ENTRY_NANOSECONDS, MEMBERSHIP_NANOSECONDS

_TASK = "listing the members of an ideal"
_LEAST_CHUNK = 2**12


def count_below(table: Sequence[int], n: int) -> int:
    modulus = len(table)
    return -sum([(least - n) // modulus for least in table if least < n])


def _member_at(table: Sequence[int], index: int) -> int:
    """Return the member with `index` smaller ones. A class is in every row from its first on."""
    modulus = len(table)
    rows = sorted([least // modulus for least in table])
    row, width = rows[0], 1
    while width < modulus and (passed := width * (rows[width] - row)) <= index:
        index, row, width = index - passed, rows[width], width + 1
    more_rows, place = divmod(index, width)
    start = (row + more_rows) * modulus
    return start + [i for i, least in enumerate(table) if least <= start + i][place]


def _within(table: Sequence[int], start: int, stop: int) -> tuple[int, ...]:
    starts = residue_sets.upper(table, residue_sets.first_from(start, len(table)))
    return residue_sets.between(starts, [stop] * len(table), _TASK)


def _merged(ideal: Forms) -> Iterator[int]:
    translates = (map(generator.__add__, ideal.semigroup) for generator in ideal.generators)
    return (member for member, _ in groupby(merge(*translates)))


def _merging_time(ideal: Forms, count: int) -> int:
    return count * len(ideal.generators) * MEMBERSHIP_NANOSECONDS


def members(ideal: Forms) -> Iterator[int]:
    """Yield all members: the first from the generators, and then from the table if one fits."""
    start = ideal.generators[0]
    count = ideal.table_time() // _merging_time(ideal, 1) if ideal.table_fits() else None
    for member in islice(_merged(ideal), count):
        yield member
        start = member + 1
    table = ideal.table()
    while True:
        stop = start + max(_LEAST_CHUNK, 16 * len(table) if len(table) < 2**16 else len(table))
        yield from _within(table, start, stop)
        start = stop


def members_at(ideal: Forms, indices: slice) -> tuple[int, ...]:
    """Return the members that a slice with an end selects."""
    chosen = forward(indices, "an ideal", "I")
    start, stop, step = chosen.start, chosen.stop, chosen.step
    if not (length := size_of(chosen)):
        return ()
    limits.require(_TASK, memory=limits.listing_bytes(length, ideal.largest() + stop))
    if not ideal.prefers_table(by_merging := _merging_time(ideal, stop)):
        walked = limits.listing_bytes(stop * len(ideal.generators), ideal.largest())
        limits.require(_TASK, memory=walked, time=by_merging)
        return tuple(islice(_merged(ideal), start, stop, step))
    table = ideal.table()
    if length == 1 or step > len(table):
        limits.require(_TASK, time=length * len(table) * 2 * ENTRY_NANOSECONDS)
        return tuple([_member_at(table, index) for index in chosen])
    return _within(table, _member_at(table, start), _member_at(table, chosen[-1]) + 1)[::step]


def difference(first: Forms, second: Forms) -> tuple[int, ...]:
    """Return the members of `first` outside `second`, which may belong to another semigroup."""
    table, other = first.table(), second.table()
    if len(table) == len(other):
        return residue_sets.between(table, other, _TASK)
    candidates = _within(table, first.generators[0], second.conductor())
    return tuple([member for member in candidates if member < other[member % len(other)]])
