"""What ten times the input costs, beside what the docstrings say: python -m benchmarks.scaling"""

import time
from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from math import isqrt
from random import Random

from sympy.abc import x

import numsg
from benchmarks import harness
from numsg import NumericalSemigroup
from tests.naive import random_generators

Generators = tuple[int, ...]
Call = Callable[[NumericalSemigroup, int], object]

# The room for logarithmic factors, caches and the luck of the draw.
SLACK = 3


def of_digits(count: int) -> Callable[[int], Generators]:
    return lambda digits: harness.random_generators(Random(digits), count, digits)


def of_multiplicity(count: int) -> Callable[[int], Generators]:
    return lambda m: (m, *random_generators(Random(m), count - 1, m + 1, 2 * m))


def of_genus(genus: int) -> Generators:
    return isqrt(2 * genus), isqrt(2 * genus) + 1


def fixed(*generators: int) -> Callable[[int], Generators]:
    return lambda _: generators


def of(function: Callable[[NumericalSemigroup], object]) -> Call:
    return lambda S, _: function(S)


def count(method: str, n: Callable[[NumericalSemigroup, int], int]) -> Call:
    return lambda S, size: S.denumerant(n(S, size), method)


def below_product(S: NumericalSemigroup, _: int) -> int:
    return Random(1).getrandbits(sum(a.bit_length() for a in S.generators) - 4)


def drain(iterator: Iterator[object], length: int) -> None:
    deque(islice(iterator, length), maxlen=0)


def methods(*names: str) -> dict[str, Call]:
    return {name: of(getattr(NumericalSemigroup, name)) for name in names}


def functions(*names: str) -> dict[str, Call]:
    return {name: of(getattr(numsg, name)) for name in names}


def named_counts(*names: str, n: Callable[[NumericalSemigroup, int], int]) -> dict[str, Call]:
    return {f'method="{name}"': count(name, n) for name in names}


# What grows, its smaller size, the documented power, the generators for a size, and the calls.
CLAIMS: list[tuple[str, int, int, Callable[[int], Generators], dict[str, Call]]] = [
    (
        "digits of three generators",
        10_000,
        1,
        of_digits(3),
        {
            "denumerant": count("auto", below_product),
            "explain_denumerant": lambda S, _: S.explain_denumerant(below_product(S, 0)),
            "polynomial_part": lambda S, _: S.denumerant_quasipolynomial().polynomial_part(x),
            **methods("l_shapes", "frobenius_number", "genus", "type", "minimal_generators"),
            **functions("is_symmetric", "wilf_number", "weight", "betti_elements"),
            **functions("minimal_presentation", "special_gaps"),
        },
    ),
    (
        "multiplicity, with six generators",
        30_000,
        1,
        of_multiplicity(6),
        {
            **methods("apery_set"),
            **functions("kunz_coordinates"),
            "S - maximal_ideal(S)": lambda S, _: S - numsg.maximal_ideal(S),
            **named_counts("halving", "waves", n=lambda S, _: 10**30),
        },
    ),
    (
        "three generators",
        30_000,
        1,
        lambda m: (m + 1, m + 2, 2 * m + 3),
        named_counts("popoviciu", n=below_product),
    ),
    (
        "three generators",
        100,
        2,
        lambda m: (m + 1, m + 2, 2 * m + 3),
        named_counts("lisonek", "brown-chou-shiue", n=lambda S, m: m**3),
    ),
    (
        "genus",
        100_000,
        1,
        of_genus,
        {
            **methods("gaps", "small_elements"),
            **functions("fundamental_gaps", "semigroup_polynomial"),
            "divisors": lambda S, _: numsg.divisors(S, 2 * S.conductor()),
            "semigroup_from_gaps": lambda S, _: numsg.semigroup_from_gaps(S.gaps()),
        },
    ),
    (
        "n, or the number listed",
        100_000,
        1,
        fixed(101, 157, 211, 263),
        {
            **named_counts("table", n=lambda S, n: n),
            "denumerants": lambda S, n: S.denumerants(range(n)),
            "factorizations": lambda S, n: drain(S.factorizations(10**9), n),
            "iteration": lambda S, n: drain(iter(S), n),
            "length_set": lambda S, n: numsg.length_set(S, 100 * n),
            "semigroups_with_genus": lambda S, n: drain(numsg.semigroups_with_genus(40), n // 10),
        },
    ),
]


def seconds(call: Call, generators: Generators, size: int) -> float:
    best = float("inf")
    for _ in range(3):
        start = time.process_time()
        call(NumericalSemigroup(generators), size)
        best = min(best, time.process_time() - start)
    return best


def rows() -> Iterator[tuple[object, ...]]:
    for what, size, power, generators_of, calls in CLAIMS:
        for name, call in calls.items():
            small, large = (seconds(call, generators_of(n), n) for n in (size, 10 * size))
            ratio = large / small
            times = map(harness.duration, (small, large))
            outcome = harness.verdict(ratio <= SLACK * 10**power)
            yield (
                f"`{name}`",
                f"{what}: {size:,}",
                *times,
                harness.figure(ratio),
                10**power,
                outcome,
            )


if __name__ == "__main__":
    print(harness.hardware())
    harness.print_table(
        f"Ten times the input, with room for {SLACK} times the documented ratio",
        ["Call", "Input", "Time", "At ten times", "Ratio", "Documented", ""],
        rows(),
    )
