"""Buchberger's algorithm in machine words: the arrays behind the compiled loop."""

import numpy as np

from numsg import limits
from numsg.arithmetic.buchberger import TASK
from numsg.arithmetic.lattice import Vector, dot
from numsg.arithmetic.words import rules as loops
from numsg.arithmetic.words.rules import DIGIT_BITS, ENTRY_LIMIT, RULES, SEEN, WORK, Array

FIRST_ROOM = 1024
# Entries may grow by this many bits over those of the basis.
SPARE_BITS = 20
NANOSECONDS_PER_STEP = 2


def empty_index(size: int, widest: int, room: int) -> Array:
    """Return an index for `room` rules that tells apart entries up to about `widest`."""
    levels = widest + 3 if widest < 32 else 16 * widest.bit_length() - 46
    return np.zeros((size, levels, (room + 63) // 64), np.uint64)


def _widened(array: Array, axis: int = 0) -> Array:
    shape = list(array.shape)
    shape[axis] *= 2
    wider = np.zeros(shape, array.dtype)
    wider[tuple(map(slice, array.shape))] = array
    return wider


class WordCompletion:
    """Rules being completed. Where words will not do, a method raises OverflowError."""

    def __init__(self, weights: Vector, costs: Vector, widest: int, budget: limits.Budget) -> None:
        self._budget = budget
        self._modulus, self._axes = weights[0], weights[1:]
        size, heaviest = len(self._axes), max(self._axes)
        # A sum of entries times digits of the weights, with its carry, must fit a word.
        room = 62 - size.bit_length()
        entry_bits = min(widest.bit_length() + SPARE_BITS, room - 2)
        digit_bits = room - entry_bits
        shifts = range(0, heaviest.bit_length(), digit_bits)
        self._digits = np.array([[(a >> s) % 2**digit_bits for a in self._axes] for s in shifts])
        self._counts = np.zeros(6, np.int64)
        self._counts[[ENTRY_LIMIT, DIGIT_BITS]] = 2**entry_bits, digit_bits
        # Floats only order the queue, and every order gives the same basis.
        self._costs = np.array([cost / max(costs[1:]) for cost in costs[1:]])
        self._vectors = np.zeros((4 * FIRST_ROOM, size), np.int64)
        self._table = np.full(8 * FIRST_ROOM, -1, np.int32)
        self._heap = np.zeros(4 * FIRST_ROOM, np.int32)
        self._degrees = np.zeros(4 * FIRST_ROOM)
        self._rules = np.zeros((FIRST_ROOM, size), np.int64)
        self._reaching = empty_index(size, 8 * min(widest, 2**entry_bits), FIRST_ROOM)
        self._active = np.zeros(FIRST_ROOM // 64, np.uint64)

    def _queue(self) -> loops.Queue:
        return self._vectors, self._table, self._heap, self._degrees, self._costs, self._digits

    def offer(self, relation: Vector) -> None:
        if max(map(abs, relation[1:])) >= int(self._counts[ENTRY_LIMIT]):
            raise OverflowError
        self._make_room()
        self._vectors[self._counts[SEEN]] = relation[1:]
        loops.offer(self._queue(), self._counts)

    def _make_room(self) -> None:
        seen, count = self._counts[[SEEN, RULES]].tolist()
        if count == len(self._rules):
            self._require(self._rules.nbytes + self._reaching.nbytes)
            self._rules, self._active = _widened(self._rules), _widened(self._active)
            self._reaching = _widened(self._reaching, 2)
        if seen + 2 * count + 2 > len(self._vectors):
            self._require(self._vectors.nbytes)
            self._vectors, self._heap = _widened(self._vectors), _widened(self._heap)
            self._degrees = _widened(self._degrees)
            self._table = np.full(2 * len(self._vectors), -1, np.int32)
            loops.remember(self._vectors, self._table, 0, seen)

    def _require(self, more: int) -> None:
        held = (*self._queue(), self._rules, self._reaching)
        limits.require(TASK, memory=more + sum(array.nbytes for array in held))

    def _spend(self) -> int:
        time, self._counts[WORK] = int(self._counts[WORK]) * NANOSECONDS_PER_STEP, 0
        self._budget.spend(time)
        return time

    def run(self, nanoseconds: int) -> bool:
        """Work for about so long, and tell whether every pair of rules is settled."""
        while nanoseconds > 0:
            rules = self._rules, self._reaching, self._active
            outcome = loops.advance(self._queue(), *rules, self._counts)
            nanoseconds -= self._spend()
            if outcome == loops.COMPLETE:
                return True
            if outcome == loops.UNFIT:
                raise OverflowError
            self._make_room()
        return False

    def _current(self) -> Array:
        bits = np.unpackbits(self._active.astype("<u8").view(np.uint8), bitorder="little")
        return self._rules[np.flatnonzero(bits)]

    def _relations(self, rows: Array) -> list[Vector]:
        return [(-dot(row, self._axes) // self._modulus, *row) for row in rows.tolist()]

    def current(self) -> list[Vector]:
        """Return the rules that no later one has overtaken."""
        return self._relations(self._current())

    def with_lowest_tails(self) -> list[Vector]:
        """Return those rules, each leading straight to a normal form."""
        rules = self._current()
        tails = np.maximum(-rules, 0)
        for start in range(0, len(tails), FIRST_ROOM):
            some = tails[start : start + FIRST_ROOM]
            if not loops.normal_forms(
                some, self._rules, self._reaching, self._active, self._counts
            ):
                raise OverflowError
            self._spend()
        return self._relations(np.maximum(rules, 0) - tails)
