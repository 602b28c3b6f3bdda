"""GAP's names for the basic invariants and the classes of semigroups."""

from typing import Any

import numsg
from numsg.base.rationals import as_number, is_rational
from numsg.gap.names.kinds import ELEMENT, INTEGER, SEMIGROUP, VARIABLE
from numsg.gap.names.table import define


def _as_number(expression: Any) -> Any:
    """GAP's polynomial functions give a number at a number; at a symbol, the expression stays."""
    return as_number(expression, "the value") if is_rational(expression) else expression


for _names, _compute in {
    "KunzCoordinates KunzCoordinatesOfNumericalSemigroup": numsg.kunz_coordinates,
    "FundamentalGaps FundamentalGapsOfNumericalSemigroup": numsg.fundamental_gaps,
    "SpecialGaps SpecialGapsOfNumericalSemigroup": lambda S: numsg.special_gaps(S) or [-1],  # for ℕ
    "Weight": numsg.weight,
    "WilfNumber WilfNumberOfNumericalSemigroup": numsg.wilf_number,
    "EliahouNumber TruncatedWilfNumberOfNumericalSemigroup": numsg.eliahou_number,
    "IsSymmetric IsSymmetricNumericalSemigroup": numsg.is_symmetric,
    "IsPseudoSymmetric IsPseudoSymmetricNumericalSemigroup": numsg.is_pseudo_symmetric,
    "IsIrreducible IsIrreducibleNumericalSemigroup": numsg.is_irreducible,
    "IsAlmostSymmetric IsAlmostSymmetricNumericalSemigroup": numsg.is_almost_symmetric,
    "IsNearlyGorenstein": numsg.is_nearly_gorenstein,
    "IsOrdinary IsOrdinaryNumericalSemigroup": numsg.is_ordinary,
    "IsAcute IsAcuteNumericalSemigroup": numsg.is_acute,
    "IsMED IsMEDNumericalSemigroup": numsg.has_maximal_embedding_dimension,
    "IsArf IsArfNumericalSemigroup": numsg.is_arf,
    "IsSaturated IsSaturatedNumericalSemigroup": numsg.is_saturated,
    "IsCompleteIntersection IsACompleteIntersectionNumericalSemigroup": (
        numsg.is_complete_intersection
    ),
    "IsFree IsFreeNumericalSemigroup": numsg.is_free,
    "IsTelescopic IsTelescopicNumericalSemigroup": numsg.is_telescopic,
}.items():
    define(_names, _compute, SEMIGROUP)

define(
    "KunzCoordinates KunzCoordinatesOfNumericalSemigroup",
    numsg.kunz_coordinates,
    SEMIGROUP,
    ELEMENT,
)
define(
    "DivisorsOfElementInNumericalSemigroup", numsg.divisors, SEMIGROUP, INTEGER, either_order=True
)
define(
    "NumericalSemigroupPolynomial",
    lambda S, x: _as_number(numsg.semigroup_polynomial(S, x)),
    SEMIGROUP,
    VARIABLE,
)
define(
    "HilbertSeriesOfNumericalSemigroup",
    lambda S, x: _as_number(S.hilbert_series(x)),
    SEMIGROUP,
    VARIABLE,
)
