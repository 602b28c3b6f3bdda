"""The lattice of relations Σ vᵢ·weights[i] = 0, by a reduced basis."""

from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise
from operator import mul

import gmpy2

from numsg import limits

Vector = tuple[int, ...]


def dot(left: Iterable[int], right: Iterable[int]) -> int:
    return sum(map(mul, left, right))


def along(start: Vector, step: Vector, distance: int) -> Vector:
    return tuple([x + distance * d for x, d in zip(start, step, strict=True)])


def _triangular_basis(weights: Vector) -> tuple[list[list[int]], list[int]]:
    """Return a basis of the relations, and a vector whose weight is the gcd of the weights."""
    rows: list[list[int]] = []
    common, bezout = weights[0], [1]
    for previous, weight in pairwise(weights):
        smaller, s, t = map(int, gmpy2.gcdext(common, weight))
        times = common // smaller
        if times * weight % previous:
            row = [*(-(weight // smaller) * x for x in bezout), times]
        else:  # as in a geometric sequence; so short a row leaves LLL little to do
            row = [0] * len(rows) + [-(times * weight // previous), times]
        rows.append(row + [0] * (len(weights) - len(row)))
        common, bezout = smaller, [*(s * x for x in bezout), t]
    return rows, bezout


class Lattice:
    """The relations among two or more positive weights whose gcd is 1.

    Place 0 is that of the modulus: without it, the relations are the v with Σ vᵢ·weights[i] ≡ 0.
    """

    def __init__(self, weights: Vector, budget: limits.Budget) -> None:
        self.weights = weights
        size, bits = len(weights), max(weights).bit_length()
        budget.spend(size**2 * (1000 + 50 * size + 20 * bits))
        rows, self._bezout = _triangular_basis(weights)
        bits = min(bits, max(x.bit_length() for row in rows for x in row))
        budget.spend(size**3 * (7 * bits + bits**2 // 2500))
        from flint import fmpz_mat

        # A relation is short when its terms vᵢ·weights[i] are, so each axis has its weight's scale.
        least = min(weights).bit_length()
        shifts = [weight.bit_length() - least for weight in weights]
        scaled = fmpz_mat([[x << s for x, s in zip(row, shifts, strict=True)] for row in rows])
        self.basis: list[Vector] = [
            tuple(int(x) >> s for x, s in zip(row, shifts, strict=True))
            for row in scaled.lll().tolist()
        ]

    @cached_property
    def _inverse(self) -> tuple[list[Vector], int]:
        """The columns of the inverse of the basis without place 0, and their denominator."""
        from flint import fmpq_mat

        inverse, denominator = fmpq_mat([list(row[1:]) for row in self.basis]).inv().numer_denom()
        return [tuple(map(int, row)) for row in inverse.transpose().tolist()], int(denominator)

    @cached_property
    def _centre(self) -> list[int]:
        """A point that rounding cannot move out of the positive orthant."""
        return [sum(map(abs, column)) // 2 + 1 for column in zip(*self.basis, strict=True)][1:]

    def positive_solution(self, n: int) -> Vector:
        """Return a short x of weight n whose entries after the first are positive (Babai)."""
        quotient, residue = divmod(n, self.weights[0])
        start = [residue * x for x in self._bezout]
        start[0] += quotient
        offset = [c - x for c, x in zip(self._centre, start[1:], strict=True)]
        inverse, denominator = self._inverse
        steps = [(2 * dot(offset, column) + denominator) // (2 * denominator) for column in inverse]
        columns = zip(*self.basis, strict=True)
        return tuple([x + dot(steps, column) for x, column in zip(start, columns, strict=True)])
