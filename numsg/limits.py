"""The limits on memory and time, and the one setting that moves them.

Both are held against estimates made from the input, never against a clock, so a call is accepted
or refused in the same way on every machine.
"""

import os
from fractions import Fraction

import gmpy2

from numsg.base import activity

SETTING = "NUMSG_LIMIT_SCALE"
MEMORY_BYTES = 2**30
SECOND = 10**9  # times are whole nanoseconds, since an estimate can be too large for a float
TIME_NANOSECONDS = 600 * SECOND
_BETWEEN_LOOKS = SECOND // 10


class TooLargeError(Exception):
    """The work asked for would need more memory or time than the limits allow.

    The message gives the size, the limit and what to do instead. The limits are 1 GiB and ten
    minutes, as estimated from the input. The environment variable `NUMSG_LIMIT_SCALE` multiplies
    both, and may be changed while a program runs.

    >>> from numsg import NumericalSemigroup
    >>> NumericalSemigroup(2, 10**40 + 1).gaps()
    Traceback (most recent call last):
    numsg.limits.TooLargeError: listing the gaps needs about 2.2e32 GiB, and the limit is 1 GiB...
    """


def scaled(limit: int) -> int:
    """Return `limit` times the user's setting."""
    text = os.environ.get(SETTING)
    if not text:
        return limit
    try:
        scale = Fraction(float(text))
    except (ValueError, OverflowError):
        scale = Fraction(0)
    if scale <= 0:
        raise ValueError(f"{SETTING} must be a positive number, not {text!r}")
    return int(limit * scale)


def fits(*, memory: int = 0, time: int = 0) -> bool:
    """Tell whether `memory` bytes and `time` nanoseconds are within the limits."""
    if not os.environ.get(SETTING):  # sweeps ask millions of times, and each read is slow
        return memory <= MEMORY_BYTES and time <= TIME_NANOSECONDS
    return memory <= scaled(MEMORY_BYTES) and time <= scaled(TIME_NANOSECONDS)


def require(task: str, *, memory: int = 0, time: int = 0, instead: str = "") -> None:
    """Raise TooLargeError unless `memory` bytes and `time` nanoseconds are within the limits.

    `task` is a phrase such as "listing the gaps", and `instead` one such as "call genus()".
    """
    if fits(memory=memory, time=time):
        return
    for need, limit, unit, unit_name in (
        (memory, scaled(MEMORY_BYTES), 2**30, "GiB"),
        (time, scaled(TIME_NANOSECONDS), SECOND, "s"),
    ):
        if need > limit:
            size = f"about {_roughly(need, unit)} {unit_name}"
            raise refusal(task, size, f"{_roughly(limit, unit)} {unit_name}", instead)


def refusal(task: str, size: str, limit: str, instead: str = "") -> TooLargeError:
    """Return the error for a `task` that needs `size` where `limit` is allowed."""
    advice = f"Instead {instead}, or raise" if instead else "Raise"
    return TooLargeError(
        f"{task} needs {size}, and the limit is {limit}. "
        f"{advice} the limits with the environment variable {SETTING}."
    )


def listing_bytes(count: int, largest: int = 0) -> int:
    """Estimate the memory to build a tuple of `count` integers no larger than `largest`."""
    return count * (48 + largest.bit_length() // 30 * 4 if largest.bit_length() > 60 else 48)


def _roughly(amount: int, unit: int) -> str:
    if amount < 10**6 * unit:
        return f"{amount / unit:.3g}" if amount < 100 * unit else str(amount // unit)
    digits = gmpy2.mpz(amount // unit).digits()
    return f"{digits[0]}.{digits[1]}e{len(digits) - 1}"


class Budget:
    """The time left to a search whose size cannot be told beforehand.

    A search that goes on for long shows a line of progress, until its budget is dropped.
    """

    _line: activity.Line | None = None

    def __init__(self, task: str, instead: str = "") -> None:
        self._task = task
        self._instead = instead
        self._limit = self._left = scaled(TIME_NANOSECONDS)
        self._next_look = max(self._left - _BETWEEN_LOOKS, 0)

    def spend(self, nanoseconds: int) -> None:
        """Count estimated work, and raise TooLargeError once it passes the limit."""
        self._left -= nanoseconds
        if self._left < self._next_look:
            self._look()

    def _look(self) -> None:
        if self._left < 0:
            self._line = None
            limit = f"{_roughly(self._limit, SECOND)} s"
            raise refusal(self._task, f"more than {limit}", limit, self._instead)
        self._next_look = max(self._left - _BETWEEN_LOOKS, 0)
        if activity.is_watched():
            self._line = self._line or activity.Line(self._task)
            self._line.update(f"{100 - 100 * self._left // self._limit}% of the limit")
