"""GAP's names for counting and listing factorizations."""

from collections.abc import Sequence

from numsg import limits
from numsg.denumerant import count_solutions
from numsg.gap.names.kinds import (
    COEFFICIENTS,
    ELEMENT,
    INTEGER,
    MINIMAL,
    integers,
    require_element,
)
from numsg.gap.names.table import define, require_list
from numsg.integers import as_positive_integers, gcd
from numsg.semigroup import NumericalSemigroup

_NS = integers("ns")


def solutions(n: int, coefficients: Sequence[int]) -> list[tuple[int, ...]]:
    """Return the factorizations of n over a list, in GAP's order."""
    common = gcd(*as_positive_integers(coefficients, "coefficient"))
    if n % common:
        return []
    return _listed(n // common, NumericalSemigroup([a // common for a in coefficients]))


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
define("Denumerant", lambda ns, a: [count_solutions(n, a) for n in ns], _NS, COEFFICIENTS)
define("DenumerantFunction", lambda S: S.denumerant, MINIMAL)
define("Factorizations", factorizations, ELEMENT, MINIMAL, either_order=True)
define("FactorizationsElementWRTNumericalSemigroup", factorizations, ELEMENT, MINIMAL)
define("FactorizationsIntegerWRTList", solutions, INTEGER, COEFFICIENTS)
