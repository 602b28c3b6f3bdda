"""Presentations: the relations among the minimal generators.

A factorization here is a tuple over the minimal generators, in increasing order.
"""

from functools import cache

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, atoms_of
from numsg.theory.bits import members
from numsg.theory.presentations.betti import betti_classes
from numsg.theory.shared import cached

__all__ = ["betti_elements", "is_generic", "is_uniquely_presented", "minimal_presentation"]


@cached
def betti_elements(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the elements whose factorization graph is not connected, in increasing order.

    They are the degrees of the relations in every minimal presentation. For up to three minimal
    generators the time is quasi-linear in the digits. With more it is close to that of the
    Frobenius number: they come from the Apéry table or from the lattice's Gröbner basis.

    >>> betti_elements(NumericalSemigroup(3, 5, 7))
    (10, 12, 14)
    """
    return tuple(betti_classes(S))


@cached
def minimal_presentation(
    S: NumericalSemigroup,
) -> tuple[tuple[tuple[int, ...], tuple[int, ...]], ...]:
    """Return a least set of relations from which all those among the minimal generators follow.

    A relation is a pair of factorizations of a Betti element, over the minimal generators in
    increasing order. A semigroup can have many minimal presentations, all of one size. This one
    takes the lexicographically greatest factorization in each component of the factorization
    graph, and pairs the greatest of these with each other one in decreasing order. The relations
    come by increasing degree. The cost is that of `betti_elements`.

    >>> minimal_presentation(NumericalSemigroup(3, 5, 7))
    (((1, 0, 1), (0, 2, 0)), ((4, 0, 0), (0, 1, 1)), ((3, 1, 0), (0, 0, 2)))
    """
    atoms, classes = atoms_of(S), betti_classes(S)
    entries = sum(map(len, classes.values())) * len(atoms.generators)
    limits.require(
        "a minimal presentation",
        memory=8 * entries,
        time=50 * entries,
        instead="call betti_elements",
    )

    greatest = cache(atoms.greatest)

    def greatest_using(n: int, component: int) -> Factorization:
        place = members(component)[0]
        rest = greatest(n - atoms.generators[place])
        return (*rest[:place], rest[place] + 1, *rest[place + 1 :])

    relations = []
    for n, components in classes.items():
        first, *others = (greatest_using(n, component) for component in components)
        relations += [(first, other) for other in others]
    return tuple(relations)


@cached
def is_uniquely_presented(S: NumericalSemigroup) -> bool:
    """Tell whether S has one minimal presentation, up to the order within each relation.

    That is so when every Betti element has exactly two factorizations. The cost is that of
    `betti_elements`.

    >>> is_uniquely_presented(NumericalSemigroup(3, 5, 7))
    True
    >>> is_uniquely_presented(NumericalSemigroup(6, 10, 15))
    False
    """
    classes = betti_classes(S)
    if any(len(components) > 2 for components in classes.values()):
        return False
    atoms = atoms_of(S)
    # A third factorization would use some generator more often than both sides do.
    return not any(
        atoms.contains(n - (x + y + 1) * generator)
        for n, (left, right) in zip(classes, minimal_presentation(S), strict=True)
        for x, y, generator in zip(left, right, atoms.generators, strict=True)
    )


@cached
def is_generic(S: NumericalSemigroup) -> bool:
    """Tell whether S has a minimal presentation whose every relation uses every minimal generator.

    Such a semigroup is uniquely presented. The cost is that of `betti_elements`.

    >>> is_generic(NumericalSemigroup(3, 5, 7)), is_generic(NumericalSemigroup(4, 6, 9))
    (True, False)
    """
    return is_uniquely_presented(S) and all(
        x or y for left, right in minimal_presentation(S) for x, y in zip(left, right, strict=True)
    )
