"""Child processes that never outlive this one."""

import contextlib
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from typing import Any

# The pipe closes however this process ends. The child cannot watch for that itself, since GAP has
# no threads, and Python's do not run during a long call into GMP.
_GUARD = 'read line; kill -s KILL -- "-$0"'


class Child(subprocess.Popen[bytes]):
    """A process with pipes to and from it. Ctrl-C does not reach it, and `end` ends all of it.

    It has a process group of its own, so a wrapper script ends together with what it started.
    """

    def __init__(self, command: Sequence[str], **options: Any) -> None:
        self._guard: subprocess.Popen[bytes] | None = None
        self._ended = False
        pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        super().__init__(command, start_new_session=True, **pipes, **options)
        with contextlib.suppress(OSError):  # without a shell, only an orderly end stops the child
            self._guard = subprocess.Popen(
                ["/bin/sh", "-c", _GUARD, str(self.pid)],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )

    def end(self) -> None:
        """Kill the process and its group, and wait for it."""
        if not self._ended:
            self._ended = True
            if sys.platform != "win32":
                with contextlib.suppress(ProcessLookupError, PermissionError):
                    os.killpg(self.pid, signal.SIGKILL)
            self.kill()
            if self._guard:
                with self._guard:
                    self._guard.kill()
        self.wait()

    def close_pipes(self) -> None:
        for pipe in (self.stdin, self.stdout, self._guard and self._guard.stdin):
            if pipe:
                with contextlib.suppress(OSError):
                    pipe.close()
