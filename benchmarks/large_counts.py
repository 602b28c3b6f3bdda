"""The largest denumerants, beside release 1.0.0: python -m benchmarks.large_counts [PART ...]"""

from collections.abc import Iterator
from math import factorial, prod
from random import Random

import numpy as np

from benchmarks.harness import (
    Measurement,
    agree,
    duration,
    fastest,
    figure,
    megabytes,
    print_parts,
    random_generators,
    ratio,
    verdict,
)
from benchmarks.released import LIBRARIES, current, measured
from tests import published

Row = tuple[object, ...]
COUNT = "count_solutions(n, a)"
EACH = f"[{COUNT} for a, n in pairs]"
SECONDS = 200


def instance(rng: Random, count: int, digits: int) -> dict[str, object]:
    n = rng.randrange(10 ** (2 * digits), 10 ** (2 * digits + 1))
    return {"a": random_generators(rng, count, digits), "n": n}


def drawn(rng: Random, count: int, digits: int) -> dict[str, object]:
    """The time of one instance depends much on the factors that its generators share."""
    return {"pairs": [tuple(instance(rng, count, digits).values()) for _ in range(3)]}


def against_the_release(rng: Random) -> Iterator[Row]:
    cases = [
        (f"3 of {count} × {digits}", EACH, drawn(rng, count, digits), 1, least)
        for count, digits, least in ((8, 6, 30), (12, 6, 300), (4, 100, 3), (5, 14, 3), (5, 20, 3))
    ]
    triples = [random_generators(rng, 3, 100) for _ in range(50)]
    pairs = {"pairs": [(a, rng.randrange(prod(a))) for a in triples]}
    cases.append(("50 of 3 × 100", EACH, pairs, 9, 1.5))
    a = random_generators(rng, 3, 6)
    many = {"a": a, "ns": [rng.randrange(prod(a)) for _ in range(10**5)]}
    cases.append(("10⁵ values of n, 3 × 6", "NumericalSemigroup(a).denumerants(ns)", many, 3, 10))
    for name, call, names, repeats, least in cases:
        ours, old = (
            run(call, setup=LIBRARIES, repeats=repeats, seconds=SECONDS, **names)
            for run in (current, measured)
        )
        agree(ours, old)
        met = least * ours.seconds <= min(old.seconds, SECONDS)
        yield name, ours, old, ratio(old, ours), least, verdict(met)


def against_sines(rng: Random) -> Iterator[Row]:
    angles = np.random.default_rng(1).uniform(0, np.pi, 2**14)
    sine = fastest(np.sin, angles, repeats=50).seconds / len(angles)
    for count, digits in ((12, 7), (20, 7), (12, 8)):
        names = instance(rng, count, digits)
        run = current(COUNT, setup=LIBRARIES, seconds=SECONDS, **names)
        sines = sine * count * sum(names["a"]) / 2
        met = run.seconds <= sines / 2 and run.peak_bytes < 300 * 2**20
        share = figure(run.seconds / sines)
        yield f"{count} × {digits}", run, megabytes(run), duration(sines), share, verdict(met)


def on_two_cores(rng: Random) -> Iterator[Row]:
    for count, digits in ((8, 9), (5, 30)):
        names = instance(rng, count, digits)
        one, two = (
            current(f"count_solutions(n, a{more})", setup=LIBRARIES, seconds=SECONDS, **names)
            for more in ("", ", workers=2")
        )
        agree(one, two)
        yield f"{count} × {digits}", one, two, ratio(one, two), megabytes(one)


def chains(rng: Random) -> Iterator[Row]:
    for name, a in (
        ("the powers of 10 up to 10¹⁵", [10**i for i in range(16)]),
        ("the factorials up to 25!", [factorial(i) for i in range(1, 26)]),
    ):
        run = current(COUNT, setup=LIBRARIES, a=a, n=rng.randrange(a[-1], 10 * a[-1]))
        yield name, run, "0.1 s", verdict(run.seconds <= 0.1)
    (row,) = (row for row in published.rows("questions.json") if "5**800" in row["call"])
    run = current(row["call"], setup=LIBRARIES)
    agree(run, Measurement(row["value"]))
    yield "binary partitions of 5⁸⁰⁰ modulo 10⁹ + 7", run, "10 s", verdict(run.seconds <= 10)


def main() -> None:
    print_parts(
        {
            "release": (
                "Beside release 1.0.0",
                ["Work", "numsg", "1.0.0", "1.0.0 ÷ numsg", "Target", "Verdict"],
                against_the_release(Random(1)),
            ),
            "sines": (
                "Beside k·Σa/2 calls of numpy's sine (target: at most 0.5, under 300 MiB)",
                ["Work", "numsg", "Memory", "The sines", "numsg ÷ the sines", "Verdict"],
                against_sines(Random(2)),
            ),
            "cores": (
                "Two cores (target: 1.7)",
                ["Work", "One core", "Two cores", "One ÷ two", "Memory"],
                on_two_cores(Random(3)),
            ),
            "chains": ("Chains", ["Work", "numsg", "Target", "Verdict"], chains(Random(4))),
        }
    )


if __name__ == "__main__":
    main()
