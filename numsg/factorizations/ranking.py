"""Finding the factorization of a given rank by counting.

Factorizations are ordered by the multiplier of the largest generator, then of the next, and so on.
Those that use a generator a at least t times are as many as all those of n − t·a.
"""

from bisect import bisect_right
from collections.abc import Callable
from math import factorial, prod

import gmpy2

from numsg import limits
from numsg.denumerant.planner import Planner
from numsg.factorizations.levels import Levels

# Planners may hold large tables, so they are kept for later calls only if few or small.
_KEPT_LEVELS = 8
_KEPT_ENTRIES = 2 * 10**6


class Ranking:
    """The factorizations of one n, in order."""

    def __init__(self, levels: Levels, n: int) -> None:
        self._levels, self._n = levels, n
        self._top = bisect_right(levels.sizes, n) or 1
        self._keeps_all = self._top * n <= _KEPT_ENTRIES

    def _planner(self, count: int) -> Planner:
        """Return the planner of the first `count` generators."""
        planner = self._levels.planners.get(count) or Planner(self._levels.sizes[:count])
        if self._keeps_all or count <= _KEPT_LEVELS or count == self._top:
            self._levels.planners[count] = planner
        return planner

    def total(self) -> int:
        return self._planner(self._top).count(self._n)

    def at(self, rank: int) -> list[int]:
        """Return the multipliers, by level, of the factorization with `rank` others before it."""
        sizes = self._levels.sizes
        found = [0] * len(sizes)
        rest, count = self._n, self._top
        budget = limits.Budget("finding a factorization by counting")
        while rest and (count := self._generators_needed(rest, rank, count)) > 2:
            found[count - 1], rank = self._multiplier(count, rest, rank, budget)
            rest -= found[count - 1] * sizes[count - 1]
            count -= 1
        if count == 2:
            found[1] = self._levels.least_times(1, rest) + rank * self._levels.strides[1]
            rest -= found[1] * sizes[1]
        found[0] = rest // sizes[0]
        return found

    def _generators_needed(self, rest: int, rank: int, count: int) -> int:
        """Pass over the many large generators that this factorization does not use."""
        if count <= _KEPT_LEVELS:
            return count
        count = min(count, bisect_right(self._levels.sizes, rest))
        return 1 + _last(
            lambda fewer: self._planner(fewer).count(rest) <= rank, count - 1, count - 1
        )

    def _multiplier(
        self, count: int, rest: int, rank: int, budget: limits.Budget
    ) -> tuple[int, int]:
        """Return how often generator `count` is used, and the rank among those that agree."""
        sizes, planner = self._levels.sizes[:count], self._planner(count)
        size, total = sizes[-1], planner.count(rest)
        from_here_on = total - rank
        counts = {0: total}
        each = planner.time(rest, 1) or 0

        def reached(times: int) -> bool:
            budget.spend(each)
            counts[times] = planner.count(rest - times * size)
            return counts[times] >= from_here_on

        # The count of m is close to a simplex's volume, which can be solved for m.
        volume = from_here_on * factorial(count - 1) * prod(sizes) // self._levels.gcds[count - 1]
        left = int(gmpy2.iroot(volume, count - 1)[0]) - sum(sizes) // 2
        times = _last(reached, rest // size, (rest - left) // size)
        return times, counts[times] - from_here_on


def _last(holds: Callable[[int], bool], most: int, guess: int) -> int:
    """Return the last t <= most for which `holds`, which is true from 0 up to some point."""
    low, high, reach = 0, most + 1, 1
    probe = min(max(guess, 1), most)
    while high - low > 1:
        if holds(probe):
            low, probe = probe, probe + reach
        else:
            high, probe = probe, probe - reach
        reach = min(16 * reach, high)
        if not low < probe < high:
            probe = (low + high) // 2
    return low
