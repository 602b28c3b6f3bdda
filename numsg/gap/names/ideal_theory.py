"""GAP's names for closures and decompositions of ideals, for patterns and for tangent cones."""

from itertools import accumulate

import gmpy2

import numsg
from numsg import NumericalSemigroup, RelativeIdeal
from numsg.gap.names.ideals import IDEALS
from numsg.gap.names.kinds import (
    IDEAL,
    SEMIGROUP,
    integer,
    integers,
    require_element,
)
from numsg.gap.names.table import define
from numsg.theory.ideals.patterns import admissible_sums, conductor_bound

PATTERN = integers("pattern")
REMOVED = integers("removed")
INTEGRAL = IDEAL._replace(name="integral")
TARGET = IDEAL._replace(name="target")
LARGER = SEMIGROUP._replace(name="U")


def _is_complement(removed: list[int], S: NumericalSemigroup) -> bool:
    for n in removed:
        require_element(n, S)
    try:
        numsg.ideal_from_complement(S, removed)
    except ValueError:
        return False
    return True


def _as_ideal_of(ideal: RelativeIdeal, T: NumericalSemigroup) -> RelativeIdeal | None:
    try:
        moved = RelativeIdeal(T, ideal)
    except ValueError:
        return None
    return moved if moved <= T else None


def _apery_table(S: NumericalSemigroup) -> object:
    return [[0], [1]] if S.multiplicity() == 1 else numsg.apery_table(S)  # GAP goes on to M


def _torsion(S: NumericalSemigroup) -> list[int]:
    return sorted(numsg.tangent_cone_torsion(S), key=S.multiplicity().__rmod__)


def _bound(pattern: list[int], conductor: int) -> int:
    """Return the value at members so far apart that Bézout's coefficients can be added to them.

    That is GAP's bound. Should it be below the least that holds for every ideal with this
    conductor, the result is that one.
    """
    sums = admissible_sums(pattern)
    divisor, scales, factors = 0, [], []
    for coefficient in pattern:
        divisor, scale, factor = map(int, gmpy2.gcdext(divisor, coefficient))
        scales.append(scale)
        factors.append(factor)
    later_scales = accumulate(reversed(scales), int.__mul__, initial=1)
    member, room, value = conductor, 0, 0
    for coefficient, factor, scale in zip(pattern[::-1], factors[::-1], later_scales, strict=False):
        move = (sums[-1] - 1) * factor * scale
        member, room = member + max(0, room - move), move
        value += coefficient * member
    return max(value, conductor_bound(sums, conductor))


for _names, _of_semigroup in {
    "TypeSequence TypeSequenceOfNumericalSemigroup": numsg.type_sequence,
    "MultiplicitySequence MultiplicitySequenceOfNumericalSemigroup": numsg.multiplicity_sequence,
    "MicroInvariants MicroInvariantsOfNumericalSemigroup": numsg.microinvariants,
    "AperyTable AperyTableOfNumericalSemigroup": _apery_table,
    "IsGradedAssociatedRingNumericalSemigroupCM": numsg.has_cohen_macaulay_tangent_cone,
    "IsGradedAssociatedRingNumericalSemigroupBuchsbaum": lambda S: numsg.buchsbaum_number(S) <= 1,
    "IsGradedAssociatedRingNumericalSemigroupGorenstein": numsg.has_gorenstein_tangent_cone,
    "IsGradedAssociatedRingNumericalSemigroupCI": numsg.has_complete_intersection_tangent_cone,
    "TorsionOfAssociatedGradedRingNumericalSemigroup": _torsion,
    "BuchsbaumNumberOfAssociatedGradedRingNumericalSemigroup": numsg.buchsbaum_number,
    "IsPure IsPureNumericalSemigroup": numsg.is_pure,
    "IsMpure IsMpureNumericalSemigroup": numsg.is_m_pure,
    "IsHomogeneousNumericalSemigroup": numsg.is_homogeneous,
}.items():
    define(_names, _of_semigroup, SEMIGROUP)

for _names, _of_ideal in {
    "DecomposeIntegralIdealIntoIrreducibles": (
        lambda I: numsg.irreducible_components(I, integral=True)
    ),
    "RatliffRushClosure RatliffRushClosureOfIdealOfNumericalSemigroup": numsg.ratliff_rush_closure,
    "RatliffRushNumber RatliffRushNumberOfIdealOfNumericalSemigroup": numsg.ratliff_rush_number,
    "AsymptoticRatliffRushNumber AsymptoticRatliffRushNumberOfIdealOfNumericalSemigroup": (
        lambda I: numsg.ratliff_rush_number(I, asymptotic=True)
    ),
}.items():
    define(_names, _of_ideal, INTEGRAL)

define("IsCanonicalIdeal IsCanonicalIdealOfNumericalSemigroup", numsg.is_canonical_ideal, IDEAL)
define("IsAlmostCanonical", numsg.is_almost_canonical_ideal, IDEAL)
define("IrreducibleZComponents", lambda I: numsg.irreducible_components(I)[::-1], IDEAL)
define("IsComplementOfIntegralIdeal", _is_complement, REMOVED, SEMIGROUP)
define(
    "IdealByDivisorClosedSet",
    lambda removed, S: numsg.ideal_from_complement(S, removed),
    REMOVED,
    SEMIGROUP,
)
define("StarClosureOfIdealOfNumericalSemigroup", numsg.star_closure, IDEAL, IDEALS)
define("AsIdealOfNumericalSemigroup", _as_ideal_of, INTEGRAL, LARGER)

define("IsAdmissiblePattern", numsg.is_admissible_pattern, PATTERN)
define(
    "IsStronglyAdmissiblePattern",
    lambda pattern: numsg.is_admissible_pattern(pattern, strongly=True),
    PATTERN,
)
define("BoundForConductorOfImageOfPattern", _bound, PATTERN, integer("C"))
for _ending, _kind, _target in (
    ("Ideal", INTEGRAL, TARGET),
    ("NumericalSemigroup", SEMIGROUP, LARGER),
):
    define(f"ApplyPatternTo{_ending}", lambda p, I: numsg.pattern_image(I, p), PATTERN, _kind)
    define(
        f"IsAdmittedPatternBy{_ending}",
        lambda p, I, target: numsg.admits_pattern(I, p, target),
        PATTERN,
        _kind,
        _target,
    )
