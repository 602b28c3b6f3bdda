"""Maximal embedding dimension, Arf and saturated semigroups: the tests and the closures."""

from heapq import heappop, heappush
from math import gcd
from typing import NamedTuple

from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.shared import as_semigroup, cached

__all__ = [
    "arf_closure",
    "has_maximal_embedding_dimension",
    "is_arf",
    "is_saturated",
    "med_closure",
    "saturated_closure",
]


class _Run(NamedTuple):
    """Consecutive elements at equal distances. After a semigroup's last run come all integers."""

    step: int
    length: int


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
    return has_maximal_embedding_dimension(S) and _genus(_arf_runs(S)) == _med_genus(S)


@cached
def is_saturated(S: NumericalSemigroup) -> bool:
    """Tell whether s + d is an element for each element s, d being the gcd of those up to s.

    The cost is that of the minimal generators and of a gcd for each.

    >>> is_saturated(NumericalSemigroup(4, 6, 9, 11)), is_saturated(NumericalSemigroup(3, 5, 7))
    (True, True)
    >>> is_saturated(NumericalSemigroup(5, 8, 11, 12, 14))
    False
    """
    return has_maximal_embedding_dimension(S) and _genus(_saturated_runs(S)) == _med_genus(S)


def med_closure(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the least oversemigroup of the same multiplicity m with m minimal generators.

    Its non-zero elements are m + T, where m and the other generators less m generate T. The cost
    is that of an Apéry set of T.

    >>> med_closure(NumericalSemigroup(4, 7, 9))
    NumericalSemigroup(4, 7, 9, 10)
    """
    m = as_semigroup(S).multiplicity()
    residue_sets.require_table("the closure", m, m * max(S.generators))
    blown_up = NumericalSemigroup(m, *(g - m for g in S.generators if g > m))
    return _with_atoms([least + m for least in blown_up.apery_set(m)])


def arf_closure(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the least Arf semigroup that contains S.

    The cost is that of Euclid's algorithm on the generators, with at most m for each division,
    where m is the multiplicity and the number of generators of the result.

    >>> arf_closure(NumericalSemigroup(5, 8))
    NumericalSemigroup(5, 8, 11, 12, 14)
    """
    residue_sets.require_table("the closure", as_semigroup(S).multiplicity(), max(S.generators))
    return _from_runs(_arf_runs(S), S.multiplicity())


def saturated_closure(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the least saturated semigroup that contains S.

    The cost is a gcd for each generator, plus the multiplicity.

    >>> saturated_closure(NumericalSemigroup(5, 8))
    NumericalSemigroup(5, 8, 9, 11, 12)
    """
    return _from_runs(_saturated_runs(as_semigroup(S)), S.multiplicity())


def _arf_runs(S: NumericalSemigroup) -> list[_Run]:
    """Return the multiplicity sequence: take the least generator from the others, and repeat."""
    step, *others = sorted(set(S.generators))
    runs = []
    taken = 0  # from all of `others`, which is a heap
    while step > 1:
        times, rest = divmod(heappop(others) - taken, step)
        runs.append(_Run(step, times))
        taken += times * step
        if rest:
            heappush(others, step + taken)
            step = rest
    return runs


def _saturated_runs(S: NumericalSemigroup) -> list[_Run]:
    """Step by the gcd of the generators so far, and land on each one that lowers it."""
    step, *others = sorted(set(S.generators))
    runs = []
    reached = 0
    for generator in others:
        if generator % step:
            times, rest = divmod(generator - reached, step)
            runs += [_Run(step, times), _Run(rest, 1)]
            reached, step = generator, gcd(step, generator)
    return runs


def _genus(runs: list[_Run]) -> int:
    return sum((step - 1) * length for step, length in runs)


def _med_genus(S: NumericalSemigroup) -> int:
    return sum(atom // S.multiplicity() for atom in S.minimal_generators()[1:])


def _from_runs(runs: list[_Run], m: int) -> NumericalSemigroup:
    end = sum(step * length for step, length in runs)
    # A run meets no new residue after its first round.
    rounds = [min(length, m // gcd(m, step)) for step, length in runs]
    residue_sets.require_table("the closure", m, end, passes=1 + sum(rounds) // m)
    table = residue_sets.first_from(end, m)
    for (step, length), count in zip(reversed(runs), reversed(rounds), strict=True):
        end -= step * length
        for element in range(end, end + step * count, step):
            table[element % m] = element
    table[0] = m
    return _with_atoms(table)


def _with_atoms(table: list[int]) -> NumericalSemigroup:
    """Return the semigroup with one minimal generator in each residue class."""
    m = len(table)
    frobenius = max(table) - m if m > 1 else -1
    return from_atoms(tuple(sorted(table)), frobenius, sum([atom // m for atom in table[1:]]))
