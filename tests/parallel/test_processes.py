"""Scripts as users write and stop them."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = str(Path(__file__).parents[2])

BUSY = """
import numsg, time
results = numsg.sweep(lambda n: time.sleep(60 * n), [0, 1, 1, 1], workers=2)
next(results)
try:
    print("ready", flush=True)
    {}
except KeyboardInterrupt:
    pass
"""


def start(tmp_path, source):
    script = tmp_path / "script.py"
    script.write_text(source)
    return subprocess.Popen(
        [sys.executable, script],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        env={**os.environ, "PYTHONPATH": ROOT},
        start_new_session=True,
    )


def test_a_script_needs_no_main_guard(tmp_path):
    (tmp_path / "helper.py").write_text("def genus(S): return S.genus()")
    source = """
import helper, numsg, typing
class Row(typing.NamedTuple):
    genus: int
def row(S):
    print("working")
    return Row(helper.genus(S))
(result,) = numsg.sweep(row, [numsg.NumericalSemigroup(5, 7, 11)], workers=2)
print(result, type(result) is Row)
"""
    assert start(tmp_path, source).communicate(timeout=50) == ("Row(genus=8) True\n", "working\n")


@pytest.mark.parametrize("ending", [None, signal.SIGINT, signal.SIGKILL])
def test_busy_workers_end_quietly_with_their_parent(tmp_path, ending):
    script = start(tmp_path, BUSY.format("list(results)" if ending else ""))
    assert script.stdout.readline() == "ready\n"
    if ending:
        os.killpg(script.pid, ending)
    # The workers share the script's standard error, which closes only when all have ended.
    assert script.communicate(timeout=50) == ("", "")
    assert script.returncode == (-signal.SIGKILL if ending == signal.SIGKILL else 0)


def test_a_sweep_inside_a_spawned_process(tmp_path):
    source = """
import multiprocessing, numsg
def double(n):
    return 2 * n
def main():
    print(list(numsg.sweep(double, [1, 2], workers=1)))
if __name__ == "__main__":
    multiprocessing.get_context("spawn").Process(target=main).start()
"""
    assert start(tmp_path, source).communicate(timeout=50) == ("[2, 4]\n", "")
