"""Users' lists of integers, which may be ranges of any length."""

from collections.abc import Sequence

from numsg import limits


def size_of(numbers: Sequence[int]) -> int:
    """Return `len(numbers)`, which Python cannot do for a huge range."""
    if isinstance(numbers, range):
        return max(0, -((numbers.start - numbers.stop) // numbers.step))
    return len(numbers)


def listed(numbers: Sequence[int], copies: int = 1) -> tuple[int, ...]:
    """Return the numbers as a tuple, unless they are a range too long to hold `copies` times."""
    if isinstance(numbers, range):
        largest = max(abs(numbers.start), abs(numbers.stop))
        memory = copies * limits.listing_bytes(size_of(numbers), largest)
        limits.require("listing the range", memory=memory)
    return tuple(numbers)
