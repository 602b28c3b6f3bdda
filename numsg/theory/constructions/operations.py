"""New semigroups from old. Every result is written minimally."""

from collections.abc import Iterator
from fractions import Fraction
from math import gcd

import gmpy2

from numsg import limits
from numsg.base.integers import abbreviate, as_integer, at_least
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits, residue_sets
from numsg.theory.basics.intervals import semigroup_from_interval
from numsg.theory.classes.symmetry import is_irreducible
from numsg.theory.ideals.relative import RelativeIdeal
from numsg.theory.minimal_generators import missing_sum, semigroup_among, semigroup_of
from numsg.theory.shared import as_semigroup

__all__ = [
    "add_special_gap",
    "decompose_into_irreducibles",
    "multiple",
    "numerical_duplication",
    "oversemigroups",
    "quotient",
    "remove_minimal_generator",
]


def quotient(S: NumericalSemigroup, divisor: int) -> NumericalSemigroup:
    """Return the natural numbers x with divisor·x in S.

    The time is at most the multiplicity for each generator of S and of the result. For two
    generators it is that of a continued fraction.

    >>> quotient(NumericalSemigroup(5, 7, 11), 2)
    NumericalSemigroup(5, 6, 7, 8, 9)
    """
    divisor = at_least(1, divisor, "the divisor")
    if divisor in as_semigroup(S):
        return NumericalSemigroup(1)
    if divisor == 1:
        return S.minimal()
    if S.embedding_dimension() == 2:
        a, b = S.minimal_generators()
        inverse = int(gmpy2.invert(b, a))
        low, high = Fraction(a, inverse), Fraction(b, b * inverse // a)
        return semigroup_from_interval(low / divisor, high / divisor)
    table = residue_sets.apery_table(S, "the quotient")
    modulus = len(table) // gcd(len(table), divisor)
    lows = (-(-table[residue * divisor % len(table)] // divisor) for residue in range(modulus))
    return semigroup_of([low + (r - low) % modulus for r, low in enumerate(lows)])


def multiple(S: NumericalSemigroup, factor: int, start: int) -> NumericalSemigroup:
    """Return factor·S together with all integers from `start` on.

    The time is at most the multiplicity of the result for each of its generators.

    >>> multiple(NumericalSemigroup(2, 3), 2, 9)
    NumericalSemigroup(4, 6, 9, 11)
    """
    factor, start = at_least(1, factor, "the factor"), at_least(0, start, "the start")
    modulus = min(factor * as_semigroup(S).multiplicity(), max(start, 1))
    residue_sets.require_table("the multiple", modulus, start)
    table = residue_sets.first_from(start, modulus)
    for least in S.apery_set() if modulus < start else (0,):
        if factor * least < start:
            table[factor * least % modulus] = factor * least
    return semigroup_of(table)


def remove_minimal_generator(S: NumericalSemigroup, generator: int) -> NumericalSemigroup:
    """Return S without one of its e minimal generators, at the cost of e² tests of membership.

    >>> remove_minimal_generator(NumericalSemigroup(3, 5, 7), 7)
    NumericalSemigroup(3, 5)
    """
    removed = as_integer(generator, "the generator")
    atoms = as_semigroup(S).minimal_generators()
    if removed not in atoms:
        raise ValueError(f"{abbreviate(removed)} is no minimal generator of {S!r}")
    generators = {*atoms, *(atom + removed for atom in atoms), 3 * removed} - {removed}
    return semigroup_among(generators, lambda n: n != removed and n in S)


def add_special_gap(S: NumericalSemigroup, gap: int) -> NumericalSemigroup:
    """Return S ∪ {gap}, at the cost of e² tests of membership for e minimal generators.

    If that is no semigroup, the ValueError names a sum that is missing.

    >>> add_special_gap(NumericalSemigroup(3, 5), 7)
    NumericalSemigroup(3, 5, 7)
    """
    gap = at_least(1, gap, "a gap")
    if gap in as_semigroup(S):
        raise ValueError(f"{abbreviate(gap)} is an element of {S!r}, and no gap")
    generators = (*S.minimal_generators(), gap)
    for generator in generators:
        if gap + generator not in S:
            raise missing_sum(gap, generator)
    return semigroup_among(generators, lambda n: n == gap or n in S)


def oversemigroups(S: NumericalSemigroup) -> Iterator[NumericalSemigroup]:
    """Yield each semigroup that contains S once, beginning with S.

    The search is lazy and holds one path. For each result and each of its generators it takes a
    few operations on as many bits as the conductor of S.

    >>> [T.generators for T in oversemigroups(NumericalSemigroup(3, 4))]
    [(3, 4), (1,), (2, 3), (3, 4, 5)]
    """
    multiplicity = as_semigroup(S).multiplicity()
    task = "a path in the search for oversemigroups"
    limits.require(task, memory=multiplicity**2)
    width = S.conductor() + multiplicity + 1
    limits.require(task, memory=multiplicity * width)
    window = (1 << width) - 1
    start = bits.generated(S.minimal_generators(), window)
    return (
        from_atoms(
            bits.atoms_of(elements, width),
            (window ^ elements).bit_length() - 1,
            width - elements.bit_count(),
        )
        for _, elements in bits.extensions(start, window, 0, window)
    )


def numerical_duplication(
    S: NumericalSemigroup, ideal: RelativeIdeal, b: int
) -> NumericalSemigroup:
    """Return the doubles of the elements of S together with 2x + b for the x in `ideal`.

    b is an odd element, and x + y + b must be an element for all x and y in the ideal, as it is
    for an ideal inside S. The cost is a test of membership for each pair of generators.

    >>> S = NumericalSemigroup(3, 5)
    >>> numerical_duplication(S, RelativeIdeal(S, [3, 5]), 3)
    NumericalSemigroup(6, 9, 10, 13)
    """
    whole = RelativeIdeal(S, [0])
    ideal, b = whole._operand(ideal), as_integer(b, "b")
    if b % 2 == 0 or b not in S:
        raise ValueError(f"b must be an odd element of {S!r}, and {abbreviate(b)} is not")
    for total in () if ideal <= whole else (ideal + ideal + b).minimal_generators():
        if total not in S:
            x = next(x for x in ideal.minimal_generators() if total - b - x in ideal)
            raise ValueError(
                f"a duplication needs x + y + b in {S!r} for all x and y in the ideal, and "
                f"{abbreviate(x)} and {abbreviate(total - b - x)} give {abbreviate(total)}"
            )
    generators = [2 * atom for atom in S.minimal_generators()]
    generators += [2 * x + b for x in ideal.minimal_generators()]
    return semigroup_among(generators, lambda n: (n - b) // 2 in ideal if n % 2 else n // 2 in S)


def decompose_into_irreducibles(S: NumericalSemigroup) -> tuple[NumericalSemigroup, ...]:
    """Return irreducible semigroups whose intersection is S, none of which can be left out.

    There is one for each pseudo-Frobenius number f above half the Frobenius number, in increasing
    order: S with every x > f/2 for which f − x is outside S. Other decompositions may have fewer.
    Each costs at most the multiplicity for each of its generators.

    >>> decompose_into_irreducibles(NumericalSemigroup(3, 7, 8))
    (NumericalSemigroup(3, 5, 7), NumericalSemigroup(3, 4))
    """
    if is_irreducible(S):
        return (S.minimal(),)
    task = "the decomposition into irreducibles"
    table = residue_sets.apery_table(S, task)
    modulus = len(table)
    numbers = [f for f in S.pseudo_frobenius_numbers() if 2 * f > S.frobenius_number()]
    limits.require(task, memory=limits.listing_bytes(len(numbers) * modulus, numbers[-1]))
    parts = []
    for f in numbers:
        unpaired = [f - table[(f - residue) % modulus] + modulus for residue in range(modulus)]
        added = residue_sets.upper(unpaired, residue_sets.first_from(f // 2 + 1, modulus))
        parts.append(semigroup_of(residue_sets.lower(table, added)))
    return tuple(parts)
