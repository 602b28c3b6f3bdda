"""Polynomials with rational coefficients, as functions on the integers."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import lcm
from typing import Any, NamedTuple

from flint import fmpq_poly

from numsg.arithmetic.bisection import last_true

Polynomial = Any  # FLINT's fmpq_poly, whose operators its type stubs cover only in part


class ResidueClass(NamedTuple):
    """The integers that are congruent to `residue`."""

    residue: int
    modulus: int

    def first(self, count: int) -> range:
        return range(self.residue, self.residue + count * self.modulus, self.modulus)

    def split(self, parts: int) -> list["ResidueClass"]:
        return [ResidueClass(residue, parts * self.modulus) for residue in self.first(parts)]

    def denominator(self, polynomials: Iterable[Polynomial]) -> int:
        """Return the common denominator of all values on the class.

        A polynomial of degree d is an integer combination of any d + 1 consecutive values.
        """
        return lcm(*(int(p(a).q) for p in polynomials for a in self.first(p.degree() + 1)))


INTEGERS = ResidueClass(0, 1)


def final_sign(p: Polynomial) -> int:
    """Return the sign that p has at all large arguments."""
    return 0 if p.degree() < 0 else 1 if p[p.degree()] > 0 else -1


def last_negative(p: Polynomial, where: ResidueClass = INTEGERS) -> int | None:
    """Return the last member of the class at which p is negative, if there is one.

    p must not be negative at large arguments.
    """
    changes = _sign_changes(p(fmpq_poly([where.residue, where.modulus])).numer())
    return where.residue + where.modulus * changes[-1] if changes else None


def _sign_changes(p: Any) -> list[int]:
    """Return each t at which just one of p(t) and p(t + 1) is negative, for integer p."""
    if p.degree() < 1:
        return []
    if p.degree() == 1:
        return [int((-p[0] - 1) // p[1] if p[1] > 0 else p[0] // -p[1])]
    # Cauchy's bound on the roots. Between two turns, p is monotone on the integers.
    bound = int(max(map(abs, p.coeffs())) // abs(p[p.degree()])) + 3
    turns = [t + 1 for t in _sign_changes(p(type(p)([1, 1])) - p) if -bound < t + 1 < bound]
    changes = []
    for low, high in pairwise([-bound, *turns, bound]):
        if (negative := p(low) < 0) != (p(high) < 0):
            changes.append(low + _run_length(p, low, high, negative))
    return changes


def _run_length(p: Any, low: int, high: int, negative: bool) -> int:
    return last_true(lambda step: (p(low + step) < 0) == negative, 1, high - low)


def through(points: Sequence[int], values: Sequence[int]) -> Polynomial:
    """Return the polynomial of least degree with these values, by Newton's form."""
    result: Polynomial = fmpq_poly([])
    vanishing: Polynomial = fmpq_poly([1])
    for point, value in zip(points, values, strict=True):
        result += vanishing * ((value - result(point)) / vanishing(point))
        vanishing *= fmpq_poly([-point, 1])
    return result
