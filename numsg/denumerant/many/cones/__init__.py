"""Counting by cones (Brion, Barvinok): polynomial in the digits for a fixed number of generators.

The solutions are the lattice points of a simplex with k vertices. Σ e^(t·λ(x)) over them is the sum
of the same series over the cones at the vertices, for any linear form λ that vanishes on no edge.
Each such cone is a signed sum of unimodular ones, whose series is e^(t·α)/∏(1 − e^(t·βᵢ)). The
count is the sum of the constant terms, which are values of Todd polynomials. Only α depends on n.
The splitting stops early, at cones that `leaves.py` can sum over their group.
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from random import Random
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.trial import Trial, TrialOver
from numsg.denumerant.costs import Cost, Counting, Inconclusive, extremes
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.many.cones import decomposition, leaves
from numsg.denumerant.many.cones.decomposition import Cones
from numsg.denumerant.many.cones.leaves import Leaves
from numsg.denumerant.many.cones.simplex import Simplex, Terms, UnluckyDirection
from numsg.denumerant.many.cones.sizes import Prices, Size
from numsg.denumerant.many.cones.tally import Tally, decompose
from numsg.denumerant.many.float_waves.roots import MOST_GENERATORS
from numsg.denumerant.request import PLAIN, Request

# λ is drawn with so many bits that it almost never has to be drawn again.
DIRECTION_BITS = 40
# The cones are kept for later calls while they fit in this many bytes.
KEPT_BYTES = 2**28
# So many n share one pass over the cones.
_BATCH = 2**11
_PIECE_TIME = 150_000_000


def prepare(equation: Equation) -> Counter:
    return ByCones(equation.coefficients) if len(equation.coefficients) > 1 else lambda n: 1


class _Kept(NamedTuple):
    simplex: Simplex
    parts: list[Terms | Leaves]


class ByCones(Counting):
    """For two or more coefficients."""

    task = "counting by cones"
    has_a_budget = True

    def __init__(self, coefficients: Sequence[int]) -> None:
        super().__init__(coefficients)
        self._prices = Prices(self.coefficients)
        self._size = Size(len(coefficients))
        # The vertices whose cones the estimate does not count yet.
        self._unseen = list(range(len(coefficients)))
        self._kept: _Kept | None = None
        self._uses_leaves = len(coefficients) <= MOST_GENERATORS

    def cost(self, n: int) -> Cost:
        return self._prices.cost(self._size, n, kept=self._kept is not None)

    def sharpen(self) -> bool:
        """Split each vertex's cone once, which shows whether the generators have a pattern.

        The last vertex goes first and alone, since it is often enough to rule the method out.
        """
        if not self._unseen:
            return False
        count = len(self.coefficients)
        cut = -1 if len(self._unseen) == count else 0
        self._unseen, places = self._unseen[:cut], self._unseen[cut:]
        affordable = limits.scaled(limits.SECOND) // self._prices.split_time
        sample = [j for j in places if self.coefficients[j] > leaves.LARGEST_INDEX]
        sample = sample[::-1][:affordable]
        indices = [self.coefficients[j] for j in set(places) - set(sample)]
        if sample:
            cones = Simplex(self.coefficients, [0] * count).cones(sample)
            indices += decomposition.split(cones).indices.tolist()
        self._size = self._size.plus(self._prices.expected(indices))
        return True

    def forget(self) -> None:
        self._kept, self.held = None, 0

    def count_all(self, ns: Sequence[int]) -> list[int]:
        return self.answer(ns, PLAIN)

    def answer(self, ns: Sequence[int], request: Request) -> list[int]:
        # The size was only estimated, so a decomposition that outgrows the limit stops there.
        budget, counts = Trial(limits.Budget(self.task), self.rival_time), []
        request = request.counting_on()
        try:
            for first in range(0, len(ns), _BATCH):
                counts += self._count_batch(ns[first : first + _BATCH], request, budget)
        except TrialOver:
            raise Inconclusive from None
        return request.reduced(counts)

    def _count_batch(self, ns: Sequence[int], request: Request, budget: limits.Budget) -> list[int]:
        kept = self._kept
        if kept and not request.spreads(self.cost(extremes(ns)[1]).time(len(ns))):
            with suppress(Inconclusive):
                return _count_kept(kept, ns, request)
        bits = DIRECTION_BITS
        while True:
            rng = Random(bits)
            simplex = Simplex(self.coefficients, [rng.getrandbits(bits) for _ in self.coefficients])
            try:
                return self._decompose_and_count(simplex, ns, request, budget)
            except UnluckyDirection:
                bits += 8
            except Inconclusive:
                if not self._uses_leaves:
                    message = "the cones add up to a fraction, which is a fault in numsg"
                    raise ArithmeticError(message) from None
                self._uses_leaves = False

    def _decompose_and_count(
        self, simplex: Simplex, ns: Sequence[int], request: Request, budget: limits.Budget
    ) -> list[int]:
        if not all(simplex.edge_products()):
            raise UnluckyDirection
        prices, largest = self._prices, extremes(ns)[1]
        pieces = prices.cut(simplex.cones(), largest, len(ns), _PIECE_TIME)
        expected = prices.expected([m for piece in pieces for m in piece.indices.tolist()])
        # Most leaves are far lighter than the heaviest, so this leaves the bound well below ½.
        tolerance = 1 / (4 * (min(expected.leaves, 2**40) + len(self.coefficients)))
        heaviest = tolerance / float(leaves.error_per_weight(simplex.dimension))
        time = prices.cost(expected, largest).time(len(ns))
        here = len(pieces) == 1 or not request.spreads(time)
        work = partial(_work, simplex, ns, heaviest * self._uses_leaves, budget if here else None)
        room = limits.scaled(KEPT_BYTES) if here else -1
        tally, size = Tally(simplex, ns), Size()
        parts: list[Terms | Leaves] = []
        with request.results(work, pieces, len(pieces), time) as results:
            for result in results:
                if result is None:
                    raise UnluckyDirection
                if not here:
                    budget.spend(prices.work(result.size, largest, len(ns)))
                tally.add_tally(result.tally)
                size = size.plus(result.size)
                parts = parts + result.parts if prices.bytes_kept(size) <= room else []
        counts, self._size, self._unseen = tally.counts(), size, []
        if (held := prices.bytes_kept(size)) <= room:
            self._kept, self.held = _Kept(simplex, parts), held
        return counts


class _Result(NamedTuple):
    tally: Tally
    size: Size
    parts: list[Terms | Leaves]


def _work(
    simplex: Simplex, ns: Sequence[int], heaviest: float, budget: limits.Budget | None, cones: Cones
) -> _Result | None:
    """Add up one piece, or return None for an unlucky direction. A worker is given no budget."""
    prices, largest = Prices(simplex.generators.tolist()), extremes(ns)[1]
    room = limits.scaled(KEPT_BYTES) if budget else -1
    budget = budget or limits.Budget(ByCones.task)
    tally, size, parts = Tally(simplex, ns), Size(), []
    try:
        for part in decompose(simplex, cones, tally, heaviest):
            budget.spend(prices.work(Size.of(part), largest, len(ns)))
            size = size.plus(Size.of(part))
            if prices.bytes_kept(size) <= room:
                parts.append(part)
    except UnluckyDirection:
        return None
    return _Result(tally, size, parts)


def _count_kept(kept: _Kept, ns: Sequence[int], request: Request) -> list[int]:
    tally = Tally(kept.simplex, ns)
    with request.results(tally.add_part, kept.parts, len(kept.parts), time=0) as results:
        for _ in results:
            pass
    return tally.counts()
