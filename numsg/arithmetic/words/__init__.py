"""The Gröbner basis and its staircase in machine words. These modules need numba."""
