"""Integers at the boundary: taking them in, speeding them up, and printing them at any size."""

import operator
from collections.abc import Iterable
from typing import SupportsIndex, cast

import gmpy2

# Python's own integers are the faster ones below this size, GMP's above it.
GMP_BITS = 120
_DIGITS_SHOWN_WHOLE = 60
_DIGITS_SHOWN_AT_EACH_END = 10
_ITEMS_SHOWN_WHOLE = 30


def as_integer(value: object, name: str) -> int:
    """Return `value` as a plain int, or raise a TypeError that calls it `name`."""
    if type(value) is int:
        return value
    kind = type(value).__name__
    # numpy's boolean is no subclass of bool, and has __index__ before numpy 2.3.
    if kind not in ("bool", "bool_"):
        try:
            return int(operator.index(cast(SupportsIndex, value)))
        except TypeError:
            pass
    raise TypeError(f"{name} must be an integer, not {kind}{_float_advice(value)}")


def at_least(least: int, value: object, name: str) -> int:
    """Return `value` as a plain int, or raise an error if it is no integer or is below `least`."""
    number = as_integer(value, name)
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {abbreviate(number)}")
    return number


def _float_advice(value: object) -> str:
    if not isinstance(value, float) or not value.is_integer():
        return ""
    mantissa, _, exponent = repr(float(value)).partition("e")
    if not exponent:
        return f": write {int(value)}"
    whole, _, fraction = mantissa.partition(".")
    power = f"10**{int(exponent) - len(fraction)}"
    exact = power if mantissa == "1" else f"{whole}{fraction} * {power}"
    return f": a float keeps only 16 digits, so write {exact}"


def as_positive_integers(values: object, name: str) -> tuple[int, ...]:
    """Return a non-empty iterable of positive integers as a tuple; `name` is what one is called."""
    if isinstance(values, str | bytes | bytearray) or not isinstance(values, Iterable):
        raise TypeError(f"the {name}s must be an iterable of integers, not {type(values).__name__}")
    result = tuple([v if type(v) is int else as_integer(v, f"a {name}") for v in values])
    if not result:
        raise ValueError(f"at least one {name} is needed")
    if min(result) < 1:
        raise ValueError(f"every {name} must be at least 1, but one is {abbreviate(min(result))}")
    return result


def lift(value: int) -> int:
    """Return the same number in the type that computes fastest with it: int or mpz.

    Kernels treat both as `int`. Whatever they hand to users goes through `int()`.
    """
    return cast(int, gmpy2.mpz(value)) if value.bit_length() > GMP_BITS else int(value)


def gcd(*values: int) -> int:
    """Return the greatest common divisor, in quasi-linear time."""
    return int(gmpy2.gcd(*values))


def decimal(value: int) -> str:
    """Return every digit of `value`, whatever the interpreter's limit on printing."""
    return str(gmpy2.mpz(value).digits())


def abbreviate(value: int) -> str:
    """Return `value` for a message or a repr: whole if short, else its ends and its length."""
    digits = decimal(abs(value))
    if len(digits) > _DIGITS_SHOWN_WHOLE:
        ends = _DIGITS_SHOWN_AT_EACH_END
        digits = f"{digits[:ends]}...{digits[-ends:]} ({len(digits)} digits)"
    return "-" + digits if value < 0 else digits


def abbreviate_all(values: Iterable[int]) -> str:
    """Return the values between commas, with long numbers and the middle of a long list cut."""
    items = list(values)
    if len(items) <= _ITEMS_SHOWN_WHOLE:
        return ", ".join(map(abbreviate, items))
    return f"{abbreviate_all(items[:5])}, ... ({len(items) - 7} more), {abbreviate_all(items[-2:])}"
