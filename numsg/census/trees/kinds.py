"""The trees of the irreducible, the Arf and the saturated semigroups."""

from math import gcd

from numsg.census.boxes import FROBENIUS, Box
from numsg.census.findings import Member
from numsg.census.question import Question
from numsg.census.trees.base import Emit, Push, State, Tree
from numsg.theory import bits


class Irreducible(Tree):
    """One Frobenius number F and one multiplicity. The elements below F/2 fix the others.

    A state is the sums of some generators below F/2, F less those sums, the larger candidates, and
    then the generators. A step takes every candidate that it can, and leaves states that skip one.
    """

    def __init__(self, question: Question, box: Box) -> None:
        super().__init__(question, box)
        F = box.frobenius
        self._small = (2 << F) - 1
        self._upper = self._small & -1 << F // 2 + 1

    def roots(self) -> list[State]:
        F, m = self.box.frobenius, self.box.multiplicity
        if 2 * m > F:
            return [(1, 1 << F, 0)] if m == F // 2 + 1 + (F == 2) else []
        if F % m == 0:
            return []
        sums = bits.with_multiples(1, m, self._small)
        mirror = sums << F % m
        return [(sums, mirror, (1 << (F + 1) // 2) - (2 << m) & ~(sums | mirror), m)]

    def step(self, state: State, push: Push, emit: Emit) -> None:
        sums, mirror, choices = state[:3]
        F, small, atoms = self.box.frobenius, self._small, state[3:]
        while choices:
            lowest = choices & -choices
            choices ^= lowest
            x = shift = lowest.bit_length() - 1
            larger, lower = sums, mirror
            while shift <= F:
                larger |= larger << shift & small
                lower |= lower >> shift
                shift *= 2
            if not larger >> F:
                push((sums, mirror, choices) + atoms)  # noqa: RUF005
                sums, mirror, choices = larger, lower, choices & ~(larger | lower)
                atoms += (x,)
        upper = self._upper & ~mirror
        elements = sums ^ 1 | upper
        if atoms and atoms[0] > 3:  # then no generator is above F
            for atom in atoms:
                upper &= ~(elements << atom)
            emit((atoms + bits.members(upper), F, F // 2 + 1))
        else:
            emit((bits.atoms_of(elements | ~small, 2 * F + 2), F, F // 2 + 1))


class Arf(Tree):
    """One Frobenius number, or else one genus.

    Every Arf semigroup but ℕ is {0} ∪ (m + T) for one Arf semigroup T and one m ≥ 2 in T. That
    step adds m to the conductor, m − 1 to the genus and 1 to the number of small elements, and no
    later step is shorter. A state is the gaps of T, what is left of the conductor or the genus,
    and the least m to try.
    """

    def __init__(self, question: Question, box: Box) -> None:
        super().__init__(question, box)
        self._by_genus = int(box.spread(FROBENIUS) > 0)
        self._total = box.genus if self._by_genus else box.frobenius + 1
        self._steps = box.least_frobenius + 1 - box.genus, box.frobenius + 1 - box.least_genus

    def roots(self) -> list[State]:
        return [(0, self._total, 2)]

    def step(self, state: State, push: Push, emit: Emit) -> None:
        gaps, left, m = state
        by_genus, (fewest, most), largest = self._by_genus, self._steps, self.box.multiplicity
        steps = gaps.bit_length() - gaps.bit_count() + 1 if gaps else 1  # with the coming one
        # A step that is not the last takes at most half of what is left.
        while m <= largest and 2 * (m - by_genus) <= left and steps < most:
            rest = left - m + by_genus
            if not gaps >> m & 1 and (by_genus or not gaps >> rest - m & 1):
                if steps + rest // (m - by_genus) < fewest:
                    break
                if rest <= (most - steps) * (largest - by_genus):
                    push((gaps, left, m + 1))
                    gaps, left, steps = gaps << m | (1 << m) - 2, rest, steps + 1
                    continue
            m += 1
        m = left + by_genus
        if steps >= fewest and self.box.least_multiplicity <= m <= largest and not gaps >> m & 1:
            gaps = gaps << m | (1 << m) - 2
            emit(_of_maximal_dimension(m, gaps))


class Saturated(Tree):
    """One Frobenius number F.

    After each element of a saturated semigroup come its sums with the gcd d of the elements so
    far. So a member is a chain of elements below F that lower d, and whose last d does not divide
    F. A state is the gaps that a chain leaves, its first element, d and the least next to try.
    """

    def roots(self) -> list[State]:
        return [((2 << self.box.frobenius) - 2, 0, 0, self.box.least_multiplicity)]

    def step(self, state: State, push: Push, emit: Emit) -> None:
        gaps, m, d, first = state
        box, F = self.box, self.box.frobenius
        # From x on, at most every other number can still be added.
        stop = min(F, F + 3 - 2 * (gaps.bit_count() - box.genus))
        for x in range(first, stop if m else min(stop, box.multiplicity + 1)):
            lower = gcd(d, x)
            if lower != d and F % lower:
                fewer = gaps & ~(bits.with_multiples(1, lower, (1 << F - x) - 1) << x)
                if fewer.bit_count() >= box.least_genus:
                    push((gaps, m, d, x + 1))
                    push((fewer, m or x, lower, x + 1))
                    return
        if (m or box.multiplicity > F) and box.least_genus <= gaps.bit_count() <= box.genus:
            emit(_of_maximal_dimension(m or F + 1, gaps))


def _of_maximal_dimension(m: int, gaps: int) -> Member:
    """The minimal generators are m and the least element of each other class modulo m."""
    return (m, *bits.members(~gaps & gaps << m)), gaps.bit_length() - 1, gaps.bit_count()
