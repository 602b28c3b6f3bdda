"""Finding the factorization of a given rank by counting.

Factorizations are ordered by the multiplier of the largest generator, then of the next, and so on
down to the fourth. Those that use a generator a at least t times are as many as all those of
n − t·a. The three least generators follow the rows of their tessellation.
"""

from bisect import bisect_right
from math import factorial, prod

import gmpy2

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.denumerant.equation import Equation
from numsg.factorizations import rows
from numsg.factorizations.levels import Levels

# With more generators than this, it pays to look for a run of unused ones.
_FEW_LEVELS = 8


def at_rank(equation: Equation, n: int, rank: int) -> tuple[int, ...]:
    """Return the factorization of n, in written order, that has `rank` others before it."""
    levels = equation.shared(Levels)
    sizes = levels.sizes
    found, count = [0] * len(sizes), len(sizes)
    if count > 3:
        upper = _UpperLevels(equation)
        while (count := upper.needed(count, n, rank)) > 3:
            found[count - 1], rank = upper.multiplier(count, n, rank)
            n -= found[count - 1] * sizes[count - 1]
            count -= 1
    if count == 3:
        found[:3] = rows.at_rank(levels.apery(3).tiling(), n // levels.gcds[2], rank)
    elif count == 2:
        y = levels.least_times(1, n) + rank * levels.strides[1]
        found = [(n - y * sizes[1]) // sizes[0], y]
    else:
        found = [n]
    return tuple(times for _, times in sorted(zip(levels.places, found, strict=True)))


class _UpperLevels:
    """One search through the generators after the third. Each step is for the first `count`."""

    def __init__(self, equation: Equation) -> None:
        from numsg.denumerant.planner import planner_of

        self._levels, self._planner = equation.shared(Levels), equation.shared(planner_of)
        self._budget = limits.Budget("finding a factorization by counting")

    def needed(self, count: int, rest: int, rank: int) -> int:
        """Pass over the large generators that this factorization does not use, but keep three."""
        count = min(count, bisect_right(self._levels.sizes, rest))
        if count > _FEW_LEVELS:
            count = 1 + last_true(
                lambda fewer: self._planner.count(rest, fewer) <= rank, count - 1, count - 1
            )
        return max(count, 3)

    def multiplier(self, count: int, rest: int, rank: int) -> tuple[int, int]:
        """Return how often generator `count` is used, and the rank among those that agree."""
        sizes, planner = self._levels.sizes[:count], self._planner
        size, total = sizes[-1], planner.count(rest, count)
        from_here_on = total - rank
        counts = {0: total}
        each = planner.time(rest, count)

        def reached(times: int) -> bool:
            self._budget.spend(each)
            counts[times] = planner.count(rest - times * size, count)
            return counts[times] >= from_here_on

        # The count of m is close to a simplex's volume, which can be solved for m.
        volume = from_here_on * factorial(count - 1) * prod(sizes) // self._levels.gcds[count - 1]
        left = int(gmpy2.iroot(volume, count - 1)[0]) - sum(sizes) // 2
        times = last_true(reached, (rest - left) // size, rest // size)
        return times, counts[times] - from_here_on
