"""The system's limit on this process's memory. GMP and FLINT end a process that reaches it."""

import sys


def memory_ceiling() -> int | None:
    """Return the bytes that `ulimit -v` or `ulimit -d` allows, or None if neither is set."""
    if sys.platform == "win32":
        return None
    import resource

    ceilings = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return min((each for each in ceilings if each != resource.RLIM_INFINITY), default=None)
