"""GAP's names for the invariants of factorizations."""

from collections.abc import Callable
from functools import partial

import numsg
from numsg.base.integers import at_least
from numsg.gap.names.kinds import ELEMENT, INTEGER, MINIMAL, POSITIVE, integers, is_list
from numsg.gap.names.table import Kind, Ready, define
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, as_element
from numsg.theory.factorization.degrees.tameness import omega_primalities
from numsg.theory.factorization.delta_sets import differences
from numsg.theory.factorization.extremes import extreme_length
from numsg.theory.factorization.graphs import classes_of
from numsg.theory.factorization.periodicity import delta_union
from numsg.theory.factorization.written import as_factorizations

FACTORIZATIONS = Kind(
    "factorizations", "a list of lists of natural numbers", is_list, as_factorizations
)


def _of_element(
    short: str, long: str, compute: Callable[[NumericalSemigroup, int], object]
) -> None:
    """GAP's short names take the element on either side, and its long ones take it first."""
    define(short, compute, MINIMAL, ELEMENT, either_order=True)
    define(f"{long}NumericalSemigroup", lambda n, S: compute(S, n), ELEMENT, MINIMAL)


def _of_both(short: str, long: str, compute: Callable[..., object]) -> None:
    define(f"{short} {short}OfNumericalSemigroup", compute, MINIMAL)
    _of_element(short, short + long, compute)


def _zero_outside(compute: Callable[..., int]) -> Callable[..., int]:
    """GAP gives an integer outside the semigroup the degree 0."""
    return lambda S, n=None: compute(S, n) if n is None or n in S else 0


_of_both("CatenaryDegree", "OfElementIn", _zero_outside(numsg.catenary_degree))
_of_both("TameDegree", "OfElementIn", _zero_outside(numsg.tame_degree))
_of_both("OmegaPrimality", "OfElementIn", numsg.omega_primality)
_of_both("MaximalDenumerant", "OfElementIn", numsg.maximal_denumerant)
_of_both("Elasticity", "OfFactorizationsElementWRT", numsg.elasticity)
_of_both("DeltaSet", "OfFactorizationsElementWRT", numsg.delta_set)
_of_element("", "LengthsOfFactorizationsElementWRT", numsg.length_set)
_of_element(
    "MaximumDegree",
    "MaximumDegreeOfElementWRT",
    lambda S, n: extreme_length(S, as_element(S, n), longest=True),
)
define(
    "OmegaPrimalityOfElementListInNumericalSemigroup",
    lambda ns, S: omega_primalities(S, ns),
    integers("some_elements"),
    MINIMAL,
)


def _maximal_denumerant(factorizations: list[Factorization]) -> int:
    lengths = list(map(sum, factorizations))
    return lengths.count(max(lengths))


def _classes(factorizations: list[Factorization]) -> Ready:
    return Ready([list(map(list, each)) for each in classes_of(factorizations)])


define("CatenaryDegree CatenaryDegreeOfSetOfFactorizations", numsg.catenary_degree, FACTORIZATIONS)
define("TameDegree TameDegreeOfSetOfFactorizations", numsg.tame_degree, FACTORIZATIONS)
define("MaximalDenumerantOfSetOfFactorizations", _maximal_denumerant, FACTORIZATIONS)
define("RClassesOfSetOfFactorizations", _classes, FACTORIZATIONS)

for _kind in ("Adjacent", "Equal", "Monotone", "Homogeneous"):
    _degree = partial(numsg.catenary_degree, kind=_kind.lower())
    if _kind != "Homogeneous":
        define(f"{_kind}CatenaryDegreeOfSetOfFactorizations", _degree, FACTORIZATIONS)
    if _kind != "Adjacent":
        define(f"{_kind}CatenaryDegreeOfNumericalSemigroup", _degree, MINIMAL)

define("Adjustment AdjustmentOfNumericalSemigroup", numsg.adjustment, MINIMAL)
define("IsAdditiveNumericalSemigroup", numsg.has_cohen_macaulay_tangent_cone, MINIMAL)
define("IsSuperSymmetricNumericalSemigroup", numsg.has_gorenstein_tangent_cone, MINIMAL)


def _delta_set_of(numbers: list[int]) -> list[int]:
    if not numbers:
        raise ValueError("a delta set needs at least one integer")
    return sorted(differences(sorted(set(numbers))))


def _delta_list(n: int, S: NumericalSemigroup) -> Ready:
    """GAP's list starts at the element 1."""
    return Ready(list(map(list, numsg.delta_sets(S, n)[1:])))


define("DeltaSet DeltaSetOfSetOfIntegers", _delta_set_of, integers("lengths"))
define("DeltaSetListUpToElementWRTNumericalSemigroup", _delta_list, INTEGER, MINIMAL)
define(
    "DeltaSetUnionUpToElementWRTNumericalSemigroup",
    lambda n, S: delta_union(S, n),
    INTEGER,
    MINIMAL,
)
define("DeltaSetPeriodicityStartForNumericalSemigroup", numsg.delta_periodicity_start, MINIMAL)
define(
    "DeltaSetPeriodicityBoundForNumericalSemigroup",
    partial(numsg.delta_periodicity_start, exact=False),
    MINIMAL,
)


def _denumerant_ideal(S: NumericalSemigroup, k: int) -> numsg.RelativeIdeal:
    """Return the elements with more than k factorizations."""
    if k == 0:
        return numsg.RelativeIdeal(S, [0])
    return numsg.RelativeIdeal(S, S.apery_set(p=at_least(0, k, "k")))


define("DenumerantIdeal", _denumerant_ideal, MINIMAL, POSITIVE, either_order=True)
