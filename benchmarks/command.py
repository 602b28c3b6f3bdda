"""The command's start-up time, and the memory and speed of `numsg batch`.

Run as `python -m benchmarks.command`.
"""

import json
import os
import resource
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from random import Random

from benchmarks import released
from benchmarks.harness import (
    Measurement,
    agree,
    duration,
    figure,
    hardware,
    isolated,
    print_table,
    random_generators,
    timed,
    verdict,
)
from numsg import NumericalSemigroup
from numsg.cli import main as command

MEMORY_GROWTH = 1.1
ROW_COUNTS = (10**4, 10**5)
# The text before the rows, that of a row, and that after them.
FORMATS = {
    "table": ("a,b,c\n", lambda row: ",".join(map(str, row)), ""),
    "JSON Lines": ("", lambda row: json.dumps({"generators": row}), ""),
    "GAP list": ("[\n", lambda row: f"{list(row)},", "];\n"),
}


def start_up(cache: str, folder: Path, arguments: list[str]) -> float:
    # An installed package has its bytecode, whatever this shell's settings.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
    started = time.perf_counter()
    call = [sys.executable, *arguments]
    subprocess.run(call, cwd=folder, env=environment, check=True, capture_output=True)
    return time.perf_counter() - started


def start_up_rows(cache: str) -> Iterator[tuple[str, ...]]:
    for call in (
        "-c 'import numsg'",
        "-m numsg denumerant 5,7,11 87",
        "-m numsg info 6,9,20",
    ):
        folders = released.ROOT, released.folder()
        runs = [[start_up(cache, each, shlex.split(call)) for each in folders] for _ in range(25)]
        ours, old = map(statistics.median, zip(*runs, strict=True))
        yield f"`python {call}`", duration(ours), duration(old), figure(ours / old)


def triples(count: int) -> Iterator[tuple[int, ...]]:
    rng = Random(1)
    return (random_generators(rng, 3, 6) for _ in range(count))


def run_batch(source: Path) -> Measurement:
    """Time the command, and return the sum of its results."""
    output = source.with_suffix(".csv")
    started = time.perf_counter()
    try:
        command(["batch", str(source), "--compute", "frobenius_number", "-o", str(output)])
    except SystemExit as stop:
        if stop.code:
            raise RuntimeError("the batch failed") from None
    seconds = time.perf_counter() - started
    with output.open() as lines:
        next(lines)
        return Measurement(sum(int(line.rpartition(",")[2]) for line in lines), seconds)


def plain_loop(family: list[tuple[int, ...]]) -> int:
    return sum(NumericalSemigroup(generators).frobenius_number() for generators in family)


def batch_rows(folder: Path) -> Iterator[tuple[str, ...]]:
    families = [list(triples(count)) for count in ROW_COUNTS]
    loops = [timed(plain_loop, family) for family in families]
    for name, (head, written, tail) in FORMATS.items():
        runs = []
        for family, loop in zip(families, loops, strict=True):
            source = folder / f"{name} {len(family)}.txt"
            source.write_text(head + "".join(written(row) + "\n" for row in family) + tail)
            # Under a limit on memory, a batch would compute in a second process.
            runs.append(isolated(run_batch, source, seconds=120, memory=resource.RLIM_INFINITY))
            agree(runs[-1], loop)
        few, many = runs
        if failure := few.failure or many.failure:
            yield name, failure, "", "", verdict(False), "", ""
            continue
        growth = many.peak_bytes / few.peak_bytes
        yield (
            name,
            *(f"{figure(run.peak_bytes / 2**20)} MiB" for run in runs),
            figure(growth),
            verdict(growth <= MEMORY_GROWTH),
            duration(many.seconds / ROW_COUNTS[1]),
            figure(many.seconds / loops[1].seconds),
        )


def main() -> None:
    print(hardware())
    with tempfile.TemporaryDirectory() as folder:
        print_table(
            "Start-up of the command",
            ["Call", "numsg", "1.0.0", "numsg ÷ 1.0.0"],
            start_up_rows(folder),
        )
        print_table(
            "numsg batch: Frobenius numbers of random six-digit triples",
            [
                "input",
                *(f"peak, {count:,} rows" for count in ROW_COUNTS),
                "growth",
                f"at most {MEMORY_GROWTH}",
                "time a row",
                "against a loop in Python",
            ],
            batch_rows(Path(folder)),
        )


if __name__ == "__main__":
    main()
