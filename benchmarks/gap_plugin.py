"""The GAP package: what the trip to the worker costs, and from which size it pays.

Run as `python -m benchmarks.gap_plugin`. All times are taken inside GAP.
"""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from random import Random

from benchmarks import gap_peer
from benchmarks.harness import (
    Measurement,
    agree,
    duration,
    hardware,
    in_turns,
    print_table,
    random_generators,
    ratio,
    verdict,
)
from numsg import NumericalSemigroup
from numsg.gap import Session, install, locate

TRIPS = 2000
SEMIGROUPS_A_ROW = 3
SECONDS_ALLOWED = 40
# An expression in S and its generators g, and the digits of the five generators.
OPERATIONS = [
    ("FrobeniusNumber(S)", 6),
    ("Genus(S)", 6),
    ("Sum(AperyList(S))", 6),
    ("Type(S)", 4),
    ("10 * g[4] + 1 in S", 6),
    ("DenumerantFunction(S)(10 * g[4] + 1)", 6),
    ("BettiElements(S)", 3),
    ("MinimalPresentation(S)", 3),
    ("CatenaryDegree(S)", 3),
    ("OmegaPrimality(S)", 2),
    ("DeltaSet(S)", 2),
    ("Length(Factorizations(60 * g[1], S))", 2),
    ("Length(NumericalSemigroupsWithFrobeniusNumber(23))", 2),
]
TEST_FILE = """Test(Filename(DirectoriesPackageLibrary("numericalsgps", "tst"), "testall.tst"),
    rec(compareFunction := "uptowhitespace"))"""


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
    plugged.NumsgRedirectFunctions(True)
    for expression, digits in OPERATIONS:
        function = f"lists -> List(lists, g -> List([NumericalSemigroup(g)], S -> {expression}))"
        first, second = (
            [random_generators(rng, 5, digits) for _ in range(SEMIGROUPS_A_ROW)] for _ in range(2)
        )
        measured(plugged, function, first)  # lets the worker import what it needs
        ours, theirs = (measured(gap, function, second) for gap in (plugged, alone))
        agree(ours, theirs)
        ours, theirs = (m._replace(seconds=m.seconds / SEMIGROUPS_A_ROW) for m in (ours, theirs))
        yield [f"`{expression}`", digits, theirs, ours, ratio(theirs, ours)]


def in_a_new_gap(code: str, loaded: bool, switch: bool = False) -> Measurement:
    """Starting the worker is part of the time."""
    with sessions() as (alone, plugged):
        plugged.NumsgRedirectFunctions(switch)
        return gap_peer.measured(plugged if loaded else alone, "EvalString", code, seconds=120)


def unchanged_scripts() -> Iterator[list[object]]:
    small = "DenumerantFunction(NumericalSemigroup(5, 7, 11))(5000)"
    ways = (False, False), (True, False), (True, True)
    for name, code in (
        ("a first small request", small),
        ("the test file of numericalsgps", TEST_FILE),
    ):
        runs = [partial(in_a_new_gap, code, *way) for way in ways]
        theirs, *ours = in_turns(*runs, rounds=4)
        agree(theirs, *ours)
        yield [name, theirs, *ours, *(ratio(theirs, each) for each in ours)]


@contextmanager
def sessions() -> Iterator[tuple[Session, Session]]:
    """Give a GAP without the package and one that has loaded it. Both can find it."""
    with tempfile.TemporaryDirectory() as root:
        install.install(Path(root))
        command = [*(locate.extra_command() or locate.gap_commands()[0]), "-r", "-l", f";{root}"]
        with Session(command) as alone, Session(command) as plugged:
            if plugged.LoadPackage("numsg", False) is not True:
                raise SystemExit("GAP did not load the package")
            yield alone, plugged


def main() -> None:
    with sessions() as (alone, plugged):
        print(f"{hardware()}, GAP {alone.EvalString('GAPInfo.Version')}")
        print_table("The trip", ["Work", "Time", "Target", "Verdict"], trips(plugged))
        print_table(
            "Operations of numericalsgps, on five random generators",
            ["Operation", "Digits", "GAP alone", "With the package", "Alone ÷ with it"],
            redirected(alone, plugged),
        )
    header = ["Script", "GAP alone", "With the package", "With its switch too"]
    header += ["Alone ÷ package", "Alone ÷ switch"]
    print_table("Whole scripts", header, unchanged_scripts())


if __name__ == "__main__":
    main()
