"""What every topic needs: the checks of arguments, and the cache on the semigroup."""

from collections.abc import Callable, Iterable, Sized
from functools import wraps
from typing import TypeVar, cast

from numsg import limits
from numsg.apery import Apery
from numsg.base.integers import abbreviate, as_integer
from numsg.base.ranges import size_of
from numsg.denumerant.equation import Equation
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
        return as_semigroup(S)._cached(function, lambda: function(S))

    return cast(_Function, remembering)


def at_least(least: int, value: object, name: str) -> int:
    """Return `value` as a plain int, or raise an error if it is no integer or is below `least`."""
    number = as_integer(value, name)
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {abbreviate(number)}")
    return number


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


def last_true(holds: Callable[[int], bool], guess: int = 1) -> int:
    """Return the k for which a condition holds just up to k. It is taken to hold at 0."""
    low, high = 0, guess
    while holds(high):
        low, high = high, 2 * high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def from_atoms(
    atoms: tuple[int, ...], frobenius_number: int | None = None, genus: int | None = None
) -> NumericalSemigroup:
    """Return the semigroup with these increasing minimal generators, told what is known of it."""
    # The constructor's checks would take most of the time of a family.
    S = object.__new__(NumericalSemigroup)
    S._apery = Apery(atoms)
    S._equation = Equation(S._apery)
    S._cache = {"minimal generators": atoms}
    if frobenius_number is not None:
        S._cache["Frobenius number"] = frobenius_number
    if genus is not None:
        S._cache["genus"] = genus
    return S
