"""Numbers and lists of numbers as people write them, read without `eval`.

The readers raise ValueError for text that is wrong or ambiguous, and TooLargeError past a limit.
"""

import math
import re
from collections.abc import Callable, Sequence
from typing import cast

import gmpy2

from numsg import limits
from numsg.base.integers import abbreviate
from numsg.base.ranges import size_of
from numsg.cli.memory import memory_ceiling
from numsg.cli.reading.cursor import END, Cursor, unwrapped
from numsg.cli.reading.spelling import (
    Token,
    plain_spelling,
    refuse_grouped_items,
    refuse_leading_zero,
    tokens_of,
)

MAX_DIGITS = 10**8  # of all the products and powers in one text together
_ADDITIONS_PER_PRODUCT = 64  # roughly what each costs, digit for digit
_BITS_OF_NO_CONCERN = 10**6

FileReader = Callable[[str], Sequence[int]]

_SHORT = "[1-9][0-9]{0,99}"
_PLAIN_NUMBER = re.compile(_SHORT)
_PLAIN_LIST = re.compile(f"{_SHORT}(?:, ?{_SHORT})*")


def read_number(text: str) -> int:
    """Return the value of one expression.

    >>> read_number("11^2 + 1"), read_number("(7**3 - 1)/6"), read_number("87.0")
    (122, 57, 87)
    """
    text = text.strip()
    if _PLAIN_NUMBER.fullmatch(text):
        return int(text)
    return _Parser(tokens_of(plain_spelling(text)), None).only_number()


def read_list(text: str, read_file: FileReader | None = None) -> Sequence[int]:
    """Return the numbers of a list, which may be a range. `read_file` gives those of `@name`.

    >>> read_list("⟨5, 7, 2^4 - 5⟩"), read_list("NumericalSemigroup([5, 7 .. 11]);")
    ([5, 7, 11], range(5, 12, 2))
    """
    refuse_grouped_items(text)
    if _PLAIN_LIST.fullmatch(text):
        return [int(item) for item in text.split(",")]
    tokens, bracket = unwrapped(tokens_of(text))
    return _Parser(tokens, read_file).numbers(bracket)


