"""The kinds of argument that GAP's functions take."""

from collections.abc import Iterable, Mapping
from numbers import Number
from typing import Any

from numsg.base.integers import abbreviate, as_integer
from numsg.base.ranges import listed
from numsg.base.rationals import is_from_sage, is_rational
from numsg.gap.names.table import Kind
from numsg.semigroup import NumericalSemigroup
from numsg.theory.ideals.relative import RelativeIdeal


def is_number(value: object) -> bool:
    # Floats pass here, so that the conversion can say what to write instead.
    if isinstance(value, Number) or is_rational(value):
        return True
    return hasattr(value, "__index__") and not is_list(value)


def is_list(value: object) -> bool:
    unlike_lists = (str, bytes, Number, Mapping, NumericalSemigroup, RelativeIdeal)
    return (
        isinstance(value, Iterable)
        and not isinstance(value, unlike_lists)
        and getattr(value, "ndim", 1) != 0
    )


def _as_integers(values: Any) -> list[int]:
    items = listed(values)
    if set(map(type, items)) == {int}:
        return list(items)
    return [as_integer(item, "each item of the list") for item in items]


def integer(name: str) -> Kind:
    """Return a kind of integer argument."""
    return Kind(name, "an integer", is_number, lambda value: as_integer(value, name))


def integers(name: str) -> Kind:
    """Return a kind of argument that is a list of integers."""
    return Kind(name, "a list of integers", is_list, _as_integers)


def word(text: str) -> Kind:
    """Return the kind of one fixed string."""
    return Kind(f'"{text}"', "", lambda value: isinstance(value, str) and value == text)


def require_element(n: int, S: NumericalSemigroup) -> None:
    """Raise the error that GAP has where the native function answers for any integer."""
    if n not in S:
        raise ValueError(f"{abbreviate(n)} is not an element of {S!r}")


SEMIGROUP = Kind("S", "a numerical semigroup", lambda value: isinstance(value, NumericalSemigroup))
OTHER_SEMIGROUP = SEMIGROUP._replace(name="T")
# GAP counts and factorizes over the minimal generators, and numsg over those written.
MINIMAL = SEMIGROUP._replace(convert=NumericalSemigroup.minimal)
IDEAL = Kind(
    "I", "an ideal of a numerical semigroup", lambda value: isinstance(value, RelativeIdeal)
)
OTHER_IDEAL = IDEAL._replace(name="J")
INTEGER = integer("n")
ELEMENT = integer("element")
POSITIVE = integer("k")
GENERATORS = integers("generators")
COEFFICIENTS = integers("list")
VARIABLE = Kind(
    "x",
    "a sympy symbol or an exact number",
    lambda value: is_number(value) or hasattr(value, "free_symbols") or is_from_sage(value),
)
ANYTHING = Kind("value", "any object", lambda _: True)
LOW, HIGH = (Kind(name, "an integer or a Fraction", is_number) for name in ("low", "high"))
ENDS = Kind(
    "[low, high]", "both ends in one list", lambda value: is_list(value) and len(value) == 2
)
