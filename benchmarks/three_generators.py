"""Three-generator denumerants against their targets: python -m benchmarks.three_generators

With --ten-million it also runs generators of 10⁷ digits, which takes some minutes.
"""

import sys
from collections.abc import Iterator
from functools import partial
from math import prod
from random import Random
from statistics import median

import gmpy2

from benchmarks import counting_peers as peers
from benchmarks import harness, released
from benchmarks.harness import Measurement, duration, fastest, figure, timed, verdict
from numsg import NumericalSemigroup, count_solutions
from numsg.base.integers import decimal
from tests.naive import plain_floor_sum
from tests.published import FAMILIES, rows

Row = tuple[object, ...]


def instance(rng: Random, digits: int) -> tuple[tuple[int, ...], int]:
    """Return random generators, and a random n below their product."""
    generators = harness.random_generators(rng, 3, digits)
    return generators, rng.randrange(int(prod(map(gmpy2.mpz, generators))))


def first_call(generators: tuple[int, ...], n: int) -> int:
    return NumericalSemigroup(generators).denumerant(n)


def against_peers(rng: Random) -> Iterator[Row]:
    instances = [instance(rng, 100) for _ in range(5)]
    ours = [fastest(first_call, *each) for each in instances]
    our_time = median(each.seconds for each in ours)
    for name, peer in (("LattE", peers.latte), ("barvinok", peers.barvinok)):
        theirs = [peer(n, generators) for generators, n in instances]
        for pair in zip(ours, theirs, strict=True):
            harness.agree(*pair)
        typical = sorted(theirs, key=lambda each: each.seconds)[len(theirs) // 2]
        ratio = typical.seconds / our_time
        outcome = (
            ("", "") if typical.failure else (f"{figure(ratio)}× faster", verdict(ratio >= 50))
        )
        yield 100, duration(our_time), name, typical, outcome[0], "50× faster", outcome[1]


def against_plain_sums(rng: Random) -> Row:
    generators, n = instance(rng, 10**4)
    a, b, c = map(gmpy2.mpz, generators)
    ours = fastest(first_call, generators, n)
    plain = timed(lambda: [plain_floor_sum(n % q, n % q // 2, a, q) for q in (b, c)])
    ratio = plain.seconds / ours.seconds
    comparison = "two plain floor sums", plain, f"{figure(ratio)}× faster"
    return "10,000", ours, *comparison, "10× faster", verdict(ratio >= 10)


def beside_gcdext(seed: int, digits: int) -> Measurement:
    """Time a first call; the value is the time of `gcdext` on two of the generators."""
    generators, n = instance(Random(seed), digits)
    repeats = max(1, min(9, 2 * 10**6 // digits))
    pair = [gmpy2.mpz(each) for each in generators[:2]]
    unit = fastest(gmpy2.gcdext, *pair, repeats=repeats)
    run = fastest(first_call, generators, n, repeats=repeats)
    # No peer reaches these sizes, so the answer is checked by d(n) = d(n − c) + d(n; a, b).
    parts = first_call(generators, n - generators[2]) + count_solutions(n, generators[:2])
    harness.agree(run, Measurement(parts))
    return run._replace(value=unit.seconds)


def against_gcdext(rng: Random, targets: dict[int, int | None]) -> Iterator[Row]:
    for digits, target in targets.items():
        run = harness.isolated(beside_gcdext, rng.getrandbits(64), digits, seconds=900)
        if run.failure:
            yield f"{digits:,}", run, "", "", "", "", verdict(False)
            continue
        ratio = run.seconds / run.value
        met = target is None or (ratio <= target and run.peak_bytes <= harness.GIB)
        goal = (f"{target}×", verdict(met)) if target else ("", "")
        yield (
            f"{digits:,}",
            run,
            duration(run.value),
            f"{figure(ratio)}×",
            f"{run.peak_bytes >> 20} MiB",
            *goal,
        )


def small_calls(rng: Random) -> Iterator[Row]:
    generators, n = instance(rng, 6)
    setup = f"S, T = NumericalSemigroup(5, 7, 11), NumericalSemigroup{generators}"
    for name, call in (
        ("`S.denumerant(87)` again, in ⟨5,7,11⟩", "S.denumerant(87)"),
        ("the same on a new semigroup", "NumericalSemigroup(5, 7, 11).denumerant(87)"),
        ("again, with six-digit generators", f"T.denumerant({n})"),
    ):
        runs = [
            partial(run, f"[{call} for _ in range(1000)]", setup=setup, repeats=20)
            for run in (released.current, released.measured)
        ]
        ours, old = harness.in_turns(*runs, rounds=5)
        harness.agree(ours, old)
        times = (duration(each.seconds / 1000) for each in (ours, old))
        yield name, *times, harness.ratio(ours, old)


def paper_rows(rng: Random) -> Iterator[Row]:
    """The last row of each family up to k = 10⁶, whose d(m) follows from d(k) by reciprocity."""
    last = {row["family"]: row for row in rows("paper-tables.json") if row["k"] <= 10**6}
    for family, row in sorted(last.items()):
        k = row["k"]
        exact = FAMILIES[family](gmpy2.mpz(k))
        generators, m = tuple(map(int, exact)), int(prod(exact) - sum(exact) - k)
        repeats = 9 if k < 100 else 1
        at_m = fastest(first_call, generators, m, repeats=repeats)
        at_random = fastest(first_call, generators, rng.randrange(m), repeats=repeats)
        harness.agree(
            at_m, Measurement((m - k) // 2 + (generators[0] == 1) * (1 + k // generators[1]))
        )
        slowest = max(at_m.seconds, at_random.seconds)
        goal = ("1 ms", verdict(slowest < 1e-3)) if k < 100 else ("", "")
        published = duration(row["seconds"]["AL"])
        yield f"{family}, k = {k:,}", f"{len(decimal(m)):,}", published, at_m, at_random, *goal


def main() -> None:
    rng = Random()
    print(harness.hardware())
    harness.print_table(
        "A first call against peers",
        ["Digits", "numsg", "Peer", "Its time", "Ratio", "Target", ""],
        [*against_peers(rng), against_plain_sums(rng)],
    )
    targets = {10**3: None, 10**4: None, 10**5: 45, 10**6: 5}
    if "--ten-million" in sys.argv:
        targets[10**7] = None
    harness.print_table(
        "A first call against gmpy2.gcdext",
        ["Digits", "numsg", "gcdext", "Ratio", "Peak memory", "Target", ""],
        against_gcdext(rng, targets),
    )
    harness.print_table(
        "Small calls", ["Call", "numsg", "1.0.0", "numsg ÷ 1.0.0"], small_calls(rng)
    )
    harness.print_table(
        "The paper's largest rows",
        ["Row", "Digits of m", "In the paper", "At its m", "At a random m", "Target", ""],
        paper_rows(rng),
    )


if __name__ == "__main__":
    main()
