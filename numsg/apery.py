"""The questions that an Apéry set answers, and the choice of its form."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import pairwise
from typing import TypeVar

from numsg import limits
from numsg.arithmetic.simplex import MOST_WEIGHTS
from numsg.arithmetic.staircase import Box
from numsg.arithmetic.tiling import Bezout, Tiling
from numsg.base.integers import lift
from numsg.diagram import Diagram
from numsg.diagram.cost import Goal, expected_time
from numsg.diagram.lattice import LatticeDiagram
from numsg.lshape import tiling_of
from numsg.residues import AperySet, table
from numsg.residues.closed import Progression, Shape
from numsg.residues.cluster import cluster
from numsg.residues.diagrams import Diagrams
from numsg.residues.first_elements import STEP_NANOSECONDS, FirstElements, ShortListing
from numsg.residues.glued import Glued, glued
from numsg.residues.staircase import Staircase
from numsg.residues.table import TINY_MODULUS, AperyTable, build_table, table_cost

_T = TypeVar("_T")

# The forms that have a quicker test of membership than `least`, and that can use workers.
_SEARCHING = Staircase, Glued
# Times in nanoseconds.
_QUICK_CLUSTER = 300_000_000
_SLOW_CLUSTER = 5 * limits.SECOND
_LISTING_AT_MOST = 50_000_000
_LOOKUP_PER_GENERATOR = 20_000


def _table_time(distinct: list[int]) -> int | None:
    memory, time = table_cost(distinct, distinct[0])
    return time if limits.fits(memory=memory, time=time) else None


def _closed_formula(apery: "Apery") -> AperySet | None:
    distinct = apery.distinct
    if len(distinct) == 3:
        return Shape(apery.tiling() if len(apery.generators) == 3 else tiling_of(tuple(distinct)))
    if distinct[0] == 1:
        return Progression(1, 1, 1)
    difference = distinct[1] - distinct[0]
    if all(b - a == difference for a, b in pairwise(distinct)):
        return Progression(distinct[0], difference, len(distinct) - 1)
    return None


def _quick_table(apery: "Apery") -> AperySet | None:
    return apery.table(apery.multiplicity) if apery.table_is_quick() else None


def _gluing(apery: "Apery") -> AperySet | None:
    return glued(apery.distinct, Apery)


def _quick_cluster(apery: "Apery") -> AperySet | None:
    time = min(expected_time(tuple(apery.distinct), Goal.WHOLE), _QUICK_CLUSTER)
    return cluster(apery.distinct, min(time, apery.table_time() or time))


def _staircase(apery: "Apery") -> AperySet | None:
    attempts = apery.diagram_store.attempts
    weights = next(iter(list(attempts.diagrams)), tuple(apery.distinct))
    return Staircase(attempts, weights, partial(_table_time, apery.distinct))


def _cluster(apery: "Apery") -> AperySet | None:
    return cluster(apery.distinct, apery.table_time() or limits.scaled(_SLOW_CLUSTER))


def _table(apery: "Apery") -> AperySet | None:
    return None if apery.table_time() is None else apery.table(apery.multiplicity)


# The first that gives a form is taken. Only the cost of a staircase cannot be told beforehand, so
# the rows after it take the questions that it refuses.
FORMS: tuple[Callable[["Apery"], AperySet | None], ...] = (
    _closed_formula,
    _quick_table,
    _gluing,
    _quick_cluster,
    _staircase,
    _cluster,
    _table,
)


class Apery:
    """The Apéry sets of generators whose gcd is 1, each computed when first needed.

    A result is stored only once it is whole, so threads and interrupts find no half-built one.
    """

    _tiling: Tiling | None = None
    _table: AperyTable | None = None
    _form: AperySet | None = None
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

    def _ask(self, question: Callable[[AperySet], _T]) -> _T:
        """Put a question to the first of `FORMS` that serves."""
        if (form := self._form) is None:
            form = self._form = next(filter(None, (build(self) for build in FORMS)))
        try:
            return question(form)
        except limits.TooLargeError:
            later = FORMS[FORMS.index(_staircase) + 1 :] if isinstance(form, Staircase) else ()
            if (other := next(filter(None, (build(self) for build in later)), None)) is None:
                raise
        self._form = other
        return question(other)

    def form(self, whole: bool = True) -> AperySet:
        """Return the Apéry set of some generator. Unless `whole`, only `least` is prepared."""

        def ready(form: AperySet) -> AperySet:
            if isinstance(form, Staircase):
                form.diagram(whole)
            return form

        return self._ask(ready)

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
        return _table_time(self.distinct)

    def table_is_quick(self) -> bool:
        if self.multiplicity <= TINY_MODULUS:
            return True
        return (time := self.table_time()) is not None and time <= table.QUICK_TABLE

    def prefers_table(self, copies: int) -> bool:
        """Tell whether so many copies of the table fit, and it comes sooner than `relations()`."""
        memory, time = table_cost(self.distinct, self.multiplicity)
        return limits.fits(memory=copies * memory, time=time) and (
            self._table is not None
            or time <= max(table.QUICK_TABLE, expected_time(tuple(self.distinct), Goal.BASIS))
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
        return form.diagram() if isinstance(form, Staircase) else None

    def _first_elements(self, bound: int) -> FirstElements | None:
        """List the elements up to `bound`, if that is far cheaper than any form not yet built."""
        if self.multiplicity <= TINY_MODULUS or len(self.distinct) <= 3:
            return None
        if (known := self._listing.known(bound)) is not None:
            return known
        if self._form is None and (closed := _closed_formula(self)) is not None:
            self._form = closed
        searching = type(self._form) is Staircase and len(self.distinct) > MOST_WEIGHTS
        if (self._form is not None and not searching) or self.diagram_store.attempts.diagrams:
            return None
        if self.table_is_quick():
            steps = self.multiplicity * len(self.distinct) // 2
            time = min(steps * STEP_NANOSECONDS, table.QUICK_TABLE // 4)
        else:
            time = expected_time(tuple(self.distinct), Goal.BASIS)
            time = min(time, self.table_time() or time, 4 * _LISTING_AT_MOST) // 4
        return self._listing.extend(bound, time)

    def contains(self, n: int) -> bool:
        if n <= self.multiplicity:
            return n in (0, self.multiplicity)
        form = self._form
        if form is not None and type(form) not in _SEARCHING:
            n = lift(n)
            return n >= form.least(n)
        if n in self.generators:
            return True
        if (first := self._first_elements(n)) is not None:
            return n in first.elements
        if type(form) is Staircase:
            self._count_lookup()
        n = lift(n)
        return self._ask(lambda f: f.contains(n) if isinstance(f, _SEARCHING) else n >= f.least(n))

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
        return self._ask(lambda form: form.atoms(distinct))

    def frobenius_number(self, workers: int = 1) -> int:
        """`workers` is the number of threads among which a search through a staircase is split."""

        def largest_gap(form: AperySet) -> int:
            largest = form.largest(workers) if isinstance(form, _SEARCHING) else form.largest()
            return int(largest - form.modulus)

        return self._ask(largest_gap)

    def genus(self) -> int:
        """Selmer's formula."""
        m, total = self._ask(lambda form: (form.modulus, form.total()))
        return int((2 * total // m - m + 1) // 2)

    def gap_sum(self) -> int:
        m, total, squares = self._ask(lambda form: (form.modulus, form.total(), form.squares()))
        return int((6 * squares - 6 * m * total + m**3 - m) // (12 * m))

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        m, peaks = self._ask(lambda form: (form.modulus, form.peaks()))
        return tuple(sorted([int(peak - m) for peak in peaks]))
