"""Halving n (the method of Bostan and Mori, with sparse factors): k·Σa·log n additions.

The count is the coefficient of x^n in P(x)/∏(1 − x^a), at first with P = 1. Multiplying above and
below by 1 + x^a for each odd a leaves a denominator in x² alone. So only the terms of P with the
parity of n matter, and n, P and the even a are halved.

P is an array of words: entry (i, j) is limb i of the coefficient of x^j. The limbs leave their top
bits free, so that several additions need only one carry. Under a modulus one limb is enough.
Where other radices than 2 make the work shorter, `chains.py` does it.
"""

from bisect import bisect_right
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from numsg.base.integers import gcd
from numsg.denumerant.costs import Cost, Counting, extremes
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.many.chains import Chain
from numsg.denumerant.request import Request

Limbs = NDArray[np.uint64]

_MOST_SPARE_BITS = 15
_BLOCK = 2**14
_MODULUS_BITS = 62

_STEP_TIME = 13_000
_FACTOR_TIME = 2500
_CACHED_WORDS = 2**21
_WORD_PICOSECONDS = 250
_UNCACHED_WORD_PICOSECONDS = 450
_SHORT_ROW_WORD_PICOSECONDS = 650


def prepare(equation: Equation) -> Counter:
    return Halving(equation.coefficients)


class Halving(Counting):
    task = "counting by halving"

    def cost(self, n: int) -> Cost:
        return self.cost_modulo(n, None)

    def cost_modulo(self, n: int, modulus: int | None) -> Cost:
        return self._cheaper(n, modulus)[0]

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return self.count_modulo(ns, None)

    def count_modulo(self, ns: Sequence[int], modulus: int | None) -> list[int]:
        if chain := self._cheaper(extremes(ns)[1], modulus)[1]:
            return chain.count_modulo(ns, modulus)
        counts = [_count(self.coefficients, n, _if_short(modulus)) for n in ns]
        return Request(modulus).reduced(counts)

    def _cheaper(self, n: int, modulus: int | None) -> tuple[Cost, Chain | None]:
        """Return the cost, and the chain if that is what to use."""
        cost = self._cost_in_binary(n, _if_short(modulus))
        largest = self.coefficients[: bisect_right(self.coefficients, n)][-3:]
        are_tiny = largest[-1:] == (1,) or sum(largest) < n.bit_length()
        if gcd(*largest) > 1 or are_tiny or modulus != _if_short(modulus):
            chain = Chain(self.coefficients)
            other = chain.cost_modulo(n, modulus)
            if (not other.fits(1), other.each) < (not cost.fits(1), cost.each):
                return other, chain
        return cost, None

    def _cost_in_binary(self, n: int, modulus: int | None) -> Cost:
        used = [a for a in self.coefficients if a <= n]
        steps = n.bit_length()
        factors = sum(steps - a.bit_length() + 1 for a in used)
        # An even coefficient joins in once it has been halved to an odd one.
        length = min(sum(a // (a & -a) for a in used), n) + 1
        full_steps = (n // length).bit_length() or 1
        bits = max((len(used) - 1) * full_steps - length.bit_length(), 0)
        width = 63 - min(len(used), _MOST_SPARE_BITS)
        bits = 0 if modulus else bits
        longest = length * (bits // width + 1)
        average = length * max(bits + width, 2 * width) // (2 * width)
        words = average * (len(used) * (3 * full_steps - 1) // 2 + 8 * full_steps)
        if modulus:
            words += 10 * length * full_steps * (len(used) // _spare_bits(len(used), modulus) + 1)
        word = _WORD_PICOSECONDS if longest < _CACHED_WORDS else _UNCACHED_WORD_PICOSECONDS
        if length < _BLOCK // 4:
            word = _SHORT_ROW_WORD_PICOSECONDS
        time = steps * _STEP_TIME + factors * _FACTOR_TIME + words * word // 1000
        return Cost(0, time, 40 * longest)


def _if_short(modulus: int | None) -> int | None:
    return modulus if modulus and modulus.bit_length() <= _MODULUS_BITS else None


def _spare_bits(count: int, modulus: int | None) -> int:
    """Return how many factors 1 + x^a the limbs can take between two carries."""
    return 64 - modulus.bit_length() if modulus else min(count, _MOST_SPARE_BITS)


def _count(coefficients: Sequence[int], n: int, modulus: int | None) -> int:
    spare = _spare_bits(len(coefficients), modulus)
    width = 63 - spare

    def shorten(limbs: Limbs) -> Limbs:
        return limbs % np.uint64(modulus) if modulus else _carry(limbs, width)

    numerator: Limbs = np.ones((1, 1), dtype=np.uint64)
    while n and numerator.size:
        coefficients = [a for a in coefficients if a <= n]
        odd = [a for a in coefficients if a & 1]
        for start in range(0, len(odd), spare):
            if start:
                numerator = shorten(numerator)
            numerator = _multiply(numerator, odd[start : start + spare], n + 1)
        numerator = shorten(numerator[:, n & 1 : n + 1 : 2])
        coefficients = [a if a & 1 else a >> 1 for a in coefficients]
        n >>= 1
    limbs = numerator[:, :1].ravel().tolist()
    return sum(limb << width * place for place, limb in enumerate(limbs))


def _multiply(numerator: Limbs, exponents: list[int], terms: int) -> Limbs:
    """Return the first `terms` terms of the product with each 1 + x^a, where a < terms."""
    limbs, length = numerator.shape
    product = np.zeros((limbs, min(length + sum(exponents), terms)), dtype=np.uint64)
    product[:, :length] = numerator
    for part in product if product.shape[1] > _BLOCK // 4 else [product]:
        end = length
        for a in exponents:
            end = min(end + a, terms)
            # From the top down, so that each block adds terms that have not changed yet.
            for stop in range(end, a, -_BLOCK):
                start = max(stop - _BLOCK, a)
                block = part[..., start:stop]
                block += part[..., start - a : stop - a]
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
