"""What every counting method starts from."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from numsg.apery import Apery

_T = TypeVar("_T")

Counter = Callable[[int], int]
"""Takes a plain int n >= 0 and returns the number of solutions, as an int or an mpz."""


class Equation:
    """The left side of Σ aᵢ·xᵢ = n, for coefficients whose gcd is 1, and the work kept on it."""

    def __init__(self, apery: Apery) -> None:
        self.coefficients = apery.generators
        self.apery = apery
        self.counters: dict[str, Counter] = {}
        self._shared: dict[object, Any] = {}

    def shared(self, build: Callable[["Equation"], _T]) -> _T:
        """Return `build(self)`, computed on the first call only."""
        if build not in self._shared:
            self._shared[build] = build(self)
        return cast(_T, self._shared[build])
