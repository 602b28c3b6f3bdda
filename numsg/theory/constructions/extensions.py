"""The semigroups above a given one: all of them, and the irreducible ones that meet in it."""

from collections.abc import Iterator

from numsg import limits
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.basics.arrays import apery_array, mirrored, rounded_up
from numsg.theory.classes.arf import arf_oversemigroups, arf_parts, means_arf
from numsg.theory.classes.symmetry import is_irreducible
from numsg.theory.minimal_generators import semigroup_of
from numsg.theory.shared import as_semigroup

__all__ = ["decompose_into_irreducibles", "oversemigroups"]

_PART_NANOSECONDS = 300  # for each residue


def oversemigroups(S: NumericalSemigroup, kind: str | None = None) -> Iterator[NumericalSemigroup]:
    """Yield each semigroup that contains S once, beginning with S.

    The search is lazy and holds one path. For each result and each of its generators it takes a
    few operations on as many bits as the conductor of S. With `kind="arf"` it yields the Arf ones
    alone, beginning with the Arf closure, at a cost of the multiplicity for each.

    >>> [T.generators for T in oversemigroups(NumericalSemigroup(3, 4))]
    [(3, 4), (1,), (2, 3), (3, 4, 5)]
    >>> [T.generators for T in oversemigroups(NumericalSemigroup(3, 4), kind="arf")]
    [(3, 4, 5), (2, 3), (1,)]
    """
    if means_arf(kind):
        return arf_oversemigroups(S)
    multiplicity = as_semigroup(S).multiplicity()
    task = "a path in the search for oversemigroups"
    limits.require(task, memory=multiplicity**2)
    width = S.conductor() + multiplicity + 1
    limits.require(task, memory=multiplicity * width)
    window = (1 << width) - 1
    start = bits.generated(S.minimal_generators(), window)
    return (
        semigroup_of_bits(elements, width)
        for _, elements in bits.extensions(start, window, 0, window)
    )


def semigroup_of_bits(elements: int, width: int) -> NumericalSemigroup:
    """Return the semigroup with these elements below `width`, which is past its last generator."""
    frobenius = (elements ^ (1 << width) - 1).bit_length() - 1
    return from_atoms(bits.atoms_of(elements, width), frobenius, width - elements.bit_count())


def decompose_into_irreducibles(
    S: NumericalSemigroup, kind: str | None = None
) -> tuple[NumericalSemigroup, ...]:
    """Return irreducible semigroups whose intersection is S, none of which can be left out.

    There is one for each pseudo-Frobenius number f above half the Frobenius number, in increasing
    order: S with every x > f/2 for which f − x is outside S. Other decompositions may have fewer.
    Each costs a pass over the Apéry set for each generator of S, and one long multiplication.

    With `kind="arf"`, S must be Arf, and the parts are irreducible among the Arf semigroups.

    >>> decompose_into_irreducibles(NumericalSemigroup(3, 7, 8))
    (NumericalSemigroup(3, 5, 7), NumericalSemigroup(3, 4))
    >>> decompose_into_irreducibles(NumericalSemigroup(6, 9, 11, 13, 14, 16), kind="arf")
    (NumericalSemigroup(2, 5), NumericalSemigroup(3, 11, 13))
    """
    if means_arf(kind):
        return arf_parts(S)
    if is_irreducible(S):
        return (S.minimal(),)
    import numpy as np

    task = "the decomposition into irreducibles"
    table = apery_array(S, task)
    numbers = [f for f in S.pseudo_frobenius_numbers() if 2 * f > S.frobenius_number()]
    limits.require(task, time=len(numbers) * len(table) * _PART_NANOSECONDS)
    parts, atoms = [], 0
    for f in numbers:
        upper_half = rounded_up(np.full_like(table, f // 2 + 1))
        parts.append(semigroup_of(np.minimum(table, np.maximum(mirrored(table, f), upper_half))))
        # The parts are alike in size, so the first few tell whether all will fit.
        atoms += parts[-1].embedding_dimension()
        limits.require(task, memory=limits.listing_bytes(atoms * len(numbers) // len(parts), f))
    return tuple(parts)
