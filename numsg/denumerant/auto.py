"""The default: the L-shape for up to three generators, and the planner's choice for more."""

from collections.abc import Sequence

from numsg.denumerant import counter
from numsg.denumerant.equation import Counter, Equation

# So few counts by the L-shape take less time than planning, which also imports numpy.
_FEW = 100


def prepare(equation: Equation) -> Counter:
    if len(equation.coefficients) <= 3:
        return counter(equation, "lshape")
    from numsg.denumerant.planner import planner_of

    return equation.shared(planner_of).count


def count_all(equation: Equation, ns: Sequence[int]) -> list[int]:
    """Count the solutions for each of any integers."""
    if len(equation.coefficients) <= 3 and len(ns) <= _FEW:
        count = counter(equation, "auto")
        return [int(count(n)) if n >= 0 else 0 for n in ns]
    from numsg.denumerant.planner import planner_of

    return equation.shared(planner_of).count_all(ns)
