"""The routes by a table of counts, which suit any number of coefficients and moderate totals."""

from functools import partial
from math import lgamma, log, log2
from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg import limits
from numsg.base.ranges import size_of
from numsg.denumerant.conditions.problem import Plan, Problem, common_part
from numsg.denumerant.costs import Growth
from numsg.denumerant.many.table import add_coefficient

TASK = "the table of counts"
WORD = 2**63
# Long integers are reduced by the modulus once they may be this many bits longer.
_SLACK_BITS = 256

_SETUP_TIME = 20_000
_ROW_TIME = 1200
_WORD_TIME = 2
_INTEGER_TIME = 35
_LOOKUP_TIME = 500


class _Cells:
    """Counts, or their residues: in words while they surely fit, then as long integers."""

    def __init__(self, rows: int, columns: int, modulus: int | None) -> None:
        self._array: NDArray[Any] = np.zeros((rows, columns), dtype=np.int64)
        self._array[0, 0] = self._ceiling = 1
        self._modulus = modulus

    def for_sums_of(self, terms: int) -> NDArray[Any]:
        """Return the array, ready for each cell to become a sum of so many cells."""
        in_words, modulus = self._array.dtype != object, self._modulus
        if in_words or modulus:
            if self._ceiling * terms >= (WORD if in_words else (modulus or 0) << _SLACK_BITS):
                if modulus and modulus <= self._ceiling:
                    self._array %= modulus
                self._ceiling = int(self._array.max())
                if in_words and self._ceiling * terms >= WORD:
                    limits.require(TASK, memory=limits.listing_bytes(self._array.size))
                    self._array = self._array.astype(object)
            self._ceiling *= terms
        return self._array


def _cell_cost(problem: Problem, modulus: int | None) -> tuple[int, int]:
    """Estimate the nanoseconds to add to a cell, and its bytes."""
    size, longest = len(problem.coefficients), min(problem.longest, 2**40)
    bits = min(
        int(sum(log2(cap + 1) for cap in problem.caps)),
        int((lgamma(size + longest + 1) - lgamma(size + 1) - lgamma(longest + 1)) / log(2)),
        Growth([*problem.coefficients, *[1] * problem.up_to]).bits(problem.largest),
    )
    if bits < 60:
        return _WORD_TIME, 8
    if modulus is not None:
        if modulus * (max(problem.caps) + 1) < WORD:
            return 3 * _WORD_TIME, 8
        bits = min(bits, modulus.bit_length() + _SLACK_BITS)
    return _INTEGER_TIME + bits // 30, 56 + bits // 7


def by_totals(problem: Problem, modulus: int | None) -> Plan | None:
    """Plan a table with a column for each total. Lengths may be bound only to a residue class."""
    period = 1
    if problem.lengths is not None:
        period = max(lengths.step for lengths in problem.lengths)
        for total, lengths in zip(problem.totals, problem.lengths, strict=True):
            residue_class = range(lengths[0] % period, total + 1, period)
            if common_part(residue_class, problem.possible_lengths(total)) != lengths:
                return None
    cell_time, cell_bytes = _cell_cost(problem, modulus)
    columns = problem.largest + 1
    time = _SETUP_TIME + _LOOKUP_TIME * len(problem.totals)
    for a, bound in zip(problem.coefficients, problem.upper, strict=True):
        passes = period * (period + (bound is not None))
        time += passes * (3 * _ROW_TIME + max(columns - a, 0) * cell_time)
    memory = period * columns * (2 * cell_bytes)
    return Plan(TASK, time, memory, partial(_count_by_totals, problem, period, modulus))


