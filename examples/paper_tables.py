"""Reproduce the tables of Aguiló-Gost and Llena (2017, section 7), with a time for each method.

python examples/paper_tables.py [--seconds 2] [--largest-k 1000] [T1 T2 ...]
"""

import argparse
import multiprocessing
import time
from math import prod
from multiprocessing.connection import Connection

from gmpy2 import mpz

from numsg import NumericalSemigroup, TooLargeError

POWERS_OF_TEN = [10**exponent for exponent in range(1, 7)]
FAMILIES = {
    "T1": (lambda k: (7**k, 11**k, 77**k - 7**k - 11**k), [*range(1, 5), *POWERS_OF_TEN]),
    "T2": (lambda k: (7**k, 11**k, 11**k + 1), range(1, 16)),
    "T3": (lambda k: (7**k, 11**k, 7**k + 11 ** (2 * k)), range(1, 12)),
    "T4": (lambda k: (7**k, 11**k, 7**k + 11**k), [*range(1, 4), *POWERS_OF_TEN]),
    "T5": (lambda k: (1, 7**k, 11**k), range(1, 12)),
    "T6": (lambda k: (1, 7**k, 7**k + 1), [*range(1, 9), *POWERS_OF_TEN, 10**7]),
}
METHODS = {
    "P": "popoviciu",
    "L": "lisonek",
    "BCS": "brown-chou-shiue",
    "AL": "aguilo-llena",
    "default": "auto",
}


def count(sender: Connection, generators: tuple[int, ...], m: int, method: str) -> None:
    NumericalSemigroup(5, 7, 11).denumerant(87, method)  # loads the method
    sender.send("ready")
    start = time.perf_counter()
    try:
        value = NumericalSemigroup(generators).denumerant(m, method)
    except TooLargeError:
        sender.send((None, "refused"))
    else:
        sender.send((value, f"{time.perf_counter() - start:.6f}"))


def cell(
    generators: tuple[int, ...], m: int, method: str, seconds: float
) -> tuple[int | None, str]:
    """Count in another process, which can be stopped; return the value and the cell's text."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.Process(target=count, args=(sender, generators, m, method))
    process.start()
    sender.close()
    try:
        receiver.recv()
        return receiver.recv() if receiver.poll(seconds) else (None, f"> {seconds:g}")
    finally:
        process.kill()
        process.join()


def shown(value: int) -> str:
    digits = mpz(value).digits()
    return digits if len(digits) <= 48 else f"{len(digits)} digits"


def print_table(family: str, largest_k: int, seconds: float) -> None:
    generators_of, exponents = FAMILIES[family]
    print(f"\n## {family}, at m = abc - (a + b + c) - k, in seconds\n")
    print("| k | m | d(m) |", " | ".join(METHODS), "|\n" + "|---" * (3 + len(METHODS)) + "|")
    for k in (k for k in exponents if k <= largest_k):
        generators = generators_of(mpz(k))
        m = prod(generators) - sum(generators) - k
        values, texts = zip(
            *(cell(generators, m, each, seconds) for each in METHODS.values()), strict=True
        )
        answers = set(values) - {None}
        if len(answers) > 1:
            raise SystemExit(f"the methods disagree on {family} at k = {k}")
        answer = shown(answers.pop()) if answers else "?"
        print(f"| {k} | {shown(m)} | {answer} |", " | ".join(texts), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("families", nargs="*", help="some of T1 to T6; by default all")
    parser.add_argument("--seconds", type=float, default=2, help="the time limit of each cell")
    parser.add_argument("--largest-k", type=int, default=1000, help="the paper goes up to 10**7")
    options = parser.parse_args()
    if unknown := set(options.families) - set(FAMILIES):
        parser.error(f"no family {', '.join(sorted(unknown))}: choose from {', '.join(FAMILIES)}")
    for family in options.families or FAMILIES:
        print_table(family, options.largest_k, options.seconds)


if __name__ == "__main__":
    main()
