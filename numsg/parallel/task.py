"""What a worker does with one chunk of a family.

Everything travels as bytes from cloudpickle, so that lambdas and classes defined in a script work
alike on every executor.
"""

import functools
import io
import pickle
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

import cloudpickle

from numsg.parallel.failure import portable

_CACHED = type(functools.cache(abs))


class Outcome(NamedTuple):
    """The results for the first members of a chunk, and the exception of the next if it failed."""

    results: bytes
    error: bytes | None
    seconds: float


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """Sends cached functions too. Pickle would name them, and a worker has no script to look in."""

    def reducer_override(self, value: Any) -> Any:
        if type(value) is _CACHED and not _can_be_imported(value):
            return _cached, (value.__wrapped__, value.cache_parameters())
        if type(value) is functools.cached_property:  # it holds a lock in Python 3.11
            return functools.cached_property, (value.func,), {"attrname": value.attrname}
        return super().reducer_override(value)


def _can_be_imported(function: Any) -> bool:
    found: Any = sys.modules.get(function.__module__)
    if function.__module__ in ("__main__", *cloudpickle.list_registry_pickle_by_value()):
        return False
    for name in getattr(function, "__qualname__", "").split("."):
        found = getattr(found, name, None)
    return found is function


def _cached(function: Callable[..., Any], parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


def pack(value: object) -> bytes:
    """Return `value` in the form in which it travels."""
    file = io.BytesIO()
    _Pickler(file).dump(value)
    return file.getvalue()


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
