"""How to call the functions on ideals, polynomials and curves with huge input."""

from sympy.abc import x, y

import numsg
from numsg.base.symbolic import power


def _polynomials(generators):
    return [1 - x + power(x, max(generators)), power(x + 1, max(generators))]


def _equations(generators):
    a, b = generators[:2]
    return [power(y, a) - power(x, b), power(y, 2 * a) - power(x, 2 * b + 1) + power(x, 3 * b)]


def _parametrizations(generators):
    return [[power(x, g) + k * power(x, g + 1) for g in generators] for k in (0, 1)]


SPECIAL = {
    "numsg.curve_from_delta_sequence": lambda g: [((2 * max(g) + 1, 2),), (g,)],
    "numsg.legendrian_semigroup": lambda g: [(min(g), 2 * min(g) * max(g) + 1)],
    "numsg.approximate_roots": lambda g: [(f,) for f in _equations(g)],
    "numsg.value_basis": lambda g: [(curve,) for curve in _parametrizations(g)],
}


def arguments(generators):
    return {
        "pattern": [(1, 1, -1), generators],
        "elements": [[0], range(max(generators))],
        "polynomial": _polynomials(generators),
        "curve": _equations(generators) + _parametrizations(generators),
        "sequence": [generators, (6 * max(generators) + 2, 4, 2 * max(generators) + 3)],
    }


def gap_arguments(generators):
    return {
        "a list of ideals": [lambda S: [numsg.maximal_ideal(S), numsg.canonical_ideal(S)]],
        "a polynomial in one variable": _polynomials(generators),
        "a polynomial in two variables": _equations(generators),
        "a list of polynomials in one variable": _parametrizations(generators),
    }
