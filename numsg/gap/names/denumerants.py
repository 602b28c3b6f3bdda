"""GAP's names for counting and listing factorizations."""

from collections.abc import Sequence

from numsg import limits
from numsg.denumerant.counting import count_solutions
from numsg.gap.coefficients import without_common_factor
from numsg.gap.names.kinds import (
    COEFFICIENTS,
    ELEMENT,
    INTEGER,
    MINIMAL,
    integers,
    require_element,
)
from numsg.gap.names.table import define, require_list
from numsg.semigroup import NumericalSemigroup

_NS = integers("ns")


def solutions(n: int, coefficients: Sequence[int]) -> list[tuple[int, ...]]:
    """Return the factorizations of n over a list, in GAP's order."""
    generators, (element,) = without_common_factor(coefficients, [n])
    return _listed(element, NumericalSemigroup(generators))


def _counts(ns: list[int], coefficients: list[int]) -> list[int]:
    generators, elements = without_common_factor(coefficients, ns)
    return NumericalSemigroup(generators).denumerants(elements)


def factorizations(n: int, S: NumericalSemigroup) -> list[tuple[int, ...]]:
    """Return the factorizations of an element, in GAP's order."""
    require_element(n, S)
    return _listed(n, S)


def _listed(n: int, S: NumericalSemigroup) -> list[tuple[int, ...]]:
    size = len(S.generators)
    require_list(S.denumerant(n) * (200 + limits.listing_bytes(size, n)))
    if len(set(S.generators)) < size:
        return sorted(S.factorizations(n))
    return sorted(S.factorizations(n), key=lambda found: found[::-1])


define(
    "Denumerant DenumerantOfElementInNumericalSemigroup",
    lambda n, S: S.denumerant(n),
    INTEGER,
    MINIMAL,
)
define("Denumerant", lambda ns, S: S.denumerants(ns), _NS, MINIMAL)
define("Denumerant NrRestrictedPartitions", count_solutions, INTEGER, COEFFICIENTS)
define("Denumerant", _counts, _NS, COEFFICIENTS)
define("DenumerantFunction", lambda S: S.denumerant, MINIMAL)
define("Factorizations", factorizations, ELEMENT, MINIMAL, either_order=True)
define("FactorizationsElementWRTNumericalSemigroup", factorizations, ELEMENT, MINIMAL)
define("FactorizationsIntegerWRTList", solutions, INTEGER, COEFFICIENTS)
