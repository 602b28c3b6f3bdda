"""The elements and gaps of a semigroup, in order."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import islice

from numsg import limits
from numsg.apery import Apery
from numsg.integers import as_integer

_HEAP_NANOSECONDS = 400
_WALK_WITHOUT_ASKING = 1000


def walk(generators: tuple[int, ...]) -> Iterator[int]:
    """Yield the elements in increasing order: Dijkstra's search of the residues, as far as read."""
    multiplicity, *others = sorted(set(generators))
    least = {0: 0}
    waiting = [0]
    latest = -1
    while True:
        element = heappop(waiting)
        if element == latest:
            continue
        yield (latest := element)
        heappush(waiting, element + multiplicity)
        if least[element % multiplicity] == element:
            for generator in others:
                reached = element + generator
                if reached < least.get(residue := reached % multiplicity, reached + 1):
                    least[residue] = reached
                    heappush(waiting, reached)


def element_at(apery: Apery, index: int) -> int:
    """Return the element that has `index` smaller ones."""
    if index < 0:
        raise IndexError("a numerical semigroup has no last element to count back from")
    multiplicity = apery.multiplicity
    if index > _WALK_WITHOUT_ASKING:
        try:
            genus = apery.genus()
        except limits.TooLargeError:
            pass  # the walk below has its own limit
        else:
            if index + genus > apery.frobenius_number():
                return index + genus
            if multiplicity <= index and limits.fits(memory=multiplicity * 200):
                return _search_rows(apery.apery_set(multiplicity), index, index + genus)
    _require_walk(apery, index)
    return next(islice(walk(apery.generators), index, None))


def elements_in(apery: Apery, indices: slice) -> tuple[int, ...]:
    """Return the elements that a slice with an end selects."""
    if indices.stop is None:
        raise ValueError("a slice of a numerical semigroup needs an end, as in S[:10]")
    start = 0 if indices.start is None else as_integer(indices.start, "an index")
    step = 1 if indices.step is None else as_integer(indices.step, "a step")
    stop = as_integer(indices.stop, "an index")
    if min(start, stop) < 0 or step < 1:
        raise IndexError("a slice of a numerical semigroup runs forward from an index of 0 or more")
    count = max(0, -((start - stop) // step))
    limits.require("listing the elements", memory=limits.listing_bytes(count, stop))
    if count * apery.multiplicity < stop // 4 or count <= 2:
        return tuple(element_at(apery, index) for index in range(start, stop, step))
    _require_walk(apery, stop)
    return tuple(islice(walk(apery.generators), start, stop, step))


def _require_walk(apery: Apery, length: int) -> None:
    reached = min(length, apery.multiplicity) * len(apery.generators)
    waiting = min(reached, 2 * apery.multiplicity)
    limits.require(
        "walking through the elements",
        memory=3 * limits.listing_bytes(waiting, max(apery.generators)),
        time=(length + reached) * _HEAP_NANOSECONDS,
    )


def _search_rows(apery_set: tuple[int, ...], index: int, high: int) -> int:
    """Find the element row by row: row r holds the integers from r·m to r·m + m − 1."""
    modulus = len(apery_set)
    first_rows = sorted(least // modulus for least in apery_set)
    row = before = 0
    for width, next_row in enumerate([*first_rows[1:], high + 1], start=1):
        if before + width * (next_row - row) > index:
            more_rows, place = divmod(index - before, width)
            row += more_rows
            break
        before, row = before + width * (next_row - row), next_row
    residues = [residue for residue, least in enumerate(apery_set) if least // modulus <= row]
    return row * modulus + residues[place]


def gaps(apery: Apery) -> tuple[int, ...]:
    """Return the positive integers that are no elements."""
    memory = limits.listing_bytes(apery.genus())
    limits.require("listing the gaps", memory=memory, instead="call genus() for their number")
    modulus = apery.multiplicity
    found: list[int] = []
    for residue, least in enumerate(apery.apery_set(modulus)):
        found.extend(range(residue, least, modulus))
    found.sort()
    return tuple(found)


def small_elements(apery: Apery) -> tuple[int, ...]:
    """Return the elements up to the conductor."""
    conductor = apery.frobenius_number() + 1
    memory = limits.listing_bytes(conductor - apery.genus() + 1, conductor)
    limits.require("listing the small elements", memory=memory, instead="iterate over S")
    modulus = apery.multiplicity
    found: list[int] = []
    for least in apery.apery_set(modulus):
        found.extend(range(least, conductor + 1, modulus))
    found.sort()
    return tuple(found)


def intersection_generators(first: Apery, second: Apery) -> tuple[int, ...]:
    """Return generators of the common elements: one of them, and the larger of each Apéry pair."""
    if first.multiplicity < second.multiplicity:
        first, second = second, first
    # Every common element is at least as large, so refuse here what the tables would refuse later.
    limits.require("the intersection", memory=3 * limits.listing_bytes(first.multiplicity))
    for modulus in islice(walk(first.generators), 1, None):
        if second.contains(modulus):
            break
    pairs = zip(first.apery_set(modulus), second.apery_set(modulus), strict=True)
    return (modulus, *(max(pair) for pair in islice(pairs, 1, None)))
