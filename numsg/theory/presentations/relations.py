"""Single relations among the minimal generators, and other forms in which they are read."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product
from math import prod
from typing import Any

from numsg import limits
from numsg.arithmetic.lattice import dot
from numsg.base.integers import abbreviate, as_integer
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, as_element, atoms_of
from numsg.theory.bits import members
from numsg.theory.factorization.graphs import classes_of
from numsg.theory.factorization.listing import all_factorizations
from numsg.theory.presentations.betti import betti_classes
from numsg.theory.presentations.minimal import minimal_presentation
from numsg.theory.shared import as_integers, as_semigroup

__all__ = [
    "binomial_ideal",
    "is_minimal_relation",
    "minimal_relations",
    "row_factorization_matrices",
    "shaded_set",
]


def minimal_relations(S: NumericalSemigroup) -> Iterator[tuple[tuple[int, ...], tuple[int, ...]]]:
    """Yield each relation that belongs to some minimal presentation once, by increasing degree.

    These are the pairs of factorizations of a Betti element from two of its R-classes, with the
    lexicographically greater first. The cost is that of `betti_elements` and of listing theirs.

    >>> list(minimal_relations(NumericalSemigroup(4, 6, 9)))
    [((3, 0, 0), (0, 2, 0)), ((0, 3, 0), (0, 0, 2)), ((3, 1, 0), (0, 0, 2))]
    """
    return (
        (max(pair), min(pair))
        for classes in classes_of_betti_elements(as_semigroup(S))
        for two in combinations(sorted(classes), 2)
        for pair in product(*two)
    )


def classes_of_betti_elements(S: NumericalSemigroup) -> Iterator[list[tuple[Factorization, ...]]]:
    """Yield the R-classes of each Betti element."""
    for n in betti_classes(S):
        yield classes_of(all_factorizations(S.minimal(), n, "listing the minimal relations"))


def is_minimal_relation(S: NumericalSemigroup, left: Iterable[int], right: Iterable[int]) -> bool:
    """Tell whether two vectors over the minimal generators are a relation of a minimal
    presentation, in either order.

    The cost is at most that of `betti_elements`.

    >>> S = NumericalSemigroup(4, 6, 9)
    >>> is_minimal_relation(S, (0, 2, 0), (3, 0, 0)), is_minimal_relation(S, (0, 3, 0), (3, 1, 0))
    (True, False)
    """
    generators = as_semigroup(S).minimal_generators()
    sides = [as_integers(side, "multiplier", least=0) for side in (left, right)]
    for side in sides:
        if len(side) != len(generators):
            raise ValueError(
                f"each side needs {len(generators)} multipliers, one for each minimal generator, "
                f"not {len(side)}"
            )
    n, other = (dot(side, generators) for side in sides)
    if n != other or any(map(min, *sides)):
        return False
    first, second = (sum(1 << place for place, x in enumerate(side) if x) for side in sides)
    return any(part & first and not part & second for part in betti_classes(S).get(n, ()))


def binomial_ideal(
    S: NumericalSemigroup, variables: Iterable[Any] | None = None
) -> tuple[Any, ...]:
    """Return minimal generators of the ideal of the monomial curve of S, as sympy expressions.

    The ideal is the kernel of xᵢ ↦ t^aᵢ for the minimal generators aᵢ, over any field. There is one
    binomial for each relation of `minimal_presentation`, which sets the cost. The variables are
    x_1, x_2, … unless one is given for each minimal generator.

    >>> binomial_ideal(NumericalSemigroup(4, 6, 9))
    (x_1**3 - x_2**2, x_1**3*x_2 - x_3**2)
    """
    import sympy

    from numsg.base import symbolic

    count = as_semigroup(S).embedding_dimension()
    if variables is None:
        variables = sympy.symbols(f"x_1:{count + 1}")
    elif not isinstance(variables, Iterable):
        raise TypeError(f"the variables must be an iterable, not {type(variables).__name__}")
    xs = [symbolic.as_variable(x, "x") for x in variables]
    if len(xs) != count:
        raise ValueError(f"each of the {count} minimal generators needs a variable, not {len(xs)}")
    relations = minimal_presentation(S)
    for place, x in enumerate(xs):
        exponents = {side[place] for relation in relations for side in relation}
        symbolic.require_powers(x, exponents, "the binomial ideal")

    def monomial(side: Factorization) -> Any:
        return prod(symbolic.power(x, times) for x, times in zip(xs, side, strict=True) if times)

    return tuple(monomial(left) - monomial(right) for left, right in relations)


def shaded_set(S: NumericalSemigroup, n: int) -> tuple[tuple[int, ...], ...]:
    """Return the sets T of minimal generators with n − ΣT in S, in lexicographic order.

    They form the squarefree divisor complex of n, whose edges are those of `rosales_graph`. The
    time is at most one test of membership for each set and generator. An n outside S raises
    ValueError.

    >>> shaded_set(NumericalSemigroup(3, 5, 7), 10)
    ((), (3,), (3, 7), (5,), (7,))
    """
    n = as_element(S, n)
    atoms = atoms_of(S)
    vertices = [atoms.generators[place] for place in members(atoms.dividing(n))]
    rest, size = n, 0
    for vertex in vertices:  # all the subsets of one face are faces
        if atoms.contains(rest - vertex):
            rest, size = rest - vertex, size + 1
    each = 3 * limits.listing_bytes(1, n) + 8 * size
    limits.require("the shaded set", memory=each << size)
    faces: list[tuple[int, ...]] = [()]
    rests = [n]
    for vertex in reversed(vertices):
        allowed = {rest for rest in set(rests) if atoms.contains(rest - vertex)}
        places = [place for place, rest in enumerate(rests) if rest in allowed]
        limits.require("the shaded set", memory=each * (len(faces) + len(places)))
        faces[1:1] = [(vertex, *faces[place]) for place in places]
        rests[1:1] = [rests[place] - vertex for place in places]
    return tuple(faces)


def row_factorization_matrices(
    S: NumericalSemigroup, n: int
) -> Iterator[tuple[tuple[int, ...], ...]]:
    """Yield the RF-matrices of a pseudo-Frobenius number n, as tuples of rows.

    Row i writes n over the minimal generators, with the multiplier −1 at place i and no other
    negative one. The rows are listed first, and each matrix then takes constant time. Any other n
    raises ValueError.

    >>> list(row_factorization_matrices(NumericalSemigroup(3, 5, 7), 4))
    [((-1, 0, 1), (3, -1, 0), (2, 1, -1))]
    """
    return product(*matrix_rows(as_semigroup(S).minimal(), as_integer(n, "n")))


def matrix_rows(S: NumericalSemigroup, n: int) -> list[list[Factorization]]:
    """Return the choices for each row of an RF-matrix, by increasing last multipliers."""
    if n in S or not all(n + generator in S for generator in S.generators):
        raise ValueError(f"{abbreviate(n)} is no pseudo-Frobenius number of {S!r}")
    rows = []
    for place, generator in enumerate(S.generators):
        found = all_factorizations(S, n + generator, "listing the RF-matrices")
        found.sort(key=lambda x: x[::-1])
        rows.append([(*x[:place], -1, *x[place + 1 :]) for x in found])
    return rows
