"""The scripts in examples/ run as a user runs them, and print what is known otherwise."""

import os
import subprocess
import sys
from ast import literal_eval
from pathlib import Path

import pytest

from numsg import NumericalSemigroup
from tests import naive
from tests.census import plain

ROOT = Path(__file__).parents[1]


def rows_of(script, *arguments):
    """The lines after the header."""
    done = subprocess.run(
        [sys.executable, ROOT / "examples" / script, *arguments],
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()[1:]


@pytest.mark.parametrize("options", [(), ("--workers", "2")])
def test_wilf_inequality(options):
    rows = [list(map(int, row.split())) for row in rows_of("wilf_inequality.py", "6", *options)]
    _, counts, equalities, surprises = zip(*rows, strict=True)
    assert counts == (1, 1, 2, 4, 7, 12, 23)  # OEIS A007323
    # Genus 6: ⟨2,13⟩, ⟨3,7⟩, ⟨4,5⟩, and 0, m, ..., km, → for m = 3, 4, 7.
    assert equalities[6] == 6
    assert not any(surprises)


def test_schur_asymptotic():
    rows = [row.split() for row in rows_of("schur_asymptotic.py", "3", "5", "7")[1:]]
    ways = naive.denumerants((3, 5, 7), 1000)
    assert [int(row[3]) for row in rows[:3]] == [ways[10], ways[100], ways[1000]]
    assert float(rows[-1][1]) == pytest.approx(1)
    assert float(rows[-1][2]) == pytest.approx(3 + 5 + 7)


def test_many_diagrams():
    rows = [row.split(maxsplit=1) for row in rows_of("many_diagrams.py", "13")]
    # GAP's LShapes gives these counts.
    assert [int(count) for count, _ in rows] == [2, 4, 7, 9]
    for count, generators in rows:
        S = NumericalSemigroup(literal_eval(generators))
        assert S.minimal_generators() == S.generators
        assert len(list(S.minimum_distance_diagrams())) == int(count)


def test_wilf_conjecture(tmp_path):
    rows = rows_of("wilf_conjecture.py", "12", "--checkpoints", tmp_path)
    everything = plain.records(12)
    assert [list(map(int, row.split())) for row in rows] == [
        [genus, len(plain.meeting(everything, genus=genus, wilf_number=0)), 0]
        for genus in range(13)
    ]
