"""The names that `records`, `numsg compute` and `numsg batch` share.

They are found from the object's methods and from the package's exports.
"""

import inspect
import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

import gmpy2

from numsg import limits
from numsg.base.names import homes, load
from numsg.semigroup import NumericalSemigroup

# A lazy result has no size to check beforehand, so this many items of it are the limit.
MAX_LAZY_ITEMS = 10**5

_REQUEST = re.compile(r"([\w-]+)\s*(?:\((.*)\))?", re.DOTALL)
# Results that no cell can hold.
_NOT_TABULAR = re.compile(r"Graph|Axes|Quasi|Callable|Explanation|sympy|Expr")
# Their n is optional only where a list of factorizations stands for the semigroup.
_NEED_N_WITH_A_SEMIGROUP = ("factorization_classes",)


class Invariant(NamedTuple):
    """A function of a semigroup, and of at most one integer `parameter`, which may be optional."""

    function: Callable[..., object]
    parameter: str = ""
    required: bool = False
    is_minimal: bool = False  # it is told to use the minimal generators, or it would warn

    def usage(self, name: str) -> str:
        if not self.parameter:
            return name
        return f"{name}({self.parameter})" if self.required else f"{name}([{self.parameter}])"


def _contains(S: NumericalSemigroup, n: int) -> bool:
    """Tell whether n is an element."""
    return n in S


def _all_names() -> list[str]:
    return sorted({"contains", *homes(), *dir(NumericalSemigroup)})


@cache
def invariant(name: str) -> Invariant | None:
    """Return the invariant of that name, if there is one. Only its own module is imported."""
    if name == "contains":
        return Invariant(_contains, "n", True)
    # A random value would make two runs, or the halves of a resumed one, differ.
    if name.startswith(("_", "random")):
        return None
    function = getattr(NumericalSemigroup, name, None) or (name in homes() and load(name))
    return _as_invariant(function) if inspect.isfunction(function) else None


def invariants() -> dict[str, Invariant]:
    """Return all invariants, in the order of their names."""
    return {name: found for name in _all_names() if (found := invariant(name))}


def _as_invariant(function: Callable[..., object]) -> Invariant | None:
    signature = inspect.signature(function)
    parameters = list(signature.parameters.values())
    if not parameters or _NOT_TABULAR.search(str(signature.return_annotation)):
        return None
    first, *rest = parameters
    if first.name != "self" and "NumericalSemigroup" not in _types(first):
        return None
    if first.kind is first.VAR_POSITIONAL or any(each.default is each.empty for each in rest[1:]):
        return None
    found = Invariant(function, is_minimal="as_written" in signature.parameters)
    if rest and "int" in _types(rest[0]) and rest[0].kind is rest[0].POSITIONAL_OR_KEYWORD:
        required = rest[0].default is rest[0].empty or function.__name__ in _NEED_N_WITH_A_SEMIGROUP
        return found._replace(parameter=rest[0].name, required=required)
    return None if rest and rest[0].default is rest[0].empty else found


def _types(parameter: inspect.Parameter) -> list[str]:
    """Return the bare names of the types in a union, whether it is written as a string or not."""
    annotation = parameter.annotation
    written = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
    return re.sub(r"\w+\.|\s", "", written).split("|")


class Column(NamedTuple):
    """One name that was asked for. `arguments` is None where the row's n is to be passed."""

    title: str
    name: str
    arguments: tuple[int, ...] | None
    needs_n: bool = False

    def arguments_for(self, n: int | None) -> tuple[int, ...]:
        if n is None and self.needs_n:
            raise ValueError("the row has no n")
        if self.arguments is not None:
            return self.arguments
        return () if n is None else (n,)

    def value(self, S: NumericalSemigroup, n: int | None) -> object:
        found = invariant(self.name)
        if found is None:  # on a worker
            raise ValueError(f"this release of numsg has no {self.name}")
        options = {"as_written": False} if found.is_minimal else {}
        return found.function(S, *self.arguments_for(n), **options)


def _integer_in(text: str) -> int:
    if not re.fullmatch(r"-?[0-9]+", text.strip()):
        raise ValueError(f"the argument {text[:50]!r} must be an integer, written in digits")
    return int(gmpy2.mpz(text.strip(), 10))


def columns_for(
    requests: Iterable[str], read_number: Callable[[str], int] = _integer_in
) -> list[Column]:
    """Return the columns that lists of names between commas ask for, each once."""
    items = [item.strip() for request in requests for item in request.split(",")]
    if not any(items):
        raise ValueError("at least one name is needed; 'numsg batch --list' shows them")
    return list(dict.fromkeys(_column(item, read_number) for item in items if item))


def _column(item: str, read_number: Callable[[str], int]) -> Column:
    match = _REQUEST.fullmatch(item)
    name = match[1].lower().replace("-", "_") if match else item
    if not match or not (found := invariant(name)):
        close = " or ".join(_nearest(match[1] if match else item))
        advice = f"did you mean {close}? " if close else ""
        raise ValueError(
            f"no invariant is named {item[:50]!r}: {advice}'numsg batch --list' shows all"
        )
    argument = match[2]
    if found.parameter == "n" and argument in (None, "n"):
        return Column(
            f"{name}(n)" if argument else name, name, None, found.required or bool(argument)
        )
    if not (argument and argument.strip()):
        if found.required:
            raise ValueError(f"{name} needs its {found.parameter}, as in '{name}(2)'")
        return Column(name if argument is None else f"{name}()", name, ())
    if not found.parameter:
        raise ValueError(f"{name} takes no number")
    return Column(f"{name}({argument.strip()})", name, (read_number(argument),))


def _nearest(written: str) -> list[str]:
    """Return up to three names: those that hold a short guess whole, then those spelt alike."""
    import difflib

    guess = re.sub(r"(?<=[a-z])(?=[A-Z])|[-\s]", "_", written[:100]).lower()
    guess = guess.removesuffix("_of_numerical_semigroup")
    names = _all_names()
    holding = sorted((name for name in names if len(guess) > 3 and guess in name), key=len)
    close = dict.fromkeys([*holding, *difflib.get_close_matches(guess, names, 10, 0.7)])
    return list(itertools.islice(filter(invariant, close), 3))


def lazy_items(items: Iterable[Any]) -> Iterator[Any]:
    """Yield the items of a lazy result, and refuse it if they are too many to list."""
    most = limits.scaled(MAX_LAZY_ITEMS)
    for count, item in enumerate(items):
        if count == most:
            raise limits.refusal("the list", f"more than {most:,} items", f"{most:,} items")
        yield item
