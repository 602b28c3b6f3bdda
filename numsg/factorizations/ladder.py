"""The extreme lengths of the factorizations of every element, held by residue.

Fix the least generator as the modulus for longest factorizations, and the largest for shortest
ones. Only finitely many elements, the rungs, have an extreme factorization without the modulus.
Any other element adds copies of the modulus to the last rung below it in its residue class.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from heapq import heappop, heappush

from numsg import limits

_TASK = "finding the extreme lengths of factorizations"
_RUNG_BYTES = 500
_STEP_NANOSECONDS = 600
_RUNGS_BETWEEN_CHECKS = 1 << 14


def cost(rungs: int, generators: Sequence[int]) -> dict[str, int]:
    """Return the memory and time of a ladder, which has at least one rung for each residue."""
    return {
        "memory": rungs * (_RUNG_BYTES + max(generators).bit_length() // 2),
        "time": rungs * len(generators) * _STEP_NANOSECONDS,
    }


def _rungs(
    generators: Sequence[int], modulus: int, sign: int, ties: bool
) -> Iterator[tuple[int, int]]:
    """Yield the rungs in increasing order, each with the length that maximises sign·length."""
    others = [generator for generator in generators if generator != modulus]
    margin = int(not ties)
    queue, scores = [0], {0: 0}
    levels: dict[int, int] = {}
    count = 0
    while queue:
        n = heappop(queue)
        score = scores.pop(n)
        level = score * modulus - sign * n
        if level < levels.get(n % modulus, level):
            continue
        if count % _RUNGS_BETWEEN_CHECKS == 0:
            need = cost(max(count, modulus), generators)
            limits.require(_TASK, memory=need["memory"], time=need["time"])
        count += 1
        levels[n % modulus] = level + margin
        yield n, sign * score
        score += sign
        for generator in others:  # every part of an extreme factorization is extreme
            above = n + generator
            if above not in scores:
                scores[above] = score
                heappush(queue, above)
            elif scores[above] < score:
                scores[above] = score


class Ladder:
    """The longest or the shortest lengths over increasing generators whose gcd is 1.

    It serves the elements up to `reach`, or all if that is None. An element that only ties with a
    lower rung adds factorizations but no length. Those can be far more, and are rungs if `ties`.
    """

    def __init__(
        self, generators: Sequence[int], reach: int | None, *, longest: bool, ties: bool
    ) -> None:
        self.generators = generators
        self.modulus = generators[0 if longest else -1]
        self.rungs: dict[int, int] = {}
        self._reach = None
        for rung, length in _rungs(generators, self.modulus, 1 if longest else -1, ties):
            if reach is not None and rung > reach:
                self._reach = reach
                break
            self.rungs[rung] = length
        self._by_residue: list[list[int]] = [[] for _ in range(self.modulus)]
        for rung in self.rungs:
            self._by_residue[rung % self.modulus].append(rung)

    def serves(self, reach: int | None) -> bool:
        return self._reach is None or (reach is not None and reach <= self._reach)

    def rung_below(self, n: int) -> int | None:
        rungs = self._by_residue[n % self.modulus]
        place = bisect_right(rungs, n)
        return rungs[place - 1] if place else None

    def length(self, n: int, /) -> int | None:
        """Return the extreme length of n, or None if it has no factorization."""
        rung = self.rung_below(n)
        return None if rung is None else self.rungs[rung] + (n - rung) // self.modulus

    @cached_property
    def counts(self) -> dict[int, int]:
        """The number of longest factorizations of each rung, for a ladder with ties."""
        lengths = self.rungs
        ways = dict.fromkeys(lengths, 0) | {0: 1}
        for generator in self.generators[1:]:
            for rung, length in lengths.items():
                if lengths.get(rung - generator) == length - 1:
                    ways[rung] += ways[rung - generator]
        for rung, length in lengths.items():
            if self.length(rung - self.modulus) == length - 1:
                ways[rung] += ways[self.rung_below(rung - self.modulus) or 0]
        return ways
