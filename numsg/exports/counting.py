"""Counting and listing solutions."""

from numsg.denumerant.counting import count_solutions as count_solutions
from numsg.factorizations import solutions as solutions
