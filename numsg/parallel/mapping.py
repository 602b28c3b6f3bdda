"""The arguments `workers` and `executor`, and the place to run that they choose."""

import os
from collections.abc import Callable, Generator, Iterable
from typing import TYPE_CHECKING, Any, TypeVar

from numsg.base.integers import abbreviate, as_integer
from numsg.parallel.failure import IfFatal, failure_on

if TYPE_CHECKING:
    from numsg.parallel.pools import Pool

_Member = TypeVar("_Member")
_Result = TypeVar("_Result")


def results_in_order(
    function: Callable[[_Member], _Result],
    members: Iterable[_Member],
    workers: int | None,
    executor: Any,
    if_fatal: IfFatal | None = None,
) -> Generator[_Result, None, None]:
    """Yield `function(member)` for each member, here or on workers. A failure is a SweepError."""
    if workers is None and executor is None:
        return _in_this_process(function, iter(members))
    from numsg.parallel.dispatch import in_order

    return in_order(function, iter(members), _pool(workers, executor), if_fatal)


def count_slots(workers: int | None, executor: Any) -> int:
    """Return how many tasks can run at once, with these arguments of `sweep`."""
    return 1 if workers is None and executor is None else _pool(workers, executor).slots()


def _pool(workers: int | None, executor: Any) -> "Pool":
    from numsg.parallel.pools import borrowed, local

    if workers is not None and executor is not None:
        raise ValueError("give workers or an executor, not both")
    return borrowed(executor) if workers is None else local(_checked(workers))


def _checked(workers: object) -> int:
    count = as_integer(workers, "workers")
    most = max(64, 4 * (os.cpu_count() or 1))  # a slip of the finger must not fill the machine
    if not 1 <= count <= most:
        raise ValueError(f"workers must be from 1 to {most}, not {abbreviate(count)}")
    return count


def _in_this_process(
    function: Callable[[_Member], _Result], members: Iterable[_Member]
) -> Generator[_Result, None, None]:
    for member in members:
        try:
            result = function(member)
        except Exception as error:
            raise failure_on(member, error) from error
        yield result
