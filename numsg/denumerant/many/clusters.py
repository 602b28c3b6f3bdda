"""Clusters: generators that lie close together compared with their size.

Write them as a + g·dᵢ with small offsets dᵢ. A solution of length l has Σ dᵢ·xᵢ = (n − l·a)/g, so
the count is one in length and offset, over the few lengths that n allows, and a does not matter.
Where n allows many lengths, their sum brings back one large coefficient among the offsets. Such an
outlier is counted here too.
"""

from abc import abstractmethod
from collections.abc import Sequence
from math import comb
from operator import mul

from numsg import limits
from numsg.base.integers import gcd
from numsg.denumerant.conditions import routes
from numsg.denumerant.conditions.plain import Equations, PlainCounts
from numsg.denumerant.conditions.problem import Plan, Problem
from numsg.denumerant.costs import Cost, Counting, Growth, product_time
from numsg.denumerant.request import Request

# Below this size the other methods take no longer than planning these.
LEAST_SIZE = 2000
# How many times larger a cluster is than its offsets, and an outlier than the sum of the others.
LEAST_RATIO = 8
_LARGEST_SUM = 10**7
_PLANNING_TIME = 100_000
# Planning a cluster plans an equation for each of its poles.
_POLE_TIME = 250_000
_QUESTION_TIME = 20_000
_SAMPLES = 9
_SLOW_TIME = 100_000_000


def methods_for(coefficients: Sequence[int]) -> list[Counting]:
    """Return the methods of this module that suit increasing coefficients whose gcd is 1."""
    least, largest = coefficients[0], coefficients[-1]
    if largest < LEAST_SIZE or least == largest:
        return []
    if (largest - least) * LEAST_RATIO <= least * gcd(*(a - least for a in coefficients)):
        return [Cluster(coefficients)]
    others = sum(a for a in coefficients if a < largest)
    return [Outlier(coefficients)] if others <= min(largest // LEAST_RATIO, _LARGEST_SUM) else []


class _ByOtherCounts(Counting):
    """A method whose estimate needs those of other equations, and so waits until it could win."""

    shares_work = True

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._equations = Equations()
        self._is_careful = False

    @abstractmethod
    def _careful_cost(self, n: int, modulus: int | None) -> Cost: ...

    def _plain(self, modulus: int | None) -> PlainCounts:
        return PlainCounts(self._equations, request=Request(modulus))

    def cost(self, n: int) -> Cost:
        return self.cost_modulo(n, None)

    def cost_modulo(self, n: int, modulus: int | None) -> Cost:
        count = len(self.coefficients)
        planning = _PLANNING_TIME * count + _POLE_TIME * count**2 * (not self._is_careful)
        cost = self._careful_cost(n, modulus) if self._is_careful else Cost(0, _QUESTION_TIME, 0)
        return cost._replace(call=cost.call + planning)

    def sharpen(self) -> bool:
        was_careful, self._is_careful = self._is_careful, True
        return not was_careful

    def forget(self) -> None:
        self._equations, self.held = Equations(), 0

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return self.count_modulo(ns, None)


class Cluster(_ByOtherCounts):
    task = "counting a cluster by length and offset"

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._hardest: dict[tuple[int, int | None], Cost] = {}

    def _plan(self, ns: Sequence[int], modulus: int | None) -> Plan:
        lengths = [range(n // self.coefficients[0] + 1) for n in ns]
        problem = Problem(self.coefficients, [None] * len(self.coefficients), ns, lengths)
        return routes.cheapest(problem, self._plain(modulus), rewrite=False, keep_lengths=True)

    def _careful_cost(self, n: int, modulus: int | None) -> Cost:
        # The hardest numbers up to n are halfway between the least and largest total of a length.
        least, largest = self.coefficients[0], self.coefficients[-1]
        half = 1 << (n // (least + largest)).bit_length()
        if (cost := self._hardest.get((half, modulus))) is None:
            one, some = (self._plan([half * (least + largest)] * k, modulus) for k in (1, _SAMPLES))
            each = min(max(some.time - one.time, 0) // (_SAMPLES - 1), one.time)
            cost = Cost(0, each + _QUESTION_TIME, one.memory, one.time - each)
            self._hardest[half, modulus] = cost
        if cost.time(1) > _SLOW_TIME or not cost.fits(1):
            plan = self._plan([n], modulus)
            if plan.fits() and (10 * plan.time < cost.time(1) or not cost.fits(1)):
                return Cost(0, plan.time + _QUESTION_TIME, plan.memory)
        return cost

    def count_modulo(self, ns: Sequence[int], modulus: int | None) -> list[int]:
        plan = self._plan(ns, modulus)
        counts = routes.carry_out(plan, self._plain(modulus))
        self.held = self._equations.held()
        return counts


class Outlier(_ByOtherCounts):
    """One value A, perhaps repeated, far above the other coefficients d.

    The counts of r, r + A, r + 2A, … over the others are a quasi-polynomial. So their series is a
    polynomial over ∏(1 − z^(d/gcd(d, A))), of lower degree, which its first terms determine. Each
    copy of A sums the series once more, which is a factor 1 − z below.
    """

    task = "counting around one large generator"

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._large = self.coefficients[-1]
        self._others = [a for a in self.coefficients if a < self._large]
        self._copies = len(self.coefficients) - len(self._others)
        self._periods = [a // gcd(a, self._large) for a in self._others]
        self._below = self._periods + [1] * self._copies
        self._terms = sum(self._periods)

    def _careful_cost(self, n: int, modulus: int | None) -> Cost:
        plain, steps = self._plain(modulus), n // self._large
        terms, bits = min(self._terms, steps + 1), Growth(self.coefficients).bits(n)
        costs = [plain.cost(self._others, min(n, terms * self._large), terms)]
        if steps >= terms:
            costs.append(plain.cost(self._below, steps, terms))
        each = terms * (500 + 60 * len(self._others) + product_time(bits // 2, bits // 2))
        return Cost(
            sum(cost.setup for cost in costs),
            each + sum(cost.time(terms) - cost.setup for cost in costs),
            sum(cost.memory for cost in costs) + limits.listing_bytes(5 * terms, n) + terms * bits,
        )

    def count_modulo(self, ns: Sequence[int], modulus: int | None) -> list[int]:
        plain = self._plain(modulus)
        counts = [self._count(n, plain) for n in ns]
        self.held = self._equations.held()
        return plain.request.reduced(counts)

    def _count(self, n: int, plain: PlainCounts) -> int:
        steps, rest = divmod(n, self._large)
        terms, order = min(self._terms, steps + 1), self._copies - 1
        first = range(rest, rest + terms * self._large, self._large)
        series = plain.count(self._others, first, report=False)
        if steps < terms:
            return sum(ways * comb(steps - j + order, order) for j, ways in enumerate(series))
        for period in self._periods:
            series[period:] = [b - a for a, b in zip(series, series[period:], strict=False)]
        later = plain.count(self._below, range(steps, steps - terms, -1), report=False)
        return sum(map(mul, series, later))
