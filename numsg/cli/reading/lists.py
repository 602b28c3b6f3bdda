"""Inputs without a header: one semigroup or JSON object a line, and lists of them."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from numsg.cli.reading.columns import ALIASES, Layout, Rules, folded, layout_of, names_generators
from numsg.cli.reading.cursor import CLOSERS
from numsg.cli.reading.decoding import Line
from numsg.cli.reading.rows import MAX_LINES_IN_A_ROW, Lines, Row, is_comment, is_empty
from numsg.cli.reading.spelling import quoted, without_comment
from numsg.cli.reading.tables import another_table, later_header, whole_line_cell
from numsg.cli.values import Verbatim, json_text

OBJECT_START = re.compile(r'\s*\{\s*"')
_OPENERS, _CLOSERS = "[({<⟨", "])}>⟩"
_BRACKET = re.compile(f"[{re.escape(_OPENERS + _CLOSERS)}]")
_PIECE = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|#.*|:=|\s+|\w+|.')
_ASSIGNMENT = r"\s*(?:(?:return|\w+\s*:?=)\s*)?"
_LIST_OPENING = re.compile(rf"{_ASSIGNMENT}(?:[\[{{]\s*)?")
_LIST_START = re.compile(
    rf"{_ASSIGNMENT}([\[{{])\s*(?:[\[{{<⟨]|\([^()]*,|NumericalSemi|\]\s*;)", re.IGNORECASE
)
_INDEX = re.compile(r'\s*"?([^\s,;"]*)"?\s*[,;\s](.*)', re.DOTALL)


def item_row(line: int, text: str, damage: str, rules: Rules) -> Row:
    """Return the row of one semigroup or one JSON object."""
    if not damage and OBJECT_START.match(text):
        try:
            return _object_row(line, text, rules)
        except json.JSONDecodeError as error:
            damage = f"not valid JSON at character {error.pos + 1}: {error.msg.removesuffix(' at')}"
        except RecursionError:
            damage = "the JSON is nested too deeply"
        except ValueError as error:
            damage = str(error)
    if OBJECT_START.match(text):
        return Row(line, {}, damage=damage, is_object=True)
    return Row(line, {"generators": " ".join(text.split("\n"))}, damage=damage)


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    result: dict[str, object] = {}
    for key, value in pairs:
        if key in result:
            raise ValueError(f"the key {quoted(key)} occurs twice")
        result[key] = value
    return result


_JSON = json.JSONDecoder(
    object_pairs_hook=_without_repeats,
    parse_int=Verbatim,
    parse_float=Verbatim,
    parse_constant=str,
)


@lru_cache(maxsize=16)
def _layout_of_keys(keys: tuple[str, ...], rules: Rules) -> tuple[list[str], Layout]:
    if rules.chosen or rules.version_1 or names_generators(keys, ()):
        return layout_of(keys, rules.chosen)
    return layout_of(keys, [alias for alias in ALIASES if names_generators(keys, [alias])][:1])


def _object_row(line: int, text: str, rules: Rules) -> Row:
    fields = _JSON.decode(text.strip())
    names, layout = _layout_of_keys(tuple(fields), rules)
    cells = dict(zip(names, map(_flat, fields.values()), strict=True))
    return Row(line, cells, layout, is_object=True)


def _flat(value: object) -> object:
    """Turn what is nested into its text now, while too deep a nest can still be blamed on a row."""
    is_flat_list = isinstance(value, list) and all(isinstance(item, str) for item in value)
    nested = isinstance(value, dict | list) and not is_flat_list
    return Verbatim(json_text(value)) if nested else value


def unbroken(lines: Iterable[Line]) -> Iterator[Line]:
    """Join the lines that GAP and bc break with a backslash."""
    parts: list[Line] = []
    for line in lines:
        text = line.text
        if text.endswith("\\") and not text.endswith("\\\\") and "#" not in text:
            parts.append(line._replace(text=text[:-1]))
        else:
            yield _joined([*parts, line], "") if parts else line
            parts = []
    if parts:
        yield _joined(parts, "")._replace(damage="the file ends in the middle of a line")


def _joined(parts: list[Line], separator: str) -> Line:
    damage = next((part.damage for part in parts if part.damage), "")
    return Line(parts[0].number, separator.join(part.text for part in parts), damage)


def line_rows(lines: Lines, rules: Rules) -> Iterator[Row]:
    """Yield a row for each line, or for each few lines that one pair of brackets spans."""
    while line := lines.peek():
        if is_empty(line.text) or is_comment(line.text):
            lines.drop()
            continue
        header = later_header(lines, line, rules.chosen)
        if header and {"n"} & set(map(folded, header.names)):
            raise another_table(header)
        if OBJECT_START.match(line.text):
            lines.drop()
            text = line.text.rstrip().removesuffix(",")
        elif rules.indexed:
            lines.drop()
            index, text = without_index(line.text)
            cells: dict[str, object] = {"index": index, "generators": whole_line_cell(text)}
            yield Row(line.number, cells, damage=line.damage)
            continue
        else:
            parts = _bracketed(lines, line)
            lines.drop(len(parts))
            line = _joined(parts, " ")
            text = whole_line_cell(line.text)
        yield item_row(line.number, text, line.damage, rules)


def without_index(text: str) -> tuple[str, str]:
    """Return the first cell of a line, and the rest."""
    match = _INDEX.match(text)
    return (match[1], match[2]) if match else (text, "")


def _bracketed(lines: Lines, first: Line) -> list[Line]:
    """Return the lines up to the one that closes the brackets of the first, or the first alone."""
    parts: list[Line] = []
    depth = 0
    while len(parts) < MAX_LINES_IN_A_ROW and (line := lines.peek(len(parts))):
        text = without_comment(line.text).strip()
        parts.append(line._replace(text=text))
        depth += sum(1 if each in _OPENERS else -1 for each in _BRACKET.findall(text))
        if depth <= 0:
            return parts if len(parts) > 1 else [first]
        if depth > 2:  # deeper than NumericalSemigroup([
            break
        if text[-1:] not in f",{_OPENERS}":
            following = lines.peek(len(parts))
            if not following or following.text.lstrip()[:1] not in _CLOSERS:
                break
    return [first]


def starts_list(lines: Lines, offset: int, rules: Rules) -> bool:
    """Tell whether a list of semigroups starts `offset` lines ahead."""
    text = ""
    for count in range(MAX_LINES_IN_A_ROW):
        if not (line := lines.peek(offset + count)):
            break
        text = " ".join(f"{text} {line.text[:200].partition('#')[0]}".split())
        if _LIST_START.match(text) or not _LIST_OPENING.fullmatch(text):
            break
    match = _LIST_START.match(text)
    return bool(match and (match[1] == "[" or not rules.version_1))


class _ListSplitter:
    """Cuts `L := [ item, item ];` or `{item, item}` into items.

    Damage to one item ends where the next starts.
    """

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._openers = "[" if rules.version_1 else "[{"
        self._closer = "]"
        self._pieces: list[str] = []
        self._line = 0
        self._damage = ""
        self._depth = 0
        self._has_digits = self._is_object = self._in_list = False

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        last = 0
        for line in lines:
            last = line.number
            if not is_comment(line.text) or self._is_object:
                for piece in _PIECE.finditer(line.text):
                    yield from self._feed(piece[0], line)
            if self._in_list or self._may_open_list():
                yield from self._feed(" ", line)
            else:
                yield from self._finish("this is outside the list")
        if self._in_list:
            cause = "the file ends before the list does"
            yield from list(self._finish(cause)) or [Row(last, {}, damage=cause)]
        yield from self._finish("this is outside the list")

    def _feed(self, piece: str, line: Line) -> Iterator[Row]:
        if piece[0] == "#" or (not self._pieces and (piece.isspace() or piece in ",;")):
            return
        if not self._in_list:
            if piece in tuple(self._openers) and self._may_open_list():
                self._in_list, self._pieces, self._closer = True, [], CLOSERS[piece]
            else:
                self._add(piece, line)
        elif self._depth == 0 and piece in (",", self._closer):
            yield from self._finish("")
            self._in_list = piece == ","
        else:
            if self._starts_next_item(piece):
                yield from self._finish("a bracket is never closed" if self._depth else "")
            self._is_object |= piece[0] == '"' and self._pieces in (["{"], ["{", " "])
            self._has_digits |= piece[0].isdigit()
            self._depth = max(0, self._depth + (piece in _OPENERS) - (piece in _CLOSERS))
            self._add(piece, line)

    def _may_open_list(self) -> bool:
        return len(self._pieces) < 8 and bool(_LIST_OPENING.fullmatch("".join(self._pieces)))

    def _starts_next_item(self, piece: str) -> bool:
        if self._is_object:  # within one, a brace follows a key
            return piece == "{" and self._depth == 1 and ":" not in self._pieces[-2:]
        if piece == "{" and self._closer == "}":
            return self._has_digits and "^" not in self._pieces[-2:]
        return self._has_digits and (piece in "[<⟨" or piece.lower() == "numericalsemigroup")

    def _add(self, piece: str, line: Line) -> None:
        if not self._pieces:
            self._line = line.number
        self._damage = self._damage or line.damage
        if not (piece.isspace() and self._pieces[-1].isspace()):
            self._pieces.append(" " if piece.isspace() else piece)

    def _finish(self, damage: str) -> Iterator[Row]:
        text = "".join(self._pieces).strip()
        if text.replace(" ", "").isdigit() and not damage:
            damage = "this number is in no semigroup: a bracket is missing or misplaced"
        if text:
            yield item_row(self._line, text, self._damage or damage, self._rules)
        self._pieces, self._damage, self._depth = [], "", 0
        self._has_digits = self._is_object = False


def list_rows(lines: Iterable[Line], rules: Rules) -> Iterator[Row]:
    """Yield a row for each item of a list from GAP or Mathematica, or of a JSON array."""
    return _ListSplitter(rules).rows(lines)
