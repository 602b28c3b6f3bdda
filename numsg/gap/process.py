"""One running GAP, and the lines that go to and from it."""

import os
import secrets
import selectors
import subprocess
import time
import weakref
from collections.abc import Sequence
from pathlib import Path

from numsg.gap.errors import GapError, GapNotFoundError, GapTimeoutError
from numsg.gap.locate import load_numericalsgps_code
from numsg.gap.writer import quote
from numsg.parallel.children import Child

_START_SECONDS = 120
_LONGEST_WAIT_SECONDS = 3600  # a selector takes no arbitrarily long wait
_BLOCK_BYTES = 2**16
_LONGEST_MESSAGE = 2000


class GapProcess:
    """A GAP that runs `session.g`. It is ended by `stop`, by garbage collection or with Python."""

    def __init__(self, command: Sequence[str]) -> None:
        self._marker = secrets.token_hex(16).encode()
        try:
            words = [*command, "-q", "-T", "-c", _start_code(self._marker.decode())]
            self._child = Child(words, stderr=subprocess.STDOUT, bufsize=0)
        except OSError as error:
            raise GapNotFoundError(f"{command[0]} did not start: {error.strerror}") from None
        self._owner = os.getpid()
        self.stop = weakref.finalize(self, _stop, self._child, self._owner)
        try:
            self.exchange("", _START_SECONDS)
        except GapError as error:
            raise GapNotFoundError(f"{command[0]} did not start: {error}") from None

    def usable(self) -> bool:
        """Tell whether GAP still runs, and for this process rather than one it was forked from."""
        return self._owner == os.getpid() and self.stop.alive and self._child.poll() is None

    def exchange(self, request: str, seconds: float | None) -> tuple[str, str]:
        """Send a request, and return what GAP printed and its reply. Any failure stops GAP."""
        try:
            printed, reply = self._exchange(memoryview(request.encode("ascii")), seconds)
        except BaseException:
            self.stop()
            raise
        return printed.decode("utf-8", "replace"), reply.decode("ascii")

    def _exchange(self, unsent: memoryview, seconds: float | None) -> tuple[bytearray, bytearray]:
        assert self._child.stdin is not None and self._child.stdout is not None
        deadline = float("inf") if seconds is None else time.monotonic() + seconds
        received = bytearray()
        marker_at = -1
        with selectors.DefaultSelector() as selector:
            selector.register(self._child.stdout, selectors.EVENT_READ)
            if unsent:
                os.set_blocking(self._child.stdin.fileno(), False)
                selector.register(self._child.stdin, selectors.EVENT_WRITE)
            while marker_at < 0 or not received.endswith(b"\n"):
                if (left := deadline - time.monotonic()) <= 0:
                    raise GapTimeoutError(f"GAP gave no answer within {seconds:g} s")
                for key, events in selector.select(min(left, _LONGEST_WAIT_SECONDS)):
                    if events & selectors.EVENT_WRITE:
                        try:
                            unsent = unsent[os.write(key.fd, unsent[:_BLOCK_BYTES]) :]
                        except BrokenPipeError:
                            unsent = unsent[:0]  # the reader below reports the end
                        if not unsent:
                            selector.unregister(key.fileobj)
                        continue
                    if not (block := os.read(key.fd, _BLOCK_BYTES)):
                        last_words = received[-_LONGEST_MESSAGE:].decode("utf-8", "replace")
                        raise GapError(f"GAP ended without an answer. {last_words}".strip())
                    searched = max(0, len(received) - len(self._marker))
                    received += block
                    if marker_at < 0:
                        marker_at = received.find(self._marker, searched)
        return received[:marker_at], received[marker_at + len(self._marker) : -1]


def _start_code(marker: str) -> str:
    script = quote(str(Path(__file__).with_name("session.g")))
    return (
        f"{load_numericalsgps_code()} Read({script}); "
        f'NUMSG_SESSION.Serve("{marker}"); FORCE_QUIT_GAP(1);'
    )


def _stop(child: Child, owner: int) -> None:
    if os.getpid() == owner:
        child.end()
    child.close_pipes()
