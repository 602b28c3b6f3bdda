"""Formulas for families, and Betti tables. Run as `python -m benchmarks.formulas`."""

from collections.abc import Iterator
from random import Random

from sympy.abc import a

from benchmarks.harness import hardware, print_table, random_generators, timed, verdict
from numsg import NumericalSemigroup, family_formula, graded_betti_numbers

FAMILIES = [
    ("(a, a + 1, a + 4)", [a, a + 1, a + 4], 2),
    ("three consecutive squares", [(a + i) ** 2 for i in range(3)], 2),
    ("three consecutive cubes", [(a + i) ** 3 for i in range(3)], 2),
    ("three consecutive triangular numbers", [(a + i) * (a + i + 1) / 2 for i in range(3)], 2),
    ("(a, a + 1, a + 1000)", [a, a + 1, a + 1000], 30),
    ("(a, a + 1, a + 4, a + 9)", [a, a + 1, a + 4, a + 9], 10),
]


def formulas() -> Iterator[list[object]]:
    family_formula([a, a + 1])  # the imports are not timed
    for name, generators, target in FAMILIES:
        run = timed(family_formula, generators)
        found = run.value
        kind = "proved" if found.proved else "fitted"
        yield [name, kind, found.period, found.start, run, verdict(run.seconds <= target)]


def tables() -> Iterator[list[object]]:
    rng = Random(19)
    eight = (100, *sorted(rng.sample(range(101, 200), 7)))
    for name, generators, target in (
        ("eight generators, multiplicity 100", eight, 2),
        ("five generators of 30 digits", random_generators(rng, 5, 30), 10),
        ("six generators of 30 digits", random_generators(rng, 6, 30), 10),
    ):
        run = timed(graded_betti_numbers, NumericalSemigroup(generators))
        total = sum(sum(column.values()) for column in run.value)
        yield [name, f"{total:,}", run, verdict(run.seconds <= target)]


def main() -> None:
    print(hardware())
    header = ["Family", "Result", "Period", "Start", "Time", "Target"]
    print_table("The Frobenius number of a family", header, formulas())
    print_table("Betti tables", ["Semigroup", "Sum of the table", "Time", "Target"], tables())


if __name__ == "__main__":
    main()
