"""GAP, its messages and its pipes when something goes wrong."""

import os
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from numsg.gap import GapError, loads
from tests.gap.processes import cpu_seconds, ends


def python(gap_command, *arguments):
    return subprocess.Popen(
        [sys.executable, *arguments],
        cwd=Path(__file__).parents[2],
        env={**os.environ, "NUMSG_GAP": shlex.join(gap_command)},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )


def test_a_long_message_is_unbroken(peer):
    with pytest.raises(GapError) as caught:
        peer.Error("word " * 40)
    assert str(caught.value).startswith(("word " * 40).strip())


def test_at_is_a_letter():
    assert loads("x@y := rec(x@y := 1, @ := 2, 1@ := 3, 4 := 4);") == {
        "x@y": 1,
        "@": 2,
        "1@": 3,
        "4": 4,
    }


def test_a_busy_gap_ends_with_a_python_that_is_killed(gap_command):
    source = (
        "from numsg.gap import Session; gap = Session().__enter__();"
        "print(gap._process._child.pid, flush=True);"
        "gap.EvalString('First([1..10^12], i -> false)')"
    )
    with python(gap_command, "-c", source) as script:
        gap = int(script.stdout.readline())
        busy = cpu_seconds(gap) + 0.05
        while cpu_seconds(gap) < busy:
            time.sleep(0.01)
        script.kill()
    if not ends(gap):
        os.kill(gap, signal.SIGKILL)
        pytest.fail("GAP ran on")


def test_gap_run_is_quiet_when_its_reader_leaves(gap_command, tmp_path):
    (tmp_path / "loop.g").write_text('while true do Print("x\\n"); od;')
    with python(gap_command, "-m", "numsg", "gap", "run", "-q", tmp_path / "loop.g") as run:
        assert run.stdout.readline()
        run.stdout.close()
        assert (run.wait(60), run.stderr.read()) == (-signal.SIGPIPE, b"")
