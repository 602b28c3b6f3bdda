"""The coin-change table: k·n additions give the count of every number up to n."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from math import isqrt
from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg import limits
from numsg.denumerant.costs import Cost, Counting, Growth, extremes
from numsg.denumerant.equation import Counter, Equation

_WORD = 2**63
# From this length on, adding row to row beats numpy's running sum down the columns.
_LONG_ROW = 200
_BLOCK = 2**15

_GENERATOR_TIME = 3000
_ROW_TIME = 600
_WORD_TIME = 2
_INTEGER_TIME = 35
_LOOKUP_TIME = 60


def prepare(equation: Equation) -> Counter:
    return Table(equation.coefficients)


class Table(Counting):
    """The counts up to the largest n asked for so far."""

    task = "the table of counts"
    shares_work = True

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self.known: NDArray[Any] = np.ones(1, dtype=np.int64)
        self._growth = Growth(coefficients)
        self._sums = [0, *accumulate(self.coefficients)]

    def cost(self, n: int) -> Cost:
        if n < len(self.known):
            return Cost(0, _LOOKUP_TIME, 0)
        return self._cost_to_fill(self._reach(n))

    def _reach(self, n: int) -> int:
        """Return where the next table ends. Doubling keeps a rising series of calls linear."""
        doubled = 2 * len(self.known)
        if n >= doubled:
            return n
        return doubled if self._cost_to_fill(doubled).fits(1) else n

    def _cost_to_fill(self, n: int) -> Cost:
        used = bisect_right(self.coefficients, n)
        short = min(bisect_left(self.coefficients, _LONG_ROW), used)
        in_rows = (used - short) * n - self._sums[used] + self._sums[short]
        time = _GENERATOR_TIME * (used + 2) + _WORD_TIME * (short * n + n + in_rows // 6)
        time += sum(_ROW_TIME * n // a for a in self.coefficients[short:used]) if n < _WORD else 0
        bits = left = self._growth.bits(n)
        if bits + used.bit_length() < 63 or n >= _WORD:
            return Cost(time, _LOOKUP_TIME, 8 * n)
        # Only the last passes, for the least coefficients, need long integers.
        time += n * _INTEGER_TIME
        for a in self.coefficients[:used]:
            time += (n - a) * (_INTEGER_TIME + left // 30)
            left -= (n // (a * min(used, isqrt(n))) + 1).bit_length()
            if left < 62:
                break
        return Cost(time, _LOOKUP_TIME, n * (56 + bits // 7))

    def forget(self) -> None:
        self.known, self.held = np.ones(1, dtype=np.int64), 0

    def count_all(self, ns: Sequence[int]) -> list[int]:
        known = self.known
        if (largest := extremes(ns)[1]) >= len(known):
            end = self._reach(largest)
            del known  # the old table and the new one may not fit side by side
            self.forget()
            self.known = known = fill(self.coefficients, end)
            self.held = end * (48 + self._growth.bits(end) // 7 if known.dtype == object else 8)
        if isinstance(ns, range) and len(ns) > 1:
            places = np.arange(len(ns)) * ns.step + ns.start
        else:
            places = np.fromiter(ns, np.intp, len(ns))
        counts: list[int] = known[places].tolist()
        return counts


def fill(coefficients: Sequence[int], n: int) -> NDArray[Any]:
    """Return the counts of 0, …, n: in words while they surely fit, then as long integers."""
    ways: NDArray[Any] = np.zeros(n + 1, dtype=np.int64)
    ways[0] = ceiling = 1
    # Large coefficients first keep the counts small for longest.
    for a in sorted((a for a in coefficients if a <= n), reverse=True):
        if ways.dtype != object:
            terms = n // a + 1
            if ceiling * terms >= _WORD:
                ceiling = int(ways.max())
            ceiling *= terms
            if ceiling >= _WORD:
                # Shared factors can make the counts longer than their estimate.
                limits.require(Table.task, memory=limits.listing_bytes(n))
                ways = ways.astype(object)
        add_coefficient(ways, a)
    return ways


def add_coefficient(ways: NDArray[Any], a: int) -> None:
    """Divide the series by 1 − x^a, in blocks that stay in the cache and let Ctrl-C through."""
    whole = len(ways) - len(ways) % a
    rows = ways[:whole].reshape(-1, a)
    if a >= _LONG_ROW:
        for place in range(1, len(rows)):
            rows[place] += rows[place - 1]
    else:
        height = _BLOCK // a
        for start in range(0, len(rows), height):
            block = rows[start : start + height + 1]
            np.add.accumulate(block, out=block)
    ways[whole:] += ways[whole - a : len(ways) - a]
