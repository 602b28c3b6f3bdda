"""The pseudo-Frobenius numbers of an ideal without a table, for generators of any size."""

from collections.abc import Sequence
from math import gcd

from numsg import limits
from numsg.arithmetic.tiling import Tiling, find_tiling
from numsg.arithmetic.two_generators import Pair
from numsg.base.integers import lift
from numsg.semigroup import NumericalSemigroup
from numsg.theory.residue_sets import MEMBERSHIP_NANOSECONDS

# A staircase has about three corners, and each takes two look-ups for every generator.
_LOOKUPS = 7
# A diagram of more generators than this, of the semigroup and the ideal together, is too slow.
_MOST_IN_A_DIAGRAM = 8
_DIAGRAM_NANOSECONDS = 50_000


def expected_time(S: NumericalSemigroup, generators: Sequence[int]) -> int | None:
    """Estimate the time of `pseudo_frobenius_numbers`, or return None if it has no method."""
    if len(generators) == 1 or _is_maximal(S, generators):
        return 0
    return time_for(S, len(generators))


def time_for(S: NumericalSemigroup, count: int) -> int | None:
    """Return `expected_time` for any ideal with so many generators."""
    dimension = S.embedding_dimension()
    if dimension <= 3:
        return (_LOOKUPS if dimension == 3 else 1) * count**2 * MEMBERSHIP_NANOSECONDS
    if dimension + count <= _MOST_IN_A_DIAGRAM:
        return int(_DIAGRAM_NANOSECONDS * 3 ** (dimension + count))
    return None


def _is_maximal(S: NumericalSemigroup, generators: Sequence[int]) -> bool:
    """Tell whether the generators are a translate of the minimal ones of S."""
    atoms = S.minimal_generators()
    return len(generators) == len(atoms) and all(
        generator - atom == generators[0] - atoms[0]
        for generator, atom in zip(generators, atoms, strict=True)
    )


def pseudo_frobenius_numbers(S: NumericalSemigroup, generators: Sequence[int]) -> list[int]:
    """Return those of the ideal with these minimal generators, in no set order."""
    atoms = S.minimal_generators()
    if len(generators) == 1:
        return [generators[0] + f for f in S.pseudo_frobenius_numbers()]
    if _is_maximal(S, generators):
        return [generators[0] - atoms[0] + f for f in (0, *S.pseudo_frobenius_numbers())]
    limits.require("the staircase of an ideal", time=time_for(S, len(generators)) or 0)
    if len(atoms) == 2:
        return _along_a_path(*atoms, generators)
    if len(atoms) == 3:
        return _at_corners(S, generators)
    return _by_duplication(S, generators)


def _along_a_path(a: int, b: int, generators: Sequence[int]) -> list[int]:
    """Write each generator as a·x + b·y. In the order of y they are the steps of a closed path."""
    pair = Pair(a, b)
    steps = sorted([(int(pair.least_y(generator)), generator) for generator in generators])
    ends = [y for y, _ in steps[1:]] + [steps[0][0] + a]
    return [g + b * (end - y - 1) - a for (y, g), end in zip(steps, ends, strict=True)]


def _at_corners(S: NumericalSemigroup, generators: Sequence[int]) -> list[int]:
    """For each generator g, the (i, j) with g − a + b·i + c·j outside the ideal form a staircase.

    Every pseudo-Frobenius number is a corner of one. Cutting i off at the period of b modulo c
    leaves one point for each number, so there are no more corners than answers, but for the last.
    """
    a, b, c = S.minimal_generators()
    across, up = find_tiling(a, c, b), find_tiling(a, b, c)
    period = c // gcd(b, c)

    def steps_to_enter(tiling: Tiling, n: int) -> int:
        return -int(max([tiling.basic_solution(lift(n - g))[2] for g in generators]))

    found = set()
    for generator in generators:
        origin, i = generator - a, 0
        while i < period and (j := steps_to_enter(up, origin + b * i)) > 0:
            width = steps_to_enter(across, origin + c * (j - 1))
            if width <= period:
                found.add(origin + b * (width - 1) + c * (j - 1))
            i = width
    return list(found)


def _by_duplication(S: NumericalSemigroup, generators: Sequence[int]) -> list[int]:
    """Read them off the semigroup 2·S ∪ (2·I + b), for an odd b so large that it is no obstacle."""
    b = ((S.conductor() + S.multiplicity()) | 1) - 2 * generators[0]
    doubled = NumericalSemigroup(
        [2 * atom for atom in S.minimal_generators()] + [2 * g + b for g in generators]
    )
    return [(f - b) // 2 for f in doubled.pseudo_frobenius_numbers() if f % 2]
