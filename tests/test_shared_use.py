"""One semigroup used from several threads, in another process, or after an interrupt."""

import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup
from tests import naive

# These reach the L-shape, the tables in Python and in numpy, and the diagram.
GENERATORS = [(22, 30, 45), (31, 37, 43, 59, 68), (2003, 2411, 3011, 3407)]
SIZE = 300_000
ELEMENT = 90_000


def questions(generators):
    """Return calls on a semigroup, each with its answer from direct counting."""
    counts = naive.denumerants(generators, SIZE if generators[0] > 100 else ELEMENT)
    gaps = [n for n, count in enumerate(counts) if not count]
    assert gaps[-1] + generators[0] < len(counts)
    least = {n % generators[0]: n for n in reversed(range(len(counts))) if counts[n]}
    small = sum(generators) + generators[0]
    return [
        (lambda S: S.denumerant(ELEMENT), counts[ELEMENT]),
        (lambda S: S.denumerant(len(counts) - 1), counts[-1]),
        (lambda S: S.denumerants(range(small - 110, small)), counts[small - 110 : small]),
        (lambda S: S.denumerant(small, "halving"), counts[small]),
        (lambda S: S.denumerant(small, "waves"), counts[small]),
        (lambda S: S.denumerant(small, "cones"), counts[small]),
        (lambda S: len(list(S.factorizations(small))), counts[small]),
        (lambda S: S.frobenius_number(), gaps[-1]),
        (lambda S: S.genus(), len(gaps)),
        (lambda S: [n in S for n in islice(gaps, 0, None, len(gaps) // 5)].count(True), 0),
        (lambda S: S.apery_set(), tuple(least[residue] for residue in range(generators[0]))),
        (numsg.is_symmetric, 2 * len(gaps) == gaps[-1] + 1),
    ]


@pytest.fixture(scope="module", params=GENERATORS, ids=str)
def case(request):
    return request.param, questions(request.param)


def test_threads(case):
    generators, asked = case

    def ask_all(semigroup, seed):
        return [
            call(semigroup) == answer for call, answer in Random(seed).sample(asked, len(asked))
        ]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            for turn in range(3):
                seeds = range(4 * turn, 4 * turn + 4)
                for results in pool.map(ask_all, [NumericalSemigroup(generators)] * 4, seeds):
                    assert all(results)
    finally:
        sys.setswitchinterval(interval)


def interrupted(call, semigroup, lines):
    """Run `call`, and raise KeyboardInterrupt in it after so many lines of numsg's code."""
    left = lines

    def trace(frame, event, _):
        nonlocal left
        if not frame.f_globals.get("__name__", "").startswith("numsg"):
            return None
        left -= 1
        if left == 0:
            raise KeyboardInterrupt
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        call(semigroup)
    except KeyboardInterrupt:
        return True
    finally:
        sys.settrace(previous)
    return False


def test_interrupts(case):
    generators, asked = case
    for call, answer in asked:
        assert call(NumericalSemigroup(generators)) == answer  # also finishes the lazy imports
        lines = 1
        while lines < 50_000 and interrupted(call, S := NumericalSemigroup(generators), lines):
            assert call(S) == answer
            lines += lines // 2 + 1
        assert lines > 1


def test_a_pickle_holds_the_generators_and_no_cache(case):
    generators, asked = case
    semigroup = NumericalSemigroup(generators)
    fresh = pickle.dumps(semigroup)
    for call, _ in asked:
        call(semigroup)
    assert pickle.dumps(semigroup) == fresh
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer).denumerant(int(sys.argv[1])))"
    command = [sys.executable, "-c", script, str(ELEMENT)]
    output = subprocess.check_output(command, input=fresh, cwd=Path(__file__).parents[1])
    assert int(output) == asked[0][1]
