"""Arf semigroups, held by the distances between consecutive elements: the multiplicity sequence."""

from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from math import gcd
from typing import NamedTuple

from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets


class Run(NamedTuple):
    """Consecutive elements at equal distances. After a semigroup's last run come all integers."""

    step: int
    length: int


def closure_runs(generators: Iterable[int]) -> Iterator[Run]:
    """Yield the runs of the Arf closure: take the least generator from the others, and repeat."""
    step, *others = sorted(set(generators))
    taken = 0  # from all of `others`, which is a heap
    while step > 1:
        times, rest = divmod(heappop(others) - taken, step)
        if times:
            yield Run(step, times)
        taken += times * step
        if rest:
            heappush(others, step + taken)
            step = rest


def multiplicity_runs(S: NumericalSemigroup) -> list[Run]:
    """Return the multiplicity sequence without its ones. Neighbours may have the same step."""
    return list(closure_runs(S.generators))


def has_element(runs: Iterable[Run], n: int) -> bool:
    """Tell whether the natural number n is an element, reading no more runs than needed."""
    for step, length in runs:
        if n <= step * length:
            return n % step == 0
        n -= step * length
    return True


def genus_of(runs: Iterable[Run]) -> int:
    return sum([(step - 1) * length for step, length in runs])


def semigroup_of_runs(runs: list[Run], task: str) -> NumericalSemigroup:
    """Return the Arf semigroup with these runs, in a step for each run and residue at most."""
    m = runs[0].step if runs else 1
    end = sum([step * length for step, length in runs])
    # A run meets no new residue after its first round.
    rounds = [min(length, m // gcd(m, step)) for step, length in runs]
    residue_sets.require_table(task, m, end, passes=1 + sum(rounds) // m)
    table = residue_sets.first_from(end, m)
    for (step, length), count in zip(reversed(runs), reversed(rounds), strict=True):
        end -= step * length
        for element in range(end, end + step * count, step):
            table[element % m] = element
    table[0] = m
    return with_atoms(table)


def with_atoms(table: list[int]) -> NumericalSemigroup:
    """Return the semigroup with this minimal generator in each residue class."""
    m, atoms = len(table), tuple(sorted(table))
    genus = (sum(atoms) - m * (m + 1) // 2) // m
    return from_atoms(atoms, atoms[-1] - m if m > 1 else -1, genus)


def atoms_by_residue(S: NumericalSemigroup) -> list[int]:
    """Return the argument of `with_atoms` for a semigroup of maximal embedding dimension."""
    return sorted(S.minimal_generators(), key=S.multiplicity().__rmod__)
