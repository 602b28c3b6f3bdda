"""The staircase under a Gröbner basis, in machine words."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import numpy as np

from numsg import limits
from numsg.arithmetic.lattice import Vector, dot
from numsg.arithmetic.staircase import Box, Survey, require_corners, squared_weights
from numsg.arithmetic.words import prisms
from numsg.arithmetic.words import rules as loops
from numsg.arithmetic.words.completion import NANOSECONDS_PER_STEP, empty_index
from numsg.arithmetic.words.prisms import BEST, DEPTH, FILLED, WORK
from numsg.arithmetic.words.rules import ENTRY_LIMIT, WORD, Array

CHUNK = 4096
_PAUSE = 50_000_000
_WALLS_IN_A_TASK = 256
_CALL_NANOSECONDS = 15_000


class WordStaircase:
    """The cells under the leads of some rules, or OverflowError if they do not fit words."""

    def __init__(self, basis: list[Vector], axes: Vector) -> None:
        self._axes, size = axes, len(axes)
        # By their last entry, so that the walls before one are the first bits of a set.
        ordered = sorted(basis, key=lambda rule: max(rule[-1], 0))
        self._rules = np.array([rule[1:] for rule in ordered], np.int64)
        self._walls = np.maximum(self._rules, 0)
        self._widest = int(self._walls.max())
        widest = max(self._widest, -int(self._rules.min()))
        if size > 62 or 4 * size * widest >= WORD:
            raise OverflowError
        self._reaching = empty_index(size, self._widest, len(basis))
        loops.enter(self._walls, self._reaching, 0, len(basis))
        self._everything = _as_set(np.ones(len(basis), bool))
        self._heavy = _as_set(np.array([rule[0] != 0 for rule in ordered]))
        self._lids = np.flatnonzero(self._walls[:, -1]).tolist()

    def _chunks(self, lids: list[int], weights: Array, best: int) -> Iterator[tuple[Array, int]]:
        """Yield the boxes under some walls, a few at a time, with the nanoseconds they took."""
        size = len(self._axes)
        found = np.empty(len(self._walls), np.int64)
        places, floors = np.zeros((2, size + 1), np.int64), np.zeros((size + 1, size), np.int64)
        high, boxes = np.zeros(size, np.int64), np.empty((CHUNK, 2, size), np.int64)
        state, marks = np.zeros(4, np.int64), np.empty(0, np.int64)
        state[BEST] = best
        for lid in lids:
            before = self._everything[: lid // 64 + 1].copy()
            before[-1] = (1 << lid % 64) - 1
            count, work = loops.minimal_joins(
                self._walls[lid], self._walls, self._reaching, before, found
            )
            if len(marks) < (room := count + 2 * size + 2):
                marks = np.empty(2 * room, np.int64)
                walls = np.empty((size + 1, 2 * room, size), np.int64)
            found[count] = lid
            walls[size, : count + 1] = self._walls[found[: count + 1]]
            places[:, size] = count + 1, count
            state[DEPTH] = size
            state[WORK] += work * NANOSECONDS_PER_STEP + _CALL_NANOSECONDS
            while not prisms.split(
                walls, places, floors, high, weights, state, boxes, marks, _PAUSE
            ):
                yield boxes[: state[FILLED]], int(state[WORK])
                state[FILLED] = state[WORK] = 0
        yield boxes[: state[FILLED]], int(state[WORK])

    def _all_boxes(self, budget: limits.Budget) -> Iterator[Array]:
        for boxes, time in self._chunks(self._lids, np.zeros((0, 0), np.int64), 0):
            budget.spend(time + 30 * boxes.size)
            if len(boxes):
                yield boxes

    def survey(self, budget: limits.Budget) -> Survey:
        offset = sum(self._axes)
        weights = _exact(np.array(self._axes, object), self._widest * offset)
        cells = doubled = highest = count = 0
        for boxes in self._all_boxes(budget):
            low, high = boxes[:, 0], boxes[:, 1]
            sides = high - low
            # Rounding moves a product of at most 62 floats by far less than the factor 2.
            rough = sides.prod(axis=1, dtype=float).sum()
            fits = rough * 4 * self._widest < WORD
            volumes = (sides if fits else sides.astype(object)).prod(axis=1)
            volume = int(volumes.sum())
            cells += volume
            doubled += dot((volumes @ (low + high)).tolist(), self._axes) - volume * offset
            highest = max(highest, int((high @ weights).max()))
            count += len(boxes)
            budget.spend(0 if fits else 100 * boxes.size)
        return Survey(cells, doubled // 2, highest - offset, count)

    def boxes(self, budget: limits.Budget) -> Iterator[Box]:
        for boxes in self._all_boxes(budget):
            budget.spend(400 * boxes.size)
            yield from ((tuple(low), tuple(high)) for low, high in boxes.tolist())

    def squares(self, budget: limits.Budget) -> int:
        return squared_weights(self._axes, self.boxes(budget))

    def _stopped(self, cells: Array, among: Array, budget: limits.Budget) -> Array:
        budget.spend(cells.size * (50 + len(among) * len(self._axes) // 4))
        return loops.stop_every_step(cells, self._walls, self._reaching, among)

    def _corners(self, budget: limits.Budget) -> Iterator[Array]:
        for boxes in self._all_boxes(budget):
            tops = boxes[:, 1] - 1
            yield tops[self._stopped(tops, self._everything, budget)]

    def corners(self, budget: limits.Budget) -> list[Vector]:
        found: list[Vector] = []
        for corners in self._corners(budget):
            found += map(tuple, corners.tolist())
            require_corners(len(found), len(self._axes))
        return found

    def peaks(self, budget: limits.Budget) -> list[int]:
        """Return the weights of the corners from which every step loses weight to the rules."""
        size = len(self._axes)
        weights = np.array(self._axes, object)
        counts = np.zeros(6, np.int64)
        counts[ENTRY_LIMIT] = WORD // 2
        found: list[int] = []
        for corners in self._corners(budget):
            sure = self._stopped(corners, self._heavy, budget)
            steps = (corners[~sure, None] + np.eye(size, dtype=np.int64)).reshape(-1, size)
            ends = steps.copy()
            if not loops.normal_forms(ends, self._rules, self._reaching, self._everything, counts):
                raise OverflowError
            moves = steps - ends
            losses = moves @ _exact(weights, int(abs(moves).max(initial=1)) * sum(self._axes))
            sure[~sure] = (losses != 0).reshape(-1, size).all(axis=1)
            found += (corners[sure] @ _exact(weights, self._widest * sum(self._axes))).tolist()
            budget.spend(int(counts[loops.WORK]) * NANOSECONDS_PER_STEP)
            counts[loops.WORK] = 0
        return found

    def largest(self, budget: limits.Budget, workers: int) -> int:
        # The weights lose their low bits, once rounded down and once up, until every sum fits.
        shift = max((self._widest * sum(self._axes)).bit_length() - 60, 0)
        weights = np.array([[a >> shift for a in self._axes], [-(-a >> shift) for a in self._axes]])
        highest, stopped = 0, Event()

        def search(lids: list[int], spend: bool = False) -> tuple[int, int]:
            best, spent = highest, 0
            for boxes, time in self._chunks(lids, weights, best >> shift):
                best = max([best, *(dot(high, self._axes) for high in boxes[:, 1].tolist())])
                spent += time
                if spend:
                    budget.spend(time)
                if stopped.is_set():
                    break
            return best, spent

        if workers == 1:
            return search(self._lids, spend=True)[0] - sum(self._axes)
        count = len(self._lids) // _WALLS_IN_A_TASK + workers
        # The compiled loops release the interpreter's lock, so threads share the index.
        pool = ThreadPoolExecutor(workers)
        try:
            for best, spent in pool.map(search, [self._lids[j::count] for j in range(count)]):
                highest = max(highest, best)
                budget.spend(spent // workers)
        finally:
            stopped.set()
            pool.shutdown(cancel_futures=True)
        return highest - sum(self._axes)


def _as_set(members: Array) -> Array:
    padded = np.concatenate([members, np.zeros(-len(members) % 64, bool)])
    return np.packbits(padded, bitorder="little").view("<u8").astype(np.uint64)


def _exact(weights: Array, bound: int) -> Array:
    """Return Python integers as words, if `bound` shows that no sum will overflow."""
    return weights.astype(np.int64) if bound < WORD else weights
