"""Counting solutions."""

from numsg.denumerant.counting import count_solutions as count_solutions
