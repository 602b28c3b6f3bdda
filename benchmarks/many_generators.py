"""Denumerants and factorizations with more than three generators, beside LattE, barvinok and GAP.

    python -m benchmarks.many_generators [peers] [methods] [sharing] [listing] [costs]
                                         [--seed N] [--seconds S] [--only NAME...]

Every time is that of a first call on a new object, without imports. `costs` sets the planner's
estimates beside the measured times, and runs only when named.
"""

import argparse
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from random import Random, SystemRandom
from time import process_time
from typing import Any

from gmpy2 import fib, is_prime

from benchmarks import harness
from benchmarks.counting_peers import barvinok, latte
from benchmarks.harness import (
    Measurement,
    agree,
    duration,
    figure,
    hardware,
    isolated,
    print_table,
    random_generators,
    verdict,
)
from numsg import NumericalSemigroup, count_solutions
from numsg.denumerant.costs import Cost, Counting
from numsg.denumerant.many.cones import ByCones
from numsg.denumerant.many.float_waves import FloatWaves, in_range
from numsg.denumerant.many.halving import Halving
from numsg.denumerant.many.loops import Loops
from numsg.denumerant.many.table import Table
from numsg.denumerant.many.waves import Waves
from numsg.gap import GapError, Session
from tests import published

Instances = dict[str, tuple[int, Sequence[int]]]
Row = Sequence[object]

METHODS = {
    "table": Table,
    "halving": Halving,
    "waves": Waves,
    "float-waves": FloatWaves,
    "cones": ByCones,
}
# The least ratio of the faster peer's time to ours, or else the most seconds.
TARGETS: list[tuple[list[str], float | None, float | None]] = [
    (["6 × 6", "7 × 6", "8 × 5", "7 × 4", "prob10"], 5, None),
    (["4 × 6", "4 × 20", "5 × 6", "cuww1", "cuww5", "prob1", "prob6"], 1, None),
    (["4 × 100", "5 × 20"], None, 300),
    (["coins", "parts 1..1000"], None, 1),
]
SHAPES = [
    (4, 2),
    (4, 4),
    (4, 6),
    (4, 20),
    (4, 100),
    (5, 6),
    (5, 20),
    (6, 6),
    (7, 4),
    (7, 6),
    (8, 5),
    (12, 3),
    (20, 4),
    (5, 9),
    (6, 8),
    (7, 7),
    (12, 6),
    (40, 3),
    (30, 5),
]
# A method whose estimate is above this is left out of the comparison of methods.
SLOW_NANOSECONDS = 5 * 10**8


def instances(rng: Random) -> Instances:
    """Random generators of d digits with n of 2d + 1 digits, and the published problems."""
    found: Instances = {
        f"{count} × {digits}": (
            rng.randrange(10 ** (2 * digits), 10 ** (2 * digits + 1)),
            random_generators(rng, count, digits),
        )
        for count, digits in SHAPES
    }
    for row in published.rows("knapsacks.json"):
        found[row["name"]] = row["n"], row["coefficients"]
    found["coins"] = 10**1000, (1, 5, 10, 25, 50)
    found["parts 1..1000"] = 1000, range(1, 1001)
    found["parts 1..60"] = 10**40, range(1, 61)
    for count, digits in ((6, 6), (10, 5)):
        generators = random_generators(rng, count, digits)
        found[f"{count} × {digits}, small n"] = 20 * generators[-1], generators
        found[f"{count} × {digits}, huge n"] = 10**1000, generators
    a, n = 10**6 + 3, 10**13
    found["close"] = n, [a + step for step in (0, 1, 3, 7, 12, 20, 30, 44)]
    found["consecutive"] = n, range(10**4, 10**4 + 20)
    found["small among large"] = n, (2, 3, 5, 7, 11, *random_generators(rng, 3, 6))
    found["a repeat"] = n, (50021, 50021, *random_generators(rng, 6, 5))
    found["shared factors"] = n, [b * f for b in random_generators(rng, 4, 3) for f in (101, 103)]
    found["squares"] = 10**9, [i * i for i in range(1, 31)]
    found["primes"] = 10**9, [p for p in range(2, 200) if is_prime(p)]
    found["Fibonacci"] = n, [int(fib(i)) for i in range(18, 27)]
    found["powers of 3"] = 3**14, [3**i for i in range(13)]
    return found


