"""What the methods for any number of generators share: an estimate of their cost.

Times are in nanoseconds. `python -m benchmarks.many_generators costs` sets each estimate beside
the measured time. Estimates use floating point, and decide only which method runs, if any.
"""

import collections
from abc import ABC, abstractmethod
from collections.abc import Sequence
from math import isqrt, lgamma, log, log2
from typing import NamedTuple
from weakref import ref

from numsg import limits


class Cost(NamedTuple):
    """The time of the work that all n share, the time for each n, and the bytes needed."""

    setup: int
    each: int
    memory: int

    def time(self, count: int) -> int:
        return self.setup + count * self.each

    def fits(self, count: int) -> bool:
        return limits.fits(memory=self.memory, time=self.time(count))


class Counting(ABC):
    """A method at work on coefficients whose gcd is 1. Building one starts no work."""

    task: str
    held = 0
    """The bytes kept for later calls."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        self.coefficients = tuple(sorted(coefficients))

    @abstractmethod
    def cost(self, n: int) -> Cost:
        """Estimate the work still to do for numbers up to n."""

    @abstractmethod
    def count_all(self, ns: Sequence[int]) -> list[int]:
        """Count the solutions for one or more n >= 0, whatever it costs."""

    def sharpen(self) -> bool:
        """Replace a quick and hopeful estimate by a careful one. Tell whether there was one."""
        return False

    def forget(self) -> None:
        """Give up what was kept for later calls."""
        self.held = 0

    def __call__(self, n: int) -> int:
        cost = self.cost(n)
        if cost.fits(1) and self.sharpen():
            cost = self.cost(n)
        limits.require(
            self.task, memory=cost.memory, time=cost.time(1), instead='use method="auto"'
        )
        return self.count_all([n])[0]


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


def extremes(ns: Sequence[int]) -> tuple[int, int]:
    """Return the least and the largest, without a walk through a range."""
    if isinstance(ns, range):
        ns = ns[0], ns[-1]
    return min(ns), max(ns)


def product_time(bits: int, other_bits: int) -> int:
    """Estimate the time to multiply two of Python's own integers, which use Karatsuba's method."""
    short, long = sorted((bits // 30 + 1, other_bits // 30 + 1))
    return 30 + long * min(short, 9 * isqrt(short) + short // 30)
