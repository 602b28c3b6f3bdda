"""One line on a terminal or in a notebook that shows that long work is going on."""

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

SETTING = "NUMSG_PROGRESS"
QUIET_SECONDS = 2.0
_REDRAW_SECONDS = 0.25
_STALE_SECONDS = 5.0
_WIDTH = 79

_silenced = False


def silence() -> None:
    """Show no line in this process, which has a display of its own or works for another."""
    global _silenced
    _silenced = True


def is_watched() -> bool:
    """Tell whether someone would see the line, and has not switched it off."""
    if _silenced or os.environ.get(SETTING) == "0":
        return False
    if threading.current_thread() is not threading.main_thread():
        return False
    try:
        return type(sys.stderr).__module__.startswith("ipykernel") or sys.stderr.isatty()
    except (AttributeError, ValueError):  # missing or closed
        return False


class Line:
    """The line of one task. It appears only once the task has run for a while."""

    def __init__(self, task: str) -> None:
        self._task = task
        self._started = time.monotonic()
        self._drawn: float | None = None

    def update(self, detail: str) -> None:
        now = time.monotonic()
        elapsed = now - self._started
        if elapsed >= QUIET_SECONDS and now - (self._drawn or 0) >= _REDRAW_SECONDS:
            self._drawn = now
            _write(f"numsg: {self._task}: {elapsed:.0f} s, {detail}")

    def close(self) -> None:
        # After Ctrl-C this may come much later, when the line holds someone else's text.
        if self._drawn is not None and time.monotonic() - self._drawn < _STALE_SECONDS:
            _write("")
        self._drawn = None

    __del__ = close


def _write(text: str) -> None:
    with suppress(OSError, ValueError, AttributeError):
        sys.stderr.write(f"\r{text[:_WIDTH]:{_WIDTH}}" + "\r" * (not text))
        sys.stderr.flush()


@contextmanager
def shown(task: str, nanoseconds: int) -> Iterator[None]:
    """Show the time that a block has taken beside its estimate, if that is long."""
    seconds = nanoseconds // 10**9
    if seconds < QUIET_SECONDS / 2 or not is_watched():
        yield
        return
    line, finished = Line(task), threading.Event()

    def keep_drawing() -> None:
        while not finished.wait(_REDRAW_SECONDS):
            line.update(f"of about {seconds} s")

    drawer = threading.Thread(target=keep_drawing, daemon=True)
    drawer.start()
    try:
        yield
    finally:
        finished.set()
        drawer.join()
        line.close()
