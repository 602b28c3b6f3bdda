"""Sylvester's waves: about k·Σa operations once, and then a few look-ups for any n.

The count is the sum over all roots of unity ζ of the residue at t = 0 of

    ζ^(−n)·e^(n·t) / ∏(1 − ζ^a·e^(−a·t)).

The roots with ζ^a = 1 for the same generators make one wave: a polynomial in n whose coefficients
have for period the gcd of those generators. No root is ever computed. A sum Σ ζ^(−r)·h(ζ) is held
as its values for each r modulo the period; multiplying h by ζ^a shifts them by a, and so dividing
it by 1 − ζ^a is a running sum.
"""

from collections.abc import Sequence
from itertools import combinations
from math import comb, factorial, gcd, prod
from typing import Any, NamedTuple

import gmpy2
import numpy as np
from numpy.typing import NDArray

from numsg.base.integers import lift
from numsg.denumerant.costs import Cost, Counting, product_time
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.many import todd

Array = NDArray[Any]

_BLOCK = 2**12

_ARRAY_TIME = 1500
_PASS_TIME = 20_000
_ENTRY_TIME = 150


def prepare(equation: Equation) -> Counter:
    return Waves(equation.coefficients)


class _Wave(NamedTuple):
    numerators: Array
    """Entry (j, r) is the coefficient of n^j for n ≡ r."""
    denominator: int


class Waves(Counting):
    task = "counting by waves"
    shares_work = True

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        # The number of generators that each period divides. `sharpen` adds the shared periods.
        self._orders = {1: len(coefficients)} | dict.fromkeys(set(coefficients) - {1}, 1)
        self._sharp = False
        self._setup: Cost | None = None
        self._built: tuple[list[_Wave], int] | None = None

    def sharpen(self) -> bool:
        if self._sharp:
            return False
        periods: set[int] = set()
        for a in self._longest_periods():
            periods |= {a, *(gcd(a, period) for period in periods)}
        self._orders = {
            period: sum(a % period == 0 for a in self.coefficients) for period in sorted(periods)
        }
        self._setup, self._sharp = None, True
        return True

    def _longest_periods(self) -> set[int]:
        """The waves have these periods and their gcds."""
        return set(self.coefficients)

    def cost(self, n: int) -> Cost:
        setup = self._setup = self._setup or self._cost_to_build()
        degree, bits = len(self.coefficients) - 1, n.bit_length()
        powers = degree * min(product_time(degree * bits // 2, bits), 100 + degree * bits // 2)
        each = setup.each + powers + len(self._orders) * bits // 30
        return Cost(0, each, 0) if self._built else Cost(setup.setup, each, setup.memory)

    def _cost_to_build(self) -> Cost:
        count, largest = len(self.coefficients), self.coefficients[-1].bit_length()
        time = each = memory = working = 0
        for period, order in self._orders.items():
            passes = count - order
            bits = passes * period.bit_length() + order * (largest + 2 * order.bit_length())
            entry = _ENTRY_TIME + bits // 10 + min(period // 4000, 150)  # the last for cache misses
            mixing = order * (order - 1) // 2 * period * (30 + product_time(bits // 2, bits // 8))
            time += passes * (_PASS_TIME * order + order * period * entry + mixing)
            time += (mixing if passes else 0) + _PASS_TIME
            time += order**2 * (_ARRAY_TIME + product_time(bits, bits) // 8)
            each += 100 + order * (100 + product_time(bits, count * largest))
            size = period * order * (44 + bits // 7)
            memory, working = memory + size, max(working, 3 * size)
        return Cost(time, each, memory + working)

    def forget(self) -> None:
        self._built, self.held = None, 0

    def count_all(self, ns: Sequence[int]) -> list[int]:
        counts: list[int] = []
        for start in range(0, len(ns), _BLOCK):
            numerators, denominator = self.fractions(ns[start : start + _BLOCK])
            counts += map(int, numerators // denominator)
        return counts

    def fractions(self, ns: Sequence[int]) -> tuple[Array, int]:
        """Return the sum of the waves at each n, over one denominator."""
        waves, denominator = self._built = self._built or self._build()
        points = np.array([lift(n) for n in ns], dtype=object)
        polynomial = np.zeros((len(self.coefficients), len(points)), dtype=object)
        for numerators, own in waves:
            order, period = numerators.shape
            residues = (points % period).astype(np.intp)
            polynomial[:order] += numerators[:, residues] * (denominator // own)
        total = polynomial[-1]
        for coefficient in polynomial[-2::-1]:
            total = total * points + coefficient
        return total, denominator

    def _build(self) -> tuple[list[_Wave], int]:
        self.sharpen()
        root_sums: dict[int, Array] = {}
        waves = []
        for period in self._orders:
            # Σ ζ^(−r) over all ζ with ζ^period = 1, less the roots of the shorter waves.
            sums = np.zeros(period, dtype=np.int64)
            sums[0] = period
            for shorter, theirs in root_sums.items():
                if period % shorter == 0:
                    sums -= np.tile(theirs, period // shorter)
            root_sums[period] = sums
            waves.append(_wave(self.coefficients, sums))
        self.held = self._cost_to_build().memory
        return waves, int(gmpy2.lcm(*(wave.denominator for wave in waves)))


class ShortWaves(Waves):
    """Only the roots ±1 and those whose order divides two generators. Ask it for `fractions`."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._orders = {1: len(coefficients)}

    def _longest_periods(self) -> set[int]:
        shared = {gcd(a, b) for a, b in combinations(self.coefficients, 2)}
        return {1, *shared, *(gcd(a, 2) for a in self.coefficients)}


def _wave(coefficients: Sequence[int], root_sums: Array) -> _Wave:
    period = len(root_sums)
    poles = [a for a in coefficients if a % period == 0]
    others = [a for a in coefficients if a % period]
    # Row p is period^p times the p-th derivative in t, over the denominator.
    series = np.zeros((len(poles) if others else 1, period), dtype=object)
    series[0] = root_sums
    denominator = prod(poles) * prod(_divide(series, a) for a in others)

    degree, todd_series = len(poles) - 1, todd.series(poles)
    weights = [
        [
            todd_series[degree - j - p] / (factorial(j) * factorial(p) * period**p)
            for p in range(min(len(series), degree - j + 1))
        ]
        for j in range(degree + 1)
    ]
    common = gmpy2.lcm(*(weight.denominator for row in weights for weight in row))
    if not degree:
        return _Wave(series, denominator)
    rows = [
        np.array([int(w * common) for w in row], object) @ series[: len(row)] for row in weights
    ]
    return _Wave(np.array(rows), denominator * int(common))


def _divide(series: Array, a: int) -> int:
    """Divide the series in place by 1 − ζ^a·e^(−a·t), and return the denominator that this adds."""
    order, period = series.shape
    cycles = gcd(a, period)
    length: int = period // cycles
    places = np.arange(cycles)[:, None] + np.arange(length) * (a % period) % period
    rows = series[:, places]
    steps = [(-a * period) ** s // length for s in range(order)]
    for p, row in enumerate(rows):
        if p:
            weights = np.array([comb(p, q) * steps[p - q] for q in range(p)], dtype=object)
            row += np.roll((weights @ rows[:p].reshape(p, -1)).reshape(row.shape), 1, axis=1)
        # No root of this wave has ζ^a = 1, so the quotient adds up to 0 along each cycle.
        np.add.accumulate(row, axis=1, out=row)
        totals = row.sum(axis=1, keepdims=True)
        row *= length
        row -= totals
    series[:, places] = rows
    return length
