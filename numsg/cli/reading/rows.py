"""What all input formats share: rows, the meaning of column names, and looking ahead."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from string import ascii_lowercase
from typing import NamedTuple, TypeVar

from numsg.base.ranges import listed
from numsg.cli.reading.decoding import Line
from numsg.cli.reading.expressions import read_list, read_number
from numsg.cli.reading.spelling import quoted, without_comment
from numsg.limits import TooLargeError

_T = TypeVar("_T")

# A quote or a bracket still open after this many lines is damage to its first line alone.
MAX_LINES_IN_A_ROW = 100

_LETTERS = ascii_lowercase[: ascii_lowercase.index("n")]
_NUMBERED = re.compile(r"([agn]_?)([0-9]{1,4})")
_EMPTY = re.compile(r"""(?:[\s,;|\u200b]|"")*""")
_COMMENT = re.compile(r"""\s*"?(?:(#)|//|```)""")


class Layout(NamedTuple):
    """The columns that hold the semigroup: one with a list, or one for each generator."""

    generators: tuple[str, ...] = ("generators",)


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
            while len(names) > 1 and self.cells.get(names[-1]) in ("", None):
                names.pop()
            values.update({name: self._read(name, _number_in) for name in names})
        if self.cells.get("n") not in ("", None):
            values["n"] = self._read("n", _number_in)
        return values

    def _read(self, name: str, read: Callable[[object], _T]) -> _T:
        cell = self.cells.get(name)
        if cell in ("", None):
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
    return listed(read_list(_without_text_mark(cell)))


def _without_text_mark(cell: str) -> str:
    """Remove the ' or the ="…" that keeps a spreadsheet from rounding a long number."""
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1]
    return cell.removeprefix("'")


class Source(NamedTuple):
    """An opened input. If `columns_vary`, later rows may have others than the first."""

    columns: list[str]
    rows: Iterator[Row]
    columns_vary: bool = False


def folded(name: str) -> str:
    return name.strip().casefold()


def names_generators(names: Sequence[str], chosen: Sequence[str]) -> bool:
    """Tell whether these column names say where the generators are."""
    present = set(map(folded, names))
    if chosen:
        return present.issuperset(chosen)
    return bool(_generator_columns(present))


def _generator_columns(present: set[str]) -> list[list[str]]:
    """Return each family of columns that could be the generators."""
    families = [["generators"]] if "generators" in present else []
    if {"a", "b"} <= present:
        count = next((i for i, letter in enumerate(_LETTERS) if letter not in present), 13)
        families.append(list(_LETTERS[:count]))
    numbered: dict[str, list[str]] = {}
    for name in sorted(present, key=lambda name: (len(name), name)):
        if match := _NUMBERED.fullmatch(name):
            numbered.setdefault(match[1], []).append(name)
    return families + [family for family in numbered.values() if len(family) > 1]


def layout_of(names: Sequence[str], chosen: Sequence[str]) -> tuple[list[str], Layout]:
    """Return the names made distinct, those that are read in lower case, and what they mean."""
    lower = [folded(name) for name in names]
    if not names_generators(names, chosen):
        wanted = f"the columns {', '.join(chosen)}" if chosen else "generators, or a, b, c, ..."
        raise ValueError(f"no column holds the generators: expected {wanted}")
    generators = list(chosen) or _only_family(set(lower))
    read = {*generators, "n"}
    distinct: dict[str, None] = {}
    for name, key in zip(names, lower, strict=True):
        if key in read and key in distinct:
            raise ValueError(f"there are two columns named {quoted(key)}")
        name = key if key in read else name.strip()
        distinct[f"{name}_{len(distinct) + 1}" if name in distinct else name] = None
    if len(distinct) != len(names):
        raise ValueError("several columns have the same name")
    return list(distinct), Layout(tuple(generators))


def _only_family(present: set[str]) -> list[str]:
    family, *others = _generator_columns(present)
    advice = "name the columns that hold them with --generators"
    if others:
        raise ValueError(f"both column {family[0]} and {others[0][0]} may be generators: {advice}")
    if family[0] == "a":
        missing, after = ascii_lowercase[len(family)], ascii_lowercase[len(family) + 1]
        if after in present and after != "n":
            raise ValueError(f"column {after} may be a generator, but {missing} is not: {advice}")
    elif family != ["generators"]:
        numbers = [int(name.lstrip("agn_")) for name in family]
        if numbers not in (list(range(len(family))), list(range(1, len(family) + 1))):
            raise ValueError(f"the numbered generators are not 1, 2, 3, ...: {advice}")
    return family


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

    def drop(self, count: int = 1) -> None:
        for _ in range(count):
            self._ahead.popleft()

    def __iter__(self) -> Iterator[Line]:
        while self.peek():
            yield self._ahead.popleft()
