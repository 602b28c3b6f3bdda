"""What the parsers of numbers and of polynomials share: moving through tokens and brackets."""

from collections.abc import Callable
from typing import TypeVar

from numsg import limits
from numsg.cli.reading.spelling import Token, quoted

_T = TypeVar("_T")

MAX_NESTING = 100
CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">"}
END = Token("end", "", "")


def unwrapped(tokens: list[Token]) -> tuple[list[Token], str]:
    """Remove `S := NumericalSemigroup([ ]);` or any part of it; also return the inner bracket."""
    while tokens and tokens[-1].kind == ";":
        tokens.pop()
    if len(tokens) > 2 and tokens[0].kind == "word" and tokens[1].kind in (":=", "="):
        tokens = tokens[2:]
    if len(tokens) > 2 and tokens[0].text.lower() == "numericalsemigroup" and tokens[1].kind == "(":
        tokens = tokens[1:]
    bracket = ""
    for _ in range(2):
        if _is_wrapped(tokens):
            bracket, tokens = tokens[0].kind, tokens[1:-1]
    return tokens, bracket


def _is_wrapped(tokens: list[Token]) -> bool:
    if not tokens or CLOSERS.get(tokens[0].kind) != tokens[-1].kind:
        return False
    depth = 0
    for token in tokens[:-1]:
        depth += (token.kind == tokens[0].kind) - (token.kind == tokens[-1].kind)
        if not depth:
            return False
    return True


class Cursor:
    """The tokens that are still `_ahead`, with the next one last."""

    def __init__(self, tokens: list[Token]) -> None:
        self._ahead = [END, END, *reversed(tokens)]
        self._depth = 0

    def _nested(self, read: Callable[[], _T]) -> _T:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise limits.TooLargeError(
                f"brackets and powers are nested deeper than the limit of {MAX_NESTING} levels"
            )
        value = read()
        self._depth -= 1
        return value

    def _closed(self, closer: str, read: Callable[[], _T]) -> _T:
        """Read what stands between the bracket just taken and `closer`."""
        value = self._nested(read)
        self._expect(closer, repr(closer))
        return value

    def _take(self, kind: str) -> bool:
        found = self._ahead[-1].kind == kind
        if found:
            self._ahead.pop()
        return found

    def _expect(self, kind: str, wanted: str) -> Token:
        if self._ahead[-1].kind != kind:
            raise self._unexpected(wanted)
        return self._ahead.pop()

    def _unexpected(self, wanted: str) -> ValueError:
        token = self._ahead[-1]
        if token.kind in CLOSERS and all(t.kind != CLOSERS[token.kind] for t in self._ahead):
            return ValueError(f"{quoted(token.text)} is never closed")
        found = "nothing" if token is END else quoted(token.text)
        return ValueError(f"expected {wanted} but found {found}")
