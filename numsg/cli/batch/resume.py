"""An output file whose run can be killed at any moment and continued.

The state beside the file vouches for a prefix of it, and is replaced in one step, only after that
prefix is on disk. Whatever follows the prefix is dropped and computed again.
"""

import contextlib
import dataclasses
import hashlib
import json
import os
import sys
import time
from pathlib import Path
from typing import BinaryIO, Self

from numsg.base.files import replace_text
from numsg.cli.batch.output import Result

FORMAT = "numsg batch state"
# Versions 1 and 2 have the same fields, and differ in the rules by which the input is read. A run
# keeps the version that began it, and a later release must still continue both.
VERSION = 2
SUFFIX = ".resume"
CHECKPOINT_SECONDS = 0.5
_RESTART = "run without --resume to start again, or choose another output file"


@dataclasses.dataclass
class State:
    input_sha256: str
    request: dict[str, object]
    rows: int = 0
    bad_rows: int = 0
    last_line: int = 0
    output_bytes: int = 0
    output_sha256: str = hashlib.sha256().hexdigest()
    complete: bool = False
    version: int = VERSION

    @classmethod
    def load(cls, path: Path) -> Self:
        damaged = ValueError(f"{path} is damaged, or is no state of numsg batch: {_RESTART}")
        try:
            fields = json.loads(path.read_bytes())
            version = fields["format"] == FORMAT and fields["version"]
            if version in (1, VERSION):
                state = cls(**{field.name: fields[field.name] for field in dataclasses.fields(cls)})
        except (ValueError, KeyError, TypeError, RecursionError):
            raise damaged from None
        if type(version) is int and version > VERSION:
            raise ValueError(
                f"{path} has version {version}, from a later numsg: continue with that"
            )
        if version not in (1, VERSION):
            raise damaged
        for value, model in zip(vars(state).values(), vars(cls("", {})).values(), strict=True):
            if type(value) is not type(model) or (isinstance(value, int) and value < 0):
                raise damaged
        return state

    def save(self, path: Path) -> None:
        fields = {"format": FORMAT, "version": self.version, **vars(self)}
        replace_text(path, json.dumps(fields, indent=2) + "\n")


def version_begun(output: str) -> int:
    """Return the version of the run that `output` holds, or the current one if it holds none."""
    with contextlib.suppress(ValueError, OSError):  # OutputFile reports what is wrong
        if os.path.getsize(output):
            return State.load(Path(output + SUFFIX)).version
    return VERSION


def digest_of(path: str) -> str:
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class OutputFile:
    """The file of `-o`. `state` says how much of it is done."""

    def __init__(self, path: Path, fresh: State, header: str, resume: bool) -> None:
        self._path = path
        self._state_path = path.with_name(path.name + SUFFIX)
        self._header = header
        self._resume = resume
        self._digest = hashlib.sha256()
        self._saved_at = time.monotonic()
        self.state = fresh

    def __enter__(self) -> Self:
        self._file = self._path.open("a+b")
        try:
            _lock(self._file, self._path)
            self._start()
        except BaseException:
            self._file.close()
            raise
        return self

    def __exit__(self, *exception: object) -> None:
        # No checkpoint here: Ctrl-C may have come between a write and its count.
        self._file.close()

    def _start(self) -> None:
        size = os.fstat(self._file.fileno()).st_size
        if size and self._resume:
            if not self._state_path.exists():
                raise ValueError(
                    f"{self._path} has no {self._state_path.name} beside it: {_RESTART}"
                )
            self._continue_from(State.load(self._state_path), size)
        elif size and self._is_unfinished():
            raise ValueError(
                f"{self._path} holds part of this same run: "
                "add --resume to continue it, or delete it to start again"
            )
        else:
            # Emptied first: an empty file is resumed from the start, whatever state lies beside it.
            self._file.truncate(0)
            self.state.save(self._state_path)
        self._file.truncate(self.state.output_bytes)
        self._file.seek(self.state.output_bytes)
        if not self.state.output_bytes:
            self._append(self._header)

    def _is_unfinished(self) -> bool:
        try:
            old = State.load(self._state_path)
        except (ValueError, OSError):
            return False
        # The header follows from the rest, but not in the same way in every version.
        asked = self.state.request.items()
        same = all(old.request.get(key) == value for key, value in asked if key != "header")
        same = same and old.input_sha256 == self.state.input_sha256
        return same and old.rows > 0 and not old.complete

    def _continue_from(self, old: State, size: int) -> None:
        if old.input_sha256 != self.state.input_sha256:
            raise ValueError(f"the input has changed since {self._path} was started: {_RESTART}")
        for key, value in self.state.request.items():
            if old.request.get(key) != value:
                was = json.dumps(old.request.get(key))
                raise ValueError(f"the request has changed ({key} was {was}): {_RESTART}")
        self._file.seek(0)
        left = old.output_bytes
        while block := self._file.read(min(left, 2**20)):
            self._digest.update(block)
            left -= len(block)
        grown = old.complete and size > old.output_bytes
        if left or grown or self._digest.hexdigest() != old.output_sha256:
            raise ValueError(f"{self._path} has changed since numsg wrote it: {_RESTART}")
        self.state = old

    def write(self, result: Result) -> None:
        self._append(result.text)
        self.state.rows += 1
        self.state.bad_rows += bool(result.error)
        self.state.last_line = result.line
        if time.monotonic() - self._saved_at >= CHECKPOINT_SECONDS or self.state.rows == 1:
            self._checkpoint()

    def finish(self) -> None:
        self.state.complete = True
        self._checkpoint()

    def _append(self, text: str) -> None:
        data = text.encode("utf-8", "backslashreplace")
        self._file.write(data)
        self._file.flush()
        self._digest.update(data)
        self.state.output_bytes += len(data)

    def _checkpoint(self) -> None:
        os.fsync(self._file.fileno())
        self.state.output_sha256 = self._digest.hexdigest()
        self.state.save(self._state_path)
        self._saved_at = time.monotonic()


def _lock(file: BinaryIO, path: Path) -> None:
    """Keep a second run out. The system drops the lock when this process ends, however it does."""
    if sys.platform == "win32":
        return
    import fcntl

    try:
        fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise ValueError(f"another run is writing {path}") from None
    except OSError:  # some network file systems have no locks
        return
