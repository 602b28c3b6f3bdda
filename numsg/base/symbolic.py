"""Variables at the boundary. sympy is imported only when a symbolic result is asked for.

A variable is a sympy expression or an element of one of Sage's rings, and results are built in its
own arithmetic: check it with `as_variable` and `require_powers`, then use `power` and `polynomial`.
"""

from collections.abc import Collection, Mapping, Sequence
from functools import cmp_to_key
from typing import Any

import gmpy2
import sympy

from numsg import limits
from numsg.base.integers import as_integer
from numsg.base.rationals import as_fraction, as_number, is_from_sage, is_rational

# For each coefficient of a dense polynomial in Sage, through a product and a gcd.
_SAGE_COEFFICIENT_BYTES = 200
_MANY_TERMS = 50
_WORD = 2**64


def as_expression(value: object, name: str) -> sympy.Expr:
    """Return a sympy expression, an integer or a rational as an exact sympy expression."""
    if isinstance(value, sympy.Expr) and not value.has(sympy.Float):
        return value
    if is_rational(value):
        return sympy.Rational(*as_fraction(value, name).as_integer_ratio())
    try:
        return sympy.Integer(as_integer(value, name))
    except TypeError:
        raise TypeError(
            f"{name} must be a symbol such as sympy.Symbol({name!r}), or another exact expression "
            f"or number, not {type(value).__name__}"
        ) from None


def as_variable(value: Any, name: str) -> Any:
    """Return what `as_expression` does, or an exact polynomial, series or expression of Sage."""
    if not is_from_sage(value) or is_rational(value):
        return as_expression(value, name)
    exact = value.is_exact() if _is_sage_expression(value) else value.base_ring().is_exact()
    return value if exact else as_expression(value, name)


def _is_sage_expression(value: object) -> bool:
    return type(value).__module__.startswith("sage.symbolic")


def require_powers(variable: Any, exponents: Collection[int], task: str) -> None:
    """Refuse the powers with these exponents if they would be worked out and are too large."""
    if isinstance(variable, sympy.Expr):
        numeric, _ = variable.as_independent(*variable.free_symbols, as_Add=False)
        bits = sum((abs(r.p) * r.q).bit_length() - 1 for r in numeric.atoms(sympy.Rational) if r)
        held = max(exponents, default=0) if variable.is_Rational else sum(exponents)
        limits.require(task, memory=bits * held, instead="give a symbol")
    elif not (_is_sage_expression(variable) and variable.is_symbol()):
        degree = max(exponents, default=0)
        # The coefficients of the powers of anything but a ring's generator grow too.
        growth = 0 if variable in variable.parent().gens() else degree * len(str(variable))
        memory = degree * (_SAGE_COEFFICIENT_BYTES + growth)
        limits.require(task, memory=memory, instead="give a sympy symbol")


def power(variable: Any, exponent: int) -> Any:
    """Return the variable to the power `exponent`, which may have any number of digits."""
    if not isinstance(variable, sympy.Expr):
        return variable ** int(exponent)
    number = sympy.Integer(int(exponent))
    # sympy deduces an integer's sign from other facts, tried in random order, and primality is
    # among them. It keeps what it is asked outright, so these two questions forestall that test.
    for each in (number, *(number * part.exp for part in variable.atoms(sympy.Pow))):
        _ = each.is_positive, each.is_odd
    return variable**number


def polynomial(terms: Mapping[int, Any], variable: Any) -> Any:
    """Return Σ c·variableᵉ, where `terms` maps each exponent e to a rational coefficient c."""
    ordered = sorted((int(e), as_number(c, "c")) for e, c in terms.items() if c) or [(0, 0)]
    if not isinstance(variable, sympy.Expr):
        return _by_halves(ordered, variable, 0)
    if variable.is_Rational and variable not in (-1, 0, 1):
        return as_expression(_by_halves(ordered, gmpy2.mpq(variable.p, variable.q), 0), "the sum")
    if len(ordered) > _MANY_TERMS and ordered[-1][0] < _WORD and _is_plain_symbol(variable):
        return _in_a_plain_symbol(ordered, variable)
    return sympy.Add(*(as_expression(c, "c") * power(variable, e) for e, c in ordered))


def _is_plain_symbol(variable: sympy.Expr) -> bool:
    return bool(variable.is_Symbol and variable.assumptions0 == {"commutative": True})


def _in_a_plain_symbol(terms: Sequence[tuple[int, Any]], x: sympy.Symbol) -> sympy.Expr:
    """Build the sum as sympy would leave it. Its search for simplifications takes far longer."""
    constant, others = [], []
    for exponent, coefficient in terms:
        c = as_expression(coefficient, "c")
        if not exponent:
            constant.append(c)
            continue
        term = x if exponent == 1 else sympy.Pow(x, exponent, evaluate=False)
        others.append(term if c == 1 else sympy.Mul(c, term, evaluate=False))
    others.sort(key=cmp_to_key(sympy.Basic.compare))
    return sympy.Add(*constant, *others, evaluate=False)


def _by_halves(terms: Sequence[tuple[int, Any]], variable: Any, shift: int) -> Any:
    """Add up the terms over variable^shift. One by one, dense powers would take quadratic time."""
    if len(terms) == 1:
        exponent, coefficient = terms[0]
        return variable ** (exponent - shift) * coefficient
    half = len(terms) // 2
    middle = terms[half][0]
    upper = _by_halves(terms[half:], variable, middle)
    return _by_halves(terms[:half], variable, shift) + variable ** (middle - shift) * upper
