"""Counting by cones (Brion, Barvinok): polynomial in the digits for a fixed number of generators.

The solutions are the lattice points of a simplex with k vertices. Σ e^(t·λ(x)) over them is the sum
of the same series over the cones at the vertices, for any linear form λ that vanishes on no edge.
Each such cone is a signed sum of unimodular ones, whose series is e^(t·α)/∏(1 − e^(t·βᵢ)). The
count is the sum of the constant terms, which are values of Todd polynomials. Only α depends on n.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import log2
from random import Random

import gmpy2
import numpy as np

from numsg import limits
from numsg.denumerant.costs import Cost, Counting, product_time
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.many.cones.decomposition import (
    BATCH_ENTRIES,
    expected_cones,
    split,
    split_time,
)
from numsg.denumerant.many.cones.vertex import DIRECT_BITS, Terms, UnluckyDirection, Vertex

# λ is drawn with so many bits that it almost never has to be drawn again.
DIRECTION_BITS = 40
# The cones are kept for later calls while they fit in this many bytes.
KEPT_BYTES = 2**28

_VERTEX_TIME = 600_000
_LEVEL_TIME = 250_000
_CONE_TIME = 4500
_CALL_TIME = 6000


def prepare(equation: Equation) -> Counter:
    return ByCones(equation.coefficients) if len(equation.coefficients) > 1 else lambda n: 1


class ByCones(Counting):
    """For two or more coefficients."""

    task = "counting by cones"

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._size: int | None = None
        self._kept: list[tuple[Vertex, list[Terms]]] | None = None

    def cost(self, n: int) -> Cost:
        count, bits = len(self.coefficients), self.coefficients[-1].bit_length()
        cones, degree = self._size or count, count - 1
        each = cones * self._time_to_evaluate_cone(n) + count**2 * (1000 + n.bit_length())
        entries = 2 * count * min(cones * count, BATCH_ENTRIES) + 4 * count**3
        memory = entries * (40 + bits // 7) + count * n.bit_length()
        if self._kept is not None:
            return Cost(0, each + count * _CALL_TIME, memory)
        levels = degree * (bits // (2 * degree) + 1).bit_length() // 2
        per_vertex = _VERTEX_TIME + _LEVEL_TIME * levels + split_time(degree, bits)
        return Cost(count * per_vertex + cones * self._time_to_find_cone(), each, memory)

    def _time_to_find_cone(self) -> int:
        degree, bits = len(self.coefficients) - 1, self.coefficients[-1].bit_length()
        slope_bits = DIRECTION_BITS + bits // 2
        return _CONE_TIME + degree**2 * (10 + 2 * degree + degree * slope_bits // 30)

    def _time_to_evaluate_cone(self, n: int) -> int:
        degree, bits = len(self.coefficients) - 1, self.coefficients[-1].bit_length()
        slope_bits = DIRECTION_BITS + bits // 2
        quotient_bits = max(n.bit_length() - bits, 0)
        points = degree + 1 if quotient_bits > DIRECT_BITS else 1
        term_bits = slope_bits + (quotient_bits if points == 1 else 0)
        polynomial = product_time(degree * term_bits // 2, term_bits) + 100
        division = product_time(degree * (term_bits + bits), degree * slope_bits)
        return 2 * degree * product_time(bits, bits) + points * (degree * polynomial + 2 * division)

    def sharpen(self) -> bool:
        """Split each vertex's cone once, which shows whether the generators have a pattern."""
        if self._size is not None:
            return False
        degree, size = len(self.coefficients) - 1, 0
        affordable = limits.scaled(limits.SECOND)
        for place in range(degree, -1, -1):
            indices = [self.coefficients[place]]
            affordable -= split_time(degree, indices[0].bit_length())
            if indices[0] > 1 and affordable > 0 and limits.fits(time=size * _CONE_TIME):
                vertex = Vertex(self.coefficients, place, [0] * (degree + 1))
                indices = split(vertex.cone()).indices.tolist()
            bits = np.array(list(map(log2, indices)))
            size += int(expected_cones(bits, degree).sum())
        self._size = size
        return True

    def forget(self) -> None:
        self._kept, self.held = None, 0

    def count_all(self, ns: Sequence[int]) -> list[int]:
        if (kept := self._kept) is not None:
            return _add_up(kept, ns)
        bits = DIRECTION_BITS
        while True:
            try:
                return self._decompose_and_count(ns, bits)
            except UnluckyDirection:
                bits += 8

    def _decompose_and_count(self, ns: Sequence[int], bits: int) -> list[int]:
        rng = Random(bits)
        direction = [rng.getrandbits(bits) for _ in self.coefficients]
        vertices = [Vertex(self.coefficients, j, direction) for j in range(len(direction))]
        kept: list[tuple[Vertex, list[Terms]]] = [(vertex, []) for vertex in vertices]
        cone_bytes = len(vertices) * (3 * 44 + (bits + self.coefficients[-1].bit_length()) // 2)
        room, size = limits.scaled(KEPT_BYTES) // cone_bytes, 0
        # The size was only estimated, so a decomposition that outgrows the limit stops there.
        budget = limits.Budget(self.task)
        per_cone = self._time_to_find_cone() + len(ns) * self._time_to_evaluate_cone(max(ns))

        def remember(vertex: Vertex, store: list[Terms]) -> Iterator[Terms]:
            nonlocal size
            for terms in vertex.terms():
                budget.spend(len(terms.divisor) * per_cone)
                size += len(terms.divisor)
                if size <= room:
                    store.append(terms)
                yield terms

        counts = _add_up([(vertex, remember(vertex, store)) for vertex, store in kept], ns)
        self._size = size
        if size <= room:
            self._kept, self.held = kept, size * cone_bytes
        return counts


def _add_up(cones: Sequence[tuple[Vertex, Iterable[Terms]]], ns: Sequence[int]) -> list[int]:
    denominator = gmpy2.lcm(*(vertex.denominator for vertex, _ in cones))
    totals = np.zeros(len(ns), dtype=object)
    for vertex, terms in cones:
        totals += np.array(vertex.numerators(terms, ns), object) * (
            denominator // vertex.denominator
        )
    if (totals % denominator).any():
        raise ArithmeticError("the cones add up to a fraction, which is a fault in numsg")
    return [int(total // denominator) for total in totals]
