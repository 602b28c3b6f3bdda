"""A batch whose memory, workers, scheduler, streams or files fail it."""

import contextlib
import io
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from numsg.cli import main
from numsg.cli.batch import resume
from numsg.cli.batch.output import Job

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits and devices")


@linux
def test_a_row_past_the_memory_ceiling_is_one_bad_row(start, tmp_path):
    import resource

    # The first is refused as it is read, and the second ends the process that computes it.
    rows = ["5,7,11,10^90000000", "5,7,11,2^74000000", "6,9,20,100"]
    (tmp_path / "in").write_text("\n".join(["a,b,c,n", *rows]))
    ceiling = (150_000 * 1024,) * 2
    process = start(
        *("batch", "in", "-c", "denumerant"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, ceiling),
    )
    out, err = process.communicate(timeout=60)
    assert out.decode().split()[1:] == [f"{rows[0]},", f"{rows[1]},", f"{rows[2]},5"]
    assert process.returncode == 1 and err.count(b"memory") >= 2 and b"Traceback" not in err


def test_a_row_that_kills_its_workers_is_one_bad_row(numsg, monkeypatch):
    class Deadly(Job):
        def __call__(self, row):
            return os._exit(9) if row.line == 2 else super().__call__(row)

    monkeypatch.setattr("numsg.cli.batch.running.Job", Deadly)
    Path("in").write_text("<2,3>\n<2,5>\n<2,7>\n")
    run = numsg("batch", "in", "-c", "genus", "--workers", 1, "--json")
    assert [json.loads(line)["genus"] for line in run.out.splitlines()] == [1, None, 3]
    assert run.status == 1 and "line 2: " in run.err and "status 9" in run.err


@linux
@pytest.mark.parametrize("fault", ["full", "broken", "closed"])
def test_every_row_is_written_without_standard_error(start, tmp_path, fault):
    (tmp_path / "in").write_text("a,b\n4,6\n3,4\n")
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer) as broken, open("/dev/full", "w") as full:
        streams = {"full": {"stderr": full}, "broken": {"stderr": broken}}
        how = streams.get(fault, {"preexec_fn": lambda: os.close(2)})
        process = start("batch", "in", "-c", "genus", **how)
    assert (process.wait(60), process.stdout.read()) == (1, b"a,b,genus\n4,6,\n3,4,3\n")


def test_a_lost_scheduler_is_one_line(start, tmp_path):
    pytest.importorskip("distributed")
    cluster = (
        "import sys; from tests.sweep.test_cluster import start_cluster;"
        "cluster = start_cluster(n_workers=1, processes=False, protocol='tcp://');"
        "print(cluster.scheduler_address, flush=True); sys.stdin.read()"
    )
    scheduler = start(python=("-c", cluster), stdin=subprocess.PIPE)
    address = scheduler.stdout.readline().decode().strip()
    assert address.startswith("tcp://127.0.0.1:")
    (tmp_path / "in").write_text("<2,3>\n" * 10**6)
    batch = start("batch", "in", "-c", "genus", "--scheduler", address, "-o", "out")
    while not (tmp_path / "out").exists() or (tmp_path / "out").stat().st_size < 100:
        assert batch.poll() is None
        time.sleep(0.01)
    scheduler.kill()
    _, err = batch.communicate(timeout=60)
    assert batch.returncode == 1
    assert err.count(b"\n") == 1 and err.endswith(b"the work stopped: the scheduler was lost\n")


def test_a_missing_extra_is_named(numsg, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    Path("in").write_text("2,3\n")
    assert ".[cluster]" in numsg("batch", "in", "-c", "genus", "--scheduler", "x").refusal()


def test_a_state_that_another_program_holds_open_is_waited_for(tmp_path, monkeypatch):
    refusals, replace = iter([True, True]), Path.replace

    def held_open(draft, path):
        if next(refusals, False):
            raise PermissionError
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", held_open)
    resume.State("digest", {}).save(tmp_path / "state")
    assert resume.State.load(tmp_path / "state").input_sha256 == "digest"


def test_files_without_numbers_are_told_apart_by_name(numsg, monkeypatch):
    def unnumbered(stat):
        def status(*arguments, **options):
            mode, _, *rest = stat(*arguments, **options)
            return os.stat_result((mode, 0, *rest))

        return status

    Path("in").write_text("2,3\n")
    Path("out").write_text("old")
    monkeypatch.setattr(os, "stat", unnumbered(os.stat))
    monkeypatch.setattr(os, "fstat", unnumbered(os.fstat))
    assert numsg("batch", "in", "-c", "genus", "-o", "out").status == 0
    assert "the output is the input" in numsg("batch", "in", "-c", "genus", "-o", "./in").refusal()


def test_lines_end_in_lf_where_the_system_would_write_crlf():
    windows = io.TextIOWrapper(io.BytesIO(), newline="\r\n")
    with contextlib.redirect_stdout(windows), pytest.raises(SystemExit):
        main(["denumerant", "5,7,11", "87"])
    assert windows.buffer.getvalue() == b"13\n"
