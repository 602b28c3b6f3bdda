"""The lattice of relations Σ vᵢ·weights[i] = 0, by a reduced basis."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, pairwise
from math import gcd
from operator import mul

import gmpy2

from numsg import limits

Vector = tuple[int, ...]

# With fewer weights every start is quick, and few terms are no sign of structure.
_SPARSE_FROM = 9
_FEW_TERMS = 10


def dot(left: Iterable[int], right: Iterable[int]) -> int:
    return sum(map(mul, left, right))


def along(start: Vector, step: Vector, distance: int) -> Vector:
    return tuple([x + distance * d for x, d in zip(start, step, strict=True)])


def reduced(rows: Iterable[Sequence[int]], shifts: Sequence[int]) -> list[Vector]:
    """Return a basis of the same lattice that is short once each axis is stretched by 2^shift."""
    from flint import fmpz_mat

    scaled = fmpz_mat([[x << s for x, s in zip(row, shifts, strict=True)] for row in rows])
    return [
        tuple([int(x) >> s for x, s in zip(row, shifts, strict=True)])
        for row in scaled.lll().tolist()
    ]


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


def _pair_relations(weights: Vector, widest: int) -> Iterator[Vector]:
    """Yield the relations between two weights whose entries are at most `widest`."""
    for (i, a), (j, b) in combinations(enumerate(weights), 2):
        if max(a, b) <= widest * min(a, b) and max(a, b) <= widest * (common := gcd(a, b)):
            relation = [0] * len(weights)
            relation[i], relation[j] = -b // common, a // common
            yield tuple(relation)


def terms(relation: Vector) -> int:
    return len(relation) - relation.count(0)


class Lattice:
    """The relations among two or more positive weights whose gcd is 1.

    Place 0 is that of the modulus: without it, the relations are the v with Σ vᵢ·weights[i] ≡ 0.
    `start` generates them too. If `is_sparse`, most of its relations have few terms, as they do for
    weights in a sequence; otherwise it is `basis`.
    """

    def __init__(self, weights: Vector, budget: limits.Budget) -> None:
        self.weights = weights
        size, bits = len(weights), max(weights).bit_length()
        budget.spend(size**2 * (1000 + 50 * size + 20 * bits))
        self._rows, self._bezout = _triangular_basis(weights)
        bits = min(bits, max(x.bit_length() for row in self._rows for x in row))
        budget.spend(size**3 * (7 * bits + bits**2 // 2500))
        self.is_sparse = False
        if size >= _SPARSE_FROM:
            # Weights of very different sizes hide such relations from `basis`.
            axes = reduced([row[1:] for row in self._rows], [0] * (size - 1))
            self._rounding = [(-dot(row, weights[1:]) // weights[0], *row) for row in axes]
            widest = sorted(max(map(abs, row)) for row in axes)[size // 2]
            self.start = [*_pair_relations(weights, 4 * widest**2), *self._rounding]
            self.is_sparse = sorted(map(terms, self.start))[size // 2] <= min(size // 2, _FEW_TERMS)
        if not self.is_sparse:
            self.start = self._rounding = self.basis

    @cached_property
    def basis(self) -> list[Vector]:
        """A relation is short when its terms vᵢ·weights[i] are, so each axis has its own scale."""
        least = min(self.weights).bit_length()
        return reduced(self._rows, [weight.bit_length() - least for weight in self.weights])

    @cached_property
    def _inverse(self) -> tuple[list[Vector], int]:
        """The columns of the inverse of a basis without place 0, and their denominator."""
        from flint import fmpq_mat

        square = fmpq_mat([list(row[1:]) for row in self._rounding])
        inverse, denominator = square.inv().numer_denom()
        return [tuple(map(int, row)) for row in inverse.transpose().tolist()], int(denominator)

    @cached_property
    def _centre(self) -> list[int]:
        """A point that rounding cannot move out of the positive orthant."""
        return [sum(map(abs, column)) // 2 + 1 for column in zip(*self._rounding, strict=True)][1:]

    def solution(self, n: int) -> Vector:
        """Return some x of weight n, of any signs."""
        quotient, residue = divmod(n, self.weights[0])
        return (quotient + residue * self._bezout[0], *[residue * x for x in self._bezout[1:]])

    def positive_solution(self, n: int) -> Vector:
        """Return a short x of weight n whose entries after the first are positive (Babai)."""
        start = self.solution(n)
        offset = [c - x for c, x in zip(self._centre, start[1:], strict=True)]
        inverse, denominator = self._inverse
        steps = [(2 * dot(offset, column) + denominator) // (2 * denominator) for column in inverse]
        columns = zip(*self._rounding, strict=True)
        return tuple([x + dot(steps, column) for x, column in zip(start, columns, strict=True)])
