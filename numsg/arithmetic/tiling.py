"""The arithmetic of one L-shape: finding it, and moving a solution into it.

For generators a, b, c the solutions of a·x + b·y + c·z = 0 form a plane lattice with the basis
u = (l, −y, −δ), v = (−w, h, −θ). The L-shape is the l × h box without its far corner of w × y
cells. Its translates by u and v tile the plane. The letters are those of Aguiló-Gost and Llena.
"""

from typing import NamedTuple

import gmpy2

from numsg.arithmetic import euclid
from numsg.base.integers import lift

# From so many bits to take off, packed steps are faster than plain ones.
PACKED_BITS = 30

Triple = tuple[int, int, int]


class Tiling(NamedTuple):
    """An L-shape modulo c with axes a and b, and one integer solution of a·x + b·y + c·z = 1."""

    a: int
    b: int
    c: int
    l: int
    h: int
    w: int
    y: int
    delta: int
    theta: int
    unit: Triple

    def basic_solution(self, n: int) -> Triple:
        """Return the solution for n over a cell. Its z is negative just when n is no element."""
        a, b, c, l, h, w, y, _, _, (unit_i, unit_j, _) = self
        residue = n % c
        i, j = residue * unit_i % c, residue * unit_j % c
        # The shape meets only two neighbouring lines of direction u + v through this class, and
        # its cell is the first point on one of them with no negative coordinate.
        across, up = l - w, h - y
        lines = (up * i - across * j) // c
        i, j = i - lines * l, j + lines * y
        while True:
            back, other = i // across, j // up
            if other < back:  # calling min() would be a twentieth of a small denumerant
                back = other
            i, j = i - back * across, j - back * up
            if i < l and j < h:
                return i, j, (n - a * i - b * j) // c
            i, j = i - l, j + y

    def corners(self) -> list[tuple[int, int]]:
        """Return the maximal cells: two, or one for a rectangle."""
        if self.w and self.y:
            return [(self.l - self.w - 1, self.h - 1), (self.l - 1, self.h - self.y - 1)]
        return [(self.l - 1, self.h - 1)]

    def total_weight(self) -> int:
        """Return the sum of a·i + b·j over the cells."""
        a, b, _, l, h, w, y = self[:7]
        box = l * h * (a * (l - 1) + b * (h - 1))
        notch = w * y * (a * (2 * l - w - 1) + b * (2 * h - y - 1))
        return (box - notch) // 2

    def successor(self) -> "Tiling":
        """Return the second L-shape, which exists when θ = 0 and has δ = 0."""
        times = -(-self.l // self.w)
        h, w = times * self.h - self.y, times * self.w - self.l
        return self._replace(l=self.w, h=h, w=w, y=self.h, delta=0, theta=self.delta)


def most_steps(first: int, first_loss: int, second: int, second_loss: int) -> int:
    """Return how often two coordinates can bear their losses, of which one may be 0.

    These are the paper's Sₖ, for steps along u, and Tₖ, for steps along v.
    """
    if not first_loss:
        return second // second_loss
    if not second_loss:
        return first // first_loss
    return min(first // first_loss, second // second_loss)


class Bezout(NamedTuple):
    """The extended gcds of a, b, c: shared = a·a_factor modulo c, and common = unit · (a, b, c)."""

    shared: int
    a_factor: int
    common: int
    unit: Triple


def extended_gcd(a: int, b: int, c: int) -> Bezout:
    shared, a_factor, c_factor = map(lift, gmpy2.gcdext(a, c))
    common, shared_factor, b_factor = map(lift, gmpy2.gcdext(shared, b))
    unit = (a_factor * shared_factor, b_factor, c_factor * shared_factor)
    return Bezout(shared, a_factor, common, unit)


def find_tiling(a: int, b: int, c: int, bezout: Bezout | None = None) -> Tiling:
    """Return the L-shape with δ > 0 of three generators whose gcd is 1, in quasi-linear time.

    It is Euclid's algorithm on the lattice's basis, stopped half way (Rødseth 1978).
    """
    a, b, c = lift(a), lift(b), lift(c)
    shared, a_factor, _, unit = bezout or extended_gcd(a, b, c)
    # Each pair (r, p) has a·r ≡ b·p modulo c. The r fall, and the p grow with alternating signs.
    r_before, p_before = c // shared, 0
    r, p = a_factor * b % r_before, shared
    # A pair with p > 0 has a·r > b·p as long as r² > b·c/a.
    floor_bits = max(0, (b.bit_length() + c.bit_length() - a.bit_length()) // 2 + 2)
    bits = r_before.bit_length() - floor_bits
    if bits > 2 * euclid.LEAF_BITS:
        run, (r_before, r, _, _) = euclid.advance((r_before, r, 0, 0), floor_bits)
        p_before, p = run.ky * shared, run.hy * shared
    elif bits > PACKED_BITS:
        r_before, p_before, r, p = _packed_steps(r_before, r, p, floor_bits)
    while r.bit_length() > floor_bits:
        quotient, rest = divmod(r_before, r)
        r_before, r, p_before, p = r, rest, p, p_before - quotient * p
    return _cross_the_diagonal((a, b, c), (r_before, p_before), (r, p), unit)


def _packed_steps(first: int, r: int, p: int, floor_bits: int) -> tuple[int, int, int, int]:
    """Take the steps from (first, 0) and (r, p), with each p below the last place of its r."""
    width = first.bit_length() - floor_bits + p.bit_length() + 3
    field = gmpy2.mpz(1) << width
    half = field >> 1
    before, latest, floor = first * field, r * field + p, (field << floor_bits) - half
    while latest >= floor:
        before, latest = latest, before % latest
    r_before, p_before = divmod(before + half, field)
    last_r, last_p = divmod(latest + half, field)
    # A negative p changes a quotient only where r becomes 0. That rare case is left undone.
    return (r_before, p_before - half, last_r, last_p - half) if last_r else (first, 0, r, p)


def _cross_the_diagonal(
    generators: Triple, before: tuple[int, int], latest: tuple[int, int], unit: Triple
) -> Tiling:
    """Finish `find_tiling` from two consecutive pairs, the earlier of which has a·r > b·p."""
    a, b, c = generators
    (r_before, p_before), (r, p) = before, latest
    height_before, height = (a * r_before - b * p_before) // c, (a * r - b * p) // c
    while r and height > 0:
        quotient, rest = divmod(r_before, r)
        r_before, r, p_before, p = r, rest, p, p_before - quotient * p
        height_before, height = height, height_before - quotient * height
    if p < 0 or not p_before:  # the sign changes at the last pair or at the first
        return Tiling(a, b, c, r_before, abs(p), r, p_before, height_before, abs(height), unit)
    # Adding `before` to `latest` retraces the last division, up to the change of sign.
    times = -height // height_before
    w, h, theta = r + times * r_before, p + times * p_before, -height - times * height_before
    return Tiling(a, b, c, w + r_before, h, w, h + p_before, height_before - theta, theta, unit)
