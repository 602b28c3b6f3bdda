"""Nested loops over all coefficients but two, for an n that is a sum of only a few of them."""

from bisect import bisect_left
from collections.abc import Sequence
from math import lgamma, log, log2

from numsg.arithmetic.two_generators import Pair
from numsg.base.integers import gcd
from numsg.denumerant.costs import Cost, Counting, product_time

_PASS_TIME = 450
_MOST_BITS = 100_000  # keeps the estimate itself small


class Loops(Counting):
    """For two or more coefficients."""

    task = "counting by nested loops"

    def cost(self, n: int) -> Cost:
        bits = n.bit_length()
        each = _PASS_TIME + 3 * product_time(bits, bits)
        return Cost(0, 3000 + each * sums_up_to(self.coefficients[2:], n), 0)

    def count_all(self, ns: Sequence[int]) -> list[int]:
        a, b, *others = self.coefficients
        common = gcd(a, b)
        count_pair = Pair(a // common, b // common).count
        counts = []
        for n in ns:
            total = 0
            # Each entry is what is left of n, and the place of the least coefficient still allowed.
            pending = [(n, 0)]
            while pending:
                rest, first = pending.pop()
                if rest % common == 0:
                    total += count_pair(rest // common)
                for place in range(first, len(others)):
                    if others[place] > rest:
                        break
                    pending.append((rest - others[place], place))
            counts.append(int(total))
        return counts


def sums_up_to(coefficients: Sequence[int], n: int) -> int:
    """Estimate from above the number of x >= 0 with Σ aᵢ·xᵢ <= n, for increasing aᵢ."""
    used = [a for a in coefficients if a <= n]
    if not used:
        return 1
    bits = len(used) * log2(n + sum(used)) - sum(map(log2, used)) - _factorial_bits(len(used))
    if n.bit_length() - used[0].bit_length() < 30:
        # The volume is far too large when few terms fit. Then count multisets: of all the
        # coefficients, or of each run of them within a factor of two.
        by_runs, start = 0.0, 0
        while start < len(used):
            end = bisect_left(used, 2 * used[start])
            by_runs, start = by_runs + _multiset_bits(end - start, n // used[start]), end
        bits = min(bits, by_runs, _multiset_bits(len(used), n // used[0]))
    whole, fraction = divmod(min(bits, _MOST_BITS), 1)
    return (int(2 ** (fraction + 10)) << max(int(whole), 0) >> 10) + 1


def _factorial_bits(count: int) -> float:
    return lgamma(count + 1) / log(2)


def _multiset_bits(kinds: int, most: int) -> float:
    return _factorial_bits(kinds + most) - _factorial_bits(kinds) - _factorial_bits(most)
