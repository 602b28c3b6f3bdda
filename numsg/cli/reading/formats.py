"""Tells the format of an input from its first lines, and opens it."""

import io
import itertools
import re
from collections.abc import Callable, Iterator

from numsg.cli.reading import doubts, lists, tables
from numsg.cli.reading.columns import Layout, Rules
from numsg.cli.reading.decoding import Line, read_lines
from numsg.cli.reading.headers import MAX_TITLE_LINES, find_start
from numsg.cli.reading.rows import Lines, Row, Source

_ZIP_ARCHIVE = b"PK\x03\x04"
_MATHEMATICA_COMMENT = re.compile(r"\s*\(\*.*\*\)\s*")


def read_batch(
    stream: io.BufferedReader,
    encoding: str | None = None,
    rules: Rules = Rules(),  # noqa: B008
    note: Callable[[str], None] = lambda message: None,
) -> Source:
    """Open a batch input.

    A row that is damaged says so itself. ValueError and TooLargeError, from this call or from the
    rows' iterator, mean that the rest of the file cannot be read.
    """
    lines = Lines(_lines(stream, encoding, rules, note))
    header, header_offset, data_offset = find_start(lines, rules)
    if header:
        lines.drop(header_offset + header.length)
        indexed = tables.has_index(header, lines, 0, rules)
        source = tables.Table(header, rules.chosen, indexed).source(lines)
    else:
        source = _without_header(lines, data_offset, rules, note)
    return doubts.checked(source, rules, note)


def _lines(
    stream: io.BufferedReader, encoding: str | None, rules: Rules, note: Callable[[str], None]
) -> Iterator[Line]:
    if stream.peek(4).startswith(_ZIP_ARCHIVE):
        from numsg.cli.reading.workbooks import sheet_lines

        return sheet_lines(stream, note)
    lines = read_lines(stream, encoding, note)
    if rules.version_1:
        return lines
    return (line for line in lines if not _MATHEMATICA_COMMENT.fullmatch(line.text))


def _without_header(
    lines: Lines, offset: int | None, rules: Rules, note: Callable[[str], None]
) -> Source:
    start = lines.peek(offset) if offset is not None else None
    reading = ""
    if offset is not None and lists.starts_list(lines, offset, rules):
        rows = lists.list_rows(lists.unbroken(lines), rules)
    elif rules.chosen and not (start and lists.OBJECT_START.match(start.text)):
        raise ValueError(f"no header has the columns {', '.join(rules.chosen)}")
    else:
        if offset is not None and start and rules.indexed is None:
            if doubts.counts_its_rows(lines, offset):
                doubt = "the first numbers count the rows, so each may be an index or a generator"
                doubts.stop_at(doubt, "say which with --index or --no-index", rules, note)
            if start.text.lstrip('" \t')[:1].isdigit():
                reading = "there is no header, so every number is read as a generator"
        rows = lists.line_rows(Lines(lists.unbroken(lines)), rules)
    first: list[Row] = []
    for row in itertools.islice(rows, MAX_TITLE_LINES):
        first.append(row)
        if not row.damage and (start is None or row.line >= start.number):
            break
    columns = list(first[-1].cells if first else ()) or ["generators"]
    layout = first[-1].layout if first else Layout()
    has_objects = any(row.is_object for row in first)
    if has_objects:
        reading = layout.described(columns)
    return Source(columns, itertools.chain(first, rows), layout, reading, has_objects or not first)
