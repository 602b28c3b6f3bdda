"""Invariants, classes, constructions, ideals and families, beside GAP's numericalsgps.

python -m benchmarks.structure

Each call on either side gets a new semigroup, so nothing is cached. Imports are not timed, but the
time of `count_by_genus` includes loading numba and compiling. With --slow it also counts
genus 35 without numba, which takes a minute or so.
"""

import resource
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple

import numsg
from benchmarks import harness
from benchmarks.gap_peer import compared, measured
from benchmarks.harness import Measurement
from numsg import NumericalSemigroup
from numsg.gap import Session

GAP_SECONDS = 4
GAP_SECONDS_FOR_A_FAMILY = 40
GENUS_35 = 66687201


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


def size(items: Iterable[object]) -> int:
    return sum(1 for _ in items)


SIX = (1000003, 1414213, 1732051, 2236067, 2645751, 3162277)
TENS_OF_THOUSANDS = (10007, 14142, 17320, 22360, 26457)
THOUSANDS = (1009, 1414, 1732, 2236, 2645)
HUNDREDS = (101, 141, 173, 223, 264)
TARGETS = [
    (named(NumericalSemigroup.genus, "Genus"), SIX[:3], 1),
    (Work("apery_set", lambda S: max(S.apery_set()), "Maximum(AperyList(S))"), SIX, 1),
    (named(NumericalSemigroup.pseudo_frobenius_numbers, "PseudoFrobenius"), TENS_OF_THOUSANDS, 1),
    (
        Work(
            "minimal_presentation",
            lambda S: len(numsg.minimal_presentation(S)),
            "Length(MinimalPresentation(S))",
        ),
        TENS_OF_THOUSANDS,
        10,
    ),
    (named(numsg.betti_elements, "BettiElements"), THOUSANDS, 10),
    (named(numsg.catenary_degree, "CatenaryDegree"), THOUSANDS, 10),
    (named(numsg.tame_degree, "TameDegree"), HUNDREDS, 1),
    (named(numsg.omega_primality, "OmegaPrimality"), HUNDREDS, 2),
    (named(numsg.delta_set, "DeltaSet"), HUNDREDS[:4], 2),
]
FAMILIES = [
    (numsg.semigroups_with_genus, "NumericalSemigroupsWithGenus", 24, 2),
    (numsg.semigroups_with_frobenius_number, "NumericalSemigroupsWithFrobeniusNumber", 30, 2),
    (
        numsg.irreducible_semigroups_with_frobenius_number,
        "IrreducibleNumericalSemigroupsWithFrobeniusNumber",
        61,
        1,
    ),
    (
        numsg.arf_semigroups_with_frobenius_number,
        "ArfNumericalSemigroupsWithFrobeniusNumber",
        60,
        1,
    ),
    (numsg.arf_semigroups_with_genus, "ArfNumericalSemigroupsWithGenus", 40, 1),
]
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
]


def in_gap(
    gap: Session, function: str, inputs: Sequence[object], seconds: int = GAP_SECONDS
) -> Measurement:
    return measured(gap, "List", inputs, gap.EvalString(function), seconds=seconds)


def race(gap: Session, work: Work, family: Sequence[Sequence[int]], target: int) -> list[object]:
    ours = harness.fastest(
        lambda: [work.function(NumericalSemigroup(g)) for g in family], repeats=3
    )
    ours = ours._replace(value=[list(v) if isinstance(v, tuple) else v for v in ours.value])
    function = f"g -> CallFuncList(S -> {work.in_gap}, [NumericalSemigroup(g)])"
    return compared(ours, in_gap(gap, function, family), target)


def family_rows(gap: Session) -> Iterator[list[object]]:
    for family, name, n, target in FAMILIES:
        ours = harness.timed(lambda: [size(family(n))])  # noqa: B023
        theirs = in_gap(gap, f"n -> Length({name}(n))", [n], GAP_SECONDS_FOR_A_FAMILY)
        yield [family.__name__, f"{n}: {ours.value[0]:,} of them", *compared(ours, theirs, target)]


def everyday_rows(gap: Session, rng: Random) -> Iterator[list[object]]:
    families = {"all of genus 12": [S.generators for S in numsg.semigroups_with_genus(12)]}
    for how_many, count, digits in ((50, 4, 2), (3, 5, 3)):
        drawn = (harness.random_generators(rng, count, digits) for _ in range(how_many))
        label = f"{how_many} of {count} × {digits} digits"
        families[label] = [NumericalSemigroup(each).minimal_generators() for each in drawn]
    for label, family in families.items():
        for work in EVERYDAY:
            yield [work.name, label, *race(gap, work, family, 1)]


def count(genus: int, with_numba: bool) -> int:
    if not with_numba:
        sys.modules["numba"] = None  # type: ignore[assignment]
    return numsg.count_by_genus(genus)


def count_rows() -> Iterator[list[object]]:
    small = [(35, False)] if "--slow" in sys.argv else []
    known = {35: GENUS_35}
    for genus, with_numba in [(35, True), (28, True), (28, False), *small]:
        run = harness.isolated(count, genus, with_numba, seconds=60 if with_numba else 600)
        harness.agree(run, Measurement(known.setdefault(genus, run.value)))
        target = ["60 s", harness.verdict(run.seconds <= 60)]
        cells = [genus, "yes" if with_numba else "no", run.value, run]
        yield [*cells, *(target if (genus, with_numba) == (35, True) else ["", ""])]


def walk(genus: int) -> int:
    return size(numsg.semigroups_with_genus(genus))


def memory_rows() -> Iterator[list[object]]:
    for genus in (10, 25):
        run = harness.isolated(walk, genus)
        yield [genus, run.value, run, f"{run.peak_bytes / 2**20:.1f} MiB"]


def main() -> None:
    print(harness.hardware())
    harness.print_table(
        "count_by_genus", ["Genus", "numba", "Count", "Time", "Target", "Verdict"], count_rows()
    )
    header = ["Genus", "Semigroups", "Time", "Peak of the process"]
    harness.print_table("Memory of semigroups_with_genus", header, memory_rows())
    resource.setrlimit(resource.RLIMIT_DATA, (2 * harness.GIB, 2 * harness.GIB))  # GAP inherits it
    header = ["Function", "Input", "numsg", "GAP", "Faster by", "Target", "Verdict"]
    with Session() as gap:
        harness.print_table("Families", header, family_rows(gap))
        rows = ([work.name, g, *race(gap, work, [g], target)] for work, g, target in TARGETS)
        harness.print_table("Invariants of one semigroup", header, rows)
        harness.print_table("Everyday functions", header, everyday_rows(gap, Random(1)))


if __name__ == "__main__":
    main()
