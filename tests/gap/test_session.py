import gc
import os
import shlex
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest

from numsg import NumericalSemigroup
from numsg.gap import GapError, GapNotFoundError, GapObject, GapTimeoutError, Session, locate
from tests.gap.processes import ends, gap_pid, is_running

S = NumericalSemigroup(5, 7, 11)


def test_arguments_and_results_are_converted(peer):
    assert peer.Elasticity(S) == Fraction(11, 5)
    assert peer.call("in", 13, S) is False
    assert peer.Position([1, 2], 3) is None
    assert peer.QuotientOfNumericalSemigroup(S, 5).generators == (1,)
    assert peer.IdFunc([NumericalSemigroup(11, 5, 12, 7)])[0].generators == (5, 7, 11)
    assert peer.BlistList([1, 2], [2]) == [False, True]


def test_million_digits_cross_both_ways(peer):
    n = -(10**1_000_000) - 7
    assert peer.call("+", n, 1) == n + 1


@pytest.mark.parametrize(
    "text", ['"); QUIT_GAP(); ("', "\\", "a\nb\0é", "", "#", pytest.param("x" * 200_000, id="long")]
)
def test_strings_are_data(text, peer):
    assert peer.IdFunc(text) == text
    assert peer.Length(text) == len(text.encode())


def test_a_name_is_data(peer):
    with pytest.raises(GapError, match="has no function"):
        peer.call("QUIT_GAP(); Genus", S)
    with pytest.raises(GapError, match="not a function"):
        peer.Rationals()


def test_an_error_keeps_the_same_gap(peer):
    pid = gap_pid(peer)
    with pytest.raises(GapError, match="greatest common divisor is not 1"):
        peer.NumericalSemigroup(4, 6)
    with pytest.raises(TypeError):
        peer.Genus(1.5)
    with pytest.raises(GapError, match="contains itself"):
        peer.EvalString("(function() local l; l := []; l[1] := l; return l; end)()")
    assert peer.Genus(S) == 8
    assert gap_pid(peer) == pid


def test_other_values_stay_in_gap(peer):
    x = peer.Indeterminate(peer.EvalString("Rationals"), "x")
    polynomial = peer.NumericalSemigroupPolynomial(NumericalSemigroup(2, 3), x)
    assert isinstance(polynomial, GapObject)
    assert peer.String(polynomial) == "x^2-x+1"
    assert peer.List([13, 87], peer.DenumerantFunction(S)) == [0, 13]
    kept = peer.IdFunc([1], keep=True)
    assert peer.Add(kept, 2) is None
    assert peer.IdFunc(kept) == [1, 2]
    place = kept._place
    del kept
    assert peer.EvalString(f"NUMSG_SESSION.kept[{place}]") is None


def test_what_gap_prints_is_passed_on(peer, capsys):
    assert peer.Print("a\nb") is None
    assert capsys.readouterr().out == "a\nb"


def test_threads_get_their_own_answers(peer):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(peer.IdFunc, range(200))) == list(range(200))


def test_time_out_interrupt_and_crash_leave_it_usable(gap_command, peer, tmp_path):
    # The shell stays as GAP's parent, as the wrapper scripts of some distributions do.
    pid_file = tmp_path / "pid"
    wrapper = ["/bin/sh", "-c", '"$@"; exit', "sh"]
    noting_pid = ["/bin/sh", "-c", 'echo $$ > "$0"; exec "$@"', str(pid_file)]
    with Session([*wrapper, *noting_pid, *gap_command], timeout=120) as session:
        function = session.DenumerantFunction(S)
        with pytest.raises(GapError, match="another session"):
            peer.IdFunc(function)
        group = gap_pid(session)
        inner = int(pid_file.read_text())
        with pytest.raises(GapTimeoutError):
            session.Sleep(100, timeout=0.1)
        assert ends(inner) and not is_running(group)
        assert session.Genus(S) == 8
        with pytest.raises(GapError, match="was stopped"):
            function(87)

        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
            session.Sleep(100)
        signal.signal(signal.SIGINT, previous)
        with pytest.raises(GapError, match="ended without an answer"):
            session.FORCE_QUIT_GAP()
        assert session.Genus(S) == 8
        group = gap_pid(session)
    assert not is_running(group)
    with pytest.raises(GapError, match="closed"):
        session.Genus(S)


def test_the_setting_names_gap_and_a_dropped_session_ends_it(gap_command, monkeypatch):
    monkeypatch.setenv("NUMSG_GAP", shlex.join(gap_command))
    session = Session()
    assert session.Genus(S) == 8
    pid = gap_pid(session)
    del session
    gc.collect()
    assert not is_running(pid)


def test_a_broken_gap_on_path_gives_way_to_the_extra(tmp_path, monkeypatch):
    (tmp_path / "gap").write_text("#!/bin/sh\necho broken\n")
    (tmp_path / "gap").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("NUMSG_GAP", raising=False)
    assert locate.gap_commands()[0] == [str(tmp_path / "gap")]
    with Session() as session:
        assert session.Genus(S) == 8
    monkeypatch.setattr(locate, "extra_command", lambda: None)
    with pytest.raises(GapNotFoundError, match=r"broken\n.*pip install"):
        Session().Genus(S)
    (tmp_path / "gap").unlink()
    with pytest.raises(GapNotFoundError, match=r"not found.\n.*NUMSG_GAP"):
        Session().Genus(S)
    with pytest.raises(GapNotFoundError, match="No such file"):
        Session(tmp_path / "gap").Genus(S)


@pytest.mark.parametrize(
    ("timeout", "error"),
    [(0, ValueError), (float("nan"), ValueError), ("1", TypeError), (True, TypeError)],
)
def test_bad_time_outs(timeout, error):
    with pytest.raises(error, match="timeout"):
        Session(timeout=timeout)
