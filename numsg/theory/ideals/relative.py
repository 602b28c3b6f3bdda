"""Relative ideals and their arithmetic."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias, overload

from numsg import limits
from numsg.base import tex
from numsg.base.integers import abbreviate, abbreviate_all, as_integer, at_least, decimal
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.basics.arrays import as_modulus
from numsg.theory.ideals import arithmetic, listing
from numsg.theory.ideals.forms import Forms
from numsg.theory.shared import as_integers, as_semigroup

__all__ = ["RelativeIdeal"]

_Set: TypeAlias = "RelativeIdeal | NumericalSemigroup"


class RelativeIdeal:
    """The set of all g + s, for g among finitely many integers and s in the semigroup S.

    `generators` is an iterable of integers of any sign. It may also be a semigroup, or an ideal of
    another one, that is closed under adding S. The object is immutable.

    `n in I`, `iter(I)`, `I[i]`, `I == J`, `I <= J`, `I | J` and `I & J` are those of increasing
    infinite sets. `I + J` is the set of sums, `k * I` the sum of k copies, and `I - J` the set of
    x with x + J inside I. `I + n` and `I - n` translate. Both operands belong to one semigroup,
    and that semigroup or a larger one may stand for an ideal, as in `S - I`.

    Membership, sums, unions and comparisons cost tests of membership in S, so they work for huge
    generators. So do differences, intersections and the conductor if S has up to three minimal
    generators. The rest takes, for each generator, a pass over as many numbers as the multiplicity.

    >>> S = NumericalSemigroup(5, 7, 11)
    >>> I = RelativeIdeal(S, [0, 2])
    >>> 9 in I, I[:5], (2 * I).minimal_generators()
    (True, (0, 2, 5, 7, 9), (0, 2, 4))
    >>> S - I
    RelativeIdeal(NumericalSemigroup(5, 7, 11), [5, 14, 18])
    """

    __slots__ = ("_forms",)
    __array_ufunc__ = None  # so that a numpy integer on the left leaves the operation to the ideal

    def __init__(self, S: NumericalSemigroup, generators: Iterable[int]) -> None:
        as_semigroup(S)
        if isinstance(generators, NumericalSemigroup):
            if not generators >= S:
                raise ValueError(f"{generators!r} is no ideal of {S!r}, as it does not contain it")
            generators = (0,) if generators <= S else generators.apery_set(S.multiplicity())
        elif isinstance(generators, RelativeIdeal):
            generators = generators._forms.generators_over(S)
        distinct = tuple(sorted(set(as_integers(generators, "generator"))))
        if not distinct:
            raise ValueError("an ideal needs at least one generator")
        self._forms: Forms = Forms(S, distinct)

    @property
    def semigroup(self) -> NumericalSemigroup:
        """The semigroup of which this is an ideal."""
        return self._forms.semigroup

    def minimal_generators(self) -> tuple[int, ...]:
        """Return the members that are no other member plus an element, in increasing order.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [4, -1, 0]).minimal_generators()
        (-1, 0)
        """
        return self._forms.minimal()

    def minimum(self) -> int:
        """Return the least member.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [4, -1]).minimum()
        -1
        """
        return self._forms.generators[0]

    def conductor(self) -> int:
        """Return the least integer from which on all are members.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).conductor()
        3
        """
        return self._forms.conductor()

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        """Return each f outside the ideal with f + s inside for every non-zero element s.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).pseudo_frobenius_numbers()
        (-2, 2)
        """
        return self._forms.pseudo_frobenius_numbers()

    def type(self) -> int:
        """Return the number of pseudo-Frobenius numbers.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).type()
        2
        """
        return len(self.pseudo_frobenius_numbers())

    def apery_set(self, n: int | None = None) -> tuple[int, ...]:
        """Return the tuple whose entry i is the least member congruent to i modulo n.

        n is a non-zero element of the semigroup, by default its multiplicity.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).apery_set()
        (0, 1, 5)
        """
        return tuple(self._forms.apery_set(as_modulus(self.semigroup, n)))

    def small_elements(self) -> tuple[int, ...]:
        """Return the members up to the conductor, which is the last one.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).small_elements()
        (0, 1, 3)
        """
        table = self._forms.table()
        stops = [self.conductor() + 1] * len(table)
        return residue_sets.between(table, stops, "listing the small elements")

    def difference(self, other: _Set) -> tuple[int, ...]:
        """Return the finitely many members that `other` lacks, in increasing order.

        `other` is any semigroup, or an ideal of any. This is not the ideal `I - J`.

        >>> S = NumericalSemigroup(3, 5)
        >>> RelativeIdeal(S, [0, 1]).difference(S)
        (1, 4, 7)
        """
        if isinstance(other, NumericalSemigroup):
            other = RelativeIdeal(other, [0])
        return listing.difference(self._forms, forms_of(other))

    def index(self, n: int) -> int:
        """Return the number of members below the member n, so that `I[I.index(n)]` is n.

        >>> RelativeIdeal(NumericalSemigroup(3, 5), [0, 1]).index(4)
        3
        """
        if (n := as_integer(n, "n")) not in self:
            raise ValueError(f"{abbreviate(n)} is not a member of {self!r}")
        return listing.count_below(self._forms.table(), n)

    def _operand(self, other: object) -> "RelativeIdeal":
        S = self.semigroup
        if isinstance(other, NumericalSemigroup):
            return RelativeIdeal(S, other)
        if not isinstance(other, RelativeIdeal):
            raise TypeError(f"expected an ideal or a semigroup, not {type(other).__name__}")
        if other.semigroup is not S and other.semigroup != S:
            raise ValueError(f"the ideals belong to {S!r} and {other.semigroup!r}, which differ")
        return other

    def __contains__(self, n: object) -> bool:
        return self._forms.contains(as_integer(n, "a member"))

    def __iter__(self) -> Iterator[int]:
        return listing.members(self._forms)

    @overload
    def __getitem__(self, index: int) -> int: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[int, ...]: ...
    def __getitem__(self, index: int | slice) -> int | tuple[int, ...]:
        if isinstance(index, slice):
            return listing.members_at(self._forms, index)
        index = as_integer(index, "an index")
        return listing.members_at(self._forms, slice(index, index + 1))[0]

    def __len__(self) -> int:
        raise limits.TooLargeError(
            "an ideal has infinitely many members, more than any limit allows; "
            "call minimal_generators() or small_elements(), or iterate over it"
        )

    def __bool__(self) -> bool:
        return True

    def __add__(self, other: "_Set | int") -> "RelativeIdeal":
        if isinstance(other, RelativeIdeal | NumericalSemigroup):
            return ideal_of(arithmetic.total(self._forms, self._operand(other)._forms))
        return ideal_of(self._forms.translated(as_integer(other, "a translation")))

    __radd__ = __add__

    def __mul__(self, times: int) -> "RelativeIdeal":
        times = at_least(0, times, "the number of copies of an ideal")
        return ideal_of(arithmetic.multiple(self._forms, times))

    __rmul__ = __mul__

    def __sub__(self, other: "_Set | int") -> "RelativeIdeal":
        if isinstance(other, RelativeIdeal | NumericalSemigroup):
            return ideal_of(arithmetic.quotient(self._forms, self._operand(other)._forms))
        return self + -as_integer(other, "a translation")

    def __rsub__(self, other: NumericalSemigroup) -> "RelativeIdeal":
        return self._operand(other) - self

    def __or__(self, other: _Set) -> "RelativeIdeal":
        return ideal_of(arithmetic.union(self._forms, self._operand(other)._forms))

    __ror__ = __or__

    def __and__(self, other: _Set) -> "RelativeIdeal":
        return ideal_of(arithmetic.intersection(self._forms, self._operand(other)._forms))

    __rand__ = __and__

    def __le__(self, other: _Set) -> bool:
        return self._operand(other)._forms.contains_all(self._forms.generators)

    def __ge__(self, other: _Set) -> bool:
        return self._forms.contains_all(self._operand(other)._forms.generators)

    def __lt__(self, other: _Set) -> bool:
        return self <= other and self != other

    def __gt__(self, other: _Set) -> bool:
        return self >= other and self != other

    def __eq__(self, other: object) -> bool:
        if isinstance(other, NumericalSemigroup):
            S = self.semigroup
            return self.minimum() == 0 and other >= S and self == RelativeIdeal(S, other)
        if not isinstance(other, RelativeIdeal):
            return NotImplemented
        return (
            self.minimum() == other.minimum()
            and self.semigroup == other.semigroup
            and self.minimal_generators() == other.minimal_generators()
        )

    def __hash__(self) -> int:
        if self.minimum() == 0:  # it may equal a semigroup, and then it equals this one
            return hash(NumericalSemigroup(self.semigroup.generators + self._forms.generators[1:]))
        return hash(self.minimal_generators())

    def __reduce__(self) -> tuple[object, ...]:
        return RelativeIdeal, (self.semigroup, self._forms.generators)

    def __repr__(self) -> str:
        return f"RelativeIdeal({self.semigroup!r}, [{abbreviate_all(self._forms.generators)}])"

    def __str__(self) -> str:
        generators = ", ".join(map(decimal, self._forms.generators))
        return f"RelativeIdeal({self.semigroup}, [{generators}])"

    def _latex_(self) -> str:
        return tex.ideal(self._forms.generators, self.semigroup.generators)

    def _repr_latex_(self) -> str:
        return f"${tex.ideal(self._forms.generators, self.semigroup.generators, whole=False)}$"


def forms_of(ideal: object) -> Forms:
    """Return the inside of an ideal, or raise a TypeError if it is none."""
    if not isinstance(ideal, RelativeIdeal):
        raise TypeError(f"expected a RelativeIdeal, not {type(ideal).__name__}")
    return ideal._forms


def ideal_of(forms: Forms) -> RelativeIdeal:
    ideal = object.__new__(RelativeIdeal)
    ideal._forms = forms
    return ideal


def require_integral(ideal: RelativeIdeal, subject: str) -> None:
    """Raise a ValueError unless the ideal lies inside its semigroup."""
    generators, S = forms_of(ideal).generators, ideal.semigroup
    for generator in generators:
        if generator not in S:
            raise ValueError(
                f"{subject} needs an ideal inside {S!r}, and {abbreviate(generator)} is outside"
            )
