"""Finding the solution of a given rank under conditions, by counting.

Solutions are ordered by the multiplier of the largest coefficient, then of the next, and so on.
Each multiplier is narrowed down by counts with tighter bounds, until few enough are left to list.
"""

from collections.abc import Callable, Sequence
from itertools import islice
from math import isqrt

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.denumerant.conditions import routes
from numsg.denumerant.conditions.arguments import Conditions
from numsg.denumerant.conditions.plain import PlainCounts
from numsg.factorizations.conditioned import solutions_under

TASK = "finding a factorization by counting"
# For so few solutions, listing them is faster than searching by counts.
LISTED = 20
# With more coefficients than this, it pays to look for a run of unused ones.
_FEW_LEVELS = 8
_PLANNING_TIME = 200_000


class Ranking:
    """One search. The bounds close in on the solution, and `total` of them are within."""

    def __init__(
        self, coefficients: Sequence[int], n: int, conditions: Conditions, plain: PlainCounts
    ) -> None:
        self._coefficients, self._n, self._plain = coefficients, n, plain
        self._conditions = conditions
        self._budget = limits.Budget(TASK)
        self.total = self._count(conditions)

    def at_rank(self, rank: int) -> tuple[int, ...]:
        """Return the solution that has `rank` others before it."""
        order = sorted(range(len(self._coefficients)), key=self._coefficients.__getitem__)
        places = list(order)
        while self.total > LISTED:
            if len(places) > _FEW_LEVELS:
                places = self._needed(places, rank)
            rank = self._narrow(places.pop(), rank)
        found = solutions_under(self._coefficients, self._n, self._conditions)
        # Other ranks end within other bounds, so the order has to be the same here too.
        listed = sorted(islice(found, self.total), key=lambda x: [x[i] for i in reversed(order)])
        return listed[rank]

    def _count(self, conditions: Conditions) -> int:
        plan = routes.plan_for(self._coefficients, [self._n], conditions, self._plain)
        if plan.fits():  # otherwise the refusal says more
            self._budget.spend(plan.time + _PLANNING_TIME)
        return routes.carry_out(plan, self._plain)[0]

    def _needed(self, places: list[int], rank: int) -> list[int]:
        """Fix at their lower bounds the large coefficients that this solution leaves there."""

        def without(unused: int) -> Conditions:
            upper = list(self._conditions.upper)
            for place in places[len(places) - unused :]:
                upper[place] = self._conditions.lower[place]
            return self._conditions._replace(upper=tuple(upper))

        counts = {0: self.total}

        def has_rank(unused: int) -> bool:
            counts[unused] = self._count(without(unused))
            return counts[unused] > rank

        unused = last_true(has_rank, most=len(places) - 1)
        self._conditions, self.total = without(unused), counts[unused]
        return places[: len(places) - unused]

    def _narrow(self, place: int, rank: int) -> int:
        """Narrow one multiplier to one value or to few solutions. Return the rank among those."""
        lower, upper = self._conditions.lower, self._conditions.upper
        most = self._n // self._coefficients[place]
        if (bound := upper[place]) is not None:
            most = min(most, bound)

        def between(low: int, high: int | None) -> Conditions:
            return self._conditions._replace(
                lower=(*lower[:place], low, *lower[place + 1 :]),
                upper=(*upper[:place], high, *upper[place + 1 :]),
            )

        # Raising the lower bound only shifts n, so these counts share their equations.
        (low, before), (high, after) = _bracket(
            lambda times: self.total - self._count(between(times, bound)),
            rank,
            (lower[place], 0),
            (most + 1, self.total),
        )
        self._conditions, self.total = between(low, high - 1), after - before
        return rank - before


def _bracket(
    count_below: Callable[[int], int], rank: int, low: tuple[int, int], high: tuple[int, int]
) -> tuple[tuple[int, int], tuple[int, int]]:
    """Close in on a rank from two points, each with its count, by quadratic interval refinement.

    The count is nearly linear over a short stretch, so each good guess doubles the digits gained.
    """

    def probe(point: int) -> None:
        nonlocal low, high
        if low[0] < point < high[0]:
            count = count_below(point)
            low, high = ((point, count), high) if count <= rank else (low, (point, count))

    parts = 4
    while (width := high[0] - low[0]) > 1 and high[1] - low[1] > LISTED:
        guess = low[0] + (rank - low[1]) * width // (high[1] - low[1])
        margin = width // parts
        probe(guess - margin)
        probe(guess + margin + 1)
        if high[0] - low[0] <= 2 * margin + 1 < width:
            parts *= parts
        else:
            parts = max(isqrt(parts), 4)
            probe((low[0] + high[0]) // 2)
    return low, high
