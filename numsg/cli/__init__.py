"""The `numsg` command: its subcommands, and how a run ends. Only `main` is public."""

import contextlib
import io
import os
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

import click

from numsg import __version__
from numsg.base import activity
from numsg.cli.terminal import cause_of, report

__all__ = ["main"]

# Each has a module of its name in `commands`, which is imported only when it is needed.
_COMMANDS = (
    "denumerant",
    "factorizations",
    "info",
    "compute",
    "apery",
    "lshape",
    "census",
    "formula",
    "plot",
    "batch",
    "gap",
)
# What a shell reports for a program ended by SIGINT and by SIGPIPE.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            ctx.fail(f"there is no command {cmd_name!r}: choose from {', '.join(_COMMANDS)}.")
        module = import_module(f"{__name__}.commands.{cmd_name}")
        command: click.Command = getattr(module, cmd_name)
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, message="numsg %(version)s")
@click.option("--json", "as_json", is_flag=True, help="The same as --json after the command.")
@click.pass_context
def _numsg(context: click.Context, as_json: bool) -> None:
    """Exact computation with numerical semigroups.

    A semigroup is one argument: 5,7,11 or "5 7 11" or "<5, 7, 11>" or
    "NumericalSemigroup(5,7,11);". A number may be an expression such as "11^50+1", or @FILE.

    \b
    Examples:
      numsg denumerant 5,7,11 87
      numsg denumerant "7^100,11^100,13^100" "10^400"
      numsg info 6,9,20
      numsg batch table.csv --compute denumerant,frobenius_number
    """
    if as_json:
        context.default_map = {name: {"as_json": True} for name in _COMMANDS}


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command on `arguments`, by default those of the process, and exit."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115
    activity.silence()  # the command has its own bar
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: report(str(message))
            status = _run(list(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        status = _INTERRUPTED
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except (OSError, KeyboardInterrupt):
            # Python would try again as it exits, print a traceback and change the status.
            with contextlib.suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)


def _run(arguments: list[str]) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        # Not click's own main(), which answers Ctrl-C with a message and bad input with four lines.
        with _numsg.make_context("numsg", arguments) as context:
            _numsg.invoke(context)
        sys.stdout.flush()
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.Abort:
        return _INTERRUPTED
    except BrokenPipeError:
        return _PIPE_CLOSED
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return error.exit_code
    except click.UsageError as error:
        path = error.ctx.command_path if error.ctx else "numsg"
        report(f"{error.format_message()} See '{path} --help'.")
        return error.exit_code
    except Exception as error:
        report(cause_of(error))
        return 1
    return 0
