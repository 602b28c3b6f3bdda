"""GAP's names for presentations and the graphs of an element."""

from collections.abc import Callable
from functools import partial
from itertools import combinations, product
from math import prod
from typing import Any

import numsg
from numsg import limits
from numsg.gap.names.kinds import ELEMENT, MINIMAL, SEMIGROUP, integer, integers, is_list
from numsg.gap.names.table import Kind, Ready, define, require_list
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import as_element
from numsg.theory.factorization.extremes import extreme_length
from numsg.theory.factorization.graphs import rosales_edges
from numsg.theory.presentations.relations import classes_of_betti_elements, matrix_rows
from numsg.theory.shared import as_integers


def _as_pair(value: Any) -> list[Any]:
    if len(pair := list(value)) != 2:
        raise ValueError(f"expected a list of two items, not of {len(pair)}")
    return pair


_RELATION = Kind("[left, right]", "a pair of lists of natural numbers", is_list, _as_pair)
_PAIR = Kind(
    "[length, n]",
    "a pair of integers",
    is_list,
    lambda value: _as_pair(integers("pair").convert(value)),
)
_FIELD = Kind("K", "a field of sympy, such as QQ or GF(2)", lambda K: getattr(K, "is_Field", False))


def _vertices_and_edges(n: int, S: NumericalSemigroup) -> object:
    return Ready(list(rosales_edges(S.minimal(), as_element(S, n))))


def _vector_bytes(S: NumericalSemigroup) -> int:
    return 100 + 8 * S.embedding_dimension()


def _all_minimal_relations(S: NumericalSemigroup) -> Ready:
    count = 0
    for classes in classes_of_betti_elements(S):
        count += sum(len(one) * len(other) for one, other in combinations(classes, 2))
        require_list(3 * count * _vector_bytes(S))
    return Ready([[list(x), list(y)] for x, y in sorted(numsg.minimal_relations(S))])


def _is_minimal_relation(sides: list[Any], S: NumericalSemigroup) -> bool:
    """GAP takes sides of another size for no relation, where the native function refuses them."""
    left, right = (as_integers(side, "multiplier", least=0) for side in sides)
    fits = len(left) == len(right) == S.embedding_dimension()
    return fits and numsg.is_minimal_relation(S, left, right)


def _binomials_over(field: Any, S: NumericalSemigroup) -> list[Any]:
    from sympy import ring

    polynomials, *_ = ring(f"x_1:{S.embedding_dimension() + 1}", field)
    return [polynomials({left: 1, right: -1}) for left, right in numsg.minimal_presentation(S)]


def _rf_matrices(n: int, S: NumericalSemigroup) -> Ready:
    rows = matrix_rows(S, n)
    require_list(prod(map(len, rows)) * len(rows) * _vector_bytes(S))
    return Ready([list(map(list, matrix)) for matrix in product(*rows)])


def _is_in_homogenization(pair: list[int], S: NumericalSemigroup) -> bool:
    length, n = pair
    return n in S and extreme_length(S, n, longest=False) <= length


def _homogeneous_factorizations(pair: list[int], S: NumericalSemigroup) -> Ready:
    length, n = pair
    lengths = range(length + 1)
    each = _vector_bytes(S) + limits.listing_bytes(S.embedding_dimension(), n)
    require_list(S.denumerant(n, length=lengths) * each)
    found = sorted(S.factorizations(n, length=lengths), key=lambda x: x[::-1])
    return Ready([[length - sum(x), *x] for x in found])


_OF_SEMIGROUP: dict[str, Callable[..., object]] = {
    "BettiElements BettiElementsOfNumericalSemigroup": numsg.betti_elements,
    "MinimalPresentation MinimalPresentationOfNumericalSemigroup": (
        lambda S: sorted(map(sorted, numsg.minimal_presentation(S)))
    ),
    "IsUniquelyPresented IsUniquelyPresentedNumericalSemigroup": numsg.is_uniquely_presented,
    "IsGeneric IsGenericNumericalSemigroup": numsg.is_generic,
    "DegreesOfPrimitiveElementsOfNumericalSemigroup": numsg.primitive_elements,
    "DegreesOfEqualPrimitiveElementsOfNumericalSemigroup": (
        partial(numsg.primitive_elements, kind="equal")
    ),
    "DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup": (
        partial(numsg.primitive_elements, kind="monotone")
    ),
    "AllMinimalRelationsOfNumericalSemigroup": _all_minimal_relations,
    "BinomialIdealOfNumericalSemigroup": numsg.binomial_ideal,
    "HomogeneousBettiElementsOfNumericalSemigroup": numsg.homogeneous_betti_elements,
}
for _names, _compute in _OF_SEMIGROUP.items():
    define(_names, _compute, SEMIGROUP)

define("GraphAssociatedToElementInNumericalSemigroup", _vertices_and_edges, ELEMENT, SEMIGROUP)
define("IsMinimalRelationOfNumericalSemigroup", _is_minimal_relation, _RELATION, SEMIGROUP)
define("BinomialIdealOfNumericalSemigroup", _binomials_over, _FIELD, SEMIGROUP)
define(
    "ShadedSetOfElementInNumericalSemigroup",
    lambda n, S: Ready(list(map(list, numsg.shaded_set(S, n)))),
    ELEMENT,
    SEMIGROUP,
)
define("RFMatrices", _rf_matrices, integer("pseudo_frobenius_number"), MINIMAL)
define("BelongsToHomogenizationOfNumericalSemigroup", _is_in_homogenization, _PAIR, MINIMAL)
define(
    "FactorizationsInHomogenizationOfNumericalSemigroup",
    _homogeneous_factorizations,
    _PAIR,
    MINIMAL,
)
