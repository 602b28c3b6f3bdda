"""Delta sets: the differences between consecutive lengths of factorizations."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import lcm

from numsg import limits
from numsg.factorizations.ladder import Ladder
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import as_element
from numsg.theory.factorization.extremes import ladder
from numsg.theory.factorization.lengths import length_set
from numsg.theory.factorization.levels import step_and_offsets
from numsg.theory.factorization.written import chosen, in_order, whole
from numsg.theory.presentations.minimal import betti_elements, minimal_presentation
from numsg.theory.shared import cached

__all__ = ["delta_set"]


def delta_set(
    S: NumericalSemigroup, n: int | None = None, *, as_written: bool | None = None
) -> tuple[int, ...]:
    """Return the differences between consecutive members of the length set of n, increasing.

    Without n it is their union over all elements. For up to three minimal generators that takes
    one run of Euclid's algorithm. More need the Betti elements, and unless these show every
    possible difference, a table about as long as the range of the generators. For one element the
    cost is that of `length_set`, with a large n first reduced by the period. An n outside S
    raises ValueError, and `as_written` is as in `length_set`.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> delta_set(S), delta_set(S, 60)
    ((1, 2, 3, 4), (1, 4))
    """
    if n is None:
        return _of_semigroup(whole(S, as_written))
    n = as_element(S, n)
    return tuple(sorted(_of_element(in_order(chosen(S, as_written)), n)))


def differences(lengths: Iterable[int]) -> set[int]:
    """Return the differences between consecutive members of an increasing sequence."""
    return {b - a for a, b in pairwise(lengths)}


def _of_element(S: NumericalSemigroup, n: int) -> set[int]:
    generators = S.generators
    if len(generators) == 1:
        return set()
    least, largest = generators[0], generators[-1]
    if len(generators) == 2:
        return {largest - least} if n - least * largest in S else set()
    periodic = surely_periodic(generators)
    if n > periodic:
        n = periodic + (n - periodic) % lcm(least, largest)
    return differences(length_set(S, n, as_written=True))


def surely_periodic(generators: tuple[int, ...]) -> int:
    """Return a point from which the delta sets of three generators or more are periodic.

    From there on, lengths are missing only near the two ends, in patterns that do not meet and that
    the residues of n modulo the largest and the least generator fix.
    """
    largest, span = generators[-1], step_and_offsets(generators)[1][-1]
    return largest * (2 * span + 6 * largest // span + 1)


@cached
def _of_semigroup(S: NumericalSemigroup) -> tuple[int, ...]:
    generators = S.generators
    if len(generators) <= 2:
        return tuple(other - generators[0] for other in generators[1:])
    if len(generators) == 3:
        return _of_triple(S)
    # The least difference divides all, and the greatest occurs at a Betti element.
    step, _ = step_and_offsets(generators)
    found = {1} | {gap // step for n in betti_elements(S) for gap in _of_element(S, n)}
    if len(found) < max(found):
        found |= {t for t, _, _ in gaps_at_rungs(S, max(found))}
    return tuple(sorted(step * multiple for multiple in found))


def fewest_offsets(S: NumericalSemigroup) -> Ladder:
    """Return the ladder of the fewest offsets that make each excess, in the terms of `levels`."""
    return ladder(S, step_and_offsets(S.generators)[1], longest=False)


def gaps_at_rungs(S: NumericalSemigroup, widest: int) -> Iterator[tuple[int, int, int]]:
    """Yield (t, ℓ, p) where the length ℓ, with excess p, follows ℓ − t·d, for t up to `widest`.

    Every such pair of lengths is one of these with the least and the largest generator added.

    The length ℓ + t·d goes with the excess p − t·m, and occurs just when ℓ is at least the need
    fewest(p − t·m) − t·d. So t·d is a difference when, for some p, the needs at 0 and at t are
    below all those between. Lowering p by the largest offset keeps that true until one end is a
    rung, so it is enough to look up and down from each rung.
    """
    generators = S.generators
    step, _ = step_and_offsets(generators)
    fewest = fewest_offsets(S)
    limits.require("finding the delta set", time=1000 * len(fewest.rungs) * widest)
    for rung, own in fewest.rungs.items():
        for direction in (1, -1):
            between = None
            for t in range(1, widest + 1):
                terms = fewest.length(rung - direction * t * generators[0])
                if terms is None:
                    continue
                need = terms - direction * t * step
                if between is None or need < between:
                    up = t if direction == 1 else 0
                    yield t, max(own, need) + up * step, rung - up * generators[0]
                    between = need
                    if need <= own:
                        break


def _of_triple(S: NumericalSemigroup) -> tuple[int, ...]:
    """The numbers met in Euclid's algorithm by subtractions, from the two greatest differences at
    Betti elements (García-Sánchez, Llena and Moscariello).
    """
    larger, smaller = _widest_two(S)
    runs, count = [], 1
    while smaller:
        times, rest = divmod(larger, smaller)
        count += times
        memory = 3 * limits.listing_bytes(count, S.generators[-1])
        limits.require("listing the delta set", memory=memory)
        runs.append((larger, smaller))
        larger, smaller = smaller, rest
    return tuple(sorted({larger}.union(*(range(top, 0, -step) for top, step in runs))))


def _widest_two(S: NumericalSemigroup) -> tuple[int, int]:
    relations = minimal_presentation(S)
    gaps = [sum(left) - sum(right) for left, right in relations]
    if len(betti_elements(S)) == 1:
        gaps = list(differences(sorted({sum(side) for pair in relations for side in pair})))
    elif len(relations) == 2 and not all(map(max, *relations[0])):
        # S is a gluing. The first relation joins two generators, and may slide the side of the
        # second that uses them towards the length of the other side.
        (left, right), (one, other) = relations
        sliding, fixed = (one, other) if any(map(min, one, map(max, left, right))) else (other, one)
        down, up = (
            min(x // taken for x, taken in zip(sliding, side, strict=True) if taken)
            for side in (left, right)
        )
        gap, distance = gaps[0], sum(sliding) - sum(fixed)
        gaps[1] = distance - gap * min(max(distance // gap, -up), down)
    larger, smaller = sorted(map(abs, [0, *gaps]), reverse=True)[:2]
    return larger, smaller
