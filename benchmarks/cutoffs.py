"""How the cutoffs of Euclid by halves were chosen: python -m benchmarks.cutoffs"""

from collections.abc import Iterator
from random import Random
from types import ModuleType
from unittest.mock import patch

from benchmarks import harness
from benchmarks.three_generators import first_call, instance
from numsg.arithmetic import euclid, floor_sum

CANDIDATES = [
    (euclid, "LEAF_BITS", [200, 300, 400, 600, 800, 1200, 1600], [1000, 10_000, 50_000]),
    (floor_sum, "HALVES_BITS", [100, 200, 300, 500, 800, 1200], [100, 200, 400, 1000]),
    (floor_sum, "PERIODS_BITS", [0, 15, 30, 60, 120, 500], [6, 12, 25, 50, 100, 300]),
]


def times(module: ModuleType, name: str, values: list[int], digits: int) -> Iterator[str]:
    """Yield the time of a first call under each value, taking turns to even out the noise."""
    instances = [instance(Random(seed), digits) for seed in range(max(1, 3000 // digits))]
    best = dict.fromkeys(values, float("inf"))
    for _ in range(9):
        for value in values:
            with patch.object(module, name, value):
                run = harness.timed(lambda: [first_call(*each) for each in instances])
            best[value] = min(best[value], run.seconds / len(instances))
    return map(harness.duration, best.values())


def main() -> None:
    print(harness.hardware())
    for module, name, values, sizes in CANDIDATES:
        harness.print_table(
            f"{name}, now {getattr(module, name)}",
            ["Digits", *map(str, values)],
            ((digits, *times(module, name, values, digits)) for digits in sizes),
        )


if __name__ == "__main__":
    main()
