"""Baseline L, reconstructed at its stated cost O(ab log b).

The denumerant is Σ d(n − c·z; a, b), and a·b·d(m; a, b) − m has period a·b. The running sums of
one period are kept, so every call after the first takes a few operations.
"""

from array import array
from functools import cache
from itertools import accumulate

import gmpy2

from numsg.arithmetic.two_generators import Pair
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.triple.baseline import require_steps
from numsg.denumerant.triple.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    a, b, c = reduction.tiling[:3]
    period = a * b

    @cache
    def running_sums() -> "array[int]":
        require_steps("lisonek", period, 400, c, memory=9 * period)
        count_pair, stride = Pair(a, b).count, int(c % period)
        residues = (stride * j % period for j in range(period))
        return array("q", accumulate((period * count_pair(r) - r for r in residues), initial=0))

    def count(n: int) -> int:
        sums = running_sums()
        terms = n // c + 1
        # n − c·z is entry `end − 1 − z` of the period, which wraps around.
        end = int(n * gmpy2.powmod(c, -1, period) % period) + 1
        turns, start = divmod(end - terms, period)
        periodic = sums[end] - sums[start] - turns * sums[period]
        return (terms * n - c * (terms * (terms - 1) // 2) + periodic) // period

    return reduction.around(count)
