"""The semigroups with given pseudo-Frobenius numbers, by a search that draws all consequences.

P is the set of those numbers exactly when no two of them differ by an element, and the gaps are
the x with f − x an element for some f in P. The ideas of forced integers and of trying each free
one are from Delgado, García-Sánchez and Robles-Pérez, "Numerical semigroups with a given set of
pseudo-Frobenius numbers" (2016).
"""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import combinations
from typing import NamedTuple

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.constructions.extensions import semigroup_of_bits
from numsg.theory.shared import as_integers

__all__ = ["forced_integers", "semigroups_with_pseudo_frobenius_numbers"]

_TASK = "the search by pseudo-Frobenius numbers"
_SIEVE_NANOSECONDS = 200


class _Known(NamedTuple):
    """Sets of integers from 0 to F as bits. A mirror image has F − x for each x."""

    elements: int
    gaps: int
    mirrored_elements: int
    mirrored_gaps: int


class _Search:
    """Draws conclusions for one set of numbers. None stands for a contradiction."""

    def __init__(self, numbers: list[int], copies: int) -> None:
        self.frobenius = frobenius = numbers[-1]
        self._shifts = [frobenius - f for f in numbers]
        self._step_time = (len(numbers) + 8) * (500 + frobenius // 8)
        # Most integers take a step of their own.
        limits.require(_TASK, memory=copies * frobenius, time=frobenius * self._step_time)
        self.window = (2 << frobenius) - 1
        self._budget = limits.Budget(_TASK)
        differences = {high - low for low, high in combinations(numbers, 2)}
        # The type is below the multiplicity.
        self._first_gaps = {*numbers, *differences, *range(1, len(numbers) + 1)}

    def start(self, gaps: list[int], elements: list[int]) -> _Known | None:
        if any(not 0 < gap <= self.frobenius for gap in gaps):
            return None
        known = _Known(1, 0, 1 << self.frobenius, 0)
        for gap in self._first_gaps.union(gaps):
            known = self.with_gap(known, gap)
        for element in elements:
            known = self.with_element(known, element) if element else known
        return self.settled(known)

    def free(self, known: _Known) -> int:
        return self.window & ~(known.elements | known.gaps)

    def with_element(self, known: _Known, element: int) -> _Known:
        """Add the sums with this element, and the gaps less its multiples."""
        elements, gaps, mirrored_elements, mirrored_gaps = known
        while element <= self.frobenius:
            elements |= elements << element & self.window
            mirrored_elements |= mirrored_elements >> element
            gaps |= gaps >> element
            mirrored_gaps |= mirrored_gaps << element & self.window
            element *= 2
        return _Known(elements, gaps, mirrored_elements, mirrored_gaps)

    def with_gap(self, known: _Known, gap: int) -> _Known:
        """Add this gap less each element."""
        elements, gaps, mirrored_elements, mirrored_gaps = known
        gaps |= mirrored_elements >> self.frobenius - gap
        mirrored_gaps |= elements << self.frobenius - gap & self.window
        return _Known(elements, gaps, mirrored_elements, mirrored_gaps)

    def settled(self, known: _Known) -> _Known | None:
        """Add the elements that follow from each gap x needing an element among the f − x."""
        while not known.elements & known.gaps:
            self._budget.spend(self._step_time)
            possible = self.window ^ known.mirrored_gaps
            once = twice = met = 0
            for shift in self._shifts:
                twice |= once & possible >> shift
                once |= possible >> shift
                met |= known.mirrored_elements >> shift
            if known.gaps & ~once:
                return None
            forced = self.window & ~(once | known.elements)
            if hanging := known.gaps & ~(twice | met):
                for shift in self._shifts:
                    for gap in bits.members(hanging & possible >> shift):
                        forced |= 1 << self.frobenius - shift - gap
            if not forced:
                return known
            while forced := forced & ~known.elements:
                known = self.with_element(known, _lowest(forced))
        return None

    def divided(self, known: _Known | None) -> _Known | None:
        """Settle, and make gaps of the divisors of gaps, until nothing changes."""
        while known and (known := self.settled(known)):
            digits = bin(known.gaps)[:1:-1]
            small = bits.members(self.free(known) & (2 << self.frobenius // 2) - 1)
            self._budget.spend(len(small) * _SIEVE_NANOSECONDS)
            if not (divisors := [n for n in small if "1" in digits[::n]]):
                break
            known = reduce(self.with_gap, divisors, known)
        return known

    def probed(self, known: _Known | None) -> _Known | None:
        """Make a gap of each free integer that fails as an element, until none does."""
        before = None
        while (known := self.divided(known)) and known != before:
            before = known
            for n in bits.members(self.free(known)):
                if not self.divided(self.with_element(known, n)):
                    known = self.with_gap(known, n)
        return known


def _lowest(members: int) -> int:
    return (members & -members).bit_length() - 1


def _as_numbers(numbers: Iterable[int]) -> list[int]:
    listed = sorted(set(as_integers(numbers, "pseudo-Frobenius number")))
    if listed != [-1] and (not listed or listed[0] < 1):
        raise ValueError("the pseudo-Frobenius numbers are one or more positive integers, or −1")
    return listed


def semigroups_with_pseudo_frobenius_numbers(
    numbers: Iterable[int],
) -> Iterator[NumericalSemigroup]:
    """Yield each semigroup with exactly these pseudo-Frobenius numbers once, lazily.

    The search decides the least undecided integer and draws the consequences, with a few
    operations on F bits for each given number, F being the largest. It can take exponential time
    between two results.

    >>> list(semigroups_with_pseudo_frobenius_numbers([9, 13]))
    [NumericalSemigroup(5, 6, 14), NumericalSemigroup(5, 7, 11)]
    """
    listed = _as_numbers(numbers)
    if listed == [-1]:
        return iter([NumericalSemigroup(1)])
    return _found(_Search(listed, copies=listed[-1] // 4 + 8))


def _found(search: _Search) -> Iterator[NumericalSemigroup]:
    waiting = [search.probed(search.start([], []))]
    while waiting:
        known = waiting.pop()
        while known and (free := search.free(known)):
            n = _lowest(free)
            if taken := search.settled(search.with_element(known, n)):
                waiting.append(search.settled(search.with_gap(known, n)))
            known = taken or search.settled(search.with_gap(known, n))
        if known:
            multiplicity = _lowest(~known.gaps ^ 1)
            width = search.frobenius + multiplicity + 1
            yield semigroup_of_bits(known.gaps ^ (1 << width) - 1, width)


def forced_integers(
    numbers: Iterable[int], gaps: Iterable[int] = (), elements: Iterable[int] = ()
) -> tuple[tuple[int, ...], tuple[int, ...]] | None:
    """Return gaps and elements that all semigroups with these pseudo-Frobenius numbers share.

    Only the semigroups with the given `gaps` and `elements` count. The elements returned end at
    the conductor. None means that there is no such semigroup. The converse need not hold, and more
    integers may be shared, since each undecided integer is tried alone. That takes polynomial time.

    >>> forced_integers([9, 13])
    ((1, 2, 3, 4, 8, 9, 13), (0, 5, 10, 11, 12, 14))
    """
    return forced(numbers, gaps, elements, deeply=True)


def forced(
    numbers: Iterable[int], gaps: Iterable[int], elements: Iterable[int], *, deeply: bool
) -> tuple[tuple[int, ...], tuple[int, ...]] | None:
    """Do the work of `forced_integers`; unless `deeply`, draw only the quick conclusions."""
    listed = _as_numbers(numbers)
    gaps, elements = as_integers(gaps, "gap", least=0), as_integers(elements, "element", least=0)
    if listed == [-1]:
        return None if gaps else ((), (0,))
    search = _Search(listed, copies=100)
    known = (search.probed if deeply else search.divided)(search.start(gaps, elements))
    return known and (bits.members(known.gaps), (*bits.members(known.elements), listed[-1] + 1))
