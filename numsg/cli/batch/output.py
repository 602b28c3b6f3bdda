"""Computes a row and writes it as CSV or JSON Lines. This is what worker processes run."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from numsg.cli.generators import invariants_of
from numsg.cli.reading.columns import folded
from numsg.cli.reading.rows import Row
from numsg.cli.terminal import cause_of
from numsg.cli.values import Verbatim, json_text, text
from numsg.limits import TooLargeError
from numsg.results.invariants import Column

_INTEGER = re.compile("-?[0-9]+")
# Where a comma marks decimals, a spreadsheet starts a new cell at each semicolon or tab. It then
# overlooks the quotes too, and starts a new row at a line break in a cell.
_CELL_START = r"^|(?<=[;\t\n\u2028\u2029])|(?<=\r)(?!\n)"
_FORMULA = re.compile(rf"""(?:{_CELL_START})(?=[ "\r\n\xa0]{{0,200}}+[-=+@＝＋－＠])|^(?=\s)""")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")
_NEEDS_QUOTES = re.compile('[",;\t\r\n]')


def csv_line(cells: Iterable[str]) -> str:
    """Return one record, in which no cell is a formula to a spreadsheet.

    >>> csv_line(["-3", "=1+1", "[9, 13]"])
    '-3,\\'=1+1,"[9, 13]"\\n'
    """
    return (
        ",".join([cell if _INTEGER.fullmatch(cell) else _csv_text(cell) for cell in cells]) + "\n"
    )


def _csv_text(cell: str) -> str:
    cell = _FORMULA.sub("'", _CONTROL.sub("\ufffd", cell))
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES.search(cell) else cell


class Result(NamedTuple):
    """The output for the row at `line`, and what went wrong in it."""

    line: int
    text: str
    error: str


class Job:
    """Turns rows into lines of output. It never raises for a fault in a row."""

    def __init__(self, inputs: list[str], columns: list[Column], as_json: bool) -> None:
        self._inputs = inputs
        self._columns = columns
        self._as_json = as_json
        self._titles = [column.title for column in columns]
        self._taken = {*self._titles, "error"} if as_json else set(self._titles)

    def header(self) -> str:
        if self._as_json:
            return ""
        return csv_line([*self._renamed(dict.fromkeys(self._inputs)), *self._titles])

    def __call__(self, row: Row) -> Result:
        cells = dict(row.cells)
        values: dict[str, object] = dict.fromkeys(self._titles)
        try:
            numbers = row.numbers()
            if self._as_json:
                cells.update(numbers)
            error = self._compute(numbers, values)
        except (ValueError, TooLargeError, MemoryError) as fault:
            error = cause_of(fault)
        return self._result(row, cells, values, error)

    def fatal(self, row: Row, death: Exception) -> Result:
        """Return the bad row for one that ends the process which computes it."""
        error = f"the memory may have run out, for {death}"
        return self._result(row, row.cells, dict.fromkeys(self._titles), error)

    def _result(
        self, row: Row, cells: dict[str, object], values: dict[str, object], error: str
    ) -> Result:
        if self._as_json:
            fields = {**self._renamed(cells), **values, **({"error": error} if error else {})}
            return Result(row.line, json_text(fields) + "\n", error)
        line = csv_line(map(text, [*map(cells.get, self._inputs), *values.values()]))
        return Result(row.line, line, error)

    def _compute(self, numbers: dict[str, int | tuple[int, ...]], values: dict[str, object]) -> str:
        """Fill in `values`, and return why some are missing."""
        n = numbers.pop("n", None)
        assert not isinstance(n, tuple)
        cells = [cell if isinstance(cell, tuple) else (cell,) for cell in numbers.values()]
        value_of = invariants_of([each for cell in cells for each in cell], self._columns)
        failed: dict[str, list[str]] = {}
        for column in self._columns:
            try:
                value = value_of(column, n)
                written = json_text(value) if self._as_json else text(value)
                values[column.title] = Verbatim(written)
            except Exception as error:  # even a fault of ours must not lose the other rows
                failed.setdefault(cause_of(error), []).append(column.title)
        return "; ".join(f"{', '.join(titles)}: {cause}" for cause, titles in failed.items())

    def _renamed(self, cells: dict[str, object]) -> dict[str, object]:
        """Keep an input column that has the name of a result, under another name."""
        renamed = {}
        for name, cell in cells.items():
            if folded(name) in self._taken:
                name = f"input_{name}"
                while name in cells:
                    name = f"input_{name}"
            renamed[name] = cell
        return renamed
