"""Euclid's algorithm by halves, in quasi-linear time, carrying two offsets along.

A state is (k, h, c, e) with 0 <= h < k and offsets 0 <= c, e < k. One step divides k, c and e by h
and keeps the remainders: the state becomes (h, k mod h, c mod h, e mod h). The quotients of c and
e are their *digits*. `docs/algorithms.md` proves what is used here.
"""

from typing import NamedTuple, cast

import gmpy2

# A run that shortens k by at most this many bits is made step by step: benchmarks/cutoffs.py.
LEAF_BITS = 900
# Two steps seldom take off more bits than this.
_MARGIN_BITS = 14

State = tuple[int, int, int, int]

_ONE = cast(int, gmpy2.mpz(1))


class Run(NamedTuple):
    """The effect of consecutive steps on a state (k, h, c, e).

    k becomes kx·k + ky·h and h becomes hx·k + hy·h; `sign` is the determinant of that matrix, −1
    for an odd number of steps. c loses cx·k + cy·h and e loses ex·k + ey·h. `area` is the one term
    of a floor sum that these do not determine: Σ p·(digit of c + digit of e) − d over the steps,
    where d is ±(digit of c − digit of e) with alternating signs, p starts from 0, 0, and the next
    p is the previous one − quotient·p + d.
    """

    kx: int
    ky: int
    hx: int
    hy: int
    sign: int
    cx: int
    cy: int
    ex: int
    ey: int
    area: int


NO_STEPS = Run(1, 0, 0, 1, 1, 0, 0, 0, 0, 0)


def advance(state: State, floor_bits: int) -> tuple[Run, State]:
    """Take steps until h is near 2**floor_bits, keeping both h and k − h above that size.

    It may stop somewhat early. If no step can be taken, the run is `NO_STEPS` itself.
    """
    run = NO_STEPS
    slack = LEAF_BITS // 8
    half = (state[0].bit_length() - floor_bits + slack) // 2
    while (gap := state[0].bit_length() - floor_bits - 1) > slack:
        later, after = leap(state, gap if gap <= LEAF_BITS else min(gap, half))
        if later is NO_STEPS:
            if state[1].bit_length() <= floor_bits:
                break
            later, after = step(state)
            if min(after[1], after[0] - after[1]).bit_length() <= floor_bits:
                break
        run, state = later if run is NO_STEPS else compose(run, later), after
    return run, state


def step(state: State) -> tuple[Run, State]:
    """Take one step on the full numbers."""
    k, h, c, e = state
    quotient, k = divmod(k, h)
    c_digit, c = divmod(c, h)
    e_digit, e = divmod(e, h)
    return Run(0, 1, 1, -quotient, -1, 0, c_digit, 0, e_digit, e_digit - c_digit), (h, k, c, e)


def leap(state: State, bits: int) -> tuple[Run, State]:
    """Take the steps that shorten k by up to `bits` bits, found from the leading bits alone."""
    k, h, c, e = state
    # The entries of the run stay below 2**bits, so what is cut off moves a remainder by less than
    # 2**(bits + 3) units of the last place kept, and the remainders stay above 2**(bits + 6).
    shift = k.bit_length() - 2 * bits - 6
    if shift < 0:
        bits += shift // 2
        shift &= 1
    k_top, h_top = k >> shift, h >> shift
    if bits < 1 or min(h_top, k_top - h_top).bit_length() <= bits + 6:
        return NO_STEPS, state
    # Raising the offsets leaves one way for their digits to be wrong, which `_borrow` mends.
    margin = 1 << (bits + 3)
    c_top = min((c >> shift) + margin, k_top - 1) if c else 0
    e_top = min((e >> shift) + margin, k_top - 1) if e else 0
    top = (k_top, h_top, c_top, e_top)
    run, after = _leaf(top, bits) if bits <= LEAF_BITS else advance(top, bits + 6)
    if run is NO_STEPS:
        return run, state
    kx, ky, hx, hy, _, cx, cy, ex, ey, _ = run
    k -= k_top << shift
    h -= h_top << shift
    c += ((after[2] - c_top) << shift) - cx * k - cy * h
    e += ((after[3] - e_top) << shift) - ex * k - ey * h
    k, h = (after[0] << shift) + kx * k + ky * h, (after[1] << shift) + hx * k + hy * h
    if c < 0 or e < 0:
        return _borrow(run, (k, h, c, e))
    return run, (k, h, c, e)


