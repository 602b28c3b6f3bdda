"""What follows from an Apéry set, and the choice of how to hold one."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Protocol

from numsg import limits
from numsg.arithmetic.staircase import Box
from numsg.arithmetic.tiling import Bezout, Tiling, find_tiling
from numsg.base.integers import lift
from numsg.diagram import Diagram, LatticeDiagram, as_diagram, listed_corners, weights_of
from numsg.diagram.cost import Attempts, expected_time
from numsg.lshape import tiling_of
from numsg.residues.closed import FirstElements, Progression, Shape, first_elements
from numsg.residues.table import TINY_MODULUS, AperyTable, build_table, table_cost

# Times in nanoseconds. Below the first, a table is built without a thought for the diagram.
QUICK_TABLE = 2_000_000
_LISTING_AT_MOST = 50_000_000
_LISTING_STEP = 150
_LOOKUP_PER_GENERATOR = 20_000


class Held(Protocol):
    """An Apéry set in any form."""

    modulus: int

    def least(self, n: int) -> int:
        """Return the least element congruent to n."""

    def total(self) -> int:
        """Return the sum of the set."""

    def squares(self) -> int:
        """Return the sum of the squares of the members."""

    def largest(self) -> int:
        """Return the largest member."""

    def peaks(self) -> list[int]:
        """Return the members that are maximal in the semigroup's order."""


