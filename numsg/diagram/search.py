"""Every minimum distance diagram of some weights, including those of no term order.

Diagrams differ only where a member of the Apéry set has several factorizations. The least such
conflicts are the primitive ties, and a diagram is known once each is settled. So the search
settles them by increasing weight, and keeps the outcomes that leave a cell to every residue.
"""

from collections.abc import Callable, Iterable, Iterator
from heapq import heappop, heappush
from math import isqrt, prod
from operator import add, neg, sub

from numsg import limits
from numsg.arithmetic.completion import Completion
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Lattice, Vector, along, dot
from numsg.arithmetic.staircase import PointIndex, boxes, maximal_cells, members
from numsg.diagram.lattice import LatticeDiagram

_TASK = "the search for another diagram"
_INSTEAD = "call minimum_distance_diagram() for one"
# The factorizations of a member are listed, to leave dead ends early, if they are this few.
_WATCHED_FACTORIZATIONS = 100
_CHECK_EVERY = 256
_RECENT_WALLS = 32


def other_diagrams(standard: LatticeDiagram) -> Iterator[list[Vector]]:
    """Yield the corners of each diagram but the standard one."""
    if not standard.ties:
        return
    budget = limits.Budget(_TASK, _INSTEAD)
    if len(standard.ties) == 1:
        # One tie is settled in two ways, and the second is standard for another order of the axes.
        modulus, *axes = standard.weights
        turn = next(axis for axis, entry in enumerate(standard.ties[0]) if entry > 0)
        lattice = Lattice((modulus, *axes[turn:], *axes[:turn]), budget)
        turned = LatticeDiagram(Completion(lattice, budget))
        yield [corner[-turn:] + corner[:-turn] for corner in turned.corners()]
        return
    known = set(standard.corners())
    for corners in _Search(standard, budget).diagrams():
        if set(corners) != known:
            yield corners


def _sides(tie: Vector) -> Vector:
    """Return the positive part followed by the negative part."""
    return lead(tie) + lead(tuple(map(neg, tie)))


