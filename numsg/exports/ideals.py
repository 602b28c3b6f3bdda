"""Ideals."""

from numsg.theory.ideals.blow_ups import blow_up as blow_up
from numsg.theory.ideals.blow_ups import hilbert_function as hilbert_function
from numsg.theory.ideals.blow_ups import reduction_number as reduction_number
from numsg.theory.ideals.relative import RelativeIdeal as RelativeIdeal
from numsg.theory.ideals.relative import canonical_ideal as canonical_ideal
from numsg.theory.ideals.relative import maximal_ideal as maximal_ideal
from numsg.theory.ideals.relative import trace_ideal as trace_ideal
