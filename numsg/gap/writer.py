"""Python values as GAP text."""

import re
from collections.abc import Callable, Iterator, Mapping, Set
from typing import Any

from numsg import limits
from numsg.base.integers import decimal
from numsg.base.ranges import listed
from numsg.base.rationals import as_fraction, is_rational
from numsg.semigroup import NumericalSemigroup
from numsg.theory.ideals.relative import RelativeIdeal

MAX_DEPTH = 100
_LARGEST_RANGE_BOUND = 2**60 - 1  # GAP's ranges hold machine integers only
_BYTES_PER_ITEM = 100
_NEEDS_ESCAPE = re.compile(rb"[^ !#-\[\]-~]")
_ESCAPES = {b'"': b'\\"', b"\\": b"\\\\", b"\n": b"\\n", b"\t": b"\\t", b"\r": b"\\r"}


def dumps(value: object) -> str:
    """Return `value` as one line of text that GAP and `loads` read.

    It takes semigroups, ideals, integers of any size, rationals, booleans, strings, None (`fail`).
    Lists, tuples, ranges, arrays and iterators of these become lists, sets become sorted lists,
    and dictionaries become records. Anything else raises TypeError.

    >>> from fractions import Fraction
    >>> dumps([NumericalSemigroup(5, 7, 11), (Fraction(1, 2), True), range(1, 10, 2)])
    '[ NumericalSemigroup( 5, 7, 11 ), [ 1/2, true ], [ 1, 3 .. 9 ] ]'
    """
    return write(value, lambda _: None)


def write(value: Any, special: Callable[[object], str | None], depth: int = 0) -> str:
    """Return the text of `value`; `special` may give that of any part first."""
    if (text := special(value)) is not None:
        return text
    if type(value) is int:
        return str(value) if value.bit_length() < 1000 else decimal(value)
    if depth > MAX_DEPTH:
        raise ValueError(f"the value contains itself, or is nested over {MAX_DEPTH} deep")

    def inner(part: object) -> str:
        return write(part, special, depth + 1)

    if value is None:
        return "fail"
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return quote(value)
    if isinstance(value, NumericalSemigroup):
        return f"NumericalSemigroup( {', '.join([write(g, special) for g in value.generators])} )"
    if isinstance(value, RelativeIdeal):
        parts = f"{inner(value.minimal_generators())}, {inner(value.semigroup)}"
        return f"IdealOfNumericalSemigroup( {parts} )"
    if isinstance(value, range):
        if (text := _range(value)) is not None:
            return text
        value = listed(value, copies=3)
    if isinstance(value, list | tuple | Iterator | Set):
        items = _exhausted(value) if isinstance(value, Iterator) else value
        items = sorted(items) if isinstance(items, Set) else items
        return f"[ {', '.join(map(inner, items))} ]" if items else "[ ]"
    if isinstance(value, Mapping):
        if not all(isinstance(key, str) for key in value):
            raise TypeError("the keys of a GAP record must be strings")
        fields = (f"({quote(key)}) := {inner(item)}" for key, item in value.items())
        return f"rec( {', '.join(fields)} )"
    if type(value).__module__ == "numpy" and type(plain := value.tolist()) is not type(value):
        return write(plain, special, depth)
    if is_rational(value) or isinstance(value, float) or hasattr(value, "__index__"):
        numerator, denominator = as_fraction(value, "a number for GAP").as_integer_ratio()
        return inner(numerator) + ("" if denominator == 1 else f"/{inner(denominator)}")
    raise TypeError(f"{type(value).__name__} has no GAP text")


def quote(text: str) -> str:
    """Return a GAP string literal of printable ASCII that holds the UTF-8 bytes of `text`."""
    escaped = _NEEDS_ESCAPE.sub(
        lambda found: _ESCAPES.get(found[0], b"\\%03o" % found[0][0]),
        text.encode("utf-8", "surrogateescape"),
    )
    return f'"{escaped.decode("ascii")}"'


def _range(values: range) -> str | None:
    if not values[2:] or 2 * max(abs(values[0]), abs(values[-1])) >= _LARGEST_RANGE_BOUND:
        return None
    second = "" if values.step == 1 else f", {values[1]}"
    return f"[ {values[0]}{second} .. {values[-1]} ]"


def _exhausted(items: Iterator[object]) -> list[object]:
    """List an iterator, which may have no end."""
    most = limits.scaled(limits.MEMORY_BYTES) // (4 * _BYTES_PER_ITEM)
    taken = [item for _, item in zip(range(most + 1), items, strict=False)]
    if len(taken) > most:
        raise limits.refusal("writing the iterator", f"over {most} items", f"{most} items")
    return taken
