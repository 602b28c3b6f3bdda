"""A factorization of least or of greatest length.

For small generators a ladder holds the extreme lengths of all elements. Otherwise this is an
integer program: slabs of lengths, ever closer to the extreme, are searched for factorizations
until one has so few that all can be seen.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from math import isqrt

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.arithmetic.lattice import Vector, along
from numsg.base.ranges import size_of
from numsg.denumerant.conditions.problem import Problem
from numsg.denumerant.equation import Equation
from numsg.factorizations import ladder, sparse
from numsg.factorizations.conditioned import points
from numsg.factorizations.region import Region

_TASK = "finding a factorization of extreme length"
# A slab with more runs of factorizations than this is cut again.
RUNS_SEEN = 40
# Up to so many generators a slab is searched along a reduced basis from the start.
LATTICE_GENERATORS = 10
_USUAL_SLABS = 20


def find(equation: Equation, n: int, *, longest: bool) -> Vector | None:
    """Return one such factorization in written order, or None if n has none."""
    written = equation.coefficients
    if n <= 0:
        return None if n else (0,) * len(written)
    sizes = sorted(set(written))
    found = _by_either(equation, sizes, n, longest)
    if found is None:
        return None
    times = dict(zip(sizes, found, strict=True))
    return tuple(times.pop(a, 0) for a in written)


def _by_either(equation: Equation, sizes: list[int], n: int, longest: bool) -> Vector | None:
    need = ladder.cost(sizes[0 if longest else -1], sizes)
    slab_time = sparse.setup_time(min(len(sizes), 64), sizes[-1].bit_length())
    if limits.fits(**need) and need["time"] <= _USUAL_SLABS * slab_time:
        with suppress(limits.TooLargeError):  # the rungs can be many more than the residues
            return _by_ladder(_kept_ladder(equation, sizes, n, longest), n)
    return by_slabs(sizes, n, longest)


def _ladders(equation: Equation) -> dict[bool, ladder.Ladder]:
    return {}


def _kept_ladder(equation: Equation, sizes: list[int], n: int, longest: bool) -> ladder.Ladder:
    ladders = equation.shared(_ladders)
    kept = ladders.get(longest)
    if kept is None or not kept.serves(n):
        reach = n if kept is None else 2 * n  # so that rising questions share a few ladders
        kept = ladders[longest] = ladder.Ladder(sizes, reach, longest=longest, ties=False)
    return kept


def _by_ladder(rungs: ladder.Ladder, n: int) -> Vector | None:
    """Take from n as much of each generator as leaves a factorization of the extreme length."""
    if (rest := rungs.rung_below(n)) is None:
        return None
    found = {rungs.modulus: (n - rest) // rungs.modulus}

    def most_times(a: int, rest: int) -> int:
        length = rungs.length(rest) or 0
        return last_true(
            lambda times: rungs.length(rest - times * a) == length - times, 1, rest // a
        )

    for a in rungs.generators:
        times = most_times(a, rest)
        found[a], rest = found.get(a, 0) + times, rest - times * a
    return tuple(found[a] for a in rungs.generators)


def by_slabs(sizes: list[int], n: int, longest: bool) -> Vector | None:
    """Search the factorizations of n > 0 over increasing generators whose gcd is 1."""
    # An extreme factorization has fewer parts other than the best generator than that generator is
    # large, which keeps its length within the largest generator of the first possible one.
    possible = Problem(sizes, [None] * len(sizes), [n]).possible_lengths(n)
    lengths = (possible[::-1] if longest else possible)[: sizes[-1] + 1]
    budget = limits.Budget(_TASK)
    best = None
    low, high = 0, size_of(lengths) - 1  # the places in `lengths` that are still in question
    while low <= high:
        cut = isqrt((low + 1) * high) if high > 4 * low + 4 else (low + high) // 2
        slab = lengths[low : cut + 1]
        caps = [min(n // a, max(slab[0], slab[-1])) for a in sizes]
        region = Region(sizes, caps, n, slab[::-1] if longest else slab)
        runs = list(islice(_runs(region, budget), RUNS_SEEN))
        if not runs:
            low = cut + 1
            continue
        ends = [along(first, step, t) for first, step, count in runs for t in (0, count - 1)]
        best = (max if longest else min)(ends, key=sum)
        if len(runs) < RUNS_SEEN:
            break
        high = lengths.index(sum(best)) - 1
    return best


def _runs(region: Region, budget: limits.Budget) -> Iterator[sparse.Progression]:
    if len(region.sizes) > LATTICE_GENERATORS:
        return ((point, point, 1) for point in points(region))
    limits.require(_TASK, time=_USUAL_SLABS * region.lattice_time())
    budget.spend(region.lattice_time())
    return region.runs()
