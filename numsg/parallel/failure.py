"""The error of a sweep, which names the semigroup behind it."""

from collections.abc import Callable
from typing import Any

from numsg.base.integers import abbreviate

_CHARACTERS_SHOWN = 2000

# Gives the result for a member that kills every worker it is sent to.
IfFatal = Callable[[Any, Exception], Any]


class SweepError(Exception):
    """A sweep failed on one semigroup. The exception behind it is its `__cause__`.

    Attributes:
        semigroup: The member of the family on which the sweep failed.

    >>> from numsg import NumericalSemigroup, sweep
    >>> list(sweep(lambda S: 1 / S.genus(), [NumericalSemigroup(2, 3), NumericalSemigroup(1)]))
    Traceback (most recent call last):
    numsg.sweep.failure.SweepError: failed on NumericalSemigroup(1): ZeroDivisionError: ...
    """

    __module__ = "numsg.sweep.failure"  # the name in stored pickles

    def __init__(self, message: str, semigroup: object = None) -> None:
        super().__init__(message)
        self.semigroup = semigroup

    def __reduce__(self) -> tuple[object, ...]:
        # Pickle would leave the cause behind on the worker.
        cause = None if self.__cause__ is None else portable(self.__cause__)
        return SweepError, self.args, {**vars(self), "__cause__": cause}


def failure_on(semigroup: object, cause: BaseException, what: str = "failed on") -> SweepError:
    """Return the error that blames `semigroup` for `cause`."""
    error = SweepError(f"{what} {_text(_name, semigroup)}: {summary(cause)}", semigroup)
    error.__cause__ = cause
    return error


def portable(error: BaseException) -> BaseException:
    """Return `error` or a stand-in that survives pickling, with its traceback as a note."""
    import pickle
    import traceback

    import cloudpickle

    frames = "".join(traceback.format_tb(error.__traceback__)).rstrip()
    try:
        copy: BaseException = pickle.loads(cloudpickle.dumps(error))
    except Exception:  # as for many exceptions that have their own __init__
        copy = RuntimeError(summary(error))
    if frames:
        copy.add_note(f"On the worker:\n{frames}")
    return copy


def summary(error: BaseException) -> str:
    """Return the type and the message of `error`."""
    return f"{type(error).__name__}: {_text(str, error)}".removesuffix(": ")


def _name(member: object) -> str:
    """Return the repr, but abbreviate the integers in pairs (S, n) and in lists of generators."""
    if type(member) is int:
        return abbreviate(member)
    if type(member) is tuple or type(member) is list:
        entries = ", ".join(map(_name, member))
        return f"({entries})" if type(member) is tuple else f"[{entries}]"
    return _text(repr, member)


def _text(convert: Callable[[object], str], value: object) -> str:
    try:
        text = convert(value)
    except Exception:  # as for anything that holds an integer of over 4,300 digits
        return f"<unprintable {type(value).__name__}>"
    return text if len(text) <= _CHARACTERS_SHOWN else text[:_CHARACTERS_SHOWN] + "..."
