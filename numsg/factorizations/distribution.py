"""The number of factorizations of each length."""

from collections import Counter
from contextlib import suppress
from itertools import islice

from numsg import limits
from numsg.base.ranges import size_of
from numsg.denumerant.conditions import routes
from numsg.denumerant.conditions.plain import Equations, PlainCounts
from numsg.denumerant.conditions.problem import Problem
from numsg.denumerant.costs import Growth
from numsg.denumerant.equation import Equation
from numsg.factorizations import factorizations

_LENGTH_TIME = 20_000
_LENGTH_BYTES = 800
_LISTED_TIME = 10_000
# Counts that take less than this are made without asking whether the factorizations are few.
QUICK_TIME = 20_000_000
_ALWAYS_LISTED = 10**4


def length_distribution(equation: Equation, n: int) -> dict[int, int]:
    """Count at each possible length, unless the factorizations are few enough to look at."""
    if n < 0:
        return {}
    sizes = sorted(equation.coefficients)
    unbounded = [None] * len(sizes)
    lengths = Problem(sizes, unbounded, [n]).possible_lengths(n)
    count, growth = size_of(lengths), Growth(sizes)
    time = count * _LENGTH_TIME
    memory = count * (_LENGTH_BYTES + n.bit_length() + growth.bits(n) // 7)
    # Large generators can have a handful of factorizations among countless possible lengths.
    few = min(_ALWAYS_LISTED + (4 << growth.bits(n)), time // _LISTED_TIME)
    if time > QUICK_TIME and (tally := _tally(equation, n, few, growth)) is not None:
        return tally
    instead = "count the lengths that matter with denumerant(n, length=...)"
    limits.require("the distribution of lengths", time=time, memory=memory, instead=instead)
    plain = PlainCounts(equation.shared(Equations))
    problem = Problem(sizes, unbounded, [n] * count, [range(l, l + 1) for l in lengths])
    plan = routes.cheapest(problem, plain)
    if time <= QUICK_TIME < plan.time:
        few = min(_ALWAYS_LISTED, plan.time // _LISTED_TIME)
        if (tally := _tally(equation, n, few, growth)) is not None:
            return tally
    counts = routes.carry_out(plan, plain)
    return {length: ways for length, ways in zip(lengths, counts, strict=True) if ways}


def _tally(equation: Equation, n: int, most: int, growth: Growth) -> dict[int, int] | None:
    """Return the distribution if there are no more than so many factorizations."""
    each_bytes = 100 + limits.listing_bytes(1, n)
    if most.bit_length() < growth.bits(n) or not limits.fits(
        time=most * _LISTED_TIME, memory=most * each_bytes
    ):
        return None
    with suppress(limits.TooLargeError):
        tally = Counter(map(sum, islice(factorizations(equation, n), most + 1)))
        if tally.total() <= most:
            return dict(sorted(tally.items()))
    return None
