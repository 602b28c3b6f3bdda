"""Tables with a header."""

import itertools
import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from numsg.cli.reading.columns import Rules, folded, layout_of, names_generators
from numsg.cli.reading.decoding import Line
from numsg.cli.reading.rows import MAX_LINES_IN_A_ROW, Lines, Row, Source, is_comment, is_empty
from numsg.cli.reading.spelling import without_comment

DELIMITERS = (",", ";", "\t", "|", " ")
_SHORT_NAME = re.compile(r"generators|[a-z]_?[0-9]*")
_RULE = re.compile(r"[-=:|+,;\s]*")


class _QuoteOpenError(ValueError):
    """A later line may close the quote."""


@cache
def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    blank = "" if delimiter == " " else rf"[^\S{delimiter}]*"
    stop = r"\s" if delimiter == " " else re.escape(delimiter)
    return re.compile(
        rf"""{blank}(?:"([^"]*(?:""[^"]*)*)("?){blank}|“([^“”]*)”{blank}|([^{stop}]*))"""
        rf"""({stop}{"+" * (delimiter == " ")}|\Z)?"""
    )


def split_cells(text: str, delimiter: str) -> list[str]:
    """Return the trimmed cells of a record.

    The csv module either refuses a blank after a closing quote or accepts any damage there.

    >>> split_cells(' "5,7,11" , 87,', ",")
    ['5,7,11', '87', '']
    """
    if '"' not in text and "“" not in text:
        return text.split() if delimiter == " " else [c.strip() for c in text.split(delimiter)]
    text = text.strip() if delimiter == " " else text
    cells: list[str] = []
    position = 0
    while match := _cell_pattern(delimiter).match(text, position):
        inside, closing, typeset, bare, end = match.groups()
        if closing == "":
            raise _QuoteOpenError("a quote is never closed")
        if end is None:
            raise ValueError("text follows a closing quote")
        cells.append((inside.replace('""', '"') if inside else typeset or bare or "").strip())
        if not end:
            break
        position = match.end()
    return cells


def _record_at(lines: Lines, offset: int, delimiter: str) -> tuple[list[str], list[Line]]:
    """Return the cells of the record that starts `offset` lines ahead, and its lines."""
    taken: list[Line] = []
    while len(taken) < MAX_LINES_IN_A_ROW and (line := lines.peek(offset + len(taken))):
        taken.append(line)
        if len(taken) > 1 and '"' not in line.text:
            continue
        try:
            return split_cells("\n".join([each.text for each in taken]), delimiter), taken
        except _QuoteOpenError:
            continue
        except ValueError:
            if len(taken) == 1:
                raise
            break
    raise ValueError("a quote is never closed")


class Header(NamedTuple):
    line: Line
    length: int  # in lines
    names: list[str]
    delimiter: str
    alias: str = ""  # the unusual name of the generators' column, if it has one


def header_in(cells: list[str], delimiter: str, chosen: Sequence[str]) -> list[str] | None:
    """Return the column names, if that is what the cells are."""
    while cells and not cells[-1]:
        cells = cells[:-1]
    # Otherwise "A table of generators" would be four columns.
    if delimiter == " " and not all(
        _SHORT_NAME.fullmatch(c) or c in chosen or (chosen and c.isdigit())
        for c in map(folded, cells)
    ):
        return None
    return cells if names_generators(cells, chosen) else None


def header_at(lines: Lines, offset: int, chosen: Sequence[str]) -> Header | None:
    """Return the header that starts `offset` lines ahead, if one does."""
    found = []
    for delimiter in DELIMITERS:
        try:
            cells, taken = _record_at(lines, offset, delimiter)
        except ValueError:
            continue
        if names := header_in(cells, delimiter, chosen):
            found.append((len(cells), Header(taken[0], len(taken), names, delimiter)))
    return max(found, key=lambda each: each[0])[1] if found else None


def whole_line_cell(text: str) -> str:
    """Return a line that is one semigroup, without the quotes and padding of a spreadsheet."""
    text = text.strip()
    if text[:1] in ('"', "“"):
        for delimiter in DELIMITERS:
            try:
                cells = split_cells(text, delimiter)
            except ValueError:
                continue
            filled = list(filter(None, cells))
            if len(filled) == 1 or all(cell.isdigit() for cell in filled):
                text = delimiter.join(cells)
                break
    return without_comment(text).rstrip(",; \t\xa0")


def is_aligned(names: str, row: str) -> bool:
    """Tell whether each name ends where a cell below it does, as pandas and R print a table."""
    upper, lower = ([word.end() for word in re.finditer(r"\S+", text)] for text in (names, row))
    return (names.startswith(" ") or len(upper) > 2) and upper == lower[-len(upper) :]


