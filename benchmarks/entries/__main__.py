"""Runs the entries: python -m benchmarks.entries [CHAPTER or ENTRY ...]"""

import statistics
import sys
import time
from collections.abc import Iterator
from importlib import import_module
from pkgutil import iter_modules

import numsg.gap
from benchmarks import entries
from benchmarks.entries import Entry
from benchmarks.harness import Measurement, duration, figure, hardware, print_table
from numsg.gap import GapTimeoutError, Session

GAP_SECONDS = 20
# GAP's clock for processor time counts milliseconds, so a shorter call is repeated.
_LEAST_SECONDS = 0.02
_MOST_REPEATS = 2000
_TIMED = """function(f, build, summary)
    local start, result, repeats, all, arguments;
    repeats := 1;
    repeat
        all := List([1 .. repeats], i -> build());
        start := Runtime();
        for arguments in all do result := CallFuncList(f, arguments); od;
        start := Runtime() - start;
        repeats := 10 * repeats;
    until start >= %d or repeats > %d;
    return [summary(result), start, repeats / 10];
end"""


def in_gap(gap: Session, entry: Entry) -> Measurement:
    def function(code: str) -> object:
        return gap.EvalString(code, keep=True)

    arguments = (entry.gap_arguments or (lambda: numsg.gap.dumps(list(entry.arguments()))))()
    try:
        value, milliseconds, repeats = gap.call(
            function(_TIMED % (1000 * _LEAST_SECONDS, _MOST_REPEATS)),
            function(entry.call[1] if entry.call else entry.name.split()[0]),
            function(f"function() return {arguments}; end"),
            function(entry.summary[1] if entry.summary else "IdFunc"),
            timeout=GAP_SECONDS,
        )
    except GapTimeoutError:
        return Measurement(seconds=GAP_SECONDS, failure=f"over {GAP_SECONDS} s")
    return Measurement(value, max(milliseconds, 1) / 1000 / repeats)


def in_numsg(entry: Entry) -> Measurement:
    """Return the fastest of a few calls, so that imports and compiling are left out."""
    function = entry.call[0] if entry.call else getattr(numsg.gap, entry.name.split()[0])
    times: list[float] = []
    while len(times) < 2 or (len(times) < 20 and sum(times) < _LEAST_SECONDS):
        arguments = entry.arguments()
        start = time.process_time()
        value = function(*arguments)
        times.append(time.process_time() - start)
    return Measurement(entry.summary[0](value) if entry.summary else value, min(times))


def rows(gap: Session, chosen: list[Entry], ratios: dict[str, float]) -> Iterator[list[object]]:
    for entry in chosen:
        ours, theirs = in_numsg(entry), in_gap(gap, entry)
        if not theirs.failure and ours.value != theirs.value:
            raise AssertionError(f"the answers to {entry.name} differ")
        ratios[entry.name] = ratio = theirs.seconds / max(ours.seconds, 1e-7)
        yield [entry.name, duration(ours.seconds), theirs, figure(ratio)]


def main(words: list[str]) -> None:
    print(f"{hardware()}. Times are processor times.")
    ratios: dict[str, float] = {}
    with Session() as gap:
        for chapter in iter_modules(entries.__path__):
            if chapter.name.startswith("_"):
                continue
            chosen = import_module(f"{entries.__name__}.{chapter.name}").ENTRIES
            if words and chapter.name not in words:
                chosen = [entry for entry in chosen if entry.name.split()[0] in words]
            if chosen:
                header = ["Entry", "numsg", "GAP", "GAP's time ÷ numsg's"]
                print_table(chapter.name, header, rows(gap, chosen, ratios))
    if ratios:
        print(f"\n{len(ratios)} calls, median ratio {figure(statistics.median(ratios.values()))}")
        print("Slower than GAP:", ", ".join(n for n, r in ratios.items() if r < 1) or "none")


if __name__ == "__main__":
    main(sys.argv[1:])
