"""Second readings that only the values reveal. A guess with such a rival is not made."""

import itertools
import re
from collections.abc import Callable, Iterator
from math import factorial, prod

from numsg.base.integers import gcd
from numsg.cli.reading.columns import ADVICE, ALIASES, Rules
from numsg.cli.reading.rows import Lines, Row, Source
from numsg.limits import TooLargeError
from numsg.semigroup import NumericalSemigroup

# The first row nearly always settles a doubt, and later ones are read ahead only if it does not.
_ROWS_SAMPLED = 20
_ROWS_THAT_COUNT = 3
_FIRST_CELL = re.compile(r'\s*"?([0-9]{1,9})"?[,;\s]+(?="?[0-9][^,;\s]*[,;\s]+"?[0-9])(.*)')

_Test = Callable[[int, list[int], int | None], bool]


def _may_be_frobenius(bound: int, generators: list[int]) -> bool:
    """Spare the computation for a value below Killingbergtrø's bound on the Frobenius number."""
    k = len(generators)
    return bool((bound + sum(generators)) ** (k - 1) >= factorial(k - 1) * prod(generators))


def _is_denumerant(value: int, generators: list[int], n: int | None) -> bool:
    from numsg.denumerant.counting import count_solutions

    return n is not None and value == count_solutions(n, generators)


# What each letter means in the literature. A test takes its value, the columns before it, and n.
_MEANINGS: list[tuple[str, str, _Test]] = [
    ("c", "conductor", lambda c, A, _: c == (A[0] - 1) * (A[1] - 1) and gcd(*A) == 1),
    ("d", "denumerant", _is_denumerant),
    ("d", "greatest common divisor", lambda d, A, _: d == gcd(*A)),
    (
        "e",
        "embedding dimension",
        lambda e, A, _: e <= len(A) and e in (len(A), NumericalSemigroup(A).embedding_dimension()),
    ),
    (
        "f",
        "Frobenius number",
        lambda f, A, _: _may_be_frobenius(f, A) and f == NumericalSemigroup(A).frobenius_number(),
    ),
    (
        "g",
        "genus",
        lambda g, A, _: _may_be_frobenius(2 * g, A) and g == NumericalSemigroup(A).genus(),
    ),
    ("m", "multiplicity", lambda m, A, _: m == min(A)),
]


class _Sample:
    """The first rows, read ahead. A fault of the file among them is raised later, in its place."""

    def __init__(self, rows: Iterator[Row]) -> None:
        self._rows = rows
        self._taken: list[Row] = []
        self._fault: Exception | None = None

    def take(self) -> Iterator[Row]:
        try:
            for row in itertools.islice(self._rows, _ROWS_SAMPLED):
                self._taken.append(row)
                yield row
        except (ValueError, TooLargeError) as error:
            self._fault = error

    def all_rows(self) -> Iterator[Row]:
        yield from self._taken
        if self._fault:
            raise self._fault
        yield from self._rows


def checked(source: Source, rules: Rules, note: Callable[[str], None]) -> Source:
    """Refuse a guess of the generators' columns that is in doubt."""
    if rules.chosen:
        return source
    sample = _Sample(source.rows)
    doubt = source.layout.doubt or _result_among(source.layout.generators, sample.take())
    if doubt:
        stop_at(doubt, ADVICE, rules, note)
    rows = sample.all_rows()
    return source._replace(rows=rows if rules.version_1 else map(_checked_row, rows))


def stop_at(doubt: str, advice: str, rules: Rules, note: Callable[[str], None]) -> None:
    """Refuse the file, unless its first rows were computed under that guess already."""
    if not rules.version_1:
        raise ValueError(f"{doubt}: {advice}")
    note(
        f"{doubt}. This run began with it as a generator and goes on so: if it is none, start again"
    )


def _checked_row(row: Row) -> Row:
    """JSON objects each have their own keys. And 1 under "semigroup" may be a row's number."""
    name = row.layout.generators[0]
    if row.layout.doubt:
        return row._replace(damage=row.damage or f"{row.layout.doubt}: {ADVICE}")
    if name in ALIASES and row.cells.get(name) == "1":
        return row._replace(damage=f"column {name}: 1 may be a label: write [1] for the generator")
    return row


def _result_among(names: tuple[str, ...], rows: Iterator[Row]) -> str:
    """Return the doubt about a column that equals, in every row, the invariant of its name."""
    suspects = [each for each in _MEANINGS if each[0] in names]
    if not suspects:
        return ""
    seen = False
    for row in rows:
        try:
            values = {name: value for name, value in row.numbers().items() if type(value) is int}
        except (ValueError, TooLargeError):
            continue
        seen = True
        suspects = [each for each in suspects if _holds(each[0], each[2], names, values)]
        if not suspects:
            return ""
    if not seen:
        return ""
    name, meaning, _ = suspects[0]
    return f"column {name} may be a generator, but its values are the {meaning} of those before it"


def _holds(name: str, test: _Test, names: tuple[str, ...], values: dict[str, int]) -> bool:
    try:
        before = [values[each] for each in names[: names.index(name)]]
        return test(values[name], before, values.get("n"))
    except (KeyError, ValueError, TooLargeError):
        return False


def counts_its_rows(lines: Lines, offset: int) -> bool:
    """Tell whether lines without a header start with 0, 1, 2 or 1, 2, 3, as an index does.

    Rows such as 1,2,3 and 2,3,4 do not count, since their first cell continues their pattern.
    """
    firsts: list[int] = []
    in_pattern = True
    for _, line in itertools.islice(lines.filled(offset), _ROWS_THAT_COUNT):
        if not (match := _FIRST_CELL.match(line.text)):
            break
        firsts.append(int(match[1]))
        if firsts[0] > 1 or firsts[-1] != firsts[0] + len(firsts) - 1:
            return False
        numbers = [firsts[-1], *map(int, re.findall("[0-9]{1,99}", match[2]))]
        in_pattern &= len({b - a for a, b in itertools.pairwise(numbers)}) == 1
    return len(firsts) > 1 and not in_pattern
