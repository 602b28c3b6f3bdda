"""What `--compute` can name: found from the object's methods and from the package's exports."""

import difflib
import inspect
import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

import numsg
from numsg.base.names import homes
from numsg.cli.reading.expressions import read_number
from numsg.cli.reading.spelling import quoted
from numsg.semigroup import NumericalSemigroup

_REQUEST = re.compile(r"([\w-]+)\s*(?:\((.*)\))?", re.DOTALL)
# Results that no cell can hold.
_NOT_TABULAR = re.compile(r"Graph|Axes|Quasi|Callable|Explanation|sympy|Expr")


class Invariant(NamedTuple):
    """A function of a semigroup, and of at most one integer `parameter`, which may be optional."""

    function: Callable[..., object]
    parameter: str = ""
    required: bool = False

    def usage(self, name: str) -> str:
        if not self.parameter:
            return name
        return f"{name}({self.parameter})" if self.required else f"{name}([{self.parameter}])"


def _contains(S: NumericalSemigroup, n: int) -> bool:
    """Tell whether n is an element."""
    return n in S


@cache
def invariants() -> dict[str, Invariant]:
    found = {"contains": Invariant(_contains, "n", True)}
    for owner, names in ((numsg, homes()), (NumericalSemigroup, dir(NumericalSemigroup))):
        for name in names:
            # A random value would make two runs, or the halves of a resumed one, differ.
            if name.startswith(("_", "random")):
                continue
            function = getattr(owner, name)
            if inspect.isfunction(function) and (invariant := _as_invariant(function)):
                found[name] = invariant
    return dict(sorted(found.items()))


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
    if rest and "int" in _types(rest[0]) and rest[0].kind is rest[0].POSITIONAL_OR_KEYWORD:
        return Invariant(function, rest[0].name, rest[0].default is rest[0].empty)
    return None if rest and rest[0].default is rest[0].empty else Invariant(function)


def _types(parameter: inspect.Parameter) -> list[str]:
    """Return the bare names of the types in a union, whether it is written as a string or not."""
    annotation = parameter.annotation
    written = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
    return re.sub(r"\w+\.|\s", "", written).split("|")


class Column(NamedTuple):
    """One item of `--compute`. `arguments` is None where the row's n is to be passed."""

    title: str
    name: str
    arguments: tuple[int, ...] | None

    @property
    def needs_n(self) -> bool:
        return self.arguments is None and (
            self.title != self.name or invariants()[self.name].required
        )

    def value(self, S: NumericalSemigroup, n: int | None) -> object:
        if n is None and self.needs_n:
            raise ValueError("the row has no n")
        arguments = self.arguments
        if arguments is None:
            arguments = () if n is None else (n,)
        return invariants()[self.name].function(S, *arguments)


def columns_for(requests: Iterable[str]) -> list[Column]:
    """Return the columns that the values of `--compute` ask for, each once."""
    items = [item.strip() for request in requests for item in request.split(",")]
    if not any(items):
        raise ValueError("--compute needs at least one name; --list shows them")
    return list(dict.fromkeys(map(_column, filter(None, items))))


def _column(item: str) -> Column:
    match = _REQUEST.fullmatch(item)
    name = match[1].lower().replace("-", "_") if match else item
    if not match or name not in invariants():
        close = difflib.get_close_matches(name, invariants(), 3, 0.7)
        advice = f"did you mean {' or '.join(close)}? " if close else ""
        raise ValueError(f"no invariant is named {quoted(item)}: {advice}--list shows all")
    invariant, argument = invariants()[name], match[2]
    if invariant.parameter == "n" and argument in (None, "n"):
        return Column(f"{name}(n)" if argument else name, name, None)
    if not (argument and argument.strip()):
        if invariant.required:
            raise ValueError(f"{name} needs its {invariant.parameter}, as in '{name}(2)'")
        return Column(name if argument is None else f"{name}()", name, ())
    if not invariant.parameter:
        raise ValueError(f"{name} takes no number")
    return Column(f"{name}({argument.strip()})", name, (read_number(argument),))
