"""What a worker does with one chunk of a family.

Everything travels as bytes from cloudpickle, so that lambdas and classes defined in a script work
alike on every executor.
"""

import pickle
import sys
import time
from typing import NamedTuple

import cloudpickle

from numsg.parallel.failure import portable


class Outcome(NamedTuple):
    """The results for the first members of a chunk, and the exception of the next if it failed."""

    results: bytes
    error: bytes | None
    seconds: float


def pack(value: object) -> bytes:
    """Return `value` in the form in which it travels."""
    return bytes(cloudpickle.dumps(value))


def include_the_script() -> None:
    """Make the user's script travel by value under the name it has in a multiprocessing child."""
    script = sys.modules.get("__mp_main__")
    if script and script.__name__ == "__mp_main__":
        cloudpickle.register_pickle_by_value(script)


def run_chunk(packed_function: bytes, packed_members: bytes, seconds: float) -> Outcome:
    """Apply the function to the members in turn, until one fails or `seconds` have passed."""
    function, members = pickle.loads(packed_function), pickle.loads(packed_members)
    members.reverse()  # to pop each in turn, which frees the tables that it has cached
    results, error = [], None
    start = time.perf_counter()
    try:
        while members:
            results.append(function(members.pop()))
            if time.perf_counter() - start > seconds:
                break
    except (Exception, SystemExit) as raised:
        error = pack(portable(raised))
    return Outcome(pack(results), error, time.perf_counter() - start)
