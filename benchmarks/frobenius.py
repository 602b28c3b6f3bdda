"""Frobenius numbers and Apéry sets, beside 4ti2 with Frobby (Debian: 4ti2, frobby) and GAP.

python -m benchmarks.frobenius [PART ...]

The part `largest` takes many minutes, and runs only when it is named.
"""

import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from random import Random

from benchmarks import gap_peer
from benchmarks.families import COMPILED
from benchmarks.harness import (
    NOT_INSTALLED,
    Measurement,
    agree,
    fastest,
    in_turns,
    isolated,
    megabytes,
    print_parts,
    random_generators,
    ratio,
    verdict,
)
from benchmarks.released import LIBRARIES, current, measured
from numsg.gap import Session

Row = tuple[object, ...]
FROBENIUS = "NumericalSemigroup(a).frobenius_number()"
SECONDS = 200
GAP_SECONDS = 15


def by_4ti2_and_frobby(generators: Sequence[int]) -> int:
    """Reduce a basis of the relations with FLINT, complete it with 4ti2, and hand it to Frobby."""
    from flint import fmpz_mat

    size, heavy = len(generators), max(generators) << len(generators)
    rows = [[*(int(i == j) for j in range(size)), heavy * g] for i, g in enumerate(generators)]
    basis = [row[:-1] for row in fmpz_mat(rows).lll().tolist() if row[-1] == 0]
    # 4ti2 is several times faster in words. The answers are compared, so an overflow would show.
    fits = max(generators) < 2**63
    with tempfile.TemporaryDirectory() as folder:
        entries = "\n".join(" ".join(map(str, row)) for row in basis)
        Path(folder, "p.lat").write_text(f"{size - 1} {size}\n{entries}\n")
        Path(folder, "p.cost").write_text(f"1 {size}\n-1{' 0' * (size - 1)}\n")
        command = ["4ti2-groebner", "-q", "-p64" if fits else "-parbitrary", "p"]
        subprocess.run(command, cwd=folder, capture_output=True, check=True)
        text = Path(folder, "p.gro").read_text() + " ".join(map(str, generators))
    command = ["frobby", "frobgrob"]
    return int(subprocess.run(command, input=text, capture_output=True, text=True).stdout)


def _best_of_peer(generators: Sequence[int], repeats: int) -> Measurement:
    import flint  # noqa: F401

    return fastest(by_4ti2_and_frobby, generators, repeats=repeats)


def peer(generators: Sequence[int], repeats: int) -> Measurement:
    if not (shutil.which("4ti2-groebner") and shutil.which("frobby")):
        return NOT_INSTALLED
    return isolated(_best_of_peer, generators, repeats, seconds=SECONDS)


def against_4ti2(rng: Random) -> Iterator[Row]:
    targets = {7: 1.5, 8: 1, 9: 0.5, 10: 0.5}
    for count, digits in ((4, 1000), (5, 100), (6, 30), *((count, 11) for count in targets)):
        a, repeats = random_generators(rng, count, digits), 3 if count < 9 else 1
        ours = current(FROBENIUS, setup=COMPILED, repeats=repeats, seconds=SECONDS, a=a)
        theirs = peer(a, repeats)
        agree(ours, theirs)
        most = "" if theirs.failure else targets.get(count, "")
        met = most and verdict(ours.seconds <= most * theirs.seconds)
        yield f"{count} × {digits:,}", ours, theirs, ratio(ours, theirs), megabytes(ours), most, met


def against_the_release(rng: Random) -> Iterator[Row]:
    setup = f"import sys; sys.modules['numba'] = None\n{LIBRARIES}"
    for count, digits in ((4, 1000), (5, 100), (6, 30), (8, 11)):
        inputs = [random_generators(rng, count, digits) for _ in range(10 if count < 8 else 2)]
        call = f"[{FROBENIUS} for a in inputs]"
        runs = [
            partial(run, call, setup=setup, repeats=2, seconds=99, inputs=inputs)
            for run in (current, measured)
        ]
        ours, old = in_turns(*runs, rounds=5 if count < 8 else 1)
        agree(ours, old)
        name = f"{len(inputs)} of {count} × {digits:,}"
        yield name, ours, old, ratio(ours, old), verdict(ours.seconds <= old.seconds)


def largest(rng: Random) -> Iterator[Row]:
    for count, all_workers in ((11, (1, 2)), (12, (2,)), (13, (2,))):
        a = random_generators(rng, count, 11)
        runs = []
        for workers in all_workers:
            call = f"NumericalSemigroup(a).frobenius_number(workers={workers})"
            runs.append(run := current(call, setup=COMPILED, seconds=3600, a=a))
            agree(*runs)
            yield f"{count} × 11", workers, run, megabytes(run), run.value


def near(rng: Random, multiplicity: int) -> list[int]:
    """Return six generators within a factor of four, from a power of ten."""
    others = sorted(rng.randrange(multiplicity, 4 * multiplicity) for _ in range(4))
    return [multiplicity, rng.randrange(multiplicity // 10, multiplicity // 5) * 10 + 1, *others]


def against_gap(rng: Random) -> Iterator[Row]:
    large, smaller = near(rng, 10**6), near(rng, 10**5)
    for name, a, python, gap in (
        ("Apéry set, from 10⁶", large, "max(S.apery_set())", "Maximum(AperyList(S))"),
        ("Kunz coordinates", large, "sum(numsg.kunz_coordinates(S))", "Sum(KunzCoordinates(S))"),
        ("genus", large, "S.genus()", "Genus(S)"),
        ("type", large, "S.type()", "Type(S)"),
        (
            "decomposition into irreducibles, four generators from 10⁵",
            smaller[:4],
            "bool(numsg.decompose_into_irreducibles(S))",
            "Length(DecomposeIntoIrreducibles(S)) > 0",
        ),
    ):
        ours = current(python, setup=f"{COMPILED}\nS = NumericalSemigroup(a)", seconds=99, a=a)
        with Session() as session:
            function = session.EvalString(f"a -> List([NumericalSemigroup(a)], S -> {gap})[1]")
            theirs = gap_peer.measured(session, function, a, seconds=GAP_SECONDS)
        agree(ours, theirs)
        yield name, ours, theirs, ratio(theirs, ours)


def main() -> None:
    print_parts(
        {
            "4ti2": (
                "Frobenius numbers of random generators",
                ["Work", "numsg", "4ti2 and Frobby", "numsg ÷ peer", "Memory", "Target", "Verdict"],
                against_4ti2(Random(5)),
            ),
            "release": (
                "Without the extra `fast`, beside release 1.0.0",
                ["Work", "numsg", "1.0.0", "numsg ÷ 1.0.0", "Verdict"],
                against_the_release(Random(6)),
            ),
            "gap": (
                "Six generators, unless a row says otherwise",
                ["Work", "numsg", "GAP", "GAP ÷ numsg"],
                against_gap(Random(7)),
            ),
            "largest": (
                "The most generators",
                ["Work", "Workers", "numsg", "Memory", "Frobenius number"],
                largest(Random(8)),
            ),
        },
        "largest",
    )


if __name__ == "__main__":
    main()
