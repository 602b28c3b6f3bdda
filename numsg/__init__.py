"""Exact computation with numerical semigroups.

>>> from numsg import NumericalSemigroup
>>> NumericalSemigroup(5, 7, 11).denumerant(87)
13
"""

from numsg.denumerant import count_solutions
from numsg.limits import TooLargeError
from numsg.lshape import LShape
from numsg.semigroup import NumericalSemigroup
from numsg.sweep import SweepError, sweep

__version__ = "1.0.0"

__all__ = [
    "LShape",
    "NumericalSemigroup",
    "SweepError",
    "TooLargeError",
    "count_solutions",
    "sweep",
]
