"""Search the semigroups with four minimal generators for many minimum distance diagrams.

python examples/many_diagrams.py [LARGEST] [--workers N]

Three generators have at most two diagrams. This prints each record for four, modulo the largest
generator, as that generator grows.
"""

import argparse
from collections.abc import Iterator
from itertools import combinations
from math import gcd

from numsg import NumericalSemigroup, sweep


def family(largest: int) -> Iterator[NumericalSemigroup]:
    for modulus in range(7, largest + 1):
        for others in combinations(range(4, modulus), 3):
            if gcd(*others, modulus) == 1:
                S = NumericalSemigroup(*others, modulus)
                if S.embedding_dimension() == 4:
                    yield S


def count_diagrams(S: NumericalSemigroup) -> tuple[int, tuple[int, ...]]:
    return sum(1 for _ in S.minimum_distance_diagrams()), S.generators


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("largest", type=int, nargs="?", default=25)
    parser.add_argument("--workers", type=int, help="local processes; by default none")
    options = parser.parse_args()

    record = 0
    print("diagrams  generators")
    for count, generators in sweep(
        count_diagrams, family(options.largest), workers=options.workers
    ):
        if count > record:
            record = count
            print(f"{count:8}  {generators}", flush=True)


if __name__ == "__main__":
    main()
