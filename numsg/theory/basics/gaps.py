"""Ways to sort the gaps: into runs, by their mirror images, and in the plane of two elements."""

from math import gcd

import gmpy2

from numsg import limits
from numsg.base.integers import abbreviate, at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.basics.arrays import apery_array, are_members, as_modulus, mirrored, moved
from numsg.theory.shared import as_semigroup, cached

__all__ = ["deserts", "holes", "lattice_path"]


def deserts(S: NumericalSemigroup) -> tuple[tuple[int, ...], ...]:
    """Return the runs of consecutive gaps, in increasing order and in time close to the genus.

    >>> deserts(NumericalSemigroup(5, 7, 11))
    ((1, 2, 3, 4), (6,), (8, 9), (13,))
    """
    return tuple(map(tuple, desert_ranges(S)))


def desert_ranges(S: NumericalSemigroup) -> list[range]:
    task = "listing the deserts"
    limits.require(task, memory=3 * limits.listing_bytes(as_semigroup(S).genus()))
    table = apery_array(S, task)
    # A desert starts one past an element, and stops at an element that is one past a gap.
    starts = residue_sets.between(moved(table, 1).tolist(), table.tolist(), task)
    stops = residue_sets.between(table.tolist(), moved(table, 1).tolist(), task)
    return list(map(range, starts, stops[1:]))


@cached
def holes(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the gaps x for which F − x is a gap too, F being the Frobenius number.

    There are 2g − F − 1 for the genus g. The time is that of the Apéry set plus their number, and
    for a symmetric semigroup that of the genus.

    >>> holes(NumericalSemigroup(5, 7, 11))
    (4, 9)
    """
    task = "listing the holes"
    if not (count := 2 * S.genus() - S.conductor()):
        return ()
    limits.require(task, memory=limits.listing_bytes(count, S.conductor()))
    table = apery_array(S, task)
    starts = mirrored(table, S.frobenius_number())
    return residue_sets.between(starts.tolist(), table.tolist(), task)


def lattice_path(S: NumericalSemigroup, p: int, q: int) -> tuple[tuple[int, int], ...]:
    """Return the corners of the staircase that the gaps form in the plane of two coprime elements.

    Each gap is p·q − (a + 1)·p − (b + 1)·q for one point (a, b) of natural numbers. The gaps are
    the points that give a positive number and lie at or beyond a corner in both coordinates (Kunz
    and Waldi). The corners come by increasing a. The cost is that of the smaller Apéry set.

    >>> lattice_path(NumericalSemigroup(5, 7, 11), 5, 7)
    ((0, 2), (2, 0))
    """
    p, q = coprime_elements(S, p, q)
    modulus = min(p, q)
    table = apery_array(S, "the lattice path", modulus, beside=p + q)
    lasts = table[table > modulus] - modulus
    return tuple(sorted(coordinates(lasts[are_members(table, lasts + max(p, q))].tolist(), p, q)))


def coprime_elements(S: NumericalSemigroup, p: int, q: int) -> tuple[int, int]:
    p, q = (as_modulus(as_semigroup(S), at_least(1, n, "an element")) for n in (p, q))
    if (common := gcd(p, q)) > 1:
        raise ValueError(f"the two elements must be coprime, and both have {abbreviate(common)}")
    return p, q


def coordinates(gaps: list[int], p: int, q: int) -> list[tuple[int, int]]:
    """Return the point of each gap of ⟨p, q⟩."""
    inverse, frobenius = int(gmpy2.invert(q, p)), p * q - p - q
    return [((frobenius - gap - (b := (-gap * inverse - 1) % p) * q) // p, b) for gap in gaps]
