"""The generating functions of the denumerants and of the elements, in sympy or in Sage."""

from collections.abc import Iterable, Mapping, Sequence
from math import prod
from typing import Any

import sympy

from numsg import limits
from numsg.apery import Apery
from numsg.arithmetic.lattice import dot
from numsg.arithmetic.staircase import Box
from numsg.base.symbolic import as_variable, polynomial, power, require_powers
from numsg.elements.members import in_few_boxes
from numsg.elements.numerator import short_numerator

_TERM_NANOSECONDS = 100_000
_TERM_BYTES = 1000
# From this multiplicity on, a sum over the boxes of a diagram is tried for a shorter expression.
BOXES_MULTIPLICITY = 1000


def of_denumerants(generators: tuple[int, ...], z: object) -> sympy.Expr:
    """Return 1/∏(1 − zᵃ)."""
    return 1 / _denominator(generators, _variable(z, [sum(generators)]))


def of_elements(apery: Apery, z: object) -> sympy.Expr:
    """Return the Hilbert series, given increasing minimal generators."""
    generators, modulus = apery.generators, apery.multiplicity
    z = _variable(z, [])
    if len(generators) <= 3:
        return _quotient(short_numerator(apery), generators, z)
    if modulus >= BOXES_MULTIPLICITY and (boxed := in_few_boxes(apery)) is not None:
        return _by_boxes(boxed.boxes, generators, z)
    _require_terms(modulus)
    return _quotient(dict.fromkeys(apery.apery_set(modulus), 1), (modulus,), z)


def _by_boxes(boxes: Sequence[Box], generators: tuple[int, ...], z: sympy.Expr) -> sympy.Expr:
    """Add up the Apéry set box by box; each is a product of geometric series."""
    axes = generators[1:]
    _require_terms(2 * len(boxes) * len(axes))
    z = _variable(z, [dot(high, axes) for _, high in boxes])
    products = (
        _product((power(z, a * i) - power(z, a * j) for a, i, j in zip(axes, *box, strict=True)), z)
        for box in boxes
    )
    total = sympy.Add(*products) if isinstance(z, sympy.Expr) else sum(products)
    return total / _denominator(generators, z)


def _require_terms(count: int) -> None:
    limits.require("the Hilbert series", memory=count * _TERM_BYTES, time=count * _TERM_NANOSECONDS)


def _quotient(numerator: Mapping[int, int], factors: tuple[int, ...], z: sympy.Expr) -> sympy.Expr:
    z = _variable(z, [*numerator, sum(factors)])
    return polynomial(numerator, z) / _denominator(factors, z)


def _variable(z: object, exponents: list[int]) -> Any:
    """Check z for powers with these exponents."""
    variable = as_variable(z, "z")
    require_powers(variable, exponents, "raising that z to the powers in the series")
    return variable


def _product(factors: Iterable[Any], z: Any) -> Any:
    return sympy.Mul(*factors) if isinstance(z, sympy.Expr) else prod(factors)


def _denominator(factors: tuple[int, ...], z: Any) -> Any:
    product = _product((1 - power(z, a) for a in factors), z)
    if product == 0:
        raise ValueError(f"the series has no value at the root of unity z = {z}")
    return product
