"""GAP's names and text in Python, and a session with a real GAP."""

from numsg.gap.errors import GapError, GapNotFoundError, GapSyntaxError, GapTimeoutError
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
