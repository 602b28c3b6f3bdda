"""Boxes of Frobenius numbers F, multiplicities m and genera g, narrowed to what can occur.

The walk halves a box until one tree takes it over. With c = F + 1 and n = c − g small elements,
every semigroup but ℕ has m − 1 ≤ g, c ≤ m·n, and for its type t also t < m, F + t ≤ 2g, g ≤ t·n.
"""

from math import comb
from typing import NamedTuple

from numsg.census.question import GLUED, MAXIMAL, Question, largest_frobenius_number

FROBENIUS, MULTIPLICITY, GENUS = 0, 2, 4  # where each side starts in a box
# The least and the greatest 2g − F of a kind.
_EXCESS = {
    "symmetric": (1, 1),
    "pseudo-symmetric": (2, 2),
    "irreducible": (1, 2),
    **dict.fromkeys(GLUED, (1, 1)),
}
# Narrowing can creep on for ever where halving would not.
_PASSES = 3


class Box(NamedTuple):
    """Three intervals, with both ends included."""

    least_frobenius: int
    frobenius: int
    least_multiplicity: int
    multiplicity: int
    least_genus: int
    genus: int

    def spread(self, side: int) -> int:
        return self[side + 1] - self[side]

    def halves(self, side: int) -> tuple["Box", "Box"]:
        """Return the upper half of one side and then the lower, as they go on a stack."""
        upper, lower = list(self), list(self)
        lower[side + 1] = (self[side] + self[side + 1]) // 2
        upper[side] = lower[side + 1] + 1
        return Box(*upper), Box(*lower)


NATURALS = Box(-1, -1, 1, 1, 0, 0)


class Region:
    """The values of F, m and g that a question leaves possible."""

    def __init__(self, question: Question) -> None:
        self._question = question
        self._top = top = max(largest_frobenius_number(question), 1)
        self._depths = question.bounds("depth", 1, top)
        self._types = question.bounds("type", 1, top)
        self._weights = question.bounds("weight", 0, top * top)
        self._dimensions = question.bounds("embedding_dimension", 2, top + 1)
        least, most = _EXCESS.get(question.kind or "", (1, top))
        if question.kind == "almost-symmetric":
            most = self._types[1]
        self._excess = max(least, self._types[0]), most

    def boxes(self) -> list[Box]:
        """Return a stack of at most two boxes that hold every member: that of ℕ, and the rest."""
        question, boxes = self._question, []
        intervals = self._depths, self._types, self._weights, self._dimensions, self._excess
        if all(least <= most for least, most in intervals) and (box := self._whole()):
            boxes.append(box)
        sides = {"frobenius_number": -1, "multiplicity": 1, "genus": 0}
        if question.kind != "pseudo-symmetric" and all(
            value in question.conditions.get(name, (value,)) for name, value in sides.items()
        ):
            boxes.append(NATURALS)
        return boxes

    def _whole(self) -> Box | None:
        F, root = self._top, self._question.root
        if root:
            return self.narrowed(Box(max(root) - len(root) + 1, F, len(root), len(root), 1, F))
        least, most = max(self._dimensions[0], self._types[0] + 1), F + 1
        if self._question.kind in MAXIMAL:
            most = min(self._dimensions[1], self._types[1] + 1)
        return self.narrowed(Box(1, F, least, most, 1, F))

    def narrowed(self, box: Box) -> Box | None:
        """Return a part of the box that holds all its members, or None if it has none."""
        bounds = self._question.bounds
        (q0, q1), (x0, x1), t1, w1 = self._depths, self._excess, self._types[1], self._weights[1]
        F0, F1, m0, m1, g0, g1 = box
        for _ in range(_PASSES):
            before = F0, F1, m0, m1, g0, g1
            m0, m1 = bounds(
                "multiplicity",
                max(m0, F0 // q1 + 1, g0 + 1 - w1),
                min(m1, g1 + 1, F1 // (q0 - 1) if q0 > 1 else m1),
            )
            if m0 > m1:
                return None
            sparsest = min(m1 - 1, t1)  # the most gaps that there are for each small element
            F0, F1 = bounds(
                "frobenius_number",
                max(F0, g0 + (g0 - 1) // sparsest, 2 * g0 - x1, (q0 - 1) * m0),
                min(F1, 2 * g1 - x0, q1 * m1 - 1, g1 + w1),
            )
            g0, g1 = bounds(
                "genus",
                max(g0, (F0 + x0 + 1) // 2, m0 - 1, F0 - w1),
                min(g1, F1 - F1 // (sparsest + 1), (F1 + x1) // 2, m1 - 1 + w1),
            )
            if F0 > F1 or g0 > g1:
                return None
            if before == (F0, F1, m0, m1, g0, g1):
                break
        box = Box(F0, F1, m0, m1, g0, g1)
        return box if _has_enough_generators(self._question, box) else None


def dimensions(question: Question, box: Box) -> tuple[int, int]:
    """Return the least and the greatest embedding dimension that the conditions allow in a box."""
    least, most = question.bounds("embedding_dimension", 2, box.multiplicity)
    if "wilf_number" in question.conditions:
        c0, c1 = box.least_frobenius + 1, box.frobenius + 1
        low, high = question.bounds("wilf_number", -c1, c1 * c1)
        least = max(least, -(-(low + c0) // (c1 - box.least_genus)))
        most = min(most, (high + c1) // max(c0 - box.genus, 1))
    return least, most


def _has_enough_generators(question: Question, box: Box) -> bool:
    """The m Apéry elements are at most F + m, and are sums of the generators above m."""
    least, most = dimensions(question, box)
    m = box.least_multiplicity
    if least > most or most >= m:
        return least <= most
    terms = (box.frobenius + m) // (m + 1)
    return min(terms, most - 1) >= m.bit_length() or comb(terms + most - 1, terms) >= m
