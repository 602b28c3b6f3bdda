"""Listing the solutions under upper bounds, lengths or `up_to`.

The multipliers are chosen one by one, that of the largest coefficient first, each among the values
that leave a real solution and the right residue. A branch can still be dead. Once such branches
have cost as much as avoiding them would, the sums of the lowest levels are stored and prune them,
which for subsets is meeting in the middle; or else a search along a reduced basis takes over.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import prod

import gmpy2

from numsg import limits
from numsg.arithmetic.lattice import Vector, along
from numsg.base.integers import gcd
from numsg.denumerant.conditions.arguments import Conditions, shifted
from numsg.denumerant.conditions.problem import common_part
from numsg.denumerant.costs import product_time
from numsg.denumerant.many.loops import sums_up_to
from numsg.factorizations import sparse
from numsg.factorizations.listing import LAST_PATIENCE
from numsg.factorizations.region import Region

_DEAD_END_TIME = 4000
_SUM_TIME = 1000
_SUM_BYTES = 250
# After so many dead ends the search asks again what its ways out would cost.
PATIENCE = 50
# The reduced basis can take over only while the results so far are few enough to remember.
_REMEMBERED = 10**4


def solutions_under(
    coefficients: Sequence[int], n: int, conditions: Conditions
) -> Iterator[Vector]:
    """Yield the solutions in written order, for any coefficients and any integer n."""
    used, excess = conditions.above_lower(coefficients)
    n, lengths = n - used, excess.lengths
    if lengths is not None:
        lengths = common_part(lengths, range(n + 1))
    if conditions.contradict() or n < 0 or lengths == range(0):
        return
    longest = n if lengths is None else lengths[-1]
    caps = [
        min(n // a, longest, n if bound is None else bound)
        for a, bound in zip(coefficients, excess.upper, strict=True)
    ]
    places = sorted((i for i, cap in enumerate(caps) if cap), key=coefficients.__getitem__)
    if not places:
        if (not n or conditions.up_to) and (lengths is None or 0 in lengths):
            yield conditions.lower
        return
    sizes = [coefficients[place] for place in places]
    for found in points(Region(sizes, [caps[i] for i in places], n, lengths, conditions.up_to)):
        x = list(conditions.lower)
        for place, times in zip(places, found, strict=True):
            x[place] += times
        yield tuple(x)


def points(region: Region) -> Iterator[Vector]:
    """Yield each point of a region that has one size or more."""
    search = _Search(region)
    yield from search.points()
    if search.gave_way:
        for first, step, count in region.runs():
            for distance in range(count):
                if (point := along(first, step, distance)) not in search.listed:
                    yield point


class _Search:
    def __init__(self, region: Region) -> None:
        self._region = region
        least, lengths = region.sizes[0], region.lengths
        step = 1 if lengths is None else lengths.step * (lengths[0] < lengths[-1])
        # The levels below i make total − least·length only as a multiple of entry i.
        self._moduli = [*accumulate((a - least for a in region.sizes), gcd, initial=least * step)]
        self._congruences: dict[int, tuple[int, int, int]] = {}
        # Entry i maps each total of the levels below i to the set of its lengths, as bits.
        self._sums = [{0: 1}]
        self._dead_ends = self._dead_ends_before = 0  # in all, and before the latest result
        self._patience = PATIENCE
        self.listed: set[Vector] = set()
        self.gave_way = False

    def points(self) -> Iterator[Vector]:
        region, sums = self._region, self._sums
        sizes = region.sizes
        x = [0] * len(sizes)
        wheels = [self._wheel(len(sizes), region.total, region.lengths)]
        while wheels:
            if self._dead_ends > self._patience and self._change_course():
                self.gave_way = True
                return
            level, values, total, lengths = wheels[-1]
            if (times := next(values, None)) is None:
                x[level] = 0
                wheels.pop()
                continue
            x[level] = times
            if not level:
                self._dead_ends_before = self._dead_ends
                if len(self.listed) < _REMEMBERED:
                    self.listed.add(tuple(x))
                yield tuple(x)
                continue
            total -= times * sizes[level]
            if times and lengths is not None:
                lengths = shifted(lengths, -times)
            if level < len(sums) and not _has(sums[level].get(total, 0), lengths):
                self._dead_ends += 1
            else:
                wheels.append(self._wheel(level, total, lengths))

    def _wheel(
        self, count: int, total: int, lengths: range | None
    ) -> tuple[int, Iterator[int], int, range | None]:
        """Start the highest of the first `count` levels whose size can still be used."""
        region = self._region
        least, room = region.sizes[0], total
        shortest = 0 if lengths is None else lengths[0]
        if shortest > 1:
            room -= (shortest - 1) * least
        level = 0 if lengths is not None and not lengths[-1] else count - 1
        if region.sizes[level] > room:
            level = max(bisect_right(region.sizes, room, 0, level) - 1, 0)
        values = region.span(region.sizes[level], region.caps[level], level, total, lengths)
        if not level:
            values = values if lengths is None else common_part(lengths, values)
        elif not region.up_to and self._moduli[level] > 1:
            shared, stride, inverse = self._congruence(level)
            quotient, rest = divmod(total - least * shortest, shared)
            first = values.start + (quotient * inverse - values.start) % stride
            values = range(0) if rest else range(first, values.stop, stride)
        self._dead_ends += not values
        is_short = values.stop - values.start <= 2 * values.step
        return level, iter(values) if is_short else sparse.from_the_middle(values), total, lengths

    def _congruence(self, level: int) -> tuple[int, int, int]:
        """Return what solves x·(size − least) ≡ c: a divisor of c, the stride of x, an inverse."""
        if level not in self._congruences:
            sizes, modulus = self._region.sizes, self._moduli[level]
            shared, inverse, _ = map(int, gmpy2.gcdext(sizes[level] - sizes[0], modulus))
            self._congruences[level] = shared, modulus // shared, inverse
        return self._congruences[level]

    def _change_course(self) -> bool:
        """Weigh the dead ends against the ways to avoid them. Tell whether to leave the wheels."""
        region, bits = self._region, self._region.total.bit_length()
        each = _DEAD_END_TIME + product_time(bits, bits)
        wasted, in_a_row = self._dead_ends * each, (self._dead_ends - self._dead_ends_before) * each
        self._patience = self._dead_ends + PATIENCE
        if in_a_row > limits.scaled(limits.TIME_NANOSECONDS):
            limits.Budget(sparse.TASK).spend(in_a_row)
        if region.up_to:
            return False
        while self._store_sums(wasted):
            pass
        size = len(region.sizes)
        if size <= sparse.MOST_GENERATORS and len(self.listed) < _REMEMBERED:
            setup = region.lattice_time()
            if limits.fits(time=setup):
                return wasted > setup + len(self.listed) * sparse.result_time(size)
        if in_a_row > limits.scaled(LAST_PATIENCE):
            # One branch in about as many as the largest size succeeds, if there are that many.
            branches = min(prod(cap + 1 for cap in region.caps), region.sizes[-1] * size)
            branches = min(branches, sums_up_to(region.sizes, region.total))
            stored = limits.scaled(limits.MEMORY_BYTES) // (2 * _SUM_BYTES)
            limits.require(sparse.TASK, time=branches // max(stored, 1) * each)
            self._patience += self._dead_ends // 16
        return False

    def _store_sums(self, allowed_time: int) -> bool:
        """Add the next level to the stored sums, if that takes no longer than is allowed."""
        region, level, below = self._region, len(self._sums) - 1, self._sums[-1]
        if level + 1 >= len(region.sizes):
            return False
        a, cap, marked = region.sizes[level], region.caps[level], region.lengths is not None
        steps, stored = len(below) * (cap + 1), sum(map(len, self._sums))
        length_bits = sum(region.caps[: level + 1]) * marked
        each_bytes = _SUM_BYTES + (region.total.bit_length() + length_bits) // 7
        if (stored + steps) * (_SUM_TIME + length_bits // 30) > allowed_time or not limits.fits(
            memory=(stored + min(steps, region.total)) * each_bytes
        ):
            return False
        sums = dict(below)
        for total, lengths in below.items():
            for times in range(1, min(cap, (region.total - total) // a) + 1):
                reached = total + times * a
                sums[reached] = sums.get(reached, 0) | lengths << times * marked
        self._sums.append(sums)
        return True


def _has(bits: int, lengths: range | None) -> bool:
    """Tell whether a set of lengths has one of those that are wanted."""
    if not bits or lengths is None:
        return bits > 0
    return any(bits >> length & 1 for length in common_part(lengths, range(bits.bit_length())))
