import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from numsg.cli import main

ROOT = Path(__file__).parents[2]


class Run(NamedTuple):
    status: int
    out: str
    err: str

    def refusal(self):
        """The message of a run that must have failed with one line and no output."""
        assert self.status in (1, 2)
        assert self.out == ""
        assert self.err.startswith("numsg: ")
        assert self.err.count("\n") == 1
        assert "unexpected" not in self.err
        return self.err


@pytest.fixture
def numsg(capsys, tmp_path, monkeypatch):
    """Run the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Run(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def start(tmp_path):
    """Start `python -m numsg`, or another module, as a process that ends with the test."""
    started = []

    def run(*arguments, python=("-m", "numsg"), **options):
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        process = subprocess.Popen(
            [sys.executable, *python, *arguments],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(ROOT), "TERM": "xterm"},
            **{**streams, **options},
        )
        started.append(process)
        return process

    yield run
    for process in started:
        with process:
            process.kill()
