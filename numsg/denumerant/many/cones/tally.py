"""Adding up cones for some values of n, with a bound on the error."""

import sys
from collections.abc import Iterator, Sequence
from itertools import pairwise

import gmpy2
import numpy as np

from numsg.base.integers import lift
from numsg.denumerant.costs import Inconclusive, only_integer_near
from numsg.denumerant.many.cones import decomposition, leaves
from numsg.denumerant.many.cones.decomposition import BATCH_ENTRIES, Array, Cones
from numsg.denumerant.many.cones.leaves import Leaves
from numsg.denumerant.many.cones.simplex import Simplex, Terms

# For n/a of more bits than this, a vertex's polynomial is extrapolated from small values.
DIRECT_BITS = 600
_GUARD_BITS = 96
_BLOCK = 2**13


class Tally:
    """The sum of the cones met so far. Those of one simplex can be shared out among several."""

    def __init__(self, simplex: Simplex, ns: Sequence[int]) -> None:
        self._simplex = simplex
        pairs = [[divmod(lift(n), a) for n in ns] for a in simplex.generators]
        self._quotients = [[q for q, _ in row] for row in pairs]
        self._rests = np.array([[int(rest) for _, rest in row] for row in pairs], dtype=object)
        self._direct = max(self._quotients[0]).bit_length() <= DIRECT_BITS
        self._shift = _GUARD_BITS
        if self._direct:
            self._points = np.array([[list(map(int, row)) for row in self._quotients]], object)
        else:
            self._shift += max(map(abs, simplex.edge_products())).bit_length()
            self._points = np.zeros((len(pairs), *self._rests.shape), dtype=object)
            self._points += np.arange(len(pairs)).astype(object)[:, None, None]
        # The unimodular cones in fixed point: for each point, each vertex and each n.
        self._sums = np.zeros(self._points.shape, dtype=object)
        self._leaf_sums = np.zeros(len(ns), dtype=object)
        self._peaks = gmpy2.mpq(0)

    def add_terms(self, terms: Terms) -> None:
        vertex, step = terms.vertex, max(_BLOCK // len(terms.vertex), 1)
        present, starts = np.unique(vertex, return_index=True)
        for first in range(0, self._rests.shape[1], step):
            block = slice(first, first + step)
            base = self._simplex.arguments(terms, self._rests[vertex, block].T)
            for sums, quotients in zip(self._sums, self._points, strict=True):
                values = terms.todd_values(base + quotients[vertex, block].T * terms.height)
                floors = (values << self._shift) // terms.divisor
                sums[present, block] += np.add.reduceat(floors, starts, axis=1).T

    def add_leaves(self, some: Leaves, heaviest: float) -> Array:
        """Add the leaves that have no weight above `heaviest`, and tell which those are."""
        sums = leaves.add_up(some, self._simplex.generators, self._rests)
        light: Array = sums.peaks <= heaviest
        values, peaks = sums.total(light)
        self._leaf_sums += values
        self._peaks += peaks
        return light

    def add_part(self, part: Terms | Leaves) -> None:
        """Add a part that `decompose` gave for other n."""
        if isinstance(part, Terms):
            self.add_terms(part)
        elif not self.add_leaves(part, sys.float_info.max).all():
            raise Inconclusive

    def add_tally(self, other: "Tally") -> None:
        self._sums += other._sums
        self._leaf_sums += other._leaf_sums
        self._peaks += other._peaks

    def counts(self) -> list[int]:
        """Return the counts once every cone is in, or raise Inconclusive."""
        simplex = self._simplex
        if self._direct:
            exact = self._sums[0].sum(axis=0) * gmpy2.mpq(1, 1 << self._shift)
        else:
            exact = sum(map(self._extrapolated, range(len(self._quotients))))
        # Each of far fewer than 2⁶³ floors lost less than one unit.
        bound = gmpy2.mpq(2**63, 2**_GUARD_BITS * abs(simplex.unit))
        bound += self._peaks * leaves.error_per_weight(simplex.dimension)
        return [only_integer_near(total, bound) for total in exact / simplex.unit + self._leaf_sums]

    def _extrapolated(self, vertex: int) -> Array:
        """Return the sums of one vertex at the true quotients."""
        sums, shift = self._sums[:, vertex], self._shift
        product = self._simplex.edge_products()[vertex]
        # The leaves do not depend on the quotient. So these are whole, and rounding is exact.
        rises = ((sums - sums[0]) * product + (1 << shift - 1)) >> shift
        values = [
            gmpy2.mpq(_extrapolate(list(column), quotient), product) + gmpy2.mpq(first, 1 << shift)
            for column, quotient, first in zip(
                rises.T, self._quotients[vertex], sums[0], strict=True
            )
        ]
        return np.array(values, dtype=object)


def _extrapolate(values: list[int], point: int) -> int:
    """Evaluate the polynomial that has `values` at 0, 1, 2, …, by Newton's differences."""
    total, binomial = 0, 1
    for order in range(len(values)):
        total += values[0] * binomial
        binomial = binomial * (point - order) // (order + 1)
        values = [after - before for before, after in pairwise(values)]
    return total


def decompose(
    simplex: Simplex, cones: Cones, tally: Tally, heaviest: float
) -> Iterator[Terms | Leaves]:
    """Add the cones to the tally, and yield their parts in batches as they are added.

    Leaves with a weight above `heaviest` are split like any other cone. The walk is depth first,
    so that memory stays bounded.
    """
    size = max(BATCH_ENTRIES // simplex.dimension**2, 1)
    pending, finished, waiting = [cones], [], 0
    while pending:
        cones = pending.pop()
        done = cones.indices == 1
        if done.any():
            finished.append(cones.take(done))
            waiting += len(finished[-1].vertex)
            cones = cones.take(~done)
        children = []
        if heaviest and (cones.indices <= leaves.LARGEST_INDEX).any():
            rows, found = leaves.candidates(cones)
            if len(rows) and (light := tally.add_leaves(found, heaviest)).any():
                rows, found = rows[light], found.take(light)
                yield found
                children.append(leaves.remainders(cones.take(rows), found))
                cones = cones.take(np.delete(np.arange(len(cones.vertex)), rows))
        if len(cones.vertex):
            children.append(decomposition.split(cones))
        if children:
            pending += decomposition.in_batches(Cones.joined(children), size)
        if waiting >= size or (waiting and not pending):
            terms = simplex.terms(Cones.joined(finished))
            tally.add_terms(terms)
            yield terms
            finished, waiting = [], 0
