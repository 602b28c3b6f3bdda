"""The census, beside release 1.0.0 and GAP: python -m benchmarks.census [PART ...]

The parts `growth` and `long` take some minutes, and run only when they are named.
"""

import json
import tempfile
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from benchmarks import gap_peer
from benchmarks.harness import Measurement, agree, megabytes, print_parts, ratio, verdict
from benchmarks.released import current, measured
from numsg.gap import Session
from tests import published

Row = tuple[object, ...]
BY_GENUS = published.census("genus")
COMPILED = "numsg.count_by_genus(34); from numsg import *"
GAP_SECONDS = 60
KINDS = {
    "irreducible": "Irreducible",
    "almost-symmetric": "AlmostSymmetric",
    "arf": "Arf",
    "saturated": "Saturated",
    "complete-intersection": "CompleteIntersection",
    "free": "Free",
    "telescopic": "Telescopic",
}


def count(arguments: str, ending: str = "", seconds: int = 600) -> Measurement:
    return current(f"count_semigroups({arguments}){ending}", setup=COMPILED, seconds=seconds)


def total(arguments: str, by: tuple[str, ...]) -> Measurement:
    run = count(f"{arguments}, by={by}")
    return run._replace(value=sum(run.value.values()))


def against_the_release() -> Iterator[Row]:
    old = measured("numsg.count_by_genus(40)", setup=COMPILED, seconds=120)
    by = ("multiplicity", "frobenius_number", "embedding_dimension")
    for name, ours, most in (
        ("the count", count("genus=40"), 0.5),
        (f"a table by {', '.join(by)}", total("genus=40", by), 4),
    ):
        agree(ours, old, Measurement(BY_GENUS[40]))
        yield name, ours, old, ratio(ours, old), most, verdict(ours.seconds <= most * old.seconds)


def conditions() -> Iterator[Row]:
    for name, calls, most in (
        ("genus 40, multiplicity 4", ["genus=40, multiplicity=4"], 0.1),
        ("genus 3,000, multiplicity 3", ["genus=3000, multiplicity=3"], 1),
        ("Frobenius numbers 36 to 43", [f"frobenius_number={F}" for F in range(36, 44)], 2),
        (
            "three generators, Frobenius numbers 95 to 100",
            [f"frobenius_number={F}, embedding_dimension=3" for F in range(95, 101)],
            1,
        ),
    ):
        # The compiled loop is not loaded beforehand, as in a user's first call.
        runs = [
            current(f"count_semigroups({call})", setup="from numsg import count_semigroups")
            for call in calls
        ]
        slowest = max(runs, key=lambda run: run.seconds)
        yield name, slowest, f"{most} s", verdict(slowest.seconds <= most)


def kinds() -> Iterator[Row]:
    with Session() as gap:
        for kind, prefix in KINDS.items():
            function = f"F -> Length({prefix}NumericalSemigroupsWithFrobeniusNumber(F))"
            listed, counted = (
                current(call % f"frobenius_number=51, kind={kind!r}", setup=COMPILED, repeats=3)
                for call in ("len(list(semigroups(%s)))", "count_semigroups(%s)")
            )
            theirs = gap_peer.measured(gap, gap.EvalString(function), 51, seconds=GAP_SECONDS)
            agree(listed, counted, theirs)
            ratios = ratio(theirs, counted), ratio(theirs, listed)
            yield kind, listed.value, counted, listed, theirs, *ratios


def growth() -> Iterator[Row]:
    runs = {genus: count(f"genus={genus}") for genus in range(42, 55, 2)}
    for (_, before), (genus, run) in pairwise(runs.items()):
        agree(run, Measurement(BY_GENUS[genus]))
        yield genus, run, ratio(run, before), megabytes(run)


def long_runs() -> Iterator[Row]:
    run = count("genus=43, eliahou_number=range(-99, 0), by='multiplicity', workers=2")
    agree(run, Measurement({14: 1}))  # Eliahou and Fromentin, arXiv 1710.03623
    yield "genus 43, negative Eliahou number, two workers", run, megabytes(run)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "count.json")
        call = f"genus=50, checkpoint={str(path)!r}"
        killed = count(call, seconds=8)
        if not (killed.failure and json.loads(path.read_text())["content"]["stacks"]):
            raise AssertionError("the count was not killed midway")
        run = count(call)
        agree(run, Measurement(BY_GENUS[50]))
        yield "genus 50 on one core, resumed after a kill at 8 s", run, megabytes(run)


def main() -> None:
    ending = ["Target", "Verdict"]
    print_parts(
        {
            "release": (
                "Genus 40, beside the bare count of release 1.0.0",
                ["Work", "numsg", "1.0.0", "numsg ÷ 1.0.0", *ending],
                against_the_release(),
            ),
            "conditions": ("Conditions", ["Work", "Slowest call", *ending], conditions()),
            "kinds": (
                "Each kind with Frobenius number 51 (target: 10)",
                ["Kind", "Members", "Count", "List", "GAP", "GAP ÷ count", "GAP ÷ list"],
                kinds(),
            ),
            "growth": ("Growth", ["Genus", "Time", "÷ that of genus − 2", "Memory"], growth()),
            "long": ("Long runs", ["Work", "Time", "Memory"], long_runs()),
        },
        "growth",
        "long",
    )


if __name__ == "__main__":
    main()
