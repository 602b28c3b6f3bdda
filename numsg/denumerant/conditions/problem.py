"""A count under conditions in the form that the routes take, and its simplification."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import gmpy2

from numsg import limits
from numsg.base.integers import gcd


class Plan(NamedTuple):
    """A way to count, its estimated nanoseconds and bytes, and the call that carries it out."""

    task: str
    time: int
    memory: int
    run: Callable[[], list[int]]

    def fits(self) -> bool:
        return limits.fits(memory=self.memory, time=self.time)


@dataclass(frozen=True)
class Problem:
    """Questions about the x with 0 <= x <= upper, over increasing coefficients.

    Question i counts those with Σ aⱼ·xⱼ = totals[i], or at most that if `up_to`, and with Σ xⱼ in
    lengths[i]. Routes take only what `simplified` returns.
    """

    coefficients: Sequence[int]
    upper: Sequence[int | None]
    totals: Sequence[int]
    lengths: Sequence[range] | None = None
    up_to: bool = False

    @cached_property
    def largest(self) -> int:
        return max(self.totals)

    @cached_property
    def longest(self) -> int:
        """The greatest length that any question asks for."""
        return self._most_terms if self.lengths is None else max(r[-1] for r in self.lengths)

    @cached_property
    def caps(self) -> list[int]:
        """For each multiplier a bound, which is the given one or follows from the questions."""
        implied = [min(self.largest // a, self.longest) for a in self.coefficients]
        return [c if u is None else min(c, u) for c, u in zip(implied, self.upper, strict=True)]

    @cached_property
    def capacity(self) -> int:
        """The total of all the caps."""
        return sum(a * cap for a, cap in zip(self.coefficients, self.caps, strict=True))

    @cached_property
    def difference(self) -> int:
        """The gcd of the differences of the coefficients; 1 if they are all equal."""
        return gcd(*(a - self.coefficients[0] for a in self.coefficients)) or 1

    @cached_property
    def _most_terms(self) -> int:
        terms, rest = 0, self.largest
        for a, bound in zip(self.coefficients, self.upper, strict=True):
            times = rest // a if bound is None else min(rest // a, bound)
            terms, rest = terms + times, rest - times * a
        return terms

    @cached_property
    def _inverse(self) -> int:
        step = self.difference
        return int(gmpy2.invert(self.coefficients[0], step)) if step > 1 else 0

    def possible_lengths(self, total: int) -> range:
        """Return the lengths that the size and the residue of a total allow. The gcd must be 1."""
        stop = min(total // self.coefficients[0], self._most_terms) + 1
        if self.up_to:
            return range(stop)
        start, step = -(-total // self.coefficients[-1]), self.difference
        return range(start + (total * self._inverse - start) % step, stop, step)

    def asking(self, places: Sequence[int]) -> "Problem":
        """Return the problem with only some of its questions."""
        lengths = None if self.lengths is None else [self.lengths[i] for i in places]
        return replace(self, totals=[self.totals[i] for i in places], lengths=lengths)

    def mirrored(self) -> "Problem":
        """Return the questions about cap − x. For `up_to` they count the totals above instead."""
        most, lengths = sum(self.caps), self.lengths
        if lengths is not None:
            lengths = [range(most - r[-1], most - r[0] + 1, r.step) for r in lengths]
        totals = [self.capacity - total - self.up_to for total in self.totals]
        return replace(self, upper=self.caps, totals=totals, lengths=lengths)


def common_part(one: range, other: range) -> range:
    """Return the intersection of two increasing ranges, by the Chinese remainder theorem."""
    start, stop = max(one.start, other.start), min(one.stop, other.stop)
    if other.step == 1:
        return range(start + (one.start - start) % one.step, stop, one.step)
    shared, factor, _ = map(int, gmpy2.gcdext(one.step, other.step))
    steps, rest = divmod(other.start - one.start, shared)
    if rest:
        return range(0)
    step = one.step // shared * other.step
    return range(start + (one.start + steps * factor * one.step - start) % step, stop, step)


def simplified(problem: Problem, keep_lengths: bool = False) -> tuple[Problem, list[int]]:
    """Return the same questions without those that plainly have no solution, and their places.

    The result has coefficients whose gcd is 1, caps above 0, and lengths that are all possible.
    Conditions that exclude nothing are gone. If no coefficient is left, every answer is 1.
    """
    places = list(range(len(problem.totals)))

    def keep(wanted: Sequence[object]) -> bool:
        nonlocal problem, places
        if not all(wanted):
            chosen = [i for i, is_wanted in enumerate(wanted) if is_wanted]
            problem, places = problem.asking(chosen), [places[i] for i in chosen]
        return bool(places)

    if not keep([total >= 0 for total in problem.totals]):
        return problem, places
    if problem.lengths is not None and not keep([r and r[-1] >= 0 for r in problem.lengths]):
        return problem, places
    problem = _without_idle_parts(problem)
    if not problem.coefficients:
        if keep([problem.up_to or not total for total in problem.totals]) and problem.lengths:
            keep([0 in lengths for lengths in problem.lengths])
        return problem, places
    if (common := gcd(*problem.coefficients)) > 1:
        if not keep([problem.up_to or total % common == 0 for total in problem.totals]):
            return problem, places
        coefficients = [a // common for a in problem.coefficients]
        totals = [total // common for total in problem.totals]
        problem = replace(problem, coefficients=coefficients, totals=totals)
    if not problem.up_to and not keep([total <= problem.capacity for total in problem.totals]):
        return problem, places
    if problem.lengths is not None:
        possible = list(map(problem.possible_lengths, problem.totals))
        lengths = list(map(common_part, problem.lengths, possible))
        binding = keep_lengths or lengths != possible
        problem = replace(problem, lengths=lengths if binding else None)
        keep(lengths)
    return problem, places


def _without_idle_parts(problem: Problem) -> Problem:
    """Drop the coefficients that no solution uses, and the bounds that none could pass."""
    if not problem.coefficients:
        return problem
    room = problem.largest
    if problem.lengths is not None:
        fewest = min(lengths[0] for lengths in problem.lengths)
        room -= max(fewest - 1, 0) * problem.coefficients[0]
    coefficients, upper = [], []
    for a, bound, cap in zip(problem.coefficients, problem.upper, problem.caps, strict=True):
        if cap and a <= room:
            idle = cap == problem.largest // a or (
                problem.lengths is not None and cap == problem.longest
            )
            coefficients.append(a)
            upper.append(None if idle else bound)
    return replace(problem, coefficients=coefficients, upper=upper)
