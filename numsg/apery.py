"""What follows from an Apéry set, and the choice of how to hold one."""

from typing import TYPE_CHECKING, Protocol

from numsg.arithmetic.two_generators import Pair
from numsg.integers import lift
from numsg.lshape import tiling_of
from numsg.tiling import Tiling

if TYPE_CHECKING:
    from numsg.apery_table import AperyTable


class Held(Protocol):
    """An Apéry set in any form."""

    modulus: int

    def least(self, n: int) -> int:
        """Return the least element congruent to n."""

    def total(self) -> int:
        """Return the sum of the set."""

    def peaks(self) -> list[int]:
        """Return members of the set, among them all that are maximal in the semigroup's order."""


class _Line:
    """The Apéry set of two generators: the first a multiples of b."""

    def __init__(self, a: int, b: int) -> None:
        self._pair = Pair(a, b)
        self.modulus = self._pair.a

    def least(self, n: int) -> int:
        return self._pair.b * self._pair.least_y(n)

    def total(self) -> int:
        return self._pair.b * self.modulus * (self.modulus - 1) // 2

    def peaks(self) -> list[int]:
        return [self._pair.b * (self.modulus - 1)]


class _Shape:
    """The Apéry set of three generators: the weights of the L-shape's cells."""

    def __init__(self, tiling: Tiling) -> None:
        self._tiling = tiling
        self.modulus = tiling.c

    def _weight(self, i: int, j: int) -> int:
        return self._tiling.a * i + self._tiling.b * j

    def least(self, n: int) -> int:
        return self._weight(*self._tiling.cell(n))

    def total(self) -> int:
        return self._tiling.total_weight()

    def peaks(self) -> list[int]:
        return [self._weight(*corner) for corner in self._tiling.corners()]


class Apery:
    """The Apéry sets of generators whose gcd is 1, each computed when first needed.

    A result is stored only once it is whole, so threads and interrupts find no half-built one.
    """

    def __init__(self, generators: tuple[int, ...]) -> None:
        self.generators = generators
        self.multiplicity = min(generators)
        self._tiling: Tiling | None = None
        self._table: AperyTable | None = None
        self._held: Held | None = None

    def tiling(self) -> Tiling:
        """Return the L-shape of exactly three generators."""
        if self._tiling is None:
            self._tiling = tiling_of(self.generators)
        return self._tiling

    def table(self, modulus: int) -> "AperyTable":
        """Return the table modulo an element. Only that of the multiplicity is kept."""
        from numsg.apery_table import AperyTable

        if modulus != self.multiplicity:
            return AperyTable(self.generators, modulus)
        if self._table is None:
            self._table = AperyTable(self.generators, modulus)
        return self._table

    def apery_set(self, modulus: int) -> tuple[int, ...]:
        return tuple(self.table(modulus).values.tolist())

    def _any(self) -> Held:
        if self._held is None:
            distinct = sorted(set(self.generators))
            if len(distinct) <= 2:
                self._held = _Line(distinct[0], distinct[-1])
            elif len(self.generators) == 3:
                self._held = _Shape(self.tiling())
            elif len(distinct) == 3:
                self._held = _Shape(tiling_of(tuple(distinct)))
            else:
                self._held = self.table(self.multiplicity)
        return self._held

    def contains(self, n: int) -> bool:
        if n <= self.multiplicity:
            return n in (0, self.multiplicity)
        n = lift(n)
        return n >= self._any().least(n)

    def minimal_generators(self) -> tuple[int, ...]:
        minimal: list[int] = []
        for generator in sorted(set(self.generators)):
            if generator < 2 * self.multiplicity or not any(
                self.contains(generator - smaller) for smaller in minimal
            ):
                minimal.append(generator)
        return tuple(minimal)

    def frobenius_number(self) -> int:
        held = self._any()
        return int(max(held.peaks()) - held.modulus)

    def genus(self) -> int:
        """Selmer's formula."""
        held = self._any()
        return int((2 * held.total() // held.modulus - held.modulus + 1) // 2)

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        held = self._any()
        candidates = {peak - held.modulus for peak in held.peaks()}
        return tuple(
            sorted(int(f) for f in candidates if all(self.contains(f + g) for g in self.generators))
        )