def load_libraries() -> None:
    count_solutions(10**9, (10007, 14142, 17320), "cones")
    count_solutions(10**9, (1, 10, 100, 1000), "halving")
    count_solutions(100, (2, 3, 5, 7))


def timed(function: Callable[..., Any], *arguments: Any) -> Measurement:
    """Measure processor time, which other work on the machine disturbs least."""
    start = process_time()
    value = function(*arguments)
    return Measurement(value, process_time() - start)


def steady(function: Callable[..., Any], *arguments: Any) -> Measurement:
    """Time one call, or the fastest of several if it is short."""
    runs = [timed(function, *arguments)]
    if runs[0].seconds < 0.05:
        runs += [timed(function, *arguments) for _ in range(4)]
    return min(runs, key=lambda run: run.seconds)


def first_call(n: int, coefficients: Sequence[int]) -> Measurement:
    load_libraries()
    return harness.timed(count_solutions, n, coefficients)  # by the clock, as the peers are


def beside_peers(cases: Instances, seconds: float) -> Iterator[Row]:
    for names, least_ratio, most_seconds in TARGETS:
        wanted = [f"ratio ≥ {least_ratio}"] if least_ratio else []
        wanted += [f"under {most_seconds} s"] if most_seconds else []
        for name in filter(cases.__contains__, names):
            ours = isolated(first_call, *cases[name], seconds=300)
            # A peer runs long enough to show a ratio of ten where a ratio is the target.
            allowed = (
                max(seconds, round(11 * ours.seconds))
                if least_ratio and not ours.failure
                else seconds
            )
            peers = [peer(*cases[name], allowed) for peer in (latte, barvinok)]
            agree(ours, *peers)
            best = min(peer.seconds for peer in peers)
            stopped = any(peer.failure.startswith("over") for peer in peers)
            ratio = (min(best, allowed) if stopped else best) / ours.seconds
            if ratio == float("inf") or (best > allowed and not least_ratio):
                shown, ratio = "–", 0
            else:
                shown = ("over " if best > allowed else "") + figure(ratio)
            met = ratio >= (least_ratio or float("inf")) or ours.seconds < (most_seconds or 0)
            memory = f"{ours.peak_bytes >> 20} MiB"
            yield name, ours, memory, *peers, shown, " or ".join(wanted), verdict(met)


def estimate(kind: type[Counting], n: int, coefficients: Sequence[int]) -> Cost | None:
    """Return the method's careful estimate, or None if it is slow or beyond the limits."""
    if kind is FloatWaves and not in_range(coefficients):
        return None
    method = kind(coefficients)
    while (cost := method.cost(n)).fits(1) and cost.time(1) <= SLOW_NANOSECONDS:
        if not method.sharpen():
            return cost
    return None


def among_methods(cases: Instances) -> Iterator[Row]:
    for name, case in cases.items():
        runs = [
            steady(count_solutions, *case, method)
            if estimate(kind, *case)
            else Measurement(failure="–")
            for method, kind in METHODS.items()
        ]
        if not all(run.failure for run in runs):
            auto = steady(count_solutions, *case)
            agree(auto, *runs)
            ratio = auto.seconds / min(run.seconds for run in runs)
            yield name, *runs, auto, figure(ratio), verdict(ratio <= 2)


def estimates(cases: Instances) -> Iterator[Row]:
    for name, (n, coefficients) in cases.items():
        row = []
        for kind in (*METHODS.values(), Loops):
            if cost := estimate(kind, n, coefficients):
                run = steady(lambda kind, a, n: kind(a)(n), kind, coefficients, n)
                row.append(f"{figure(cost.time(1) / 1e9 / run.seconds)} of {run}")
            else:
                row.append("–")
        yield name, *row


