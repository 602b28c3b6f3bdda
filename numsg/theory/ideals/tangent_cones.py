"""The tangent cone: the graded ring that the powers of the maximal ideal of K[[S]] give.

It has a basis vector for each element, of degree its order. The product of two is the vector of
their sum if the orders add up, and otherwise 0. Nothing here depends on the field.
"""

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.classes.free import has_rectangular_apery_set
from numsg.theory.classes.symmetry import is_symmetric
from numsg.theory.ideals.blow_ups import ranked_blow_up
from numsg.theory.ideals.duality import maximal_ideal
from numsg.theory.ideals.orders import is_m_pure, total_order, unranked
from numsg.theory.residue_sets import ENTRY_NANOSECONDS
from numsg.theory.shared import cached

_TASK = "the torsion of the tangent cone"


@cached
def has_cohen_macaulay_tangent_cone(S: NumericalSemigroup) -> bool:
    """Tell whether adding the multiplicity raises the order of every element by exactly 1.

    The order is the greatest length of a factorization. The cost is that of the genus, three times.

    >>> has_cohen_macaulay_tangent_cone(NumericalSemigroup(5, 7, 11))
    True
    >>> has_cohen_macaulay_tangent_cone(NumericalSemigroup(4, 5, 11))
    False
    """
    # It holds just when each microinvariant is the order in the Apéry set, and none is ever less.
    m, *others = S.minimal_generators()
    blown_up = NumericalSemigroup(m, *(atom - m for atom in others))
    return S.genus() - blown_up.genus() == total_order(S)


def has_gorenstein_tangent_cone(S: NumericalSemigroup) -> bool:
    """Tell whether S is symmetric and M-pure, and its tangent cone is Cohen–Macaulay.

    The cost is that of those three tests.

    >>> has_gorenstein_tangent_cone(NumericalSemigroup(5, 6, 7, 8))
    True
    """
    return is_symmetric(S) and is_m_pure(S) and has_cohen_macaulay_tangent_cone(S)


def has_complete_intersection_tangent_cone(S: NumericalSemigroup) -> bool:
    """Tell whether the tangent cone is Cohen–Macaulay and the Apéry set γ-rectangular.

    The cost is that of those two tests.

    >>> has_complete_intersection_tangent_cone(NumericalSemigroup(4, 6, 9))
    True
    """
    return has_rectangular_apery_set(S, "gamma") and has_cohen_macaulay_tangent_cone(S)


def _steady_from(S: NumericalSemigroup) -> list[tuple[int, int]]:
    """Return for each residue the least element that is no torsion, with its order."""
    m = len(residue_sets.apery_table(S, _TASK))
    pairs = [unranked(entry, m, False) for entry in ranked_blow_up(maximal_ideal(S)).apery_set()]
    return [(least + order * m, order) for least, order in pairs]


def tangent_cone_torsion(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the elements s whose order rises by more than k when k·m is added, for some k.

    m is the multiplicity. They are a basis of the torsion of the tangent cone, so there are none
    just when it is Cohen–Macaulay. The cost is that of a few Apéry sets, and the result's length.

    >>> tangent_cone_torsion(NumericalSemigroup(4, 5, 11))
    (11,)
    """
    if has_cohen_macaulay_tangent_cone(S):
        return ()
    stops = [element for element, _ in _steady_from(S)]
    return residue_sets.between(S.apery_set(), stops, _TASK)


def buchsbaum_number(S: NumericalSemigroup) -> int:
    """Return the least k such that any product of k generators kills the tangent cone's torsion.

    The cone is Cohen–Macaulay if k is 0, and Buchsbaum if k is at most 1. The time is the size of
    `tangent_cone_torsion(S)` times the embedding dimension.

    >>> buchsbaum_number(NumericalSemigroup(4, 5, 11))
    1
    """
    if has_cohen_macaulay_tangent_cone(S):
        return 0
    atoms, table, steady = S.minimal_generators(), S.apery_set(), _steady_from(S)
    m = atoms[0]
    torsion = residue_sets.between(table, [element for element, _ in steady], _TASK)
    limits.require(
        "the Buchsbaum number",
        memory=4 * limits.listing_bytes(len(torsion), torsion[-1]),
        time=2 * len(torsion) * len(atoms) * ENTRY_NANOSECONDS,
    )
    # For each torsion element: its order, and the longest chain of non-zero products up to it.
    found: dict[int, tuple[int, int]] = {}
    for element in torsion:
        best = (0, 0)
        for atom in atoms:
            if (rest := element - atom) in found:
                best = max(best, found[rest])
            elif rest >= table[rest % m]:
                start, order = steady[rest % m]
                best = max(best, (order + (rest - start) // m, 0))
        found[element] = best[0] + 1, best[1] + 1
    return max(length for _, length in found.values())
