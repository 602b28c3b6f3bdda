"""`count_solutions`: the denumerant of coefficients that may share a factor, under conditions."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from numsg.apery import Apery
from numsg.base.integers import as_integer, as_positive_integers, lift
from numsg.denumerant import check_method, count, count_many
from numsg.denumerant.conditions.arguments import Conditions, Length, Lower, Upper, checked
from numsg.denumerant.equation import Equation
from numsg.denumerant.request import Request
from numsg.lshape import common_factor
from numsg.parallel.progress import Progress


def count_solutions(
    n: int,
    coefficients: Iterable[int],
    method: str = "auto",
    *,
    lower: Lower = 0,
    upper: Upper = None,
    length: Length = None,
    up_to: bool = False,
    modulus: int | None = None,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
) -> int:
    """Count the solutions of a₁·x₁ + … + aₖ·xₖ = n in non-negative integers.

    This is `NumericalSemigroup.denumerant` for coefficients that may share a factor, with the same
    methods and costs. The conditions combine freely, and if nothing meets them the count is 0.
    They are answered by a table, by meeting in the middle, or by a signed sum of plain counts,
    whichever is estimated to be fastest. No solution is listed.

    Args:
        n: The total.
        coefficients: Positive integers. With none at all, only n = 0 has a solution.
        method: One of the algorithms in the manual's page on denumerants. All give the same answer.
        lower: The least value of the multipliers xᵢ: one integer for all, or one entry each.
        upper: Their greatest value, given in the same way. `None` is no bound.
        length: The sum of the multipliers: an integer, or a `range` of them.
        up_to: Count the totals from 0 to n, not n alone.
        modulus: Return the count modulo this positive integer, which need not be prime.
        workers: The number of cores among which a long count is split.
        executor: An executor or a Dask client to use instead, as in `sweep`.
        progress: `True` shows a bar. A function is called with the number of pieces done.

    >>> count_solutions(100, [3, 2, 1, 1])
    30787
    >>> count_solutions(174, [10, 14, 22])
    13
    >>> count_solutions(24, [1, 2, 3, 4, 5], length=8)
    33
    >>> count_solutions(100, range(1, 101), upper=1)
    444793
    """
    n = as_integer(n, "n")
    coefficients = as_coefficients(coefficients)
    conditions = checked(len(coefficients), lower, upper, length, up_to)
    if conditions is not None or not coefficients:
        request = Request.of(modulus, workers, executor, progress)
        return count_under(conditions or Conditions((), ()), coefficients, [n], method, request)[0]
    equation, n = without_common_factor(coefficients, n)
    return count(
        equation, n, method, modulus=modulus, workers=workers, executor=executor, progress=progress
    )


def as_coefficients(values: Iterable[int]) -> tuple[int, ...]:
    """Return positive integers as a tuple. Unlike generators, there may be none."""
    if isinstance(values, Iterator):
        values = list(values)
    is_list = isinstance(values, Iterable) and not isinstance(values, str | bytes | bytearray)
    if is_list and not any(True for _ in values):
        return ()
    return as_positive_integers(values, "coefficient")


def without_common_factor(coefficients: tuple[int, ...], n: int) -> tuple[Equation, int]:
    """Return an equation with the same solutions and the gcd 1. Its total may be −1."""
    common, bezout = common_factor(coefficients)
    if common > 1:
        bezout = None
        coefficients = tuple(int(lift(a) // common) for a in coefficients)
        quotient, rest = divmod(lift(n), common)
        n = -1 if rest else int(quotient)
    return Equation(Apery(coefficients, bezout)), n


def count_under(
    conditions: Conditions | None,
    source: Equation | tuple[int, ...],
    ns: Sequence[int],
    method: str,
    request: Request,
) -> list[int]:
    """Count for each n, over any coefficients or over an equation, which then keeps the work."""
    if conditions is None:
        assert isinstance(source, Equation)
        return count_many(source, ns, method, **request._asdict())
    from numsg.denumerant.conditions import routes
    from numsg.denumerant.conditions.plain import Equations, PlainCounts

    if isinstance(source, Equation):
        coefficients, equations = source.coefficients, source.shared(Equations)
    else:
        coefficients, equations = source, Equations()
    check_method(method, len(coefficients))
    if method == "sympy":
        from numsg.denumerant.conditions import series

        return request.reduced(series.count_all(coefficients, ns, conditions))
    plain = PlainCounts(equations, method, request)
    return routes.carry_out(routes.plan_for(coefficients, ns, conditions, plain), plain)
