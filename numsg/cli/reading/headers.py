"""Finding the header among the first lines of a file, or the first row if there is none."""

import itertools
import re
from contextlib import suppress

from numsg.base.ranges import size_of
from numsg.cli.reading import lists, tables
from numsg.cli.reading.columns import ADVICE, ALIASES, Rules, folded, names_generators
from numsg.cli.reading.decoding import Line
from numsg.cli.reading.expressions import read_list
from numsg.cli.reading.rows import Lines, is_comment, is_empty, without_missing
from numsg.cli.reading.tables import Header, Table
from numsg.limits import TooLargeError

MAX_TITLE_LINES = 50
_ROWS_TRIED_UNDER_AN_ALIAS = 5
# pandas numbers unnamed columns and the rows. A row's number would pass for a generator.
_INDEXED_HEADER = re.compile(r'(?:"")?([,;\t])"?0"?(?:\1|$)')
_WORD = re.compile(r"[^\W\d][\w.]*")
_NUMBER = re.compile(r"[0-9][0-9^*+.e]*")
_SYMBOL = re.compile(r"[^\W\d]{1,2}|[^\W\d]+[0-9]+")
_NO_GENERATOR = re.compile(
    r"(?:genus|frobenius|conductor|type|denumerant|count|multiplicity|embedding|index|id)(?:_\w+)?",
    re.IGNORECASE,
)


def find_start(lines: Lines, rules: Rules) -> tuple[Header | None, int, int | None]:
    """Return the last header above the first row, its offset, and the offset of that row."""
    header, header_offset = None, 0
    above: Line | None = None
    offset, titles = -1, 0
    while titles < MAX_TITLE_LINES and (line := lines.peek(offset := offset + 1)):
        if is_empty(line.text):
            continue
        if is_comment(line.text) and not re.match(r'"?#"?[,;\t]', line.text):
            above = line
            continue
        titles += 1
        if header is None:
            if lists.OBJECT_START.match(line.text) or lists.starts_list(lines, offset, rules):
                return None, 0, offset
            found = tables.header_at(lines, offset, rules.chosen)
        else:
            if _is_row(header, lines, offset, line, rules):
                break
            found = tables.later_header(lines, line, rules.chosen, offset)
        if found:
            header, header_offset = found, offset
            offset += found.length - 1
        elif header is None:
            if _INDEXED_HEADER.match(line.text):
                raise _unknown_header(line, rules)
            if found := _unusual_header(lines, offset, line, above, rules):
                return found, offset, None
            if above and (found := _header_above(above, line, rules)):
                return found, offset, None
            if _is_semigroup(line.text, rules):
                return None, 0, offset
        above = line
    return header, header_offset, None


def _is_row(header: Header, lines: Lines, offset: int, line: Line, rules: Rules) -> bool:
    if len(header.names) > 1 and len(re.findall("[0-9]+", line.text)) > 1:
        return True  # if a bad one, it must be reported, not passed over as a title
    try:
        Table(header, rules.chosen).row_at(lines, offset, line)[0].numbers()
    except (ValueError, TooLargeError):
        return False
    return True


def _is_semigroup(text: str, rules: Rules) -> bool:
    text = lists.without_index(text)[1] if rules.indexed else text
    try:
        cell = without_missing(tables.whole_line_cell(text).removesuffix("\\"))
        return size_of(read_list(cell)) > 1
    except (ValueError, TooLargeError):
        return False


def _cells_of_both(upper: str, lower: str) -> list[tuple[str, list[str], list[str]]]:
    """Return each delimiter that cuts the upper line in pieces and a number out of the lower."""
    found = []
    for delimiter in tables.DELIMITERS:
        with suppress(ValueError):
            names = tables.split_cells(upper.lstrip("#/ "), delimiter)
            cells = tables.split_cells(lower, delimiter)
            if len(names) > 1 and any(cell[:1].isdigit() for cell in cells):
                found.append((delimiter, names, cells))
    return found


def _header_above(above: Line, line: Line, rules: Rules) -> Header | None:
    """Look at the line above the first row, when no header has been found.

    If it has one word for each cell of the row, it names columns, and not all need be generators.
    numpy.savetxt writes such a header as a comment.
    """
    commented = is_comment(above.text)
    for delimiter, names, cells in _cells_of_both(above.text, line.text):
        if len(names) != len(cells):
            continue
        if commented:
            if not all(map(_WORD.fullmatch, names)):
                continue
            if tables.header_in(names, delimiter, rules.chosen):
                return Header(above, 0, names, delimiter)
        elif any(name[:1].isdigit() for name in names):
            continue
        is_prose = delimiter == " " and max(map(len, names)) > 2
        if "n" in map(folded, names) or not (commented or is_prose):
            raise _unknown_header(above, rules)
    return None


