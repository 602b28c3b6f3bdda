"""The reductions that every three-generator method shares.

The gcd reduction (Brown, Chou and Shiue 2003) leads to pairwise coprime a <= b <= c. With P = abc
and S = a + b + c, Ehrhart (1967) then brings n below P, and Sertöz and Özlük (1991) answer for n
above P − S.
"""

from collections.abc import Callable

from numsg.arithmetic.tiling import Tiling, find_tiling
from numsg.base.integers import gcd, lift
from numsg.denumerant.equation import Counter, Equation


class Reduction:
    """Three generators made pairwise coprime and sorted, with their L-shape."""

    def __init__(self, equation: Equation) -> None:
        self.original = original = equation.apery.tiling()
        a, b, c, l, h, w, y, delta, theta, (x_unit, y_unit, z_unit) = original
        # gcd(b, c), gcd(a, c) and gcd(a, b), from numbers of half the length.
        self.shared = g_a, g_b, g_c = lift(gcd(l, w)), lift(gcd(h, y)), lift(gcd(delta, theta))
        self.scale = g_a * g_b * g_c
        if self.scale > 1:
            # Dividing each coordinate by its gcd carries the lattice and its L-shape over.
            original = Tiling(
                *(a // (g_b * g_c), b // (g_a * g_c), c // (g_a * g_b)),
                *(l // g_a, h // g_b, w // g_a, y // g_b, delta // g_c, theta // g_c),
                (x_unit * g_b * g_c, y_unit * g_a * g_c, z_unit * g_a * g_b),
            )
        self.tiling = _sorted(original)
        a, b, c = self.tiling[:3]
        self.period, self.total = a * b * c, a + b + c

    def remove_shared_factors(self, n: int) -> int:
        """Return a number, perhaps negative, with as many factorizations in the reduced triple."""
        if self.scale == 1:
            return n
        original = self.original
        forced = zip(original[:3], original.unit, self.shared, strict=True)
        return (n - sum(a * (n % g * (unit % g) % g) for a, unit, g in forced)) // self.scale

    def remove_periods(self, n: int) -> tuple[int, int]:
        """Return n modulo P, and the number of factorizations lost on the way."""
        periods, rest = divmod(n, self.period)
        return rest, periods * (n + rest + self.total) >> 1

    def near_period(self, rest: int) -> int | None:
        """Return the denumerant of `rest`, which is below P, if it lies above P − S."""
        if rest + self.total <= self.period:
            return None
        return rest - (self.period - self.total >> 1)

    def around(self, count_reduced: Callable[[int], int]) -> Counter:
        """Extend a count over the reduced triple for 0 <= n <= P − S to every n >= 0."""
        direct = self.period - self.total if self.scale == 1 else -1

        def count(n: int) -> int:
            if n <= direct:
                return count_reduced(n)
            n = self.remove_shared_factors(lift(n))
            if n < 0:
                return 0
            rest, removed = self.remove_periods(n)
            known = self.near_period(rest)
            return removed + (count_reduced(rest) if known is None else known)

        return count


def _sorted(tiling: Tiling) -> Tiling:
    """Return an L-shape of the same generators in increasing order."""
    while tiling.c < max(tiling.a, tiling.b):
        a, b, c, l, h, w, y, delta, theta, (x_unit, y_unit, z_unit) = tiling
        if not (w and y and delta and theta):
            a, b, c = sorted((a, b, c))
            return find_tiling(a, b, c)
        # u, v and −u − v play the same part, so v and −u − v are the basis modulo a.
        tiling = Tiling(b, c, a, h, delta + theta, h - y, theta, w, l - w, (y_unit, z_unit, x_unit))
    a, b, c, l, h, w, y, delta, theta, (x_unit, y_unit, z_unit) = tiling
    return tiling if a <= b else Tiling(b, a, c, h, l, y, w, theta, delta, (y_unit, x_unit, z_unit))
