"""The choice of a method when the user names none."""

from numsg.denumerant import counter
from numsg.denumerant.equation import Counter, Equation


def prepare(equation: Equation) -> Counter:
    return counter(equation, "lshape" if len(equation.coefficients) <= 3 else "table")
