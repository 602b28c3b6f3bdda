"""Timing a call inside GAP, and setting it beside numsg's."""

from benchmarks.harness import Measurement, agree, figure, verdict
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


def compared(ours: Measurement, theirs: Measurement, target: int) -> list[object]:
    agree(ours, theirs)
    if theirs.failure == "error":
        return [ours, theirs, "", f"{target}×", "not compared"]
    ratio = theirs.seconds / ours.seconds
    shown = f"{'over ' * bool(theirs.failure)}{figure(ratio)}×"
    return [ours, theirs, shown, f"{target}×", verdict(ratio >= target)]
