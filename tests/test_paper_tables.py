import os
import subprocess
import sys
from pathlib import Path

from tests import published

ROOT = Path(__file__).parents[1]


def run(*arguments):
    command = [sys.executable, ROOT / "examples" / "paper_tables.py", *arguments]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    return subprocess.run(
        command, env=environment, capture_output=True, text=True, check=True
    ).stdout


def test_the_example_prints_the_published_rows():
    output = run("--largest-k", "2", "--seconds", "60")
    rows = [row for row in published.rows("paper-tables.json") if row["k"] <= 2]
    assert len(rows) == 12
    for row in rows:
        assert f"| {row['k']} | {row['m']} | {row['denumerant']} |" in output


def test_a_cell_is_stopped_at_its_time_limit():
    assert "| > 0.01 |" in run("T1", "--largest-k", "4", "--seconds", "0.01")
