"""The elements with few factorizations.

Adding the multiplicity never lowers their number, so each residue class has one threshold.
"""

from numsg import limits
from numsg.base.integers import at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory.factorization.written import chosen
from numsg.theory.shared import as_semigroup

__all__ = ["elements_with_few_factorizations", "largest_element_with_few_factorizations"]

_TASK = "finding the elements with few factorizations"


def elements_with_few_factorizations(
    S: NumericalSemigroup, at_most: int, *, as_written: bool | None = None
) -> tuple[int, ...]:
    """Return the elements with at most `at_most` factorizations, in increasing order.

    `at_most` is at least 1, and `as_written` is as in `length_set`. Over the one generator of ℕ
    there are infinitely many, which raises ValueError. The time is that of
    `S.apery_set(p=at_most)` plus their number.

    >>> elements_with_few_factorizations(NumericalSemigroup(3, 5, 7), 1)
    (0, 3, 5, 6, 7, 8, 9, 11)
    """
    S, at_most = _checked(S, at_most, as_written)
    modulus = S.multiplicity()
    instead = "call largest_element_with_few_factorizations"
    limits.require(_TASK, memory=limits.listing_bytes(modulus), instead=instead)
    runs = list(zip(S.apery_set(), S.apery_set(p=at_most), strict=True))
    count = sum(stop - start for start, stop in runs) // modulus
    largest = max(stop for _, stop in runs)
    limits.require(_TASK, memory=limits.listing_bytes(count, largest), instead=instead)
    return tuple(sorted(n for start, stop in runs for n in range(start, stop, modulus)))


def largest_element_with_few_factorizations(
    S: NumericalSemigroup, at_most: int, *, as_written: bool | None = None
) -> int:
    """Return the last of `elements_with_few_factorizations(S, at_most)`, without listing them.

    It is `frobenius_number(p=at_most)` over the same generators, and costs as much, unless that is
    a gap. Then it takes a table as long as the multiplicity.

    >>> largest_element_with_few_factorizations(NumericalSemigroup(6, 9, 20), 1)
    61
    """
    S, at_most = _checked(S, at_most, as_written)
    if (largest := S.frobenius_number(p=at_most)) in S:
        return largest
    runs = zip(S.apery_set(p=at_most), S.apery_set(), strict=True)
    return max(stop for stop, start in runs if start < stop) - S.multiplicity()


def _checked(
    S: NumericalSemigroup, at_most: object, as_written: bool | None
) -> tuple[NumericalSemigroup, int]:
    as_semigroup(S)
    most = at_least(1, at_most, "at_most")
    S = chosen(S, as_written, depth=2)
    if len(S.generators) == 1:
        raise ValueError("each of the infinitely many elements of ℕ has exactly one factorization")
    return S, most
