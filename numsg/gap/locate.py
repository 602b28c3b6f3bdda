"""Where GAP is, and how to start it."""

import os
import shlex
import shutil
from pathlib import Path

from numsg.gap.writer import quote

SETTING = "NUMSG_GAP"
HOW_TO_GET_GAP = (
    'In the folder of numsg\'s source, run: pip install ".[gap]". Or put a GAP that has '
    f"numericalsgps on PATH, or give its command in the environment variable {SETTING}."
)


def gap_commands(*, autoload: bool = True) -> list[list[str]]:
    """Return the commands to try in turn: the setting alone, or else PATH and the extra."""
    if setting := os.environ.get(SETTING, "").strip():
        return [split_command(setting)]
    program = shutil.which("gap")
    on_path = [program, *([] if autoload else ["-A"])] if program else None
    return [command for command in (on_path, extra_command()) if command]


def split_command(command: str) -> list[str]:
    """Split a command as a shell would, unless it is the path of a file."""
    try:
        return [command] if os.path.isfile(command) else shlex.split(command)
    except ValueError as error:
        raise ValueError(f"the command of GAP, {command!r}, is malformed: {error}") from None


def extra_command() -> list[str] | None:
    """Return the command of the GAP that the `gap` extra installs, if it is there."""
    program = _installed("passagemath-gap", "gap/gap")
    # That GAP lacks some of the packages that it would load at the start.
    return [str(program), "-l", str(program.parent), "-A", "--bare"] if program else None


def extra_numericalsgps() -> Path | None:
    """Return the folder of the extra's numericalsgps, which serves a GAP without its own."""
    return _installed("passagemath-gap-pkg-numericalsgps-data", "gap/pkg/numericalsgps")


def load_numericalsgps_code() -> str:
    """Return GAP statements that load numericalsgps, or say that it is missing and quit."""
    folder = extra_numericalsgps()
    fallback = (
        'if TestPackageAvailability("numericalsgps") = fail then '
        f'SetPackagePath("numericalsgps", {quote(str(folder))}); fi; '
    )
    return (fallback if folder else "") + (
        'if LoadPackage("numericalsgps", false) <> true then '
        'Print("It lacks the package numericalsgps.\\n"); FORCE_QUIT_GAP(1); fi; '
    )


def _installed(distribution: str, path: str) -> Path | None:
    from importlib import metadata

    try:
        found = Path(str(metadata.distribution(distribution).locate_file(path)))
    except metadata.PackageNotFoundError:
        return None
    return found if found.exists() else None
