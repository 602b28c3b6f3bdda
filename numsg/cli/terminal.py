"""Standard error: messages of one line, and progress."""

import re
import sys
import threading
import time
from collections.abc import Iterable
from typing import TYPE_CHECKING, Self

import click

from numsg.base.streams import Tolerant
from numsg.limits import TooLargeError

if TYPE_CHECKING:
    import rich.progress

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.2
_FLUSH_SECONDS = 0.1


def report(message: str) -> None:
    """Print one line. What a file holds must not reach the terminal as control codes."""
    line = " ".join(message.splitlines())
    shown = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)
    print(f"numsg: {shown}", file=Tolerant(sys.stderr), flush=True)


def cause_of(error: Exception) -> str:
    """Return what to tell the user about `error`."""
    if isinstance(error, click.ClickException):
        return error.format_message()
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, TooLargeError):  # its advice is worded for Python
        return re.sub(r'method="(\w+)"', r"--method \1", str(error))
    if isinstance(error, ValueError | ImportError | OSError):
        return str(error)
    if isinstance(error, MemoryError):
        return "the memory ran out"
    return f"unexpected {type(error).__name__}: {error}"


class Progress:
    """A bar that appears once work has been silent for a second, if standard error is a terminal.

    Whatever is printed meanwhile goes through `write` and `report`, which take the bar away first.
    """

    def __init__(self, task: str, total: int | None = None) -> None:
        self.done = 0
        self.total = total
        self._task = task
        self._bar: rich.progress.Progress | None = None
        self._lock = threading.Lock()
        self._finished = threading.Event()
        self._started = self._last_print = time.monotonic()
        self._last_flush = 0.0
        self._shares_terminal = sys.stdout.isatty()

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            threading.Thread(target=self._keep_drawing, daemon=True).start()
        return self

    def __exit__(self, *exception: object) -> None:
        with self._lock:
            self._finished.set()
            self._hide()

    def write(self, text: str) -> None:
        """Send results to standard output, flushed often enough for a reader to follow them."""
        if self._shares_terminal:
            with self._lock:
                self._hide()
                print(text, end="", flush=True)
            return
        sys.stdout.write(text)
        if (now := time.monotonic()) - self._last_flush > _FLUSH_SECONDS:
            sys.stdout.flush()
            self._last_flush = now

    def write_all(self, texts: Iterable[str]) -> None:
        for text in texts:
            self.write(text)

    def report(self, message: str) -> None:
        with self._lock:
            self._hide()
            report(message)

    def _hide(self) -> None:
        self._last_print = time.monotonic()
        if self._bar is not None:
            self._bar.stop()
            self._bar = None

    def _keep_drawing(self) -> None:
        while not self._finished.wait(_REDRAW_SECONDS):
            with self._lock:
                silent = time.monotonic() - self._last_print
                if silent >= _QUIET_SECONDS and not self._finished.is_set():
                    self._draw()

    def _draw(self) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TextColumn

        if self._bar is None:
            self._bar = Progress(
                TextColumn(self._task),
                BarColumn(),
                TextColumn("{task.description}"),
                console=Console(stderr=True),
                auto_refresh=False,
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._bar.add_task("", total=None)
            self._bar.start()
            self._bar.console.show_cursor()  # a killed run could not bring it back
        total = self.total if self.total and 1 < self.total < 10**18 else None
        count = f"{self.done:,} of {total:,}, " if total else f"{self.done:,}, " * (self.done > 0)
        self._bar.update(
            self._bar.task_ids[0],
            description=f"{count}{time.monotonic() - self._started:.0f} s",
            completed=self.done,
            total=total,
            refresh=True,
        )
