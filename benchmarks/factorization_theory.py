"""Presentations and factorization theory, beside GAP's numericalsgps.

python -m benchmarks.factorization_theory

Each call on either side gets a new semigroup, so nothing is cached. Imports are not timed.
"""

import resource
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any, NamedTuple

import numsg
from benchmarks import harness
from benchmarks.gap_peer import compared, measured
from benchmarks.harness import Measurement
from numsg import NumericalSemigroup
from numsg.gap import Session

GAP_SECONDS = 6


class Invariant(NamedTuple):
    function: Callable[..., Any]
    in_gap: str
    # What both answers must share: a minimal presentation is not unique.
    essence: Callable[[Any], Any] = lambda value: value


BETTI = Invariant(numsg.betti_elements, "BettiElements", list)
PRESENTATION = Invariant(numsg.minimal_presentation, "MinimalPresentation", len)
CATENARY = Invariant(numsg.catenary_degree, "CatenaryDegree")
TAME = Invariant(numsg.tame_degree, "TameDegree")
OMEGA = Invariant(numsg.omega_primality, "OmegaPrimality")
DELTA = Invariant(numsg.delta_set, "DeltaSet", list)
MAXIMAL = Invariant(numsg.maximal_denumerant, "MaximalDenumerant")
UNIQUE = Invariant(numsg.is_uniquely_presented, "IsUniquelyPresented")
GENERIC = Invariant(numsg.is_generic, "IsGeneric")
ELASTICITY = Invariant(numsg.elasticity, "Elasticity")
PRIMITIVE = Invariant(
    numsg.primitive_elements, "DegreesOfPrimitiveElementsOfNumericalSemigroup", list
)
LENGTHS = Invariant(numsg.length_set, "LengthsOfFactorizationsElementWRTNumericalSemigroup", list)

HUNDREDS = (101, 141, 173, 223, 264)
THOUSANDS = (1009, 1414, 1732, 2236, 2645)
TARGETS = [
    (PRESENTATION, (10007, 14142, 17320, 22360, 26457), 10),
    (PRESENTATION, THOUSANDS, 10),
    (BETTI, THOUSANDS, 10),
    (CATENARY, THOUSANDS, 10),
    (OMEGA, HUNDREDS, 2),
    (DELTA, HUNDREDS[:4], 2),
    (TAME, HUNDREDS, 1),
]
OF_SEMIGROUPS = [BETTI, PRESENTATION, UNIQUE, GENERIC, CATENARY, TAME, OMEGA, DELTA, MAXIMAL]
OF_ELEMENTS = [LENGTHS, DELTA, ELASTICITY, MAXIMAL, CATENARY, TAME, OMEGA]


def in_numsg(invariant: Invariant, family: Sequence[Sequence[int]], *element: int) -> Measurement:
    def run() -> list[Any]:
        function = invariant.function
        return [function(NumericalSemigroup(generators), *element) for generators in family]

    result = harness.fastest(run, repeats=3)
    return result._replace(value=list(map(invariant.essence, result.value)))


def in_gap(
    gap: Session, invariant: Invariant, family: Sequence[Sequence[int]], *element: int
) -> Measurement:
    arguments = "".join(f"{n}, " for n in element)
    each = f"g -> {invariant.in_gap}({arguments}NumericalSemigroup(g))"
    run = measured(gap, "List", family, gap.EvalString(each), seconds=GAP_SECONDS)
    return run if run.failure else run._replace(value=list(map(invariant.essence, run.value)))


def row(
    gap: Session,
    invariant: Invariant,
    label: object,
    family: Sequence[Sequence[int]],
    target: int,
    *element: int,
) -> list[object]:
    ours, theirs = in_numsg(invariant, family, *element), in_gap(gap, invariant, family, *element)
    return [invariant.function.__name__, label, *compared(ours, theirs, target)]


def drawn(rng: Random, size: int, count: int, digits: int) -> list[tuple[int, ...]]:
    return [harness.random_generators(rng, count, digits) for _ in range(size)]


def random_rows(gap: Session, rng: Random) -> Iterator[list[object]]:
    families = {
        "all of genus 10": [S.generators for S in numsg.semigroups_with_genus(10)],
        "20 of 3 × 2 digits": drawn(rng, 20, 3, 2),
        "10 of 6 × 2 digits": drawn(rng, 10, 6, 2),
        "3 of 4 × 3 digits": drawn(rng, 3, 4, 3),
    }
    for label, family in families.items():
        for invariant in OF_SEMIGROUPS:
            yield row(gap, invariant, label, family, 1)
    yield row(gap, PRIMITIVE, (11, 13, 17, 19), [(11, 13, 17, 19)], 1)


def element_rows(gap: Session, rng: Random) -> Iterator[list[object]]:
    for count, n in ((3, 5000), (5, 1000)):
        drawn_ones = map(NumericalSemigroup, drawn(rng, 10, count, 2))
        family = [S.generators for S in drawn_ones if n in S]
        for invariant in OF_ELEMENTS:
            yield row(gap, invariant, f"{n} in {len(family)} of {count} × 2 digits", family, 1, n)


def huge_rows(rng: Random) -> Iterator[list[object]]:
    for count, digits in ((3, 100), (3, 10_000), (4, 100), (5, 30), (6, 12)):
        family = drawn(rng, 1, count, digits)
        times = [in_numsg(each, family) for each in (BETTI, PRESENTATION, CATENARY, OMEGA, TAME)]
        yield [f"{count} × {digits:,}", *times]


def main() -> None:
    print(harness.hardware())
    resource.setrlimit(resource.RLIMIT_DATA, (2 * harness.GIB, 2 * harness.GIB))  # GAP inherits it
    rng = Random(1)
    header = ["Function", "Input", "numsg", "GAP", "Faster by", "Target", "Verdict"]
    with Session(timeout=GAP_SECONDS) as gap:
        rows = (row(gap, invariant, g, [g], target) for invariant, g, target in TARGETS)
        harness.print_table("Factorization theory: the targets", header, rows)
        harness.print_table("Families of semigroups", header, random_rows(gap, rng))
        harness.print_table("One element", header, element_rows(gap, rng))
    header = ["Generators × digits", "Betti", "Presentation", "Catenary", "ω", "Tame"]
    harness.print_table("Huge random generators", header, huge_rows(rng))


if __name__ == "__main__":
    main()
