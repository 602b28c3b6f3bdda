"""Local worker processes.

`ProcessPoolExecutor` does not fit a sweep. Unless it forks, it runs the user's script again in
each worker; one death breaks the whole pool; its running tasks cannot be stopped; and its workers
outlive a parent that is killed.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from numsg.base import activity
from numsg.base.streams import Tolerant
from numsg.parallel.children import Child

_START = "import sys; sys.path[:] = sys.argv[1:]; from {} import serve; serve({}, {})"
_GREETING = b"numsg worker ready\n"
_EXIT_SECONDS = 5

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
        self._processes: set[Child] = set()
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
                process.end()
        for _ in range(self._workers):
            self._tasks.put(None)

    def _feed(self) -> None:
        process = None
        while task := self._tasks.get():
            future, call = task
            if not future.set_running_or_notify_cancel():
                continue
            try:
                if process is None:
                    process = self._start()
                    _await_greeting(process)
                succeeded, value = _exchange(process, call)
            except Exception as error:
                succeeded, value = False, error
                self._discard(process)
                process = None
            (future.set_result if succeeded else future.set_exception)(value)
        self._discard(process)

    def _start(self) -> Child:
        # The last entry finds numsg if it came from a folder that the user has since left.
        path = [*map(str, sys.path), str(Path(__file__).parents[2])]
        settings = sys.get_int_max_str_digits(), sys.getrecursionlimit()
        with self._lock:
            if self._killed:
                raise WorkerDiedError("the sweep is over")
            process = Child([sys.executable, "-c", _START.format(__name__, *settings), *path])
            self._processes.add(process)
        return process

    def _discard(self, process: Child | None) -> None:
        if process:
            with self._lock:
                process.end()
                self._processes.discard(process)
            process.close_pipes()


def _await_greeting(process: Child) -> None:
    """Pass on whatever Python printed as it started, as a sitecustomize module may."""
    assert process.stdout
    for line in process.stdout:
        Tolerant(sys.stderr).write(line.removesuffix(_GREETING).decode(errors="replace"))
        if line.endswith(_GREETING):
            return
    raise BrokenExecutor(f"a worker process did not start: it ended {_how_it_ended(process)}")


def _how_it_ended(process: Child) -> str:
    try:
        status = process.wait(_EXIT_SECONDS)
    except subprocess.TimeoutExpired:
        return "its replies without an answer"
    return f"by signal {-status}" if status < 0 else f"with status {status}"


def _exchange(process: Child, call: _Call) -> Any:
    assert process.stdin and process.stdout
    try:
        _send(call, process.stdin)
        return pickle.load(process.stdout)
    except (EOFError, OSError, pickle.UnpicklingError):
        raise WorkerDiedError(f"the worker process ended {_how_it_ended(process)}") from None


def _send(message: object, pipe: IO[bytes]) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def serve(most_digits: int, recursion_limit: int) -> None:
    """Be a worker: answer the calls that arrive on standard input, until it closes."""
    sys.set_int_max_str_digits(most_digits)
    sys.setrecursionlimit(recursion_limit)
    activity.silence()
    if sys.__stderr__ is None:  # it was closed, and a pipe must not get its number
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # The user's function must neither read nor write the two pipes.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout, sys.stderr = Tolerant(sys.stdout), Tolerant(sys.stderr or sys.stdout)
    replies.write(_GREETING)
    replies.flush()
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