def _count_by_totals(problem: Problem, period: int, modulus: int | None) -> list[int]:
    """Row r counts the solutions whose length is r modulo the period."""
    columns = problem.largest + 1
    cells = _Cells(period, columns, modulus)

    def moved(ways: NDArray[Any], a: int, times: int) -> NDArray[Any]:
        return np.roll(ways[:, : columns - times * a], times % period, axis=0)

    # Large coefficients first keep the counts small for longest.
    for a, bound in zip(problem.coefficients[::-1], problem.upper[::-1], strict=True):
        most = problem.largest // a
        cap = most if bound is None else min(bound, most)
        ways = cells.for_sums_of(cap + 1)
        # 1/(1 − z) is (1 + z + … + z^(period−1))/(1 − z^period), and z^period stays in its row.
        written_out = cap if cap <= period else period - 1
        before = ways.copy() if written_out > 1 else ways
        for times in range(1, written_out + 1):
            ways[:, times * a :] += moved(before, a, times)
        if cap > period:
            if cap < most:
                ways[:, (cap + 1) * a :] -= moved(ways, a, cap + 1)
            for row in ways:
                add_coefficient(row, period * a)
    ways = cells.for_sums_of(columns if problem.up_to else 1)
    if problem.up_to:
        np.add.accumulate(ways, axis=1, out=ways)
    rows = 0 if problem.lengths is None else [lengths[0] % period for lengths in problem.lengths]
    counts: list[int] = ways[rows, np.array(problem.totals)].tolist()
    return counts


def by_lengths(problem: Problem, modulus: int | None) -> Plan | None:
    """Plan a table with a row for each length, and a column for each offset.

    The offset of a coefficient is its distance from the least one, or else from the largest, in
    units of their common difference. So the size of the coefficients does not matter.
    """
    if problem.lengths is None:
        return None
    least, largest, unit = problem.coefficients[0], problem.coefficients[-1], problem.difference
    questions = list(zip(problem.totals, problem.lengths, strict=True))
    reach = max(total - least * lengths[0] for total, lengths in questions)
    reach, origin = min(reach, (largest - least) * problem.longest), least
    if not problem.up_to:
        below = max(largest * lengths[-1] - total for total, lengths in questions)
        reach, origin = min((reach, least), (below, largest))
    columns = reach // unit + 1
    cell_time, cell_bytes = _cell_cost(problem, modulus)
    time = _SETUP_TIME + _LOOKUP_TIME * sum(map(size_of, problem.lengths))
    for a, bound in zip(problem.coefficients, problem.upper, strict=True):
        offset = abs(a - origin) // unit
        rows = _rows_reached(problem, offset, columns)
        each = _ROW_TIME + (columns - offset * rows // 2) * cell_time
        time += rows * each * (1 if bound in (None, 1) else 2)
    memory = (problem.longest + 1) * columns * cell_bytes
    return Plan(TASK, time, memory, partial(_count_by_lengths, problem, origin, columns, modulus))


def _rows_reached(problem: Problem, offset: int, columns: int) -> int:
    return min(problem.longest, (columns - 1) // offset) if offset else problem.longest


def _count_by_lengths(
    problem: Problem, origin: int, columns: int, modulus: int | None
) -> list[int]:
    assert problem.lengths is not None
    unit = problem.difference
    cells = _Cells(problem.longest + 1, columns, modulus)
    offsets = [abs(a - origin) // unit for a in problem.coefficients]
    # With the largest offsets first, row l is still empty before column l·offset.
    for offset, bound in sorted(zip(offsets, problem.upper, strict=True), key=lambda o: -o[0]):
        last = _rows_reached(problem, offset, columns)
        cap = last if bound is None else min(bound, last)
        ways = cells.for_sums_of(cap + 1)
        if 1 < cap < last:
            for row in range(last, cap, -1):
                start = (row - cap - 1) * offset
                source = ways[row - cap - 1, start : columns - (cap + 1) * offset]
                ways[row, row * offset :] -= source
        # From the top down, each row adds one that does not have this coefficient yet.
        for row in range(last, 0, -1) if cap == 1 else range(1, last + 1):
            ways[row, row * offset :] += ways[row - 1, (row - 1) * offset : columns - offset]
    ways = cells.for_sums_of(columns if problem.up_to else 1)
    if problem.up_to:
        np.add.accumulate(ways, axis=1, out=ways)
    counts = []
    for total, lengths in zip(problem.totals, problem.lengths, strict=True):
        places = ((length, abs(total - length * origin) // unit) for length in lengths)
        counts.append(sum([ways.item(row, min(column, columns - 1)) for row, column in places]))
    return counts
