"""What every topic needs: the checks of arguments, and the cache on the semigroup."""

from collections.abc import Callable, Collection, Iterable, Sized
from functools import wraps
from typing import TypeVar, cast

from numsg import limits
from numsg.base.integers import as_integer, at_least
from numsg.base.ranges import size_of
from numsg.internal import results_of
from numsg.semigroup import NumericalSemigroup

_Function = TypeVar("_Function", bound=Callable[..., object])


def as_semigroup(value: object) -> NumericalSemigroup:
    """Return `value`, or raise a TypeError if it is no semigroup."""
    if not isinstance(value, NumericalSemigroup):
        raise TypeError(f"expected a NumericalSemigroup, not {type(value).__name__}")
    return value


def cached(function: _Function) -> _Function:
    """Check the one argument S of `function`, and keep its immutable result on S."""

    @wraps(function)
    def remembering(S: NumericalSemigroup) -> object:
        results = results_of(as_semigroup(S))
        if function not in results:
            results[function] = function(S)
        return results[function]

    return cast(_Function, remembering)


def as_integers(values: object, name: str, least: int | None = None) -> list[int]:
    """Return a finite iterable, which may be empty, as plain ints; `name` is what one is called."""
    wrong = str | bytes | bytearray | NumericalSemigroup
    if isinstance(values, wrong) or not isinstance(values, Iterable):
        kind = type(values).__name__
        raise TypeError(f"the {name}s must be a finite iterable of integers, not {kind}")
    if isinstance(values, range):
        limits.require(f"listing the {name}s", memory=3 * limits.listing_bytes(size_of(values)))
    elif isinstance(values, Sized):
        len(values)  # an ideal refuses here, as an infinite set
    numbers = [v if type(v) is int else as_integer(v, f"each {name}") for v in values]
    if numbers and least is not None:
        at_least(least, min(numbers), f"each {name}")
    return numbers


def as_choice(value: object, name: str, choices: Collection[str]) -> str:
    """Return `value`, or raise a ValueError that lists the choices."""
    if not isinstance(value, str) or value not in choices:
        given = repr(value[:40]) if isinstance(value, str) else type(value).__name__
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {given}")
    return value
