"""Published families at growing sizes, so that a cliff shows.

python -m benchmarks.families [PART ...]
"""

from collections.abc import Iterator
from functools import partial
from random import Random

from benchmarks.harness import Measurement, agree, print_parts, random_generators, verdict
from benchmarks.released import LIBRARIES, current
from tests import families, published

Row = tuple[object, ...]
SIZES = (5, 10, 20, 40, 60)
SECONDS = 60
# Loads the compiled loops, as the first long call of a process does.
COMPILED = f"""{LIBRARIES}
NumericalSemigroup(
    16128093193, 31865951368, 44153899382, 45781914591, 51146876624, 55005405827, 82854453620,
    83439034650).frobenius_number()
"""
FAMILIES = {
    "geometric": families.geometric,
    "compound": families.compound,
    "supersymmetric": families.supersymmetric,
    "Mersenne": families.mersenne,
    "Thabit": families.thabit,
    "repunit": families.repunit,
    "Fibonacci sums": families.fibonacci_sums,
    "arithmetic": families.arithmetic,
    "generalized arithmetic": families.generalized_arithmetic,
    "a and the a + 2ⁱ": partial(families.powers_of_two_apart, a=10**30 + 57),
    "squares from 10⁸": families.squares,
    "triangular numbers from 5·10⁷": families.triangular,
}
CALLS = {
    "frobenius_number": "S.frobenius_number()",
    "type": "S.type()",
    "denumerant": "S.denumerant(n)",
    "number of Betti elements": "len(numsg.betti_elements(S))",
}


def run(call: str, generators: list[int], n: int | None = None) -> Measurement:
    shuffled = Random(1).sample(generators, len(generators))
    setup = f"{COMPILED}\nS = NumericalSemigroup(a)"
    refusable = f"""{setup}
def answer():
    try:
        return {call}
    except numsg.TooLargeError:
        return None
"""
    return current("answer()", setup=refusable, seconds=SECONDS, a=shuffled, n=n)


def shown(measurement: Measurement) -> str:
    refused = measurement.value is None and not measurement.failure
    return f"refused in {measurement}" if refused else str(measurement)


def growth() -> Iterator[Row]:
    for name, family in FAMILIES.items():
        cells = []
        for generators, values in map(family, SIZES):
            found = run(CALLS["frobenius_number"], generators)
            if values and found.value is not None:
                agree(found, Measurement(values["frobenius_number"]))
            cells.append(shown(found))
        yield name, *cells


def stored_rows() -> Iterator[Row]:
    for row in published.rows("structured.json"):
        found = run(CALLS[row["ask"]], row["generators"], row.get("n"))
        if row["value"] is not None:
            agree(found, Measurement(row["value"]))
        most = 10 if row["value"] is None else 1
        name = f"{row['family']}, {len(row['generators'])} generators"
        yield name, row["ask"], shown(found), f"{most} s", verdict(found.seconds <= most)


def other_shapes(rng: Random) -> Iterator[Row]:
    a = 10**100 + 267
    shapes = {
        "3,000 consecutive from 3,000": list(range(3000, 6000)),
        "2,500 at random between 3,000 and 9,000": rng.sample(range(3000, 9000), 2500),
        "arithmetic with a term left out, 13 × 101": [a + i for i in range(14) if i != 3],
        "1,000,003 among 5 × 100": [1000003, *random_generators(rng, 5, 100)],
        "three and three with a shared factor, 6 × 40": [
            p * g for p in (10**20 + 39, 10**20 + 129) for g in random_generators(rng, 3, 20)
        ],
        "six consecutive squares from 10¹²": families.squares(6, 10**6)[0],
        "m, m + 1, m + 10¹², m + 10¹² + 1": [a, a + 1, a + 10**12, a + 10**12 + 1],
        "random, 16 × 12": list(random_generators(rng, 16, 12)),
    }
    for name, generators in shapes.items():
        yield name, *(shown(run(CALLS[ask], generators)) for ask in ("frobenius_number", "type"))


def main() -> None:
    header = ["Family", "Question", "numsg", "Target", "Verdict"]
    print_parts(
        {
            "growth": (
                "The Frobenius number, by the number of generators",
                ["Family", *map(str, SIZES)],
                growth(),
            ),
            "rows": ("The rows of tests/data/structured.json", header, stored_rows()),
            "shapes": (
                "Other shapes",
                ["Generators", "Frobenius number", "Type"],
                other_shapes(Random(5)),
            ),
        }
    )


if __name__ == "__main__":
    main()
