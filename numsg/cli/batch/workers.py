"""Where the rows of a batch are computed."""

import logging
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import Any

from numsg import limits
from numsg.base.extras import require_extra
from numsg.cli.batch.output import Job, Result
from numsg.cli.memory import memory_ceiling
from numsg.cli.reading.rows import Row
from numsg.parallel.failure import SweepError, failure_on, summary
from numsg.parallel.mapping import results_in_order

_CONNECT_SECONDS = 10
# Under a ceiling of less than this many times the limit on memory, a row may well reach it.
_SAFE_CEILING = 4


@contextmanager
def computed(
    job: Job, rows: Iterator[Row], name: str, workers: int | None, scheduler: str | None
) -> Iterator[Iterator[Result]]:
    """Give the results in order. If the work cannot go on, a ValueError says where in `name`."""
    with ExitStack() as stack:
        client = stack.enter_context(_cluster(scheduler)) if scheduler else None
        ceiling = None if workers or client else memory_ceiling()
        if ceiling and ceiling < _SAFE_CEILING * limits.scaled(limits.MEMORY_BYTES):
            results = _apart(job, rows)
        else:
            results = results_in_order(job, rows, workers, client, job.fatal)
        try:
            yield stack.enter_context(closing(results))
        except SweepError as error:
            row, cause = error.semigroup, error.__cause__ or error
            where = f"line {row.line}: " if isinstance(row, Row) else ""
            reason = str(cause) or summary(cause)
            raise ValueError(f"{name}: {where}the work stopped: {reason}") from None


def _apart(job: Job, rows: Iterator[Row]) -> Generator[Result, None, None]:
    """Compute in one other process, which a row may end. Rows from a pipe are not read ahead."""
    from numsg.parallel.processes import LocalProcesses, WorkerDiedError

    process = LocalProcesses(1)
    try:
        for row in rows:
            try:
                yield process.submit(job, row).result()
            except WorkerDiedError as death:
                yield job.fatal(row, death)
            except Exception as error:
                raise failure_on(row, error) from error
    finally:
        process.kill()


@contextmanager
def _cluster(address: str) -> Iterator[Any]:
    distributed = require_extra("distributed", "cluster")
    logging.disable()  # Dask, Tornado and asyncio each log tracebacks of their own
    try:
        try:
            client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise ValueError(f"cannot reach the scheduler {address}: {error}") from None
        with client:
            yield client
    finally:
        logging.disable(logging.NOTSET)
