"""The p-Apéry set: in each residue class, the least integer with more than p factorizations.

Adding a generator never lowers the number of factorizations, so each class has such a threshold.
The Frobenius number, the genus and the gap sums for p follow from them as they do for p = 0.
"""

from collections.abc import Callable
from functools import partial
from math import factorial, gcd, prod
from typing import Any

import gmpy2

from numsg import denumerant, limits
from numsg.arithmetic.bisection import last_true
from numsg.base import activity
from numsg.base.integers import abbreviate
from numsg.denumerant.equation import Equation
from numsg.elements import ranks
from numsg.elements.members import Boxed, Listed, Members, of_apery

WORD = 2**62
_TASK = "finding the integers with at most p factorizations"

Route = tuple[int, int, Callable[[], Members]]
"""The estimated nanoseconds and bytes, and the call."""


def thresholds(equation: Equation, p: int) -> Members:
    """Return the p-Apéry set of the multiplicity, by the route of least estimated time."""
    if not p:
        return of_apery(equation.apery)
    generators = tuple(sorted(equation.coefficients))
    modulus = generators[0]
    if len(generators) == 1:
        raise ValueError(
            f"p must be 0 for the single generator 1, not {abbreviate(p)}: "
            "no integer has more than one factorization"
        )
    if len(generators) == 2:
        return Boxed(modulus, generators[1:], [((p * modulus,), ((p + 1) * modulus,))])
    routes = [_by_staircase(generators, p)]
    if limits.fits(memory=limits.listing_bytes(modulus)):
        routes += _by_table(generators, p), _by_counts(equation, p)
    time, memory, run = min(routes, key=lambda r: (not limits.fits(time=r[0], memory=r[1]), r[0]))
    limits.require(_TASK, time=time, memory=memory)
    with activity.shown(_TASK, time):
        return run()


def modulo(members: Members, n: int) -> tuple[int, ...]:
    """Return the thresholds of the classes modulo an element n, given those of the multiplicity."""
    limits.require("listing the Apéry set", memory=2 * limits.listing_bytes(n, members.largest()))
    step, values = members.modulus, members.listed()
    if n == step:
        return tuple(values)
    # Steps of the multiplicity lead round cycles of classes, and a cycle's least value is final.
    ceiling = members.largest() + n * step
    least = [ceiling] * n
    for value in values:
        least[value % n] = min(least[value % n], value)
    cycles = gcd(step, n)
    for first in range(cycles):
        value = min(least[first::cycles])
        for _ in range(n // cycles - 1):
            residue = (value + step) % n
            least[residue] = value = min(value + step, least[residue])
    return tuple(least)


def _by_staircase(generators: tuple[int, ...], p: int) -> Route:
    size, bits = len(generators), generators[-1].bit_length()
    if size == 3:
        time, memory = (p + 3) * (25_000 + 10 * bits), (p + 3) * (1500 + 3 * bits)
        return time, memory, partial(ranks.of_three, generators, p)
    time = 10**6 * 8 ** (size - 4) * (p + 1) ** 3
    return time, 0, partial(ranks.of_many, generators, p)


def _by_table(generators: tuple[int, ...], p: int) -> Route:
    modulus, size = generators[0], len(generators)
    # A cell with this many parts has p + 1 disjoint sets of them whose weight is in the class of 0.
    ceiling = (p + 1) * modulus * generators[-1]
    entries = modulus * (p + 1)
    passes = sum(2 + entries.bit_length() // axes for axes in range(2, size))
    each, each_bytes = 15, 48
    if ceiling >= WORD:
        each, each_bytes = 400, 48 + limits.listing_bytes(2, ceiling)
    time = passes * (entries * each + 30_000)
    return time, entries * each_bytes, partial(_table, generators, p, ceiling)


def _table(generators: tuple[int, ...], p: int, ceiling: int) -> Listed:
    """Keep the p + 1 least weights of each class. A generator joins by 1, 2, 4, … copies."""
    import numpy as np

    modulus, first, *others = generators
    kind: Any = np.int64 if ceiling < WORD else object
    period = modulus // gcd(modulus, first)
    multiples = (np.arange((p + 1) * period).astype(kind) * first).reshape(p + 1, period).T
    weights = np.full((modulus, p + 1), ceiling, dtype=kind)
    weights[(multiples[:, 0] % modulus).astype(np.intp)] = multiples
    for step in others:
        while step < ceiling:
            reached = np.roll(weights, step % modulus, axis=0) + step
            # If no class gains from this many copies, none gains from more.
            if not (gaining := np.flatnonzero(reached[:, 0] < weights[:, p])).size:
                break
            merged = np.concatenate([weights[gaining], reached[gaining]], axis=1)
            merged.sort(axis=1)
            weights[gaining] = merged[:, : p + 1]
            step *= 2
    return Listed(modulus, weights[:, p].tolist())


def _by_counts(equation: Equation, p: int) -> Route:
    generators = equation.coefficients
    modulus, degree = min(generators), len(generators) - 1
    # The count of n is close to the volume of a simplex, which can be solved for n.
    guess = int(gmpy2.iroot((p + 1) * factorial(degree) * prod(generators), degree)[0])
    guess = max(guess - sum(generators) // 2, modulus)
    calls = modulus * (3 + max(generators).bit_length())
    cost = denumerant.estimate(equation, 2 * guess + sum(generators), calls)
    time = cost.time(calls) + calls * (5000 if degree == 2 else 50_000)
    return time, cost.memory, partial(_counted, equation, p, guess // modulus)


def _counted(equation: Equation, p: int, rows: int) -> Listed:
    """Search each class for its threshold, starting from that of the class before."""
    modulus = min(equation.coefficients)

    def has_few(residue: int, rows: int) -> bool:
        return denumerant.count(equation, residue + (rows - 1) * modulus) <= p

    values = []
    for residue in range(modulus):
        rows = last_true(partial(has_few, residue), rows)
        values.append(residue + rows * modulus)
    return Listed(modulus, values)
