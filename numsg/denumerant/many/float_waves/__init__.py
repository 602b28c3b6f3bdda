"""Sylvester's waves in floating point, under a proved bound: k·Σa/2 steps and hardly any memory.

The count is an integer, so its waves are needed only to within ½. The polynomial part and the
multiple poles are exact rationals, and the simple poles, which are nearly all, are added up in
floating point. docs/float-waves.md proves the bound that each run computes.
"""

from collections.abc import Sequence
from itertools import islice
from math import exp, gcd, isqrt, lgamma, log, log2
from random import Random

import gmpy2
import numpy as np

from numsg.denumerant.costs import Cost, Counting, Inconclusive, only_integer_near
from numsg.denumerant.many.float_waves import roots
from numsg.denumerant.many.waves import ShortWaves
from numsg.denumerant.request import PLAIN, Request

# So many n share one pass over the weights.
_BATCH = 128
_SAMPLED_WAVES = 4
_SAMPLED_ROOTS = 2048
_WORTH_SAMPLING = 30_000_000

_LINE_BYTES = 2**18
_PIECE_TIME = 90_000
_TABLE_SINE_TIME = 12
_FACTOR_PICOSECONDS = 550
_ROOT_PICOSECONDS = 1200
_TERM_PICOSECONDS = 120
_PRECISE_SINE_TIME = 3000


def in_range(coefficients: Sequence[int]) -> bool:
    """Tell whether the proof covers these coefficients."""
    return (
        len(coefficients) <= roots.MOST_GENERATORS and max(coefficients) <= roots.LARGEST_GENERATOR
    )


class FloatWaves(Counting):
    """For coefficients that are `in_range`."""

    task = "counting by waves in floating point"

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._short = ShortWaves(coefficients)
        self._heavy_share = _usual_heavy_share(len(coefficients))
        self._sharp = False
        # The generators with simple poles besides ±1. `sharpen` drops those that divide another.
        self._periods = sorted(set(coefficients) - {1, 2})

    def _others(self, a: int) -> tuple[int, ...]:
        place = self.coefficients.index(a)
        return self.coefficients[:place] + self.coefficients[place + 1 :]

    def cost(self, n: int) -> Cost:
        short, (weights, terms) = self._short.cost(n), self._times()
        memory = short.memory + _LINE_BYTES * (len(self.coefficients) + _BATCH)
        return Cost(short.setup, short.each + terms + weights // _BATCH, memory, weights)

    def _times(self) -> tuple[int, int]:
        """Estimate the time for the weights of all roots, and for the terms of one n."""
        others, count = len(self.coefficients) - 1, sum(self._periods) // 2
        pieces = len(self._periods) + count // (roots.WIDTH * roots.HEIGHT)
        line = 4 * _TABLE_SINE_TIME * isqrt(count * pieces)
        line += int(count * self._heavy_share * _PRECISE_SINE_TIME)
        weights = count * (others * _FACTOR_PICOSECONDS + _ROOT_PICOSECONDS) // 1000
        terms = line + 3000 * pieces + count * _TERM_PICOSECONDS // 1000
        return pieces * _PIECE_TIME + others * line + weights, terms

    def sharpen(self) -> bool:
        """Find the multiple poles, and see from a sample how many roots are heavy."""
        if self._sharp:
            return False
        self._short.sharpen()
        self._periods = [a for a in self._periods if all(b % a for b in self._others(a))]
        if self._times()[0] > _WORTH_SAMPLING:
            sampled = self._periods[-_SAMPLED_WAVES:]
            shares = [_sampled_heavy_share(a, self._others(a)) for a in sampled]
            self._heavy_share = max(self._heavy_share, sum(shares) / len(shares))
        self._sharp = True
        return True

    def forget(self) -> None:
        self._short.forget()
        self.held = 0

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return self.answer(ns, PLAIN)

    def answer(self, ns: Sequence[int], request: Request) -> list[int]:
        return request.reduced([only_integer_near(*each) for each in self.enclose(ns, request)])

    def enclose(self, ns: Sequence[int], request: Request) -> list[tuple["gmpy2.mpq", "gmpy2.mpq"]]:
        """Return for each n a rational, and a bound on its distance from the count."""
        if not in_range(self.coefficients):
            raise Inconclusive
        self.sharpen()
        batches = [ns[first : first + _BATCH] for first in range(0, len(ns), _BATCH)]
        spans = {a: list(roots.spans(a)) for a in self._periods}
        pieces = (
            roots.Piece(a, self._others(a), *span, [n % a for n in batch])
            for batch in batches
            for a in spans
            for span in spans[a]
        )
        size = len(batches) * sum(map(len, spans.values()))
        weights, terms = self._times()
        time, enclosures = len(batches) * weights + len(ns) * terms, []
        with request.results(roots.add_up, pieces, size, time) as results:
            for batch in batches:
                numerators, denominator = self._short.fractions(batch)
                self.held = self._short.held
                totals, bound = numerators * gmpy2.mpq(1, denominator), gmpy2.mpq(0)
                for a in spans:
                    peak = 0.0
                    for sums in islice(results, len(spans[a])):
                        totals += sums.values
                        bound += sums.heavy_error
                        peak = max(peak, sums.peak)
                    bound += gmpy2.mpq(peak) * roots.error_per_weight(a, len(self.coefficients) - 1)
                enclosures += [(total, bound) for total in totals]
        return enclosures


def _usual_heavy_share(count: int) -> float:
    """Estimate the share of heavy roots for random generators, by Chernoff's inequality."""
    logarithm = log(roots.heaviest_light(2**20, count - 1))
    exponents = (
        (count - 1) * (lgamma(1 - s) - 2 * lgamma(1 - s / 2)) - s * logarithm
        for s in (0.05, 0.15, 0.3, 0.5, 0.7)
    )
    return exp(min(0, *exponents)) / 10


def _sampled_heavy_share(a: int, others: tuple[int, ...]) -> float:
    rng = Random(0)
    strides = {a // gcd(a, b) for b in others}
    sample = np.array([rng.randrange(a) for _ in range(_SAMPLED_ROOTS)], np.int64)
    for stride in strides:
        sample = sample[sample % stride > 0]
    # In two halves, so that the products fit in words.
    high, low = np.divmod(sample, 2**18)
    steps = np.array([2 * b % (4 * a) for b in others], np.int64)[:, None]
    bits = roots.weight_bits((steps << 18) % (4 * a) * high + steps * low, a)
    return int((bits > log2(roots.heaviest_light(a, len(others)))).sum()) / _SAMPLED_ROOTS
