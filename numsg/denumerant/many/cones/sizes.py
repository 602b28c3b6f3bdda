"""Estimates of the size and the cost of a decomposition."""

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from math import exp, isqrt, log, log2
from typing import NamedTuple

from numsg.base.integers import gcd
from numsg.denumerant.costs import Cost, product_time
from numsg.denumerant.many.cones import decomposition, leaves, tally
from numsg.denumerant.many.cones.decomposition import BITS_SAVED, Cones
from numsg.denumerant.many.cones.leaves import Leaves
from numsg.denumerant.many.cones.simplex import Terms

_SLOPE_BITS = 40
_MOST_CUT_CONES = 2**14
# In more dimensions fewer cones serve as leaves. This is the logarithm of what each one adds.
_FEW_DIMENSIONS, _FURTHER_SPLITS = 4, 1.15
# Two coefficients with so large a gcd make multiple poles, and still fewer cones serve as leaves.
_LARGE_GCD, _SPLITS_FOR_A_GCD, _MOST_FOR_A_GCD = 64, 0.45, 1.4
# With more, comparing all pairs would take longer than some counts.
_COMPARED_COEFFICIENTS = 16

_START_TIME = 500_000
_LEVEL_TIME = 250_000
_CALL_TIME = 150_000
_CONE_TIME = 4500
_SINE_TIME = 15
_FACTOR_PICOSECONDS = 600
_ROOT_PICOSECONDS = 1500
_TERM_PICOSECONDS = 150


class Size(NamedTuple):
    """The unimodular cones of a decomposition, its leaves, and the sum of their indices."""

    cones: int = 0
    leaves: int = 0
    indices: int = 0

    @classmethod
    def of(cls, part: Terms | Leaves) -> "Size":
        if isinstance(part, Terms):
            return cls(len(part.vertex))
        return cls(0, len(part.vertex), int(part.indices.sum()))

    def plus(self, other: "Size") -> "Size":
        return Size(*map(sum, zip(self, other, strict=True)))


class Prices:
    """What the parts of a decomposition cost for these coefficients, in increasing order."""

    def __init__(self, coefficients: Sequence[int]) -> None:
        self._dimension = d = len(coefficients) - 1
        self._bits = bits = coefficients[-1].bit_length()
        self._slope_bits = _SLOPE_BITS + bits // 2
        self.split_time = d**3 * (1000 + d * bits * (10 + bits // 300))
        """For the cone at a vertex."""
        self._coefficients = coefficients

    @cached_property
    def _further_splits(self) -> float:
        more = max(self._dimension - _FEW_DIMENSIONS, 0)
        pairs = combinations(self._coefficients[-_COMPARED_COEFFICIENTS:], 2)
        shares = more > 0 and any(gcd(a, b) >= _LARGE_GCD for a, b in pairs)
        return _FURTHER_SPLITS * more + shares * min(_SPLITS_FOR_A_GCD * more, _MOST_FOR_A_GCD)

    def expected(self, indices: Sequence[int]) -> Size:
        """Estimate the decomposition of cones with these indices, for random generators."""
        d, top = self._dimension, log2(leaves.LARGEST_INDEX)
        # The leaves are spread over the bits that one split takes off.
        usual = max(top - (top / d + BITS_SAVED) / 2, 0)
        growth, shift = decomposition.growth(d), BITS_SAVED * d
        count = total = 0
        for index in indices:
            bits = log2(index)
            further = self._further_splits * min(bits / max(top, 1), 1) ** 2
            if index > leaves.LARGEST_INDEX:
                splits = growth * log((bits + shift) / (usual + shift))
                more = int(exp(min(splits + further, 600))) + 1
                count, total = count + more, total + more * int(2**usual)
            elif index > 1:
                count, total = count + int(exp(min(further, 600))), total + index
        return Size(count * (d * d // 4 + 1) + indices.count(1), count, total)

    def work(self, size: Size, n: int, calls: int) -> int:
        """Estimate the time to find so many parts and to evaluate them for numbers up to n."""
        return self._finding(size) + self._weighing(size) + calls * self._evaluating(size, n)

    def cost(self, size: Size, n: int, kept: bool = False) -> Cost:
        d, bits, count = self._dimension, self._bits, self._dimension + 1
        entries = 2 * count * min(size.cones * count, decomposition.BATCH_ENTRIES) + 4 * count**3
        memory = entries * (40 + bits // 7) + count * n.bit_length()
        each = self._evaluating(size, n) + count**2 * (300 + n.bit_length())
        levels = d * (bits // (2 * d) + 1).bit_length() // 2
        start = _START_TIME + _LEVEL_TIME * levels + count * self.split_time
        setup = 0 if kept else start + self._finding(size)
        return Cost(setup, each, memory, _CALL_TIME + self._weighing(size))

    def bytes_kept(self, size: Size) -> int:
        return (size.cones + size.leaves // 2) * (self._dimension + 1) * (150 + self._bits // 2)

    def cut(self, cones: Cones, n: int, calls: int, piece_time: int) -> list[Cones]:
        """Split the cones as far as needed to share them out in pieces of about this time."""
        while True:
            indices = cones.indices.tolist()
            times = [self.work(self.expected([index]), n, calls) for index in indices]
            long = (cones.indices > leaves.LARGEST_INDEX) & [time > piece_time for time in times]
            if not long.any() or len(times) * self._dimension**2 > _MOST_CUT_CONES:
                break
            cones = Cones.joined([cones.take(~long), decomposition.split(cones.take(long))])
        pieces, first, total = [], 0, 0
        for end, time in enumerate(times, 1):
            total += time
            if total >= piece_time or end == len(times):
                pieces.append(cones.take(slice(first, end)))
                first, total = end, 0
        return pieces

    def _finding(self, size: Size) -> int:
        d = self._dimension
        cone = _CONE_TIME + d**2 * (10 + 2 * d + d * self._slope_bits // 30)
        return size.cones * cone + size.leaves * (10_000 + 1000 * d * d)

    def _weighing(self, size: Size) -> int:
        roots = size.indices // 2 * (self._dimension * _FACTOR_PICOSECONDS + _ROOT_PICOSECONDS)
        return roots // 1000 + self._dimension * self._line_time(size)

    def _line_time(self, size: Size) -> int:
        return 4 * _SINE_TIME * isqrt(size.indices * size.leaves // 2)

    def _evaluating(self, size: Size, n: int) -> int:
        d, bits, slope_bits = self._dimension, self._bits, self._slope_bits
        quotient_bits = max(n.bit_length() - bits, 0)
        points = d + 1 if quotient_bits > tally.DIRECT_BITS else 1
        term_bits = slope_bits + (quotient_bits if points == 1 else 0)
        polynomial = product_time(d * term_bits // 2, term_bits) + 100
        division = product_time(d * term_bits, d * slope_bits)
        apex = 3 * d * product_time(bits, bits)
        exact = (size.cones + size.leaves) * apex + size.cones * points * (
            d * polynomial + division
        )
        return exact + self._line_time(size) + size.indices * _TERM_PICOSECONDS // 2000