def _is_geometric(first: int, second: int, last: int) -> bool:
    if first < 1 or second % first or last % first:
        return False
    return bool(gmpy2.remove(last // first, second // first)[0] == 1)


class _Parser(Cursor):
    """Recursive descent, which evaluates as it goes and checks each size before it computes."""

    def __init__(self, tokens: list[Token], read_file: FileReader | None) -> None:
        super().__init__(tokens)
        self._read_file = read_file
        self._in_list = False
        self._separator = ""
        self._doubtful_sign = False
        self._digits_left = self._digits_allowed = limits.scaled(MAX_DIGITS)

    def only_number(self) -> int:
        value = self._sum()
        self._expect("end", "an operator or the end of the number")
        return int(value)

    def numbers(self, bracket: str) -> Sequence[int]:
        if self._read_file and [token.kind for token in self._ahead[2:4]] == ["file"]:
            return self._read_file(self._ahead[-1].text[1:])
        self._in_list = any(token.kind in (",", ";") or token.gap for token in self._ahead)
        values = [int(self._sum())]
        while self._ahead[-1].kind not in ("end", ".."):
            self._pass_separator()
            if bracket and self._ahead[-1] is END:
                break
            if self._separator == "," and self._take("..."):
                return self._progression(values)
            values.append(int(self._sum()))
        if self._doubtful_sign and self._separator not in (",", ";"):
            raise ValueError(
                "a sign after a blank may start a number or continue one: "
                "put commas between the numbers, or no blank before the sign"
            )
        return self._range(values, bracket) if self._take("..") else values

    def _pass_separator(self) -> None:
        token = self._ahead[-1]
        if token.kind in (",", ";"):
            separator = self._ahead.pop().kind
        elif token.gap and token.kind in ("number", "file", "("):
            separator = token.gap
        else:
            raise self._unexpected("an operator or a comma")
        if separator == "no-break spaces" and len(token.text) == 3:
            raise ValueError("a no-break space may group digits or part numbers: use commas")
        if self._separator not in ("", separator):
            names = {",": "commas", ";": "semicolons"}
            first, second = (names.get(each, each) for each in (self._separator, separator))
            raise ValueError(
                f"the list is ambiguous: it has both {first} and {second} between numbers"
            )
        self._separator = separator

    def _range(self, first: list[int], bracket: str) -> range:
        last = self.only_number()
        if len(first) > (2 if bracket == "[" else 1):
            raise ValueError("a range stands alone, as in 0..100, or with a step as in [0,5..100]")
        step = first[1] - first[0] if len(first) == 2 else 1
        if step == 0 or (last - first[0]) % step:
            raise ValueError(
                f"steps of {abbreviate(step)} miss the range's end, {abbreviate(last)}"
            )
        if (last - first[0]) * step < 0:
            raise ValueError(
                f"the range from {abbreviate(first[0])} to {abbreviate(last)} is empty"
            )
        return range(first[0], last + (1 if step > 0 else -1), step)

    def _progression(self, head: list[int]) -> range:
        """Read the end of 5,7,...,13, which must be an arithmetic progression and no other."""
        tail: list[int] = []
        while not tail or self._ahead[-1] is not END:
            self._expect(",", "a comma")
            tail.append(int(self._sum()))
        step = head[1] - head[0] if len(head) > 1 else tail[1] - tail[0] if len(tail) > 1 else 1
        whole = range(head[0], tail[-1] + (1 if step > 0 else -1), step or 1)
        if (
            size_of(whole) < len(head) + len(tail)
            or list(whole[: len(head)]) != head
            or list(whole[-len(tail) :]) != tail
        ):
            raise ValueError("the numbers around '...' are not one progression with equal steps")
        if len(head) + len(tail) == 3 and step > 1 and _is_geometric(*head, *tail):
            raise ValueError("'...' may add or multiply here: write a third number before it")
        return whole

    def _sum(self) -> int:
        value = self._product()
        while self._ahead[-1].kind in ("+", "-"):
            sign = self._ahead.pop()
            self._doubtful_sign |= bool(sign.gap and not self._ahead[-1].gap and not self._depth)
            term = self._product()
            self._spend(max(value.bit_length(), term.bit_length()) // _ADDITIONS_PER_PRODUCT)
            value = value + term if sign.kind == "+" else value - term
        return value

    def _product(self) -> int:
        value = self._power()
        while self._ahead[-1].kind in ("*", "/"):
            operator = self._ahead.pop().kind
            factor = self._power()
            self._spend(value.bit_length() + factor.bit_length())
            if operator == "*":
                value *= factor
            elif factor and value % factor == 0:
                value //= factor
            else:
                raise ValueError(f"{abbreviate(value)}/{abbreviate(factor)} is not an integer")
        return value

    def _power(self) -> int:
        negative = self._take("-")
        if not negative:
            self._take("+")
        value = self._atom()
        if self._take("^"):
            value = self._raised(value, self._nested(self._exponent))
        return -value if negative else value

    def _exponent(self) -> int:
        return self._closed("}", self._sum) if self._take("{") else self._power()

    def _raised(self, base: int, exponent: int) -> int:
        if exponent < 0:
            raise ValueError(f"the exponent {abbreviate(exponent)} is negative")
        if abs(base) <= 1:
            return 1 if exponent == 0 else base if exponent % 2 else abs(base)
        bits_in_1024ths = math.ceil(1024 * math.log2(int(abs(base))))
        self._spend(exponent * bits_in_1024ths // 1024)
        return cast(int, gmpy2.mpz(base) ** exponent)

    def _atom(self) -> int:
        value: int
        if self._take("("):
            value = self._closed(")", self._sum)
        elif self._read_file and self._ahead[-1].kind == "file":
            name = self._ahead.pop().text[1:]
            numbers = self._read_file(name)
            if size_of(numbers) != 1:
                raise ValueError(f"{name} stands for one number here, but holds several")
            value = gmpy2.mpz(numbers[0])
        else:
            digits = self._expect("number", "a number").text.replace("_", "")
            if self._in_list:
                refuse_leading_zero(digits)
            value = gmpy2.mpz(digits, 10)
        return value

    def _spend(self, bits: int) -> None:
        # A power, its workspace and its copies take up to a byte for each of its bits.
        if bits > _BITS_OF_NO_CONCERN and 2 * bits > (memory_ceiling() or 2 * bits):
            raise limits.TooLargeError("the number is too long for the memory that ulimit allows")
        self._digits_left -= bits * 30103 // 100000
        if self._digits_left < 0:
            limit = f"{self._digits_allowed:,} digits"
            raise limits.refusal("the expression", f"more than {limit}", limit)
