"""The GAP package, inside real GAP."""

import contextlib
import os
import signal
import threading
import time
from random import Random

import pytest

from numsg import NumericalSemigroup
from numsg.gap import GapError, Session, install
from tests import naive
from tests.gap import samples
from tests.gap.processes import cpu_seconds, ends, gap_pid, is_running

S = NumericalSemigroup(5, 7, 11)
LONG_WORK = "Denumerant(17^200000 + [1 .. 20], [7^90000, 11^80000 + 2, 13^70000])"
REDIRECTED = [
    "FrobeniusNumber",
    "Conductor",
    "Genus",
    "PseudoFrobenius",
    "Type",
    "MinimalGenerators",
]


def worker_pid(session):
    assert session.Denumerant(87, S) == 13
    return session.EvalString("NUMSG.worker.pid")


def requests(session):
    return session.EvalString("NUMSG.requests")


@contextlib.contextmanager
def signalled_soon(pid, number):
    timer = threading.Timer(0.3, os.kill, (pid, number))
    timer.start()
    yield
    timer.join()


@contextlib.contextmanager
def killed_at_work(worker, victim):
    """Kill `victim` once the worker has used enough time to be deep in its request."""

    def kill():
        while is_running(worker) and cpu_seconds(worker) < start + 1:
            time.sleep(0.02)
        os.kill(victim, signal.SIGKILL)

    start = cpu_seconds(worker)
    threading.Thread(target=kill, daemon=True).start()
    yield


def passes(session, package, file):
    path = session.Filename(session.DirectoriesPackageLibrary(package, "tst"), file)
    return session.Test(path, {"compareFunction": "uptowhitespace"})


def test_its_own_test_file(plugged, home):
    assert passes(plugged, "numsg", "numsg.tst") is True
    assert plugged.ValidatePackageInfo(str(home / ".gap/pkg/numsg/PackageInfo.g")) is True


@pytest.mark.parametrize("threshold", [(), (1,)], ids=["as loaded", "all to numsg"])
def test_the_test_file_of_numericalsgps(threshold, gap_command):
    with Session(gap_command, timeout=900) as session:
        assert session.LoadPackage("numsg", False) is True
        session.NumsgThreshold(*threshold)
        session.NumsgRedirectFunctions(bool(threshold))
        assert passes(session, "numericalsgps", "testall.tst") is True


@pytest.mark.parametrize("name", REDIRECTED)
def test_large_semigroups_go_to_numsg_and_small_ones_stay(name, plugged, peer):
    worker_pid(plugged)
    before = requests(plugged)
    assert plugged.call(name, S) == peer.call(name, S)
    assert requests(plugged) == before
    # GAP's own pseudo-Frobenius numbers are quadratic in the conductor.
    large = (
        NumericalSemigroup(211, 223, 263, 301, 434)
        if name in ("PseudoFrobenius", "Type")
        else NumericalSemigroup(10_007, 12_011, 15_013, 17_021, 20_014 + 14 * 12_011)
    )
    assert plugged.call(name, large) == peer.call(name, large)
    assert requests(plugged) == before + 1


def test_membership_and_the_denumerant_function_go_to_numsg(plugged, peer):
    large = NumericalSemigroup(2003, 2411, 3001)
    ns = [2003 * 4 + 2411 + step for step in range(-2, 3)]
    worker_pid(plugged)
    before = requests(plugged)
    assert [plugged.call("in", n, large) for n in ns] == [False, False, True, False, False]
    assert plugged.List(ns, plugged.DenumerantFunction(large)) == [0, 0, 1, 0, 0]
    assert requests(plugged) == before + 10
    assert plugged.call("in", 13, S) is False and plugged.DenumerantFunction(S)(87) == 13
    assert requests(plugged) == before + 10


def test_no_answer_changes_when_everything_goes_to_numsg(plugged, peer):
    rng = Random(6)
    larger = [NumericalSemigroup(naive.random_generators(rng, 4, 5, 90)) for _ in range(15)]
    every_answer = """generators -> [
        List([FrobeniusNumber, Conductor, Genus, PseudoFrobenius, Type, MinimalGenerators],
            operation -> operation(NumericalSemigroup(generators))),
        Filtered([-3 .. 70], n -> n in NumericalSemigroup(generators)),
        List([NumericalSemigroup(generators)],
            S -> [AperyList(S), Filtered([-3 .. 70], n -> n in S)]),
        List([-3 .. 70], DenumerantFunction(NumericalSemigroup(generators))),
        List([0 .. 30], DenumerantFunction(
            NumericalSemigroupByGaps(Gaps(NumericalSemigroup(generators)))))]"""
    ours, theirs = plugged.EvalString(every_answer), peer.EvalString(every_answer)
    old = plugged.NumsgThreshold(1)
    try:
        for T in samples.semigroups(rng, 10) + larger:
            assert ours(T.generators) == theirs(T.generators), T
    finally:
        plugged.NumsgThreshold(old)


