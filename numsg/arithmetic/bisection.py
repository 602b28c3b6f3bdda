"""The end of a run of truths, among integers of any size."""

from collections.abc import Callable


def last_true(holds: Callable[[int], bool], guess: int = 1, most: int | None = None) -> int:
    """Return the last t, up to `most`, for a condition that is true from 0 up to some point.

    The condition is taken to hold at 0. A guess that is off by d costs O(log d) probes.
    """
    low, reach = 0, 1
    high = None if most is None else most + 1
    probe = max(guess, 1) if most is None else min(max(guess, 1), most)
    while high is None or high - low > 1:
        if holds(probe):
            low, probe = probe, probe + reach
        else:
            high, probe = probe, probe - reach
        # Without a bound the answer is mostly small, and longer strides would overshoot it.
        reach = 2 * reach if high is None else min(16 * reach, high)
        if high is not None and not low < probe < high:
            probe = (low + high) // 2
    return low
