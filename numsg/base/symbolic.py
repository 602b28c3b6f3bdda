"""The boundary to sympy, which is imported only when a symbolic result is asked for."""

from fractions import Fraction

import sympy

from numsg.base.integers import as_integer


def as_expression(value: object, name: str) -> sympy.Expr:
    """Return a sympy expression, an integer or a Fraction as an exact expression."""
    if isinstance(value, sympy.Expr) and not value.has(sympy.Float):
        return value
    if isinstance(value, Fraction):
        return sympy.Rational(value.numerator, value.denominator)
    try:
        return sympy.Integer(as_integer(value, name))
    except TypeError:
        raise TypeError(
            f"{name} must be a symbol such as sympy.Symbol({name!r}), or another exact expression "
            f"or number, not {type(value).__name__}"
        ) from None
