"""Families that have a name of their own. Each is a call of `semigroups`."""

from collections.abc import Iterator

from numsg.base.integers import as_integer, at_least
from numsg.census.search import semigroups
from numsg.semigroup import NumericalSemigroup


def semigroups_with_frobenius_number(frobenius_number: int) -> Iterator[NumericalSemigroup]:
    """Yield each semigroup with this Frobenius number once, written minimally.

    −1 gives ℕ, and 0 or a smaller number gives none. The search is lazy, holds one path, and takes
    at most F operations on 2F bits for each of the roughly 2^(F/2) semigroups.

    >>> list(semigroups_with_frobenius_number(4))
    [NumericalSemigroup(3, 5, 7), NumericalSemigroup(5, 6, 7, 8, 9)]
    """
    return _with_frobenius_number(frobenius_number, None)


def irreducible_semigroups_with_frobenius_number(
    frobenius_number: int,
) -> Iterator[NumericalSemigroup]:
    """Yield each irreducible semigroup with this Frobenius number F once, written minimally.

    They are the symmetric ones for odd F and the pseudo-symmetric ones for even F. Each is fixed by
    its elements below F/2, and the search over those is lazy, with at most F operations on 2F bits
    for each semigroup.

    >>> list(irreducible_semigroups_with_frobenius_number(7))
    [NumericalSemigroup(2, 9), NumericalSemigroup(3, 5), NumericalSemigroup(4, 5, 6)]
    """
    return _with_frobenius_number(frobenius_number, "irreducible")


def arf_semigroups_with_frobenius_number(frobenius_number: int) -> Iterator[NumericalSemigroup]:
    """Yield each Arf semigroup with this Frobenius number once, written minimally.

    Every Arf semigroup but ℕ is {0} ∪ (m + T) for one Arf semigroup T and one m ≥ 2 in T. The
    search builds on that, lazily, with about F operations on bits for each semigroup.

    >>> list(arf_semigroups_with_frobenius_number(4))
    [NumericalSemigroup(3, 5, 7), NumericalSemigroup(5, 6, 7, 8, 9)]
    """
    return _with_frobenius_number(frobenius_number, "arf")


def arf_semigroups_with_genus(genus: int) -> Iterator[NumericalSemigroup]:
    """Yield each Arf semigroup with `genus` gaps once, written minimally.

    The search is lazy, holds one path, and visits only Arf semigroups of at most this genus.

    >>> list(arf_semigroups_with_genus(2))
    [NumericalSemigroup(2, 5), NumericalSemigroup(3, 4, 5)]
    """
    return semigroups(genus=at_least(0, genus, "the genus"), kind="arf")


def _with_frobenius_number(number: object, kind: str | None) -> Iterator[NumericalSemigroup]:
    return semigroups(frobenius_number=as_integer(number, "the Frobenius number"), kind=kind)
