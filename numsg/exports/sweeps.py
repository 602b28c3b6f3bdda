"""Sweeps."""

from numsg.sweep import SweepError as SweepError
from numsg.sweep import sweep as sweep
