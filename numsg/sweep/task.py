"""What a worker does with one chunk of a family.

Everything travels as bytes from cloudpickle, so that lambdas and classes defined in a script work
alike on every executor.
"""

import pickle
import time
import traceback
from typing import NamedTuple

import cloudpickle  # type: ignore[import-untyped]

from numsg.sweep.failure import SweepError, summary


class Outcome(NamedTuple):
    """The results for the first members of a chunk, and the exception of the next if it failed."""

    results: bytes
    error: bytes | None
    seconds: float


def pack(value: object) -> bytes:
    """Return `value` in the form in which it travels."""
    return bytes(cloudpickle.dumps(value))


def run_chunk(packed_function: bytes, packed_members: bytes, seconds: float) -> Outcome:
    """Apply the function to the members in turn, until one fails or `seconds` have passed."""
    function, members = pickle.loads(packed_function), pickle.loads(packed_members)
    members.reverse()  # to pop each in turn, which frees the tables that it has cached
    results, error = [], None
    start = time.perf_counter()
    try:
        while members:
            results.append(function(members.pop()))
            if time.perf_counter() - start > seconds:
                break
    except (Exception, SystemExit) as raised:
        error = _pack_error(raised)
    return Outcome(pack(results), error, time.perf_counter() - start)


def _pack_error(error: BaseException) -> bytes:
    origin = error.__cause__ if isinstance(error, SweepError) and error.__cause__ else error
    note = "On the worker:\n" + "".join(traceback.format_tb(origin.__traceback__)).rstrip()
    try:
        pickle.loads(pack(origin))
    except Exception:  # many exceptions with their own __init__ do not survive pickling
        origin = RuntimeError(summary(origin))
        if isinstance(error, SweepError):
            error.__cause__ = origin
        else:
            error = origin
    origin.add_note(note)
    return pack(error)
