"""Release 1.0.0 as a peer, taken from the history of this repository."""

import atexit
import io
import os
import pickle
import shutil
import subprocess
import sys
import tarfile
import tempfile
from functools import cache, partial
from pathlib import Path

from benchmarks.harness import GIB, SECONDS_ALLOWED, Measurement, isolated

COMMIT = "1fd4bc5"
ROOT = Path(__file__).parents[1]
# A setup that loads the libraries, so that a first call is timed without them.
LIBRARIES = """
import flint, numpy
count_solutions(10**9, (10007, 14142, 17320), "cones")
count_solutions(10**9, (1, 10, 100, 1000), "halving")
count_solutions(100, (2, 3, 5, 7))
"""
_SCRIPT = """
import math, pickle, sys, time
setup, expression, names, repeats = pickle.load(sys.stdin.buffer)
import numsg
scope = {"numsg": numsg, "NumericalSemigroup": numsg.NumericalSemigroup, **names}
scope["count_solutions"] = numsg.count_solutions
exec(setup, scope)
code, best = compile(expression, "work", "eval"), math.inf
for _ in range(repeats):
    start = time.perf_counter()
    value = eval(code, scope)
    best = min(best, time.perf_counter() - start)
peak = int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) * 1024
pickle.dump((value, best, peak), sys.stdout.buffer)
"""


@cache
def folder() -> Path:
    """Return a temporary folder in which `import numsg` finds the release."""
    path = tempfile.mkdtemp(prefix="numsg-released-")
    atexit.register(shutil.rmtree, path, ignore_errors=True)
    archive = subprocess.check_output(["git", "archive", COMMIT, "numsg"], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(path, filter="data")
    return Path(path)


def measured(
    expression: str,
    *,
    released: bool = True,
    setup: str = "",
    repeats: int = 1,
    seconds: float = SECONDS_ALLOWED,
    memory: int = 2 * GIB,
    **names: object,
) -> Measurement:
    """Time an expression in `numsg`, its two main names and `names`, in a new process.

    It runs on the release, or else on this checkout. `setup` runs first and is not timed, and the
    fastest of the repeats counts.
    """
    request = pickle.dumps((setup, expression, names, repeats))
    result = isolated(_run, folder() if released else ROOT, request, seconds=seconds, memory=memory)
    return result if result.failure else Measurement(*result.value)


current = partial(measured, released=False)


def _run(where: Path, request: bytes) -> Measurement:
    command = [sys.executable, "-c", _SCRIPT]
    one_core = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    run = subprocess.run(command, cwd=where, env=one_core, input=request, capture_output=True)
    if run.returncode:
        return Measurement(failure="refused" if b"TooLargeError" in run.stderr else "failed")
    return Measurement(pickle.loads(run.stdout))
