"""Telling the user how far a sweep has come."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO, cast

from numsg.base.streams import Tolerant

Progress = bool | Callable[[int], object]


def check_progress(progress: object) -> None:
    """Raise a TypeError unless `progress` is a boolean or a function."""
    if not isinstance(progress, bool) and not callable(progress):
        kind = type(progress).__name__
        raise TypeError(f"progress must be True, False or a function, not {kind}")


@contextmanager
def reporter(progress: Progress, total: int | None = None) -> Iterator[Callable[[int], object]]:
    """Give the function to call with the number of semigroups done."""
    if progress is False:
        yield lambda done: None
    elif progress is not True:
        yield progress
    else:
        from rich import progress as bars
        from rich.console import Console

        with bars.Progress(
            bars.BarColumn(),
            bars.MofNCompleteColumn(),
            bars.TimeElapsedColumn(),
            console=Console(file=cast(TextIO, Tolerant(sys.stderr))),
            redirect_stdout=False,  # rich would send what the caller prints to standard error
        ) as bar:
            task = bar.add_task("", total=total)
            yield lambda done: bar.update(task, completed=done)
