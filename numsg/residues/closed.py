"""Apéry sets that have a closed form."""

import gmpy2

from numsg.arithmetic.staircase import squared_weights
from numsg.arithmetic.tiling import Tiling
from numsg.base.integers import lift


class Progression:
    """The Apéry set of a, a + d, ..., a + k·d, and so of any two generators.

    Modulo a, the class of j·d first appears among the sums of ⌈j/k⌉ generators.
    """

    def __init__(self, first: int, difference: int, steps: int) -> None:
        self.modulus, self._difference, self._steps = lift(first), lift(difference), steps
        self._inverse = lift(int(gmpy2.invert(difference, first))) if first > 1 else 0
        # The j from 1 to a − 1 fill this many rows of k, and then a last row of 1 to k.
        self._full_rows = (self.modulus - 2) // steps

    def _member(self, j: int) -> int:
        return -(-j // self._steps) * self.modulus + j * self._difference

    def least(self, n: int) -> int:
        return self._member(n % self.modulus * self._inverse % self.modulus)

    def total(self) -> int:
        a, rows = self.modulus, self._full_rows
        lengths = (rows + 1) * (a - 1) - self._steps * rows * (rows + 1) // 2
        return a * lengths + self._difference * a * (a - 1) // 2

    def squares(self) -> int:
        # Row t has the sums of t generators: t times the largest, less some differences.
        difference, steps, rows = self._difference, self._steps, self._full_rows
        missing = (rows + 1) * steps - self.modulus + 1
        cells = [((1, 0), (rows + 1, steps)), ((rows + 1, missing), (rows + 2, steps))]
        return squared_weights((self.modulus + steps * difference, -difference), cells)

    def largest(self) -> int:
        return self._member(self.modulus - 1)

    def peaks(self) -> list[int]:
        first = max(self._full_rows * self._steps + 1, 0)
        return [self._member(first + j) for j in range(self.modulus - first)]

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        return tuple(generators[: generators[0]])


class Shape:
    """The Apéry set of three generators: the weights of the L-shape's cells."""

    def __init__(self, tiling: Tiling) -> None:
        self._tiling = tiling
        self.modulus = tiling.c

    def _weight(self, i: int, j: int) -> int:
        return self._tiling.a * i + self._tiling.b * j

    def least(self, n: int) -> int:
        residue = n % self.modulus
        return residue - self._tiling.basic_solution(residue)[2] * self.modulus

    def total(self) -> int:
        return self._tiling.total_weight()

    def squares(self) -> int:
        a, b, _, l, h, w, y = self._tiling[:7]
        return squared_weights((a, b), [((0, 0), (l, h - y)), ((0, h - y), (l - w, h))])

    def largest(self) -> int:
        return max(self._weight(*corner) for corner in self._tiling.corners())

    def peaks(self) -> list[int]:
        steps = self._tiling.a, self._tiling.b
        corners = {self._weight(*corner) for corner in self._tiling.corners()}
        return [w for w in corners if all(self.least(w + step) != w + step for step in steps)]

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        a, b, c = generators
        sums = b % a == 0, any(n >= self.least(n) for n in (lift(c - a), lift(c - b)))
        return (a, *(g for g, is_sum in zip((b, c), sums, strict=True) if not is_sum))
