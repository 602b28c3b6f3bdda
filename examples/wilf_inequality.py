"""Check Wilf's inequality e·n >= c on every numerical semigroup up to a genus.

python examples/wilf_inequality.py [GENUS] [--workers N]
"""

import argparse
from collections import Counter

from numsg import NumericalSemigroup, semigroups_with_genus, sweep, wilf_number


def classify(S: NumericalSemigroup) -> str:
    """Equality is known for two generators, and for the semigroups 0, m, 2m, ..., km, →."""
    number, m = wilf_number(S), S.multiplicity()
    if number > 0:
        return "strict"
    known = S.embedding_dimension() <= 2 or all(n % m == 0 for n in S.small_elements())
    if number == 0 and known:
        return "equal"
    return f"{'a counterexample' if number < 0 else 'a new case of equality'}: {S}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("genus", type=int, nargs="?", default=20)
    parser.add_argument("--workers", type=int, help="local processes; by default none")
    options = parser.parse_args()

    print("genus  semigroups  equalities  surprises")
    for genus in range(options.genus + 1):
        tally = Counter(sweep(classify, semigroups_with_genus(genus), workers=options.workers))
        surprises = sorted(tally.keys() - {"strict", "equal"})
        print(f"{genus:5}  {tally.total():10}  {tally['equal']:10}  {len(surprises):9}")
        for surprise in surprises:
            print(surprise)


if __name__ == "__main__":
    main()
