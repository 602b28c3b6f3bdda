"""The calls by which GAP prints a semigroup, which are the only ones that `loads` reads."""

from collections.abc import Callable
from typing import Any

from numsg.semigroup import NumericalSemigroup


def _unpacked(arguments: tuple[Any, ...]) -> list[Any]:
    if len(arguments) == 1 and isinstance(arguments[0], list):
        return arguments[0]
    return list(arguments)


def _by_generators(*arguments: Any) -> NumericalSemigroup:
    if arguments[:1] == ("generators",):
        arguments = arguments[1:]
    return NumericalSemigroup([g for g in _unpacked(arguments) if g or type(g) is not int])


CONSTRUCTORS: dict[str, Callable[..., object]] = {
    "NumericalSemigroup": _by_generators,
    "NumericalSemigroupByGenerators": _by_generators,
}
