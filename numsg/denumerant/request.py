"""What a caller asks of a count besides n: a modulus, a place to run, and reports of progress."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import count
from typing import Any, NamedTuple, TypeVar

from numsg.base.integers import at_least
from numsg.parallel.progress import Progress, check_progress, reporter

_Piece = TypeVar("_Piece")
_Result = TypeVar("_Result")

# Work of fewer nanoseconds stays in this process: new workers have numpy to import first.
WORTH_STARTING_WORKERS = 500_000_000
WORTH_AN_EXECUTOR = 100_000_000


class Request(NamedTuple):
    modulus: int | None = None
    workers: int | None = None
    executor: Any = None
    progress: Progress = False

    @classmethod
    def of(
        cls, modulus: object, workers: int | None, executor: Any, progress: Progress
    ) -> "Request":
        """Check a user's arguments, whether or not the count will have use for them."""
        check_progress(progress)
        if workers is not None or executor is not None:
            from numsg.parallel.mapping import count_slots

            count_slots(workers, executor)
        checked = None if modulus is None else at_least(1, modulus, "modulus")
        return cls(checked, workers, executor, progress)

    def reduced(self, counts: list[int]) -> list[int]:
        modulus = self.modulus
        return counts if modulus is None else [each % modulus for each in counts]

    def counting_on(self) -> "Request":
        """Return the request for work in several rounds, whose pieces are numbered through."""
        report = self.progress
        if isinstance(report, bool):
            return self
        numbers = count(1)
        return self._replace(progress=lambda _: report(next(numbers)))

    def spreads(self, time: int) -> bool:
        """Tell whether work of so many nanoseconds is to go to the workers."""
        if self.executor is not None:
            return time >= WORTH_AN_EXECUTOR
        return (self.workers or 1) > 1 and time >= WORTH_STARTING_WORKERS

    @contextmanager
    def results(
        self, work: Callable[[_Piece], _Result], pieces: Iterable[_Piece], size: int, time: int
    ) -> Iterator[Iterator[_Result]]:
        """Give the results for `size` pieces that take `time` in all, in order."""
        results: Generator[_Result, None, None]
        if size > 1 and self.spreads(time):
            from numsg.parallel.mapping import results_in_order

            results = results_in_order(work, pieces, self.workers, self.executor)
        else:
            results = (work(piece) for piece in pieces)
        if self.progress is False:
            with closing(results):
                yield results
        else:
            with closing(results), reporter(self.progress, size) as report:
                yield _reported(results, report)


PLAIN = Request()


def _reported(results: Iterator[_Result], report: Callable[[int], object]) -> Iterator[_Result]:
    for done, result in enumerate(results, 1):
        report(done)
        yield result
