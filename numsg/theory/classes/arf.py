"""Arf semigroups among themselves: characters, special gaps, oversemigroups, irreducible ones."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import accumulate

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory.classes.closures import arf_closure, is_arf
from numsg.theory.classes.runs import (
    Run,
    atoms_by_residue,
    closure_runs,
    has_element,
    multiplicity_runs,
    semigroup_of_runs,
    with_atoms,
)
from numsg.theory.residue_sets import ENTRY_NANOSECONDS, MEMBERSHIP_NANOSECONDS
from numsg.theory.shared import as_choice, cached

__all__ = ["arf_characters"]

_NEIGHBOURS_KEPT = 2**14
_Neighbours = Callable[[int], tuple[int, int]]


def means_arf(kind: object) -> bool:
    """Check the argument `kind` of a function that can stay within the Arf semigroups."""
    return kind is not None and as_choice(kind, "kind", ["arf"]) == "arf"


def require_arf(S: NumericalSemigroup) -> NumericalSemigroup:
    if not is_arf(S):
        raise ValueError(f"{S!r} is no Arf semigroup; arf_closure() gives the least above it")
    return S


@cached
def arf_characters(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the least set of numbers whose Arf closure is that of S, in increasing order.

    They are the non-zero elements of the closure that are not 2y − x for consecutive elements
    x < y. The cost is that of Euclid's algorithm on the generators.

    >>> arf_characters(NumericalSemigroup(4, 6, 9, 11))
    (4, 6, 9)
    """
    firsts, continued, end = [], set(), 0
    for step, length in multiplicity_runs(S):
        firsts.append(end + step)
        end += step * length
        continued.add(end + step)
    return tuple(n for n in (*firsts, end + 1) if n not in continued)


@cached
def arf_special_gaps(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the gaps x of an Arf semigroup for which S ∪ {x} is Arf."""
    table = atoms_by_residue(require_arf(S))
    return tuple(sorted(_fillable(table, S.conductor(), _neighbours(S))))


def _neighbours(S: NumericalSemigroup) -> _Neighbours:
    """Return the function that gives the elements next below and above a gap."""
    runs = multiplicity_runs(S)
    starts = [0, *accumulate(step * length for step, length in runs)]

    @lru_cache(_NEIGHBOURS_KEPT)
    def around(gap: int) -> tuple[int, int]:
        place = bisect_right(starts, gap) - 1
        below = gap - (gap - starts[place]) % runs[place].step
        return below, below + runs[place].step

    return around


def _fillable(table: list[int], limit: int, around: _Neighbours) -> list[int]:
    """Return the Arf special gaps below an element `limit`; `around` holds up to there.

    Each is a pseudo-Frobenius number. With x between the elements p and s, the set stays Arf when
    2x − p and 2s − x are in it, since consecutive elements decide the property.
    """
    m = len(table)
    found = []
    for x in [atom - m for atom in table if m < atom < limit + m]:
        p, s = around(x)
        first, second = 2 * x - p, 2 * (s if s < limit else limit) - x
        if first >= table[first % m] and second >= table[second % m]:
            found.append(x)
    return found


def arf_oversemigroups(S: NumericalSemigroup) -> Iterator[NumericalSemigroup]:
    """Yield the Arf semigroups that contain S, each by filling gaps in decreasing order."""
    return _filled(arf_closure(S))


def _filled(start: NumericalSemigroup) -> Iterator[NumericalSemigroup]:
    yield start
    table_bytes = 8 * start.multiplicity()  # the tables share their numbers
    around = _neighbours(start)
    table = atoms_by_residue(start)
    # Smaller gaps come first, as they have fewer descendants. That keeps few tables waiting.
    waiting = [(table, x) for x in sorted(_fillable(table, start.conductor(), around))[::-1]]
    while waiting:
        table, gap = waiting.pop()
        table = _with_gap(table, gap)
        yield with_atoms(table)
        if gaps := _fillable(table, gap, around):
            waiting += [(table, x) for x in sorted(gaps, reverse=True)]
            limits.require("the search for oversemigroups", memory=len(waiting) * table_bytes)


def _with_gap(table: list[int], gap: int) -> list[int]:
    """Return the minimal generators by residue once an Arf special gap is filled."""
    m = len(table)
    if gap > m:
        table = table.copy()
        table[gap % m] = gap
        return table
    # The new multiplicity is at least m/2, so no atom is past the second element of an old class.
    smaller = [0] * gap
    for element in sorted([gap, *table, *[atom + m for atom in table]], reverse=True):
        smaller[element % gap] = element
    return smaller


def arf_parts(S: NumericalSemigroup) -> tuple[NumericalSemigroup, ...]:
    """Return Arf-irreducible semigroups that meet in S, none of them superfluous.

    Arf semigroups above S meet in S when each Arf special gap is missing from one of them.
    """
    gaps = arf_special_gaps(S)
    if len(gaps) <= 1:
        return (S.minimal(),)
    task = "the decomposition into irreducibles"
    budget = limits.Budget(task)
    parts, left = [], list(gaps)
    while left:
        # The gap becomes the part's Frobenius number, so the later parts all contain it.
        runs = _largest_without(left.pop(), arf_characters(S), budget)
        budget.spend(len(left) * len(runs) * ENTRY_NANOSECONDS)
        left = [x for x in left if has_element(runs, x)]
        parts.append(semigroup_of_runs(runs, task))
    return tuple(reversed(parts))


def _largest_without(gap: int, characters: tuple[int, ...], budget: limits.Budget) -> list[Run]:
    """Return the runs of a maximal Arf semigroup that has the characters and lacks the gap.

    Each element is as small as it can be. What follows an element, less that element, is a problem
    of the same kind.
    """
    runs, generators = [], list(characters)
    while gap > 0:
        for step in range(2, min(generators) + 1):
            budget.spend(len(generators) * MEMBERSHIP_NANOSECONDS)
            if not has_element(closure_runs([step, *generators]), gap):
                break
        others = [g for g in generators if g % step]
        # A shorter step becomes a divisor of this one within two of its length. Far from the gap
        # and from the other generators, that divisor would have been allowed here already.
        length = max(1, min(gap, *others) // step - 2)
        runs.append(Run(step, length))
        gap, generators = gap - step * length, [step, *(g - step * length for g in others)]
    return runs
