"""GAP text as Python values. Only literals are read: nothing is evaluated."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import gmpy2

from numsg import limits
from numsg.base.rationals import Fraction, as_number
from numsg.gap.errors import GapSyntaxError
from numsg.gap.literals import CONSTRUCTORS
from numsg.gap.writer import MAX_DEPTH
from numsg.semigroup import NumericalSemigroup

_STRING = r'"(?:[^"\\\n]++|\\.)*+"'
_TOKEN = re.compile(
    rf"(?:[ \t\r\n\f\v]++|#[^\n]*+)*+([0-9]++(?![A-Za-z_@])|[\w@]++|{_STRING}|\.\.|:=|(?s:.)|\Z)",
    re.ASCII,
)
# A backslash at the end of a line joins it to the next, even inside a number, but not in a comment.
_JOINABLE = re.compile(r'"(?:[^"\\\n]++|\\\r?\n|\\(?:\\\r?\n)*+.?)*+"?|#[^\n]*+|\\\r?\n')
_NAME = re.compile(r"[\w@]+", re.ASCII)
_LINE_BREAK = re.compile(r"\\\r?\n")
_SHORT_INTEGERS = re.compile(r"(?:[ \n]*+-?[0-9]{1,99}+ *+,)*+[ \n]*+-?[0-9]{1,99}+ *+(?=[\])])")
_ESCAPE = re.compile(rb"\\(0x[0-9a-fA-F]{2}|[0-3][0-7]{2}|.)")
_ESCAPED = {
    b"n": b"\n",
    b"t": b"\t",
    b"r": b"\r",
    b"b": b"\b",
    b"c": b"\3",
    b">": b"\1",
    b"<": b"\2",
}
_CONSTANTS = {"true": True, "false": False, "fail": None}
_LONGEST_QUOTED = 30


def loads(text: str) -> Any:
    r"""Return the value that GAP's `text` denotes, without evaluating anything.

    It reads semigroups as GAP prints them, integers of any size, rationals, booleans, `fail`
    (None), strings, records (dictionaries), lists and ranges (both as lists), with comments and
    backslash line breaks. `return` or `name :=` may come before the value, and semicolons after.

    Anything else, arithmetic included, raises GapSyntaxError with the line and column. Ranges too
    long to list raise TooLargeError.

    >>> loads("[ NumericalSemigroup( [ 5, 7, 11 ] ), [ 1, 3 .. 7 ], -2/4 ];  # a comment")
    [NumericalSemigroup(5, 7, 11), [1, 3, 5, 7], Fraction(-1, 2)]
    >>> loads("[ 1,\n  2 + 3 ]")
    Traceback (most recent call last):
    numsg.gap.errors.GapSyntaxError: line 2, column 5: expected ',' or ']', found '+'...
    """
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    return Reader(text, CONSTRUCTORS).document()


class Reader:
    """Recursive descent with one token in hand. `constructors` are the only calls it accepts."""

    def __init__(self, text: str, constructors: Mapping[str, Callable[..., object]]) -> None:
        self._original = text
        self._breaks: list[tuple[int, int]] = []
        self._text = _JOINABLE.sub(self._join, text) if _LINE_BREAK.search(text) else text
        self._constructors = constructors
        self._implied_bytes = 0
        self._token = ""
        self._start = 0
        self._end = int(text.startswith("\ufeff"))
        self._advance()

    def _join(self, found: re.Match[str]) -> str:
        if found[0].startswith("#"):
            return found[0]
        breaks = _LINE_BREAK.finditer(self._original, *found.span())
        self._breaks.extend(each.span() for each in breaks)
        return _LINE_BREAK.sub("", found[0])

    def _peek(self) -> re.Match[str]:
        found = _TOKEN.match(self._text, self._end)
        assert found is not None  # the pattern takes any character, and the end
        return found

    def _advance(self) -> str:
        passed, found = self._token, self._peek()
        self._token = found[1]
        self._start, self._end = found.span(1)
        return passed

    def _accept(self, token: str) -> bool:
        if self._token != token:
            return False
        self._advance()
        return True

    def _expect(self, token: str, wanted: str = "") -> None:
        if not self._accept(token):
            raise self._unexpected(wanted or repr(token))

    def _error(self, reason: str, position: int) -> GapSyntaxError:
        for start, end in self._breaks:
            if start <= position:
                position += end - start
        line = self._original.count("\n", 0, position) + 1
        column = position - self._original.rfind("\n", 0, position)
        return GapSyntaxError(reason, position, line, column)

    def _unexpected(self, wanted: str) -> GapSyntaxError:
        token = self._token
        found = repr(token[:_LONGEST_QUOTED]) if token else "the end of the text"
        if token == '"':
            found = "a string that does not end on its line"
        elif token == "<":
            found += "; GAP's display <...> omits the data, so write the value with Print"
        elif token in ("+", "-", "*", "^") or _is_name(token):
            found += "; only literal values are read, and nothing is evaluated"
        return self._error(f"expected {wanted}, found {found}", self._start)

    def document(self) -> Any:
        """Read the whole text as one value."""
        if not self._accept("return") and _is_name(self._token) and self._peek()[1] == ":=":
            self._advance()
            self._advance()
        value = self._value(0)
        while self._accept(";"):
            pass
        self._expect("", "the end of the text")
        return value

    def _value(self, depth: int) -> Any:
        token, start = self._token, self._start
        if token in ("-", "+") or _is_digits(token):
            return self._number()
        if token in _CONSTANTS:
            return _CONSTANTS[self._advance()]
        if _is_string(token):
            return self._string()
        if token not in ("[", "rec") and token not in self._constructors:
            raise self._unexpected("a value")
        if depth > MAX_DEPTH:
            raise self._error(f"the value is nested over {MAX_DEPTH} deep", start)
        if token == "[":
            return self._items("]", depth + 1)
        self._advance()
        if self._token != "(":
            raise self._unexpected("'('")
        if token == "rec":
            return self._record(depth + 1)
        arguments = self._items(")", depth + 1)
        try:
            value = self._constructors[token](*arguments)
        except (TypeError, ValueError) as error:
            raise self._error(f"{token}: {error}", start) from None
        if token.endswith("ModularNumericalSemigroup") and isinstance(value, NumericalSemigroup):
            self._expand(len(value.generators), value.generators[-1])
        return value

    def _expand(self, count: int, largest: int) -> None:
        """Count numbers that the text only implies against the limit on memory."""
        self._implied_bytes += limits.listing_bytes(count, largest)
        limits.require("listing the ranges in the text", memory=self._implied_bytes)

    def _integer(self) -> int:
        negative = self._token in ("-", "+") and self._advance() == "-"
        if not _is_digits(self._token):
            raise self._unexpected("an integer")
        value = int(gmpy2.mpz(self._advance(), 10))
        return -value if negative else value

    def _number(self) -> int | Fraction:
        numerator = self._integer()
        if not self._accept("/"):
            return numerator
        start = self._start
        if not (denominator := self._integer()):
            raise self._error("the denominator is 0", start)
        return as_number(gmpy2.mpq(numerator, denominator), "a number")

    def _string(self) -> str:
        start = self._start
        try:
            data = self._advance()[1:-1].encode("utf-8", "surrogateescape")
            return _ESCAPE.sub(_unescape, data).decode("utf-8", "surrogateescape")
        except ValueError as error:
            raise self._error(f"the string is malformed: {error}", start) from None

    def _items(self, closing: str, depth: int) -> list[Any]:
        """Read from the opening bracket in hand to `closing`."""
        start = self._start
        if plain := _SHORT_INTEGERS.match(self._text, self._end):
            self._end = plain.end()
            self._advance()
            self._expect(closing, f"',' or {closing!r}")
            return list(map(int, plain[0].split(",")))
        self._advance()
        items: list[Any] = []
        while self._token != closing:
            items.append(self._value(depth))
            if closing == "]" and self._accept(".."):
                items = self._range([*items, self._integer()], start)
                self._expect("]")
                return items
            if not self._accept(","):
                break
        self._expect(closing, f"',' or {closing!r}")
        return items

    def _range(self, written: list[Any], start: int) -> list[int]:
        if len(written) > 3 or any(type(each) is not int for each in written):
            raise self._error("a range is [first .. last] or [first, second .. last]", start)
        first, last = written[0], written[-1]
        step = written[1] - first if len(written) == 3 else 1
        if step == 0 or gmpy2.mpz(last - first) % step:
            raise self._error("the step of a range must divide last - first, and not be 0", start)
        count = max(0, int(gmpy2.mpz(last - first) // step) + 1)
        self._expand(count, max(abs(first), abs(last)))
        return [first] * count if count < 2 else list(range(first, last + step, step))

    def _record(self, depth: int) -> dict[str, Any]:
        self._advance()
        fields = {}
        while self._token != ")":
            name = self._field_name()
            self._expect(":=")
            fields[name] = self._value(depth)
            if not self._accept(","):
                break
        self._expect(")", "',' or ')'")
        return fields

    def _field_name(self) -> str:
        if _is_name(self._token) or _is_digits(self._token):
            return self._advance()
        self._expect("(", "the name of a field")
        if not _is_string(self._token):
            raise self._unexpected("a string")
        name = self._string()
        self._expect(")")
        return name


def _is_digits(token: str) -> bool:
    return token.isascii() and token.isdigit()


def _is_name(token: str) -> bool:
    """In GAP, @ is a letter, and a name may start with a digit."""
    return bool(_NAME.fullmatch(token)) and not token.isdigit()


def _is_string(token: str) -> bool:
    return len(token) > 1 and token[0] == '"'


def _unescape(found: re.Match[bytes]) -> bytes:
    code = found[1]
    if len(code) > 1:
        return bytes([int(code, 16 if code.startswith(b"0x") else 8)])
    if code.isdigit():
        raise ValueError("a character code has three octal digits, up to 377")
    return _ESCAPED.get(code, code)
