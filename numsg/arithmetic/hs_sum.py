"""The sums S⁺ and S⁻ through hS-type index sets (Aguiló-Gost and Llena 2017, section 4).

S±(s, t, q, N) is Σ ⌊(s ± k·t)/q⌋ over 0 <= k <= N, for 0 <= s, t < q. Its terms go from 0 to ±M.
Each value ±j strictly between is taken ⌊q/t⌋ times, or once more if j is an hS-type index, which
means (s ∓ j·q) mod t < q mod t.
"""

from typing import NamedTuple

import gmpy2

from numsg.base.integers import gcd


class DiscreteSum(NamedTuple):
    """S⁺(s, t, q, last) if `sign` is 1, and S⁻(s, t, q, last) if it is −1."""

    sign: int
    s: int
    t: int
    q: int
    last: int

    def _top(self) -> int:
        """Return M."""
        return abs((self.s + self.sign * self.last * self.t) // self.q)

    def steps(self) -> int:
        """Return the number of indices that `value` visits."""
        top = self._top()
        return min(top, self.q % self.t // gcd(self.t, self.q)) if top else 0

    def value(self) -> int:
        sign, s, t, q, last = self
        top = self._top()
        if not top:
            return 0
        first_at_top = -((s - top * q) // t) if sign > 0 else (s + (top - 1) * q) // t + 1
        base = q // t * (top * (top - 1) // 2) + top * (last + 1 - first_at_top)
        common = gcd(t, q)
        return sign * (base + _sum_of_indices(sign, s // common, t // common, q // common, top))


def _sum_of_indices(sign: int, s: int, t: int, q: int, top: int) -> int:
    """Add up the hS-type indices below `top`, for coprime t and q."""
    size = q % t
    if top <= size:
        return sum(j for j in range(top) if (s - sign * j * size) % t < size)
    if not size:
        return 0
    # The indices repeat with period t, and J holds those of the first period.
    periods, rest = divmod(top - 1, t)
    stride = sign * int(gmpy2.invert(size, t))
    index = s * stride % t
    sum_j = sum_k = 0
    for _ in range(size):
        sum_j += index
        if index <= rest:
            sum_k += index + periods * t
        index = (index - stride) % t
    # This is case (b.3) of the theorems. The other three are what is left of it when u = 0.
    return periods * sum_j + size * t * (periods * (periods - 1) // 2) + sum_k


def as_discrete_sum(count: int, offset: int, slope: int, q: int) -> tuple[int, DiscreteSum]:
    """Write Σ ⌊(offset + slope·k)/q⌋ over 0 <= k < count as an integer plus an S±."""
    sign = -1 if slope < 0 else 1
    whole_offset, s = divmod(offset, q)
    whole_slope, t = divmod(abs(slope), q)
    whole = count * whole_offset + sign * whole_slope * (count * (count - 1) // 2)
    return whole, DiscreteSum(sign, s, t, q, count - 1)
