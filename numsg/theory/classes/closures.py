"""Maximal embedding dimension, Arf and saturated semigroups: the tests and the closures."""

from math import gcd

from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.classes.runs import (
    Run,
    atoms_by_residue,
    genus_of,
    multiplicity_runs,
    semigroup_of_runs,
    with_atoms,
)
from numsg.theory.minimal_generators import semigroup_of
from numsg.theory.shared import as_semigroup, cached

__all__ = [
    "arf_closure",
    "has_maximal_embedding_dimension",
    "is_arf",
    "is_saturated",
    "med_closure",
    "med_generators",
    "saturated_closure",
]


def has_maximal_embedding_dimension(S: NumericalSemigroup) -> bool:
    """Tell whether there are as many minimal generators as the multiplicity allows.

    The cost is at most that of the minimal generators.

    >>> has_maximal_embedding_dimension(NumericalSemigroup(3, 7, 11))
    True
    """
    multiplicity = as_semigroup(S).multiplicity()
    return len(S.generators) >= multiplicity == S.embedding_dimension()


@cached
def is_arf(S: NumericalSemigroup) -> bool:
    """Tell whether x + y − z is an element for all elements x ≥ y ≥ z.

    The cost is that of the minimal generators and of Euclid's algorithm on them.

    >>> is_arf(NumericalSemigroup(4, 6, 9, 11)), is_arf(NumericalSemigroup(3, 7, 11))
    (True, False)
    """
    return has_maximal_embedding_dimension(S) and genus_of(multiplicity_runs(S)) == _med_genus(S)


@cached
def is_saturated(S: NumericalSemigroup) -> bool:
    """Tell whether s + d is an element for each element s, d being the gcd of those up to s.

    The cost is that of the minimal generators and of a gcd for each.

    >>> is_saturated(NumericalSemigroup(4, 6, 9, 11)), is_saturated(NumericalSemigroup(3, 5, 7))
    (True, True)
    >>> is_saturated(NumericalSemigroup(5, 8, 11, 12, 14))
    False
    """
    return has_maximal_embedding_dimension(S) and genus_of(_saturated_runs(S)) == _med_genus(S)


def med_closure(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the least oversemigroup of the same multiplicity m with m minimal generators.

    Its non-zero elements are m + T, where m and the other generators less m generate T. The cost
    is that of an Apéry set of T.

    >>> med_closure(NumericalSemigroup(4, 7, 9))
    NumericalSemigroup(4, 7, 9, 10)
    """
    m = as_semigroup(S).multiplicity()
    residue_sets.require_table("the closure", m, m * max(S.generators))
    return with_atoms([least + m for least in _blown_up(S).apery_set(m)])


@cached
def med_generators(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the least set of numbers whose `med_closure` is that of S, in increasing order.

    They are the multiplicity m, and m plus each other minimal generator of the semigroup T in
    `med_closure`. The cost is that of those generators.

    >>> med_generators(NumericalSemigroup(4, 5, 6, 7))
    (4, 5)
    """
    m = S.multiplicity()
    if has_maximal_embedding_dimension(S):
        blown_up = semigroup_of([atom - m for atom in atoms_by_residue(S)])
    else:
        blown_up = _blown_up(S)
    return (m, *(atom + m for atom in blown_up.minimal_generators() if atom != m))


def _blown_up(S: NumericalSemigroup) -> NumericalSemigroup:
    m = S.multiplicity()
    return NumericalSemigroup(m, *(g - m for g in S.generators if g > m))


def arf_closure(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the least Arf semigroup that contains S.

    The cost is that of Euclid's algorithm on the generators, with at most m for each division,
    where m is the multiplicity and the number of generators of the result.

    >>> arf_closure(NumericalSemigroup(5, 8))
    NumericalSemigroup(5, 8, 11, 12, 14)
    """
    residue_sets.require_table("the closure", as_semigroup(S).multiplicity(), max(S.generators))
    return semigroup_of_runs(multiplicity_runs(S), "the closure")


def saturated_closure(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the least saturated semigroup that contains S.

    The cost is a gcd for each generator, plus the multiplicity.

    >>> saturated_closure(NumericalSemigroup(5, 8))
    NumericalSemigroup(5, 8, 9, 11, 12)
    """
    return semigroup_of_runs(_saturated_runs(as_semigroup(S)), "the closure")


def _saturated_runs(S: NumericalSemigroup) -> list[Run]:
    """Step by the gcd of the generators so far, and land on each one that lowers it."""
    step, *others = sorted(set(S.generators))
    runs = []
    reached = 0
    for generator in others:
        if generator % step:
            times, rest = divmod(generator - reached, step)
            runs += [Run(step, times), Run(rest, 1)]
            reached, step = generator, gcd(step, generator)
    return runs


def _med_genus(S: NumericalSemigroup) -> int:
    return sum(atom // S.multiplicity() for atom in S.minimal_generators()[1:])
