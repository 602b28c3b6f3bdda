"""GAP's names and text in Python, and a session with a real GAP.

The names of GAP's numericalsgps keep GAP's argument order and conventions, return lists, and need
no GAP.

>>> from numsg.gap import Factorizations, FrobeniusNumber, NumericalSemigroup
>>> S = NumericalSemigroup(5, 7, 11, 12)
>>> FrobeniusNumber(S), Factorizations(22, S)
(13, [[3, 1, 0], [0, 0, 2]])
"""

from typing import TYPE_CHECKING, Any

from numsg.gap.errors import GapError, GapNotFoundError, GapSyntaxError, GapTimeoutError
from numsg.gap.names import FUNCTIONS as _FUNCTIONS
from numsg.gap.reader import loads
from numsg.gap.session import GapObject, Session
from numsg.gap.writer import dumps

__all__ = [
    "GapError",
    "GapNotFoundError",
    "GapObject",
    "GapSyntaxError",
    "GapTimeoutError",
    "Session",
    "dumps",
    "loads",
]
__all__ += list(_FUNCTIONS)
globals().update(_FUNCTIONS)

if TYPE_CHECKING:

    def __getattr__(name: str) -> Any: ...
