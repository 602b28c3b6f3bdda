"""What all input formats share: rows, and looking ahead."""

import re
from collections import deque
from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

from numsg.base.ranges import listed
from numsg.cli.reading.columns import Layout
from numsg.cli.reading.decoding import Line
from numsg.cli.reading.expressions import read_list, read_number
from numsg.cli.reading.spelling import without_comment
from numsg.limits import TooLargeError

_T = TypeVar("_T")

# A quote or a bracket still open after this many lines is damage to its first line alone.
MAX_LINES_IN_A_ROW = 100

# How R, numpy and pandas write an empty cell.
_MISSING = ("", None, "NA", "NaN", "nan", "<NA>")
_EMPTY = re.compile(r"""(?:[\s,;|\u200b]|"")*""")
_COMMENT = re.compile(r"""\s*"?(?:(#)|//|```)""")


class Row(NamedTuple):
    """A row as it was written. `line` is its first line, and `damage` why it cannot be used."""

    line: int
    cells: dict[str, object]
    layout: Layout = Layout()
    damage: str = ""
    is_object: bool = False

    def numbers(self) -> dict[str, int | tuple[int, ...]]:
        """Return the values of the generators' cells and of n, leaving out those that are empty."""
        if self.damage:
            raise ValueError(self.damage)
        names = list(self.layout.generators)
        values: dict[str, int | tuple[int, ...]] = {}
        if len(names) == 1:
            values[names[0]] = self._read(names[0], _list_in)
        else:
            while len(names) > 1 and self.cells.get(names[-1]) in _MISSING:
                names.pop()
            values.update({name: self._read(name, _number_in) for name in names})
        if self.cells.get("n") not in _MISSING:
            values["n"] = self._read("n", _number_in)
        return values

    def _read(self, name: str, read: Callable[[object], _T]) -> _T:
        cell = self.cells.get(name)
        if cell in _MISSING:
            raise ValueError(f"column {name} is empty")
        try:
            return read(cell)
        except (ValueError, TooLargeError) as error:
            raise type(error)(f"column {name}: {error}") from None


def _number_in(cell: object) -> int:
    if not isinstance(cell, str):
        raise ValueError("expected a number")
    return read_number(_without_text_mark(cell))


def _list_in(cell: object) -> tuple[int, ...]:
    if isinstance(cell, list):
        return tuple(map(_number_in, cell))
    if not isinstance(cell, str):
        raise ValueError("expected a list of numbers")
    return listed(read_list(without_missing(_without_text_mark(cell))))


def _without_text_mark(cell: str) -> str:
    """Remove the ' or the ="…" that keeps a spreadsheet from rounding a long number."""
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell.removeprefix("'")


def without_missing(text: str) -> str:
    """Return a list of generators without the NA cells that pad it."""
    if "N" not in text and "nan" not in text:
        return text
    pieces = re.split(r"([,;\s]+)", text)
    while len(pieces) > 2 and pieces[-1] in _MISSING[2:]:
        del pieces[-2:]
    return "".join(pieces)


class Source(NamedTuple):
    """An opened input, with the layout of its first row and what to tell the user of its `reading`.

    If `columns_vary`, later rows may have other columns than the first.
    """

    columns: list[str]
    rows: Iterator[Row]
    layout: Layout
    reading: str
    columns_vary: bool = False


def is_empty(text: str) -> bool:
    return bool(_EMPTY.fullmatch(text))


def is_comment(text: str) -> bool:
    match = _COMMENT.match(text)
    return bool(match and not (match[1] and "#" in without_comment(text)))


class Lines:
    """Lines that can be looked at before they are taken."""

    def __init__(self, lines: Iterator[Line]) -> None:
        self._lines = lines
        self._ahead: deque[Line] = deque()

    def peek(self, offset: int = 0) -> Line | None:
        while len(self._ahead) <= offset:
            if (line := next(self._lines, None)) is None:
                return None
            self._ahead.append(line)
        return self._ahead[offset]

    def filled(self, offset: int) -> Iterator[tuple[int, Line]]:
        """Look at the lines from `offset` on that are neither empty nor comments, with offsets."""
        while line := self.peek(offset):
            if not is_empty(line.text) and not is_comment(line.text):
                yield offset, line
            offset += 1

    def drop(self, count: int = 1) -> None:
        for _ in range(count):
            self._ahead.popleft()

    def __iter__(self) -> Iterator[Line]:
        while self.peek():
            yield self._ahead.popleft()
