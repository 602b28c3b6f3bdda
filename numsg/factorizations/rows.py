"""The factorization of a given rank for three generators, from a few floor sums.

Row k of the tessellation starts k steps u + v from the basic factorization. It has that point, Sₖ
more along u and Tₖ more along v. In each of at most three stretches of rows, Sₖ and Tₖ are floors
of linear functions of k, so the number of points before a row is close to a quadratic in k.
"""

from functools import cache
from itertools import pairwise

import gmpy2

from numsg.arithmetic.bisection import last_true
from numsg.arithmetic.floor_sum import floor_sum
from numsg.arithmetic.tiling import Tiling, Triple
from numsg.base.integers import lift
from numsg.denumerant.triple import cases

Line = tuple[int, int, int]
"""(offset, slope, denominator): ⌊(offset + slope·k)/denominator⌋ in row k of a stretch."""


def at_rank(tiling: Tiling, n: int, rank: int) -> Triple:
    """Return the factorization of n that the listing yields after `rank` others."""
    _, _, _, l, h, w, notch, delta, theta, _ = tiling
    x, y, z = basic = tiling.basic_solution(lift(n))
    last, ((k1, *_), _, (k0, *_), _) = cases.split(tiling, basic)
    across, up, down = l - w, h - notch, delta + theta
    for start, end in pairwise(sorted({0, k0, k1, last + 1})):
        along_u = (y, up, notch) if start < k1 else (z, -down, delta)
        along_v = (x, across, w) if start < k0 else (z, -down, theta)
        rows, rank = _whole_rows(along_u, along_v, end - start, rank)
        x, y, z = x + rows * across, y + rows * up, z - rows * down
        if start + rows < end:
            break
    steps = rank - (along_u[0] + rows * along_u[1]) // along_u[2]
    if steps <= 0:
        return int(x + rank * l), int(y - rank * notch), int(z - rank * delta)
    return int(x - steps * w), int(y + steps * h), int(z - steps * theta)


def _whole_rows(one: Line, other: Line, length: int, rank: int) -> tuple[int, int]:
    """Return how many rows of a stretch come before the point of that rank, and the rank left."""

    @cache
    def points(rows: int) -> int:
        return rows + floor_sum(rows, *one) + floor_sum(rows, *other)

    # A floor with denominator q loses (q − 1)/2q on average, which leaves a quadratic to solve.
    (s, s_slope, p), (t, t_slope, q) = one, other
    square = s_slope * q + t_slope * p
    linear = (2 * s + 1) * q + (2 * t + 1) * p - square
    constant = 2 * p * q * rank
    root = gmpy2.isqrt(max(linear * linear + 4 * square * constant, 0))
    guess = int((root - linear) // (2 * square) if square else constant // linear)
    rows = last_true(lambda rows: points(rows) <= rank, guess, length)
    return rows, rank - points(rows)
