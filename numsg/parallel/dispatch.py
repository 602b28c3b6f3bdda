"""Feeding an executor with chunks of a family, and handing back the results in order.

The clock decides only how members are grouped, never a result.
"""

import pickle
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, CancelledError, Future, wait
from dataclasses import dataclass, field
from typing import Any

from numsg.parallel.failure import IfFatal, failure_on, summary
from numsg.parallel.pools import Pool
from numsg.parallel.task import Outcome, include_the_script, pack, run_chunk

# A chunk that takes this many times its share comes back unfinished, to be shared out again.
OVERRUN = 3
LARGEST_CHUNK = 256
# These bound how far each slot runs ahead of a slow member or a slow consumer.
MEMBERS_AHEAD = 1024
CHUNKS_AHEAD = 64
BYTES_AHEAD = 16 * 2**20
# Waiting wakes this often, to use a cluster that has grown.
_WAKE_SECONDS = 1


@dataclass(eq=False)
class _Chunk:
    """Consecutive members. Once done they stand for `results`, then `error` or else `rest`."""

    members: list[Any]
    suspect: bool = False  # it was in a task that was lost, and is to run alone
    done: bool = False
    results: list[Any] = field(default_factory=list)
    result_bytes: int = 0
    error: BaseException | None = None
    rest: list["_Chunk"] = field(default_factory=list)


def in_order(
    function: Callable[[Any], Any],
    members: Iterator[Any],
    pool: Pool,
    if_fatal: IfFatal | None = None,
) -> Generator[Any, None, None]:
    """Return the lazy results of `function` on `pool`. A function that cannot travel fails now."""
    include_the_script()
    try:
        packed = pack(function)
    except Exception as error:
        raise TypeError(f"the function cannot be sent to workers: {summary(error)}") from error
    return _Dispatcher(packed, members, pool, if_fatal).results()


