"""Nested loops over all coefficients but two, for an n that is a sum of only a few of them."""

from collections.abc import Sequence
from math import comb, factorial, prod

from numsg.arithmetic.two_generators import Pair
from numsg.denumerant.costs import Cost, Counting, product_time
from numsg.integers import gcd

_PASS_TIME = 450
_HOPELESS = 10**30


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
    """Bound the number of x >= 0 with Σ aᵢ·xᵢ <= n, for increasing aᵢ. It stops at 10^30."""
    used = [a for a in coefficients if a <= n]
    if not used:
        return 1
    if n.bit_length() - used[0].bit_length() > _HOPELESS.bit_length():
        return _HOPELESS
    # Runs of coefficients within a factor of two, each bounded by the least of the run.
    bound, start = 1, 0
    for end in range(1, len(used) + 1):
        if end == len(used) or used[end] >= 2 * used[start]:
            bound *= _multisets(end - start, n // used[start])
            start = end
            if bound >= _HOPELESS:
                break
    bound = min(bound, _multisets(len(used), n // used[0]))
    if len(used) <= 50 and n.bit_length() <= 2000:
        volume = (n + sum(used)) ** len(used) // (factorial(len(used)) * prod(used))
        bound = min(bound, volume)
    return bound


def _multisets(kinds: int, most: int) -> int:
    return _HOPELESS if min(kinds, most) > 100 else min(comb(kinds + most, kinds), _HOPELESS)
