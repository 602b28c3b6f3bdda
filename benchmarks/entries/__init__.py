"""Every entry of numericalsgps, timed in GAP and in `numsg.gap` on the same input.

Each file here is a chapter with a list `ENTRIES` of `Entry`. Run them all with
`python -m benchmarks.entries`, or name some chapters or entries after it.
"""

from collections.abc import Callable
from typing import Any, NamedTuple


class Entry(NamedTuple):
    """One call, on an input that takes GAP about a second where there is such an input.

    Attributes:
        name: GAP's name, and after a space whatever tells two forms of it apart.
        arguments: Returns new arguments each time, so that nothing computed is kept.
        gap_arguments: Returns GAP code for the list of arguments, if `dumps` cannot write them.
        summary: A Python function and GAP code for a function, which reduce the two answers to
            what must agree. For answers that are long, not unique or not readable from GAP.
        call: A Python function and GAP code for a function to time in place of the name, for an
            operator or for an answer that is lazy.
    """

    name: str
    arguments: Callable[[], tuple[Any, ...]]
    gap_arguments: Callable[[], str] | None = None
    summary: tuple[Callable[[Any], Any], str] | None = None
    call: tuple[Callable[..., Any], str] | None = None


LENGTH = (len, "Length")
