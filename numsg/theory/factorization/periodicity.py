"""The delta sets of all the elements up to a bound, and where they become periodic."""

from collections.abc import Iterator
from math import gcd, lcm
from typing import TYPE_CHECKING, Any

from numsg import limits
from numsg.base.integers import as_integer
from numsg.semigroup import NumericalSemigroup
from numsg.theory.factorization.delta_sets import delta_set, surely_periodic
from numsg.theory.factorization.extremes import least_costs
from numsg.theory.factorization.levels import step_and_offsets
from numsg.theory.factorization.written import chosen, in_order
from numsg.theory.shared import as_semigroup

if TYPE_CHECKING:
    from numpy.typing import NDArray

__all__ = ["delta_periodicity_start", "delta_sets"]

_TASK = "tabulating the delta sets"
_ENTRY_BYTES = 90
_ENTRY_NANOSECONDS = 30


def delta_sets(
    S: NumericalSemigroup, bound: int, *, as_written: bool | None = None
) -> tuple[tuple[int, ...], ...]:
    """Return the tuple whose entry n is the delta set of n, from 0 to `bound`; empty for a gap.

    The time is close to `bound` for each difference that occurs. `as_written` is as in
    `length_set`.

    >>> delta_sets(NumericalSemigroup(6, 9, 20), 60)[58:]
    ((1,), (1,), (1, 4))
    """
    import numpy as np

    bound = as_integer(bound, "the bound")
    generators = in_order(chosen(as_semigroup(S), as_written)).generators
    limits.require(_TASK, memory=bound * _ENTRY_BYTES, instead="call delta_set")
    found: list[tuple[int, ...]] = [()]
    labels = np.zeros(max(bound + 1, 0), np.intp)
    for difference, occurs in _occurrences(generators, bound):
        earlier, places = np.unique(labels[occurs], return_inverse=True)
        labels[occurs] = len(found) + places
        found += [(*found[label], difference) for label in earlier.tolist()]
    return tuple(map(found.__getitem__, labels.tolist()))


def delta_union(S: NumericalSemigroup, bound: int) -> tuple[int, ...]:
    """Return the union of the delta sets of the elements up to `bound`."""
    generators = S.minimal_generators()
    if len(generators) <= 2:
        return delta_set(S) if bound >= lcm(*generators) else ()
    if bound >= surely_periodic(generators) + lcm(generators[0], generators[-1]):
        return delta_set(S)
    return tuple(difference for difference, _ in _occurrences(generators, bound))


def delta_periodicity_start(S: NumericalSemigroup, *, exact: bool = True) -> int:
    """Return the largest n whose delta set differs from that of n + p, where p is the period.

    The period is the least common multiple of the least and the largest minimal generator. A gap
    has the empty delta set, and the answer for ℕ is −1. Three generators or more need a table of
    about twice the square of the largest.

    With `exact=False` it is an upper bound that costs a few gcds: for three generators or more,
    that of García-García, Moreno-Frías and Vigneron-Tenorio, *Computation of Delta sets of
    numerical monoids* (2015).

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> delta_periodicity_start(S), delta_periodicity_start(S, exact=False)
    (91, 144)
    """
    generators = as_semigroup(S).minimal_generators()
    if len(generators) == 1:
        return -1
    period = lcm(generators[0], generators[-1])
    if len(generators) == 2:  # n has two factorizations just when n − period is an element
        return period + S.frobenius_number()
    if not exact:
        return _published_bound(generators)
    start = 0
    for _, occurs in _occurrences(generators, surely_periodic(generators) + period):
        start = int((occurs[period:] != occurs[:-period]).nonzero()[0].max(initial=start))
    return start


def _published_bound(generators: tuple[int, ...]) -> int:
    least, *inner, largest = generators
    step, _ = step_and_offsets(generators)
    bound = 0
    for generator in inner:
        spread = len(inner) * (largest - least) // gcd(generator - least, largest - least)
        for end, neighbour in ((least, inner[0]), (largest, inner[-1])):
            reach = neighbour * (end * step + spread * abs(generator - end))
            bound = max(bound, -(-reach // abs(neighbour - end)))
    return bound


def _occurrences(generators: tuple[int, ...], bound: int) -> Iterator[tuple[int, "NDArray[Any]"]]:
    """Yield each difference, increasing, with whether the delta set of each n <= bound has it.

    In the terms of `levels`, a length ℓ with excess p belongs to n = ℓ·m + p·d. The length ℓ − t·d
    of n occurs from some ℓ on, so for each p it is the next one below ℓ on one run of ℓ.
    """
    import numpy as np

    if len(generators) == 1 or bound < generators[1]:
        return
    modulus = generators[0]
    step, offsets = step_and_offsets(generators)
    limits.require(_TASK, memory=bound * _ENTRY_BYTES)
    budget = limits.Budget(_TASK)
    size, entries = bound // step + 1, (bound // modulus + 2) * modulus
    fewest = least_costs(offsets, size + modulus, 1).astype(np.int64)
    fewest[fewest > size + modulus] = bound + 1
    largest = min(offsets[-1], size)
    excess = np.arange(size)
    stop = (bound - excess * step) // modulus + 1
    for t in range(1, bound):
        other = excess + t * modulus
        alive = (fewest[excess] < stop) & (other < size) & (other // largest + t * step < stop)
        if not alive.any():
            return
        excess, stop = excess[alive], stop[alive]
        need = fewest[other[alive]] + t * step
        budget.spend(len(alive) * _ENTRY_NANOSECONDS)
        if (hit := need < stop).any():
            budget.spend(entries * _ENTRY_NANOSECONDS)
            base, start = excess[hit] * step, np.maximum(need, fewest[excess])[hit]
            changes = np.bincount(base + start * modulus, minlength=entries)
            changes -= np.bincount(base + stop[hit] * modulus, minlength=entries)
            yield t * step, changes.reshape(-1, modulus).cumsum(axis=0).ravel()[: bound + 1] > 0
            stop = np.minimum(stop, need)
