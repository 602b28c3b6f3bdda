"""GAP's names for what the semigroup object itself computes."""

from itertools import takewhile

import numsg
from numsg import limits
from numsg.base.integers import abbreviate
from numsg.gap.names.kinds import (
    ANYTHING,
    ELEMENT,
    INTEGER,
    OTHER_SEMIGROUP,
    POSITIVE,
    SEMIGROUP,
    integers,
)
from numsg.gap.names.table import Ready, define
from numsg.semigroup import NumericalSemigroup as Semigroup

for _names, _compute in {
    "Multiplicity MultiplicityOfNumericalSemigroup": Semigroup.multiplicity,
    "Generators GeneratorsOfNumericalSemigroup": lambda S: sorted(set(S.generators)),
    "MinimalGenerators MinimalGeneratingSystem MinimalGeneratingSystemOfNumericalSemigroup": (
        Semigroup.minimal_generators
    ),
    "EmbeddingDimension EmbeddingDimensionOfNumericalSemigroup": Semigroup.embedding_dimension,
    "FrobeniusNumber FrobeniusNumberOfNumericalSemigroup": Semigroup.frobenius_number,
    "Conductor ConductorOfNumericalSemigroup": Semigroup.conductor,
    "Genus GenusOfNumericalSemigroup": Semigroup.genus,
    "Gaps GapsOfNumericalSemigroup": Semigroup.gaps,
    "SmallElements SmallElementsOfNumericalSemigroup": Semigroup.small_elements,
    "Length": lambda S: S.conductor() - S.genus(),
    "PseudoFrobenius PseudoFrobeniusOfNumericalSemigroup": Semigroup.pseudo_frobenius_numbers,
    "Type TypeOfNumericalSemigroup": Semigroup.type,
    "AperyList AperyListOfNumericalSemigroup": Semigroup.apery_set,
}.items():
    define(_names, _compute, SEMIGROUP)


def _elements_up_to(S: Semigroup, bound: int) -> list[int]:
    if bound < 1:
        raise ValueError(f"the bound must be at least 1, not {abbreviate(bound)}")
    # This few integers are surely within the limits; beyond, the gaps tell how many are elements.
    if not limits.fits(memory=limits.listing_bytes(bound)):
        count = max(bound - S.genus(), bound // S.multiplicity(), min(bound, S.conductor()) // 2)
        limits.require("listing the elements", memory=limits.listing_bytes(count, bound))
    return list(takewhile(bound.__ge__, S))


def _apery_list_of_integer(S: Semigroup, n: int) -> list[int]:
    elements = _elements_up_to(S, max(1, S.conductor() + n))
    return [element for element in elements if element - n not in S]


def _apery_list(S: Semigroup, n: int) -> object:
    return S.apery_set(n) if n in S else _apery_list_of_integer(S, n)


def _element_number(S: Semigroup, place: int) -> int:
    if place < 1:
        raise ValueError(f"GAP numbers the elements from 1, not from {abbreviate(place)}")
    return S[place - 1]


def _first_elements(count: int, S: Semigroup) -> tuple[int, ...]:
    if count < 0:
        raise ValueError(f"the number of elements must be at least 0, not {abbreviate(count)}")
    return S[:count]


define("AperyList AperyListOfNumericalSemigroup", _apery_list, SEMIGROUP, INTEGER)
define("AperyListOfNumericalSemigroupWRTElement", Semigroup.apery_set, SEMIGROUP, ELEMENT)
define("AperyListOfNumericalSemigroupWRTInteger", _apery_list_of_integer, SEMIGROUP, INTEGER)
define("BelongsToNumericalSemigroup", lambda n, S: n in S, INTEGER, SEMIGROUP)
define("ElementsUpTo", _elements_up_to, SEMIGROUP, INTEGER)
define("FirstElementsOfNumericalSemigroup", _first_elements, INTEGER, SEMIGROUP)
define("ElementNumber_NumericalSemigroup", _element_number, SEMIGROUP, POSITIVE)
define("RthElementOfNumericalSemigroup", _element_number, SEMIGROUP, POSITIVE, either_order=True)
define("IsNumericalSemigroup", SEMIGROUP.accepts, ANYTHING)
define(
    "IsSubset IsSubsemigroupOfNumericalSemigroup", lambda S, T: T <= S, SEMIGROUP, OTHER_SEMIGROUP
)
define(
    "Intersection IntersectionOfNumericalSemigroups", Semigroup.__and__, SEMIGROUP, OTHER_SEMIGROUP
)
define(
    "Difference DifferenceOfNumericalSemigroups",
    lambda S, T: numsg.RelativeIdeal(S, [0]).difference(T),
    SEMIGROUP,
    OTHER_SEMIGROUP,
)
define("IsSubset", lambda S, numbers: all(map(S.__contains__, numbers)), SEMIGROUP, integers("ns"))
define("Iterator", lambda S: Ready(iter(S)), SEMIGROUP)
define("NextElementOfNumericalSemigroup", numsg.next_element, SEMIGROUP, INTEGER, either_order=True)
define(
    "NumberElement_NumericalSemigroup",
    lambda S, n: numsg.count_elements_below(S, n) + 1 if n in S else None,
    SEMIGROUP,
    INTEGER,
)
