"""Halving n (the method of Bostan and Mori, with sparse factors): k·Σa·log n additions.

The count is the coefficient of x^n in P(x)/∏(1 − x^a), at first with P = 1. Multiplying above and
below by 1 + x^a for each odd a leaves a denominator in x² alone. So only the terms of P with the
parity of n matter, and n, P and the even a are halved.

P is an array of words: entry (i, j) is limb i of the coefficient of x^j. The limbs leave their top
bits free, so that several additions need only one carry.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from numsg.denumerant.costs import Cost, Counting
from numsg.denumerant.equation import Counter, Equation

Limbs = NDArray[np.uint64]

_MOST_SPARE_BITS = 15

_STEP_TIME = 9000
_FACTOR_TIME = 2500
_WORDS_PER_MICROSECOND = 1200


def prepare(equation: Equation) -> Counter:
    return Halving(equation.coefficients)


class Halving(Counting):
    task = "counting by halving"

    def cost(self, n: int) -> Cost:
        used = [a for a in self.coefficients if a <= n]
        steps = n.bit_length()
        # An even coefficient joins in once it has been halved to an odd one.
        length = min(sum(a // (a & -a) for a in used), n) + 1
        full_steps = max((n // length).bit_length(), 1)
        bits = max((len(used) - 1) * (full_steps + 1) - length.bit_length(), 0)
        limbs = bits // (63 - min(len(used), _MOST_SPARE_BITS)) + 1
        words = full_steps * length * (3 * len(used) + 6) * (limbs + 1) // 4
        time = steps * (_STEP_TIME + _FACTOR_TIME * len(used))
        return Cost(0, time + 1000 * words // _WORDS_PER_MICROSECOND, 48 * length * limbs)

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return [_count(self.coefficients, n) for n in ns]


def _count(coefficients: Sequence[int], n: int) -> int:
    spare = min(len(coefficients), _MOST_SPARE_BITS)
    width = 63 - spare
    numerator: Limbs = np.ones((1, 1), dtype=np.uint64)
    while n and numerator.size:
        coefficients = [a for a in coefficients if a <= n]
        odd = [a for a in coefficients if a & 1]
        for done, a in enumerate(odd):
            if done and done % spare == 0:
                numerator = _carry(numerator, width)
            numerator = _multiply(numerator, a, n + 1)
        numerator = _carry(numerator[:, n & 1 : n + 1 : 2], width)
        coefficients = [a if a & 1 else a >> 1 for a in coefficients]
        n >>= 1
    limbs = numerator[:, :1].ravel().tolist()
    return sum(limb << width * place for place, limb in enumerate(limbs))


def _multiply(numerator: Limbs, a: int, terms: int) -> Limbs:
    """Return the first `terms` terms of the product with 1 + x^a, where a < terms."""
    limbs, length = numerator.shape
    end = min(length + a, terms)
    product = np.empty((limbs, end), dtype=np.uint64)
    if a < length:
        product[:, :a] = numerator[:, :a]
        np.add(numerator[:, a:], numerator[:, :-a], out=product[:, a:length])
        product[:, length:] = numerator[:, length - a : end - a]
    else:
        product[:, :length] = numerator
        product[:, length:a] = 0
        product[:, a:] = numerator[:, : end - a]
    return product


def _carry(numerator: Limbs, width: int) -> Limbs:
    """Return the same coefficients with every limb below 2^(width + 1)."""
    limbs, length = numerator.shape
    grows = int(numerator[-1].max(initial=0)) >> width > 0
    full = limbs - 1 + grows
    carried = np.empty((full + 1, length), dtype=np.uint64)
    np.bitwise_and(numerator[:full], np.uint64((1 << width) - 1), out=carried[:full])
    carried[full] = 0 if grows else numerator[full]
    if full:
        carried[1:] += numerator[:full] >> np.uint64(width)
    return carried
