"""Watching the processes that a test started."""

import os
import subprocess
import time
from pathlib import Path


def is_running(pid):
    """A process that has ended but was not yet collected by its parent does not count."""
    if Path("/proc/self").exists():
        try:
            return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] not in "ZX"
        except OSError:
            return False
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
    return state.strip()[:1] not in (b"", b"Z")


def ends(pid):
    for _ in range(3000):
        if not is_running(pid):
            return True
        time.sleep(0.01)
    return False


def gap_pid(session):
    return session._process._child.pid


def cpu_seconds(pid):
    if Path("/proc/self").exists():
        ticks = Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()[11:13]
        return sum(map(int, ticks)) / os.sysconf("SC_CLK_TCK")
    clock = subprocess.run(["ps", "-o", "time=", "-p", str(pid)], capture_output=True).stdout
    return sum(float(part) * 60**i for i, part in enumerate(reversed(clock.split(b":"))))
