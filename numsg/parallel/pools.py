"""The places where a sweep can run, behind one interface."""

import os
import sys
import time
from collections.abc import Callable
from concurrent.futures import Executor
from typing import Any, NamedTuple
from warnings import warn

from numsg.parallel.processes import LocalProcesses, WorkerDiedError

# A chunk is sized to take this long: far above the cost of sending it, and short enough to share.
_CHUNK_SECONDS, _DASK_CHUNK_SECONDS = 0.1, 0.4
_SECONDS_BETWEEN_COUNTS = 2
_EMPTY_COUNTS_BEFORE_WARNING = 5
_LOST = "the scheduler was lost"


class Pool(NamedTuple):
    """An executor, the number of tasks that it can run at once, and how to be done with it."""

    executor: Executor
    slots: Callable[[], int]
    release: Callable[[], object]
    chunk_seconds: float = _CHUNK_SECONDS

    @staticmethod
    def is_death(error: Exception) -> bool:
        """Tell whether a task failed because its worker died."""
        return isinstance(error, WorkerDiedError) or type(error).__name__ == "KilledWorker"


def local(workers: int) -> Pool:
    """Return a pool of new processes, which start when they are first needed."""
    processes = LocalProcesses(workers)
    return Pool(processes, lambda: workers, processes.kill)


def borrowed(executor: Any) -> Pool:
    """Return a pool on the caller's Dask client or executor, which stays open."""
    distributed = sys.modules.get("distributed")  # whoever has a client has imported it
    if distributed and isinstance(executor, distributed.Client):
        if executor.asynchronous:
            raise ValueError("sweep needs a blocking Dask client, not an asynchronous one")
        tasks = executor.get_executor(pure=False)
        return Pool(tasks, _ClusterSize(executor), lambda: None, _DASK_CHUNK_SECONDS)
    if isinstance(executor, Executor):
        # Executors have no public size. The standard library's two keep it under this name.
        slots = getattr(executor, "_max_workers", None) or os.cpu_count() or 1
        return Pool(executor, lambda: slots, lambda: None)
    raise TypeError(
        "executor must be a dask.distributed.Client or a concurrent.futures.Executor, "
        f"not {type(executor).__name__}"
    )


class _ClusterSize:
    """The threads of a Dask cluster, counted again now and then since workers come and go."""

    def __init__(self, client: Any) -> None:
        self._client = client
        self._threads = 1
        self._next_count = 0.0
        self._empty_counts = 0

    def __call__(self) -> int:
        if self._client.status == "connecting":  # Dask has dropped every task, and tries again
            raise ConnectionError(_LOST)
        if self._client.status != "running":
            raise ConnectionError("the Dask client is closed, or " + _LOST)
        if time.monotonic() >= self._next_count:
            try:
                threads = sum(self._client.nthreads().values())
            except OSError as error:
                raise ConnectionError(_LOST) from error
            self._threads = max(1, threads)
            self._empty_counts = 0 if threads else self._empty_counts + 1
            if self._empty_counts == _EMPTY_COUNTS_BEFORE_WARNING:
                warn("the Dask cluster has no workers; waiting for one", stacklevel=1)
            self._next_count = time.monotonic() + _SECONDS_BETWEEN_COUNTS
        return self._threads
