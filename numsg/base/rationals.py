"""Rationals at the boundary: taking in those of other libraries, and handing out one for all."""

import fractions
from collections.abc import Callable
from importlib import import_module
from numbers import Rational
from typing import Any, NamedTuple, cast

from numsg.base.integers import as_integer


class Fraction(fractions.Fraction):
    """The `fractions.Fraction` of numsg's results, which also compares and computes with Sage's.

    Sage calls its numbers `Rational` although `numerator` is a method there, so a plain Fraction
    is unequal to all of them. The class has its parent's name because gmpy2 knows a Fraction by
    that name. Stored pickles name this module, so the class keeps its place.

    >>> Fraction(22, 10) + 1, Fraction(22, 10) == fractions.Fraction(11, 5)
    (Fraction(16, 5), True)
    """

    __slots__ = ()

    def _sage_(self) -> Any:
        return import_module("sage.rings.rational_field").QQ((self.numerator, self.denominator))


def is_from_sage(value: object) -> bool:
    """Tell whether `value` is an element of one of Sage's rings, without importing Sage."""
    return hasattr(value, "parent") and hasattr(value, "base_ring")


def _operator(name: str) -> Callable[..., Any]:
    inherited = getattr(fractions.Fraction, name)

    def operate(self: Fraction, *others: object) -> Any:
        if others and is_from_sage(others[0]):
            return getattr(self._sage_(), name)(*others)
        result = inherited(self, *others)
        return as_fraction(result, "") if type(result) is fractions.Fraction else result

    return operate


_ARITHMETIC = "add sub mul truediv floordiv mod pow"
for _name in f"eq lt le gt ge neg pos abs {_ARITHMETIC} r{_ARITHMETIC.replace(' ', ' r')}".split():
    setattr(Fraction, f"__{_name}__", _operator(f"__{_name}__"))


@Rational.register
class _LowestTerms(NamedTuple):
    """Fraction copies a Rational as it is, and so skips its own gcd, which takes quadratic time."""

    numerator: int
    denominator: int


def is_rational(value: object) -> bool:
    """Tell whether `value` is an integer or a rational of Python, Sage, sympy, gmpy2 or FLINT."""
    if isinstance(value, Rational):
        return not isinstance(value, bool)
    return type(value).__name__ in ("fmpq", "fmpz")


def as_fraction(value: Any, name: str) -> Fraction:
    """Return any library's integer or rational, or raise a TypeError that calls it `name`.

    >>> import gmpy2
    >>> as_fraction(gmpy2.mpq(6, 4), "x"), as_fraction(3, "x")
    (Fraction(3, 2), Fraction(3, 1))
    """
    if is_rational(value):
        parts = (value.numerator, value.denominator)
        terms = _LowestTerms(*(int(part() if callable(part) else part) for part in parts))
        return Fraction(cast(Rational, terms))
    return Fraction(as_integer(value, f"{name} that is no Fraction"))


def as_number(value: object, name: str) -> int | Fraction:
    """Return what `as_fraction` does, but a plain int where the value is whole."""
    fraction = as_fraction(value, name)
    return fraction.numerator if fraction.denominator == 1 else fraction
