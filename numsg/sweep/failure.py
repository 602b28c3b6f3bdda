"""The error of a sweep, under the name that stored pickles give it."""

from numsg.parallel.failure import SweepError

__all__ = ["SweepError"]
