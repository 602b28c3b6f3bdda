"""The Python process behind the GAP package.

An installed package outlives the release that wrote it, so `main`, its place and each protocol stay
as they are. A change that old packages could notice needs a new number in `PROTOCOLS`.

Protocol 1 is lines of ASCII with integers in hexadecimal, which both sides convert in linear time.
The last argument of the command is the protocol's number.

    greeting   numsg ready PID
    request    LABEL OPERATION GENERATOR ...;ARGUMENT ...
    reply      . LABEL ok INTEGER ...
               . LABEL refused MESSAGE      the work is past the limits
               . LABEL error MESSAGE

The dot is sent before the work begins. By it GAP tells a worker that ended during a request from
one that had ended before.

Protocol 2 adds one request, which calls any of GAP's names. Its text is read, not evaluated.

    request    LABEL call ["NAME", ARGUMENT, ...]
    reply      . LABEL ok TEXT              GAP text, as `numsg.gap.remote` writes it
"""

import contextlib
import os
import signal
import sys
import threading
import time
import tty
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import BinaryIO

from numsg.base import activity
from numsg.gap import remote
from numsg.gap.coefficients import without_common_factor
from numsg.limits import TooLargeError
from numsg.semigroup import NumericalSemigroup

PROTOCOLS = ("1", "2")
_SECONDS_BETWEEN_LOOKS = 0.2
_SEMIGROUPS_KEPT = 4  # each may hold tables up to the memory limit

_semigroup = lru_cache(maxsize=_SEMIGROUPS_KEPT)(NumericalSemigroup)


def _solutions(coefficients: tuple[int, ...], ns: list[int]) -> list[int]:
    """Do as `count_solutions` does for each n, but prepare the equation once."""
    generators, elements = without_common_factor(coefficients, ns)
    return _semigroup(generators).denumerants(elements)


OPERATIONS: dict[str, Callable[[tuple[int, ...], list[int]], Iterable[int]]] = {
    "solutions": _solutions,
    "denumerants": lambda generators, ns: _semigroup(generators).minimal().denumerants(ns),
    "contains": lambda generators, ns: [n in _semigroup(generators) for n in ns],
    "frobenius_number": lambda generators, _: [_semigroup(generators).frobenius_number()],
    "genus": lambda generators, _: [_semigroup(generators).genus()],
    "minimal_generators": lambda generators, _: _semigroup(generators).minimal_generators(),
    "pseudo_frobenius_numbers": lambda generators, _: _semigroup(
        generators
    ).pseudo_frobenius_numbers(),
}


def answer(request: bytes) -> bytes:
    """Return the reply to one request, without its dot."""
    label, _, rest = request.decode("ascii", "replace").strip().partition(" ")
    operation, _, numbers = rest.partition(" ")
    try:
        words = ["ok", *_results(operation, numbers)]
    except TooLargeError as error:
        words = ["refused", *str(error).split()]
    except Exception as error:
        kind = "" if type(error) is ValueError else f"{type(error).__name__}:"
        words = ["error", *f"{kind} {error}".split()]
    return f" {label} {' '.join(words)}\n".encode()


def _results(operation: str, text: str) -> list[str]:
    if operation == "call":
        return [remote.call(text, _semigroup)]
    if operation not in OPERATIONS:
        raise ValueError(f"unknown operation {operation[:40]!r}")
    generators, _, arguments = text.partition(";")
    values = OPERATIONS[operation](tuple(_integers(generators)), _integers(arguments))
    return [f"{value:x}" for value in values]


def _integers(text: str) -> list[int]:
    return [int(word, 16) for word in text.split()]


def serve(requests: BinaryIO, replies: BinaryIO) -> None:
    """Answer until the input ends. A line cut short is no request."""

    def send(data: bytes) -> None:
        replies.write(data)
        replies.flush()

    send(b"numsg ready %d\n" % os.getpid())
    for request in requests:
        if request.endswith(b"\n"):
            send(b".")
            send(answer(request))


def _end_with(parent: int) -> None:
    """End the process, even in the middle of a request, once GAP is gone."""
    while os.getppid() == parent:
        time.sleep(_SECONDS_BETWEEN_LOOKS)
    os._exit(0)


def main() -> None:
    """Serve the GAP that started this process."""
    if (protocol := sys.argv[-1]) not in PROTOCOLS:
        print(
            f"This numsg has protocol {', '.join(PROTOCOLS)}, and the package asks for {protocol}."
        )
        sys.exit(1)
    activity.silence()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is meant for GAP
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if os.isatty(0):
        tty.setraw(0)  # GAP connects through a pseudo-terminal, which must not edit lines
    replies = os.dup(1)
    os.dup2(2, 1)  # whatever a library prints stays out of the replies
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    # A closed pseudo-terminal gives an error where a pipe gives the end of the file.
    with contextlib.suppress(OSError), open(replies, "wb") as output:
        serve(sys.stdin.buffer, output)
