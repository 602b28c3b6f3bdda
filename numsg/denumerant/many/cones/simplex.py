"""The cones at the vertices of the simplex of solutions, and the constant terms of their series."""

from collections.abc import Sequence
from math import comb, factorial, prod
from typing import Any, NamedTuple

import gmpy2
import numpy as np

from numsg.denumerant.many import todd
from numsg.denumerant.many.cones.decomposition import Array, Cones


class UnluckyDirection(Exception):
    """λ vanishes on an edge."""


class Terms(NamedTuple):
    """All that the constant terms of some unimodular cones need besides n. Cones run along rows."""

    vertex: Array
    """In increasing order."""
    height: Array
    """λ at the vertex for n = a, times the scale."""
    slopes: Array
    """Row i has the βᵢ, times the scale."""
    offsets: Array
    """Row i has a times what the i-th form gives at a solution for n = 1, modulo a."""
    centre: Array
    coefficients: list[Array]
    divisor: Array

    def todd_values(self, z: Array) -> Array:
        """Return the Todd polynomials at z = scale·(α − Σβ/2)."""
        if not self.coefficients:
            return z
        square = z * z
        value: Array = square + self.coefficients[0]
        for coefficient in self.coefficients[1:]:
            value = value * square + coefficient
        return value * z if len(self.slopes) % 2 else value


class Simplex:
    """At vertex j only generator j is used. Its cone is xᵢ >= 0 for the others."""

    def __init__(self, coefficients: Sequence[int], direction: Sequence[int]) -> None:
        self.generators = np.array(coefficients, dtype=object)
        self.dimension = dimension = len(coefficients) - 1
        self._scale = todd.clearing_scale(dimension)
        self._heights = np.array(direction, dtype=object) * self._scale
        self._edges = [
            [
                slope * a - height * b
                for b, slope in _without(list(zip(coefficients, direction, strict=True)), j)
            ]
            for j, (a, height) in enumerate(zip(coefficients, direction, strict=True))
        ]
        self.unit = (-self._scale) ** dimension * factorial(dimension)
        """A cone's constant term is its Todd value over its divisor, over this."""

    def edge_products(self) -> list[int]:
        """Return for each vertex what makes the constant term of its cone, times `unit`, whole."""
        return list(map(prod, self._edges))

    def cones(self, places: Sequence[int] | None = None) -> Cones:
        """Return the dual cones, each in the lattice that the xᵢ and Σ aᵢ·xᵢ/a generate."""
        coefficients, bases, values = self.generators.tolist(), [], []
        places = range(len(coefficients)) if places is None else places
        for place in places:
            a = coefficients[place]
            residues = [b % a for b in _without(coefficients, place)]
            bases.append(_basis(a, residues))
            values.append([a * x for x in _solution_for_one(a, residues)])
        vertex, edges = np.array(places), [self._edges[place] for place in places]
        arrays = (np.array(rows, dtype=object) for rows in (bases, edges, values))
        return Cones(vertex, np.ones(len(vertex), np.int64), self.generators[vertex], *arrays)

    def terms(self, cones: Cones) -> Terms:
        """Prepare unimodular cones for evaluation."""
        cones = cones.take(np.argsort(cones.vertex))
        dimension, scale, slopes = self.dimension, self._scale, cones.direction.T
        divisor = slopes.prod(axis=0) * cones.divisor
        if not divisor.all():
            raise UnluckyDirection
        moments = todd.even_moments(list(slopes), dimension, scale)
        return Terms(
            cones.vertex,
            self._heights[cones.vertex] * abs(cones.divisor),
            slopes * scale,
            cones.values.T % self.generators[cones.vertex],
            slopes.sum(axis=0) * (scale // 2),
            [moment * comb(dimension, p) for p, moment in moments.items() if p],
            divisor,
        )

    def arguments(self, terms: Terms, rests: Array) -> Array:
        """Return z for n below a. As in `rests`, each n has a row and each cone a column."""
        a, apex = self.generators[terms.vertex], rests * terms.height
        for slopes, offsets in zip(terms.slopes, terms.offsets, strict=True):
            apex += slopes * (offsets * rests % a)
        z: Array = apex // a - terms.centre
        return z


def _without(items: list[Any], place: int) -> list[Any]:
    return items[:place] + items[place + 1 :]


def _basis(a: int, form: list[int]) -> list[list[int]]:
    """Fold the form into a triangular basis, one coordinate at a time. The spare row is 0."""
    basis = []
    for place in range(len(form)):
        common, factor, _ = map(int, gmpy2.gcdext(form[place], a))
        basis.append([0] * place + [common] + [factor * b % a for b in form[place + 1 :]])
        form = [a // common * b % a for b in form]
    return [*basis, [0] * len(form)]


def _solution_for_one(a: int, residues: list[int]) -> list[int]:
    """Solve Σ residueᵢ·xᵢ ≡ 1 modulo a."""
    point: list[int] = []
    common = a
    for residue in residues:
        common, old, new = map(int, gmpy2.gcdext(common, residue))
        point = [x * old % a for x in point] + [new]
    return point
