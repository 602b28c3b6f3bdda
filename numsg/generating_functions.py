"""The generating functions of the denumerants and of the elements, as sympy expressions."""

from collections import Counter
from collections.abc import Mapping

import sympy

from numsg import limits
from numsg.apery import Apery
from numsg.symbolic import as_expression

_TERM_NANOSECONDS = 100_000
_TERM_BYTES = 1000


def of_denumerants(generators: tuple[int, ...], z: object) -> sympy.Expr:
    """Return 1/∏(1 − zᵃ)."""
    return _quotient({0: 1}, generators, as_expression(z, "z"))


def of_elements(apery: Apery, z: object) -> sympy.Expr:
    """Return the Hilbert series, given increasing minimal generators."""
    z = as_expression(z, "z")
    generators = apery.generators
    if len(generators) == 1:
        return _quotient({0: 1}, generators, z)
    if len(generators) == 2:
        return _quotient({0: 1, generators[0] * generators[1]: -1}, generators, z)
    if len(generators) == 3:
        return _quotient(_l_shape_numerator(apery), generators, z)
    _require_terms(apery.multiplicity)
    return _quotient(dict.fromkeys(apery.apery_set(apery.multiplicity), 1), generators[:1], z)


def _l_shape_numerator(apery: Apery) -> Mapping[int, int]:
    """Count the plane outside the L-shape by inclusion and exclusion over its three notches."""
    a, b, _, l, h, w, y = map(int, apery.tiling()[:7])
    terms = Counter([0, l * a + (h - y) * b, (l - w) * a + h * b])
    terms.subtract([l * a, h * b, (l - w) * a + (h - y) * b])
    return terms


def _require_terms(count: int) -> None:
    limits.require("the Hilbert series", memory=count * _TERM_BYTES, time=count * _TERM_NANOSECONDS)


def _quotient(numerator: Mapping[int, int], factors: tuple[int, ...], z: sympy.Expr) -> sympy.Expr:
    """Return Σ c·zᵉ over the items (e, c) of `numerator`, divided by 1 − zᵃ for each factor a."""
    # sympy raises any numeric factor of z to each power at once.
    numeric, _ = z.as_independent(*z.free_symbols, as_Add=False)
    bits = sum((abs(r.p) * r.q).bit_length() - 1 for r in numeric.atoms(sympy.Rational) if r)
    limits.require(
        "raising that z to the powers in the series",
        memory=bits * (sum(numerator) + sum(factors)),
        instead="give a symbol",
    )
    denominator = sympy.Mul(*(1 - z**a for a in factors))
    if denominator == 0:
        raise ValueError(f"the series has no value at the root of unity z = {z}")
    return sympy.Add(*(c * z**e for e, c in numerator.items())) / denominator
