"""What the methods for any number of generators share: an estimate of their cost.

Times are in nanoseconds. `python -m benchmarks.many_generators costs` sets each estimate beside
the measured time. Estimates use floating point, and decide only which method runs, if any.
"""

import collections
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from math import isqrt, lgamma, log, log2
from typing import Any, NamedTuple
from weakref import ref

from numsg import limits
from numsg.base import activity
from numsg.denumerant.request import PLAIN, Request

# A list of n that share no work is cut into pieces of about this time.
_PIECE_TIME = 50_000_000
_SUSPICION = 32
_TOO_NEAR_FOR_CHANCE = 2**20


class Cost(NamedTuple):
    """The time of the work that all n share, the time for each n, and the bytes needed."""

    setup: int
    each: int
    memory: int
    call: int = 0
    """The time of work that the n of one call share, but that is not kept for the next."""

    def time(self, count: int) -> int:
        return self.setup + self.call + count * self.each

    def fits(self, count: int) -> bool:
        return limits.fits(memory=self.memory, time=self.time(count))


class Inconclusive(ArithmeticError):
    """An error bound was too wide, or the work too long, so another method has to take over."""


def only_integer_near(value: Any, bound: Any) -> int:
    """Return the integer that is known to be within `bound` of `value`, both rational."""
    nearest = int((2 * value + 1) // 2)
    distance = abs(value - nearest)
    # A sum that only just meets a wide bound is likely the chance result of faulty arithmetic, such
    # as a broken BLAS. A narrow bound may be nearly met: repeated generators repeat a rounding.
    suspect = _SUSPICION * distance > bound and _TOO_NEAR_FOR_CHANCE * distance > 1
    if 2 * bound >= 1 or distance > bound or suspect:
        raise Inconclusive
    return nearest


class Counting(ABC):
    """A method at work on coefficients whose gcd is 1. Building one starts no work."""

    task: str
    held = 0
    """The bytes kept for later calls."""
    shares_work = False
    """Whether the n of a list have so much in common that the list is best left whole."""
    has_a_budget = False
    """Whether the work spends from a `limits.Budget`, which shows its own progress."""
    rival_time: int | None = None
    """A method with a budget raises `Inconclusive` once it has taken as long as its next rival."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        self.coefficients = tuple(sorted(coefficients))

    @abstractmethod
    def cost(self, n: int) -> Cost:
        """Estimate the work still to do for numbers up to n."""

    @abstractmethod
    def count_all(self, ns: Sequence[int]) -> list[int]:
        """Count the solutions for one or more n >= 0, whatever it costs."""

    def cost_modulo(self, n: int, modulus: int | None) -> Cost:
        return self.cost(n)

    def count_modulo(self, ns: Sequence[int], modulus: int | None) -> list[int]:
        """Override this and `cost_modulo` where a modulus saves work."""
        return Request(modulus).reduced(self.count_all(ns))

    def answer(self, ns: Sequence[int], request: Request) -> list[int]:
        """Do as `count_all`, on the terms of the request. Workers get parts of the list."""
        modulus = request.modulus
        if request == Request(modulus):
            return self.count_modulo(ns, modulus)
        each = 0 if self.shares_work else self.cost_modulo(extremes(ns)[1], modulus).each
        time, step = each * len(ns), _PIECE_TIME // each + 1 if each else len(ns)
        pieces = [ns[first : first + step] for first in range(0, len(ns), step)]
        method = type(self)(self.coefficients) if request.spreads(time) else self
        work = partial(method.count_modulo, modulus=modulus)
        with request.results(work, pieces, len(pieces), time) as results:
            return [count for counts in results for count in counts]

    def answer_in_view(self, ns: Sequence[int], request: Request, cost: Cost) -> list[int]:
        """Answer, and show a user who waits for long that the work goes on."""
        time = cost.time(len(ns))
        if time < limits.SECOND or request.progress is not False or self.has_a_budget:
            return self.answer(ns, request)
        with activity.shown(self.task, time):
            return self.answer(ns, request)

    def sharpen(self) -> bool:
        """Replace a quick and hopeful estimate by a careful one. Tell whether there was one."""
        return False

    def forget(self) -> None:
        """Give up what was kept for later calls."""
        self.held = 0

    def within_limits(self, ns: Sequence[int], request: Request) -> list[int]:
        """Answer for a user who named this method, or refuse."""
        largest = extremes(ns)[1]
        cost = self.cost_modulo(largest, request.modulus)
        while cost.fits(len(ns)) and self.sharpen():
            cost = self.cost_modulo(largest, request.modulus)
        limits.require(
            self.task, memory=cost.memory, time=cost.time(len(ns)), instead='use method="auto"'
        )
        return self.answer_in_view(ns, request, cost)

    def __call__(self, n: int) -> int:
        return self.within_limits([n], PLAIN)[0]


class Holders:
    """Methods that keep their work. All of it together has to stay within the memory limit."""

    def __init__(self) -> None:
        self._latest_first: list[ref[Counting]] = []

    def make_room(self, method: Counting, memory: int) -> None:
        """Let `method` use so many bytes, at the expense of the others that ran longest ago."""
        holders = [ref(method)]
        room = limits.scaled(limits.MEMORY_BYTES) - max(memory, method.held)
        for holder in self._latest_first:
            other = holder()
            if other is None or other is method:
                continue
            if other.held > room:
                other.forget()
            else:
                room -= other.held
                holders.append(holder)
        self._latest_first = holders


class Growth:
    """How fast the number of solutions grows."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        self._degree = len(coefficients) - 1
        self._total = sum(coefficients)
        self._divisor_bits = sum(map(log2, coefficients)) + lgamma(len(coefficients)) / log(2)
        self._repeats = max(collections.Counter(coefficients).values())

    def bits(self, n: int) -> int:
        """Estimate the length of the counts near n, by a simplex's volume or by partitions."""
        by_volume = int(self._degree * log2(n + self._total) - self._divisor_bits)
        if n >= by_volume**2:
            return max(by_volume, 0) + 1
        return max(min(by_volume, isqrt(14 * self._repeats * n) - n.bit_length()), 0) + 1


def closed_form_cost(coefficients: Sequence[int], n: int) -> Cost:
    """Estimate a count for up to three coefficients."""
    per_bit = 400 if len(coefficients) == 3 else 5
    return Cost(0, per_bit * (max(coefficients).bit_length() + 10) + n.bit_length(), 0)


class Totals(list[int]):
    """A list of n that no longer changes, and so is searched only once."""

    @cached_property
    def extremes(self) -> tuple[int, int]:
        return min(self), max(self)


def extremes(ns: Sequence[int]) -> tuple[int, int]:
    """Return the least and the largest, without a walk through a range."""
    if isinstance(ns, Totals):
        return ns.extremes
    if isinstance(ns, range):
        ns = ns[0], ns[-1]
    return min(ns), max(ns)


def zero_below_zero(
    count_all: Callable[[Sequence[int]], list[int]], ns: Sequence[int]
) -> list[int]:
    """Extend a count for one or more n >= 0 to any list of integers."""
    if ns and extremes(ns)[0] >= 0:
        return count_all(ns)
    wanted = [n for n in ns if n >= 0]
    counts = iter(count_all(wanted) if wanted else ())
    return [next(counts) if n >= 0 else 0 for n in ns]


def product_time(bits: int, other_bits: int) -> int:
    """Estimate the time to multiply two of Python's own integers, which use Karatsuba's method."""
    short, long = sorted((bits // 30 + 1, other_bits // 30 + 1))
    return 30 + long * min(short, 9 * isqrt(short) + short // 30)
