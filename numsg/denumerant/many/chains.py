"""Halving in any radix, for chains such as powers, factorials and currencies.

The count is the coefficient of x^n in P(x)/∏(1 − x^a). Multiplying above and below by
1 + x^a + … + x^((t−1)·a), where t·a is the lcm of a and the radix p, leaves a denominator in x^p.
So only the terms of P congruent to n modulo p matter, and n and all exponents are divided by p.
P grows only by the coefficients that p does not divide, so each radix is chosen to divide the
large ones. No step divides a count, so any modulus can be carried through.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import gcd, log2
from typing import Any, NamedTuple

import gmpy2

from numsg.denumerant.costs import Cost, Counting, product_time

_WORD = 2**63
_TRIAL_DIVISORS = range(2, 200)

_STEP_TIME = 8000
_FACTOR_TIME = 4000
_BIT_PICOSECONDS = 1200
_TERM_TIME = 250


class _Step(NamedTuple):
    n: int
    radix: int
    """0 in the last step, which has no exponent left but 1."""
    exponents: dict[int, int]
    """The exponents that the radix might not divide, and how often each occurs."""
    steady: bool = False
    """Whether all later steps are like this one, apart from n."""

    def factors(self) -> Iterator[tuple[int, int, int]]:
        """Yield a, t and the power for each factor by which P is multiplied."""
        for a, times in self.exponents.items():
            if (terms := min(self.radix // gcd(a, self.radix), self.n // a + 1)) > 1:
                yield a, terms, times


class Chain(Counting):
    task = "counting by halving"

    def cost(self, n: int) -> Cost:
        return self.cost_modulo(n, None)

    def cost_modulo(self, n: int, modulus: int | None) -> Cost:
        time = memory = degree = bits = 0
        most_bits = 2 * modulus.bit_length() if modulus else None
        for step in self._steps(n):
            if not step.radix:
                size = sum(step.exponents.values()) * step.n.bit_length()
                term = product_time(size, step.n.bit_length()) + product_time(size, bits) // 4
                return Cost(0, time + _STEP_TIME + (degree + 1) * term, memory + size)
            factors = list(step.factors())
            degree += sum(a * (terms - 1) * times for a, terms, times in factors)
            growth = sum(int(times * log2(terms)) + 1 for _, terms, times in factors) - 1
            repeats = step.n.bit_length() if step.steady else 1
            bits += max(growth, 0) * repeats
            if most_bits is not None:
                bits = min(bits, most_bits + (0 if most_bits < 128 else growth))
            product = (degree + 1) * (bits // (1 + step.steady) + 30) * _BIT_PICOSECONDS // 1000
            once = len(factors) * (_FACTOR_TIME + product) + degree // step.radix * _TERM_TIME
            time += repeats * (_STEP_TIME + once)
            memory = max(memory, degree * (100 + bits))
            degree = min(degree, step.n) // step.radix
            if step.steady or degree > _WORD:
                break
        return Cost(0, time, memory)

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return self.count_modulo(ns, None)

    def count_modulo(self, ns: Sequence[int], modulus: int | None) -> list[int]:
        return [self._count(n, modulus) for n in ns]

    def _count(self, n: int, modulus: int | None) -> int:
        from flint import fmpz_poly, nmod_poly

        word = modulus if modulus and 1 < modulus < _WORD else 0
        polynomial: Any = (lambda terms: nmod_poly(terms, word)) if word else fmpz_poly
        numerator: list[Any] = [1]
        for step in self._steps(n):
            if not step.radix:
                break
            multiplier = polynomial([1])
            for a, terms, times in step.factors():
                multiplier *= polynomial(([1] + [0] * (a - 1)) * (terms - 1) + [1]) ** times
            product = polynomial(numerator) * multiplier
            places = range(step.n % step.radix, min(product.degree(), step.n) + 1, step.radix)
            numerator = [product[place] for place in places]
            if modulus and not word:
                numerator = [term % modulus for term in numerator]
        count = _over_ones(list(map(int, numerator)), step.exponents.get(1, 0), step.n)
        return count % modulus if modulus else count

    def _steps(self, n: int) -> Iterator[_Step]:
        # The coefficients from `waiting` on are all divisible by the product of the radices so far.
        used = self.coefficients[: bisect_right(self.coefficients, n)]
        gcds = list(accumulate(map(gmpy2.mpz, reversed(used)), gmpy2.gcd))[::-1]
        exponents: dict[int, int] = {}
        waiting, scale = 0, 1
        while True:
            while waiting < len(used) and gcds[waiting] == scale:
                a, waiting = used[waiting] // scale, waiting + 1
                exponents[a] = exponents.get(a, 0) + 1
            steady = False
            if waiting < len(used):
                radix = _least_factor(int(gcds[waiting] // scale))
                work = _work(radix, exponents) * (used[-1] // scale).bit_length()
                # Plain halving is the other choice. It brings in the coefficients up to `end`,
                # which then stay for all the bits of n.
                end, odd, bits = waiting, _work(2, exponents), n.bit_length()
                while odd * bits < work and end < len(used) and gcds[end] // scale & 1:
                    odd, end = odd + used[end] // scale, end + 1
                if odd * bits < work:
                    for a in used[waiting:end]:
                        exponents[a // scale] = exponents.get(a // scale, 0) + 1
                    radix, waiting = 2, end
            elif exponents.keys() <= {1}:
                yield _Step(n, 0, exponents)
                return
            elif sum(exponents) < n.bit_length():  # then it is quicker to bring them all to 1
                radix = _least_factor(max(exponents))
            else:
                radix, steady = 2, all(a & 1 for a in exponents)
            yield _Step(n, radix, exponents, steady)
            n, scale, before, exponents = n // radix, scale * radix, exponents, {}
            for a, times in before.items():
                if (a := a // gcd(a, radix)) <= n:
                    exponents[a] = exponents.get(a, 0) + times


def _least_factor(number: int) -> int:
    """Return a small prime factor, or else the number: a radix need not be prime."""
    return next((p for p in _TRIAL_DIVISORS if number % p == 0), number)


def _work(radix: int, exponents: dict[int, int]) -> int:
    """Return what a step adds to the length of P, for each bit that it takes off n."""
    missed = sum(a * times for a, times in exponents.items() if a % radix)
    return missed * (radix - 1) // (radix.bit_length() - 1)


def _over_ones(numerator: list[int], ones: int, n: int) -> int:
    """Return the coefficient of x^n in P(x)/(1 − x)^ones, where P has degree at most n."""
    if not ones:
        return numerator[n] if n < len(numerator) else 0
    total, ways = 0, gmpy2.comb(n + ones - 1, ones - 1)
    for place, term in enumerate(numerator):
        if place:
            ways = ways * (n - place + 1) // (n - place + ones)
        total += term * ways
    return int(total)
