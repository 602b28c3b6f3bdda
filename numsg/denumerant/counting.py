"""`count_solutions`: the denumerant of coefficients that may share a factor."""

from collections.abc import Iterable

from numsg.apery import Apery
from numsg.base.integers import as_integer, as_positive_integers, lift
from numsg.denumerant import count
from numsg.denumerant.equation import Equation
from numsg.lshape import common_factor


def count_solutions(n: int, coefficients: Iterable[int], method: str = "auto") -> int:
    """Count the solutions of a₁·x₁ + … + aₖ·xₖ = n in non-negative integers.

    This is `NumericalSemigroup.denumerant` for coefficients that may share a factor, with the same
    methods and costs.

    >>> count_solutions(100, [3, 2, 1, 1])
    30787
    >>> count_solutions(174, [10, 14, 22])
    13
    """
    n = as_integer(n, "n")
    coefficients = as_positive_integers(coefficients, "coefficient")
    common, bezout = common_factor(coefficients)
    if common > 1:
        bezout = None
        coefficients = tuple(int(lift(a) // common) for a in coefficients)
        quotient, rest = divmod(lift(n), common)
        n = -1 if rest else int(quotient)
    return count(Equation(Apery(coefficients, bezout)), n, method)
