"""The loop that joins reading, computing and writing."""

import contextlib
import itertools
import os
import stat
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from numsg.cli.batch.output import Job, Result
from numsg.cli.batch.resume import SUFFIX, OutputFile, State, digest_of, version_begun
from numsg.cli.batch.workers import computed
from numsg.cli.reading.arguments import open_input
from numsg.cli.reading.columns import Rules
from numsg.cli.reading.formats import read_batch
from numsg.cli.reading.rows import Row
from numsg.cli.reading.spelling import quoted
from numsg.cli.terminal import Progress, cause_of
from numsg.limits import TooLargeError
from numsg.results.invariants import Column

_MAX_COLUMNS = 1000


class Request(NamedTuple):
    """Everything that decides the output."""

    file: str
    columns: list[Column]
    as_json: bool
    rules: Rules
    encoding: str | None


class _Input:
    """The rows of the input. A fault that ends them waits until those before it are written."""

    def __init__(self, request: Request, stream: Any, progress: Progress) -> None:
        self._request = request
        self._progress = progress
        self._fault: ValueError | None = None
        self.name = "standard input" if request.file == "-" else request.file
        self._stamp = self._current_stamp() if _is_file(request.file) else None
        try:
            source = read_batch(stream, request.encoding, request.rules, self.report)
        except (ValueError, TooLargeError) as error:
            raise ValueError(f"{self.name}: {error}") from None
        self.columns = source.columns
        self.reading = "" if request.rules.chosen else source.reading
        loses_keys = source.columns_vary and not request.as_json
        if loses_keys and self._stamp:
            self.columns = self._all_columns() or self.columns
        self.rows = self._guarded(source.rows, loses_keys)
        for column in request.columns:
            if column.needs_n and "n" not in self.columns and not source.columns_vary:
                raise ValueError(
                    f"{self.name} has no column n, which {column.name} needs: "
                    f"add one under a header, or write '{column.name}(100)'"
                )
            if column.arguments is None and not column.needs_n and "n" in self.columns:
                self.report(
                    f"{column.name} is computed for each row's n: write '{column.name}(n)' to "
                    f"say so, or '{column.name}()' for that of the semigroup"
                )

    def report(self, message: str) -> None:
        self._progress.report(f"{self.name}: {message}")

    def finish(self) -> None:
        if self._fault:
            raise self._fault
        if self._stamp and self._stamp != self._current_stamp():
            raise ValueError(f"{self.name} was changed while it was read: run again")

    def _current_stamp(self) -> tuple[int, int]:
        status = os.stat(self._request.file)
        return status.st_size, status.st_mtime_ns

    def _all_columns(self) -> list[str]:
        """Read ahead for the keys of all objects, since a CSV header cannot grow."""
        file, _, _, rules, encoding = self._request
        keys: dict[str, object] = {}
        # The real pass meets any fault again, and reports it in its place.
        with open_input(file) as stream, contextlib.suppress(ValueError, TooLargeError):
            for row in read_batch(stream, encoding, rules).rows:
                if not row.damage and len(keys) < _MAX_COLUMNS:
                    keys.update(dict.fromkeys(row.cells))
        return list(keys)

    def _guarded(self, rows: Iterator[Row], loses_keys: bool) -> Iterator[Row]:
        known = set(self.columns)
        try:
            for row in rows:
                if loses_keys and not row.damage and (new := sorted(row.cells.keys() - known)):
                    loses_keys = False
                    self.report(
                        f"line {row.line}: keys that are not in the header, such as "
                        f"{quoted(new[0])}, are not copied; --json keeps them"
                    )
                yield row
        except (ValueError, TooLargeError, OSError) as error:
            self._fault = ValueError(f"{self.name}: {cause_of(error)}")


