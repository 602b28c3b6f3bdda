"""Everyday functions on many small semigroups, beside GAP: python -m benchmarks.everyday

Here the cost of a call counts for more than the algorithm. `benchmarks.entries` has large input.
"""

import statistics
from collections.abc import Callable, Sequence
from random import Random
from typing import Any, NamedTuple

import numsg
from benchmarks import gap_peer, harness
from numsg import NumericalSemigroup
from numsg.gap import Session

GAP_SECONDS = 10


class Work(NamedTuple):
    """One question about a semigroup S, in Python and in GAP, whose answers must be equal."""

    name: str
    function: Callable[[NumericalSemigroup], Any]
    in_gap: str


def named(function: Callable[..., Any], in_gap: str) -> Work:
    return Work(function.__name__, function, f"{in_gap}(S)")


def built(function: Callable[..., Any], in_gap: str, *arguments: int) -> Work:
    """A construction is finished when the minimal generators are known."""
    return Work(
        function.__name__,
        lambda S: function(S, *arguments).minimal_generators(),
        f"MinimalGenerators({in_gap}({', '.join(['S', *map(str, arguments)])}))",
    )


EVERYDAY = [
    named(numsg.kunz_coordinates, "KunzCoordinates"),
    named(numsg.fundamental_gaps, "FundamentalGaps"),
    named(numsg.special_gaps, "SpecialGaps"),
    named(numsg.weight, "Weight"),
    named(numsg.wilf_number, "WilfNumber"),
    named(numsg.eliahou_number, "EliahouNumber"),
    Work(
        "divisors",
        lambda S: numsg.divisors(S, 2 * sum(S.generators)),
        "DivisorsOfElementInNumericalSemigroup(S, 2 * Sum(Generators(S)))",
    ),
    Work(
        "semigroup_polynomial",
        numsg.semigroup_polynomial,
        "CoefficientsOfUnivariatePolynomial(NumericalSemigroupPolynomial(S, X(Rationals, 1)))",
    ),
    named(numsg.is_symmetric, "IsSymmetric"),
    named(numsg.is_almost_symmetric, "IsAlmostSymmetric"),
    named(numsg.is_nearly_gorenstein, "IsNearlyGorenstein"),
    named(numsg.is_complete_intersection, "IsCompleteIntersection"),
    named(numsg.is_free, "IsFree"),
    named(numsg.is_telescopic, "IsTelescopic"),
    named(numsg.is_arf, "IsArf"),
    named(numsg.is_saturated, "IsSaturated"),
    named(numsg.is_acute, "IsAcute"),
    built(numsg.quotient, "QuotientOfNumericalSemigroup", 3),
    Work(
        "multiple",
        lambda S: numsg.multiple(S, 2, 2 * S.conductor() + 9).minimal_generators(),
        "MinimalGenerators(MultipleOfNumericalSemigroup(S, 2, 2 * Conductor(S) + 9))",
    ),
    built(numsg.arf_closure, "ArfClosure"),
    built(numsg.saturated_closure, "SaturatedClosure"),
    built(numsg.med_closure, "MEDClosure"),
    Work(
        "blow_up",
        lambda S: numsg.blow_up(S).small_elements(),
        "SmallElements(BlowUp(MaximalIdeal(S)))",
    ),
    Work(
        "trace_ideal",
        lambda S: numsg.trace_ideal(S).minimal_generators(),
        "MinimalGenerators(CanonicalIdeal(S) + ((0 + S) - CanonicalIdeal(S)))",
    ),
    Work(
        "hilbert_function",
        lambda S: numsg.hilbert_function(S, 3),
        "HilbertFunctionOfIdealOfNumericalSemigroup(3, MaximalIdeal(S))",
    ),
    Work("reduction_number", numsg.reduction_number, "ReductionNumber(MaximalIdeal(S))"),
    named(numsg.betti_elements, "BettiElements"),
    named(numsg.is_uniquely_presented, "IsUniquelyPresented"),
    named(numsg.catenary_degree, "CatenaryDegree"),
    named(numsg.tame_degree, "TameDegree"),
    named(numsg.omega_primality, "OmegaPrimality"),
    named(numsg.maximal_denumerant, "MaximalDenumerant"),
]


def speed_up(gap: Session, work: Work, family: Sequence[Sequence[int]]) -> float:
    """Each call on either side gets a new semigroup, so nothing is cached."""
    ours = harness.fastest(
        lambda: [work.function(NumericalSemigroup(g)) for g in family], repeats=3
    )
    ours = ours._replace(value=[list(v) if isinstance(v, tuple) else v for v in ours.value])
    function = gap.EvalString(f"g -> CallFuncList(S -> {work.in_gap}, [NumericalSemigroup(g)])")
    theirs = gap_peer.measured(gap, "List", family, function, seconds=GAP_SECONDS)
    harness.agree(ours, theirs)
    return theirs.seconds / ours.seconds


def main() -> None:
    print(harness.hardware())
    rng = Random(1)
    drawn = (NumericalSemigroup(harness.random_generators(rng, 4, 2)) for _ in range(50))
    families = {
        "All of genus 12": [S.generators for S in numsg.semigroups_with_genus(12)],
        "50 of 4 × 2": [S.minimal_generators() for S in drawn],
    }
    with Session() as gap:
        ratios = {w.name: [speed_up(gap, w, each) for each in families.values()] for w in EVERYDAY}
    ratios["median"] = list(map(statistics.median, zip(*ratios.values(), strict=True)))
    rows = ([name, *map(harness.figure, each)] for name, each in ratios.items())
    harness.print_table("GAP's time ÷ numsg's", ["Function", *families], rows)


if __name__ == "__main__":
    main()
