"""Many n at once, for pairwise coprime a, b, c that fit in half a word.

With S = a + b + c, d(n) is 1 + n·(n + S)/2abc plus one wave for each generator, less its value at
0. For a that is g/2a, where g = Σ (a − 1 − 2·(i·h mod a)) over 0 < i <= j, with h = b/c and
j = n/b modulo a. This is a floor sum whose quotients do not depend on n, so one run of Euclid's
algorithm serves a whole array.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from numsg.denumerant.costs import Cost, Counting, product_time

Words = NDArray[np.int64]

LARGEST_GENERATOR = 2**31 - 1
_WORD = 2**63
_BLOCK = 2**13

_STEP_TIME = 6
_STEP_CALL_TIME = 7000


class InArrays(Counting):
    task = "counting by floor sums"

    def cost(self, n: int) -> Cost:
        bits, steps = n.bit_length(), sum(map(int.bit_length, self.coefficients)) * 3 // 5 + 9
        each = steps * _STEP_TIME + 4 * product_time(bits, bits)
        return Cost(0, each, 0, steps * _STEP_CALL_TIME)

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return _count_all(self.coefficients, ns)


def _count_all(generators: Sequence[int], ns: Sequence[int]) -> list[int]:
    a, b, c = generators
    total, divisor = a + b + c, 2 * a * b * c
    counts: list[int] = []
    for first in range(0, len(ns), _BLOCK):
        block = ns[first : first + _BLOCK]
        try:
            points = np.fromiter(block, np.int64, len(block))
        except OverflowError:
            points = np.array(block, dtype=object)
        wholes = np.ones(len(block), np.int64)
        parts = np.zeros(len(block), np.int64 if 3 * divisor < _WORD else object)
        for own, one, other in ((a, b, c), (b, c, a), (c, a, b)):
            residues = _divided(points, own)[1].astype(np.int64, copy=False)
            whole, part = _divided(_wave(own, one, other, residues), 2 * own)
            wholes += whole
            parts += part.astype(parts.dtype, copy=False) * (one * other)
        # The count is whole, so rounding the waves up makes good the rounding down below.
        rests = (wholes - -parts // divisor).tolist()
        counts += [n * (n + total) // divisor + rest for n, rest in zip(block, rests, strict=True)]
    return counts


def _divided(values: Words, divisor: int) -> tuple[Words, Words]:
    """Do as `divmod`, which numpy does far more slowly than it divides by one number."""
    quotients = values // divisor
    return quotients, values - quotients * divisor


def _wave(a: int, b: int, c: int, residues: Words) -> Words:
    """Return g. It is below a² in size, so a sum that wraps around on the way does no harm."""
    h = b * pow(c, -1, a) % a
    j = _divided(residues * pow(b, -1, a), a)[1]
    return j * (a - 1 - h * (j + 1)) + a * _twice_floor_sums(j + 1, h, a)


def _twice_floor_sums(n: Words, h: int, k: int) -> Words:
    """Return 2·Σ ⌊i·h/k⌋ over 0 <= i < n, for each n <= k."""
    twice, offsets = np.zeros_like(n), np.zeros_like(n)
    while h:
        # Count the same lattice points by rows, from the top.
        n, offsets = _divided(h * n + offsets, k)
        digits, offsets = _divided(offsets, h)
        quotient, k, h = k // h, h, k % h
        digits += digits
        digits += (n - 1) * quotient
        digits *= n
        twice += digits
    return twice
