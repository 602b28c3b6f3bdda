"""Primitive elements: the degrees of the Graver basis of the minimal generators."""

from collections.abc import Iterator
from itertools import chain
from random import Random
from typing import NamedTuple

import gmpy2

from numsg import limits
from numsg.base.integers import gcd
from numsg.base.ranges import size_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import cached

__all__ = ["primitive_elements"]

_TASK = "finding the primitive elements"
_NODE_NANOSECONDS = 1500
_NODES_BEFORE_ESTIMATE = 30_000
_SAMPLE = 100
_BITS_A_NANOSECOND = 12


@cached
def primitive_elements(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the degrees of the pairs of factorizations that are no sum of two others, increasing.

    A pair is two factorizations of one element, its degree, over the minimal generators. A
    generator paired with itself counts, so the minimal generators are primitive; the other pairs
    form the Graver basis. Every Betti element is primitive.

    Up to three generators the time follows the size of the answer, whatever the digits. More need
    a search, which suits generators of up to three digits and grows exponentially with their
    number.

    >>> primitive_elements(NumericalSemigroup(3, 5, 7))
    (3, 5, 7, 10, 12, 14, 15, 21, 28, 35)
    """
    generators = S.minimal_generators()
    if len(generators) <= 2:
        degrees = {generators[0] * other for other in generators[1:]}
    elif len(generators) == 3:
        degrees = _of_triple(*generators)
    else:
        degrees = _search(generators)
    return tuple(sorted(degrees.union(generators)))


def _of_triple(a: int, b: int, c: int) -> set[int]:
    """One side of each pair is a multiple of one generator."""
    bits = c.bit_length()
    limits.require(_TASK, memory=bits * limits.listing_bytes(1, c))
    runs = [*_hilbert_runs(a, b, c), *_hilbert_runs(b, a, c), *_hilbert_runs(c, a, b)]
    count = sum(map(size_of, runs))
    limits.require(_TASK, memory=3 * limits.listing_bytes(count, b * c))
    return set(chain.from_iterable(runs))


def _hilbert_runs(modulus: int, a: int, b: int) -> Iterator[range]:
    """Yield a·x + b·y for the minimal (x, y) >= 0 that make it a non-zero multiple of `modulus`.

    They follow a continued fraction with minus signs (Hirzebruch and Jung), in which a run of
    quotients 2 is an arithmetic progression.
    """
    shared = gcd(a, modulus)
    x = modulus // shared
    degree = a * x
    yield range(degree, degree + 1)
    fall = x - (-b * int(gmpy2.invert(a // shared, x)) % x if x > 1 else 0)
    rise = b * shared - a * fall
    while x:
        steps, x = divmod(x, fall)
        if rise:
            yield range(degree + rise, degree + (steps + 1) * rise, rise)
        degree += steps * rise
        if x:
            extra = (fall - 1) // x
            fall, rise = fall - extra * x, rise + extra * degree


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
        _TASK,
        memory=widest * (1 + largest // 8),
        time=least * largest * (_NODE_NANOSECONDS + widest // (10 * _BITS_A_NANOSECOND)),
    )
    budget = limits.Budget(_TASK)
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
        limits.require(_TASK, time=time)
        stride = -(-len(level) // _SAMPLE)
        sample = rng.sample(level, len(level))[::stride]
        copies *= stride
        level = [child for node in sample for child in _children(node, generators, set())]
