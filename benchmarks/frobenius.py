"""Frobenius numbers and Apéry sets, against 4ti2 with Frobby (Debian: 4ti2, frobby) and GAP."""

import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from random import Random
from typing import Any

from benchmarks.harness import (
    NOT_INSTALLED,
    Measurement,
    agree,
    fastest,
    figure,
    hardware,
    isolated,
    print_table,
    random_generators,
    verdict,
)
from numsg import NumericalSemigroup
from numsg.gap import GapError, GapTimeoutError, Session
from tests import published

Row = Sequence[object]
# Generators, digits, and the most that numsg may take as a multiple of the peers' time.
HUGE = [(4, 1000, 1), (5, 100, 1), (6, 30, 5), (7, 12, 5), (8, 12, None)]
MINUTE = 60
GAP_SECONDS = 15


def frobenius_number(generators: Sequence[int]) -> int:
    return NumericalSemigroup(generators).frobenius_number()


def frobenius_and_genus(generators: Sequence[int]) -> list[int]:
    S = NumericalSemigroup(generators)
    return [S.frobenius_number(), S.genus()]


def invariants(generators: Sequence[int]) -> list[int]:
    S = NumericalSemigroup(generators)
    return [S.frobenius_number(), S.genus(), S.type()]


def apery_set(generators: Sequence[int]) -> tuple[int, ...]:
    return NumericalSemigroup(generators).apery_set()


def largest_of_apery_set(generators: Sequence[int]) -> int:
    return max(apery_set(generators))


def by_4ti2_and_frobby(generators: Sequence[int]) -> int:
    """Reduce a basis of the relations with FLINT, complete it with 4ti2, and hand it to Frobby."""
    from flint import fmpz_mat

    size, heavy = len(generators), max(generators) << len(generators)
    rows = [[*(int(i == j) for j in range(size)), heavy * g] for i, g in enumerate(generators)]
    basis = [row[:-1] for row in fmpz_mat(rows).lll().tolist() if row[-1] == 0]
    with tempfile.TemporaryDirectory() as folder:
        entries = "\n".join(" ".join(map(str, row)) for row in basis)
        Path(folder, "p.lat").write_text(f"{size - 1} {size}\n{entries}\n")
        Path(folder, "p.cost").write_text(f"1 {size}\n-1{' 0' * (size - 1)}\n")
        command = ["4ti2-groebner", "-q", "-parbitrary", "p"]
        subprocess.run(command, cwd=folder, capture_output=True, check=True)
        text = Path(folder, "p.gro").read_text() + " ".join(map(str, generators))
    command = ["frobby", "frobgrob"]
    return int(subprocess.run(command, input=text, capture_output=True, text=True).stdout)


def _without_imports(function: Callable[..., Any], generators: Row, repeats: int) -> Measurement:
    for module in ("flint", "numpy"):
        import_module(module)
    return fastest(function, generators, repeats=repeats)


def measure(function: Callable[..., Any], generators: Row, repeats: int = 3) -> Measurement:
    return isolated(_without_imports, function, generators, repeats, seconds=MINUTE)


def in_gap(code: str, generators: Sequence[int]) -> Measurement:
    """Time an expression in S inside GAP, without the time to start GAP."""
    try:
        with Session(timeout=GAP_SECONDS) as gap:
            function = f"(S -> {code})(NumericalSemigroup({list(generators)}))"
            return Measurement(gap.EvalString(function), gap.last_seconds)
    except GapTimeoutError:
        return Measurement(failure=f"over {GAP_SECONDS} s")
    except (GapError, OSError):
        return NOT_INSTALLED


def ratio(above: Measurement, below: Measurement) -> str:
    return "" if above.failure or below.failure else figure(above.seconds / below.seconds)


def judged(met: bool, peer: Measurement) -> str:
    return "no peer" if peer is NOT_INSTALLED else verdict(met)


