"""The constant term of the series of the cone at one vertex of the simplex of solutions."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import comb, factorial, prod
from typing import Any, NamedTuple

import gmpy2
import numpy as np

from numsg.base.integers import lift
from numsg.denumerant.many import todd
from numsg.denumerant.many.cones.decomposition import Array, Cones, unimodular_cones

# For n/a of more bits than this, a vertex's polynomial is extrapolated from small values.
DIRECT_BITS = 600
_GUARD_BITS = 64
_BLOCK = 2**13


class UnluckyDirection(Exception):
    """λ vanishes on an edge."""


class Terms(NamedTuple):
    """All that the constant terms of some unimodular cones need besides n. Cones run along rows."""

    slopes: Array
    """Row i has the βᵢ, times the scale."""
    offsets: Array
    """For each form, a times what it gives at a solution for n = 1, modulo a."""
    forms: Array
    """Row i has the places in `offsets` of the i-th forms. Cones share most of their forms."""
    centre: Array
    coefficients: dict[int, Array]
    divisor: Array


class Vertex:
    """The vertex at which only generator a is used. Its cone is xᵢ >= 0 for the others."""

    def __init__(self, coefficients: Sequence[int], place: int, direction: Sequence[int]) -> None:
        self._a, self._height = coefficients[place], direction[place]
        others = [i for i in range(len(coefficients)) if i != place]
        self._residues = [coefficients[i] % self._a for i in others]
        self._edges = [direction[i] * self._a - self._height * coefficients[i] for i in others]
        self._degree = degree = len(others)
        self._scale = todd.clearing_scale(degree)
        self._edge_product = prod(self._edges)
        self._shift = self._edge_product.bit_length() + _GUARD_BITS
        # The series of the whole cone has these edges for its βᵢ, so this clears its constant term.
        self.denominator = (-self._scale) ** degree * factorial(degree) * self._edge_product

    def cone(self) -> Cones:
        """Return the dual cone, in the lattice that the xᵢ and Σ aᵢ·xᵢ/a generate."""
        a, degree = self._a, self._degree
        # Fold Σ aᵢ·xᵢ into a triangular basis, one coordinate at a time.
        basis, form = [], self._residues
        for place in range(degree):
            common, factor, _ = map(int, gmpy2.gcdext(form[place], a))
            basis.append([0] * place + [common] + [factor * b % a for b in form[place + 1 :]])
            form = [a // common * b % a for b in form]
        point: list[int] = []
        common = a
        for residue in self._residues:
            common, old, new = map(int, gmpy2.gcdext(common, residue))
            point = [x * old % a for x in point] + [new]
        rows = (a, basis, self._edges, [a * x for x in point])
        return Cones(np.ones(1, dtype=np.int64), *(np.array([row], dtype=object) for row in rows))

    def terms(self) -> Iterator[Terms]:
        if not self._edge_product:
            raise UnluckyDirection
        degree, scale = self._degree, self._scale
        for cones in unimodular_cones(self.cone()):
            slopes = cones.direction.T
            divisor = slopes.prod(axis=0) * cones.sign
            if not divisor.all():
                raise UnluckyDirection
            moments = todd.even_moments(list(slopes), degree, scale)
            values = cones.values.T.ravel().tolist()
            places = {value: place for place, value in enumerate(set(values))}
            yield Terms(
                slopes * scale,
                np.array([value % self._a for value in places], dtype=object),
                np.array([places[value] for value in values], np.int32).reshape(slopes.shape),
                slopes.sum(axis=0) * (scale // 2),
                {p: moment * comb(degree, p) for p, moment in moments.items() if p},
                divisor,
            )

    def numerators(self, all_terms: Iterable[Terms], ns: Sequence[int]) -> list[int]:
        """Return for each n the constant term of the cone's series, times `denominator`."""
        quotients, rests = zip(*(divmod(lift(n), self._a) for n in ns), strict=True)
        direct = max(quotients).bit_length() <= DIRECT_BITS
        points = (
            [list(map(int, quotients))]
            if direct
            else [[q] * len(ns) for q in range(self._degree + 1)]
        )
        heights = np.array(points, dtype=object) * (self._height * self._scale)
        residues = np.array(list(map(int, rests)), dtype=object)
        sums = np.zeros(heights.shape, dtype=object)
        for terms in all_terms:
            step = max(_BLOCK // len(terms.divisor), 1)
            for start in range(0, len(ns), step):
                block = slice(start, start + step)
                base = self._base(terms, residues[block, None])
                for row, height in zip(sums, heights, strict=True):
                    row[block] += self._sum(terms, base + height[block, None])
        # Each of far fewer than 2^63 floors lost less than 1, so the nearest integer is exact.
        values = (sums * self._edge_product + (1 << self._shift - 1)) >> self._shift
        if direct:
            return list(values[0])
        return [
            _extrapolate(list(column), q) for column, q in zip(values.T, quotients, strict=True)
        ]

    def _base(self, terms: Terms, residues: Array) -> Array:
        """Return scale·(α − Σβ/2) for n below a: a row for each n, a column for each cone."""
        fractions = terms.offsets * residues % self._a
        apex = residues * (self._height * self._scale)
        for slopes, forms in zip(terms.slopes, terms.forms, strict=True):
            apex = apex + slopes * fractions[:, forms]
        base: Array = apex // self._a - terms.centre
        return base

    def _sum(self, terms: Terms, z: Array) -> Any:
        """Add up the Todd polynomials at z over their divisors, in fixed point."""
        value = z
        if terms.coefficients:
            square = z * z
            first, *later = terms.coefficients.values()
            value = square + first
            for coefficient in later:
                value = value * square + coefficient
            if self._degree % 2:
                value = value * z
        return ((value << self._shift) // terms.divisor).sum(axis=1)


def _extrapolate(values: list[int], point: int) -> int:
    """Evaluate the polynomial that has `values` at 0, 1, 2, …, by Newton's differences."""
    total, binomial = 0, 1
    for order in range(len(values)):
        total += values[0] * binomial
        binomial = binomial * (point - order) // (order + 1)
        values = [after - before for before, after in pairwise(values)]
    return total
