"""The generating functions of the denumerants and of the elements, as sympy expressions."""

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress

import sympy

from numsg import limits
from numsg.apery import Apery
from numsg.arithmetic.lattice import dot
from numsg.arithmetic.staircase import Box
from numsg.base.symbolic import as_expression

_TERM_NANOSECONDS = 100_000
_TERM_BYTES = 1000
# From this multiplicity on, the boxes of a diagram are tried before the Apéry set is listed.
BOXES_MULTIPLICITY = 1000


def of_denumerants(generators: tuple[int, ...], z: object) -> sympy.Expr:
    """Return 1/∏(1 − zᵃ)."""
    return 1 / _denominator(generators, _variable(z, sum(generators)))


def of_elements(apery: Apery, z: object) -> sympy.Expr:
    """Return the Hilbert series, given increasing minimal generators."""
    generators, modulus = apery.generators, apery.multiplicity
    z = _variable(z, 0)
    if len(generators) <= 3:
        return _quotient(_short_numerator(apery), generators, z)
    if modulus >= BOXES_MULTIPLICITY:
        boxes: Sequence[Box] | None = None
        with suppress(limits.TooLargeError):
            boxes = apery.boxes(modulus)
        if boxes and len(boxes) * len(generators) < modulus:
            return _by_boxes(boxes, generators, z)
    _require_terms(modulus)
    return _quotient(dict.fromkeys(apery.apery_set(modulus), 1), (modulus,), z)


def _short_numerator(apery: Apery) -> Mapping[int, int]:
    """Return the coefficient of each power, over ∏(1 − zᵃ), for at most three generators."""
    generators = apery.generators
    if len(generators) < 3:
        return {0: 1, generators[0] * generators[1]: -1} if len(generators) == 2 else {0: 1}
    # Inclusion and exclusion over the three notches of the L-shape.
    a, b, _, l, h, w, y = map(int, apery.tiling()[:7])
    terms = Counter([0, l * a + (h - y) * b, (l - w) * a + h * b])
    terms.subtract([l * a, h * b, (l - w) * a + (h - y) * b])
    return terms


def _by_boxes(boxes: Sequence[Box], generators: tuple[int, ...], z: sympy.Expr) -> sympy.Expr:
    """Add up the Apéry set box by box; each is a product of geometric series."""
    axes = generators[1:]
    _require_terms(2 * len(boxes) * len(axes))
    z = _variable(z, sum(dot(high, axes) for _, high in boxes))
    products = (
        sympy.Mul(*(z ** (a * i) - z ** (a * j) for a, i, j in zip(axes, low, high, strict=True)))
        for low, high in boxes
    )
    return sympy.Add(*products) / _denominator(generators, z)


def _require_terms(count: int) -> None:
    limits.require("the Hilbert series", memory=count * _TERM_BYTES, time=count * _TERM_NANOSECONDS)


def _quotient(numerator: Mapping[int, int], factors: tuple[int, ...], z: sympy.Expr) -> sympy.Expr:
    z = _variable(z, sum(numerator) + sum(factors))
    return sympy.Add(*(c * z**e for e, c in numerator.items())) / _denominator(factors, z)


def _variable(z: object, degree: int) -> sympy.Expr:
    """Check z for powers whose exponents add up to `degree`: sympy works out those of numbers."""
    variable = as_expression(z, "z")
    numeric, _ = variable.as_independent(*variable.free_symbols, as_Add=False)
    bits = sum((abs(r.p) * r.q).bit_length() - 1 for r in numeric.atoms(sympy.Rational) if r)
    task = "raising that z to the powers in the series"
    limits.require(task, memory=bits * degree, instead="give a symbol")
    return variable


def _denominator(factors: tuple[int, ...], z: sympy.Expr) -> sympy.Expr:
    product = sympy.Mul(*(1 - z**a for a in factors))
    if product == 0:
        raise ValueError(f"the series has no value at the root of unity z = {z}")
    return product
