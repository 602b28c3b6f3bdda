"""GAP's names for the classes of semigroups."""

from collections.abc import Callable
from functools import partial

import numsg
from numsg.gap.names.kinds import SEMIGROUP, integer
from numsg.gap.names.table import SEMIGROUP_BYTES, Ready, define, require_list
from numsg.semigroup import NumericalSemigroup
from numsg.theory.classes.arf import require_arf


def _med_generators(S: NumericalSemigroup) -> tuple[int, ...]:
    if not numsg.has_maximal_embedding_dimension(S):
        raise ValueError(f"{S!r} has fewer minimal generators than its multiplicity")
    return numsg.med_generators(S)


def _arf_oversemigroups(S: NumericalSemigroup) -> object:
    require_list(S.genus() * SEMIGROUP_BYTES)  # filling the largest gap keeps a semigroup Arf
    return numsg.oversemigroups(S, kind="arf")


def _an_irreducible(frobenius: int) -> NumericalSemigroup | None:
    return numsg.irreducible_semigroup(frobenius) if frobenius > 0 or frobenius == -1 else None


# The tests draw an argument by the name of its kind, and few semigroups are in these classes.
_MED = SEMIGROUP._replace(name="med")
_ARF = SEMIGROUP._replace(name="arf", convert=require_arf)
_IRREDUCIBLE = SEMIGROUP._replace(name="irreducible")

_OF_A_SEMIGROUP: dict[str, Callable[..., object]] = {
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
    "IsUniversallyFree IsUniversallyFreeNumericalSemigroup": numsg.is_universally_free,
    "IsNumericalSemigroupAssociatedIrreduciblePlanarCurveSingularity": numsg.is_plane_branch,
    "IsGeneralizedGorenstein": numsg.is_generalized_gorenstein,
    "IsGeneralizedAlmostSymmetric": numsg.is_generalized_almost_symmetric,
    "NearlyGorensteinVectors": lambda S: Ready(list(map(list, numsg.nearly_gorenstein_vectors(S)))),
}
for _names, _compute in _OF_A_SEMIGROUP.items():
    define(_names, _compute, SEMIGROUP)
for _kind in ("alpha", "beta", "gamma"):
    _test = partial(numsg.has_rectangular_apery_set, kind=_kind)
    define(f"IsAperySet{_kind.title()}Rectangular", _test, SEMIGROUP)

define("AnIrreducibleNumericalSemigroupWithFrobeniusNumber", _an_irreducible, integer("n"))
define(
    "AlmostSymmetricNumericalSemigroupsFromIrreducible",
    numsg.almost_symmetric_subsemigroups,
    _IRREDUCIBLE,
)
define(
    "AlmostSymmetricNumericalSemigroupsFromIrreducibleAndGivenType",
    lambda S, type: numsg.almost_symmetric_subsemigroups(S, type) if type > 0 else [],
    _IRREDUCIBLE,
    integer("k"),
)

define("MinimalMEDGeneratingSystemOfMEDNumericalSemigroup", _med_generators, _MED)
define(
    "ArfCharactersOfArfNumericalSemigroup MinimalArfGeneratingSystemOfArfNumericalSemigroup",
    numsg.arf_characters,
    _ARF,
)
define("ArfSpecialGaps", partial(numsg.special_gaps, kind="arf"), _ARF)
define("ArfOverSemigroups", _arf_oversemigroups, _ARF)
define("IsArfIrreducible", partial(numsg.is_irreducible, kind="arf"), _ARF)
define("DecomposeIntoArfIrreducibles", partial(numsg.decompose_into_irreducibles, kind="arf"), _ARF)