def _unusual_header(
    lines: Lines, offset: int, line: Line, above: Line | None, rules: Rules
) -> Header | None:
    """Look for the headers that release 1.0.0 took for a title or a row."""
    if rules.version_1:
        return None
    _refuse_numbered_columns(lines, offset, line, rules)
    found = _printed_header(above, line, rules) if above else None
    return found or (None if rules.chosen else _header_with_alias(lines, offset, line, rules))


def _refuse_numbered_columns(lines: Lines, offset: int, line: Line, rules: Rules) -> None:
    """Refuse the 0 1 2 of a DataFrame without names, if an index starts the row below it."""
    names = re.split(r"[,;\s]+", line.text.strip())
    if len(names) > 1 and names == [str(place) for place in range(len(names))]:
        for _, below in itertools.islice(lines.filled(offset + 1), 1):
            if rules.indexed or len(re.split(r"[,;\s]+", below.text.strip())) > len(names):
                raise _unknown_header(line, rules)


def _printed_header(above: Line, line: Line, rules: Rules) -> Header | None:
    """Tell a title from a header that has long names, or no name for an index."""
    commented = is_comment(above.text)
    if not commented and above.text.startswith('"'):
        for delimiter, names, _ in _cells_of_both(
            *map(tables.whole_line_cell, (above.text, line.text))
        ):
            if tables.header_in(names, delimiter, rules.chosen):
                raise ValueError(
                    f"line {above.number}: the whole header is in one cell: split it into columns"
                )
    for delimiter, names, cells in _cells_of_both(above.text, line.text):
        unnamed = len(cells) - len(names)
        if not 0 <= unnamed <= (not commented) or not all(map(_WORD.fullmatch, names)):
            continue
        if sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) < 2:
            continue  # more of the title
        if tables.header_in(names, delimiter, rules.chosen):
            return None  # a usual one, in a comment
        aligned = delimiter == " " and tables.is_aligned(above.text, line.text)
        symbols = sum(bool(_SYMBOL.fullmatch(name)) for name in names)
        results = sum(bool(_NO_GENERATOR.fullmatch(name)) for name in names)
        # In prose, "generators" is a word like any other.
        words = names if aligned else [name for name in names if folded(name) != "generators"]
        if names_generators(names if rules.chosen else words, rules.chosen):
            if not commented or rules.chosen or symbols + results == len(names):
                return Header(above, 0, names, delimiter)
            raise _unknown_header(above, rules, "its other words may not name columns")
        unlike_prose = aligned or (unnamed and (delimiter != " " or symbols == len(names)))
        if (results and symbols > 1) or (unlike_prose and not commented):
            raise _unknown_header(above, rules)
    return None


def _header_with_alias(lines: Lines, offset: int, line: Line, rules: Rules) -> Header | None:
    """Return a header such as gens,n if a row below bears it out."""
    if not set(re.findall(r"\w+", folded(line.text))) & {alias.split()[0] for alias in ALIASES}:
        return None
    headers = {alias: tables.header_at(lines, offset, [alias]) for alias in ALIASES}
    found = [header._replace(alias=alias) for alias, header in headers.items() if header]
    if not found:
        return None
    header = found[0]
    rows = itertools.islice(lines.filled(offset + header.length), _ROWS_TRIED_UNDER_AN_ALIAS)
    for place, row in rows:
        if lists.OBJECT_START.match(row.text) or lists.starts_list(lines, place, rules):
            break
        if tables.later_header(lines, row, (), place):
            break
        for each in found:
            with suppress(ValueError, TooLargeError):
                table = Table(each, (), tables.has_index(each, lines, place, rules))
                value = table.row_at(lines, place, row)[0].numbers()[each.alias]
                if isinstance(value, tuple) and len(value) > 1:
                    return each
    return None


def _unknown_header(line: Line, rules: Rules, doubt: str = "") -> ValueError:
    missing = f"no column is named {', '.join(rules.chosen) or 'generators, or a, b, c, ...'}"
    return ValueError(
        f"line {line.number} looks like a header, but {doubt or missing}: {ADVICE}, "
        "or delete the line if it is no header"
    )
