"""Semigroups and numbers on the command line."""

import os
from collections.abc import Callable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar, cast

import click

from numsg.base.ranges import listed
from numsg.cli.generators import semigroup_of
from numsg.cli.reading.decoding import read_lines
from numsg.cli.reading.expressions import read_list, read_number
from numsg.cli.reading.spelling import GROUPED, refuse_leading_zero, without_comment
from numsg.cli.terminal import cause_of
from numsg.limits import TooLargeError

_T = TypeVar("_T")

AS_ONE_ARGUMENT = 'write all the generators as one argument, such as 5,7,11 or "5 7 11"'


def open_input(name: str) -> Any:
    """Open a file, or standard input for "-", as buffered bytes."""
    return open(0 if name == "-" else name, "rb", closefd=name != "-")


def _file_text(name: str) -> str:
    texts = []
    for line in read_lines(open_input(os.path.expanduser(name)), None, lambda note: None):
        if line.damage:
            raise ValueError(f"line {line.number}: {line.damage}")
        texts.append(line.text)
    return "\n".join(texts)


def _from_file(name: str, read: Callable[[str], _T]) -> _T:
    try:
        return read(_file_text(name))
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _numbers(text: str, read: Callable[[str], Sequence[int]] = read_list) -> Sequence[int]:
    """Read a list. `read` is for the text of the files that it names."""
    if text.startswith("@") and os.path.exists(text[1:]):
        return _from_file(text[1:], read)
    return read_list(text, lambda name: _from_file(name, read))


def _number(text: str) -> int:
    return _from_file(text[1:], read_number) if text.startswith("@") else read_number(text)


def _elements(text: str) -> Sequence[int]:
    """Read one n, a range, or a list."""
    if text.isdecimal():
        refuse_leading_zero(text)  # the shell has cut 1 000 in two
    if number := _grouped_number(text):
        return number
    if any(mark in text for mark in ("@", "..", ",", " ", "[")):
        return _numbers(text, lambda content: _grouped_number(content) or read_list(content))
    return [read_number(text)]


def _grouped_number(text: str) -> list[int]:
    """Read a text that may be one number in groups: 1,234 is one to some and two to others."""
    bare = "\n".join(map(without_comment, text.splitlines())).strip()
    if "\n" in bare or not GROUPED.fullmatch(bare):
        return []
    try:
        return [read_number(bare)]
    except ValueError as error:
        raise ValueError(f"{error}, or several in square brackets") from None


class Generators(NamedTuple):
    """Generators as written. `is_bare` tells one number alone, which more words may follow."""

    values: tuple[int, ...]
    is_bare: bool


def _generators(text: str) -> Generators:
    values = listed(_numbers(text))
    is_bare = len(values) == 1 and not any(sign in text for sign in "[({<⟨@\\")
    if is_bare and values[0] > 1:
        raise ValueError(f"one generator above 1 gives no numerical semigroup; {AS_ONE_ARGUMENT}")
    return Generators(values, is_bare)


def _number_or_range(text: str) -> int | range:
    numbers = _elements(text)
    if isinstance(numbers, range):
        return numbers
    if len(numbers) > 1:
        raise ValueError("expected one number, or a range such as 3..5")
    return numbers[0]


def _bounds(text: str) -> int | tuple[int, ...]:
    """Read one bound for all generators, or one for each."""
    bounds = listed(_numbers(text))
    return bounds if len(bounds) > 1 else bounds[0]


def _upper_bounds(text: str) -> int | Sequence[int | None] | None:
    items = [item.strip() for item in text.strip("[] ").split(",")]
    if "inf" not in items:
        return _bounds(text)
    return [None if item == "inf" else read_number(item) for item in items] if items[1:] else None


class _Written(click.ParamType, Generic[_T]):  # type: ignore[type-arg]
    def __init__(self, name: str, read: Callable[[str], _T]) -> None:
        self.name = name
        self._read = read

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> _T:
        if not isinstance(value, str):
            return cast(_T, value)
        try:
            return self._read(value)
        except (ValueError, TooLargeError, OSError) as error:
            where = param.get_error_hint(ctx) if param and ctx else self.name
            failure = click.ClickException(f"{where.strip(chr(39) + '[].')}: {cause_of(error)}")
            raise failure from None


SEMIGROUP = _Written("semigroup", lambda text: semigroup_of(_generators(text).values))
GENERATORS = _Written("semigroup", _generators)
NUMBER = _Written("number", _number)
NUMBER_OR_RANGE = _Written("range", _number_or_range)
LOWER_BOUNDS = _Written("bounds", _bounds)
UPPER_BOUNDS = _Written("bounds", _upper_bounds)
ELEMENTS = _Written("numbers", _elements)


class Command(click.Command):
    """A command whose arguments may be negative numbers, which click would take for options."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, [_with_minus_sign(each) for each in args])


def _with_minus_sign(argument: str) -> str:
    negative = argument[:1] == "-" and argument[1:2] in tuple("0123456789(")
    return "−" + argument[1:] if negative else argument


def _list_invariants(context: click.Context, parameter: click.Parameter, wanted: bool) -> None:
    if not wanted:
        return
    from numsg.results.invariants import invariants

    for name, invariant in invariants().items():
        summary = (invariant.function.__doc__ or "").strip().partition("\n")[0]
        print(f"{invariant.usage(name):32}  {summary}")
    context.exit()


list_option = click.option(
    "--list",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_list_invariants,
    help="List what can be computed, and exit.",
)
semigroup_argument = click.argument("semigroup", type=SEMIGROUP)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
