"""One function over many semigroups: in this process, on local processes or on a cluster."""

from numsg.sweep.failure import SweepError
from numsg.sweep.mapping import sweep

__all__ = ["SweepError", "sweep"]
