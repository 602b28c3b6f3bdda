"""Relations among some weights as rules, and the normal forms to which they lead.

A relation v, with Σ vᵢ·weights[i] = 0, is a rule: replace its positive part, the lead, by its
negative part. Its first non-zero entry is negative, so rules lead to the factorization that is
lexicographically largest: the one with most copies of weights[0], the modulus.
"""

from collections.abc import Iterable
from operator import sub

from numsg import limits
from numsg.arithmetic.lattice import Vector, along
from numsg.arithmetic.staircase import PointIndex, members

_GREEDY_STEPS = 6
_ZIGZAG_PERIOD = 8

_Path = tuple[Vector, Vector]  # its end, and a point below all of it


def lead(relation: Vector) -> Vector:
    return tuple([x if x > 0 else 0 for x in relation])


def _room(point: Iterable[int], relation: Vector) -> int:
    """Return how often a non-zero relation can be taken from `point`."""
    return min([x // v for x, v in zip(point, relation, strict=True) if v > 0])


def _repeated(end: Vector, lowest: Vector, drift: Vector, least: int) -> _Path | None:
    """Moved by its own drift, a path of rules is one for as long as it stays non-negative."""
    if (repeats := _room(lowest, drift)) < least:
        return None
    return along(end, drift, -repeats), tuple(map(min, lowest, along(lowest, drift, -repeats)))


class _Run:
    """A path of rules, and the points far ahead that the same rules reach.

    Only a path of rules will do for Buchberger's algorithm, not any point of the same weight.
    Runs that have leapt are the steps of an outer run, which finds the longer periods.
    """

    def __init__(self, start: Vector) -> None:
        self._start = self._end = self._lowest = start
        self._moves: list[tuple[int, Vector]] = []
        self._steps, self._patience = 0, 2
        self._outer: _Run | None = None

    def apply(self, times: int, rule: Vector) -> Vector:
        """Apply a rule, and return the farthest point that the path is known to lead to."""
        if self._steps < _ZIGZAG_PERIOD:
            self._moves.append((times, rule))
        end = along(self._end, rule, -times)
        return self._step(end, end)

    def _step(self, end: Vector, lowest: Vector) -> Vector:
        self._end, self._lowest = end, tuple(map(min, self._lowest, lowest))
        self._steps += 1
        drift = tuple(map(sub, self._start, end))
        if leap := _repeated(end, self._lowest, drift, 1) or self._down_the_middle(drift):
            self._outer = self._outer or _Run(self._start)
            self._restart(self._outer._step(*leap), 2)
        elif self._steps == self._patience:
            if self._outer is not None:
                self._outer._pass(self._lowest)
            self._restart(end, 2 * self._patience)
        return self._end

    def _pass(self, lowest: Vector) -> None:
        self._lowest = tuple(map(min, self._lowest, lowest))

    def _restart(self, start: Vector, patience: int) -> None:
        self._start = self._end = self._lowest = start
        self._moves, self._steps, self._patience = [], 0, patience

    def _down_the_middle(self, drift: Vector) -> _Path | None:
        """A zigzag between the walls of a narrowing wedge cannot be repeated.

        Parts of its moves lead to its middle. From there its rules, evenly interleaved, follow the
        drift in a straight line, and fall short of it by no more than the sum of their leads.
        """
        if not 1 < (steps := self._steps) == len(self._moves):
            return None
        middle = lowest = self._start
        for step, (times, rule) in enumerate(self._moves):
            part = min(times * (steps - step) // steps, _room(middle, rule))
            middle = along(middle, rule, -part)
            lowest = tuple(map(min, lowest, middle))
        spare = middle
        for rule in {rule for _, rule in self._moves}:
            spare = tuple(map(sub, spare, lead(rule)))
        if min(spare[1:]) < 0 or not (leap := _repeated(middle, spare, drift, 3)):
            return None
        return leap[0], tuple(map(min, lowest, leap[1]))


class Rules:
    """Relations, indexed by their leads."""

    def __init__(self, size: int, relations: Iterable[Vector] = ()) -> None:
        self.relations = list(relations)
        self.leads = PointIndex(size, map(lead, self.relations))
        self.active = self.leads.everything

    def normal_form(self, point: Vector, budget: limits.Budget) -> Vector:
        """Apply rules to `point` until none applies. Its first entry may be negative."""
        below, active = self.leads.below, self.active
        # Among many weights, a carry may pass along all of them with no rule applied twice.
        for _ in range(max(_GREEDY_STEPS, len(point) ** 2 // 8)):
            if not (usable := below(point) & active):
                return point
            point = tuple(map(sub, point, self.relations[(usable & -usable).bit_length() - 1]))
        return self._far_normal_form(point, budget)

    def _best_move(self, point: Vector, budget: limits.Budget) -> tuple[int, Vector] | None:
        """Return how often the rule that gains most applies, and that rule, if any applies."""
        if not (usable := self.leads.below(point) & self.active):
            return None
        budget.spend(300 * len(point) * (12 + usable.bit_count()))
        moves = []
        for place in members(usable):
            rule = self.relations[place]
            times = _room(point, rule)
            moves.append((times * (1 - rule[0]), times, rule))
        return max(moves)[1:]

    def _far_normal_form(self, point: Vector, budget: limits.Budget) -> Vector:
        """Apply the best rule as often as it applies, and repeat whole runs of rules too."""
        run = _Run(point)
        while move := self._best_move(point, budget):
            point = run.apply(*move)
        return point