def huge_generators(rng: Random) -> Iterator[Row]:
    installed = shutil.which("4ti2-groebner") and shutil.which("frobby")
    for count, digits, most in HUGE:
        generators = random_generators(rng, count, digits)
        repeats = 3 if most else 1
        ours = measure(frobenius_number, generators, repeats)
        peer = measure(by_4ti2_and_frobby, generators, repeats) if installed else NOT_INSTALLED
        agree(ours, peer)
        if most:
            target = f"ratio at most {most}", judged(ours.seconds <= most * peer.seconds, peer)
        else:
            target = "within a minute", verdict(ours.seconds <= MINUTE)
        yield f"{count} × {digits:,}", ours, peer, ratio(ours, peer), megabytes(ours), *target


def near(rng: Random, multiplicity: int) -> tuple[int, ...]:
    """Return six generators within a factor of four, from a power of ten."""
    others = sorted(rng.randrange(multiplicity, 4 * multiplicity) for _ in range(4))
    return (multiplicity, rng.randrange(multiplicity // 10, multiplicity // 5) * 10 + 1, *others)


def against_gap(rng: Random) -> Iterator[Row]:
    generators = near(rng, 10**6)
    for name, function, code, least in (
        ("Apéry set", largest_of_apery_set, "Maximum(AperyList(S))", 2),
        ("Frobenius number and genus", frobenius_and_genus, "[FrobeniusNumber(S), Genus(S)]", 5),
        (
            "Frobenius number, genus and type",
            invariants,
            "[FrobeniusNumber(S), Genus(S), Type(S)]",
            5,
        ),
    ):
        ours, peer = measure(function, generators), in_gap(code, generators)
        agree(ours, peer)
        met = not ours.failure and least * ours.seconds <= min(peer.seconds, GAP_SECONDS)
        yield name, ours, peer, ratio(peer, ours), f"at least {least}", judged(met, peer)


def megabytes(measurement: Measurement) -> str:
    return f"{figure(measurement.peak_bytes / 2**20)} MiB"


def table_growth(rng: Random) -> Iterator[Row]:
    idle = measure(largest_of_apery_set, (2, 3)).peak_bytes
    small, large = (measure(largest_of_apery_set, near(rng, m)) for m in (10**6, 10**7))
    small, large = (m._replace(peak_bytes=m.peak_bytes - idle) for m in (small, large))
    for name, show, growth in (
        ("time", str, large.seconds / small.seconds),
        ("memory", megabytes, large.peak_bytes / small.peak_bytes),
    ):
        met = not large.failure and growth <= 15
        yield name, show(small), show(large), figure(growth), "about 10 (at most 15)", verdict(met)


def structured(rng: Random) -> Iterator[Row]:
    a = 10**100 + 267
    families = {
        "3,000 consecutive from 3,000": range(3000, 6000),
        "2,500 at random between 3,000 and 9,000": rng.sample(range(3000, 9000), 2500),
        "arithmetic, 40 × 101": [a + 7 * i for i in range(40)],
        "arithmetic with a term left out, 13 × 101": [a + i for i in range(14) if i != 3],
        "geometric, 40 × 79": [101**i * 103 ** (39 - i) for i in range(40)],
        "1,000,003 among 5 × 100": [1000003, *random_generators(rng, 5, 100)],
        "three and three with a shared factor, 6 × 40": [
            p * g for p in (10**20 + 39, 10**20 + 129) for g in random_generators(rng, 3, 20)
        ],
        **{row["name"]: row["coefficients"] for row in published.rows("knapsacks.json")},
    }
    for name, generators in families.items():
        ours = measure(invariants, generators, repeats=1)
        yield name, ours, "no stall (10 s)", verdict(ours.seconds <= 10)


def main() -> None:
    rng = Random(5)
    print(hardware())
    judgement = ["Target", "Verdict"]
    print_table(
        "Frobenius numbers of random generators",
        ["Generators × digits", "numsg", "4ti2 and Frobby", "Ratio", "Memory", *judgement],
        huge_generators(rng),
    )
    print_table(
        "Six generators near 10⁶",
        ["Work", "numsg", "GAP", "Speed-up", *judgement],
        against_gap(rng),
    )
    print_table(
        "The Apéry set as the multiplicity grows",
        ["Cost", "10⁶", "10⁷", "Growth", *judgement],
        table_growth(rng),
    )
    print_table(
        "Frobenius number, genus and type of structured generators",
        ["Generators", "numsg", *judgement],
        structured(rng),
    )


if __name__ == "__main__":
    main()
