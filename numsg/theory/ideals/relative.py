"""Relative ideals and their arithmetic."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from heapq import merge
from itertools import groupby, islice
from math import comb
from typing import TypeAlias

from numsg import limits
from numsg.base.integers import abbreviate_all, as_integer, at_least
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.residue_sets import ENTRY_NANOSECONDS, MEMBERSHIP_NANOSECONDS
from numsg.theory.shared import as_integers, as_semigroup

__all__ = ["RelativeIdeal", "canonical_ideal", "maximal_ideal", "trace_ideal"]

_DIFFERENCES_KEPT = 2**16
_Set: TypeAlias = "RelativeIdeal | NumericalSemigroup"


class RelativeIdeal:
    """The set of all g + s, for g among finitely many integers and s in the semigroup S.

    `generators` is an iterable of integers of any sign, or a semigroup that contains S. The object
    is immutable. `n in I`, `iter(I)`, `I == J`, `I <= J`, `I | J` and `I & J` are those of sets.
    `I + J` is the set of sums, `k * I` the sum of k copies, and `I - J` the set of x with x + J
    inside I. `I + n` and `I - n` translate. Both operands belong to one semigroup, and that
    semigroup or a larger one may stand for an ideal, as in `S - I`.

    Membership, sums, unions and comparisons cost tests of membership in S, so they work for huge
    generators. The rest takes, for each generator, a pass over as many numbers as the multiplicity.

    >>> S = NumericalSemigroup(5, 7, 11)
    >>> I = RelativeIdeal(S, [0, 2])
    >>> 9 in I, (2 * I).minimal_generators()
    (True, (0, 2, 4))
    >>> S - I
    RelativeIdeal(NumericalSemigroup(5, 7, 11), [5, 14, 18])
    """

    __slots__ = ("_generators", "_least", "_minimal", "_semigroup")
    __array_ufunc__ = None  # so that a numpy integer on the left leaves the operation to the ideal

    def __init__(self, S: NumericalSemigroup, generators: Iterable[int]) -> None:
        self._semigroup = as_semigroup(S)
        if isinstance(generators, NumericalSemigroup):
            if not generators >= S:
                raise ValueError(f"{generators!r} is no ideal of {S!r}, as it does not contain it")
            generators = (0,) if generators <= S else generators.apery_set(S.multiplicity())
        self._generators = tuple(sorted(set(as_integers(generators, "generator"))))
        if not self._generators:
            raise ValueError("an ideal needs at least one generator")
        self._minimal: tuple[int, ...] | None = None
        self._least: Sequence[int] | None = None

    @property
    def semigroup(self) -> NumericalSemigroup:
        """The semigroup of which this is an ideal."""
        return self._semigroup

    def minimal_generators(self) -> tuple[int, ...]:
        """Return the members that are no other member plus an element, in increasing order.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [4, -1, 0]).minimal_generators()
        (-1, 0)
        """
        if self._minimal is None:
            S, count = self._semigroup, len(self._generators)
            by_tests = count * (count - 1) // 2 * MEMBERSHIP_NANOSECONDS
            by_table = 4 * len(S.generators) * S.multiplicity() * ENTRY_NANOSECONDS
            if by_table < by_tests and self._table_fits():
                self._minimal = self._from_table(self._table())._minimal
            else:
                limits.require("finding the minimal generators", time=by_tests)
                self._minimal = self._minimal_by_tests()
        return self._minimal or ()

    def _minimal_by_tests(self) -> tuple[int, ...]:
        # Differences repeat among the generators of a sum. The largest is asked first: what S
        # prepares for it serves all the others, and a refusal comes at once.
        is_element = lru_cache(_DIFFERENCES_KEPT)(apery_of(self._semigroup).contains)
        is_element(self._generators[-1] - self.minimum())
        multiplicity = self._semigroup.multiplicity()
        minimal: list[int] = []
        for generator in self._generators:
            far_enough = islice(minimal, bisect_right(minimal, generator - multiplicity))
            if not any(map(is_element, map(generator.__sub__, far_enough))):
                minimal.append(generator)
        return tuple(minimal)

    def minimum(self) -> int:
        """Return the least member.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [4, -1]).minimum()
        -1
        """
        return self._generators[0]

    def conductor(self) -> int:
        """Return the least integer from which on all are members.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).conductor()
        3
        """
        if len(self._generators) == 1:
            return self.minimum() + self._semigroup.conductor()
        return max(self._table()) - self._semigroup.multiplicity() + 1

    def small_elements(self) -> tuple[int, ...]:
        """Return the members up to the conductor, which is the last one.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).small_elements()
        (0, 1, 3)
        """
        table = self._table()
        stops = [self.conductor() + 1] * len(table)
        return residue_sets.between(table, stops, "listing the small elements")

    def _table_fits(self) -> bool:
        return limits.fits(
            memory=residue_sets.table_bytes(self._semigroup.multiplicity(), self._top())
        )

    def _top(self) -> int:
        """Bound the size of the entries of the table."""
        S = self._semigroup
        return abs(self.minimum()) + S.multiplicity() * max(S.generators)

    def _table(self, passes: int = 0) -> Sequence[int]:
        """Return the least member of each residue, if so many more passes over them are allowed."""
        S = self._semigroup
        by_closing = 3 * len(S.generators)
        passes += min(len(self._generators), by_closing)
        residue_sets.require_table("the table of an ideal", S.multiplicity(), self._top(), passes)
        if self._least is None:
            if len(self._generators) <= by_closing:
                table = residue_sets.plus(S.apery_set(), self._generators)
            else:
                table = residue_sets.shifted(S.apery_set(), self.minimum())
                for generator in self._generators:
                    table[generator % len(table)] = min(table[generator % len(table)], generator)
                residue_sets.close(table, S.minimal_generators()[1:])
            self._least = table
        return self._least

    def _from_table(self, table: Sequence[int]) -> "RelativeIdeal":
        atoms = self._semigroup.minimal_generators()
        residue_sets.require_table("the generators of an ideal", len(table), max(table), len(atoms))
        pairs = zip(table, residue_sets.plus(table, atoms), strict=True)
        ideal = RelativeIdeal(
            self._semigroup, [least for least, reached in pairs if least < reached]
        )
        ideal._minimal, ideal._least = ideal._generators, table
        return ideal

    def _operand(self, other: object) -> "RelativeIdeal":
        S = self._semigroup
        if isinstance(other, NumericalSemigroup):
            return RelativeIdeal(S, other)
        if not isinstance(other, RelativeIdeal):
            raise TypeError(f"expected an ideal or a semigroup, not {type(other).__name__}")
        if other._semigroup is not S and other._semigroup != S:
            raise ValueError(f"the ideals belong to {S!r} and {other._semigroup!r}, which differ")
        return other

    def __contains__(self, n: object) -> bool:
        n = as_integer(n, "a member")
        if self._least is not None:
            return n >= self._least[n % len(self._least)]
        return any(n - generator in self._semigroup for generator in self._generators)

    def __iter__(self) -> Iterator[int]:
        translates = (map(g.__add__, self._semigroup) for g in self._generators)
        return (member for member, _ in groupby(merge(*translates)))

    def __len__(self) -> int:
        raise limits.TooLargeError(
            "an ideal has infinitely many members, more than any limit allows; "
            "call minimal_generators() or small_elements(), or iterate over it"
        )

    def __bool__(self) -> bool:
        return True

    def __add__(self, other: "_Set | int") -> "RelativeIdeal":
        if not isinstance(other, RelativeIdeal | NumericalSemigroup):
            shift = as_integer(other, "a translation")
            return RelativeIdeal(self._semigroup, [g + shift for g in self._generators])
        first, second = self.minimal_generators(), self._operand(other).minimal_generators()
        modulus, pairs = self._semigroup.multiplicity(), len(first) * len(second)
        limits.require(
            "the sum of ideals",
            memory=4 * limits.listing_bytes(min(pairs, modulus), first[-1] + second[-1]),
            time=pairs * ENTRY_NANOSECONDS,
        )
        least: dict[int, int] = {}
        for a in first:
            for b in second:
                if (total := a + b) < least.setdefault(total % modulus, total):
                    least[total % modulus] = total
        return RelativeIdeal(self._semigroup, least.values())

    __radd__ = __add__

    def __mul__(self, times: int) -> "RelativeIdeal":
        times = at_least(0, times, "the number of copies of an ideal")
        S, others = self._semigroup, len(self.minimal_generators()) - 1
        count = min(S.multiplicity(), comb(min(times, S.multiplicity()) + others, others))
        pair = ENTRY_NANOSECONDS if self._table_fits() else MEMBERSHIP_NANOSECONDS
        limits.require("the multiple of an ideal", time=count**2 * pair // 2)
        result = RelativeIdeal(S, [0])
        for digit in f"{times:b}":
            result += result
            if digit == "1":
                result += self
        return result

    __rmul__ = __mul__

    def __sub__(self, other: "_Set | int") -> "RelativeIdeal":
        if not isinstance(other, RelativeIdeal | NumericalSemigroup):
            return self + -as_integer(other, "a translation")
        first, *others = self._operand(other).minimal_generators()
        if not others:
            return self - first
        table = self._table(passes=len(others))
        result = residue_sets.shifted(table, -first)
        for generator in others:
            result = residue_sets.upper(result, residue_sets.shifted(table, -generator))
        return self._from_table(result)

    def __rsub__(self, other: NumericalSemigroup) -> "RelativeIdeal":
        return self._operand(other) - self

    def __or__(self, other: _Set) -> "RelativeIdeal":
        return RelativeIdeal(self._semigroup, self._generators + self._operand(other)._generators)

    __ror__ = __or__

    def __and__(self, other: _Set) -> "RelativeIdeal":
        other = self._operand(other)
        for part, whole in ((self, other), (other, self)):
            if part <= whole:
                return part
        return self._from_table(residue_sets.upper(self._table(), other._table()))

    __rand__ = __and__

    def __le__(self, other: _Set) -> bool:
        whole = self._operand(other)
        tests = len(self._generators) * len(whole._generators)
        if tests > self._semigroup.multiplicity() and whole._table_fits():
            whole._table()
        elif whole._least is None:
            limits.require("comparing the ideals", time=tests * MEMBERSHIP_NANOSECONDS)
        return all(generator in whole for generator in self._generators)

    def __ge__(self, other: _Set) -> bool:
        return self._operand(other) <= self

    def __lt__(self, other: _Set) -> bool:
        return self <= other and self != other

    def __gt__(self, other: _Set) -> bool:
        return self >= other and self != other

    def __eq__(self, other: object) -> bool:
        if isinstance(other, NumericalSemigroup):
            return self.minimum() == 0 and self._semigroup <= other and self == self._operand(other)
        if not isinstance(other, RelativeIdeal):
            return NotImplemented
        return (
            self.minimum() == other.minimum()
            and self._semigroup == other._semigroup
            and self.minimal_generators() == other.minimal_generators()
        )

    def __hash__(self) -> int:
        if self.minimum() == 0:  # it may equal a semigroup, and then it equals this one
            return hash(NumericalSemigroup(self._semigroup.generators + self._generators[1:]))
        return hash(self.minimal_generators())

    def __reduce__(self) -> tuple[object, ...]:
        return RelativeIdeal, (self._semigroup, self._generators)

    def __repr__(self) -> str:
        return f"RelativeIdeal({self._semigroup!r}, [{abbreviate_all(self._generators)}])"


def maximal_ideal(S: NumericalSemigroup) -> RelativeIdeal:
    """Return the ideal of the non-zero elements, at no cost.

    >>> maximal_ideal(NumericalSemigroup(3, 5)).small_elements()
    (3, 5, 6, 8)
    """
    return RelativeIdeal(S, as_semigroup(S).generators)


def canonical_ideal(S: NumericalSemigroup) -> RelativeIdeal:
    """Return the x with F − x outside S, F being the Frobenius number. Its least member is 0.

    F − f generates it for the pseudo-Frobenius numbers f, and the cost is that of those.

    >>> canonical_ideal(NumericalSemigroup(5, 7, 11)).minimal_generators()
    (0, 4)
    """
    numbers = as_semigroup(S).pseudo_frobenius_numbers()
    ideal = RelativeIdeal(S, [numbers[-1] - f for f in numbers])
    ideal._minimal = ideal._generators
    return ideal


def trace_ideal(ideal: _Set) -> RelativeIdeal:
    """Return I + (S − I) for an ideal I of S, and for a semigroup that of its canonical ideal.

    The cost is that of the difference and the sum.

    >>> trace_ideal(NumericalSemigroup(3, 7, 8)).small_elements()
    (6,)
    """
    if not isinstance(ideal, RelativeIdeal):
        ideal = canonical_ideal(ideal)
    return ideal + (ideal.semigroup - ideal)
