"""Listing factorizations in runs: arithmetic progressions that `zip` turns into tuples.

The three least generators walk the L-shape's tessellation, which has no dead ends. The others
turn like the wheels of an odometer, the largest slowest. A branch is dead when the lower levels
cannot make what is left of n. Once such branches have cost as much as avoiding them would, Apéry
tables prune them; and if they still prevail, a search along a reduced basis lists the rest.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import count, repeat

from numsg import limits
from numsg.arithmetic.tiling import Tiling, most_steps
from numsg.base.integers import lift
from numsg.denumerant.costs import product_time
from numsg.denumerant.many.loops import sums_up_to
from numsg.factorizations import sparse
from numsg.factorizations.levels import Levels

Run = Iterator[tuple[int, ...]]
Columns = tuple[Iterable[int], Iterable[int], Iterable[int]]

_DEAD_END_TIME = 2500
# After so many dead ends the search asks again what its ways out would cost.
PATIENCE = 200
# After so long without a result it gives up, if it has no way out and no end within the limit.
LAST_PATIENCE = limits.SECOND // 2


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
        steps = most_steps(y, notch, z, delta)
        yield steps + 1, (range(x, x + steps * l + 1, l), count(y, -notch), count(z, -delta))
        steps = most_steps(x, w, z, theta)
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
        self._dead_ends = self._dead_ends_before = 0  # in all, and before the latest result
        self._reached: list[int] = []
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
                self._dead_ends_before = self._dead_ends
                for length, run in _walk(shape, int(x), int(y), int(z)):
                    self._listed += length
                    columns[first], columns[second], columns[third] = run
                    yield zip(*columns, strict=False)
            else:
                self._dead_ends += 1
            found = self._top > 3 and self._settle(3, self._times[3] + levels.strides[3])
        if self._reached:
            yield from self._remaining_runs(self._reached)

    def _settle(self, level: int, times: int | None) -> bool:
        """Turn the wheels to the next branch, from `times` at `level` on; None starts the level."""
        levels, rests = self._levels, self._rests
        while 3 <= level < self._top:
            if self._dead_ends > self._patience and self._change_course():
                self._reached = [*self._times[self._top - 1 : level : -1], times or 0]
                return False
            if times is None:
                times = levels.least_times(level, rests[level + 1])
            rest = rests[level + 1] - times * levels.sizes[level]
            if rest < 0:
                # A wheel that cannot even start, as the least multiplier is already too large.
                self._dead_ends += times < levels.strides[level]
                level += 1
                if level < self._top:
                    times = self._times[level] + levels.strides[level]
            elif 0 < rest < levels.sizes[0] or (
                self._pruning and not levels.apery(level).contains(rest // levels.gcds[level - 1])
            ):
                times += levels.strides[level]
                self._dead_ends += 1
            else:
                self._times[level], rests[level] = times, rest
                self._columns[levels.places[level]] = repeat(times)
                level, times = level - 1, None
        return level < 3

    def _change_course(self) -> bool:
        """Weigh the dead ends against the ways to avoid them. Tell whether to leave the wheels."""
        levels, bits = self._levels, self._n.bit_length()
        each = _DEAD_END_TIME + product_time(bits, bits)
        wasted = self._dead_ends * each
        self._patience = self._dead_ends + PATIENCE
        tables = (5 * levels.sizes[0] + 5000) * self._top**2
        self._pruning = levels.has_tables and wasted > tables
        if self._top <= sparse.MOST_GENERATORS:
            setup = sparse.setup_time(self._top, levels.sizes[self._top - 1].bit_length())
            if limits.fits(time=setup):
                return wasted > setup + self._listed * sparse.result_time(self._top)
        in_a_row = self._dead_ends - self._dead_ends_before
        if not levels.has_tables and in_a_row * each > limits.scaled(LAST_PATIENCE):
            branches = sums_up_to(levels.sizes[3:], self._n)
            limits.require(sparse.TASK, time=branches * each)
        return False

    def _remaining_runs(self, reached: list[int]) -> Iterator[Run]:
        """List what the wheels had not, when the highest of them had come to `reached`."""
        levels, columns = self._levels, self._columns
        places = levels.places[: self._top]
        highest = places[::-1][: len(reached)]
        to_skip = self._listed

        def is_new(x: tuple[int, ...]) -> bool:
            nonlocal to_skip
            listed = [x[place] for place in highest] < reached
            to_skip -= listed
            return not listed

        search = levels.sparse_search(self._top)
        for first, step, length in search.runs(self._n // levels.gcds[self._top - 1]):
            for place, x, dx in zip(places, first, step, strict=True):
                columns[place] = range(x, x + length * dx, dx) if dx else repeat(x)
            run = zip(*columns, strict=False)
            yield filter(is_new, run) if to_skip else run
