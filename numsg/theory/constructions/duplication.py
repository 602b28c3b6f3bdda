"""The numerical duplication of a semigroup along an ideal, and its inverse."""

from numsg.base.integers import abbreviate, as_integer
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.arrays import apery_array, are_members, rounded_up
from numsg.theory.constructions.operations import quotient
from numsg.theory.ideals.relative import RelativeIdeal
from numsg.theory.minimal_generators import semigroup_among
from numsg.theory.shared import as_semigroup

__all__ = ["as_duplication", "numerical_duplication"]


def numerical_duplication(
    S: NumericalSemigroup, ideal: RelativeIdeal, b: int
) -> NumericalSemigroup:
    """Return the doubles of the elements of S together with 2x + b for the x in `ideal`.

    b is odd, and x + y + b must be an element for all x and y in the ideal, as it is for an element
    b and an ideal inside S. The cost is a test of membership for each pair of generators.

    >>> S = NumericalSemigroup(3, 5)
    >>> numerical_duplication(S, RelativeIdeal(S, [3, 5]), 3)
    NumericalSemigroup(6, 9, 10, 13)
    """
    whole = RelativeIdeal(S, [0])
    ideal, b = whole._operand(ideal), as_integer(b, "b")
    if b % 2 == 0:
        raise ValueError(f"b must be odd, and {abbreviate(b)} is not")
    for total in () if b in S and ideal <= whole else (ideal + ideal + b).minimal_generators():
        if total not in S:
            x = next(x for x in ideal.minimal_generators() if total - b - x in ideal)
            raise ValueError(
                f"a duplication needs x + y + b in {S!r} for all x and y in the ideal, and "
                f"{abbreviate(x)} and {abbreviate(total - b - x)} give {abbreviate(total)}"
            )
    generators = [2 * atom for atom in S.minimal_generators()]
    generators += [2 * x + b for x in ideal.minimal_generators()]
    return semigroup_among(generators, lambda n: (n - b) // 2 in ideal if n % 2 else n // 2 in S)


def as_duplication(S: NumericalSemigroup) -> tuple[NumericalSemigroup, RelativeIdeal, int] | None:
    """Return the arguments for which `numerical_duplication` gives S, or None if there are none.

    Here the ideal must consist of non-zero elements and b must be an element, the least that
    serves. The cost is a pass over the Apéry set for each odd generator, and that of a `quotient`.

    >>> as_duplication(NumericalSemigroup(4, 6, 9))
    (NumericalSemigroup(2, 3), RelativeIdeal(NumericalSemigroup(2, 3), [3]), 3)
    >>> as_duplication(NumericalSemigroup(5, 7, 11)) is None
    True
    """
    m = as_semigroup(S).multiplicity()
    # An odd generator is b plus a non-zero even element, so the multiplicity is even.
    if m % 2:
        return None
    import numpy as np

    table = apery_array(S, "the search for a duplication")
    odd = [atom for atom in S.minimal_generators() if atom % 2]
    # 2b and each odd generator less b are in S. The least b of a class with the first is the best.
    candidates = rounded_up(table[2 * np.arange(m) % m] // 2)[1::2]
    candidates = candidates[candidates < odd[0]]
    for atom in odd:
        candidates = candidates[are_members(table, atom - candidates)]
    if not len(candidates):
        return None
    b, half = int(candidates.min()), quotient(S, 2)
    return half, RelativeIdeal(half, [(atom - b) // 2 for atom in odd]), b
