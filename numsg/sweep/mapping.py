"""`sweep` itself: its arguments, the choice of where it runs, and progress."""

from collections.abc import Callable, Generator, Iterable
from contextlib import closing
from operator import length_hint
from typing import Any, TypeVar

from numsg.parallel.mapping import results_in_order
from numsg.parallel.progress import Progress, check_progress, reporter
from numsg.semigroup import NumericalSemigroup

_Member = TypeVar("_Member")
_Result = TypeVar("_Result")


def sweep(
    function: Callable[[_Member], _Result],
    semigroups: Iterable[_Member],
    *,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
) -> Generator[_Result, None, None]:
    """Yield `function(S)` for each S of a family, lazily, in order and in bounded memory.

    The family may be endless, and its members reach `function` as they are, so they may also be
    tuples of generators or pairs (S, n). Work that a dying worker loses is done again. If
    `function` fails, every earlier result is yielded, and then `SweepError` names the semigroup.
    Closing or dropping the iterator stops the work.

    Args:
        function: Any function of one argument. Lambdas and a notebook's functions will do.
        semigroups: Any iterable.
        workers: The number of local processes. By default everything runs in this one.
        executor: Instead of `workers`, a `dask.distributed.Client` or a
            `concurrent.futures.Executor`. It is left open.
        progress: True for a bar on standard error, or a function to call with the number of
            results so far.

    >>> from numsg import NumericalSemigroup, sweep
    >>> family = (NumericalSemigroup(a, a + 1, a + 2) for a in range(3, 9))
    >>> list(sweep(lambda S: S.frobenius_number(), family, workers=2))
    [2, 7, 9, 17, 20, 31]
    """
    require_function(function, "function")
    if isinstance(semigroups, NumericalSemigroup):
        raise TypeError("sweep takes a family of semigroups, not one semigroup: write [S]")
    if isinstance(semigroups, str | bytes):
        raise TypeError("sweep takes a family of semigroups, not text")
    check_progress(progress)
    results = results_in_order(function, semigroups, workers, executor)
    return results if progress is False else _reporting(results, progress, _size(semigroups))


def require_function(value: object, name: str) -> None:
    """Raise a TypeError unless `value` can be called."""
    if not callable(value):
        raise TypeError(f"{name} must be callable, not {type(value).__name__}")


def _size(family: object) -> int | None:
    try:
        return length_hint(family) or None
    except OverflowError:
        return None


def _reporting(
    results: Generator[_Result, None, None], progress: Progress, total: int | None
) -> Generator[_Result, None, None]:
    with closing(results), reporter(progress, total) as report:
        for done, result in enumerate(results, 1):
            report(done)
            yield result
