import json
import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest

from numsg import NumericalSemigroup, TooLargeError

ROOT = Path(__file__).parents[2]
# Each of the three inputs has the wrong number of generators for these.
NEVER_APPLIES = {"numsg.plot.diagram"}


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the memory cap")
@pytest.mark.parametrize(
    ("pattern", "known", "never_applies"),
    [
        (r"^(?!numsg\.gap\.)", {"numsg.betti_elements", "NumericalSemigroup.gaps"}, NEVER_APPLIES),
        (r"^numsg\.gap\.", {"numsg.gap.Weight"}, set()),
    ],
    ids=["numsg", "numsg.gap"],
)
def test_every_public_function_answers_or_refuses_on_huge_input(pattern, known, never_applies):
    command = [sys.executable, "-m", "tests.limits.hopeless_calls", pattern]
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    run = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    calls = [json.loads(line) for line in run.stdout.splitlines()]
    endings = defaultdict(set)
    for name, _, _, outcome, _ in calls:
        endings[name].add(outcome.partition(":")[0])
    allowed = ("answer", "TooLargeError", "ValueError")
    assert [call for call in calls if not call[3].startswith(allowed)] == []
    # A function that only ever rejected its arguments has not been tried.
    assert {name for name, seen in endings.items() if seen == {"ValueError"}} == never_applies
    assert known <= set(endings)


def test_the_setting_moves_the_limits(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "1e-4")
    semigroup = NumericalSemigroup(2, 20001)
    with pytest.raises(TooLargeError, match=r"needs about .* GiB.*genus\(\).*NUMSG_LIMIT_SCALE"):
        semigroup.gaps()
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "1e-3")
    assert semigroup.gaps() == tuple(range(1, 20001, 2))


@pytest.mark.parametrize("text", ["0", "-2", "lots", "nan", "inf"])
def test_a_bad_setting_is_named(monkeypatch, text):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", text)
    with pytest.raises(ValueError, match="NUMSG_LIMIT_SCALE must be a positive number"):
        NumericalSemigroup(2, 21).gaps()


def test_a_refusal_prints_at_any_size():
    with pytest.raises(TooLargeError, match=r"e9992 GiB"):
        NumericalSemigroup(2, 10**10000 + 1).gaps()
