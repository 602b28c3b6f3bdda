"""Calls from Python to a real GAP."""

import os
import threading
from collections.abc import Callable, Sequence
from functools import partial
from numbers import Real
from typing import Any, Self

from numsg.base.streams import printable
from numsg.gap import locate
from numsg.gap.errors import GapError, GapNotFoundError
from numsg.gap.literals import CONSTRUCTORS
from numsg.gap.process import GapProcess
from numsg.gap.reader import Reader
from numsg.gap.writer import write
from numsg.semigroup import NumericalSemigroup

# GAP reads decimal digits in quadratic time, and hexadecimal ones in linear time.
_HEXADECIMAL_BITS = 3000


class GapObject:
    """A value that stays in GAP, such as a polynomial or a function. `Session.call` returns it.

    Pass it to later calls of the same session, or call it if it is a function. It is lost when
    that GAP is stopped, as by a time-out.
    """

    def __init__(self, session: "Session", place: int) -> None:
        self._session = session
        self._place = place
        self._forgotten = session._forgotten

    def __call__(self, *arguments: object) -> Any:
        return self._session.call(self, *arguments)

    def __del__(self) -> None:
        self._forgotten.append(self._place)

    def __reduce__(self) -> tuple[object, ...]:
        raise TypeError("a GapObject lives in its GAP, and cannot be copied or pickled")

    def __repr__(self) -> str:
        return f"<GAP object {self._place}>"


class Session:
    """One real GAP with numericalsgps, for the functions that numsg lacks.

    `session.Name(...)` is short for `session.call("Name", ...)`. GAP starts on entering the `with`
    block or at the first call, and ends on leaving the block, at `close()` or with Python.

    Args:
        command: GAP's command, as a path, a line or a list of words. By default it is the
            environment variable `NUMSG_GAP`, else `gap` on PATH, else that of the `gap` extra.
        timeout: The seconds that each call may take; by default there is no limit.

    Attributes:
        last_seconds: The time that the latest successful call took inside GAP, without conversions.

    >>> with Session(timeout=60) as gap:
    ...     gap.IsCyclotomicNumericalSemigroup(NumericalSemigroup(4, 6, 9))
    True
    """

    def __init__(
        self,
        command: str | os.PathLike[str] | Sequence[str] | None = None,
        *,
        timeout: float | None = None,
    ) -> None:
        if isinstance(command, str):
            command = locate.split_command(command)
        elif isinstance(command, os.PathLike):
            command = [os.fspath(command)]
        if command is not None and not command:
            raise ValueError("the command of GAP is empty")
        self._command = None if command is None else list(command)
        self._timeout = _checked_timeout(timeout)
        self._process: GapProcess | None = None
        self._closed = False
        self._lock = threading.RLock()
        # The places of dropped GapObjects. Each GAP has a list of its own, which identifies it.
        self._forgotten: list[int] = []
        self.last_seconds = 0.0

    def call(
        self,
        function: str | GapObject,
        *arguments: object,
        timeout: float | None = None,
        keep: bool = False,
    ) -> Any:
        """Call the GAP function of that name, and return its result.

        Arguments are converted as by `dumps` and results as by `loads`; strings are data both
        ways. Semigroups come back written minimally, and no result at all is None. A result
        without a Python form, or any result if `keep` is true, is a GapObject. What GAP prints
        goes to `sys.stdout`.

        An error in GAP raises GapError. After `timeout` seconds, by default the session's, GAP is
        stopped and GapTimeoutError raised; the next call starts a new GAP.
        """
        if not isinstance(function, str | GapObject):
            raise TypeError(f"the function must be given by name, not as {type(function).__name__}")
        seconds = self._timeout if timeout is None else _checked_timeout(timeout)
        with self._lock:
            process = self._running()
            request = {
                "forget": [self._forgotten.pop() for _ in range(len(self._forgotten))],
                "called": function,
                "arguments": arguments,
                "keep": bool(keep),
            }
            line = write(request, self._special_text)
            printed, reply = process.exchange(line + "\n", seconds)
            if reply == "error":
                raise GapError(printed.strip().removeprefix("Error, "))
            if printed:
                print(printable(printed), end="")
            _, nanoseconds, text = reply.split(" ", 2)
            self.last_seconds = int(nanoseconds) / 1e9
            constructors: dict[str, Callable[..., object]] = {
                **CONSTRUCTORS,
                "Minimal": lambda *generators: NumericalSemigroup(generators).minimal(),
                "Kept": partial(GapObject, self),
            }
            return Reader(text, constructors).document()

    def close(self) -> None:
        """End GAP. Later calls raise GapError."""
        self._closed = True
        if self._process is not None:
            self._process.stop()

    def _running(self) -> GapProcess:
        if self._closed:
            raise GapError("the session is closed")
        if self._process is None or not self._process.usable():
            if self._process is not None:
                self._process.stop()
            self._forgotten = []
            # GAP's suggested packages slow its start, and some write to the user's home.
            commands = [self._command] if self._command else locate.gap_commands(autoload=False)
            self._process = _start(commands)
        return self._process

    def _special_text(self, value: object) -> str | None:
        if type(value) is int:
            return f'IntHexString("{value:x}")' if value.bit_length() > _HEXADECIMAL_BITS else None
        if not isinstance(value, GapObject):
            return None
        if value._forgotten is not self._forgotten:
            raise GapError(f"{value!r} belongs to another session, or to a GAP that was stopped")
        return f"NUMSG_SESSION.kept[{value._place}]"

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if not name[:1].isupper():
            raise AttributeError(f"Session has no attribute {name!r}; for GAP's, use call()")
        return partial(self.call, name)

    def __enter__(self) -> Self:
        with self._lock:
            self._running()
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _start(commands: list[list[str]]) -> GapProcess:
    failures = []
    for command in commands:
        try:
            return GapProcess(command)
        except GapNotFoundError as error:
            failures.append(str(error))
    raise GapNotFoundError(
        "\n".join([*(failures or ["GAP was not found."]), locate.HOW_TO_GET_GAP])
    )


def _checked_timeout(timeout: object) -> float | None:
    if timeout is None:
        return None
    if isinstance(timeout, bool) or not isinstance(timeout, Real):
        raise TypeError(f"the timeout must be a number of seconds, not {type(timeout).__name__}")
    if not float(timeout) > 0:
        raise ValueError(f"the timeout must be above 0 seconds, not {timeout}")
    return float(timeout)
