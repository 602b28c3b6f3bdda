"""Long counts: on workers, with progress, interrupted and resumed."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from numsg import count_semigroups
from numsg.census import counting
from tests import published
from tests.census import plain

ROOT = Path(__file__).parents[2]
BY_GENUS = published.census("genus")
BY = ("multiplicity", "type")
STORED = ROOT / "tests/data/census-checkpoint-1"
# Each of these has a tree of its own, whose states a checkpoint holds.
QUESTIONS = {
    "generators": {"genus": 13, "by": BY},
    "bulk": {"genus": range(14), "by": ("depth",)},
    "kunz": {"genus": range(25, 29), "multiplicity": range(3, 5), "by": BY},
    "arf": {"genus": range(14), "kind": "arf", "by": BY},
    "saturated": {"genus": range(14), "kind": "saturated", "by": BY},
    "free": {"genus": range(14), "kind": "free", "by": BY},
}


def expected(question):
    conditions = {name: value for name, value in question.items() if name != "by"}
    everything = plain.records(28, 5) if "multiplicity" in question else plain.records(13)
    return plain.table(plain.meeting(everything, **conditions), question["by"])


@pytest.fixture
def short_rounds(monkeypatch):
    """Make a small count take many rounds."""
    monkeypatch.setattr(counting, "SLICE_NANOSECONDS", 30_000)
    monkeypatch.setattr(counting, "TASK_NANOSECONDS", 100_000)
    monkeypatch.setattr(counting, "SHORT_NANOSECONDS", 0)


def stop_after(rounds):
    left = iter(range(rounds, -1, -1))

    def progress(found):
        if not next(left):
            raise KeyboardInterrupt

    return progress


@pytest.mark.parametrize("name", QUESTIONS)
def test_workers_find_the_same_table(name, short_rounds):
    with ThreadPoolExecutor(3) as pool:
        assert count_semigroups(**QUESTIONS[name], executor=pool) == expected(QUESTIONS[name])


def test_processes_and_progress(short_rounds):
    seen = []
    assert count_semigroups(genus=22, workers=2, progress=seen.append) == BY_GENUS[22]
    assert seen == sorted(seen) and seen[0] < seen[-1] == BY_GENUS[22]


def test_the_bar_tells_the_time_left(short_rounds, capsys):
    assert count_semigroups(genus=21, progress=True) == BY_GENUS[21]
    shown = capsys.readouterr()
    assert not shown.out and f"{BY_GENUS[21]} found, about 0:00:00 left" in shown.err


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_count_interrupted_again_and_again(name, short_rounds, tmp_path):
    path, interrupts = tmp_path / "count.json", 0
    while True:
        try:
            progress = stop_after(1 + interrupts)
            table = count_semigroups(**QUESTIONS[name], checkpoint=path, progress=progress)
            break
        except KeyboardInterrupt:
            interrupts += 1
    assert interrupts > 1 and table == expected(QUESTIONS[name])
    assert count_semigroups(**QUESTIONS[name], checkpoint=path) == table
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_stored_checkpoint_of_version_1_resumes(name, tmp_path):
    path = Path(shutil.copy(STORED / f"{name}.json", tmp_path))
    content = json.loads(path.read_text())["content"]
    assert content["table"] and any(state for stack in content["stacks"] for _, state in stack)
    assert count_semigroups(**QUESTIONS[name], checkpoint=path) == expected(QUESTIONS[name])


def test_a_killed_count_resumes(tmp_path):
    path = tmp_path / "count.json"
    code = (
        "import sys, time, numsg; from numsg.census import checkpoint, counting;"
        "checkpoint.SECONDS_BETWEEN_SAVES = 0; counting.SLICE_NANOSECONDS = 10**5;"
        "counting.SHORT_NANOSECONDS = 0; sys.modules['numba'] = None;"
        "pause = lambda _: time.sleep(0.01);"
        "numsg.count_semigroups(genus=28, checkpoint=sys.argv[1], progress=pause)"
    )
    with subprocess.Popen([sys.executable, "-c", code, path], cwd=ROOT) as process:
        while not (path.exists() and json.loads(path.read_text())["content"]["table"]):
            assert process.poll() is None
            time.sleep(0.02)
        os.kill(process.pid, signal.SIGKILL)
    assert json.loads(path.read_text())["content"]["stacks"]
    assert count_semigroups(genus=28, checkpoint=path) == BY_GENUS[28]


@pytest.mark.parametrize(
    ("spoil", "genus", "message"),
    [
        (lambda text: text, 9, "belongs to another count, with genus=8"),
        (lambda text: text[:-20], 8, "is damaged"),
        (lambda text: "", 8, "is damaged"),
        (lambda text: text.replace('"0x43"', '"0x44"'), 8, "its checksum is wrong"),
        (lambda text: text.replace('"version": 1', '"version": 2'), 8, "has version 2"),
    ],
)
def test_a_wrong_checkpoint_is_refused_and_left(spoil, genus, message, tmp_path):
    path = tmp_path / "count.json"
    assert count_semigroups(genus=8, checkpoint=path) == 0x43
    path.write_text(text := spoil(path.read_text()))
    with pytest.raises(ValueError, match=message):
        count_semigroups(genus=genus, checkpoint=path)
    assert path.read_text() == text