class Apery:
    """The Apéry sets of generators whose gcd is 1, each computed when first needed.

    A result is stored only once it is whole, so threads and interrupts find no half-built one.
    """

    def __init__(self, generators: tuple[int, ...], bezout: Bezout | None = None) -> None:
        self.generators = generators
        self.multiplicity = min(generators)
        self._bezout = bezout
        self._tiling: Tiling | None = None
        self._table: AperyTable | None = None
        self._held: Held | None = None  # a form that answers every question at once
        self._lattice: LatticeDiagram | None = None  # one that may answer only membership
        self._attempts: Attempts | None = None
        self._first: FirstElements | None = None
        self._unlistable: int | None = None
        self._lookups = 0

    def _distinct(self) -> list[int]:
        return sorted(set(self.generators))

    def tiling(self) -> Tiling:
        """Return the L-shape of exactly three generators."""
        if self._tiling is None:
            self._tiling = tiling_of(self.generators, self._bezout)
        return self._tiling

    def table(self, modulus: int) -> AperyTable:
        """Return the table modulo an element. Only that of the multiplicity is kept."""
        if modulus != self.multiplicity:
            return build_table(self._distinct(), modulus)
        if self._table is None:
            self._table = build_table(self._distinct(), modulus)
            self._held = self._held or self._table
        return self._table

    def apery_set(self, modulus: int) -> tuple[int, ...]:
        if modulus > TINY_MODULUS:
            memory = limits.listing_bytes(modulus) + 10 * modulus
            limits.require("listing the Apéry set", memory=memory)
        return self.table(modulus).listed()

    def _lattice_diagram(
        self, weights: tuple[int, ...], whole: bool, rival_time: int | None = None
    ) -> LatticeDiagram:
        if self._attempts is None:
            self._attempts = Attempts()
        diagram = self._attempts.diagram(weights, whole, rival_time)
        if whole or self._lattice is None:
            self._lattice = diagram
        return diagram

    def relations(self) -> list[tuple[int, ...]]:
        """Return a Gröbner basis of the v with Σ vᵢ·generators[i] = 0, by increasing degree.

        The first non-zero entry of each is negative, and its positive part is the leading term.
        """
        if len(self.generators) == 1:
            return []
        return list(self._lattice_diagram(self.generators, whole=False).basis)

    def _tiling_modulo(self, weights: tuple[int, ...]) -> Tiling:
        modulus, a, b = weights
        return self.tiling() if modulus == max(weights) else find_tiling(a, b, modulus)

    def boxes(self, modulus: int) -> list[Box]:
        """Return disjoint boxes that make up the standard diagram modulo one of the generators."""
        weights = weights_of(self.generators, modulus)
        if len(weights) <= 2:
            return [((0,), (modulus,))] if weights[1:] else [((), ())]
        return self._lattice_diagram(weights, whole=True).boxes()

    def diagram(self, modulus: int) -> Diagram:
        """Return the standard diagram modulo one of the generators."""
        return as_diagram(self.generators, modulus, self._corners(modulus))

    def _corners(self, modulus: int) -> list[tuple[int, ...]]:
        weights = weights_of(self.generators, modulus)
        if len(weights) <= 2:
            return [(modulus - 1,) * (len(weights) - 1)]
        if len(weights) == 3:
            return [(int(i), int(j)) for i, j in self._tiling_modulo(weights).corners()]
        memory = 8 * limits.listing_bytes(modulus, max(weights))
        time = modulus * (3000 + 100 * len(weights))
        listable = limits.fits(memory=memory, time=time)
        if not listable or time > QUICK_TABLE:
            try:
                return self._lattice_diagram(weights, True, time if listable else None).corners()
            except limits.TooLargeError:
                if not listable:
                    raise
        return listed_corners(weights, self.apery_set(modulus))

    def diagrams(self, modulus: int) -> Iterator[Diagram]:
        """Yield every diagram modulo one of the generators, the standard one first."""
        from numsg.diagram.search import other_diagrams

        yield self.diagram(modulus)
        weights = weights_of(self.generators, modulus)
        if len(weights) > 3:
            for corners in other_diagrams(self._lattice_diagram(weights, whole=True)):
                yield as_diagram(self.generators, modulus, corners)
        elif len(weights) == 3 and not (tiling := self._tiling_modulo(weights)).theta:
            corners = [(int(i), int(j)) for i, j in tiling.successor().corners()]
            yield as_diagram(self.generators, modulus, corners)

    def _closed_form(self, distinct: list[int]) -> Held | None:
        if len(distinct) == 3:
            written = len(self.generators) == 3
            return Shape(self.tiling() if written else tiling_of(tuple(distinct)))
        if distinct[0] == 1:
            return Progression(1, 1, 1)
        difference = distinct[1] - distinct[0]
        if all(b - a == difference for a, b in pairwise(distinct)):
            return Progression(distinct[0], difference, len(distinct) - 1)
        return None

    def _table_time(self, distinct: list[int]) -> int | None:
        memory, time = table_cost(distinct, self.multiplicity)
        return time if limits.fits(memory=memory, time=time) else None

    def _at_hand(self) -> Held | None:
        """Return a form that is known, or costs next to nothing."""
        if self._held is None:
            distinct = self._distinct()
            if (form := self._closed_form(distinct)) is not None:
                self._held = form
            elif self.multiplicity <= TINY_MODULUS or (
                (time := self._table_time(distinct)) is not None and time <= QUICK_TABLE
            ):
                self.table(self.multiplicity)
        return self._table or self._held

    def _any(self, whole: bool = True) -> Held:
        """Choose the form of the Apéry set. Unless `whole`, only `least` will be called."""
        if (held := self._at_hand()) is not None:
            return held
        if self._lattice is not None and not whole:
            return self._lattice
        distinct = self._distinct()
        table_time = self._table_time(distinct)
        weights = self._lattice.weights if self._lattice else tuple(distinct)
        try:
            diagram = self._lattice_diagram(weights, whole, table_time)
        except limits.TooLargeError:
            if table_time is None:
                raise
            return self.table(self.multiplicity)
        if whole:
            self._held = diagram
        return diagram

    def membership_diagram(self) -> LatticeDiagram | None:
        """Return the diagram that answers membership, if one does. Its modulus is any generator."""
        held = self._any(whole=False)
        return held if isinstance(held, LatticeDiagram) else None

    def prefers_table(self, copies: int) -> bool:
        """Tell whether so many copies of the table fit, and it comes sooner than `relations()`."""
        distinct = self._distinct()
        memory, time = table_cost(distinct, self.multiplicity)
        return limits.fits(memory=copies * memory, time=time) and (
            self._table is not None
            or time <= max(QUICK_TABLE, expected_time(tuple(distinct), whole=False))
        )

    def _first_elements(self, bound: int) -> FirstElements | None:
        """List the elements up to `bound`, if that is far cheaper than any Apéry set."""
        if self._first is not None and bound <= self._first.bound:
            return self._first
        if self._at_hand() or self._lattice or (self._unlistable or bound + 1) <= bound:
            return None
        distinct = self._distinct()
        time = expected_time(tuple(distinct), whole=False)
        time = min(time, self._table_time(distinct) or time) // 4
        step = _LISTING_STEP + bound.bit_length() // 4
        # A margin, so that rising questions share a few listings.
        reach = bound if self._first is None else bound + bound // 4
        found = first_elements(distinct, reach, min(time, _LISTING_AT_MOST) // step)
        if found is None and reach > bound:
            found = first_elements(distinct, bound, min(time, _LISTING_AT_MOST) // step)
        if found is None:
            self._unlistable = bound
        self._first = found or self._first
        return found

    def contains(self, n: int) -> bool:
        if n <= self.multiplicity:
            return n in (0, self.multiplicity)
        held = self._table or self._held
        if held is None:
            if n in self.generators:
                return True
            if (first := self._first_elements(n)) is not None:
                return n in first.elements
            held = self._any(whole=False)
        if isinstance(held, LatticeDiagram):
            self._count_lookup()
        n = lift(n)
        return n >= held.least(n)

    def _count_lookup(self) -> None:
        """Build the table once the look-ups in a diagram have cost as much."""
        self._lookups += 1
        if self._lookups % 64 == 0 and (time := self._table_time(self._distinct())) is not None:
            spent = self._lookups * _LOOKUP_PER_GENERATOR * len(self.generators)
            if spent > time:
                self.table(self.multiplicity)

    def minimal_generators(self) -> tuple[int, ...]:
        distinct = self._distinct()
        multiplicity = self.multiplicity
        if distinct[-1] < 2 * multiplicity:
            return tuple(distinct)
        if self._held is None and multiplicity > TINY_MODULUS and len(distinct) > 3:
            # A few sums cost less than even a quick table.
            steps = min(multiplicity * len(distinct) // 2, QUICK_TABLE // _LISTING_STEP // 4)
            if (first := first_elements(distinct, distinct[-1], steps)) is not None:
                return tuple(first.atoms)
        if (first := self._first_elements(distinct[-1])) is not None:
            return tuple(atom for atom in first.atoms if atom <= distinct[-1])
        held = self._any(whole=False)
        if self._table is not None:
            return (multiplicity, *self._table.needed)
        if isinstance(held, Progression):
            return tuple(distinct[:multiplicity])
        if isinstance(held, LatticeDiagram):
            return tuple(sorted(set(distinct) - held.redundant()))
        a, b, c = distinct
        sums = b % a == 0, self.contains(c - a) or self.contains(c - b)
        return (a, *(g for g, is_sum in zip((b, c), sums, strict=True) if not is_sum))

    def frobenius_number(self) -> int:
        held = self._any()
        return int(held.largest() - held.modulus)

    def genus(self) -> int:
        """Selmer's formula."""
        held = self._any()
        return int((2 * held.total() // held.modulus - held.modulus + 1) // 2)

    def gap_sum(self) -> int:
        held = self._any()
        m = held.modulus
        return int((6 * held.squares() - 6 * m * held.total() + m**3 - m) // (12 * m))

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        held = self._any()
        return tuple(sorted([int(peak - held.modulus) for peak in held.peaks()]))