def _borrow(run: Run, state: State) -> tuple[Run, State]:
    """Mend offsets that came out just below 0, as a borrow mends a subtraction.

    The last non-zero digit was too large by one, and the zeros after it should have been
    quotient, 0, quotient, 0, ... That adds k or h to the offset, by the parity of that digit's
    place, which is the sign of cy or ey.
    """
    kx, ky, hx, hy, sign, cx, cy, ex, ey, area = run
    k, h, c, e = state
    if c < 0:
        parity = 1 if cy > 0 else -1
        x, y, amount = (hx, hy, h) if parity == sign else (kx, ky, k)
        area += x * (ey - cy) - y * (ex - cx) + parity
        cx, cy, c = cx - x, cy - y, c + amount
    if e < 0:
        parity = 1 if ey > 0 else -1
        x, y, amount = (hx, hy, h) if parity == sign else (kx, ky, k)
        area += x * (ey - cy) - y * (ex - cx) - parity
        ex, ey, e = ex - x, ey - y, e + amount
    return Run(kx, ky, hx, hy, sign, cx, cy, ex, ey, area), (k, h, c, e)


def compose(first: Run, second: Run) -> Run:
    """Return the run that does `first` and then `second`."""
    kx, ky, hx, hy, sign, cx, cy, ex, ey, area = first
    kk, kh, hk, hh, later_sign, ck, ch, ek, eh, later_area = second
    more_cx, more_cy = ck * kx + ch * hx, ck * ky + ch * hy
    more_ex, more_ey = ek * kx + eh * hx, ek * ky + eh * hy
    area += sign * later_area + (more_cx + more_ex) * (cy - ey) - (more_cy + more_ey) * (cx - ex)
    return Run(
        kk * kx + kh * hx,
        kk * ky + kh * hy,
        hk * kx + hh * hx,
        hk * ky + hh * hy,
        sign * later_sign,
        cx + more_cx,
        cy + more_cy,
        ex + more_ex,
        ey + more_ey,
        area,
    )


def packed_steps(state: State, floor: int) -> tuple[State, int]:
    """Take steps, two at a time, while h >= floor. Return the state and the Σ d of `Run`.

    Each number carries fields below its last place, so that one division updates them all. Every
    step adds its d to the lowest field of k. If k becomes 0, the steps end with the state mirrored.
    """
    k, h, c, e = state
    k, h, alternating = gmpy2.xmpz(k), gmpy2.xmpz(h), gmpy2.xmpz(0)  # these change in place
    while h >= floor:
        if c >= h:
            digit, c = divmod(c, h)
            if e >= h:
                other, e = divmod(e, h)
                digit -= other
            k += digit
            alternating += digit
        elif e >= h:
            digit, e = divmod(e, h)
            k -= digit
            alternating -= digit
        k %= h
        if not k:
            k, h, c, e = h, k, e, c
            break
        if e >= k:
            digit, e = divmod(e, k)
            if c >= k:
                other, c = divmod(c, k)
                digit -= other
            h += digit
            alternating += digit
        elif c >= k:
            digit, c = divmod(c, k)
            h -= digit
            alternating -= digit
        h %= k
    return (gmpy2.mpz(k), gmpy2.mpz(h), c, e), gmpy2.mpz(alternating)


def _leaf(top: State, bits: int) -> tuple[Run, State]:
    """Take single steps while h and k − h stay above 2**(bits + 6).

    Each number carries two signed fields. The upper holds its cofactor y, and moves the input by
    less than one unit, as cutting it off already did. The lower holds p in k and h, and collects
    the area in c and e. It stays below 2**(bits + 4) and decides no comparison, since the value and
    y of a difference never both vanish.
    """
    width = bits + 6
    first_k, first_h, first_c, first_e = top
    field = _ONE << width
    unit = field << width
    floor = unit << width
    start = first_k * unit, first_h * unit + field, first_c * unit, first_e * unit
    state, alternating = packed_steps(start, floor << _MARGIN_BITS)
    if state[0] == start[0] or min(state[1], state[0] - state[1]) < floor:
        # A large quotient went past the floor, or there was no room: look after each two steps.
        state, alternating = start, 0
        while True:
            after, more = packed_steps(state, state[1])
            if min(after[1], after[0] - after[1]) < floor:
                break
            state, alternating = after, alternating + more
        if state is start:
            return NO_STEPS, top
    half = field >> 1
    bias = half * field + half
    k, ky, _ = _unpack(state[0] + bias, width, half)
    h, hy, _ = _unpack(state[1] + bias, width, half)
    c, cy, c_area = _unpack(state[2] + bias, width, half)
    e, ey, e_area = _unpack(state[3] + bias, width, half)
    kx, hx = gmpy2.divexact(k - ky * first_h, first_k), gmpy2.divexact(h - hy * first_h, first_k)
    cx = gmpy2.divexact(first_c - c + cy * first_h, first_k)
    ex = gmpy2.divexact(first_e - e + ey * first_h, first_k)
    area = -(c_area + e_area + alternating)
    return Run(kx, ky, hx, hy, 1, cx, -cy, ex, -ey, area), (k, h, c, e)


def _unpack(biased: int, width: int, half: int) -> tuple[int, int, int]:
    """Split a number into its value and its two fields, each of which was raised by `half`."""
    biased, low = gmpy2.f_divmod_2exp(biased, width)
    value, y = gmpy2.f_divmod_2exp(biased, width)
    return value, y - half, low - half