def run(
    request: Request, output: str | None, resume: bool, workers: int | None, scheduler: str | None
) -> None:
    """Do the batch. Bad rows raise ValueError at the end, when all the rest is written."""
    with Progress("computing") as progress, contextlib.ExitStack() as stack:
        stream = stack.enter_context(open_input(request.file))
        _refuse_to_overwrite(stream.fileno(), request.file, output)
        resumable = output and _is_file(request.file) and _can_be_resumed(output)
        if resume and not resumable:
            raise ValueError("--resume needs an ordinary file as the input, and another after -o")
        if output and resume and version_begun(output) == 1:
            request = request._replace(rules=request.rules._replace(version_1=True))
        source = _Input(request, stream, progress)
        job = Job(source.columns, request.columns, request.as_json)
        results = stack.enter_context(computed(job, source.rows, source.name, workers, scheduler))

        write: Callable[[Result], None]
        saved, bad_rows = None, 0
        if output and resumable:
            saved = OutputFile(Path(output), _fresh_state(request, job), job.header(), resume)
            stack.enter_context(saved)
            _skip_what_is_done(source, saved.state)
            write, progress.done, bad_rows = saved.write, saved.state.rows, saved.state.bad_rows
        else:
            write = _plain_writer(stack, output, job.header(), progress)

        if source.reading:
            source.report(source.reading)
        earlier = f", {bad_rows:,} of them before this run" if bad_rows else ""
        for result in results:
            write(result)
            progress.done += 1
            if result.error:
                bad_rows += 1
                source.report(f"line {result.line}: {result.error}")
        source.finish()
        if not progress.done:
            source.report("there are no rows")
        if saved:
            saved.finish()
    if bad_rows:
        raise ValueError(f"{bad_rows:,} of {progress.done:,} rows failed{earlier}")


def _is_file(name: str) -> bool:
    return name != "-" and os.path.isfile(name) and not _is_alias(name)


def _is_alias(name: str) -> bool:
    """Tell names such as /dev/stdout, which may lead to an ordinary file but are none."""
    return os.path.abspath(name).startswith(("/dev/std", "/dev/fd/", "/proc/"))


def _can_be_resumed(output: str) -> bool:
    return _is_file(output) or not os.path.exists(output)


def _refuse_to_overwrite(descriptor: int, name: str, output: str | None) -> None:
    status = os.fstat(descriptor)
    for target in (output, output + SUFFIX) if output else (sys.stdout,):
        try:
            other = os.stat(target if isinstance(target, str) else target.fileno())
        except OSError:
            continue
        if status.st_ino:
            same = os.path.samestat(status, other)
        else:  # some file systems number no files
            same = isinstance(target, str) and _real_name(target) == _real_name(name)
        if same and stat.S_ISREG(status.st_mode):
            raise ValueError("the output is the input, which would be lost: name another file")


def _real_name(name: str) -> str:
    return os.path.normcase(os.path.realpath(name))


def _fresh_state(request: Request, job: Job) -> State:
    return State(
        digest_of(request.file),
        {
            "compute": [column.title for column in request.columns],
            "format": "jsonl" if request.as_json else "csv",
            "generators": list(request.rules.chosen),
            "index": request.rules.indexed,
            "encoding": request.encoding,
            "header": job.header(),
        },
    )


def _skip_what_is_done(source: _Input, state: State) -> None:
    if state.rows:
        last = next(itertools.islice(source.rows, min(state.rows - 1, sys.maxsize), None), None)
        if last is None or last.line != state.last_line:
            raise ValueError(
                f"the state does not match the rows of {source.name}: "
                "delete the output to start again"
            )


def _plain_writer(
    stack: contextlib.ExitStack, output: str | None, header: str, progress: Progress
) -> Callable[[Result], None]:
    if output:
        mode = "a" if _is_alias(output) else "w"  # the shell may have opened it with >>
        file = Path(output).open(mode, 1, "utf-8", "backslashreplace", newline="")  # noqa: SIM115
        stack.enter_context(file)

    def write(text: str) -> None:
        if output:
            file.write(text)
        else:
            progress.write(text)
            sys.stdout.flush()  # the next row may take hours

    write(header)
    return lambda result: write(result.text)
