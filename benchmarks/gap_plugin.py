"""The GAP package: what the trip to the worker costs, and from which size it pays.

Run as `python -m benchmarks.gap_plugin`. All times are taken inside GAP.
"""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

from benchmarks import gap_peer
from benchmarks.harness import (
    Measurement,
    agree,
    duration,
    figure,
    hardware,
    print_table,
    random_generators,
    verdict,
)
from numsg import NumericalSemigroup
from numsg.gap import Session, install, locate

TRIPS = 2000
SEMIGROUPS_A_ROW = 5
SECONDS_ALLOWED = 10
# Each takes the generators, so that GAP starts from a semigroup that knows nothing.
OPERATIONS = {
    "FrobeniusNumber": "FrobeniusNumber(S)",
    "Genus": "Genus(S)",
    "PseudoFrobenius": "PseudoFrobenius(S)",
    "MinimalGenerators": "MinimalGenerators(NumericalSemigroup(Union(g, [15 * g[4] + 1])))",
    "in": "10 * g[4] + 1 in S",
    "DenumerantFunction": "DenumerantFunction(S)(10 * g[4] + 1)",
}


def measured(gap: Session, function: str, *arguments: object) -> Measurement:
    return gap_peer.measured(gap, gap.EvalString(function), *arguments, seconds=SECONDS_ALLOWED)


def trips(gap: Session) -> Iterator[list[str]]:
    gap.Denumerant(87, [5, 7, 11])
    yield ["first call, which starts the worker", duration(gap.last_seconds), "", ""]

    S = NumericalSemigroup(5, 7, 11)
    loop = f"S -> List([1 .. {TRIPS}], n -> Denumerant(n, S))"
    best = min((measured(gap, loop, S) for _ in range(3)), key=lambda each: each.seconds)
    agree(best, Measurement(S.denumerants(range(1, TRIPS + 1))))
    each = best.seconds / TRIPS
    yield ["round trip, with a small denumerant", duration(each), "1 ms", verdict(each <= 1e-3)]

    n = Random(1).randrange(10**999_999, 10**1_000_000)
    crossing = measured(gap, "n -> Denumerant(n, [1, 2])", n)
    right = crossing.value == n // 2 + 1
    yield ["a million digits there and back", str(crossing), "crosses", verdict(right)]

    example = "{} -> Denumerant(17^2000, NumericalSemigroup(7^900, 11^800 + 2, 13^700))"
    yield [
        "denumerant of 17^2000 in ⟨7^900, 11^800 + 2, 13^700⟩",
        str(measured(gap, example)),
        "",
        "",
    ]


def redirected(alone: Session, plugged: Session) -> Iterator[list[object]]:
    rng = Random(6)
    for name, expression in OPERATIONS.items():
        function = f"lists -> List(lists, g -> List([NumericalSemigroup(g)], S -> {expression}))"
        for digits in (2, 3, 4, 5):
            lists = [
                [random_generators(rng, 4, digits) for _ in range(SEMIGROUPS_A_ROW)]
                for _ in range(2)
            ]
            measured(plugged, function, lists[0])  # lets the worker import what it needs
            before = plugged.EvalString("NUMSG.requests")
            ours, theirs = (measured(gap, function, lists[1]) for gap in (plugged, alone))
            went = plugged.EvalString("NUMSG.requests") - before
            agree(ours, theirs)
            ours, theirs = (
                m._replace(seconds=m.seconds / SEMIGROUPS_A_ROW) for m in (ours, theirs)
            )
            ratio = "" if theirs.failure or not went else figure(theirs.seconds / ours.seconds)
            yield [f"`{name}`", digits, theirs, ours, f"{went} of {SEMIGROUPS_A_ROW}", ratio]


def main() -> None:
    with tempfile.TemporaryDirectory() as root:
        install.install(Path(root))
        command = [*(locate.extra_command() or locate.gap_commands()[0]), "-r", "-l", f";{root}"]
        with Session(command) as alone, Session(command) as plugged:
            if plugged.LoadPackage("numsg", False) is not True:
                raise SystemExit("GAP did not load the package")
            print(f"{hardware()}, GAP {alone.EvalString('GAPInfo.Version')}")
            print_table("The trip", ["Work", "Time", "Target", "Verdict"], trips(plugged))
            print_table(
                "Operations of numericalsgps, on four random generators",
                ["Operation", "Digits", "GAP alone", "With the package", "Trips", "Speed-up"],
                redirected(alone, plugged),
            )


if __name__ == "__main__":
    main()
