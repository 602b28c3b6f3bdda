"""The plain counts that a count under conditions comes down to. They all go to the planner."""

from collections.abc import Sequence

from numsg import denumerant, limits
from numsg.apery import Apery
from numsg.base.integers import gcd
from numsg.denumerant.costs import Cost
from numsg.denumerant.equation import Equation
from numsg.denumerant.request import PLAIN, Request

_KEPT_EQUATIONS = 64


class Equations:
    """The latest equations with the work done on them, which shares one memory limit."""

    def __init__(self, first: Equation | None = None) -> None:
        self._kept: dict[tuple[int, ...], tuple[Equation, int]] = {}
        if first is not None:
            self._kept[tuple(sorted(first.coefficients))] = first, 0

    def get(self, coefficients: Sequence[int], memory: int = 0) -> tuple[Equation, int]:
        """Return the equation without its gcd, and that gcd. It is about to use so many bytes."""
        common = gcd(*coefficients)
        key = tuple(sorted([a // common for a in coefficients]))
        others = dict(self._kept)  # a copy, as threads may share this object
        equation, held = others.pop(key) if key in others else (Equation(Apery(key)), 0)
        held = max(held, memory)
        while others and (
            len(others) >= _KEPT_EQUATIONS
            or not limits.fits(memory=held + sum(size for _, size in others.values()))
        ):
            del others[next(iter(others))]
        self._kept = others | {key: (equation, held)}
        return equation, common

    def held(self) -> int:
        """Estimate the bytes that are kept."""
        return sum(size for _, size in self._kept.values())


class PlainCounts:
    """Counts without conditions, for any coefficients, in the way that the user asked."""

    def __init__(
        self, equations: Equations, method: str = "auto", request: Request = PLAIN
    ) -> None:
        self._equations = equations
        self.method = method
        self.request = request

    def cost(self, coefficients: Sequence[int], n: int, calls: int) -> Cost:
        """Estimate the work for so many numbers up to n >= 0."""
        if not coefficients:
            return Cost(0, 0, 0)
        equation, common = self._equations.get(coefficients)
        return denumerant.estimate(equation, n // common, calls, self.request.modulus)

    def count(self, coefficients: Sequence[int], ns: Sequence[int], report: bool) -> list[int]:
        """Count the solutions for one or more n >= 0. Progress is shown only if `report`."""
        if not coefficients:
            return [int(n == 0) for n in ns]
        memory = self.cost(coefficients, max(ns), len(ns)).memory if len(coefficients) > 3 else 0
        equation, common = self._equations.get(coefficients, memory)
        if common > 1:
            ns = [-1 if n % common else n // common for n in ns]
        # A condition can add a fourth coefficient to the three that the method was named for.
        applies = len(coefficients) <= 3 or not denumerant.METHODS[self.method].three_generators
        request = self.request if report else self.request._replace(progress=False)
        method = self.method if applies else "auto"
        return denumerant.count_many(equation, ns, method, **request._asdict())