class _Dispatcher:
    def __init__(
        self, function: bytes, members: Iterator[Any], pool: Pool, if_fatal: IfFatal | None
    ) -> None:
        self._if_fatal = if_fatal
        self._function = function
        self._members = members
        self._pool = pool
        self._line: deque[_Chunk] = deque()  # in the family's order
        self._unsent: deque[_Chunk] = deque()
        self._running: dict[Future[Outcome], _Chunk] = {}
        self._reading = True
        self._chunk_size = 1
        self._members_held = 0
        self._bytes_held = 0

    def results(self) -> Generator[Any, None, None]:
        try:
            while self._line or self._reading:
                self._collect(timeout=0)
                self._send()
                if self._line and self._line[0].done:
                    yield from self._hand_over(self._line.popleft())
                else:
                    self._collect(timeout=_WAKE_SECONDS)
        finally:
            for future in self._running:
                future.cancel()
            self._pool.release()

    def _hand_over(self, chunk: _Chunk) -> Iterator[Any]:
        yield from chunk.results
        if chunk.error is not None:
            raise chunk.error
        self._line.extendleft(reversed(chunk.rest))
        self._members_held -= len(chunk.results)
        self._bytes_held -= chunk.result_bytes

    def _count_slots(self) -> int:
        try:
            return self._pool.slots()
        except Exception as error:  # the cluster is gone, and its futures may never finish
            while self._running:
                future, chunk = self._running.popitem()
                future.cancel()
                self._abandon(chunk, error)
            return 1

    def _send(self) -> None:
        slots = self._count_slots()
        if self._line and self._line[0].suspect:
            if not self._running and not self._line[0].done:
                self._submit(self._line[0])
            return
        while len(self._running) < 2 * slots:
            if self._unsent and (self._has_memory(slots) or self._is_first_unsent()):
                self._submit(self._unsent.popleft())
            elif self._reading and self._has_room(slots):
                self._read()
            else:
                return

    def _is_first_unsent(self) -> bool:
        """Move the chunk that everything waits for to the front of the unsent, if it is there."""
        if self._line[0] not in self._unsent:
            return False
        self._unsent.remove(self._line[0])
        self._unsent.appendleft(self._line[0])
        return True

    def _has_memory(self, slots: int) -> bool:
        return self._bytes_held < BYTES_AHEAD * slots

    def _has_room(self, slots: int) -> bool:
        return (
            self._has_memory(slots)
            and self._members_held < MEMBERS_AHEAD * slots
            and len(self._line) < CHUNKS_AHEAD * slots
        )

    def _read(self) -> None:
        members: list[Any] = []
        ending = []
        deadline = time.perf_counter() + self._pool.chunk_seconds
        try:
            members.append(next(self._members))
            while len(members) < self._chunk_size and time.perf_counter() < deadline:
                members.append(next(self._members))
        except StopIteration:
            self._reading = False
        except Exception as error:  # raised in its turn, so that no earlier result is lost
            self._reading = False
            ending = [_Chunk([], done=True, error=error)]
        if members:
            self._members_held += len(members)
            self._line.append(_Chunk(members))
            self._unsent.append(self._line[-1])
        self._line.extend(ending)

    def _submit(self, chunk: _Chunk) -> None:
        try:
            members = pack(chunk.members)
        except Exception as error:
            self._lose(chunk, error)
            return
        cutoff = OVERRUN * self._pool.chunk_seconds
        try:
            future = self._pool.executor.submit(run_chunk, self._function, members, cutoff)
        except Exception as error:
            self._abandon(chunk, error)
        else:
            self._running[future] = chunk

    def _collect(self, timeout: float) -> None:
        # `wait` never returns a future that an executor cancelled as it shut down.
        if timeout and not any(future.done() for future in self._running):
            wait(self._running, timeout, FIRST_COMPLETED)
        for future in [future for future in self._running if future.done()]:
            chunk = self._running.pop(future)
            try:
                self._accept(chunk, future.result())
            except (CancelledError, BrokenExecutor) as error:
                self._abandon(chunk, error)
            except Exception as error:
                self._lose(chunk, error)

    def _accept(self, chunk: _Chunk, outcome: Outcome) -> None:
        cause = None if outcome.error is None else pickle.loads(outcome.error)
        chunk.results = pickle.loads(outcome.results)
        chunk.result_bytes = len(outcome.results)
        chunk.done = True
        self._bytes_held += chunk.result_bytes
        count = len(chunk.results)
        if cause is not None:
            self._fail(chunk, failure_on(chunk.members[count], cause))
            return
        by_time = int(count * self._pool.chunk_seconds / max(outcome.seconds, 1e-9))
        by_memory = count * BYTES_AHEAD // (4 * chunk.result_bytes)
        size = max(1, min(by_time, by_memory, 4 * self._chunk_size, LARGEST_CHUNK))
        self._chunk_size = size
        starts = range(count, len(chunk.members), size)
        chunk.rest = [_Chunk(chunk.members[start : start + size]) for start in starts]
        self._unsent.extend(chunk.rest)

    def _lose(self, chunk: _Chunk, error: Exception) -> None:
        """Deal with a task that gave no outcome: its worker died, or something would not pickle.

        The fault may be any member's, a neighbouring task's or nobody's. So each member runs
        again with nothing beside it, and only one that is lost even then gets the blame.
        """
        if chunk.suspect and self._if_fatal and self._pool.is_death(error):
            chunk.done, chunk.results = True, [self._if_fatal(chunk.members[0], error)]
        elif chunk.suspect:
            self._fail(chunk, failure_on(chunk.members[0], error))
        else:
            chunk.done = True
            chunk.rest = [_Chunk([member], suspect=True) for member in chunk.members]

    def _fail(self, chunk: _Chunk, error: BaseException) -> None:
        chunk.done, chunk.error = True, error
        self._reading = False

    def _abandon(self, chunk: _Chunk, error: Exception) -> None:
        try:
            self._pool.slots()
        except ConnectionError as reason:  # a cancelled task does not say why
            error = reason
        self._fail(chunk, failure_on(chunk.members[0], error, "the executor stopped before"))
