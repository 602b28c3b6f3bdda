"""Tells the format of an input from its first lines, and opens it."""

import io
import itertools
import re
from collections.abc import Callable, Sequence

from numsg.base.ranges import size_of
from numsg.cli.reading import lists, tables
from numsg.cli.reading.decoding import Line, read_lines
from numsg.cli.reading.expressions import read_list
from numsg.cli.reading.rows import Lines, Row, Source, folded, is_comment, is_empty
from numsg.limits import TooLargeError

_MAX_TITLE_LINES = 50
# pandas numbers unnamed columns and the rows. A row's number would pass for a generator.
_INDEXED_HEADER = re.compile(r'(?:"")?([,;\t])"?0"?(?:\1|$)')
_WORD = re.compile(r"[^\W\d][\w.]*")


def read_batch(
    stream: io.BufferedReader,
    encoding: str | None = None,
    chosen: Sequence[str] = (),
    note: Callable[[str], None] = lambda message: None,
) -> Source:
    """Open a batch input. `chosen` names, in lower case, the columns that hold the generators.

    A row that is damaged says so itself. ValueError and TooLargeError, from this call or from the
    rows' iterator, mean that the rest of the file cannot be read.
    """
    lines = Lines(read_lines(stream, encoding, note))
    header, header_offset, data_offset = _find_start(lines, chosen)
    if header:
        lines.drop(header_offset + header.length)
        return tables.Table(header, chosen).source(lines)
    start = lines.peek(data_offset) if data_offset is not None else None
    if data_offset is not None and lists.starts_list(lines, data_offset):
        rows = lists.list_rows(lists.unbroken(lines), chosen)
    elif chosen and not (start and lists.OBJECT_START.match(start.text)):
        raise ValueError(f"no header has the columns {', '.join(chosen)}")
    else:
        rows = lists.line_rows(Lines(lists.unbroken(lines)), chosen)
    first: list[Row] = []
    for row in itertools.islice(rows, _MAX_TITLE_LINES):
        first.append(row)
        if not row.damage and (start is None or row.line >= start.number):
            break
    columns = list(first[-1].cells if first else ()) or ["generators"]
    columns_vary = not first or any(row.is_object for row in first)
    return Source(columns, itertools.chain(first, rows), columns_vary)


def _find_start(
    lines: Lines, chosen: Sequence[str]
) -> tuple[tables.Header | None, int, int | None]:
    """Return the last header above the first row, its offset, and the offset of that row."""
    header, header_offset = None, 0
    above: Line | None = None
    offset, titles = -1, 0
    while titles < _MAX_TITLE_LINES and (line := lines.peek(offset := offset + 1)):
        if is_empty(line.text):
            continue
        if is_comment(line.text) and not re.match(r'"?#"?[,;\t]', line.text):
            above = line
            continue
        titles += 1
        if header is None:
            if lists.OBJECT_START.match(line.text) or lists.starts_list(lines, offset):
                return None, 0, offset
            found = tables.header_at(lines, offset, chosen)
        else:
            if _is_row(header, lines, offset, line, chosen):
                break
            found = tables.later_header(lines, line, chosen, offset)
        if found:
            header, header_offset = found, offset
            offset += found.length - 1
        elif header is None:
            if _INDEXED_HEADER.match(line.text):
                raise _unknown_header(line, chosen)
            if above and (found := _header_above(above, line, chosen)):
                return found, offset, None
            if _is_semigroup(line.text):
                return None, 0, offset
        above = line
    return header, header_offset, None


def _is_row(
    header: tables.Header, lines: Lines, offset: int, line: Line, chosen: Sequence[str]
) -> bool:
    if len(header.names) > 1 and len(re.findall("[0-9]+", line.text)) > 1:
        return True  # if a bad one, it must be reported, not passed over as a title
    try:
        tables.Table(header, chosen).row_at(lines, offset, line)[0].numbers()
    except (ValueError, TooLargeError):
        return False
    return True


def _is_semigroup(text: str) -> bool:
    try:
        return size_of(read_list(tables.whole_line_cell(text).removesuffix("\\"))) > 1
    except (ValueError, TooLargeError):
        return False


def _header_above(above: Line, line: Line, chosen: Sequence[str]) -> tables.Header | None:
    """Look at the line above the first row, when no header has been found.

    If it has one word for each cell of the row, it names columns, and not all need be generators.
    numpy.savetxt writes such a header as a comment.
    """
    commented = is_comment(above.text)
    for delimiter in tables.DELIMITERS:
        try:
            names = tables.split_cells(above.text.lstrip("#/ "), delimiter)
            cells = tables.split_cells(line.text, delimiter)
        except ValueError:
            continue
        if not 1 < len(names) == len(cells) or not any(cell[:1].isdigit() for cell in cells):
            continue
        if commented:
            if not all(map(_WORD.fullmatch, names)):
                continue
            if tables.header_in(names, delimiter, chosen):
                return tables.Header(above.number, 0, names, delimiter)
        elif any(name[:1].isdigit() for name in names):
            continue
        is_prose = delimiter == " " and max(map(len, names)) > 2
        if "n" in map(folded, names) or not (commented or is_prose):
            raise _unknown_header(above, chosen)
    return None


def _unknown_header(line: Line, chosen: Sequence[str]) -> ValueError:
    return ValueError(
        f"line {line.number} looks like a header, but no column is named "
        f"{', '.join(chosen) or 'generators, or a, b, c, ...'}: name the columns that hold "
        "the generators with --generators, or delete the line if it is no header"
    )
