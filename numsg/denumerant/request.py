"""What a caller asks of a count besides n: a modulus, a place to run, and reports of progress."""

from typing import Any, NamedTuple

from numsg.base.integers import at_least
from numsg.parallel.progress import Progress, check_progress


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
        return counts if modulus is None else [count % modulus for count in counts]
