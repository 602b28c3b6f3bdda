"""The boundary to numba, the `fast` extra, without which everything still works."""

from collections.abc import Callable
from functools import cache
from types import ModuleType
from typing import Any, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])


@cache
def _numba() -> ModuleType | None:
    try:
        import numba
    except Exception:  # a broken LLVM raises OSError, and a wrong numpy other errors
        return None
    return None if numba.config.DISABLE_JIT else cast(ModuleType, numba)


def can_compile() -> bool:
    """Tell whether `compiled` gives machine code. The first call imports numba, which is slow."""
    return _numba() is not None


def compiled(function: _Function) -> _Function:
    """Compile a function on its first call and keep the code on disk; without numba, return it.

    Machine code does not see Ctrl-C, so a long loop must return to Python every so often.
    """
    if (numba := _numba()) is None:
        return function
    try:
        return cast(_Function, numba.njit(cache=True, nogil=True)(function))
    except RuntimeError:  # no folder for the cache can be written
        return cast(_Function, numba.njit(nogil=True)(function))
