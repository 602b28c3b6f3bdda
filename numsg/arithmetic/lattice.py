"""The lattice of relations Σ vᵢ·weights[i] = 0, by a reduced basis."""

from collections.abc import Iterable
from operator import mul

import gmpy2

from numsg import limits

Vector = tuple[int, ...]


def dot(left: Iterable[int], right: Iterable[int]) -> int:
    return sum(map(mul, left, right))


def _triangular_basis(weights: Vector) -> tuple[list[list[int]], list[int]]:
    """Return a basis of the relations, and a vector whose weight is the gcd of the weights."""
    rows = []
    common, bezout = weights[0], [1]
    for weight in weights[1:]:
        smaller, s, t = map(int, gmpy2.gcdext(common, weight))
        row = [*(-(weight // smaller) * x for x in bezout), common // smaller]
        rows.append(row + [0] * (len(weights) - len(row)))
        common, bezout = smaller, [*(s * x for x in bezout), t]
    return rows, bezout


class Lattice:
    """The relations among two or more positive weights whose gcd is 1.

    Place 0 is that of the modulus: without it, the relations are the v with Σ vᵢ·weights[i] ≡ 0.
    """

    def __init__(self, weights: Vector, budget: limits.Budget) -> None:
        size, bits = len(weights), max(weights).bit_length()
        budget.spend(size**3 * (1000 + 10 * size + 20 * bits + bits**2 // 2000))
        from flint import fmpq_mat, fmpz_mat

        self.weights = weights
        rows, self._bezout = _triangular_basis(weights)
        # A relation is short when its terms vᵢ·weights[i] are, so each axis has its weight's scale.
        least = min(weights).bit_length()
        shifts = [weight.bit_length() - least for weight in weights]
        scaled = fmpz_mat([[x << s for x, s in zip(row, shifts, strict=True)] for row in rows])
        self.basis: list[Vector] = [
            tuple(int(x) >> s for x, s in zip(row, shifts, strict=True))
            for row in scaled.lll().tolist()
        ]
        self._columns = list(zip(*self.basis, strict=True))
        inverse, denominator = fmpq_mat([list(row[1:]) for row in self.basis]).inv().numer_denom()
        self._inverse = [tuple(map(int, column)) for column in inverse.transpose().tolist()]
        self._denominator = int(denominator)
        # Rounding moves an entry by at most half of its column's absolute sum.
        self._centre = [sum(map(abs, column)) // 2 + 1 for column in self._columns[1:]]

    def positive_solution(self, n: int) -> Vector:
        """Return a short x of weight n whose entries after the first are positive (Babai)."""
        residue = n % self.weights[0]
        start = [residue * x for x in self._bezout]
        start[0] += n // self.weights[0]
        offset = [c - x for c, x in zip(self._centre, start[1:], strict=True)]
        steps = [
            (2 * dot(offset, column) + self._denominator) // (2 * self._denominator)
            for column in self._inverse
        ]
        return tuple(x + dot(steps, column) for x, column in zip(start, self._columns, strict=True))