def test_million_digits_cross_both_ways(plugged):
    n = 10**1_000_000
    assert plugged.Denumerant(n, [1, 2]) == n // 2 + 1


def test_one_worker_serves_every_call_and_outlives_errors(plugged):
    pid = worker_pid(plugged)
    with pytest.raises(GapError, match="numsg: every coefficient must be at least 1"):
        plugged.Denumerant(5, [2, -1])
    with pytest.raises(GapError, match="NUMSG_LIMIT_SCALE"):
        plugged.Denumerant(10**200, [10**90 + 7**i for i in range(60, 100)])
    assert worker_pid(plugged) == pid


def test_a_worker_that_died_is_replaced(plugged):
    os.kill(pid := worker_pid(plugged), signal.SIGKILL)
    assert worker_pid(plugged) != pid
    pid = worker_pid(plugged)
    # Stopped, it takes the request and dies without a receipt.
    os.kill(pid, signal.SIGSTOP)
    with signalled_soon(pid, signal.SIGKILL):
        assert plugged.Denumerant(87, S) == 13
    pid = worker_pid(plugged)
    with pytest.raises(GapError, match="ended without an answer"), killed_at_work(pid, pid):
        plugged.EvalString(LONG_WORK)
    assert plugged.Denumerant(87, S) == 13


def test_no_stale_reply_is_read_after_an_interrupt(plugged):
    os.kill(pid := worker_pid(plugged), signal.SIGSTOP)
    try:
        with (
            signalled_soon(gap_pid(plugged), signal.SIGINT),
            pytest.raises(GapError, match="user interrupt"),
        ):
            plugged.Denumerant(100, [3, 2, 1, 1])
    finally:
        os.kill(pid, signal.SIGCONT)  # it now answers the abandoned request
    assert plugged.Denumerant(87, S) == 13
    assert ends(pid)


def test_the_worker_starts_on_first_use_and_ends_with_gap(gap_command, monkeypatch, capsys):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "1e-9")
    with Session(gap_command, timeout=120) as session:
        session.LoadPackage("numsg", False)
        assert session.Genus(S) == 8
        assert session.EvalString("NUMSG.worker") is None
        session.NumsgThreshold(1)
        # The worker refuses under those limits, and GAP answers.
        generators = (10_007, 12_011, 15_013, 17_021, 19_001)
        monkeypatch.delenv("NUMSG_LIMIT_SCALE")
        T = NumericalSemigroup(generators)
        assert session.Genus(T) == T.genus()
        assert "GAP continues on its own" in capsys.readouterr().out
        pid = session.EvalString("NUMSG.worker.pid")
        with pytest.raises(GapError, match="ended"):
            session.QUIT_GAP()
        assert ends(pid)

        session.LoadPackage("numsg", False)
        pid = worker_pid(session)
        with pytest.raises(GapError, match="ended"), killed_at_work(pid, gap_pid(session)):
            session.EvalString(LONG_WORK)
        assert ends(pid)


def test_a_python_that_is_gone_is_named(plugged, home, tmp_path, monkeypatch):
    monkeypatch.setattr("sys.executable", str(tmp_path / "gone"))
    install.install(home / ".gap")
    try:
        plugged.EvalString("NUMSG.Stop")()
        with pytest.raises(GapError, match=r"cannot start .*gone; run `numsg gap install`"):
            plugged.Denumerant(87, S)
        (tmp_path / "gone").write_text("#!/bin/sh\necho no numsg here\n")
        (tmp_path / "gone").chmod(0o755)
        with pytest.raises(GapError, match=r"did not start.*\nno numsg here"):
            plugged.Denumerant(87, S)
    finally:
        monkeypatch.undo()
        install.install(home / ".gap")
    assert plugged.Denumerant(87, S) == 13
