"""Classes of semigroups that the gaps and the pseudo-Frobenius numbers decide."""

from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import groupby, islice

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory.classes.arf import arf_special_gaps, means_arf
from numsg.theory.shared import as_semigroup, cached

__all__ = [
    "is_acute",
    "is_almost_symmetric",
    "is_irreducible",
    "is_ordinary",
    "is_pseudo_symmetric",
    "is_symmetric",
]


def is_symmetric(S: NumericalSemigroup) -> bool:
    """Tell whether F − x is an element for each gap x, F being the Frobenius number.

    That is 2g = F + 1 for the genus g, and the cost is that of those two.

    >>> is_symmetric(NumericalSemigroup(6, 9, 20)), is_symmetric(NumericalSemigroup(5, 7, 11))
    (True, False)
    """
    return 2 * as_semigroup(S).genus() == S.frobenius_number() + 1


def is_pseudo_symmetric(S: NumericalSemigroup) -> bool:
    """Tell whether the Frobenius number F is even, with F − x in S for each gap x but F/2.

    That is 2g = F + 2 for the genus g, and the cost is that of those two.

    >>> is_pseudo_symmetric(NumericalSemigroup(3, 5, 7))
    True
    """
    return 2 * as_semigroup(S).genus() == S.frobenius_number() + 2


def is_irreducible(S: NumericalSemigroup, kind: str | None = None) -> bool:
    """Tell whether S is no intersection of two larger semigroups.

    Those are the symmetric and the pseudo-symmetric ones, ℕ included. The cost is that of the
    genus and the Frobenius number. With `kind="arf"`, S must be Arf, and only the larger Arf
    semigroups count; the cost is then a step for each generator.

    >>> is_irreducible(NumericalSemigroup(3, 5, 7)), is_irreducible(NumericalSemigroup(3, 7, 8))
    (True, False)
    >>> is_irreducible(NumericalSemigroup(3, 7, 8), kind="arf")
    True
    """
    if means_arf(kind):
        return len(arf_special_gaps(S)) <= 1
    return 2 * as_semigroup(S).genus() <= S.frobenius_number() + 2


def is_almost_symmetric(S: NumericalSemigroup) -> bool:
    """Tell whether 2g = F + t, for genus g, Frobenius number F and type t, at the cost of those.

    >>> is_almost_symmetric(NumericalSemigroup(4, 5, 6, 7))
    True
    """
    return is_irreducible(S) or 2 * S.genus() == S.frobenius_number() + S.type()


def is_ordinary(S: NumericalSemigroup) -> bool:
    """Tell whether S is 0 and all integers from its multiplicity on, in one pass over generators.

    >>> is_ordinary(NumericalSemigroup(3, 4, 5)), is_ordinary(NumericalSemigroup(3, 4))
    (True, False)
    """
    multiplicity = as_semigroup(S).multiplicity()
    return len({g for g in S.generators if g < 2 * multiplicity}) == multiplicity


@cached
def is_acute(S: NumericalSemigroup) -> bool:
    """Tell whether the last run of consecutive gaps is no longer than the run before it.

    Ordinary semigroups, which have no two runs, are acute. The cost is that of the
    pseudo-Frobenius numbers, plus a step for each generator and each gap of the last run.

    >>> is_acute(NumericalSemigroup(5, 7, 11)), is_acute(NumericalSemigroup(5, 7, 11, 13))
    (True, False)
    """
    if is_ordinary(S) or S.frobenius_number() - 1 in S:
        return True
    runs = groupby(enumerate(_gaps_downward(S)), key=sum)
    last = sum(1 for _ in next(runs)[1])
    return sum(1 for _ in islice(next(runs)[1], last)) == last


def _gaps_downward(S: NumericalSemigroup) -> Iterator[int]:
    """Each gap is a pseudo-Frobenius number less an element."""
    atoms = S.minimal_generators()
    waiting = [-f for f in reversed(S.pseudo_frobenius_numbers())]
    latest = 0
    while waiting and waiting[0] < 0:
        gap = -heappop(waiting)
        if gap != latest:
            yield (latest := gap)
            limits.require("walking down the gaps", memory=limits.listing_bytes(len(waiting), gap))
            for atom in atoms:
                heappush(waiting, atom - gap)
