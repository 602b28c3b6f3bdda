"""Denumerants: the table of methods, and the choice among them."""

from collections.abc import Callable, Iterable, Sequence, Sized
from functools import cache
from importlib import import_module
from itertools import islice
from typing import Any, NamedTuple

from numsg import limits
from numsg.arithmetic.two_generators import Pair
from numsg.base.integers import as_integer
from numsg.base.moved import keep_former_names
from numsg.base.ranges import size_of
from numsg.denumerant.costs import Cost, Counting, Totals, closed_form_cost, zero_below_zero
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.request import Request
from numsg.parallel.progress import Progress


class Method(NamedTuple):
    """A module of this package with `prepare(equation) -> Counter`, imported on first use."""

    module: str
    three_generators: bool = False


METHODS = {
    "auto": Method("auto"),
    "lshape": Method("triple.lshape", three_generators=True),
    "aguilo-llena": Method("triple.aguilo_llena", three_generators=True),
    "basic-sum": Method("triple.basic_sum", three_generators=True),
    "popoviciu": Method("triple.popoviciu", three_generators=True),
    "lisonek": Method("triple.lisonek", three_generators=True),
    "brown-chou-shiue": Method("triple.brown_chou_shiue", three_generators=True),
    "table": Method("many.table"),
    "halving": Method("many.halving"),
    "waves": Method("many.waves"),
    "float-waves": Method("float_waves"),
    "cones": Method("many.cones"),
    "sympy": Method("series"),
}


def counter(equation: Equation, method: str) -> Counter:
    """Return the function that counts by `method`, prepared once for each equation."""
    check_method(method, len(equation.coefficients))
    if method not in equation.counters:
        equation.counters[method] = _prepare(equation, METHODS[method])
    return equation.counters[method]


def check_method(method: str, generator_count: int) -> None:
    """Raise a ValueError unless `method` names a method for so many generators."""
    if not isinstance(method, str) or method not in METHODS:
        raise ValueError(f"unknown method {method!r}: choose from {', '.join(METHODS)}")
    if METHODS[method].three_generators and generator_count > 3:
        choices = ", ".join(name for name, entry in METHODS.items() if not entry.three_generators)
        raise ValueError(
            f"method {method!r} takes at most three generators, not {generator_count}: "
            f"choose from {choices}"
        )


def _prepare(equation: Equation, method: Method) -> Counter:
    coefficients = equation.coefficients
    if method.three_generators and len(coefficients) < 3:
        return Pair(*coefficients).count if len(coefficients) == 2 else lambda n: 1
    return _preparer(method.module)(equation)


@cache  # importing a module again would be a good part of a small count
def _preparer(module: str) -> Callable[[Equation], Counter]:
    prepare: Callable[[Equation], Counter] = import_module(f"{__name__}.{module}").prepare
    return prepare


def count(
    equation: Equation,
    n: int,
    method: str = "auto",
    *,
    modulus: int | None = None,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
) -> int:
    """Count the solutions for any integer n. The keywords are checked here."""
    if modulus is not None or workers is not None or executor is not None or progress is not False:
        return _count_all(equation, [n], method, Request.of(modulus, workers, executor, progress))[
            0
        ]
    if n < 0:
        check_method(method, len(equation.coefficients))
        return 0
    return int(counter(equation, method)(n))


def count_many(
    equation: Equation,
    ns: Iterable[int],
    method: str = "auto",
    *,
    modulus: int | None = None,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
) -> list[int]:
    """Count the solutions for each n that a user gave. The keywords are checked here."""
    request = Request.of(modulus, workers, executor, progress)
    return _count_all(equation, as_totals(ns), method, request)


def _count_all(equation: Equation, ns: Sequence[int], method: str, request: Request) -> list[int]:
    from numsg.denumerant.auto import needs_planner

    check_method(method, len(equation.coefficients))
    if method == "auto" and needs_planner(equation, len(ns), request):
        from numsg.denumerant.planner import planner_of

        return equation.shared(planner_of).count_all(ns, request)

    def count_all(ns: Sequence[int]) -> list[int]:
        count_one = counter(equation, method)
        if isinstance(count_one, Counting):
            return count_one.within_limits(ns, request)
        with request.results(count_one, ns, len(ns), time=0) as counts:
            return request.reduced(list(map(int, counts)))

    return zero_below_zero(count_all, ns)


def estimate(equation: Equation, n: int, calls: int, modulus: int | None = None) -> Cost:
    """Estimate what "auto" would spend on so many numbers up to n >= 0, even past the limits."""
    if len(equation.coefficients) <= 3:
        return closed_form_cost(equation.coefficients, n)
    from numsg.denumerant.planner import planner_of

    return equation.shared(planner_of).cost(n, calls, modulus)


def as_totals(ns: Iterable[int]) -> Sequence[int]:
    """Return the n that a user gave as a range or a list of plain integers."""
    task, instead = "the list of counts", "ask for fewer at a time"
    if isinstance(ns, Totals):
        return ns
    if isinstance(ns, range):
        each = limits.listing_bytes(2, max(abs(ns.start), abs(ns.stop)))
        limits.require(task, memory=size_of(ns) * each, instead=instead)
        return ns
    if isinstance(ns, str | bytes | bytearray) or not isinstance(ns, Iterable):
        raise TypeError(
            f"ns must be an iterable of integers, not {type(ns).__name__}; "
            "denumerant(n) takes a single number"
        )
    if isinstance(ns, Sized):
        limits.require(task, memory=limits.listing_bytes(2 * len(ns)), instead=instead)
    if isinstance(ns, list | tuple) and set(map(type, ns)) == {int}:
        return Totals(ns)  # which shares the caller's numbers
    taken = Totals()
    source, memory = iter(ns), 0
    # In pieces, since the iterable may have no end.
    while piece := [n if type(n) is int else as_integer(n, "n") for n in islice(source, 4096)]:
        memory += limits.listing_bytes(2 * len(piece)) + sum(map(int.bit_length, piece)) // 7
        limits.require(task, memory=memory, instead=instead)
        taken += piece
    return taken


keep_former_names(__name__)
