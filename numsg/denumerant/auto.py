"""The default: the L-shape for up to three generators, and the planner's choice for more."""

from numsg.denumerant import counter
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.request import Request

# So few counts by the L-shape take less time than planning, which also imports numpy.
_FEW = 100


def prepare(equation: Equation) -> Counter:
    if len(equation.coefficients) <= 3:
        return counter(equation, "lshape")
    from numsg.denumerant.planner import planner_of

    return equation.shared(planner_of).count


def needs_planner(equation: Equation, size: int, request: Request) -> bool:
    """Tell whether a list of so many n is more than a few counts by the L-shape."""
    has_workers = request.workers is not None or request.executor is not None
    return len(equation.coefficients) > 3 or size > (1 if has_workers else _FEW)
