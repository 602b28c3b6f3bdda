"""Polynomials at the boundary: sympy's outside, and FLINT's or plain terms inside.

The other modules import this one only when they need it, since it loads both libraries.
"""

from collections.abc import Iterable, Mapping, Sequence
from math import comb, prod
from typing import Any, TypeAlias

import flint
import sympy

from numsg import limits
from numsg.base.monomials import expanded
from numsg.base.rationals import as_fraction, is_from_sage, is_rational
from numsg.base.symbolic import as_expression

# The non-zero coefficient, an int or a FLINT rational, of each tuple of exponents.
Terms: TypeAlias = dict[tuple[int, ...], Any]
_TERM_BYTES = 1000
_TERM_NANOSECONDS = 20_000
_COEFFICIENT_BYTES = 60


def read(values: Sequence[object], most: int) -> tuple[list[Terms], list[sympy.Symbol]]:
    """Return the terms of polynomials in at most `most` symbols, and the symbols sorted by name."""
    expressions = [_as_sympy(value) for value in values]
    if most == 1 and (found := _read_plain_sums(expressions)) is not None:
        return found
    symbols = sorted(set().union(*(each.free_symbols for each in expressions)), key=str)
    if len(symbols) > most:
        allowed = "one variable" if most == 1 else f"{most} variables"
        raise ValueError(f"expected {allowed}, not the {len(symbols)} in {symbols}")
    ring = flint.fmpq_mpoly_ctx.get(("v", most), "lex")
    known = dict(zip(symbols, ring.gens(), strict=False))
    polynomials = [_evaluated(each, ring, known) for each in expressions]
    return [terms_of(each) for each in polynomials], symbols


def terms_of(polynomial: Any) -> Terms:
    """Return the terms of one of FLINT's polynomials in several variables."""
    return {tuple(map(int, exponents)): c for exponents, c in polynomial.terms()}


def _as_sympy(value: Any) -> sympy.Expr:
    if isinstance(value, sympy.Poly):
        if value.domain.is_FiniteField:
            raise ValueError(f"the coefficients must be rational numbers, not in {value.domain}")
        return value.as_expr()
    if isinstance(value, sympy.Expr):
        return value
    if is_from_sage(value) and not is_rational(value):
        if value.parent().characteristic():
            raise ValueError(f"the coefficients must be rational, not in {value.base_ring()}")
        return _as_sympy(value._sympy_())
    if is_rational(value):
        return as_expression(value, "a polynomial")
    raise TypeError(
        f"expected a polynomial, such as a sympy expression, not {type(value).__name__}"
    )


def _rational(number: sympy.Rational) -> Any:
    return number.p if number.q == 1 else flint.fmpq(number.p, number.q)


def _read_plain_sums(expressions: Sequence[Any]) -> tuple[list[Terms], list[sympy.Symbol]] | None:
    """Read expanded polynomials in one symbol in a single pass, or return None for all else."""
    found, bases = [], set()
    for expression in expressions:
        terms: Terms = {}
        for term in sympy.Add.make_args(expression):
            coefficient, exponent = sympy.S.One, 1
            if term.is_Mul and len(term.args) == 2:
                coefficient, term = term.args
            if term.is_Rational and coefficient is sympy.S.One:
                coefficient, exponent = term, 0
            elif term.is_Pow and term.args[1].is_Integer and term.args[1].p > 0:
                term, exponent = term.args[0], term.args[1].p
            if not coefficient.is_Rational or (exponent,) in terms:
                return None
            if exponent:
                bases.add(term)
            if coefficient.p:
                terms[exponent,] = _rational(coefficient)
        found.append(terms)
    return (found, list(bases)) if len(bases) < 2 and all(x.is_Symbol for x in bases) else None


def _evaluated(expression: Any, ring: Any, known: Mapping[Any, Any]) -> Any:
    if expression.is_Rational:
        return ring.constant(_rational(expression))
    if expression.is_Symbol:
        return known[expression]
    if expression.is_Pow and expression.exp.is_Integer and expression.exp.p >= 0:
        return product([(_evaluated(expression.base, ring, known), expression.exp.p)])
    if expression.is_Mul:
        return product([(_evaluated(each, ring, known), 1) for each in expression.args])
    if not expression.is_Add:
        raise ValueError(
            f"expected a polynomial with rational coefficients, but found {expression}"
        )
    parts = [_evaluated(each, ring, known) for each in expression.args]
    while len(parts) > 1:  # in pairs, since one by one takes quadratic time
        parts = [sum(parts[k + 1 : k + 2], parts[k]) for k in range(0, len(parts), 2)]
    return parts[0]


def product(factors: Sequence[tuple[Any, int]]) -> Any:
    """Multiply powers of FLINT's polynomials in several variables, unless that is too large."""
    if any(
        len(base) > 1 or (len(base) and e > 1 and base.coefficient(0) != 1) for base, e in factors
    ):
        degrees = zip(*([e * int(d) for d in base.degrees()] for base, e in factors), strict=True)
        count = box = prod(max(sum(each), 0) + 1 for each in degrees)
        if all(min(len(base), e) < 100 for base, e in factors):
            count = min(box, prod(comb(len(base) + e - 1, e) for base, e in factors if e))
        bits = sum(e * _growth_bits(base) for base, e in factors)
        limits.require("expanding the polynomial", memory=count * (_COEFFICIENT_BYTES + bits // 2))
    return prod(base**e for base, e in factors)


def _growth_bits(polynomial: Any) -> int:
    height = max((c.height_bits() for c in polynomial.coeffs()), default=1)
    return int(height - 1 + max(len(polynomial) - 1, 0).bit_length())


def read_one(value: object) -> tuple[Terms, list[sympy.Symbol]]:
    """Read a polynomial in one symbol, or a list of coefficients that starts with the constant."""
    if isinstance(value, list | tuple):
        return {(e,): c for e, c in enumerate(map(_from_python, value)) if c}, []
    (terms,), symbols = read([value], 1)
    return terms, symbols


def _from_python(value: object) -> Any:
    if type(value) is int:
        return value
    return flint.fmpq(*as_fraction(value, "a coefficient").as_integer_ratio())


def dense(terms: Terms, below: int | None = None) -> Any:
    """Return terms in one variable, or those with exponents `below` a bound, as FLINT has them."""
    kept = {e: c for (e,), c in terms.items() if below is None or e < below}
    length = max(kept, default=-1) + 1
    limits.require("listing the coefficients", memory=length * _COEFFICIENT_BYTES)
    coefficients = [0] * length
    for exponent, coefficient in kept.items():
        coefficients[exponent] = coefficient
    return flint.fmpq_poly(coefficients)


def sparse(polynomial: Any) -> Terms:
    return {(e,): c for e, c in enumerate(polynomial.coeffs()) if c}


def written(terms: Terms, symbols: Iterable[sympy.Symbol]) -> sympy.Expr:
    """Return the terms as a sympy expression."""
    count = len(terms)
    limits.require("the polynomial", memory=count * _TERM_BYTES, time=count * _TERM_NANOSECONDS)
    return expanded(terms, list(symbols))
