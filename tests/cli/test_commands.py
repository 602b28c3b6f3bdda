"""What all commands share."""

import json
import os
import select
import signal
import sys
from pathlib import Path

import gmpy2
import pytest

from numsg import __version__
from numsg.cli import _COMMANDS

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and terminals")


def test_the_papers_example_loads_nothing_heavy(start):
    process = start("denumerant", "5,7,11", "87", python=("-X", "importtime", "-m", "numsg"))
    out, err = process.communicate(timeout=60)
    assert (process.returncode, out) == (0, b"13\n")
    loaded = {line.split("|")[-1].strip() for line in err.decode().splitlines()}
    assert "gmpy2" in loaded
    assert not loaded & {"numpy", "sympy", "flint", "rich", "networkx", "numsg.gap", "numsg.plot"}


def test_json_before_or_after_the_command(numsg):
    run = numsg("denumerant", "5,7,11", 87, 13, "--json")
    assert json.loads(run.out) == {
        "generators": [5, 7, 11],
        "denumerants": [{"n": 87, "denumerant": 13}, {"n": 13, "denumerant": 0}],
    }
    assert numsg("--json", "denumerant", "5,7,11", 87, 13) == run


def test_million_digit_numbers_go_in_and_out_whole(numsg):
    n = gmpy2.mpz(7) ** 1_200_000
    Path("my n.txt").write_text(f"{n}\n", "utf-16")
    assert numsg("denumerant", "1,2", "@my n.txt").out == f"{n // 2 + 1}\n"
    Path("n").write_text(str(n))
    Path("two").write_text("2")
    fields = json.loads(numsg("info", "<@two, @n>", "--json").out, parse_int=gmpy2.mpz)
    assert fields["frobenius_number"] == n - 2


def test_lists_from_files(numsg):
    Path("generators").write_text("# the paper's\n5\n7\n11\n")
    Path("ns").write_text("87\r\n13\r\n")
    assert numsg("denumerant", "@generators", "@ns").out == "13\n0\n"
    assert "holds several" in numsg("info", "3,@ns").refusal()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("info 4,6", "have none: divide them by 2"),
        ("denumerant 4,6,8 10 --explain", "have none: divide them by 2"),
        ("denumerant 1 5 10 25 100", "as one argument"),
        ("denumerant 1 5,10,25 100", "as one argument"),
        ("denumerant 5,7,11 1 000", "starts with 0"),
        ("denumerant 5,7,11 0-100", "range"),
        ("denumerant 5,7,11 100,200", "square brackets"),
        ("denumerant -5,7 10", "at least 1"),
        ("denumerant 5 7 11 87", "as one argument"),
        ("denumerant 5,7, 11 87", "found nothing"),
        ("denumerant 5,7,11", "Missing argument"),
        ("denumerant 5,7,11 1e30", "10^30"),
        ("denumerant 5,7,11 1,000", "ambiguous"),
        ("denumerant 5,7,11 87 9^9^9^9", "100,000,000 digits"),
        ("denumerant 5,7,11 @absent", "absent: No such file"),
        ("denumerant 5,7,11 10^30 --method table", "use --method auto"),
        ("denumerant 5,7,11 87 --method magic", "lshape"),
        ("denumerant 5,7,11,13 87 --method lshape --json", "at most three"),
        ("denumerant 5,7,11 87 --explain --method table", "no --method"),
        ("denumerant 5,7 87 --explain --json", "three generators"),
        ("denumerant 5,7,11 87 --frobnicate", "No such option"),
        ("factorizations 5,7,11 87 --limit -1", "negative"),
        ("apery 5,7,11 13", "non-zero element"),
        ("apery 10^40,10^40+1", "NUMSG_LIMIT_SCALE"),
        ("lshape 5,7", "three generators"),
        ("plot lshape 5,7,11", "--output"),
        ("plot lshape 5,7,11 87 -o l.png", "takes no N"),
        ("plot factorizations 5,7,11 -o l.png", "needs an N"),
        ("frobenius 5,7", "choose from denumerant"),
    ],
)
def test_bad_input_gives_one_line(numsg, arguments, cause):
    assert cause in numsg(*arguments.split()).refusal()


def test_messages_carry_no_control_codes(numsg):
    assert "\x1b" not in numsg("info", "@\x1b[2J").refusal()


def test_version_and_help(numsg):
    assert numsg("--version") == (0, f"numsg {__version__}\n", "")
    assert "Commands:" in numsg().err
    for command in sorted(set(_COMMANDS) - {"gap"}):
        assert f"  {command} " in numsg("--help").out
        assert f"Examples:\n    numsg {command} " in numsg(command, "-h").out


@posix
@pytest.mark.parametrize("arguments", ["factorizations 5,7,11 10^30", "denumerant 5,7,11 0..10^30"])
def test_a_closed_pipe_is_quiet(start, arguments):
    process = start(*arguments.split())
    assert process.stdout.readline()
    process.stdout.close()
    assert (process.wait(60), process.stderr.read()) == (141, b"")


@posix
def test_progress_on_a_terminal_and_ctrl_c(start):
    terminal, device = os.openpty()
    with open(os.devnull, "wb") as nowhere:
        process = start("factorizations", "5,7,11", "10^30", stdout=nowhere, stderr=device)
    shown = b""
    while b"listing" not in shown:
        assert select.select([terminal], [], [], 60)[0]
        shown += os.read(terminal, 4096)
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 130
    while select.select([terminal], [], [], 0)[0]:
        shown += os.read(terminal, 4096)
    os.close(terminal)
    os.close(device)
    assert b"Traceback" not in shown
    assert b"numsg:" not in shown


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_a_full_disk_is_an_error(start):
    with open("/dev/full", "wb") as full:
        process = start("info", "5,7,11", "--json", stdout=full)
    assert (process.wait(60), process.stderr.read()) == (1, b"numsg: No space left on device\n")


@posix
def test_closed_standard_output_gives_no_traceback(start):
    process = start("info", "5,7", preexec_fn=lambda: os.close(1))
    assert (process.wait(60), process.stderr.read()) == (0, b"")
