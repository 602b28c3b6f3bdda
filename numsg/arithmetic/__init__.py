"""Kernels on integers, which know nothing of semigroups."""
