"""Each way that a worker, an executor or a stream can fail ends soon, with results or a cause."""

import os
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

from numsg import SweepError, sweep
from tests.gap.processes import cpu_seconds, ends
from tests.parallel.test_processes import ROOT, start

SWEEP = "import numsg; print(list(numsg.sweep({}, [-1], workers=1, progress={})))"


def run(source, folder="", **options):
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([ROOT, str(folder)])}
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    command = [sys.executable, "-c", source]
    return subprocess.run(command, env=environment, text=True, timeout=50, **options)


def test_an_executor_that_cancels_its_tasks():
    with ThreadPoolExecutor(1) as pool:
        results = sweep(time.sleep, [0.1] * 9, executor=pool)
        next(results)
        pool.shutdown(cancel_futures=True)
        with pytest.raises(SweepError, match="the executor stopped"):
            list(results)


def test_a_process_pool_that_a_death_breaks():
    seen = []
    with ProcessPoolExecutor(1) as pool, pytest.raises(SweepError, match="BrokenProcessPool"):
        seen.extend(sweep(lambda n: os._exit(1) if n == 3 else n, range(6), executor=pool))
    assert seen == [0, 1, 2][: len(seen)]


def test_a_scripts_cached_functions_and_settings_travel(tmp_path):
    source = """
import functools, numsg, sys
sys.set_int_max_str_digits(0)
sys.setrecursionlimit(5000)
@functools.cache
def fibonacci(n):
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)
class Row:
    @functools.cached_property
    def digits(self):
        return len(str(10**5000))
    @functools.lru_cache(maxsize=2)
    def depth(self, n):
        return n and 1 + self.depth(n - 1)
def work(n):
    return fibonacci(n), Row().digits, Row().depth(600)
print(*numsg.sweep(work, [80], workers=1), *numsg.sweep(fibonacci, [10], workers=1))
"""
    printed = "(23416728348467685, 5001, 600) 55\n"
    assert start(tmp_path, source).communicate(timeout=50) == (printed, "")


def test_text_that_python_prints_as_it_starts(tmp_path):
    (tmp_path / "sitecustomize.py").write_text('print("hello", end="!", flush=True)')
    done = run(SWEEP.format("abs", False), tmp_path)
    assert (done.stdout, done.stderr) == ("hello![1]\n", "hello!")


def test_a_worker_that_cannot_start(monkeypatch):
    monkeypatch.setattr(sys, "executable", "false")
    with pytest.raises(SweepError, match="did not start: it ended with status 1"):
        list(sweep(abs, [-1], workers=1))


@pytest.mark.parametrize("fault", ["closed", "broken"])
def test_text_is_dropped_without_standard_error(fault):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer) as broken:
        how = {"stderr": broken} if fault == "broken" else {"preexec_fn": lambda: os.close(2)}
        done = run(SWEEP.format("lambda n: print('x' * 10**5)", True), **how)
    assert done.stdout == "[None]\n"


def test_a_worker_inside_one_long_call_ends_with_its_parent(tmp_path):
    source = """
import gmpy2, numsg, os
def work(n):
    print(os.getpid(), flush=True)
    gmpy2.powmod(3, gmpy2.mpz(7) ** n, gmpy2.mpz(11) ** n)
list(numsg.sweep(work, [10**5], workers=1))
"""
    with start(tmp_path, source) as script:
        worker = int(script.stderr.readline())
        busy = cpu_seconds(worker) + 0.05
        while cpu_seconds(worker) < busy:
            time.sleep(0.01)
        script.kill()
    assert ends(worker)
