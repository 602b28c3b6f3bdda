import json
import os
import select
import signal
import sys
from pathlib import Path

import gmpy2
import pytest

from numsg import __version__
from tests import naive

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and terminals")


def test_the_papers_example_loads_nothing_heavy(start):
    process = start("denumerant", "5,7,11", "87", python=("-X", "importtime", "-m", "numsg"))
    out, err = process.communicate(timeout=60)
    assert (process.returncode, out) == (0, b"13\n")
    loaded = {line.split("|")[-1].strip() for line in err.decode().splitlines()}
    assert "gmpy2" in loaded
    assert not loaded & {"numpy", "sympy", "flint", "rich", "networkx", "numsg.gap", "numsg.plot"}


@pytest.mark.parametrize("generators", [(5, 7, 11), (1, 7, 11), (7, 5), (6, 10, 15, 21, 6)])
@pytest.mark.parametrize("method", ["auto", "table"])
def test_several_elements_and_ranges(numsg, generators, method):
    ways = naive.denumerants(generators, 300)
    run = numsg(
        "denumerant", generators, "87", "-2..300", "-5", "10,20", "[9,6..0]", "--method", method
    )
    expected = [ways[87], 0, 0, *ways, 0, ways[10], ways[20], *ways[9::-3]]
    assert run == (0, "".join(f"{count}\n" for count in expected), "")


def test_json_before_or_after_the_command(numsg):
    run = numsg("denumerant", "5,7,11", 87, 13, "--json")
    assert json.loads(run.out) == {
        "generators": [5, 7, 11],
        "denumerants": [{"n": 87, "denumerant": 13}, {"n": 13, "denumerant": 0}],
    }
    assert numsg("--json", "denumerant", "5,7,11", 87, 13) == run


def test_explain(numsg):
    out = numsg("denumerant", "5,7,11", 87, "--explain").out
    assert "L(5,3,2,2)" in out
    assert out.endswith("= 13\n")
    (result,) = json.loads(numsg("denumerant", "5,7,11", 87, "--explain", "--json").out)[
        "denumerants"
    ]
    assert result["explanation"]["basic_factorization"] == [2, 0, 7]


@pytest.mark.parametrize(
    "arguments",
    [
        "lshape 5,7,11",
        "tessellation 5,7,11",
        "factorizations 5,7,11 87",
        "diagram 5,7,9,11 9",
        "denumerant 5,7,11 50",
        "elements 5,7,11",
        "apery 5,7,11 7",
    ],
)
def test_pictures(numsg, arguments):
    image = pytest.importorskip("matplotlib.image")
    run = numsg("plot", *arguments.split(), "-o", "p.PNG", "--size", 5, 4, "--dpi", 50)
    assert run == (0, "", "")
    pixels = image.imread("p.PNG")
    assert pixels.shape[:2] == (200, 250)
    assert pixels.min() < 0.5


def test_a_failed_picture_leaves_the_old_one(numsg, monkeypatch):
    pytest.importorskip("matplotlib")
    Path("p.svg").write_text("old")
    assert "three" in numsg("plot", "lshape", "5,7", "-o", "p.svg").refusal()
    assert "must end in a format" in numsg("plot", "lshape", "5,7,11", "-o", "p").refusal()
    monkeypatch.setenv("PATH", "")
    assert "cannot draw p.pgf" in numsg("plot", "lshape", "5,7,11", "-o", "p.pgf").refusal()
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert ".[plot]" in numsg("plot", "lshape", "5,7,11", "-o", "p.svg").refusal()
    assert Path("p.svg").read_text() == "old"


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


def test_a_file_of_elements_may_not_group_digits(numsg):
    for text in ("1,234\n", "# n\n1 234 567\n"):
        Path("n").write_text(text)
        assert "ambiguous" in numsg("denumerant", "1,2", "@n").refusal()
    for text in ("100\n200\n", "[100,200]"):
        Path("n").write_text(text)
        assert numsg("denumerant", "1,2", "@n").out == "51\n101\n"


def test_factorizations(numsg):
    lines = numsg("factorizations", "11,5,7", 87).out.splitlines()
    found = [tuple(map(int, line.split())) for line in lines]
    assert len(set(found)) == len(found) == 13
    assert {11 * x + 5 * y + 7 * z for x, y, z in found} == {87}
    for limit in (0, 3):
        run = numsg("factorizations", "5,7,11", "10^30", "--limit", limit, "--json")
        assert len(json.loads(run.out)["factorizations"]) == limit
    assert numsg("factorizations", "5,7,11", 0).out == "0 0 0\n"
    assert numsg("factorizations", "5,7,11", 13) == (0, "", "")


def test_info(numsg):
    gaps = naive.gaps((6, 9, 20))
    assert json.loads(numsg("info", "20,6,9,12", "--json").out) == {
        "generators": [20, 6, 9, 12],
        "minimal_generators": [6, 9, 20],
        "multiplicity": 6,
        "embedding_dimension": 3,
        "frobenius_number": gaps[-1],
        "conductor": gaps[-1] + 1,
        "genus": len(gaps),
        "pseudo_frobenius_numbers": [43],
        "type": 1,
        "is_symmetric": True,
    }
    assert "frobenius_number          -1\n" in numsg("info", "1").out


def test_info_keeps_what_is_within_the_limits(numsg, monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.0001")
    run = numsg("info", ",".join(f"10^90+{k}^85" for k in range(1, 11)))
    assert run.status == 1
    assert "multiplicity" in run.out
    assert "left out" in run.err
    assert "genus" in run.err


def test_apery_and_lshape(numsg):
    assert numsg("apery", "5,7,11").out.split() == ["0", "11", "7", "18", "14"]
    assert json.loads(numsg("apery", "2,3", 3, "--json").out)["apery_set"] == [0, 4, 2]
    assert numsg("lshape", "5,7,11").out == "L(5,3,2,2) delta=1 theta=1\n"
    assert json.loads(numsg("lshape", "5,7,11", "--json").out)["l_shapes"] == [
        {"l": 5, "h": 3, "w": 2, "y": 2, "delta": 1, "theta": 1}
    ]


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
    for command in ("denumerant", "factorizations", "info", "apery", "lshape", "plot", "batch"):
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
