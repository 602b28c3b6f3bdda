"""Measures the rows of the GAP package's table: from which size on a trip to numsg pays.

Run as `python -m benchmarks.gap_table [NAME ...]`. It prints each row of `table.gi` with the
numbers that this machine gives. All times are taken inside GAP.
"""

import math
import statistics
import sys
from collections.abc import Iterator
from random import Random
from typing import Any, NamedTuple

from benchmarks.gap_plugin import sessions
from numsg.gap import GapError, Session

# The package's threshold, and the time at which a row's growth is clear.
TRIP_SECONDS, ENOUGH_SECONDS = 0.002, 0.06
# A row that shows no gain by then is followed up to this time.
LONG_SECONDS = 0.8
SECONDS_ALLOWED = 6
LEAST_GAIN = 1.5
_PREPARED = """function(name, form, measure, generators, n)
    local S, arguments, size, start, result, Plain;
    S := NumericalSemigroup(generators);
    arguments := List(form, letter -> rec(S := S, n := n, l := generators,
        I := IdealOfNumericalSemigroup(generators{[1, 2]}, S)).([letter]));
    size := NUMSG.measures.(measure)(arguments);
    start := [NanosecondsSinceEpoch(), Runtime()];
    result := CallFuncList(ValueGlobal(name), arguments);
    start := [NanosecondsSinceEpoch(), Runtime()] - start;
    Plain := function(x)
        if IsNumericalSemigroup(x) or IsIdealOfNumericalSemigroup(x) then
            return List(SmallElements(x), IdFunc);  # a range would print otherwise
        elif IsList(x) then
            return List(x, Plain);
        fi;
        return x;
    end;
    result := [result, result];
    if IsList(result[1]) and not ForAll(result[1], IsInt) then
        result[2] := Set(result[1]);
    fi;
    return Concatenation([size, start], List(result, x -> CrcString(String(Plain(x)))));
end"""


class Sample(NamedTuple):
    size: int
    alone: float
    plugged: float
    same: bool
    same_if_sorted: bool
    same_set: bool


def inputs(row: dict[str, Any], count: int) -> Iterator[tuple[list[int], int]]:
    """Yield growing generators, with an element or the integer that a family takes."""
    rng = Random(count)
    for step in range(40):
        if row["form"] == "n":
            yield [2, 3], 5 + 2 * step + 2 * (step**2 // 12)
            continue
        grows = row["measure"] in ("conductor", "modulus")
        least = round((count + 2) * 1.45**step) if grows else 23
        while math.gcd(*(rest := rng.sample(range(least + 1, 2 * least), count - 1))) > 1:
            pass
        terms = 2 if grows else round(3 * 1.35**step)
        yield [least, *sorted(rest)], sum(rng.choices(rest, k=terms))


def run(gap: Session, row: dict[str, Any], generators: list[int], n: int) -> list[Any]:
    function = gap.EvalString(_PREPARED)
    arguments = row["name"], row["form"], row["measure"], generators, n
    return gap.call(function, *arguments, timeout=SECONDS_ALLOWED)


def samples(alone: Session, plugged: Session, row: dict[str, Any]) -> Iterator[Sample]:
    for count in (4,) if row["form"] == "n" else (5, 8) if row["measure"] == "modulus" else (3, 5):
        for step, (generators, n) in enumerate(inputs(row, count)):
            try:
                for gap, threshold in ((alone, "infinity"), (plugged, "1")):
                    switch(gap, threshold)
                size, (wall, milliseconds), answer, answer_set = run(alone, row, generators, n)
                if step == 0:
                    run(plugged, row, generators, n)  # lets the worker import what it needs
                    continue
                _, (ours, _), our_answer, our_set = run(plugged, row, generators, n)
            except GapError:
                break
            # On a busy machine the clock overstates, and processor time is counted coarsely.
            seconds = min(wall / 1e9, (milliseconds + 1) / 1000)
            agreements = answer == our_answer, answer == our_set, answer_set == our_set
            yield Sample(size, seconds, ours / 1e9, *agreements)
            gains = seconds > 2 * LEAST_GAIN * ours / 1e9
            if seconds > (ENOUGH_SECONDS if gains else LONG_SECONDS) or size > 5 * 10**6:
                break


def switch(gap: Session, threshold: str) -> None:
    """Load the package, also into a GAP that was restarted after a time-out."""
    gap.LoadPackage("numsg", False)
    gap.EvalString(f"NumsgThreshold({threshold})")
    gap.NumsgRedirectFunctions(threshold == "1")
    if threshold == "1":
        gap.EvalString("Denumerant(1, [1])")


def fitted(found: list[Sample]) -> str:
    """Return the row's two numbers, and remarks."""
    slow = [each for each in found if each.alone > TRIP_SECONDS / 4 and each.size > 1]
    if len({each.size for each in slow}) < 3 or max(each.alone for each in slow) < 5 * TRIP_SECONDS:
        return "GAP is quick"
    points = [(math.log(each.size), math.log(each.alone)) for each in slow]
    power = min(max(round(statistics.linear_regression(*zip(*points, strict=True)).slope), 1), 12)
    least = statistics.median(s.size * (TRIP_SECONDS / s.alone) ** (1 / power) for s in slow)
    gain = statistics.median(s.alone / s.plugged for s in sorted(slow, key=lambda s: s.alone)[-3:])
    if gain < LEAST_GAIN:
        return f"no gain ({gain:.2g})"
    losing = [s.size for s in slow if s.alone > 5 * TRIP_SECONDS and s.plugged > s.alone]
    least = max([least, *losing])
    remark = (
        "same"
        if all(each.same for each in found)
        else "same as a set"
        if all(each.same_if_sorted for each in found)
        else "another order"
        if all(each.same_set for each in found)
        else "ANOTHER ANSWER"
    )
    return f"{max(round(float(f'{least:.2g}')), 1)}, {power}; gain {gain:.0f}, {remark}"


def main(names: list[str]) -> None:
    with sessions() as (alone, plugged):
        for row in plugged.EvalString("NUMSG.rows"):
            if not names or row["name"] in names:
                result = fitted(list(samples(alone, plugged, row)))
                print(f"{row['name']} {row['form']} {row['measure']}: {result}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
