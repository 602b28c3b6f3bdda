"""The only calls that `loads` reads: those in which GAP and `dumps` write their objects."""

from collections.abc import Callable
from functools import partial
from typing import Any

from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.intervals import semigroup_from_modular_inequality
from numsg.theory.ideals.relative import RelativeIdeal


def _unpacked(arguments: tuple[Any, ...]) -> list[Any]:
    if len(arguments) == 1 and isinstance(arguments[0], list):
        return arguments[0]
    return list(arguments)


def _by_generators(*arguments: Any) -> NumericalSemigroup:
    if arguments[:1] == ("generators",):
        arguments = arguments[1:]
    return NumericalSemigroup([g for g in _unpacked(arguments) if g or type(g) is not int])


def _by_inequality(count: int, *arguments: Any) -> NumericalSemigroup:
    # GAP prints two generators, or consecutive ones, in this form, with the numbers in a list.
    if len(numbers := _unpacked(arguments)) != count:
        raise ValueError(f"{count} positive integers are needed")
    return semigroup_from_modular_inequality(*numbers)


def _ideal(*arguments: Any) -> RelativeIdeal:
    if len(arguments) != 2:
        raise ValueError("a list of generators and a semigroup are needed")
    return RelativeIdeal(arguments[1], arguments[0])


CONSTRUCTORS: dict[str, Callable[..., object]] = {
    "NumericalSemigroup": _by_generators,
    "NumericalSemigroupByGenerators": _by_generators,
    "ModularNumericalSemigroup": partial(_by_inequality, 2),
    "ProportionallyModularNumericalSemigroup": partial(_by_inequality, 3),
    "IdealOfNumericalSemigroup": _ideal,
}
