"""Users' lists of integers, which may be ranges of any length."""

from collections.abc import Sequence

from numsg import limits
from numsg.base.integers import as_integer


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


def forward(indices: slice, owner: str, letter: str) -> range:
    """Return the places that a slice of an infinite increasing set selects."""
    if indices.stop is None:
        raise ValueError(f"a slice of {owner} needs an end, as in {letter}[:10]")
    start = 0 if indices.start is None else as_integer(indices.start, "an index")
    step = 1 if indices.step is None else as_integer(indices.step, "a step")
    stop = as_integer(indices.stop, "an index")
    if min(start, stop) < 0 or step < 1:
        raise IndexError(f"{owner} has no last member, so a slice runs forward from 0 or more")
    return range(start, stop, step)
