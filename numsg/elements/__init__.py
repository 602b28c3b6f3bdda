"""The elements and gaps of a semigroup, in order."""

from bisect import insort
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count, islice

from numsg import limits
from numsg.apery import Apery
from numsg.base.ranges import forward, size_of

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
    return elements_in(apery, slice(index, index + 1))[0]


def elements_in(apery: Apery, indices: slice) -> tuple[int, ...]:
    """Return the elements that a slice with an end selects."""
    chosen = forward(indices, "a numerical semigroup", "S")
    start, stop, step = chosen.start, chosen.stop, chosen.step
    if not (length := size_of(chosen)):
        return ()
    limits.require("listing the elements", memory=limits.listing_bytes(length, stop))
    genus = _genus_if_useful(apery, start)
    if genus is not None and start + genus > apery.frobenius_number():
        return tuple(range(start + genus, stop + genus, step))
    time = length * min(step, apery.multiplicity) * _HEAP_NANOSECONDS
    limits.require("listing the elements", time=time)
    if step > apery.multiplicity:  # a search for each is then quicker than passing those between
        return tuple(element_at(apery, index) for index in range(start, stop, step))
    span = (length - 1) * step + 1
    multiplicity = apery.multiplicity
    if genus is not None and multiplicity <= start and limits.fits(memory=multiplicity * 200):
        return tuple(islice(_by_rows(apery.apery_set(multiplicity), start), 0, span, step))
    _require_walk(apery, start + span)
    return tuple(islice(walk(apery.generators), start, start + span, step))


def _genus_if_useful(apery: Apery, index: int) -> int | None:
    """Return the genus, unless it is out of reach or a walk to `index` is quick anyway."""
    if index <= _WALK_WITHOUT_ASKING:
        return None
    try:
        return apery.genus()
    except limits.TooLargeError:
        return None


def _require_walk(apery: Apery, length: int) -> None:
    reached = min(length, apery.multiplicity) * len(apery.generators)
    waiting = min(reached, 2 * apery.multiplicity)
    limits.require(
        "walking through the elements",
        memory=3 * limits.listing_bytes(waiting, max(apery.generators)),
        time=(length + reached) * _HEAP_NANOSECONDS,
    )


def _by_rows(apery_set: tuple[int, ...], index: int) -> Iterator[int]:
    """Yield the elements from an index on. Row r holds the integers from r·m to r·m + m − 1."""
    modulus = len(apery_set)
    members = sorted(apery_set)
    # A residue is in every row from that of its member on, so rows widen only at members.
    row, width = 0, 1
    while width < modulus and (passed := width * (members[width] // modulus - row)) <= index:
        index, row, width = index - passed, members[width] // modulus, width + 1
    more_rows, place = divmod(index, width)
    residues = sorted(member % modulus for member in members[:width])
    for start in count((row + more_rows) * modulus, modulus):
        while len(residues) < modulus and members[len(residues)] < start + modulus:
            insort(residues, members[len(residues)] % modulus)
        yield from (start + residue for residue in residues[place:])
        place = 0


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
