"""Putting the GAP package under a GAP root, and taking it away.

A record in the package's folder lists what was written. Later releases must go on reading format 1:

    {"format": 1, "files": {PATH: [SHA-256, ...]}, "folders_made": COUNT}

COUNT is how many folders above the package's own were made for it. The record is written before the
files and admits their old and new contents, so an install that is cut short can be run again.
"""

import contextlib
import hashlib
import json
import os
import sys
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from numsg.gap.writer import dumps

RECORD = "numsg-install.json"
_FORMAT = 1
_SOURCE = Path(__file__).with_name("package")
# The appended path serves a numsg that runs from its source folder without being installed.
_LAUNCH = "import sys; sys.path.append(sys.argv[1]); from numsg.gap.worker import main; main()"


class InstallError(Exception):
    """Going on would touch files that numsg did not write."""


class _Record(NamedTuple):
    files: dict[str, list[str]]
    folders_made: int


def user_root() -> Path:
    """Return the root that GAP searches for the user's own packages."""
    return Path.home() / ("Library/Preferences/GAP" if sys.platform == "darwin" else ".gap")


def package_folder(root: Path | None) -> Path:
    """Return the folder of the package under `root`, by default the user's GAP root."""
    return (user_root() if root is None else root).absolute() / "pkg" / "numsg"


def install(root: Path | None = None) -> Path:
    """Write the package, with the running Python as its worker, and return its folder."""
    folder = package_folder(root)
    contents = _contents()
    old = _read_record(folder)
    if old is None:
        old = _Record({}, sum(not parent.exists() for parent in folder.parents))
    digests = {name: [_digest(data)] for name, data in contents.items()}
    known = {n: [*old.files.get(n, []), *digests.get(n, [])] for n in [*old.files, *digests]}
    for name in contents:
        if os.path.lexists(folder / name) and not _is_ours(folder / name, known[name]):
            raise InstallError(
                f"{folder / name} was changed, or not written by numsg; move it away and try again"
            )
    _write_record(folder, _Record(known, old.folders_made))
    for name, data in contents.items():
        _write(folder / name, data)
    _remove(folder, {name: old.files[name] for name in old.files.keys() - contents.keys()})
    _write_record(folder, _Record(digests, old.folders_made))
    return folder


def uninstall(root: Path | None = None) -> list[Path] | None:
    """Remove what `install` wrote. Return the files left in its folder, or None if it never ran."""
    folder = package_folder(root)
    if (record := _read_record(folder)) is None:
        return None
    _remove(folder, record.files)
    (folder / RECORD).unlink()
    with contextlib.suppress(OSError):  # the first folder that holds anything else ends this
        for each in (folder, *folder.parents[: record.folders_made]):
            each.rmdir()
    return sorted(path for path in folder.rglob("*") if not path.is_dir())


def _contents() -> dict[str, bytes]:
    contents = {
        path.relative_to(_SOURCE).as_posix(): path.read_bytes()
        for path in sorted(_SOURCE.rglob("*"))
        if path.suffix in (".g", ".gd", ".gi", ".tst")
    }
    # -P keeps the files of GAP's current folder from standing in for modules.
    command = [sys.executable, "-P", "-c", _LAUNCH, str(_SOURCE.absolute().parents[2])]
    contents["command.g"] = f"# The command of the worker.\nreturn {dumps(command)};\n".encode()
    return contents


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _is_ours(path: Path, digests: list[str]) -> bool:
    return path.is_file() and not path.is_symlink() and _digest(path.read_bytes()) in digests


def _write(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_bytes(data)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _remove(folder: Path, files: dict[str, list[str]]) -> None:
    for name, digests in files.items():
        if _is_ours(folder / name, digests):
            (folder / name).unlink()
        with contextlib.suppress(OSError):
            for parent in PurePosixPath(name).parents[:-1]:
                (folder / parent).rmdir()


def _write_record(folder: Path, record: _Record) -> None:
    _write(folder / RECORD, json.dumps({"format": _FORMAT, **record._asdict()}, indent=1).encode())


def _read_record(folder: Path) -> _Record | None:
    path = folder / RECORD
    if not path.is_file():
        return None
    try:
        stored = json.loads(path.read_bytes())
    except ValueError:
        stored = None
    match stored:
        case {"format": int(number)} if number > _FORMAT:
            raise InstallError(
                f"{folder} was installed by a later numsg; use that one to change it"
            )
        case {"format": 1, "files": dict(files), "folders_made": int(count)} if count >= 0 and all(
            _is_inside(name) and isinstance(digests, list) for name, digests in files.items()
        ):
            return _Record(files, count)
    raise InstallError(f"{path} is damaged; remove {folder} by hand")


def _is_inside(name: str) -> bool:
    path = PurePosixPath(name)
    return not path.is_absolute() and ".." not in path.parts
