"""Telling the user how far a count has come, and how long it will still take."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta

from numsg.base.integers import abbreviate
from numsg.census.checkpoint import Stage
from numsg.parallel.progress import Progress

# It takes the stage reached, and a function that estimates the work left there.
Report = Callable[[Stage, Callable[[], int]], object]

_SECONDS_BETWEEN_ESTIMATES = 5


@contextmanager
def time_left(progress: Progress, left: int) -> Iterator[Report]:
    """Give the function to call before the first round and after each. `left` is the estimate."""
    if progress is False:
        yield lambda stage, estimate: None
    elif progress is not True:
        yield lambda stage, estimate: progress(stage.table.total())
    else:
        from rich import progress as bars
        from rich.console import Console

        with bars.Progress(
            bars.BarColumn(),
            bars.TaskProgressColumn(),
            bars.TimeElapsedColumn(),
            bars.TextColumn("{task.description}"),
            console=Console(stderr=True),
            redirect_stdout=False,  # rich would send what the caller prints to standard error
        ) as bar:
            task, forecast = bar.add_task(""), _Forecast(left)

            def report(stage: Stage, estimate: Callable[[], int]) -> None:
                share, seconds = forecast.update(stage, estimate)
                text = f"{abbreviate(stage.table.total())} found"
                if seconds is not None:
                    text += f", about {timedelta(seconds=min(round(seconds), 10**12))} left"
                bar.update(task, total=1, completed=share, description=text)

            yield report


class _Forecast:
    """An estimate is renewed once a fifth of it is worked off, so its error shrinks with it."""

    def __init__(self, left: int) -> None:
        self._left = left
        self._began = self._estimated = time.monotonic()
        self._first: int | None = None
        self._done = 0

    def update(self, stage: Stage, estimate: Callable[[], int]) -> tuple[float, float | None]:
        """Return the share of the work that is done, and the seconds left if they are known."""
        done, now = stage.nanoseconds, time.monotonic()
        if self._first is None:
            self._first = self._done = done
        if not stage.stacks:
            return 1, 0
        is_due = now - self._estimated > _SECONDS_BETWEEN_ESTIMATES
        if is_due and 5 * (done - self._done) > self._left:
            self._left, self._done, self._estimated = estimate(), done, now
        left = max(self._left - (done - self._done), self._left // 10, 1)
        worked = done - self._first
        return done / (done + left), (now - self._began) * (left / worked) if worked else None
