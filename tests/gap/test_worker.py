"""Protocol 1, as installed packages speak it. These lines must hold for every later release."""

import subprocess
import sys
from io import BytesIO
from pathlib import Path
from random import Random

import pytest

import numsg
from numsg.gap import worker
from tests import naive

LAUNCH = "import sys; sys.path.append(sys.argv[1]); from numsg.gap.worker import main; main()"
HUGE = " ".join(f"{g:x}" for g in naive.random_generators(Random(1), 40, 10**89, 10**90))


def launch(protocol, requests):
    command = [sys.executable, "-P", "-c", LAUNCH, Path(numsg.__file__).parents[1], protocol]
    return subprocess.run(command, input=requests, capture_output=True, text=True)


def test_protocol_1():
    exchange = {
        "1 denumerants 5 7 B C;57 -1 D": ". 1 ok d 0 0",
        "2 solutions A E 16;AE AF": ". 2 ok d 0",
        "3 contains 5 7 B;D E": ". 3 ok 0 1",
        "4 frobenius_number 1;": ". 4 ok -1",
        "5 genus 5 7 B;": ". 5 ok 8",
        "6 minimal_generators 5 7 B C;": ". 6 ok 5 7 b",
        "7 pseudo_frobenius_numbers 5 7 B;": ". 7 ok 9 d",
        "8 solutions 2;": ". 8 ok",
    }
    result = launch("1", "\n".join(exchange) + "\n9 genus 2 3")
    greeting, *replies = result.stdout.splitlines()
    assert greeting.startswith("numsg ready ")
    assert (replies, result.stderr, result.returncode) == (list(exchange.values()), "", 0)


def test_protocol_2():
    exchange = {
        "1 genus 5 7 B;": ". 1 ok 8",
        '2 call ["BettiElements",Generated([3,5,7])]': ". 2 ok [10, 12, 14]",
        '3 call ["IsArf",Listed([0,3,5])]': ". 3 ok true",
        '4 call ["BlowUp",Ideal(Generated([3,5]),[3,5])]': ". 4 ok NUMSG.Ideal([0, 2, 4])",
        '5 call ["MEDClosure",Generated([3,5])]': ". 5 ok NUMSG.Listed([0, 3, 5])",
        '6 call ["DotSplash","x"]': ". 6 error unknown name 'DotSplash'",
    }
    result = launch("2", "\n".join(exchange) + "\n")
    assert result.stdout.splitlines()[1:] == list(exchange.values())


def test_an_unknown_protocol_is_refused():
    result = launch("99", "1 genus 2 3;\n")
    assert result.returncode == 1 and "asks for 99" in result.stdout


@pytest.mark.parametrize(
    ("request_", "reply"),
    [
        (b"1 genus 4 6;", b". 1 error the generators have the common factor 2"),
        (b"1 genus 2+1 2;", b". 1 error invalid literal"),
        (b"1 __import__('os') 2;", b". 1 error unknown operation"),
        (b"1 \xff", b". 1 error unknown operation"),
        (f"1 genus {HUGE};".encode(), b". 1 refused "),
    ],
    ids=range(5),
)
def test_a_failure_is_one_line_and_the_next_request_works(request_, reply):
    output = BytesIO()
    worker.serve(BytesIO(request_ + b"\n2 genus 2 3;\n"), output)
    _, first, second = output.getvalue().splitlines()
    assert first.startswith(reply)
    assert second == b". 2 ok 1"
