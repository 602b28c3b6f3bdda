"""Verify Wilf's conjecture e·n >= c on every numerical semigroup up to a genus, by the census.

python examples/wilf_conjecture.py [GENUS] [--workers N] [--checkpoints FOLDER]
"""

import argparse
from pathlib import Path

from numsg import count_semigroups, semigroups


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("genus", type=int, nargs="?", default=35)
    parser.add_argument("--workers", type=int, help="local processes; by default none")
    parser.add_argument("--checkpoints", type=Path, help="a folder from which a run can go on")
    options = parser.parse_args()

    print("genus  equalities  counterexamples")
    for genus in range(options.genus + 1):
        # The Wilf number e·n − c is at least −c, and the conductor c is at most twice the genus.
        table = count_semigroups(
            genus=genus,
            wilf_number=range(-2 * genus, 1),
            by="wilf_number",
            workers=options.workers,
            checkpoint=options.checkpoints and options.checkpoints / f"wilf-{genus}.json",
        )
        equalities = table.pop(0, 0)
        print(f"{genus:5}  {equalities:10}  {sum(table.values()):15}", flush=True)
        for number in table:
            print(*semigroups(genus=genus, wilf_number=number), sep="\n")


if __name__ == "__main__":
    main()
