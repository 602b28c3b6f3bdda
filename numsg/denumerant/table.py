"""The coin-change table: k·n additions give the count of every number up to n."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg import limits
from numsg.denumerant.costs import Cost, Counting, Growth
from numsg.denumerant.equation import Counter, Equation

_WORD = 2**63
# From this length on, adding row to row beats numpy's running sum down the columns.
_LONG_ROW = 200
_BLOCK = 2**15

_GENERATOR_TIME = 4000
_WORD_TIME = 2
_INTEGER_TIME = 35
_LOOKUP_TIME = 60


def prepare(equation: Equation) -> Counter:
    return Table(equation.coefficients)


class Table(Counting):
    """The counts up to the largest n asked for so far."""

    task = "the table of counts"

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
        cost = self._cost_to_fill(doubled)
        return doubled if limits.fits(memory=cost.memory, time=cost.time(1)) else n

    def _cost_to_fill(self, n: int) -> Cost:
        used = bisect_right(self.coefficients, n)
        additions = used * n - self._sums[used]
        time = _GENERATOR_TIME * (used + 1) + _WORD_TIME * (additions + n)
        bits = self._growth.bits(n)
        if bits < 62:
            return Cost(time, _LOOKUP_TIME, 8 * n)
        # The first passes still fit in words.
        long_additions = n + additions * (bits - 62) // bits
        time += long_additions * (_INTEGER_TIME + bits // 30)
        return Cost(time, _LOOKUP_TIME, n * (56 + bits // 7))

    def count_all(self, ns: Sequence[int]) -> list[int]:
        known = self.known
        if (largest := max(ns)) >= len(known):
            self.known = known = fill(self.coefficients, self._reach(largest))
        counts: list[int] = known[np.fromiter(ns, np.intp, len(ns))].tolist()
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
                ways = ways.astype(object)
        _add_coefficient(ways, a)
    return ways


def _add_coefficient(ways: NDArray[Any], a: int) -> None:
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
