"""The degrees in a free resolution of a monomial ideal, which need not be the minimal one.

Adding a monomial u to an ideal J gives the mapping cone of a resolution of J and one of the
quotient (J : u), moved up by u and by one place.
"""

from collections.abc import Iterable, Iterator
from operator import le

from numsg import limits
from numsg.arithmetic.lattice import Vector, dot

_COMPARISON_NANOSECONDS = 500
_NODE_NANOSECONDS = 5000
_DEGREE_BYTES = 400


def resolution_degrees(
    monomials: Iterable[Vector], weights: Vector, budget: limits.Budget
) -> Iterator[tuple[int, int]]:
    """Yield the place and the degree of each basis element in a resolution of the quotient ring."""
    yield 0, 0
    pending = [(1, 0, _minimal(monomials, budget))]
    count = 0
    while pending:
        place, shift, generators = pending.pop()
        for index, u in enumerate(generators):
            degree = shift + dot(u, weights)
            yield place, degree
            quotients = (
                tuple([x - y if x > y else 0 for x, y in zip(v, u, strict=True)])
                for v in generators[:index]
            )
            if index:
                pending.append((place + 1, degree, _minimal(quotients, budget)))
            if (count := count + 1) % 2**14 == 0:
                limits.require("the table of Betti numbers", memory=count * _DEGREE_BYTES)


def _minimal(monomials: Iterable[Vector], budget: limits.Budget) -> list[Vector]:
    """Return the minimal generators. In this order, no quotient involves the last variable."""
    ordered = sorted(set(monomials), key=lambda u: u[::-1])
    kept: list[Vector] = []
    for u in ordered:
        if not any(all(map(le, v, u)) for v in reversed(kept)):
            kept.append(u)
    budget.spend(_NODE_NANOSECONDS + len(ordered) * (len(kept) + 4) * _COMPARISON_NANOSECONDS)
    return kept
