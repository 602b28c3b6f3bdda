"""GAP's names for counting and listing factorizations."""

from operator import itemgetter

import numsg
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
from numsg.gap.names.table import Ready, define, require_list
from numsg.semigroup import NumericalSemigroup

_NS = integers("ns")


def _solutions(n: int, coefficients: list[int]) -> Ready:
    generators, (element,) = without_common_factor(coefficients, [n])
    return Ready(_listed(element, NumericalSemigroup(generators)))


def _lengths(n: int, coefficients: list[int]) -> tuple[int, ...]:
    generators, (element,) = without_common_factor(coefficients, [n])
    S = NumericalSemigroup(generators)
    return numsg.length_set(S, element, as_written=True) if element in S else ()


def _counts(ns: list[int], coefficients: list[int]) -> list[int]:
    generators, elements = without_common_factor(coefficients, ns)
    return NumericalSemigroup(generators).denumerants(elements)


def _factorizations(n: int, S: NumericalSemigroup) -> Ready:
    require_element(n, S)
    return Ready(_listed(n, S))


def _of_each(ns: list[int], S: NumericalSemigroup) -> Ready:
    _require_factorizations(sum(S.denumerants(ns)), max(ns, default=0), S)
    return Ready([list(map(list, sorted(S.factorizations(n)))) for n in ns])


def _require_factorizations(count: int, n: int, S: NumericalSemigroup) -> None:
    """Refuse a list of so many factorizations of elements up to n, if that is past the limits."""
    require_list(count * (200 + limits.listing_bytes(len(S.generators), n)))


def _listed(n: int, S: NumericalSemigroup) -> list[list[int]]:
    """Return the factorizations of any integer, in GAP's order."""
    _require_factorizations(S.denumerant(n), n, S)
    repeats = len(set(S.generators)) < len(S.generators)
    order = None if repeats else itemgetter(slice(None, None, -1))
    return list(map(list, sorted(S.factorizations(n), key=order)))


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
define("Factorizations", _factorizations, ELEMENT, MINIMAL, either_order=True)
define("FactorizationsElementWRTNumericalSemigroup", _factorizations, ELEMENT, MINIMAL)
define("FactorizationsIntegerWRTList", _solutions, INTEGER, COEFFICIENTS)
define("FactorizationsElementListWRTNumericalSemigroup", _of_each, _NS, MINIMAL)
define("LengthsOfFactorizationsIntegerWRTList", _lengths, INTEGER, COEFFICIENTS)
