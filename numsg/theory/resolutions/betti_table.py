"""Graded Betti numbers, from the Koszul complex of the semigroup ring modulo one generator.

That quotient has the Apéry set for a basis, and the same Betti numbers. In degree n its Koszul
complex has a cell for each set T of the other generators with n − ΣT in the Apéry set. A set of
generators is the mask of their places.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

import gmpy2

from numsg import limits
from numsg.arithmetic.groebner import lead
from numsg.base.integers import abbreviate, at_least, lift
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.resolutions.homology import homology
from numsg.theory.resolutions.monomials import resolution_degrees
from numsg.theory.shared import as_semigroup

_TASK = "the table of Betti numbers"
_CELL_NANOSECONDS, _CELL_BYTES = 4000, 150
_LOOKUP_NANOSECONDS = 25_000  # for each generator
# Up to this many cells they are listed without a thought for the initial ideal.
FEW_CELLS = 20_000
# The initial ideal is tried for at most this share of the time that the cells would take.
_SHARE_OF_RIVAL = 2

_Row = tuple[int, dict[int, int]]


def graded_betti_numbers(
    S: NumericalSemigroup, characteristic: int = 0
) -> tuple[dict[int, int], ...]:
    """Return the graded Betti numbers of the semigroup ring over a field of that characteristic.

    The ring is resolved over the polynomial ring with a variable for each minimal generator. Entry
    i maps each degree to its Betti number in homological degree i, for i below the embedding
    dimension e. So entry 0 is `{0: 1}`, the keys of entry 1 are the Betti elements, and those of
    the last are the pseudo-Frobenius numbers plus the sum of the generators.

    The cost is about 2ᵉ times the multiplicity. For a few huge generators it follows their digits
    instead, since only the degrees in a resolution of the initial ideal are examined.

    >>> from numsg import NumericalSemigroup
    >>> graded_betti_numbers(NumericalSemigroup(5, 7, 11))
    ({0: 1}, {21: 1, 22: 1, 25: 1}, {32: 1, 36: 1})
    """
    characteristic = at_least(0, characteristic, "the characteristic")
    if characteristic and not gmpy2.is_prime(characteristic):
        shown = abbreviate(characteristic)
        raise ValueError(f"the characteristic must be 0 or a prime, not {shown}")
    S = as_semigroup(S).minimal()
    table: list[dict[int, int]] = [{} for _ in S.generators]
    for degree, numbers in sorted(_rows(S, characteristic), key=lambda row: row[0]):
        for place, number in numbers.items():
            table[place][int(degree)] = number
    return tuple(table)


def _rows(S: NumericalSemigroup, characteristic: int) -> list[_Row]:
    # The Betti numbers add up to at least this, as for a complete intersection.
    subsets = 1 << (len(S.generators) - 1)
    limits.require(_TASK, memory=subsets * _CELL_BYTES, time=subsets * _CELL_NANOSECONDS)
    cells = subsets * S.multiplicity()
    time = cells * _CELL_NANOSECONDS
    listable = limits.fits(memory=cells * _CELL_BYTES, time=time)
    if cells > FEW_CELLS or not listable:
        budget = _Trial(time // _SHARE_OF_RIVAL) if listable else limits.Budget(_TASK)
        try:
            return list(_from_initial_ideal(S, characteristic, budget))
        except limits.TooLargeError:
            if not listable:
                raise
    return list(_from_apery_set(S, characteristic))


class _Trial(limits.Budget):
    """A budget that ends where another route would be faster."""

    def __init__(self, nanoseconds: int) -> None:
        super().__init__(_TASK)
        self._allowed = nanoseconds

    def spend(self, nanoseconds: int) -> None:
        self._allowed -= nanoseconds
        if self._allowed < 0:
            raise limits.TooLargeError("listing the cells is faster")
        super().spend(nanoseconds)


def _subset_sums(generators: Iterable[int]) -> list[int]:
    sums = [0]
    for generator in generators:
        sums += [total + generator for total in sums]
    return sums


def _from_apery_set(S: NumericalSemigroup, characteristic: int) -> Iterator[_Row]:
    cells = defaultdict(list)
    members = S.apery_set()
    for subset, total in enumerate(_subset_sums(S.generators[1:])):
        for member in members:
            cells[member + total].append(subset)
    budget = limits.Budget(_TASK)
    return ((degree, homology(each, characteristic, budget)) for degree, each in cells.items())


def _from_initial_ideal(
    S: NumericalSemigroup, characteristic: int, budget: limits.Budget
) -> Iterator[_Row]:
    """The Betti numbers come from those of the initial ideal by cancelling neighbours in pairs."""
    leads = [lead(relation)[1:] for relation in apery_of(S).relations()]
    bounds: dict[int, Counter[int]] = defaultdict(Counter)
    for place, degree in resolution_degrees(leads, S.generators[1:], budget):
        bounds[degree][place] += 1
    doubtful = [n for n, bound in bounds.items() if any(place + 1 in bound for place in bound)]
    size = len(S.generators)
    budget.spend((len(doubtful) * size * _LOOKUP_NANOSECONDS) << (size - 1))
    for degree in doubtful:
        del bounds[degree]
        yield degree, betti_numbers_at(S, degree, characteristic, budget)
    yield from bounds.items()


def betti_numbers_at(
    S: NumericalSemigroup, degree: int, characteristic: int, budget: limits.Budget
) -> dict[int, int]:
    """Return the non-zero Betti numbers in one degree, for S written minimally."""
    contains = apery_of(S).contains
    first, *others = map(lift, S.generators)
    # The sets whose sum leaves an element are closed under taking subsets.
    faces = [(0, degree)] if contains(degree) else []
    for place, generator in enumerate(others):
        faces += [(T | 1 << place, n - generator) for T, n in faces if contains(n - generator)]
    return homology([T for T, n in faces if not contains(n - first)], characteristic, budget)
