"""Listing factorizations in runs: arithmetic progressions that `zip` turns into tuples.

The three least generators walk the L-shape's tessellation, which has no dead ends. The others
turn like the wheels of an odometer, the largest slowest. A branch is dead when the lower levels
cannot make what is left of n. Once such branches have cost as much as avoiding them would, Apéry
tables prune them; or, for generators too large for tables, counting finds the next live one.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import count, repeat

from numsg import limits
from numsg.denumerant.loops import sums_up_to
from numsg.factorizations.levels import Levels
from numsg.integers import lift
from numsg.tiling import Tiling

Run = Iterator[tuple[int, ...]]
Columns = tuple[Iterable[int], Iterable[int], Iterable[int]]

_DEAD_END_TIME = 2500
# Dead ends in a row before the search asks what its other ways out would cost.
PATIENCE = 2000
# Dead ends in a row before it gives up, if it has no way out and no end within the time limit.
LAST_PATIENCE = 200_000


def runs(levels: Levels, n: int) -> Iterator[Run]:
    """Yield the factorizations of n, in written order, run by run."""
    if n < 0:
        return
    if len(levels.sizes) == 1:
        yield iter([(n,)])
    elif len(levels.sizes) == 2:
        a, b = levels.sizes
        y = levels.least_times(1, n)
        columns = range((n - b * y) // a, -1, -b), count(y, a)
        yield zip(*(columns[place] for place in levels.places), strict=False)
    else:
        yield from _Odometer(levels, n).runs()


def _walk(shape: tuple[int, ...], x: int, y: int, z: int) -> Iterator[tuple[int, Columns]]:
    """Yield the length and the columns of each run, from the basic factorization (x, y, z).

    Every factorization is a number of steps u + v from it, and then steps u alone or v alone.
    """
    l, h, w, notch, delta, theta = shape
    while z >= 0:
        steps = (
            min(y // notch, z // delta) if notch and delta else y // notch if notch else z // delta
        )
        yield steps + 1, (range(x, x + steps * l + 1, l), count(y, -notch), count(z, -delta))
        steps = min(x // w, z // theta) if w and theta else x // w if w else z // theta
        if steps:
            ys = range(y + h, y + steps * h + 1, h)
            yield steps, (count(x - w, -w), ys, count(z - theta, -theta))
        x, y, z = x + l - w, y + h - notch, z - delta - theta


class _Odometer:
    """The search for one n, with three or more generators."""

    def __init__(self, levels: Levels, n: int) -> None:
        self._levels, self._n = levels, n
        self._tiling: Tiling = levels.apery(3).tiling()
        self._top = max(bisect_right(levels.sizes, n), 3)
        self._times = [0] * len(levels.sizes)
        self._columns: list[Iterable[int]] = [repeat(0)] * len(levels.sizes)
        # Entry i is what the levels below i have to make.
        self._rests = [n] * (self._top + 1)
        self._listed = 0
        self._dead_ends = self._dead_in_a_row = 0
        self._pruning = False
        self._patience = PATIENCE

    def runs(self) -> Iterator[Run]:
        levels, columns, rests = self._levels, self._columns, self._rests
        if self._n % levels.gcds[self._top - 1]:
            return
        first, second, third = levels.places[:3]
        common, basic_solution = levels.gcds[2], self._tiling.basic_solution
        shape = tuple(map(int, self._tiling[3:9]))
        found = self._settle(self._top - 1, None)
        while found:
            x, y, z = basic_solution(lift(rests[3] // common))
            if z >= 0:
                self._dead_in_a_row = 0
                for length, run in _walk(shape, int(x), int(y), int(z)):
                    self._listed += length
                    columns[first], columns[second], columns[third] = run
                    yield zip(*columns, strict=False)
            else:
                self._dead_in_a_row += 1
                self._dead_ends += 1
            found = self._top > 3 and self._settle(3, self._times[3] + levels.strides[3])

    def _settle(self, level: int, times: int | None) -> bool:
        """Turn the wheels to the next branch, from `times` at `level` on; None starts the level."""
        levels, rests = self._levels, self._rests
        while 3 <= level < self._top:
            if self._dead_ends > self._patience and self._should_jump():
                return self._jump()
            if times is None:
                times = levels.least_times(level, rests[level + 1])
            rest = rests[level + 1] - times * levels.sizes[level]
            if rest < 0:
                level += 1
                if level < self._top:
                    times = self._times[level] + levels.strides[level]
            elif 0 < rest < levels.sizes[0] or (
                self._pruning and not levels.apery(level).contains(rest // levels.gcds[level - 1])
            ):
                times += levels.strides[level]
                self._dead_in_a_row += 1
            else:
                self._set(level, times, rest)
                level, times = level - 1, None
        return level < 3

    def _set(self, level: int, times: int, rest: int) -> None:
        self._times[level], self._rests[level] = times, rest
        self._columns[self._levels.places[level]] = repeat(times)

    def _should_jump(self) -> bool:
        """Weigh the dead ends so far against the ways to avoid them."""
        levels, wasted = self._levels, self._dead_in_a_row * _DEAD_END_TIME
        self._patience = self._dead_ends + max(PATIENCE, self._dead_in_a_row // 2)
        if levels.has_tables:
            tables = (5 * levels.sizes[0] + 5000) * self._top**2
            self._pruning = self._dead_ends * _DEAD_END_TIME > tables
            return False
        if self._dead_in_a_row < PATIENCE:
            return False
        from numsg.factorizations.ranking import Ranking

        jump = Ranking(levels, self._n).time()
        if jump is None and self._dead_in_a_row > limits.scaled(LAST_PATIENCE):
            branches = sums_up_to(levels.sizes[3:], self._n)
            limits.require("the search for the next factorization", time=branches * _DEAD_END_TIME)
        return jump is not None and jump <= 4 * wasted

    def _jump(self) -> bool:
        """Turn the wheels to the branch of the first factorization not yet listed."""
        from numsg.factorizations.ranking import Ranking

        ranking = Ranking(self._levels, self._n)
        if self._listed == ranking.total():
            return False
        found = ranking.at(self._listed, lowest=3)
        for level in range(self._top - 1, 2, -1):
            used = found[level] * self._levels.sizes[level]
            self._set(level, found[level], self._rests[level + 1] - used)
        return True
