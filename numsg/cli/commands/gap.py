"""`numsg gap`: the GAP package, and GAP itself."""

import os
import shlex
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from numsg.cli.terminal import cause_of

_root_option = click.option(
    "--root",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The GAP root whose pkg/ holds the package. By default the user's, such as ~/.gap.",
)


@contextmanager
def _one_line_errors() -> Iterator[None]:
    from numsg.gap.install import InstallError

    try:
        yield
    except InstallError as error:
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(cause_of(error)) from None


@click.group()
def gap() -> None:
    """Use numsg from inside GAP.

    \b
    Example:
      numsg gap install
      numsg gap run
      gap> LoadPackage("numsg");
      gap> Denumerant(87, NumericalSemigroup(5, 7, 11));
    """


@gap.command()
@_root_option
def install(root: Path | None) -> None:
    """Install the GAP package, to work with this Python.

    Running it again is harmless.
    """
    from numsg.gap.install import install

    with _one_line_errors():
        folder = install(root)
    click.echo(f"Installed in {click.format_filename(folder)}")
    if root is not None:
        roots = shlex.quote(f";{click.format_filename(folder.parents[1])}")
        click.echo(f"If that is not one of GAP's roots, start GAP with: -l {roots}")
    click.echo('In GAP, run: LoadPackage("numsg");')


@gap.command()
@_root_option
def uninstall(root: Path | None) -> None:
    """Remove the files that install wrote, and no others."""
    from numsg.gap.install import package_folder, uninstall

    with _one_line_errors():
        left = uninstall(root)
    folder = click.format_filename(package_folder(root))
    click.echo(f"Nothing is installed in {folder}" if left is None else f"Removed from {folder}")
    for path in left or []:
        click.echo(f"Kept, as changed or not written by numsg: {click.format_filename(path)}")


@gap.command(context_settings={"ignore_unknown_options": True, "allow_interspersed_args": False})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def run(arguments: tuple[str, ...]) -> None:
    """Start GAP with numericalsgps loaded, and pass ARGUMENTS to it.

    It is the GAP in NUMSG_GAP, else the one on PATH, else that of the gap extra.
    """
    from numsg.gap import locate

    try:
        commands = locate.gap_commands()
    except ValueError as error:
        raise click.ClickException(str(error)) from None
    if not commands:
        raise click.ClickException(f"GAP was not found. {locate.HOW_TO_GET_GAP}")
    command = [*commands[0], "-c", locate.load_numericalsgps_code(), *arguments]
    for name in ("SIGPIPE", "SIGXFSZ"):  # Python ignores them, and GAP would inherit that
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    try:
        os.execvp(command[0], command)
    except OSError as error:
        raise click.ClickException(
            f"{command[0]} did not start: {error.strerror}. {locate.HOW_TO_GET_GAP}"
        ) from None
