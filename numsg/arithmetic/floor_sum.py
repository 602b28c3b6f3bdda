"""Sums of the floors of an arithmetic progression."""

import gmpy2

from numsg.arithmetic import euclid
from numsg.base.integers import gcd

# Denominators of more bits than this go through Euclid by halves: benchmarks/cutoffs.py.
HALVES_BITS = 1000
# From this length on, packed steps are faster than plain ones.
PACKED_BITS = 30
# Below this, the closed form for whole periods costs more than it saves.
PERIODS_BITS = 120


def floor_sum(count: int, offset: int, slope: int, denominator: int) -> int:
    """Return the sum of ⌊(offset + slope·j) / denominator⌋ over 0 <= j < count.

    `offset` and `slope` may have any sign and size. The time is quasi-linear in the digits.
    """
    if denominator == 1:
        return count * offset + slope * (count * (count - 1) >> 1)
    if count <= denominator or denominator.bit_length() <= PERIODS_BITS:
        return _by_euclid(count, offset, slope, denominator)[0]
    # Whole periods have a closed form, which keeps long numbers out of Euclid's algorithm.
    periods, rest = divmod(count, denominator)
    total, k, h = _by_euclid(rest, offset, slope, denominator)
    common = gcd(k, h)
    twice_first = 2 * (offset - offset % common) + (slope - 1) * (denominator - 1) + common - 1
    return total + (periods * (twice_first + slope * (count + rest - denominator)) >> 1)


def _by_euclid(n: int, offset: int, slope: int, k: int) -> tuple[int, int, int]:
    """Return the sum of n terms, and the two remainders at which Euclid's algorithm stopped."""
    whole_slope, h = divmod(slope, k)
    whole_offset, c = divmod(offset, k)
    t, e = divmod(c + h * n, k)
    # Mirroring the lattice points under the line turns the sum for (k, h, c, n) into the sum for
    # (h, k, e, t). Twice the polynomial parts left behind telescope into the terms here.
    twice = n * (whole_slope * (n - 1) + 2 * whole_offset + t - 1) - t
    while t and k.bit_length() > HALVES_BITS:
        state = (k, h, c, e)
        run, after = euclid.leap(state, max(k.bit_length() // 3, euclid.LEAF_BITS))
        if run is euclid.NO_STEPS:
            run, after = euclid.step(state)
        kx, ky, hx, hy, sign, cx, cy, ex, ey, area = run
        twice += (cx + ex) * n + (cy + ey) * t + area
        n, t = n + cy - ey, t - cx + ex
        n, t = kx * n + ky * t, hx * n + hy * t
        k, h, c, e = after
        if sign < 0:
            c, e = e, c
    if t.bit_length() > PACKED_BITS:
        more, (k, h, c, e), n, t = _by_packed_steps((k, h, c, e), n, t)
        twice += more
    while t:
        quotient, rest = divmod(k, h)
        c_digit, c_rest = divmod(c, h)
        e_digit, c = divmod(e, h)
        difference = c_digit - e_digit
        twice += t * (c_digit + e_digit) - difference
        k, h, e, n, t = h, rest, c_rest, t, n - quotient * t + difference
    return (twice + n) >> 1, k, h


def _by_packed_steps(state: euclid.State, n: int, t: int) -> tuple[int, euclid.State, int, int]:
    """Take steps until t is about 0. Return what they add to twice the sum.

    Below their last places k carries n and h carries t, so one division updates both. The offsets
    collect the products of t and their digits there. These come to at most k·t, since t never grows
    and no digit exceeds its quotient. They are taken from full fields, so they change no digit.
    """
    width = state[0].bit_length() + t.bit_length() + 2
    field = gmpy2.mpz(1) << width
    full, (k, h, c, e) = field - 1, state
    floor = max(k // n, 1) * field
    packed = k * field + n, h * field + t, c * field + full, e * field + full
    (k, h, c, e), alternating = euclid.packed_steps(packed, floor)
    products = 2 * full - (c & full) - (e & full)
    return (
        products - alternating,
        (k >> width, h >> width, c >> width, e >> width),
        k & full,
        h & full,
    )
