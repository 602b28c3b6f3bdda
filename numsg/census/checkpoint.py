"""The file from which a count that was killed goes on.

It is JSON: {"format": "numsg census", "version": 1, "sha256": …, "content": …}. The content has
the question, the table so far, the stacks of nodes that are left, and the work done. Integers are
hexadecimal strings, so their size has no limit. The sum is that of the content as compact JSON.
"""

import json
import os
import time
from collections import Counter
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from numsg.base.integers import abbreviate
from numsg.census.boxes import Box
from numsg.census.findings import Table
from numsg.census.question import Question
from numsg.census.walk import Node

FORMAT = "numsg census"
# The version covers what a node means too: which tree takes a box, and the states of that tree.
VERSION = 1
SECONDS_BETWEEN_SAVES = 2
_WORK_PER_SAVE = 20  # a large table is saved less often


class Stage(NamedTuple):
    """A count between two rounds. It is replaced and never changed, so it is always whole."""

    table: Table
    stacks: list[list[Node]]
    nanoseconds: int = 0


class Checkpoint:
    def __init__(self, path: object, question: Question) -> None:
        if not isinstance(path, str | os.PathLike):
            raise TypeError(f"checkpoint must be a path, not {type(path).__name__}")
        self._name = os.fspath(path)
        self._path = Path(os.path.realpath(path))  # a link keeps pointing at the file
        self._due = 0.0
        self._question = {
            "conditions": {
                name: _text([allowed.start, allowed.stop, allowed.step])
                for name, allowed in question.conditions.items()
            },
            "kind": question.kind,
            "by": list(question.by or ()),
        }

    def load(self) -> Stage | None:
        """Return what is stored, or None if there is no file yet."""
        if not self._path.exists():
            return None
        content = self._content()
        if content["question"] != self._question:
            raise self._refusal(f"belongs to another count, {_described(content['question'])}")
        table = Counter({_numbers(key): int(count, 16) for key, count in content["table"]})
        stacks = [
            [(Box(*_numbers(box)), _numbers(state)) for box, state in stack]
            for stack in content["stacks"]
        ]
        return Stage(table, stacks, int(content["nanoseconds"], 16))

    def _content(self) -> Any:
        if not self._path.is_file():
            raise self._refusal("is not a file")
        try:
            with self._path.open("rb") as file:
                stored = json.load(file) if file.peek(1).startswith(b"{") else {}
        except (ValueError, RecursionError):
            stored = {}
        if stored.get("format") != FORMAT:
            raise self._refusal("is damaged, or is no checkpoint of a census")
        if (version := stored.get("version")) != VERSION:
            raise self._refusal(f"has version {version!r}, and this numsg reads version {VERSION}")
        if "content" not in stored or stored.get("sha256") != _digest(stored["content"]):
            raise self._refusal("is damaged: its checksum is wrong")
        return stored["content"]

    def _refusal(self, reason: str) -> ValueError:
        return ValueError(
            f"the checkpoint {self._name} {reason}. It is left as it is; give another path"
        )

    def save_if_due(self, stage: Stage) -> None:
        if time.monotonic() >= self._due:
            self.save(stage)

    def save(self, stage: Stage) -> None:
        """Replace the file in one move, so that a kill leaves the old one or the new."""
        began = time.monotonic()
        content = {
            "question": self._question,
            "table": [[_text(key), hex(count)] for key, count in stage.table.items()],
            "stacks": [[[_text(part) for part in node] for node in each] for each in stage.stacks],
            "nanoseconds": hex(stage.nanoseconds),
        }
        stored = {"format": FORMAT, "version": VERSION, "sha256": _digest(content)}
        draft = self._path.with_name(f"{self._path.name}.{os.getpid()}.part")
        try:
            with draft.open("w", encoding="ascii") as file:
                file.write(json.dumps({**stored, "content": content}) + "\n")
                file.flush()
                os.fsync(file.fileno())
            draft.replace(self._path)
        except OSError as error:
            raise OSError(
                error.errno, f"cannot write the checkpoint: {error.strerror}", self._name
            ) from error
        finally:
            with suppress(OSError):
                draft.unlink()
        now = time.monotonic()
        self._due = now + max(SECONDS_BETWEEN_SAVES, _WORK_PER_SAVE * (now - began))


def _text(numbers: Any) -> str:
    return " ".join(f"{number:x}" for number in numbers)


def _numbers(text: str) -> tuple[int, ...]:
    return tuple(int(digits, 16) for digits in text.split())


def _digest(content: object) -> str:
    return sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def _described(question: Any) -> str:
    parts = []
    for name, text in question["conditions"].items():
        start, stop, step = _numbers(text)
        ends = ", ".join(map(abbreviate, (start, stop) if step == 1 else (start, stop, step)))
        parts.append(
            f"{name}={abbreviate(start)}" if stop == start + 1 else f"{name}=range({ends})"
        )
    parts += [f"{name}={question[name]!r}" for name in ("kind", "by") if question[name]]
    return f"with {', '.join(parts)}"
