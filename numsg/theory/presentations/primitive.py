"""Primitive elements: the degrees of the Graver basis of the minimal generators."""

from random import Random
from typing import NamedTuple

from numsg import limits
from numsg.base.integers import gcd
from numsg.semigroup import NumericalSemigroup
from numsg.theory.presentations.graver import TASK, graver_degrees
from numsg.theory.shared import cached

__all__ = ["primitive_elements"]

# From this size on, four generators are lifted sooner than searched.
LIFTED_GENERATOR = 100
_NODE_NANOSECONDS = 1500
_NODES_BEFORE_ESTIMATE = 30_000
_SAMPLE = 100
_BITS_A_NANOSECOND = 12


def primitive_elements(S: NumericalSemigroup, *, kind: str = "ordinary") -> tuple[int, ...]:
    """Return the degrees of the pairs of factorizations that are no sum of two others, increasing.

    A pair is two factorizations of one element, its degree, over the minimal generators. A
    generator paired with itself counts, so the minimal generators are primitive; the other pairs
    form the Graver basis. Every Betti element is primitive. With `kind="equal"` the only pairs are
    those of one length, and with `kind="monotone"` those whose first side is not the longer.

    For up to three generators, or four if the lengths are equal, the time follows the size of the
    answer, whatever the digits. More need a search, which suits generators of up to three or four
    digits and grows exponentially with their number.

    >>> primitive_elements(NumericalSemigroup(3, 5, 7))
    (3, 5, 7, 10, 12, 14, 15, 21, 28, 35)
    >>> primitive_elements(NumericalSemigroup(3, 5, 7), kind="equal")
    (3, 5, 7, 10)
    """
    if not isinstance(kind, str) or kind not in _DEGREES:
        raise ValueError(f"kind must be one of {', '.join(map(repr, _DEGREES))}, not {kind!r}")
    return tuple(sorted(_DEGREES[kind](S).union(S.minimal_generators())))


@cached
def _ordinary(S: NumericalSemigroup) -> set[int]:
    generators = S.minimal_generators()
    if len(generators) <= 2:
        return {generators[0] * other for other in generators[1:]}
    if len(generators) == 3 or (len(generators) == 4 and generators[-1] >= LIFTED_GENERATOR):
        return graver_degrees(generators[::-1], generators[::-1])
    return _search(generators)


@cached
def _equal(S: NumericalSemigroup) -> set[int]:
    falling = S.minimal_generators()[::-1]
    differences = [a - falling[-1] for a in falling[:-1]]
    step = gcd(*differences)
    return graver_degrees(tuple(d // step for d in differences), falling) if step else set()


@cached
def _monotone(S: NumericalSemigroup) -> set[int]:
    """A generator of weight 0 makes up the difference in length."""
    falling = S.minimal_generators()[::-1]
    return graver_degrees(falling, (*falling, 0))


_DEGREES = {"ordinary": _ordinary, "equal": _equal, "monotone": _monotone}


class _Node(NamedTuple):
    """Two sums without equal parts, each grown from its largest generator down."""

    left: int
    right: int
    left_place: int
    right_place: int
    added: int
    # Bit s is set when some of the terms of both sides, but the one just added, make s.
    earlier_sums: int

    def nanoseconds(self) -> int:
        return _NODE_NANOSECONDS + 100 * self.left_place + self.left // _BITS_A_NANOSECOND


def _children(node: _Node, generators: tuple[int, ...], degrees: set[int]) -> list[_Node]:
    """Add a term to the lighter side. A term that balances the sides goes into `degrees`.

    A part of the left equals a part of the right just when it makes, with the rest of the right,
    the whole right side.
    """
    left, right, left_place, right_place, added, sums = node
    sums |= sums << added
    largest, children = generators[-1], []
    near = sums << largest >> right & (2 << 2 * largest) - 1
    if left > right:
        for place, a in enumerate(generators[: right_place + 1]):
            if right + a == left:
                degrees.add(left)
            elif not near >> largest + a & 1:
                children.append(_Node(left, right + a, left_place, place, a, sums))
    else:
        for place, a in enumerate(generators[: left_place + 1]):
            if left + a == right:
                degrees.add(right)
            elif not near >> largest - a & 1:
                children.append(_Node(left + a, right, place, right_place, a, sums))
    return children


def _search(generators: tuple[int, ...]) -> set[int]:
    least, largest = generators[0], generators[-1]
    widest = generators[-2] * largest
    # The search is up to `largest` deep, and four generators visit about least·largest nodes.
    limits.require(
        TASK,
        memory=widest * (1 + largest // 8),
        time=least * largest * (_NODE_NANOSECONDS + widest // (10 * _BITS_A_NANOSECOND)),
    )
    budget = limits.Budget(TASK)
    degrees: set[int] = set()
    roots = [_Node(a, 0, place, place - 1, a, 1) for place, a in enumerate(generators) if place]
    stack, visited = roots.copy(), 0
    while stack:
        node = stack.pop()
        budget.spend(node.nanoseconds())
        stack += _children(node, generators, degrees)
        if (visited := visited + 1) == _NODES_BEFORE_ESTIMATE:
            _require_the_tree(roots, generators)
    return degrees


def _require_the_tree(roots: list[_Node], generators: tuple[int, ...]) -> None:
    """Estimate the search from a sample of each level, seeded so that the verdict never varies."""
    rng, level, copies, time = Random(0), roots, 1, 0
    while level:
        time += copies * sum(node.nanoseconds() for node in level)
        limits.require(TASK, time=time)
        stride = -(-len(level) // _SAMPLE)
        sample = rng.sample(level, len(level))[::stride]
        copies *= stride
        level = [child for node in sample for child in _children(node, generators, set())]
