"""One function over many semigroups: in this process, on local processes or on a cluster."""

from numsg.base.moved import keep_former_names
from numsg.sweep.failure import SweepError
from numsg.sweep.mapping import sweep

__all__ = ["SweepError", "sweep"]

keep_former_names(f"{__name__}.genus")
