"""Sweeps: the gain from a second worker, and memory as the family grows.

Run `python -m benchmarks.sweep` on a machine with two idle cores. Local times include starting
the workers. The Dask cluster is on loopback, and is running before its clock starts.
"""

import multiprocessing
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

from benchmarks import harness
from benchmarks.harness import Measurement
from numsg import NumericalSemigroup, count_by_genus, semigroups_with_genus, sweep, sweep_count

TARGET_GAIN = 1.7
FLAT_GROWTH = 1.1
HEAVY_ROWS, HEAVY_DIGITS = 500, 10_000
SEARCHED_GENUS, COUNTED_GENUS = 27, 41
SECONDS_ALLOWED = 60


def heavy_rows() -> Iterator[tuple[NumericalSemigroup, int]]:
    rng = Random(1)
    for _ in range(HEAVY_ROWS):
        a, b, c = harness.random_generators(rng, 3, HEAVY_DIGITS)
        yield NumericalSemigroup(a, b, c), rng.randrange(a * b * c)


def denumerant(row: tuple[NumericalSemigroup, int]) -> int:
    return row[0].denumerant(row[1])


def meets_wilf_exactly(S: NumericalSemigroup) -> bool:
    return S.embedding_dimension() * (S.conductor() - S.genus()) == S.conductor()


def rows(**where: Any) -> object:
    return list(sweep(denumerant, heavy_rows(), **where))


def search(**where: Any) -> object:
    if not where:
        return sum(map(meets_wilf_exactly, semigroups_with_genus(SEARCHED_GENUS)))
    return sweep_count(SEARCHED_GENUS, meets_wilf_exactly, **where)


def count(**where: Any) -> object:
    return sweep_count(COUNTED_GENUS, **where) if where else count_by_genus(COUNTED_GENUS)


def with_cpu(job: Callable[[], object]) -> Measurement:
    """Time `job`, and return the processor time of it and its workers beside its value."""
    before = sum(os.times()[:4])
    run = harness.timed(job)
    return run._replace(value=(run.value, sum(os.times()[:4]) - before))


def on_dask(job: Callable[..., object]) -> Measurement:
    from distributed import Client, LocalCluster

    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            silence_logs=60,
        ) as cluster,
        Client(cluster) as client,
    ):
        run = harness.timed(partial(job, executor=client))
    return run._replace(value=(run.value, None))


def on_standard_pool() -> object:
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        return list(pool.map(denumerant, heavy_rows()))


def gains() -> Iterator[list[object]]:
    for name, job in (
        (f"{HEAVY_ROWS} denumerants, {HEAVY_DIGITS:,} digits", rows),
        (f"a predicate on genus {SEARCHED_GENUS}", search),
        (f"counting genus {COUNTED_GENUS}", count),
    ):
        ways = {"one process": (with_cpu, job), "workers=2": (with_cpu, partial(job, workers=2))}
        if job is rows:
            ways["Dask, 2 workers"] = (on_dask, job)
            ways["ProcessPoolExecutor(2).map"] = (with_cpu, on_standard_pool)
        alone = None
        for way, call in ways.items():
            run = harness.isolated(*call, seconds=SECONDS_ALLOWED)
            alone = alone or run
            if run.failure or alone.failure:
                yield [name, way, run, "", "", ""]
                continue
            harness.agree(*(each._replace(value=each.value[0]) for each in (alone, run)))
            gain, cpu = alone.seconds / run.seconds, run.value[1]
            judged = job is rows and way.startswith(("workers", "Dask"))
            verdict = f"{TARGET_GAIN}: {harness.verdict(gain >= TARGET_GAIN)}" if judged else ""
            yield [name, way, run, harness.duration(cpu) if cpu else "", f"{gain:.2f}", verdict]


def light_rows(count: int) -> Iterator[NumericalSemigroup]:
    rng = Random(2)
    return (NumericalSemigroup(harness.random_generators(rng, 3, 6)) for _ in range(count))


def light_work(S: NumericalSemigroup) -> tuple[int, int]:
    """Return the Frobenius number, and now and then the peak memory of this process in KiB."""
    status = Path("/proc/self/status")
    if S.generators[0] % 100 or not status.exists():
        return S.frobenius_number(), 0
    return S.frobenius_number(), int(status.read_text().split("VmHWM:")[1].split()[0])


def stream(way: str, count: int) -> tuple[int, int]:
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        if way.startswith("ProcessPool"):
            results = pool.map(light_work, light_rows(count), chunksize=256)
        else:
            results = sweep(light_work, light_rows(count), workers=2 if "2" in way else None)
        total = worker_peak = 0
        for number, peak in results:
            total, worker_peak = total + number, max(worker_peak, peak)
    return total, worker_peak * 1024


def memory() -> Iterator[list[object]]:
    totals = []
    for way in ("one process", "workers=2", "ProcessPoolExecutor(2).map"):
        small, large = (harness.isolated(stream, way, count) for count in (10**4, 10**5))
        if small.failure or large.failure:
            yield [way, small.failure, large.failure, "", "", ""]
            continue
        totals.append(large._replace(value=large.value[0]))
        harness.agree(*totals)
        peaks = {way: (small.peak_bytes, large.peak_bytes)}
        if way == "workers=2" and small.value[1]:
            peaks["one of its workers"] = (small.value[1], large.value[1])
        for name, (low, high) in peaks.items():
            verdict = f"{FLAT_GROWTH}: {harness.verdict(high <= FLAT_GROWTH * low)}"
            sizes = [f"{harness.figure(peak / 2**20)} MiB" for peak in (low, high)]
            yield [name, *sizes, f"{high / low:.2f}", large, "" if "Pool" in way else verdict]


def main() -> None:
    print(harness.hardware())
    header = ["Work", "Where", "Time", "Processor time", "Gain", "Target"]
    harness.print_table("Two workers against one process", header, gains())
    header = ["Where", "10⁴ rows", "10⁵ rows", "Growth", "Time for 10⁵", "Target"]
    harness.print_table("Peak memory, Frobenius numbers of 6-digit triples", header, memory())


if __name__ == "__main__":
    main()
