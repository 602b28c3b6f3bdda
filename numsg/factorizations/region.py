"""The solutions under conditions as the integer points of a polytope."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import mul

import gmpy2

from numsg.arithmetic.lattice import Vector, along, dot
from numsg.base.ranges import size_of
from numsg.denumerant.conditions.arguments import shifted
from numsg.denumerant.conditions.problem import common_part
from numsg.factorizations import sparse

# Rounding the range of one multiplier can narrow those of the others, so this is repeated.
_NARROWINGS = 3


class Region:
    """The x with 0 <= x <= caps and Σ xᵢ in `lengths`, for increasing sizes aᵢ.

    Their total Σ aᵢ·xᵢ is `total`, or at most that if `up_to`.
    """

    def __init__(
        self,
        sizes: Sequence[int],
        caps: Sequence[int],
        total: int,
        lengths: range | None,
        up_to: bool = False,
    ) -> None:
        self.sizes, self.caps = sizes, caps
        self.total, self.lengths, self.up_to = total, lengths, up_to
        self._most_terms = [0, *accumulate(caps)]
        self._capacities = [0, *accumulate(map(mul, sizes, caps))]

    def span(self, a: int, cap: int, count: int, total: int, lengths: range | None) -> range:
        """Return the multipliers of a that leave a real solution over the first `count` sizes.

        The totals and lengths that those can make fill a polygon with two edges for each size.
        """
        sizes, terms, capacities = self.sizes, self._most_terms, self._capacities
        edges = [(a, total)]  # each stands for slope·x <= room
        if not self.up_to:
            edges.append((-a, capacities[count] - total))
        if lengths is not None:
            shortest, longest = lengths[0], lengths[-1]
            edges += (1, longest), (-1, terms[count] - shortest)
            for j in range(count):
                if terms[j] >= shortest:
                    break
                lightest = capacities[j] + sizes[j] * (shortest - terms[j])
                edges.append((a - sizes[j], total - lightest))
            for j in reversed(range(0 if self.up_to else count)):
                if (left := longest - terms[count] + terms[j + 1]) < 0:
                    break
                heaviest = capacities[count] - capacities[j + 1] + sizes[j] * left
                edges.append((sizes[j] - a, heaviest - total))
        low, high = 0, cap
        for slope, room in edges:
            if slope > 0:
                high = min(high, room // slope)
            elif slope:
                low = max(low, -(room // -slope))
            elif room < 0:
                return range(0)
        return range(low, high + 1)

    def binding(self) -> list[int]:
        """Return the places whose caps do not follow from the total and the lengths."""
        longest = self.total if self.lengths is None else self.lengths[-1]
        pairs = enumerate(zip(self.sizes, self.caps, strict=True))
        return [place for place, (a, cap) in pairs if cap < min(self.total // a, longest)]

    def lattice_time(self) -> int:
        """Estimate the nanoseconds before `runs` starts to search."""
        size = len(self.sizes) + (self.lengths is not None)
        bits = self.total.bit_length()
        return sparse.setup_time(size, bits) + (10 << size + len(self.binding()) * 7 // 8)

    def runs(self) -> Iterator[sparse.Progression]:
        """Yield the points for an exact total, by a search along a reduced basis.

        The basis is reduced on the scale of the polytope's own widths, in which it is round, so few
        choices lead nowhere (Lenstra 1983). A length is one more entry, in steps below the longest.
        """
        if (narrowed := self._narrowed()) is None:
            return
        lows, region = narrowed
        size, lengths = len(lows), region.lengths
        widths, equations = [*region.caps], [((*self.sizes, 0), region.total)]
        upper = {place: self.caps[place] - lows[place] for place in self.binding()}
        if lengths is not None:
            widths.append(size_of(lengths) - 1)
            equations.append(((1,) * size + (lengths.step,), lengths[-1]))
            upper[size] = widths[-1]
        if (solved := _solve(equations, widths)) is None:
            return
        point, basis = solved
        for place, x in enumerate(point):
            if not any(row[place] for row in basis) and not 0 <= x <= widths[place]:
                return
        found: Iterator[sparse.Progression] = iter([(point, (0,) * len(point), 1)])
        if basis:
            found = sparse.LatticePoints(_reduced(basis, widths), upper).runs(point)
        for first, step, count in found:
            yield along(first[:size], lows, 1), step[:size], count

    def _narrowed(self) -> tuple[Vector, "Region"] | None:
        """Return the least value of each multiplier, and the region of the excess, if any."""
        sizes, caps, total, lengths = [*self.sizes], [*self.caps], self.total, self.lengths
        lows, count = [0] * len(sizes), len(sizes)
        for _ in range(_NARROWINGS):
            for i, a in enumerate(sizes):
                others = Region(sizes[:i] + sizes[i + 1 :], caps[:i] + caps[i + 1 :], 0, None)
                if not (values := others.span(a, caps[i], count - 1, total, lengths)):
                    return None
                lows[i] += values[0]
                caps[i], total = values[-1] - values[0], total - a * values[0]
                lengths = None if lengths is None else shifted(lengths, -values[0])
            if lengths is not None:
                # What a length lacks to the longest is a multiplier of 0.
                top, whole = lengths[-1], Region(sizes, caps, 0, None)
                lack = whole.span(0, top - lengths[0], count, total, range(top, top + 1))
                lengths = common_part(lengths, range(top - lack.stop + 1, top - lack.start + 1))
                if not lengths:
                    return None
        return tuple(lows), Region(sizes, caps, total, lengths)


def _solve(
    equations: Sequence[tuple[Vector, int]], widths: Sequence[int]
) -> tuple[Vector, list[Vector]] | None:
    """Return an integer solution and a basis of the differences. Entries of width 0 stay 0."""
    places = range(len(widths))
    point = (0,) * len(widths)
    basis = [tuple(int(i == j) for j in places) for i in places if widths[i]]
    for weights, value in equations:
        pivot, common, kernel = (0,) * len(widths), 0, []
        for row in basis:
            if not (weight := dot(weights, row)):
                kernel.append(row)
                continue
            smaller, s, t = map(int, gmpy2.gcdext(common, weight))
            pairs = list(zip(pivot, row, strict=True))
            if common:
                kernel.append(tuple((weight * p - common * r) // smaller for p, r in pairs))
            pivot, common = tuple(s * p + t * r for p, r in pairs), smaller
        missing = value - dot(weights, point)
        if missing % common if common else missing:
            return None
        point, basis = along(point, pivot, missing // (common or 1)), kernel
    return point, basis


def _reduced(basis: list[Vector], widths: Sequence[int]) -> list[Vector]:
    from flint import fmpz_mat

    widest = max(widths).bit_length()
    shifts = [widest - width.bit_length() for width in widths]
    scaled = fmpz_mat([[x << s for x, s in zip(row, shifts, strict=True)] for row in basis])
    return [
        tuple(int(x) >> s for x, s in zip(row, shifts, strict=True))
        for row in scaled.lll().tolist()
    ]
