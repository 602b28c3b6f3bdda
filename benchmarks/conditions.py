"""Counting under conditions, beside barvinok: python -m benchmarks.conditions [PART ...]"""

from collections.abc import Iterator
from random import Random

from benchmarks.counting_peers import barvinok
from benchmarks.harness import (
    GIB,
    Measurement,
    agree,
    megabytes,
    print_parts,
    random_generators,
    ratio,
    verdict,
)
from benchmarks.released import LIBRARIES, current
from tests import published

Row = tuple[object, ...]
PEER_SECONDS = 10


def counts(rng: Random) -> Iterator[Row]:
    triple, four = random_generators(rng, 3, 200), random_generators(rng, 4, 6)
    weights = random_generators(rng, 36, 12)
    x = [rng.randrange(10**300, 10**301) for _ in triple]
    n = sum(a * times for a, times in zip(triple, x, strict=True))
    bounded = {"upper": [3 * 10**6] * 4, "length": range(5 * 10**6, 6 * 10**6)}
    for name, total, coefficients, conditions, most in (
        ("3 × 200, with bounds", n, triple, {"upper": [2 * times for times in x]}, 0.1),
        ("3 × 200, with a length", n, triple, {"length": sum(x)}, 0.1),
        ("4 × 6, with bounds and a range of lengths", 1_400_000 * sum(four), four, bounded, None),
        ("1,000 into distinct parts", 1000, range(1, 1001), {"upper": 1}, 1),
        ("1,000 into exactly 50 parts", 1000, range(1, 1001), {"length": 50}, 1),
        ("subsets of 36 × 12", sum(rng.sample(weights, 18)), weights, {"upper": 1}, 10),
    ):
        call = "count_solutions(n, a, **conditions)"
        ours = current(call, setup=LIBRARIES, n=total, a=coefficients, conditions=conditions)
        peer = barvinok(total, coefficients, PEER_SECONDS, **conditions)
        agree(ours, peer)
        met = ours.seconds <= (most or peer.seconds) and ours.peak_bytes <= GIB
        target = f"{most} s" if most else "faster"
        yield name, ours, megabytes(ours), peer, ratio(peer, ours), target, verdict(met)


def invariants(rng: Random) -> Iterator[Row]:
    six = [100_003, *rng.sample(range(100_004, 400_000), 5)]
    five, hundred, nine, thousand = (
        random_generators(rng, *shape) for shape in ((5, 20), (3, 100), (3, 9), (3, 1000))
    )
    n = sum(a * rng.randrange(10**20) for a in five)
    both = "S.frobenius_number(p={0}), S.genus(p={0})".format
    for name, generators, call, most in (
        ("shortest factorization, 5 × 20", five, f"S.shortest_factorization({n})", 1),
        ("longest factorization, 5 × 20", five, f"S.longest_factorization({n})", 1),
        ("p-Frobenius number and p-genus, 3 × 100, p = 10", hundred, both(10), 1),
        ("the same, 3 × 9, p = 1,000", nine, both(1000), 2),
        ("the same, six generators from 10⁵, p = 10", six, both(10), 5),
        ("sum of the gaps, 3 × 1,000", thousand, "S.gap_sum()", 1),
    ):
        run = current(call, setup=f"{LIBRARIES}\nS = NumericalSemigroup(a)", a=generators)
        yield name, run, f"{most} s", verdict(run.seconds <= most)


def questions() -> Iterator[Row]:
    for row in published.rows("questions.json"):
        if any(word in row["call"] for word in ("upper=", "length=", "shortest", "p=", "gap_sum")):
            run = current(row["call"], setup=LIBRARIES)
            agree(run, Measurement(row["value"]))
            yield f"`{row['call']}`", run, "1 s", verdict(run.seconds <= 1)


def main() -> None:
    short = ["Work", "numsg", "Target", "Verdict"]
    long = ["Work", "numsg", "Memory", "barvinok", "barvinok ÷ numsg", "Target", "Verdict"]
    print_parts(
        {
            "counts": ("Counts", long, counts(Random(1))),
            "invariants": ("Lengths and p-versions", short, invariants(Random(2))),
            "questions": ("Public questions", short, questions()),
        }
    )


if __name__ == "__main__":
    main()