def sharing(rng: Random) -> Iterator[Row]:
    for digits in (1, 3):
        S = NumericalSemigroup(random_generators(rng, 5, digits))
        run = timed(S.denumerants, range(10**6 + 1))
        yield f"5 × {digits}, 0..10⁶", run, "", "", "under 0.5 s", verdict(run.seconds < 0.5)
    for count, digits, n_digits in (
        (5, 3, 100),
        (8, 5, 100),
        (4, 6, 100),
        (5, 6, 100),
        (4, 20, 41),
    ):
        generators = random_generators(rng, count, digits)
        ns = [rng.randrange(10 ** (n_digits - 1), 10**n_digits) for _ in range(1000)]
        first = steady(count_solutions, ns[0], generators)
        run = timed(NumericalSemigroup(generators).denumerants, ns)
        agree(first, run._replace(value=run.value[0]))
        ratio = 1000 * first.seconds / run.seconds
        name = f"{count} × {digits}, 1,000 n of {n_digits} digits"
        yield (
            name,
            run,
            duration(1000 * first.seconds),
            figure(ratio),
            "ratio ≥ 5",
            verdict(ratio >= 5),
        )


def listing(rng: Random) -> Iterator[Row]:
    generators, n = (101, 141, 173, 223, 264), 20000
    ours = steady(lambda: list(NumericalSemigroup(generators).factorizations(n)))
    name = f"list the {len(ours.value):,} of {n} in ⟨{', '.join(map(str, generators))}⟩"
    try:
        with Session(timeout=60) as gap:
            theirs = gap.Factorizations(n, NumericalSemigroup(generators))
            seconds = gap.last_seconds
    except GapError as error:
        yield name, ours, type(error).__name__, "", "ratio ≥ 10", verdict(False)
    else:
        agree(Measurement(sorted(ours.value)), Measurement(sorted(map(tuple, theirs))))
        ratio = seconds / ours.seconds
        yield name, ours, duration(seconds), figure(ratio), "ratio ≥ 10", verdict(ratio >= 10)
    triple, n = random_generators(rng, 3, 200), rng.randrange(10**400, 10**401)
    first = steady(lambda: list(islice(NumericalSemigroup(triple).factorizations(n), 1000)))
    yield "list the first 1,000, 3 × 200", first, "", "", "", ""
    drawn = steady(lambda: NumericalSemigroup(triple).random_factorization(n, rng))
    yield "draw one, 3 × 200", drawn, "", "", "", ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", default=["peers", "methods", "sharing", "listing"])
    parser.add_argument("--seed", type=int, default=SystemRandom().randrange(10**6))
    parser.add_argument("--seconds", type=float, default=3, help="the time allowed to a peer")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="the instances to run")
    options = parser.parse_args()
    cases, rng = instances(Random(options.seed)), Random(options.seed + 1)
    cases = {name: cases[name] for name in options.only or cases}
    ending = ["Ratio", "Target", "Verdict"]
    tables = {
        "peers": (
            "Generators × digits, beside the faster peer",
            ["Instance", "numsg", "Memory", "LattE", "barvinok", *ending],
            beside_peers(cases, options.seconds),
        ),
        "methods": (
            "auto beside the best method (target: at most 2)",
            ["Instance", *METHODS, "auto", "Ratio", "Verdict"],
            among_methods(cases),
        ),
        "sharing": (
            "denumerants()",
            ["Instance", "Together", "As first calls", *ending],
            sharing(rng),
        ),
        "listing": ("Factorizations", ["Work", "numsg", "GAP", *ending], listing(rng)),
        "costs": ("Estimate over measured time", ["Instance", *METHODS, "loops"], estimates(cases)),
    }
    if unknown := set(options.parts) - set(tables):
        parser.error(f"unknown part {unknown.pop()!r}: choose from {', '.join(tables)}")
    print(f"{hardware()}; seed {options.seed}")
    load_libraries()
    for part in options.parts:
        print_table(*tables[part])


if __name__ == "__main__":
    main()