def primitive_ties(standard: LatticeDiagram, budget: limits.Budget) -> list[Vector]:
    """Return the ties in the Apéry set that are no sum of two without cancelling, in both signs.

    They are part of a Graver basis, and come from Pottier's completion.
    """
    axes = standard.weights[1:]
    ties: list[Vector] = []
    index = PointIndex(2 * len(axes))
    seen = set(standard.ties)
    waiting = sorted((dot(lead(tie), axes), tie) for tie in seen)

    def looks_primitive(tie: Vector) -> bool:
        return not index.below(_sides(tie)) and standard.is_shortest(lead(tie), budget)

    while waiting:
        tie = heappop(waiting)[1]
        while smaller := index.below(_sides(tie)):
            budget.spend(2000 * len(tie))
            part = ties[smaller.bit_length() - 1]
            times = min(x // y for x, y in zip(tie, part, strict=True) if y)
            tie = along(tie, part, -times)
        if not any(tie):
            continue
        budget.spend(1000 * len(tie) * len(ties))
        limits.require(_TASK, memory=len(seen) * (200 + 16 * len(tie)), instead=_INSTEAD)
        if len(ties) % _CHECK_EVERY == _CHECK_EVERY - 2:
            count = _longest_run(tie, ties, looks_primitive)
            limits.require(_TASK, time=2000 * len(tie) * count**2, instead=_INSTEAD)
        for other in ties:
            total = tuple(map(add, tie, other))
            total = min(total, tuple(map(neg, total)))
            if total not in seen:
                seen.add(total)
                if looks_primitive(total):
                    heappush(waiting, (dot(lead(total), axes), total))
        for signed in (tie, tuple(map(neg, tie))):
            ties.append(signed)
            index.add(_sides(signed))
    return [tie for tie in ties if index.below(_sides(tie)).bit_count() == 1]


def _longest_run(start: Vector, steps: Iterable[Vector], belongs: Callable[[Vector], bool]) -> int:
    """Estimate the longest run start + j·step, from a few of its points that keep the signs."""
    longest = 1
    for step in steps:
        length = (
            min((-x // d for x, d in zip(start, step, strict=True) if x * d < 0), default=0) // 2
        )
        while length > longest and not belongs(along(start, step, length)):
            length = isqrt(length)
        longest = max(longest, length)
    return longest


class _Search:
    def __init__(self, standard: LatticeDiagram, budget: limits.Budget) -> None:
        self._standard = standard
        self._budget = budget
        self._axes = standard.weights[1:]
        self._origin = (0,) * len(self._axes)
        # Points outside the Apéry set, and so outside every diagram; more are learnt on the way.
        self._too_heavy = [lead(relation)[1:] for relation in standard.basis if relation[0]]
        for axis in range(len(self._axes)):
            far = (*self._origin[:axis], standard.modulus, *self._origin[axis + 1 :])
            self._too_heavy.append(self._lowered(far))

        ties = primitive_ties(standard, budget)
        rivals: dict[int, set[Vector]] = {}
        for tie in ties:
            rivals.setdefault(dot(lead(tie), self._axes), set()).add(lead(tie))
        moves = PointIndex(len(self._axes), map(lead, ties))
        points: list[Vector] = []
        # By increasing weight, sets of points of which a diagram has at most one, or exactly one.
        self._conflicts: list[int] = []
        self._watched: list[int] = []
        for _, found in sorted(rivals.items()):
            whole = self._list_factorizations(found, ties, moves)
            self._conflicts.append((1 << len(found)) - 1 << len(points))
            if whole:
                self._watched.append(self._conflicts[-1])
            points.extend(sorted(found))
        self._points = PointIndex(len(self._axes), points)

    def _list_factorizations(
        self, found: set[Vector], ties: list[Vector], moves: PointIndex
    ) -> bool:
        """Add other factorizations of the same member to `found`, and tell whether it has all."""
        waiting = list(found)
        while waiting and len(found) <= _WATCHED_FACTORIZATIONS:
            point = waiting.pop()
            for place in members(moves.below(point)):
                self._budget.spend(200 * len(point))
                if (moved := tuple(map(sub, point, ties[place]))) not in found:
                    found.add(moved)
                    waiting.append(moved)
        return not waiting

    def diagrams(self) -> Iterator[list[Vector]]:
        # A state: the next conflict, the set of points still allowed, and the walls chosen.
        states: list[tuple[int, int, tuple[Vector, ...]]] = [(0, self._points.everything, ())]
        while states:
            first, allowed, walls = states.pop()
            self._budget.spend((100 + len(self._points.points) // 20) * 2 * len(self._conflicts))
            if not all(map(allowed.__and__, self._watched)):
                continue
            for turn in range(first, len(self._conflicts)):
                if (rivals := allowed & self._conflicts[turn]).bit_count() > 1:
                    for winner in members(rivals):
                        losers = [self._points.points[j] for j in members(rivals ^ 1 << winner)]
                        left = allowed
                        for loser in losers:
                            left ^= self._points.above(loser, self._origin, left)
                        states.append((turn + 1, left, (*walls, *losers)))
                    break
            else:
                if corners := self._corners_within(walls):
                    yield corners
                    self._budget = limits.Budget(_TASK, _INSTEAD)

    def _corners_within(self, chosen: tuple[Vector, ...]) -> list[Vector]:
        """Return the corners of the diagram under the chosen walls, or none if it lacks a cell."""
        while True:
            walls = PointIndex(len(self._axes), (*chosen, *self._too_heavy))
            self._budget.spend(500 * len(self._axes) * len(walls.points))
            pieces = list(boxes(walls, self._budget))
            if sum(prod(map(sub, high, low)) for low, high in pieces) < self._standard.modulus:
                return []
            corners = maximal_cells(walls, (high for _, high in pieces))
            count = len(self._too_heavy)
            for corner in corners:
                if not walls.below(corner) and not self._standard.is_shortest(corner, self._budget):
                    self._too_heavy.append(self._lowered(corner))
                    walls.add(self._too_heavy[-1])
                    if len(self._too_heavy) % _CHECK_EVERY == 0:
                        self._require_the_walls(walls)
            if len(self._too_heavy) == count:
                return corners

    def _require_the_walls(self, walls: PointIndex) -> None:
        """Refuse a diagram whose walls, learnt a few at a time, go on in a long progression."""

        def is_missing(point: Vector) -> bool:
            heavy = not walls.below(point) and not self._standard.is_shortest(point, self._budget)
            return heavy and self._lowered(point) == point

        *earlier, last = self._too_heavy[-_RECENT_WALLS:]
        count = _longest_run(last, (tuple(map(sub, last, wall)) for wall in earlier), is_missing)
        limits.require(_TASK, time=2000 * len(last) * count**2, instead=_INSTEAD)

    def _lowered(self, point: Vector) -> Vector:
        """Return a minimal point outside the Apéry set, below one that is outside."""
        for axis in range(len(point)):
            low, high = 0, point[axis]
            while low < high:
                middle = (low + high) // 2 if low else 0
                trial = (*point[:axis], middle, *point[axis + 1 :])
                if self._standard.is_shortest(trial, self._budget):
                    low = middle + 1
                else:
                    high, point = middle, trial
        return point
