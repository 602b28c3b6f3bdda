"""Local worker processes.

`ProcessPoolExecutor` does not fit a sweep. Unless it forks, it runs the user's script again in
each worker; one death breaks the whole pool; its running tasks cannot be stopped; and its workers
outlive a parent that is killed.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

_START = "import sys; sys.path[:] = sys.argv[1:]; from {} import serve; serve()"

_Call = tuple[Callable[..., Any], tuple[Any, ...], dict[str, Any]]


class WorkerDiedError(Exception):
    """A worker process ended in the middle of a task."""


class LocalProcesses(Executor):
    """An executor on new interpreters, each fed by one thread and replaced if it dies."""

    def __init__(self, workers: int) -> None:
        self._workers = workers
        self._threads: list[threading.Thread] = []
        self._tasks: SimpleQueue[tuple[Future[Any], _Call] | None] = SimpleQueue()
        self._lock = threading.Lock()
        self._processes: set[subprocess.Popen[bytes]] = set()
        self._killed = False

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        self._tasks.put((future, (fn, args, kwargs)))
        if len(self._threads) < self._workers:
            thread = threading.Thread(target=self._feed, name="numsg sweep", daemon=True)
            thread.start()
            self._threads.append(thread)
        return future

    def kill(self) -> None:
        """End every process at once, whatever it is doing."""
        if sys.is_finalizing():  # the threads are frozen, and the workers end with this process
            return
        with self._lock:
            self._killed = True
            for process in self._processes:
                process.kill()
            for process in self._processes:
                process.wait()
        for _ in range(self._workers):
            self._tasks.put(None)

    def _feed(self) -> None:
        process = None
        while task := self._tasks.get():
            future, call = task
            if not future.set_running_or_notify_cancel():
                continue
            try:
                process = process or self._start()
                succeeded, value = _exchange(process, call)
            except Exception as error:
                succeeded, value = False, error
                self._discard(process)
                process = None
            (future.set_result if succeeded else future.set_exception)(value)
        self._discard(process)

    def _start(self) -> subprocess.Popen[bytes]:
        # The last entry finds numsg if it came from a folder that the user has since left.
        path = [*map(str, sys.path), str(Path(__file__).parents[2])]
        with self._lock:
            if self._killed:
                raise WorkerDiedError("the sweep is over")
            process = subprocess.Popen(
                [sys.executable, "-c", _START.format(__name__), *path],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,  # Ctrl-C is for the parent alone
            )
            self._processes.add(process)
        return process

    def _discard(self, process: subprocess.Popen[bytes] | None) -> None:
        if process:
            with contextlib.suppress(OSError), process:  # leaving closes the pipes and waits
                process.kill()
            with self._lock:
                self._processes.discard(process)


def _exchange(process: subprocess.Popen[bytes], call: _Call) -> Any:
    assert process.stdin and process.stdout
    try:
        _send(call, process.stdin)
        return pickle.load(process.stdout)
    except (EOFError, OSError, pickle.UnpicklingError):
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(1)
        status = process.returncode
        how = f"by signal {-status}" if status and status < 0 else f"with status {status}"
        raise WorkerDiedError(f"the worker process ended {how}") from None


def _send(message: object, pipe: IO[bytes]) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def serve() -> None:
    """Be a worker: answer the calls that arrive on standard input, until it closes."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # The user's function must neither read nor write the two pipes.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    calls: SimpleQueue[_Call] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, calls), daemon=True).start()
    try:
        while True:
            function, args, kwargs = calls.get()
            try:
                reply = True, function(*args, **kwargs)
            except Exception as error:
                reply = False, error
            sys.stdout.flush()
            _send(reply, replies)
    finally:
        os._exit(1)


def _listen(requests: IO[bytes], calls: SimpleQueue[_Call]) -> None:
    """Read on a thread of its own, to notice the parent's death even in the middle of a call."""
    try:
        while True:
            calls.put(pickle.load(requests))
    finally:
        os._exit(1)
