"""Complete intersections, and the free and the telescopic ones, built by gluing smaller ones.

The gluing a·S + b·T has the Frobenius number a·F(S) + b·F(T) + a·b (Delorme), which leaves few
a, b, F(S) and F(T) for a given one. For a free semigroup T is ℕ, and for a telescopic one b is
also the largest generator. A semigroup can be a gluing in several ways, so all those with one
Frobenius number are held at once.
"""

from collections.abc import Iterator
from math import gcd, isqrt, log

from numsg import limits
from numsg.census.boxes import dimensions
from numsg.census.findings import Findings
from numsg.census.trees.base import State, Tree
from numsg.theory import bits

_Atoms = tuple[int, ...]
_TASK = "listing the gluings with one Frobenius number"
_INSTEAD = "bound the embedding dimension or the multiplicity"
_MEMBER_BYTES = 400
_MEMBER_NANOSECONDS = 5000


class Gluings(Tree):
    """One odd Frobenius number, in a single step."""

    def roots(self) -> list[State]:
        F = self.box.frobenius
        return [(F,)] if F % 2 and self.box.least_genus <= (F + 1) // 2 else []

    def _most_generators(self) -> int:
        """Each gluing at least doubles the multiplicity."""
        return min(dimensions(self.question, self.box)[1], self.box.multiplicity.bit_length())

    def branch(self, state: State, unread: Findings) -> tuple[list[State], int]:
        return [], _MEMBER_NANOSECONDS * rough_count(state[0], self._most_generators())

    def advance(self, stack: list[State], nanoseconds: int, findings: Findings) -> int:
        (F,) = stack.pop()
        most, least_m, most_m = self._most_generators(), *self.box[2:4]
        size = rough_count(F, most)
        require_room(size)
        found = _Builder(self.question.kind).members(F, most, most_m)
        g = (F + 1) // 2
        findings.add_special([(atoms, F, g) for atoms in sorted(found) if atoms[0] >= least_m])
        return _MEMBER_NANOSECONDS * size


def rough_count(F: int, most_generators: int) -> int:
    """Estimate the work, in members. The last bound was fitted to complete intersections."""
    if most_generators <= 2:
        return isqrt(F) // 50 + 1
    return min(int(F ** (most_generators - 2)) * F.bit_length(), 2 << int(0.33 * log(F) ** 2))


def require_room(members: int) -> None:
    limits.require(_TASK, memory=members * _MEMBER_BYTES, instead=_INSTEAD)


class _Builder:
    def __init__(self, kind: str | None) -> None:
        self._kind = kind
        self._parts: dict[tuple[int, int, int], list[tuple[_Atoms, int]]] = {}
        self._held = 0

    def members(self, F: int, most: int, largest: int) -> set[_Atoms]:
        """Return those with at most `most` generators, the least of them at most `largest`."""
        found: set[_Atoms] = set()
        if most >= 2:
            for a in range(1, min(isqrt(F + 1), largest - 1) + 1):
                if (F + 1) % a == 0 and gcd(a + 1, b := (F + 1) // a + 1) == 1:
                    found.add((a + 1, b))
        # A part that is not ℕ has F ≥ 1, and 4 is the least sum of two of its elements.
        if most >= 3 and F >= 6:
            found.update(self._with_one_more(F, most, largest))
        if most >= 4 and F >= 29 and self._kind == "complete-intersection":
            found.update(self._of_two_parts(F, most, largest))
        self._held += len(found)
        if self._held > 10**5:
            require_room(self._held)
        return found

    def _with_one_more(self, F: int, most: int, largest: int) -> Iterator[_Atoms]:
        telescopic = self._kind == "telescopic"
        for a in range(2, (F + 4) // 5 + 1):
            if gcd(a, F) > 1:
                continue
            # F = a·F(S) + (a − 1)·b, so b ≡ −F modulo a. F(S) must be odd.
            least = 2 * a + 1 if telescopic else 4
            for b in range(least + (-F - least) % a, (F - a) // (a - 1) + 1, a):
                part = (F - (a - 1) * b) // a
                if part % 2 == 0 or (b > largest < 2 * a):
                    continue
                for atoms, sums in self._glueable(part, most - 1, largest // 2):
                    if (b > a * atoms[-1] or not telescopic) and _is_sum(b, part, atoms, sums):
                        glued = sorted([a * atom for atom in atoms] + [b])
                        if glued[0] <= largest:
                            yield tuple(glued)

    def _of_two_parts(self, F: int, most: int, largest: int) -> Iterator[_Atoms]:
        for a in range(4, min(isqrt(F), largest // 2) + 1):
            for b in range(a + 1, (F - a) // (a + 1) + 1):
                if gcd(a, b) > 1:
                    continue
                for first in range(F * pow(a, -1, b) % b, (F - a * b - b) // a + 1, b):
                    second = (F - a * b - a * first) // b
                    if first % 2 == 0 or second % 2 == 0:
                        continue
                    for left in self._taking(b, first, most - 2, largest // 2):
                        for right in self._taking(a, second, most - len(left), largest // 2):
                            glued = sorted([a * x for x in left] + [b * x for x in right])
                            if glued[0] <= largest:
                                yield tuple(glued)

    def _taking(self, n: int, F: int, most: int, largest: int) -> list[_Atoms]:
        parts = self._glueable(F, most, largest)
        return [atoms for atoms, sums in parts if _is_sum(n, F, atoms, sums)]

    def _glueable(self, F: int, most: int, largest: int) -> list[tuple[_Atoms, int]]:
        """Return the members with their elements up to F. The keys are capped, to be met again."""
        largest = min(largest, (F + 3) // 2)
        key = F, min(most, largest.bit_length()), largest
        if key not in self._parts:
            window = (2 << F) - 1
            self._parts[key] = [(each, bits.generated(each, window)) for each in self.members(*key)]
        return self._parts[key]


def _is_sum(n: int, F: int, atoms: _Atoms, elements: int) -> bool:
    return (n > F or elements >> n & 1 == 1) and n not in atoms
