"""The questions that an Apéry set answers, and the choice of its form."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise

from numsg import limits
from numsg.arithmetic.staircase import Box
from numsg.arithmetic.tiling import Bezout, Tiling
from numsg.base.integers import lift
from numsg.diagram import Diagram
from numsg.diagram.cost import expected_time
from numsg.diagram.lattice import LatticeDiagram
from numsg.lshape import tiling_of
from numsg.residues import AperySet, table
from numsg.residues.closed import Progression, Shape
from numsg.residues.diagrams import Diagrams
from numsg.residues.first_elements import STEP_NANOSECONDS, FirstElements, ShortListing
from numsg.residues.staircase import Staircase
from numsg.residues.table import TINY_MODULUS, AperyTable, build_table, table_cost

# Times in nanoseconds.
_LISTING_AT_MOST = 50_000_000
_LOOKUP_PER_GENERATOR = 20_000


def _closed_formula(apery: "Apery", whole: bool) -> AperySet | None:
    distinct = apery.distinct
    if len(distinct) == 3:
        return Shape(apery.tiling() if len(apery.generators) == 3 else tiling_of(tuple(distinct)))
    if distinct[0] == 1:
        return Progression(1, 1, 1)
    difference = distinct[1] - distinct[0]
    if all(b - a == difference for a, b in pairwise(distinct)):
        return Progression(distinct[0], difference, len(distinct) - 1)
    return None


def _quick_table(apery: "Apery", whole: bool) -> AperySet | None:
    return apery.table(apery.multiplicity) if apery.table_is_quick() else None


def _staircase(apery: "Apery", whole: bool) -> AperySet | None:
    latest = apery.diagram_store.latest
    if latest is not None and not whole:
        return Staircase(latest)
    weights = latest.weights if latest else tuple(apery.distinct)
    rival_time = apery.table_time()
    try:
        return Staircase(apery.diagram_store.by_lattice(weights, whole, rival_time))
    except limits.TooLargeError:
        if rival_time is None:
            raise
        return None


def _table(apery: "Apery", whole: bool) -> AperySet | None:
    return apery.table(apery.multiplicity)


# The first that gives a form is taken. Unless `whole`, only `least` and `atoms` will be called.
FORMS: tuple[Callable[["Apery", bool], AperySet | None], ...] = (
    _closed_formula,
    _quick_table,
    _staircase,
    _table,
)


class Apery:
    """The Apéry sets of generators whose gcd is 1, each computed when first needed.

    A result is stored only once it is whole, so threads and interrupts find no half-built one.
    """

    _tiling: Tiling | None = None
    _table: AperyTable | None = None
    _form: AperySet | None = None  # one that answers every question
    _lookups = 0

    def __init__(self, generators: tuple[int, ...], bezout: Bezout | None = None) -> None:
        self.generators = generators
        self.multiplicity = min(generators)
        self._bezout = bezout

    @cached_property
    def distinct(self) -> list[int]:
        return sorted(set(self.generators))

    @cached_property
    def diagram_store(self) -> Diagrams:
        return Diagrams(self.generators)

    @cached_property
    def _listing(self) -> ShortListing:
        return ShortListing(self.distinct)

    def form(self, whole: bool = True) -> AperySet:
        """Return the Apéry set of some generator, in the first of `FORMS` that serves."""
        if self._form is not None:
            return self._form
        form = next(filter(None, (build(self, whole) for build in FORMS)))
        if whole or not isinstance(form, Staircase):
            self._form = form
        return form

    def tiling(self) -> Tiling:
        """Return the L-shape of exactly three generators."""
        if self._tiling is None:
            self._tiling = tiling_of(self.generators, self._bezout)
        return self._tiling

    def table(self, modulus: int) -> AperyTable:
        """Return the table modulo an element. Only that of the multiplicity is kept."""
        if modulus != self.multiplicity:
            return build_table(self.distinct, modulus)
        if self._table is None:
            self._form = self._table = build_table(self.distinct, modulus)
        return self._table

    def table_time(self) -> int | None:
        """Estimate the nanoseconds for the table of the multiplicity, if it fits the limits."""
        memory, time = table_cost(self.distinct, self.multiplicity)
        return time if limits.fits(memory=memory, time=time) else None

    def table_is_quick(self) -> bool:
        if self.multiplicity <= TINY_MODULUS:
            return True
        return (time := self.table_time()) is not None and time <= table.QUICK_TABLE

    def prefers_table(self, copies: int) -> bool:
        """Tell whether so many copies of the table fit, and it comes sooner than `relations()`."""
        memory, time = table_cost(self.distinct, self.multiplicity)
        return limits.fits(memory=copies * memory, time=time) and (
            self._table is not None
            or time <= max(table.QUICK_TABLE, expected_time(tuple(self.distinct), whole=False))
        )

    def apery_set(self, modulus: int) -> tuple[int, ...]:
        if modulus > TINY_MODULUS:
            memory = limits.listing_bytes(modulus) + 10 * modulus
            limits.require("listing the Apéry set", memory=memory)
        return self.table(modulus).listed()

    def relations(self) -> list[tuple[int, ...]]:
        """Return a Gröbner basis of the v with Σ vᵢ·generators[i] = 0, by increasing degree.

        The first non-zero entry of each is negative, and its positive part is the leading term.
        """
        if len(self.generators) == 1:
            return []
        return list(self.diagram_store.by_lattice(self.generators, whole=False).basis)

    def boxes(self, modulus: int) -> list[Box]:
        """Return disjoint boxes that make up the standard diagram modulo one of the generators."""
        return self.diagram_store.boxes(modulus)

    def diagram(self, modulus: int) -> Diagram:
        """Return the standard diagram modulo one of the generators."""
        return next(self.diagrams(modulus))

    def diagrams(self, modulus: int) -> Iterator[Diagram]:
        """Yield every diagram modulo one of the generators, the standard one first."""
        yield from self.diagram_store.each(modulus, self.tiling, self.apery_set)

    def membership_diagram(self) -> LatticeDiagram | None:
        """Return the diagram that answers membership, if one does. Its modulus is any generator."""
        form = self.form(whole=False)
        return form.diagram if isinstance(form, Staircase) else None

    def _first_elements(self, bound: int) -> FirstElements | None:
        """List the elements up to `bound`, if that is far cheaper than any form not yet built."""
        if self.multiplicity <= TINY_MODULUS or len(self.distinct) <= 3:
            return None
        if (known := self._listing.known(bound)) is not None:
            return known
        self._form = self._form or _closed_formula(self, False)
        if self._form is not None or self.diagram_store.latest is not None:
            return None
        if self.table_is_quick():
            steps = self.multiplicity * len(self.distinct) // 2
            time = min(steps * STEP_NANOSECONDS, table.QUICK_TABLE // 4)
        else:
            time = expected_time(tuple(self.distinct), whole=False)
            time = min(time, self.table_time() or time, 4 * _LISTING_AT_MOST) // 4
        return self._listing.extend(bound, time)

    def contains(self, n: int) -> bool:
        if n <= self.multiplicity:
            return n in (0, self.multiplicity)
        form = self._form
        if form is None:
            if n in self.generators:
                return True
            if (first := self._first_elements(n)) is not None:
                return n in first.elements
            form = self.form(whole=False)
        if type(form) is Staircase:
            self._count_lookup()
        n = lift(n)
        return n >= form.least(n)

    def _count_lookup(self) -> None:
        """Build the table once the look-ups in a staircase have cost as much."""
        self._lookups += 1
        if self._lookups % 64 == 0 and (time := self.table_time()) is not None:
            spent = self._lookups * _LOOKUP_PER_GENERATOR * len(self.generators)
            if spent > time:
                self.table(self.multiplicity)

    def minimal_generators(self) -> tuple[int, ...]:
        distinct = self.distinct
        if distinct[-1] < 2 * self.multiplicity:
            return tuple(distinct)
        if (first := self._first_elements(distinct[-1])) is not None:
            return tuple(atom for atom in first.atoms if atom <= distinct[-1])
        return self.form(whole=False).atoms(distinct)

    def frobenius_number(self) -> int:
        form = self.form()
        return int(form.largest() - form.modulus)

    def genus(self) -> int:
        """Selmer's formula."""
        form = self.form()
        return int((2 * form.total() // form.modulus - form.modulus + 1) // 2)

    def gap_sum(self) -> int:
        form = self.form()
        m = form.modulus
        return int((6 * form.squares() - 6 * m * form.total() + m**3 - m) // (12 * m))

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        form = self.form()
        return tuple(sorted([int(peak - form.modulus) for peak in form.peaks()]))
