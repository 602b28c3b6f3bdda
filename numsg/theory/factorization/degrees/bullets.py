"""The bullets of n: the sums of minimal generators that n divides, while it divides no part.

A sum of value n + s is a bullet just when s is an element and no generator in the sum divides s.
S is written minimally here.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from math import factorial, isqrt, prod
from operator import add, sub
from typing import TYPE_CHECKING, Any

from numsg import limits
from numsg.arithmetic.lattice import dot
from numsg.arithmetic.staircase import PointIndex
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, atoms_of
from numsg.theory.bits import members
from numsg.theory.factorization.extremes import extreme_length, least_costs
from numsg.theory.factorization.listing import moves

if TYPE_CHECKING:
    from numpy.typing import NDArray

# Tables with up to this many entries cost less than a presentation and a search.
TABLE_ENTRIES = 300_000
_ENTRY_BYTES = 16
_ENTRY_NANOSECONDS = 5
_MOVE_NANOSECONDS = 2000
_RESIDUE_BYTES = 200


def widest_bullet(S: NumericalSemigroup, targets: tuple[int, ...], *, tame: bool) -> int:
    """Return the greatest length of a bullet of one of the increasing `targets`.

    With `tame`, the targets are generators, and a bullet of value n + s with s > 0 counts for its
    distance from the nearest factorization that uses n.
    """
    generators = S.generators
    count = len(generators)
    size, memory = _table_size(S, targets)
    time = size * count * min(2**count, size, sum(generators)) * _ENTRY_NANOSECONDS
    if size > TABLE_ENTRIES:
        allowed = min(time, limits.scaled(limits.TIME_NANOSECONDS))
        widest = _by_search(S, targets, tame, allowed)
        if widest is not None:
            return widest
    task = "the tame degree" if tame else "the ω-primality"
    limits.require(task, memory=memory)
    return _by_tables(generators, size, targets, tame, limits.Budget(task))


def longest_bullets(S: NumericalSemigroup, targets: tuple[int, ...]) -> list[int]:
    """Return the greatest length of a bullet of each of the increasing `targets`."""
    size, memory = _table_size(S, targets)
    if len(targets) == 1 or size > TABLE_ENTRIES * len(targets) or not limits.fits(memory=memory):
        return [widest_bullet(S, (n,), tame=False) for n in targets]
    import numpy as np

    budget = limits.Budget("the ω-primality")
    shifts, longest = np.array(targets), np.zeros(len(targets), np.int64)
    member = least_costs(S.generators, size, 1) <= size
    for allowed, rests in _by_allowed_generators(S.generators, member):
        budget.spend((size * len(allowed) + len(rests) * len(targets)) * _ENTRY_NANOSECONDS)
        lengths = -least_costs(allowed, int(rests.max()) + targets[-1] + 1, -1)
        for rest in rests.tolist():
            np.maximum(longest, lengths[rest:][shifts], out=longest)
    return list(map(int, longest))


def _table_size(S: NumericalSemigroup, targets: tuple[int, ...]) -> tuple[int, int]:
    """Return the entries and the bytes of the tables."""
    size = S.conductor() + S.generators[-1] + targets[-1]
    return size, size * _ENTRY_BYTES + min(size, sum(S.generators)) * _RESIDUE_BYTES


def _by_search(
    S: NumericalSemigroup, targets: tuple[int, ...], tame: bool, nanoseconds: int
) -> int | None:
    """List the bullets, or return None once they are known to be too many."""
    generators = S.generators
    size = limits.listing_bytes(len(generators) + 2, targets[-1] * generators[-1])
    most = min(
        nanoseconds // (len(targets) * len(moves(S)) * _MOVE_NANOSECONDS),
        limits.scaled(limits.MEMORY_BYTES) // size,
        isqrt(limits.scaled(limits.MEMORY_BYTES) // len(generators)),  # the index is quadratic
    )
    # Every factorization of n is a bullet, and Schur's asymptotic formula tells about how many.
    dimension = len(generators) - 1
    if targets[-1].bit_length() > generators[-1].bit_length() and (
        targets[-1] ** dimension > most * factorial(dimension) * prod(generators)
    ):
        return None
    widest, rests = 0, set()
    for n in targets:
        bullets = _bullets(S, n, most)
        if bullets is None:
            return None
        widest = max(widest, *map(sum, bullets))
        rests |= {dot(bullet, generators) - n for bullet in bullets}
    if tame:
        widest = max(widest, *(1 + extreme_length(S, rest, longest=False) for rest in rests))
    return widest


def _bullets(S: NumericalSemigroup, n: int, most: int) -> list[Factorization] | None:
    """Return the bullets of n, or for a generator of a triple the extreme ones of each value.

    The sums that n divides form the least monomial ideal that holds one factorization of n and is
    closed under the relations. The bullets are its minimal generators. No relation lowers the
    value, so in increasing order a sum is minimal unless it lies above an earlier one.
    """
    generators = S.generators
    ends_only = len(generators) == 3 and n in generators
    steps = [(taken, given, tuple(map(sub, given, taken))) for taken, given in moves(S)]
    bullets = PointIndex(len(generators))
    queue = [(n, atoms_of(S).greatest(n))]
    while queue:
        _, bullet = heappop(queue)
        if bullets.below(bullet):
            continue
        bullets.add(bullet)
        if len(bullets.points) > most:
            return None
        for taken, given, change in steps:
            moved = tuple(map(max, map(add, bullet, change), given))
            if bullets.below(moved):
                continue
            times = min(x // t for x, t in zip(bullet, taken, strict=True) if t)
            if ends_only and times:  # the bullets of one value lie on a line
                moved = tuple(x + times * c for x, c in zip(bullet, change, strict=True))
            elif times > most:
                return None
            heappush(queue, (dot(moved, generators), moved))
    return bullets.points


def _by_tables(
    generators: tuple[int, ...],
    size: int,
    targets: tuple[int, ...],
    tame: bool,
    budget: limits.Budget,
) -> int:
    """Tabulate the longest sums of each set of generators that some element s allows."""
    import numpy as np

    shortest = least_costs(generators, size, 1)
    widest = 0
    shifts = np.array(targets)[:, None]
    groups = []
    for allowed, rests in _by_allowed_generators(generators, shortest <= size):
        bound = (int(rests.max()) + targets[-1]) // allowed[0]
        if tame:
            bound = max(bound, 1 + int(shortest[rests].max()))
        groups.append((bound, allowed, rests))
    groups.sort(key=lambda group: -group[0])
    for bound, allowed, rests in groups:
        if bound <= widest:
            break
        reach = int(rests.max()) + targets[-1] + 1
        budget.spend(reach * len(allowed) * _ENTRY_NANOSECONDS)
        longest = -least_costs(allowed, reach, -1)[rests + shifts].min(axis=0)
        if tame:
            longest = np.maximum(longest, (longest > 0) * (1 + shortest[rests]))
        widest = max(widest, int(longest.max()))
    return widest


def _by_allowed_generators(
    generators: tuple[int, ...], member: "NDArray[Any]"
) -> Iterator[tuple[tuple[int, ...], "NDArray[Any]"]]:
    """Group the elements by the generators that do not divide them, unless there are none."""
    import numpy as np

    masks: dict[int, int] = {}
    for place, generator in enumerate(generators):
        in_apery_set = member.copy()
        in_apery_set[generator:] &= ~member[:-generator]
        for element in in_apery_set.nonzero()[0].tolist():
            masks[element] = masks.get(element, 0) | 1 << place
    groups: dict[int, list[int]] = {}
    for element, mask in masks.items():
        groups.setdefault(mask, []).append(element)
    for mask, elements in groups.items():
        yield tuple(generators[place] for place in members(mask)), np.array(elements)
