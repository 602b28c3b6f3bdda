"""New semigroups from old. Every result is written minimally."""

from collections.abc import Iterable
from fractions import Fraction
from math import gcd

import gmpy2

from numsg.base.integers import abbreviate, as_integer, at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.basics.arrays import apery_array, moved
from numsg.theory.basics.intervals import semigroup_from_interval
from numsg.theory.classes.runs import Run, semigroup_of_runs
from numsg.theory.minimal_generators import missing_sum, semigroup_among, semigroup_of
from numsg.theory.shared import as_integers, as_semigroup

__all__ = [
    "add_special_gap",
    "dilatation",
    "inductive_semigroup",
    "multiple",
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


def inductive_semigroup(factors: Iterable[int], bounds: Iterable[int]) -> NumericalSemigroup:
    """Begin with ℕ, and for each factor a and its bound b take `multiple(S, a, a·b)`.

    Both lists are positive, and each b is at least the a·b before it. The result is Arf, and the
    time is at most its multiplicity, the product of the factors, for each of them.

    >>> inductive_semigroup([4, 2], [5, 23]).small_elements()
    (0, 8, 16, 24, 32, 40, 42, 44, 46)
    """
    factors, bounds = as_integers(factors, "factor", 1), as_integers(bounds, "bound", 1)
    if len(factors) != len(bounds):
        raise ValueError(f"there are {len(factors)} factors but {len(bounds)} bounds")
    task, lengths, reached, step = "the inductive semigroup", [], 0, 1
    for factor, bound in zip(factors, bounds, strict=True):
        if bound < reached:
            raise ValueError(
                f"each bound must be at least the factor times the bound before it, and "
                f"{abbreviate(bound)} is below {abbreviate(reached)}"
            )
        lengths.append(bound - reached)
        reached, step = factor * bound, step * factor
        residue_sets.require_table(task, step, reached)
    runs = []
    for factor, length in zip(factors, lengths, strict=True):
        runs.append(Run(step, length))
        step //= factor
    return semigroup_of_runs(runs, task)


def dilatation(S: NumericalSemigroup, shift: int) -> NumericalSemigroup:
    """Return 0 together with x + shift for the non-zero elements x (Barucci and Strazzanti).

    That is a semigroup when x + y + shift is a non-zero element for all such x and y, as it is if
    the shift is an element. Otherwise the ValueError names a sum that is missing. The time is at
    most the multiplicity of the result for each of its generators.

    >>> dilatation(NumericalSemigroup(3, 5), 2)
    NumericalSemigroup(5, 7, 8, 11)
    """
    import numpy as np

    task, m = "the dilatation", as_semigroup(S).multiplicity()
    shift = at_least(1 - m, shift, "the shift")
    least = m + shift
    residue_sets.require_table(task, least, least + m * max(S.generators))
    members = apery_array(S, task).copy()
    members[0] = m
    members = moved(members, shift)
    stops = moved(members, least)
    if (missing := stops < members).any():
        raise missing_sum(least, int(stops[missing.argmax()]) - least)
    apery_set = np.array(
        residue_sets.between(members.tolist(), stops.tolist(), task), members.dtype
    )
    table = apery_set[np.argsort(apery_set % least)]
    table[0] = 0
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
