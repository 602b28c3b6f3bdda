"""GAP's names for the invariants of factorizations."""

from collections.abc import Callable

import numsg
from numsg.gap.names.kinds import ELEMENT, MINIMAL, POSITIVE
from numsg.gap.names.table import define
from numsg.semigroup import NumericalSemigroup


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
_of_element("MaximumDegree", "MaximumDegreeOfElementWRT", lambda S, n: numsg.length_set(S, n)[-1])


def _denumerant_ideal(S: NumericalSemigroup, k: int) -> numsg.RelativeIdeal:
    """Return the elements with more than k factorizations."""
    if k == 0:
        return numsg.RelativeIdeal(S, [0])
    few = set(numsg.elements_with_few_factorizations(S, k))
    return numsg.RelativeIdeal(S, {n + a for n in few for a in S.minimal_generators()} - few)


define("DenumerantIdeal", _denumerant_ideal, MINIMAL, POSITIVE, either_order=True)
