"""What every benchmark shares: timing, limits on a run, random input and the printed table."""

import contextlib
import math
import multiprocessing
import os
import platform
import resource
import signal
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from multiprocessing.connection import Connection
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import gmpy2

GIB = 2**30
SECONDS_ALLOWED = 30


class Measurement(NamedTuple):
    """A result and its cost, or the reason why there is none."""

    value: Any = None
    seconds: float = math.inf
    peak_bytes: int = 0
    failure: str = ""

    def __str__(self) -> str:
        return self.failure or duration(self.seconds)


NOT_INSTALLED = Measurement(failure="not installed")


def timed(function: Callable[..., Any], *arguments: Any) -> Measurement:
    """Call `function` once, in this process."""
    start = time.perf_counter()
    value = function(*arguments)
    return Measurement(value, time.perf_counter() - start)


def fastest(function: Callable[..., Any], *arguments: Any, repeats: int = 5) -> Measurement:
    """Call `function` several times in this process, and keep the fastest call."""
    return min((timed(function, *arguments) for _ in range(repeats)), key=lambda m: m.seconds)


def in_turns(*runs: Callable[[], Measurement], rounds: int) -> list[Measurement]:
    """Keep the fastest of each run. They take turns, since a machine's speed drifts."""
    results = [[run() for run in runs] for _ in range(rounds)]
    return [min(each, key=lambda m: m.seconds) for each in zip(*results, strict=True)]


def isolated(
    function: Callable[..., Any],
    *arguments: Any,
    seconds: float = SECONDS_ALLOWED,
    memory: int = 2 * GIB,
) -> Measurement:
    """Call a module-level function in a new process, under limits that its children inherit.

    A function that returns a Measurement has timed itself, say to leave out its imports.
    """
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_measure, args=(sender, memory, function, arguments))
    process.start()
    sender.close()
    try:
        receiver.recv()  # the clock starts once the process has
        if not receiver.poll(seconds):
            return Measurement(failure=f"over {seconds:g} s")
        return Measurement(*receiver.recv())
    except EOFError:
        return Measurement(failure="crashed")
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.join()


def _measure(
    sender: Connection, memory: int, function: Callable[..., Any], arguments: Sequence[Any]
) -> None:
    os.setsid()
    resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    sender.send(None)
    try:
        result = timed(function, *arguments)
    except Exception as error:
        print(f"{function.__name__}: {str(error)[:200]}", file=sys.stderr)
        result = Measurement(failure=type(error).__name__)
    if isinstance(result.value, Measurement):
        result = result.value
    sender.send(tuple(result._replace(peak_bytes=_peak_bytes())))


def _peak_bytes() -> int:
    status = Path("/proc/self/status")
    if status.exists():  # Linux's ru_maxrss starts from the parent's peak
        return int(status.read_text().split("VmHWM:")[1].split()[0]) * 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def random_generators(rng: Random, count: int, digits: int) -> tuple[int, ...]:
    """Return `count` increasing numbers of `digits` digits whose gcd is 1."""
    low = int(gmpy2.mpz(10) ** (digits - 1))
    while True:
        generators = sorted(rng.randrange(low, 10 * low) for _ in range(count))
        if gmpy2.gcd(*generators) == 1:
            return tuple(generators)


def agree(*measurements: Measurement) -> None:
    """Stop the benchmark if two runs that gave an answer gave different ones."""
    values = [each.value for each in measurements if not each.failure]
    if any(value != values[0] for value in values):
        raise AssertionError("the answers differ")


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3)):
        if seconds >= size:
            return f"{figure(seconds / size)} {unit}"
    return f"{figure(seconds * 1e6)} µs"


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def ratio(above: Measurement, below: Measurement) -> str:
    return "" if above.failure or below.failure else figure(above.seconds / below.seconds)


def megabytes(measurement: Measurement) -> str:
    return f"{figure(measurement.peak_bytes / 2**20)} MiB"


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a Markdown table, each row as soon as it is measured."""
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def print_parts(parts: dict[str, tuple[str, Sequence[str], Iterable[Any]]], *long: str) -> None:
    """Print the tables that the command line names, or else all but the `long` ones."""
    chosen = sys.argv[1:] or [name for name in parts if name not in long]
    if unknown := set(chosen) - set(parts):
        raise SystemExit(f"unknown part {unknown.pop()!r}: choose from {', '.join(parts)}")
    print(hardware())
    for name in chosen:
        print_table(*parts[name])


def hardware() -> str:
    name = platform.processor() or platform.machine()
    with contextlib.suppress(OSError, IndexError):
        name = Path("/proc/cpuinfo").read_text().split("model name\t: ")[1].splitlines()[0]
    return (
        f"{name}, {os.cpu_count()} cores, Python {platform.python_version()}, "
        f"gmpy2 {gmpy2.version()} on {gmpy2.mp_version()}"
    )
