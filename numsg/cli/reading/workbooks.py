"""The first sheet of an .xlsx workbook, as the lines of a CSV file that has lost no digit."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import IO, Any

import openpyxl

from numsg import limits
from numsg.cli.reading.decoding import Line
from numsg.cli.reading.spelling import DIGITS_IN_A_FLOAT

# Programs that write formulas without computing them set this, and store 0 as each value.
_UNCOMPUTED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_BYTES_HELD_PER_BYTE = 4


def sheet_lines(stream: io.BufferedReader, note: Callable[[str], None]) -> Iterator[Line]:
    """Yield a line for each row of the first visible sheet, with the row's number."""
    file = stream if stream.seekable() else io.BytesIO(stream.read())
    try:
        yield from _lines(file, note)
    except (limits.TooLargeError, MemoryError):
        raise
    except Exception as error:  # zipfile, zlib, the XML parser and openpyxl each have their own
        raise ValueError(
            f"the file is damaged, or is no .xlsx workbook ({error}): save it as .xlsx or CSV"
        ) from None


def _lines(file: IO[bytes], note: Callable[[str], None]) -> Iterator[Line]:
    with zipfile.ZipFile(file) as archive:
        # Rows are read one at a time, but the text of all cells and their styles are held whole.
        held = sum(each.file_size for each in archive.infolist() if _is_held(each.filename))
        limits.require("the workbook", memory=_BYTES_HELD_PER_BYTE * held, instead="save it as CSV")
        zeros_are_stale = bool(_UNCOMPUTED.search(archive.read("xl/workbook.xml")))
    sheet, count = _first_sheet(file, values=False)
    if count > 1:
        note(f"of its {count} sheets, only {sheet.title!r} is read")
    margin, width = (sheet.min_column or 1) - 1, 0
    saved: Iterator[tuple[int, Any]] | None = None
    for number, row in _rows(sheet):
        values = [cell.value for cell in row]
        if formulas := [place for place, cell in enumerate(row) if cell.data_type == "f"]:
            saved = saved or _rows(_first_sheet(file, values=True)[0])
            results = next(cells for other, cells in saved if other == number)
            for place in formulas:
                values[place] = _result(results[place], zeros_are_stale)
        cells = [_text(value) for value in values]
        damage = "a cell lies outside the sheet's stated range" if any(cells[:margin]) else ""
        width = max(width, len(cells))
        yield Line(number, ",".join([*cells, *[""] * (width - len(cells))][margin:]), damage)


def _is_held(name: str) -> bool:
    return name.endswith(".xml") and "/worksheets/" not in name


def _first_sheet(file: IO[bytes], *, values: bool) -> tuple[Any, int]:
    with warnings.catch_warnings(action="ignore"):  # of features that saving would lose
        book = openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    return sheets[0], len(sheets)


def _rows(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs state too few rows, and the rest would be left out
    return enumerate(sheet.iter_rows(), 1)


def _result(cell: Any, zeros_are_stale: bool) -> object:
    missing = cell.value is None and cell.data_type != "str"
    return "#UNCOMPUTED!" if missing or (zeros_are_stale and cell.value == 0) else cell.value


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        if not abs(value) < 10**DIGITS_IN_A_FLOAT:
            return f"{Decimal(repr(value)):E}"  # which no reader of numbers accepts
        return str(int(value)) if value == int(value) else repr(value)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    text = "" if value is None else str(value)
    return '"' + text.replace('"', '""') + '"' if re.search('[,"“\n]', text) else text
