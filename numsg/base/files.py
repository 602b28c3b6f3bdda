"""Files that are replaced in one step, so that a kill at any moment leaves the old or the new."""

import os
import time
from pathlib import Path

_TRIES, _SECONDS_BETWEEN_TRIES = 40, 0.05


def replace_text(path: Path, text: str) -> None:
    """Write `text` to disk beside `path`, and then give it that name."""
    draft = path.with_name(path.name + ".new")
    with draft.open("w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())
    for _ in range(_TRIES - 1):
        try:
            draft.replace(path)
            return
        except PermissionError:  # on Windows, while a virus scanner or a viewer has it open
            time.sleep(_SECONDS_BETWEEN_TRIES)
    draft.replace(path)
