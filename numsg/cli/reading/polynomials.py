"""Polynomials in one letter, as typed in a shell. They are parsed, and nothing is evaluated."""

from typing import Any

import gmpy2
import sympy
from flint import fmpq_poly

from numsg import limits
from numsg.cli.reading.cursor import Cursor, unwrapped
from numsg.cli.reading.spelling import tokens_of
from numsg.formulas.family import as_sympy

MAX_DEGREE = 1000


def read_polynomials(text: str) -> list[Any]:
    """Return the sympy polynomials of a list with commas.

    >>> read_polynomials("<n, 2n + 1, n(n+1)/2>")
    [n, 2*n + 1, n**2/2 + n/2]
    """
    tokens, _ = unwrapped(tokens_of(text))
    letters = sorted({token.text for token in tokens if token.kind == "word"})
    if len(letters) > 1:
        raise ValueError(f"the generators may use one letter, but use {', '.join(letters[:5])}")
    symbol = sympy.Symbol(letters[0] if letters else "a")
    return [as_sympy(polynomial, symbol) for polynomial in _Parser(tokens).polynomials()]


class _Parser(Cursor):
    def polynomials(self) -> list[fmpq_poly]:
        found = [self._sum()]
        while self._take(","):
            found.append(self._sum())
        self._expect("end", "an operator or a comma")
        return found

    def _sum(self) -> fmpq_poly:
        value = self._product()
        while self._ahead[-1].kind in ("+", "-"):
            value = (
                value + self._product()
                if self._ahead.pop().kind == "+"
                else value - self._product()
            )
        return value

    def _product(self) -> fmpq_poly:
        value, operator = self._power(), ""
        while True:
            token = self._ahead[-1]
            if token.kind in ("*", "/"):
                operator = self._ahead.pop().kind
            elif token.kind not in ("word", "(") or token.gap:  # a blank may part two generators
                return value
            elif operator == "/":
                raise ValueError("a factor without * follows a division, as in 1/2a: add brackets")
            factor = self._power()
            _require(value.degree() + factor.degree(), _bits(value) + _bits(factor))
            if operator == "/" and factor.degree() != 0:
                raise ValueError("only a number other than 0 may divide")
            value = value / factor[0] if operator == "/" else value * factor

    def _power(self) -> fmpq_poly:
        if self._take("-"):
            return -self._nested(self._power)
        value = self._atom()
        if not self._take("^"):
            return value
        written = self._nested(self._exponent)
        if written.degree() > 0 or written[0].q != 1 or written[0] < 0:
            raise ValueError("an exponent must be a natural number, since these are polynomials")
        exponent = int(written[0].p)
        _require(value.degree() * exponent, _bits(value) * exponent)
        return value**exponent

    def _exponent(self) -> fmpq_poly:
        return self._closed("}", self._sum) if self._take("{") else self._power()

    def _atom(self) -> fmpq_poly:
        if self._take("("):
            return self._closed(")", self._sum)
        if self._take("word"):
            return fmpq_poly([0, 1])
        digits = self._expect("number", "a number or a letter").text.replace("_", "")
        return fmpq_poly([int(gmpy2.mpz(digits, 10))])


def _bits(p: fmpq_poly) -> int:
    """Bound the bits of a coefficient, in a measure that adds up under multiplication."""
    return int(sum(map(abs, p.numer().coeffs()), p.denom()).bit_length())


def _require(degree: int, bits: int) -> None:
    if degree > MAX_DEGREE:
        raise limits.TooLargeError(f"the degree is above the limit of {MAX_DEGREE}")
    limits.require("the polynomial", memory=(max(degree, 0) + 1) * bits * 4)
