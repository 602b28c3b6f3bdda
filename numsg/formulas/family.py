"""A family of generators that are polynomials in one parameter."""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import count
from math import gcd
from typing import Any

import sympy
from flint import fmpq, fmpq_poly, fmpz

from numsg import limits
from numsg.base.integers import abbreviate
from numsg.base.rationals import is_from_sage, is_rational
from numsg.base.symbolic import as_expression
from numsg.formulas.polynomials import (
    INTEGERS,
    Polynomial,
    ResidueClass,
    final_sign,
    last_negative,
)
from numsg.semigroup import NumericalSemigroup

Cases = list[Polynomial | None]
"""The polynomial for each residue modulo the length; None where no value gives a semigroup."""

# The relations among polynomials of degree d take about d⁴ times this to find.
_DEGREE_NANOSECONDS = 20_000


class Family:
    """Checked generators: integer-valued, positive from `floor` on, and often coprime."""

    def __init__(self, generators: Iterable[object]) -> None:
        if isinstance(generators, str | bytes) or not isinstance(generators, Iterable):
            kind = type(generators).__name__
            raise TypeError(f"the generators must be a list of polynomials, not {kind}")
        if isinstance(generators, NumericalSemigroup):
            raise TypeError("the generators must be a list of polynomials, not one semigroup")
        expressions = [_as_sympy(each) for each in generators]
        if not expressions:
            raise ValueError("at least one generator is needed")
        symbols = {symbol for each in expressions for symbol in each.free_symbols}
        if len(symbols) > 1:
            names = ", ".join(sorted(map(str, symbols)))
            raise ValueError(f"the generators must be polynomials in one symbol, not in {names}")
        self.symbol = symbols.pop() if symbols else sympy.Symbol("a")
        self.written = [self._checked(each) for each in expressions]
        self.distinct = [p for i, p in enumerate(self.written) if p not in self.written[:i]]
        self.degree: int = max(p.degree() for p in self.distinct)
        self._require_coprime()
        ends = [end for p in self.distinct if (end := last_negative(p - 1)) is not None]
        # Generators that are positive everywhere would leave no least start.
        self.floor = max(ends) + 1 if ends else 0

    def _checked(self, expression: Any) -> Polynomial:
        symbol = self.symbol
        if expression.is_polynomial(symbol):
            time = _degree_bound(expression) ** 4 * _DEGREE_NANOSECONDS
            limits.require("a formula for generators of that degree", time=time)
            coefficients = sympy.Poly(expression, symbol).all_coeffs()
            if all(c.is_Rational for c in coefficients):
                p = fmpq_poly([fmpq(c.p, c.q) for c in reversed(coefficients)])
                return self._integral_and_positive(p, expression)
        raise ValueError(
            f"the generator {_shown(expression)} is no polynomial in {symbol} with rational "
            "coefficients"
        )

    def _integral_and_positive(self, p: Polynomial, expression: Any) -> Polynomial:
        for a in range(p.degree() + 1):
            if p(a).q != 1:
                raise ValueError(
                    f"the generator {_shown(expression)} is not integer-valued: it is no integer "
                    f"at {self.symbol} = {a}"
                )
        if final_sign(p) <= 0:
            raise ValueError(
                f"the generator {_shown(expression)} is not positive for large {self.symbol}"
            )
        return p

    def _require_coprime(self) -> None:
        common = reduce(lambda p, q: p.gcd(q), self.distinct)
        if common.degree() > 0:
            factor = _shown(as_sympy(fmpq_poly(common.numer()), self.symbol))
            raise ValueError(
                f"the generators are never coprime for large {self.symbol}: they have the common "
                f"factor {factor}"
            )
        if (divisor := self.fixed_divisor(INTEGERS)) > 1:
            raise ValueError(
                f"the generators are never coprime: all their values are multiples of "
                f"{abbreviate(divisor)}"
            )

    def at(self, a: int) -> list[int]:
        return [int(p(a).p) for p in self.distinct]

    def is_coprime(self, a: int) -> bool:
        return gcd(*self.at(a)) == 1

    def fixed_divisor(self, where: ResidueClass) -> int:
        """Return the gcd of all values on a class.

        If it is 1, infinitely many members are coprime: only finitely many primes can divide all
        the generators at once, and the Chinese remainder theorem avoids them together.
        """
        divisor = 0
        for a in where.first(self.degree + 1):
            if (divisor := gcd(divisor, *self.at(a))) == 1:
                break
        return divisor

    def coprime_members(self, where: ResidueClass) -> Iterator[int]:
        """Yield the coprime members from the residue on, of a class that has some."""
        return filter(self.is_coprime, count(where.residue, where.modulus))

    def value(self, invariant: str, a: int) -> int:
        """Compute the invariant directly, at a coprime value from `floor` on."""
        return int(getattr(NumericalSemigroup(self.at(a)), invariant)())

    def differs(self, invariant: str, cases: Cases, a: int) -> bool:
        """Tell whether the cases are wrong at a value from `floor` on."""
        if not self.is_coprime(a):
            return False
        case = cases[a % len(cases)]
        return case is None or bool(case(a) != self.value(invariant, a))


def with_least_period(cases: Cases) -> Cases:
    """Join residue classes for as long as their polynomials agree, where both have one.

    Whether a value is coprime is decided prime by prime, so the periods that serve are closed
    under gcd, and one prime can be divided out at a time.
    """
    for prime, _ in fmpz(len(cases)).factor():
        while len(cases) % prime == 0 and (joined := _joined(cases, len(cases) // int(prime))):
            cases = joined
    return cases


def _joined(cases: Cases, period: int) -> Cases | None:
    joined: Cases = []
    for residue in range(period):
        found = [case for case in cases[residue::period] if case is not None]
        if any(case != found[0] for case in found):
            return None
        joined.append(found[0] if found else None)
    return joined


def as_sympy(p: Polynomial, symbol: Any) -> Any:
    terms = enumerate(p.coeffs())
    return sympy.Add(*(sympy.Rational(int(c.p), int(c.q)) * symbol**i for i, c in terms))


def _as_sympy(value: Any) -> Any:
    if isinstance(value, sympy.Poly):
        value = value.as_expr()
    elif is_from_sage(value) and not is_rational(value):
        value = value._sympy_()
    if isinstance(value, str):
        raise TypeError("a generator must be a polynomial in a sympy symbol, not text")
    if isinstance(value, sympy.Expr) and value.has(sympy.Float):
        raise TypeError(f"the generator {value} has a float in it: write fractions, as in a/2")
    return as_expression(value, "a")


def _degree_bound(polynomial: Any) -> int:
    """Bound the degree of an expression without expanding it."""
    if polynomial.is_Symbol or not polynomial.free_symbols:
        return int(polynomial.is_Symbol)
    if polynomial.is_Pow:
        return _degree_bound(polynomial.base) * int(polynomial.exp)
    degrees = map(_degree_bound, polynomial.args)
    return sum(degrees) if polynomial.is_Mul else max(degrees)


def _shown(expression: Any) -> str:
    try:
        return str(expression)
    except ValueError:  # Python's limit on the digits of an integer
        return "with very long coefficients"
