"""An irreducible semigroup for each Frobenius number, and the almost symmetric ones below one."""

from collections.abc import Iterator

import gmpy2

from numsg import limits
from numsg.base.integers import at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.classes.symmetry import is_irreducible
from numsg.theory.constructions.extensions import semigroup_of_bits

__all__ = ["almost_symmetric_subsemigroups", "irreducible_semigroup"]


def irreducible_semigroup(frobenius_number: int) -> NumericalSemigroup:
    """Return an irreducible semigroup with this Frobenius number and at most four generators.

    The number is −1 or positive. The generators come from the formulas of Rosales and
    García-Sánchez, so it may have any size.

    >>> irreducible_semigroup(28), irreducible_semigroup(60)
    (NumericalSemigroup(3, 17, 31), NumericalSemigroup(9, 13, 28, 43))
    """
    f = at_least(-1, frobenius_number, "the Frobenius number")
    if f == 0:
        raise ValueError("no semigroup has the Frobenius number 0, which is an element of all")
    if f % 2:
        generators = [2, f + 2]
    elif f % 3:
        generators = [3, f // 2 + 3, f + 3]
    elif f % 4:
        generators = [4, f // 2 + 2, f // 2 + 4]
    else:
        rest, threes = map(int, gmpy2.remove(f // 2, 3))
        generators = [3 ** (threes + 1), *(rest + 3 + k * f // 4 for k in range(3))]
    return NumericalSemigroup(generators).minimal()


def almost_symmetric_subsemigroups(
    S: NumericalSemigroup, type: int | None = None
) -> Iterator[NumericalSemigroup]:
    """Yield the almost symmetric semigroups that arise from an irreducible S, or those of a type.

    They are the S ∖ A for sets A of minimal generators between F/2 and the Frobenius number F with
    no x + y − F in S ∖ A for x and y in A. The type is that of S plus 2·|A|, and each almost
    symmetric semigroup arises so from one S (Rosales and García-Sánchez). Each result costs a few
    operations on 2F bits for each generator.

    >>> [T.generators for T in almost_symmetric_subsemigroups(NumericalSemigroup(5, 8, 9, 11))]
    [(5, 8, 9, 11), (5, 9, 11, 13, 17), (5, 8, 11, 14, 17)]
    """
    wanted = None if type is None else at_least(1, type, "the type")
    if not is_irreducible(S):
        raise ValueError(
            f"{S!r} is not irreducible; decompose_into_irreducibles() gives such parts"
        )
    frobenius = S.frobenius_number()
    atoms = [atom for atom in S.minimal_generators() if frobenius < 2 * atom < 2 * frobenius]
    sizes = range(len(atoms) + 1)
    if wanted is not None:
        size, odd = divmod(wanted - 2 + frobenius % 2, 2)
        sizes = range(0) if odd or size not in sizes else range(size, size + 1)
    if not atoms or not sizes:
        return iter([S.minimal()] if sizes else [])
    limits.require("the search for subsemigroups", memory=(len(atoms) + 8) * frobenius)
    return _without_atoms(S, atoms, sizes)


def _without_atoms(
    S: NumericalSemigroup, atoms: list[int], sizes: range
) -> Iterator[NumericalSemigroup]:
    # Atoms go in increasing order. As x + y − F is below x and y, no later one mends a failure.
    frobenius = S.frobenius_number()
    width = 2 * frobenius + 2
    whole = bits.generated(S.minimal_generators(), (1 << width) - 1)
    waiting = [(0, 0)]
    while waiting:
        removed, start = waiting.pop()
        size = removed.bit_count()
        if size in sizes:
            yield semigroup_of_bits(whole ^ removed, width)
        if size < sizes[-1]:
            stop = len(atoms) - max(sizes[0] - size - 1, 0)
            for place in reversed(range(start, stop)):
                more = removed | 1 << atoms[place]
                if not (more >> frobenius - atoms[place]) & (whole ^ more):
                    waiting.append((more, place + 1))