def has_index(header: Header, lines: Lines, offset: int, rules: Rules) -> bool:
    """Tell whether the rows from `offset` on start with an index that the header does not name.

    A cell too many is not enough, since it may be a last generator or an n without a name.
    """
    if rules.version_1 or rules.indexed is False or not header.names[0]:
        return False
    firsts = []
    for _, line in itertools.islice(lines.filled(offset), 2):
        try:
            cells = split_cells(line.text, header.delimiter)
        except ValueError:
            break
        if len(cells) != len(header.names) + 1 or cells[-1][:1] in ("", "#"):
            break
        firsts.append(cells[0])
        printed = header.delimiter == " " and (
            firsts == ["0"] or is_aligned(header.line.text, line.text)
        )
        # R quotes the names of its rows, and no numbers.
        from_r = line.text.startswith(f'"{cells[0]}"') and cells[0].isdigit()
        if rules.indexed or printed or (from_r and not line.text.endswith('"')):
            return True
    return firsts in (["0", "1"], ["1", "2"])


class Table:
    """The rows under a header."""

    def __init__(self, header: Header, chosen: Sequence[str], indexed: bool = False) -> None:
        names = ["index"] * indexed + header.names
        chosen = [header.alias] if header.alias else chosen
        try:
            self._columns, self._layout = layout_of(names, chosen)
        except ValueError as error:
            raise ValueError(f"line {header.line.number}: {error}") from None
        self._header = header
        self._chosen = chosen
        self._indexed = indexed
        read = {*self._layout.generators, "n"}
        self._starts_with_text = self._columns[0] not in read
        self._fewest_cells = 1 + max(i for i, name in enumerate(self._columns) if name in read)
        if indexed:  # a row without its index would slip by one column
            self._fewest_cells = len(names)
        # A value here is a generator whose name is missing, or has slipped from its column.
        beside = {i + 1 for i, name in enumerate(self._columns) if name in self._layout.generators}
        doubtful = beside if len(beside) > 1 else set()
        doubtful |= {0} if header.delimiter == "|" else set()
        self._unnamed = [i for i, name in enumerate(names) if i in doubtful and not name]

    def source(self, lines: Lines) -> Source:
        reading = self._layout.described(self._columns)
        reading += "; the first cell of each row is an index" * self._indexed
        return Source(self._columns, self._rows(lines), self._layout, reading)

    def _rows(self, lines: Lines) -> Iterator[Row]:
        while line := lines.peek():
            if self._is_skipped(line.text) or self._repeats_header(lines, line):
                lines.drop()
                continue
            row, length = self.row_at(lines, 0, line)
            lines.drop(length)
            yield row

    def _is_skipped(self, text: str) -> bool:
        if is_comment(text):
            # A label such as #12 starts a row like any other.
            label = self._starts_with_text and re.match(r'\s*"?#[^\s#]', text)
            return not (label and text.count(self._header.delimiter) + 1 >= self._fewest_cells)
        return is_empty(text) or ("---" in text and bool(_RULE.fullmatch(text)))

    def _repeats_header(self, lines: Lines, line: Line) -> bool:
        header = later_header(lines, line, self._chosen)
        if self._header.alias:
            header = header or later_header(lines, line, ())
        if header and list(map(folded, header.names)) != list(map(folded, self._header.names)):
            raise another_table(header)
        return header is not None

    def row_at(self, lines: Lines, offset: int, line: Line) -> tuple[Row, int]:
        """Return the row that starts at `line`, which is `offset` lines ahead, and its length."""
        if len(self._columns) == 1:
            return self._row(line, [whole_line_cell(line.text)], line.damage), 1
        try:
            cells, taken = _record_at(lines, offset, self._header.delimiter)
        except ValueError as error:
            return self._row(line, [line.text], line.damage or str(error)), 1
        damage = next((each.damage for each in taken if each.damage), "") or self._misfit(cells)
        if damage and len(taken) > 1:
            return self._row(line, [line.text], "a quote is not closed on its line"), 1
        return self._row(line, cells, damage), len(taken)

    def _misfit(self, cells: list[str]) -> str:
        for place in self._unnamed:
            if any(cells[place : place + 1]):
                return f"cell {place + 1} may be a generator, but its column has no name"
        width = len(self._columns)
        extra = next(filter(None, cells[width:]), "")
        if extra and not extra.startswith("# "):
            advice = "put quotes around a cell that holds the separator"
        elif len(cells) < self._fewest_cells:
            advice = "keep the separators of empty cells"
        else:
            return ""
        if self._indexed:
            return f"the first row has {width} cells with its index, and this row {len(cells)}"
        return f"the header has {width} cells and this row {len(cells)}: {advice}"

    def _row(self, line: Line, cells: list[str], damage: str) -> Row:
        padded = cells + [""] * (len(self._columns) - len(cells))
        return Row(
            line.number, dict(zip(self._columns, padded, strict=False)), self._layout, damage
        )


_NUMBER_START = re.compile(r"(?<![\w.])[0-9]")


def later_header(lines: Lines, line: Line, chosen: Sequence[str], offset: int = 0) -> Header | None:
    """Return the header at `line` where a row was expected. Rows hold numbers and headers none."""
    return None if _NUMBER_START.search(line.text) else header_at(lines, offset, chosen)


def another_table(header: Header) -> ValueError:
    return ValueError(
        f"line {header.line.number}: another header starts here, and what follows was not read; "
        "give each table its own file"
    )
