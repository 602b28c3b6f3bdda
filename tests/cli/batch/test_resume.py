import json
import shutil
import signal
import sys
import time
from pathlib import Path

import pytest

from numsg.cli.batch import resume
from numsg.cli.batch.output import Job

STORED = Path(__file__).parents[2] / "data" / "batch-state-1"
ROWS = "a,b\n2,3\n4,6\n2,5\n2,7\n2,9\n"
WHOLE = "a,b,genus\n2,3,1\n4,6,\n2,5,2\n2,7,3\n2,9,4\n"
COMMAND = ("batch", "in.csv", "-c", "genus", "-o", "out.csv")
OUT, STATE = Path("out.csv"), Path("out.csv.resume")


@pytest.fixture
def stop_at(numsg, monkeypatch):
    """Run the command, with a checkpoint after each row, until the nth call of a method."""
    Path("in.csv").write_text(ROWS)

    def run(owner, name, calls):
        original, left = getattr(owner, name), iter(range(calls))

        def counted(*arguments):
            if next(left, None) is None:
                raise KeyboardInterrupt
            return original(*arguments)

        with monkeypatch.context() as patch:
            patch.setattr(resume, "CHECKPOINT_SECONDS", 0)
            patch.setattr(owner, name, counted)
            assert numsg(*COMMAND).status == 130

    return run


@pytest.mark.parametrize("saves", range(7))
def test_a_stop_before_any_checkpoint_is_continued(numsg, stop_at, saves):
    stop_at(resume.State, "save", saves)
    if saves:
        with OUT.open("a") as file:
            file.write("2,")  # half a row
    for _ in range(2):  # the second run finds nothing left to do
        run = numsg(*COMMAND, "--resume")
        assert (run.status, OUT.read_text()) == (1, WHOLE)
        assert "1 of 5 rows failed" in run.err


def test_rows_that_are_done_are_not_computed_again(numsg, stop_at, monkeypatch):
    stop_at(Job, "__call__", 3)
    original, lines = Job.__call__, []
    monkeypatch.setattr(
        Job, "__call__", lambda job, row: lines.append(row.line) or original(job, row)
    )
    numsg(*COMMAND, "--resume")
    assert (lines, OUT.read_text()) == ([5, 6], WHOLE)


def _edit_state(**fields):
    STATE.write_text(json.dumps({**json.loads(STATE.read_text()), **fields}))


@pytest.mark.parametrize(
    ("change", "options", "cause"),
    [
        (lambda: Path("in.csv").write_text(ROWS.replace("9", "1")), "", "input has changed"),
        (None, "-c type", "request has changed"),
        (None, "--json", "request has changed"),
        (None, "--generators b,a", "request has changed"),
        (lambda: OUT.write_text(WHOLE.replace("3,1", "3,2")), "", "out.csv has changed"),
        (lambda: OUT.write_text(WHOLE[:12]), "", "out.csv has changed"),
        (STATE.unlink, "", "has no out.csv.resume"),
        (lambda: STATE.write_text("{"), "", "damaged"),
        (lambda: STATE.write_text("[]"), "", "damaged"),
        (lambda: _edit_state(rows="3"), "", "damaged"),
        (lambda: _edit_state(output_bytes=-1), "", "damaged"),
        (lambda: _edit_state(rows=2), "", "does not match"),
        (lambda: _edit_state(version=3), "", "later numsg"),
    ],
)
def test_a_change_is_refused_and_the_output_kept(numsg, stop_at, change, options, cause):
    stop_at(Job, "__call__", 3)
    if change:
        change()
    before = OUT.read_bytes()
    assert cause in numsg(*COMMAND, "--resume", *options.split()).refusal()
    assert OUT.read_bytes() == before


def test_forgetting_resume_loses_nothing(numsg, stop_at):
    stop_at(Job, "__call__", 3)
    assert "add --resume" in numsg(*COMMAND).refusal()
    OUT.unlink()
    for _ in range(2):
        numsg(*COMMAND)
        assert OUT.read_text() == WHOLE
    OUT.write_text(WHOLE + "my notes\n")
    assert "has changed" in numsg(*COMMAND, "--resume").refusal()


@pytest.mark.parametrize("name", ["out.csv", "out.jsonl"])
def test_a_stored_run_of_version_1_is_continued(numsg, name):
    """Users hold files like these: never write them again to make this pass."""
    shutil.copytree(STORED, ".", dirs_exist_ok=True)
    compute = "denumerant,frobenius_number,pseudo_frobenius_numbers,contains(13)"
    run = numsg("batch", "in.csv", "-c", compute, "-o", name, "--resume")
    assert run.err.endswith("\nnumsg: 1 of 5 rows failed, 1 of them before this run\n")
    assert Path(name).read_bytes() == Path(f"whole-{name}").read_bytes()


@pytest.mark.parametrize("name", ["plain", "result-column", "counted-rows", "title"])
def test_a_run_that_release_1_0_0_began_is_read_as_it_was_then(numsg, monkeypatch, name):
    """All but the first would be read otherwise today. Never write these files again."""
    shutil.copytree(STORED.with_name("release-1.0.0") / "batches", ".", dirs_exist_ok=True)
    output = Path(f"{name}.csv")
    command = ("batch", f"{name}.txt", "-c", "denumerant(87),frobenius_number", "-o", output)
    begun = output.read_bytes()
    assert numsg(*command).refusal() and output.read_bytes() == begun
    with monkeypatch.context() as patch:  # it stops once more, and keeps its version
        patch.setattr(resume, "CHECKPOINT_SECONDS", 0)
        patch.setattr(resume.OutputFile, "finish", lambda _: signal.default_int_handler(0, None))
        assert numsg(*command, "--resume").status == 130
    run = numsg(*command, "--resume")
    assert output.read_bytes() == Path(f"{name}.whole.csv").read_bytes()
    assert ("may be" in run.err) == (name in ("result-column", "counted-rows"))


@pytest.mark.skipif(sys.platform == "win32", reason="needs file locks")
def test_a_killed_process_is_continued(numsg, start):
    count = 8000
    rows = "a,b\n" + "".join(f"2,{2 * k + 1}\n" for k in range(count))
    Path("in.csv").write_text(rows)
    slowed = (
        "import time, numsg.cli, numsg.cli.batch.output as o; call = o.Job.__call__;"
        "o.Job.__call__ = lambda job, row: time.sleep(0.01) or call(job, row); numsg.cli.main()"
    )
    for size in (200, 800):
        process = start(*COMMAND, "--resume", python=("-c", slowed))
        while not OUT.exists() or OUT.stat().st_size < size:
            assert process.poll() is None
            time.sleep(0.01)
        assert "another run is writing" in numsg(*COMMAND, "--resume").refusal()
        process.kill()
        process.wait()
    assert numsg(*COMMAND, "--resume").status == 0
    assert OUT.read_text().split()[1:] == [f"2,{2 * k + 1},{k}" for k in range(count)]
