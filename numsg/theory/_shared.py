"""What every topic needs: the check of the first argument, and the cache on the semigroup."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar, cast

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
