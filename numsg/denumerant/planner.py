"""The work of method="auto": reduce the equation, then take the method of least estimated cost."""

import collections
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property, partial
from itertools import accumulate
from typing import Any

import gmpy2
import numpy as np

from numsg import limits
from numsg.apery import Apery
from numsg.base.integers import abbreviate, gcd
from numsg.denumerant import counter
from numsg.denumerant.costs import (
    Cost,
    Counting,
    Growth,
    Holders,
    Inconclusive,
    closed_form_cost,
    extremes,
    zero_below_zero,
)
from numsg.denumerant.equation import Equation
from numsg.denumerant.many import clusters
from numsg.denumerant.many.cones import ByCones
from numsg.denumerant.many.float_waves import FloatWaves, in_range
from numsg.denumerant.many.halving import Halving
from numsg.denumerant.many.loops import Loops
from numsg.denumerant.many.table import Table
from numsg.denumerant.many.thin import Thin
from numsg.denumerant.many.waves import Waves
from numsg.denumerant.request import PLAIN, Request
from numsg.denumerant.triple.arrays import LARGEST_GENERATOR, InArrays

# The latest reduced equations are kept: so many, or more while they have few coefficients in all.
_KEPT_PARTS = 8
_KEPT_COEFFICIENTS = 10**5
# A table that takes less than this is not worth comparing with anything.
_PLANNING_TIME = 200_000
_PLANNING_TIME_EACH = 8000
# Finding the n of a list that a table could take costs about this much for each.
_SORTING_TIME = 1000
_WORD = 2**63
_OVERRUN = 2


def planner_of(equation: Equation) -> "Planner":
    return Planner(equation.coefficients)


