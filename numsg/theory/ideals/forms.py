"""The forms of one ideal, each computed when first needed.

They are its minimal generators, the table of its least member in each residue class modulo the
multiplicity, and its pseudo-Frobenius numbers. Each of the three determines the ideal.
"""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from numsg import limits
from numsg.base.integers import abbreviate
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.ideals import staircases
from numsg.theory.residue_sets import ENTRY_NANOSECONDS, MEMBERSHIP_NANOSECONDS

_DIFFERENCES_KEPT = 2**16
# The passes in Python that go with any use of a table: the Apéry set, conversions, comparisons.
_PLAIN_PASSES = 4


class Forms:
    """The ideal with these increasing generators. A form is stored only once it is whole."""

    __slots__ = ("_minimal", "_peaks", "_table", "generators", "semigroup")

    def __init__(
        self, S: NumericalSemigroup, generators: tuple[int, ...], are_minimal: bool = False
    ) -> None:
        self.semigroup = S
        self.generators = generators
        self._minimal = generators if are_minimal or len(generators) == 1 else None
        self._table: Sequence[int] | None = None
        self._peaks: tuple[int, ...] | None = None

    @classmethod
    def from_table(cls, S: NumericalSemigroup, table: Sequence[int]) -> "Forms":
        atoms, largest = S.minimal_generators(), max(map(abs, table))
        time = residue_sets.translates_time(len(atoms), len(table), largest + atoms[-1])
        limits.require("the generators of an ideal", time=time)
        pairs = zip(table, residue_sets.plus(table, atoms), strict=True)
        forms = cls(S, tuple(sorted([least for least, reached in pairs if least < reached])), True)
        forms._table = table
        return forms

    def translated(self, by: int) -> "Forms":
        generators = tuple([generator + by for generator in self.generators])
        forms = Forms(self.semigroup, generators, self._minimal is self.generators)
        if self._peaks is not None:
            forms._peaks = tuple([peak + by for peak in self._peaks])
        return forms

    def dual(self) -> "Forms":
        """Return the x with −x outside the ideal: a translate of K − I, whose dual is I again."""
        peaks = self.pseudo_frobenius_numbers()
        forms = Forms(self.semigroup, tuple([-peak for peak in reversed(peaks)]), True)
        forms._peaks = tuple([-generator for generator in reversed(self.minimal())])
        return forms

    def largest(self) -> int:
        """Bound the size of the generators and of the entries of the table."""
        S = self.semigroup
        return max(-self.generators[0], self.generators[-1]) + S.multiplicity() * max(S.generators)

    def table_fits(self) -> bool:
        memory = residue_sets.table_bytes(self.semigroup.multiplicity(), self.largest())
        return limits.fits(memory=memory)

    def table_time(self, translates: int = 0) -> int:
        """Estimate the time to have the table, and to combine so many translates of it."""
        m = self.semigroup.multiplicity()
        building = min(self._building_times()) if self._table is None else 0
        combining = residue_sets.translates_time(translates, m, self.largest())
        return _PLAIN_PASSES * m * ENTRY_NANOSECONDS + building + combining

    def _building_times(self) -> tuple[int, int]:
        """Estimate a translate of the Apéry set for each generator, and closing under the atoms."""
        S = self.semigroup
        return (
            residue_sets.translates_time(len(self.generators), S.multiplicity(), self.largest()),
            2 * len(S.generators) * S.multiplicity() * ENTRY_NANOSECONDS,
        )

    def prefers_table(self, rival_time: int | None, translates: int = 0) -> bool:
        """Tell whether the table serves better than a method of this time, or than none."""
        if rival_time is None:
            return True
        return self.table_time(translates) < rival_time and self.table_fits()

    def table(self, translates: int = 0) -> Sequence[int]:
        """Return the table, if the limits allow it and so many translates of it."""
        S, m = self.semigroup, self.semigroup.multiplicity()
        memory = residue_sets.table_bytes(m, self.largest())
        limits.require("the table of an ideal", memory=memory, time=self.table_time(translates))
        if self._table is None:
            by_translates, by_closing = self._building_times()
            if by_translates <= by_closing:
                table = residue_sets.plus(S.apery_set(), self.generators)
            else:
                table = residue_sets.shifted(S.apery_set(), self.generators[0])
                for generator in self.generators:
                    table[generator % m] = min(table[generator % m], generator)
                residue_sets.close(table, S.minimal_generators()[1:])
            self._table = table
        return self._table

    def apery_set(self, n: int) -> Sequence[int]:
        """Return the least member of each class modulo an n > 0 that maps the ideal into itself."""
        table = self.table()
        if n == len(table):
            return table
        residue_sets.require_table("the Apéry set of an ideal", n, self.largest() + n)
        least = [0] * n
        for member in residue_sets.between(table, residue_sets.shifted(table, n), "the Apéry set"):
            least[member % n] = member
        return least

    def minimal(self) -> tuple[int, ...]:
        if self._minimal is None:
            count = len(self.generators)
            by_tests = count * (count - 1) // 2 * MEMBERSHIP_NANOSECONDS
            if self.prefers_table(by_tests, len(self.semigroup.generators)):
                self._minimal = Forms.from_table(self.semigroup, self.table()).generators
            else:
                limits.require("finding the minimal generators", time=by_tests)
                self._minimal = self._minimal_by_tests()
        return self._minimal

    def _minimal_by_tests(self) -> tuple[int, ...]:
        # Differences repeat among the generators of a sum. The largest is asked first: what S
        # prepares for it serves all the others, and a refusal comes at once.
        is_element = lru_cache(_DIFFERENCES_KEPT)(apery_of(self.semigroup).contains)
        is_element(self.generators[-1] - self.generators[0])
        multiplicity = self.semigroup.multiplicity()
        minimal: list[int] = []
        for generator in self.generators:
            far_enough = islice(minimal, bisect_right(minimal, generator - multiplicity))
            if not any(map(is_element, map(generator.__sub__, far_enough))):
                minimal.append(generator)
        return tuple(minimal)

    def _by_staircase(self) -> bool:
        """Tell whether the pseudo-Frobenius numbers are known, or come sooner than the table."""
        if self._peaks is not None:
            return True
        return not self.prefers_table(staircases.expected_time(self.semigroup, self.generators))

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        if self._peaks is None:
            if self._by_staircase():
                peaks = staircases.pseudo_frobenius_numbers(self.semigroup, self.minimal())
            else:
                atoms = self.semigroup.minimal_generators()
                table = self.table(len(atoms))
                wider = residue_sets.plus(table, [-atom for atom in atoms], common=True)
                peaks = [new for new, old in zip(wider, table, strict=True) if new < old]
            self._peaks = tuple(sorted(peaks))
        return self._peaks

    def conductor(self) -> int:
        if len(self.generators) == 1:
            return self.generators[0] + self.semigroup.conductor()
        if self._table is None and self._by_staircase():
            return self.pseudo_frobenius_numbers()[-1] + 1
        table = self._table or self.table()
        return max(table) - len(table) + 1

    def contains(self, n: int) -> bool:
        if self._table is not None:
            return n >= self._table[n % len(self._table)]
        is_element = apery_of(self.semigroup).contains
        return any(is_element(n - generator) for generator in self.generators)

    def contains_all(self, numbers: Sequence[int]) -> bool:
        if self._table is None:
            by_tests = len(numbers) * len(self.generators) * MEMBERSHIP_NANOSECONDS
            if self.prefers_table(by_tests):
                self.table()
            else:
                limits.require("comparing the ideals", time=by_tests)
        return all(map(self.contains, numbers))

    def generators_over(self, T: NumericalSemigroup) -> Sequence[int]:
        """Return generators of the same set as an ideal of T, or raise a ValueError."""
        S = self.semigroup
        for step in T.generators:
            if step not in S and not self.contains_all([g + step for g in self.minimal()]):
                member = next(g for g in self.minimal() if not self.contains(g + step))
                raise ValueError(
                    f"this is no ideal of {T!r}: it has {abbreviate(member)}, "
                    f"but not {abbreviate(member)} + {abbreviate(step)}"
                )
        return self.generators if S <= T else self.apery_set(T.multiplicity())
