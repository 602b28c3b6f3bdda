"""Closed forms for two coprime generators."""

import gmpy2

from numsg.base.integers import lift


class Pair:
    """The non-negative solutions of a·x + b·y = n, for coprime a and b."""

    def __init__(self, a: int, b: int) -> None:
        self.a, self.b = lift(a), lift(b)
        self._inverse = lift(int(gmpy2.invert(b, a))) if a > 1 else 0

    def least_y(self, n: int) -> int:
        """Return the least y >= 0 for which a divides n − b·y."""
        return n % self.a * self._inverse % self.a

    def count(self, n: int) -> int:
        """Count the solutions for n >= 0: Popoviciu's formula, with its fractions joined."""
        return (n // self.b - self.least_y(n)) // self.a + 1
