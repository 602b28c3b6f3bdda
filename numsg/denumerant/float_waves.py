"""The method "float-waves" as users name it: where it cannot settle a count, the planner does."""

from collections.abc import Sequence
from contextlib import suppress

from numsg.denumerant.costs import Inconclusive
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.many.float_waves import FloatWaves, in_range
from numsg.denumerant.planner import planner_of
from numsg.denumerant.request import Request


def prepare(equation: Equation) -> Counter:
    return _OrExact(equation)


class _OrExact(FloatWaves):
    def __init__(self, equation: Equation) -> None:
        super().__init__(equation.coefficients)
        self._equation = equation

    def within_limits(self, ns: Sequence[int], request: Request) -> list[int]:
        if in_range(self.coefficients):
            with suppress(Inconclusive):
                return super().within_limits(ns, request)
        return self._equation.shared(planner_of).count_all(ns, request)
