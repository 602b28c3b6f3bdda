"""Primitive elements: the degrees of the Graver basis of the minimal generators."""

from collections.abc import Iterator
from itertools import chain

import gmpy2

from numsg import limits
from numsg.integers import gcd
from numsg.semigroup import NumericalSemigroup
from numsg.theory._shared import cached

__all__ = ["primitive_elements"]

_TASK = "finding the primitive elements"
_NODE_NANOSECONDS = 600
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
    count = sum((run.stop - run.start) // run.step for run in runs)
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


def _search(generators: tuple[int, ...]) -> set[int]:
    """Grow both sides of each pair from their largest generator down, always the lighter side.

    Bit s of `sums` is set when some terms on the left, with those on the right outside some set,
    add up to s. Parts of the two sides are equal just when that gives the bit of the right side.
    """
    least, largest = generators[0], generators[-1]
    widest = generators[-2] * largest
    # Measured: four generators already visit about least·largest nodes.
    limits.require(
        _TASK,
        memory=widest * (len(generators) + largest // 16),
        time=least * largest * (_NODE_NANOSECONDS + widest // (10 * _BITS_A_NANOSECOND)),
    )
    budget = limits.Budget(_TASK)
    degrees = set()
    stack = [(i, i - 1, a, 0, 1 | 1 << a) for i, a in enumerate(generators) if i]
    while stack:
        i, j, left, right, sums = stack.pop()
        budget.spend((1 + max(i, j)) * (_NODE_NANOSECONDS // 2 + left // _BITS_A_NANOSECOND))
        if left > right:
            above = sums >> right
            for place, a in enumerate(generators[: j + 1]):
                if right + a == left:
                    degrees.add(left)
                elif not above & 1 << a:
                    stack.append((i, place, left, right + a, sums | sums << a))
        else:
            below = sums << largest >> right
            for place, a in enumerate(generators[: i + 1]):
                if left + a == right:
                    degrees.add(right)
                elif not below & 1 << largest - a:
                    stack.append((place, j, left + a, right, sums | sums << a))
    return degrees
