"""One function over many semigroups: in this process, on local processes or on a cluster."""

from numsg.parallel.failure import SweepError
from numsg.sweep.genus import genus_subtrees, sweep_count, sweep_search
from numsg.sweep.mapping import sweep

__all__ = ["SweepError", "genus_subtrees", "sweep", "sweep_count", "sweep_search"]