class Planner:
    """Counts for any positive coefficients and any integer n."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        self._coefficients = sorted(coefficients)
        self._parts: dict[int, _Reduced] = {}
        self._holders = Holders()

    def _part(self, n: int, most: int | None = None) -> "_Reduced":
        """Return the equation without the coefficients above n, but with at least one."""
        size = bisect_right(self._coefficients, n, 0, most) or 1
        part = self._parts.get(size)
        if part is None:
            part = _Reduced(self._coefficients[:size], self._holders)
            parts = self._parts | {size: part}
            while len(parts) > _KEPT_PARTS and sum(parts) > _KEPT_COEFFICIENTS:
                del parts[next(iter(parts))]
            self._parts = parts
        return part

    def count(self, n: int, most: int | None = None) -> int:
        """Count the solutions; with `most`, over only so many of the least coefficients."""
        part = self._part(n, most)
        n = part.reduce(n)
        return part.count(n) if n >= 0 else 0

    def cost(self, n: int, calls: int, modulus: int | None = None) -> Cost:
        """Estimate the work for so many numbers up to n >= 0."""
        part = self._part(n)
        return part.cheapest(n // part.scale, calls, modulus)[1]

    def time(self, n: int, most: int) -> int:
        """Estimate the time of `count` for one more number up to n >= 0."""
        part = self._part(n, most)
        cost = part.cheapest(n // part.scale, 1)[1]
        return cost.call + cost.each

    def count_all(self, ns: Sequence[int], request: Request = PLAIN) -> list[int]:
        return zero_below_zero(partial(self._count_all, request=request), ns)

    def _count_all(self, ns: Sequence[int], request: Request) -> list[int]:
        largest = extremes(ns)[1]
        part = self._part(largest)
        if part.scale == 1:
            return part.count_all(ns, request)
        # Reducing each n would take longer than a table that is mostly asked for.
        table = Table(self._coefficients)
        if largest < 8 * len(ns) and (cost := table.cost(largest)).fits(len(ns)):
            self._holders.make_room(table, cost.memory)
            return table.answer(ns, request)
        return zero_below_zero(
            partial(part.count_all, request=request), part.reduce_all(ns, largest)
        )


class _Reduced:
    """An equation freed of each factor that all its coefficients, or all but one, share."""

    def __init__(self, coefficients: list[int], holders: Holders) -> None:
        self._holders = holders
        self._common = gcd(*coefficients)
        coefficients = [a // self._common for a in coefficients]
        # Where all but a share the factor g, n fixes the multiplier of a modulo g.
        self._forced: list[tuple[int, int, int]] = []
        self.scale = self._common
        for place, factor in enumerate(_gcds_of_the_others(coefficients)):
            if factor > 1:
                a = coefficients[place]
                self._forced.append((a, int(gmpy2.invert(a, factor)), factor))
                coefficients = [b // factor for b in coefficients]
                coefficients[place] = a
                self.scale *= factor
        # No product in `_reduce` is larger.
        self._bound = max(
            [self._common, *(factor * max(a, factor) for a, _, factor in self._forced)]
        )
        self._growth = Growth(coefficients)
        self._table = Table(coefficients)
        self._thin = Thin(self._table.coefficients)
        self._unshared_time = 0

    @cached_property
    def _methods(self) -> list[Counting]:
        coefficients = self._table.coefficients
        if len(coefficients) <= 3:
            in_arrays = len(coefficients) == 3 and coefficients[-1] <= LARGEST_GENERATOR
            return [_ClosedForm(coefficients), *[InArrays(coefficients)] * in_arrays]
        return [
            Halving(coefficients),
            Loops(coefficients),
            Waves(coefficients),
            *([FloatWaves(coefficients)] if in_range(coefficients) else []),
            ByCones(coefficients),
            *clusters.methods_for(coefficients),
        ]

    def reduce(self, n: int) -> int:
        """Return the number, perhaps negative, that has as many solutions after the reduction."""
        return n if self.scale == 1 else int(self._reduce(n))

    def reduce_all(self, ns: Sequence[int], largest: int) -> list[int]:
        fits = max(largest, self._bound) < _WORD // 2
        reduced: list[int] = self._reduce(
            np.fromiter(ns, np.int64 if fits else object, len(ns))
        ).tolist()
        return reduced

    def _reduce(self, n: Any) -> Any:
        """Reduce a number or an array."""
        n, divisible = n // self._common, n % self._common == 0
        for a, inverse, factor in self._forced:
            n = (n - a * (n % factor * inverse % factor)) // factor
        return (n + 1) * divisible - 1

    def cheapest(self, n: int, calls: int, modulus: int | None = None) -> tuple[Counting, Cost]:
        """Choose for so many numbers up to n. If no method fits, return the nearest miss."""
        cost = self._table.cost_modulo(n, modulus)
        if cost.setup < _PLANNING_TIME + _PLANNING_TIME_EACH * len(
            self._table.coefficients
        ) and cost.fits(calls):
            return self._table, cost
        costs = [(self._table, cost), *((m, m.cost_modulo(n, modulus)) for m in self._methods)]
        # Time already spent on single calls counts towards a setup that would have saved it.
        credit = self._unshared_time
        costs.sort(key=lambda item: item[1].time(calls) - min(item[1].setup, credit))
        for method, cost in costs:
            if cost.fits(calls):
                return self.cheapest(n, calls, modulus) if method.sharpen() else (method, cost)
        return min(costs, key=lambda item: item[1].time(calls) + 600 * item[1].memory)

    def count(self, n: int) -> int:
        if n < len(known := self._table.known):
            return int(known[n])
        found = self._thin.count(n)
        return self._run([n], n, PLAIN)[0] if found is None else found

    def count_all(self, ns: Sequence[int], request: Request) -> list[int]:
        if len(ns) == 1:
            return self._run(ns, ns[0], request)
        least, largest = extremes(ns)
        if isinstance(ns, range):
            bits = len(ns) * self._growth.bits((least + largest) // 2)
        elif limits.fits(memory=len(ns) * (56 + self._growth.bits(largest))):
            bits = 0
        else:
            lengths = collections.Counter(map(int.bit_length, ns)).items()
            bits = sum(times * self._growth.bits(1 << length) for length, times in lengths)
        if request.modulus is not None:
            bits = min(bits, len(ns) * request.modulus.bit_length())
        limits.require(
            "the list of counts",
            memory=56 * len(ns) + bits // 7,
            instead="ask for fewer at a time",
        )
        end = self._table_end(ns, largest, request.modulus)
        if end < 0:
            return self._run(ns, largest, request)
        high = iter(self._run([n for n in ns if n > end], largest, request))
        self._holders.make_room(self._table, self._table.cost(end).memory)
        low = iter(self._table.answer([n for n in ns if n <= end], Request(request.modulus)))
        return [next(high if n > end else low) for n in ns]

    def _table_end(self, ns: Sequence[int], largest: int, modulus: int | None) -> int:
        """Return the last of `ns` that is best left to the table, or −1."""
        cost = self.cheapest(largest, len(ns), modulus)[1]
        if cost.time(len(ns)) <= _SORTING_TIME * len(ns) and cost.fits(len(ns)):
            return -1
        ordered = sorted(ns)
        options = [(not cost.fits(len(ns)), cost.time(len(ns)), -1)]
        for taken in {bisect_right(ordered, 2**bits) for bits in range(40)} - {0, len(ns)}:
            low, left = self._table.cost(ordered[taken - 1]), len(ns) - taken
            if low.fits(taken):
                high = self.cheapest(largest, left, modulus)[1]
                time = low.time(taken) + high.time(left)
                options.append((not high.fits(left), time, ordered[taken - 1]))
        return min(options)[2]

    def _rival_time(
        self, method: Counting, cost: Cost, calls: int, n: int, modulus: int | None
    ) -> int | None:
        """Return how long a method whose size is only a guess may take, if another would serve."""
        others = (
            m.cost_modulo(n, modulus) for m in (self._table, *self._methods) if m is not method
        )
        time = min((other.time(calls) for other in others if other.fits(calls)), default=None)
        return time and max(time, _OVERRUN * cost.time(calls))

    def _run(self, ns: Sequence[int], largest: int, request: Request) -> list[int]:
        method, cost = self.cheapest(largest, len(ns), request.modulus)
        if not cost.fits(len(ns)):
            coefficients = method.coefficients
            limits.require(
                f"with {len(coefficients)} generators up to {abbreviate(coefficients[-1])}, "
                f"the cheapest method ({method.task})",
                memory=cost.memory,
                time=cost.time(len(ns)),
            )
        if method.has_a_budget:
            method.rival_time = self._rival_time(method, cost, len(ns), largest, request.modulus)
        if cost.memory:
            self._holders.make_room(method, cost.memory)
        try:
            counts = method.answer_in_view(ns, request, cost)
        except Inconclusive:
            self._methods = [other for other in self._methods if other is not method]
            return self._run(ns, largest, request)
        self._unshared_time = 0 if cost.setup else self._unshared_time + cost.time(len(ns))
        return counts


class _ClosedForm(Counting):
    """Up to three coefficients."""

    task = "counting by the L-shape"

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._equation = Equation(Apery(self.coefficients))

    def cost(self, n: int) -> Cost:
        return closed_form_cost(self.coefficients, n)

    def count_all(self, ns: Sequence[int]) -> list[int]:
        count = counter(self._equation, "lshape")
        return [int(count(n)) for n in ns]


def _gcds_of_the_others(values: list[int]) -> list[int]:
    """Return for each value the gcd of the others. These are coprime if all have gcd 1."""
    if len(values) >= 4 and gcd(*values[::2]) == gcd(*values[1::2]) == 1:
        return [1] * len(values)
    before = [0, *accumulate(values[:-1], gcd)]
    after = [0, *accumulate(values[:0:-1], gcd)]
    return list(map(gcd, before, reversed(after)))
