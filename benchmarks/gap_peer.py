"""Timing a call inside GAP."""

from benchmarks.harness import Measurement
from numsg.gap import GapError, GapObject, GapTimeoutError, Session


def measured(
    gap: Session, function: str | GapObject, *arguments: object, seconds: int
) -> Measurement:
    """Call a function, and stop it after `seconds`."""
    try:
        value = gap.call(function, *arguments, timeout=seconds)
    except GapTimeoutError:
        return Measurement(seconds=seconds, failure=f"over {seconds} s")
    except GapError:
        return Measurement(failure="error")
    return Measurement(value, gap.last_seconds)
