"""`numsg census`."""

from collections.abc import Callable, Iterator
from typing import Any

import click

import numsg
from numsg.census.invariants import FORMULAS
from numsg.census.question import KINDS
from numsg.cli.reading.arguments import NUMBER_OR_RANGE, Command, json_option
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_stream, json_text


def _condition_options(command: Callable[..., None]) -> Callable[..., None]:
    for name in reversed(FORMULAS):
        flag = "--" + name.replace("_", "-")
        command = click.option(flag, type=NUMBER_OR_RANGE, metavar="N|A..B")(command)
    return command


@click.command(cls=Command, short_help="Count or list the semigroups with given invariants.")
@_condition_options
@click.option(
    "--kind",
    type=click.Choice(KINDS, case_sensitive=False),
    metavar="CLASS",
    help=f"One of {', '.join(KINDS)}.",
)
@click.option(
    "--by", metavar="NAMES", help="Print a CSV table with a row for each of their values."
)
@click.option("--list", "listing", is_flag=True, help="Print the members, one a line.")
@click.option("--workers", type=click.IntRange(1), metavar="N", help="Count on N local processes.")
@click.option("--checkpoint", metavar="FILE", help="Save the count here, and go on from there.")
@json_option
def census(
    by: str | None,
    listing: bool,
    workers: int | None,
    checkpoint: str | None,
    as_json: bool,
    **conditions: Any,
) -> None:
    """Count the semigroups that meet all the conditions, or list them.

    Each condition is a number, or a range with both its ends. Together they must bound the genus or
    the Frobenius number.

    \b
    Examples:
      numsg census --genus 20
      numsg census --genus 20 --multiplicity 4..6 --by multiplicity,type
      numsg census --frobenius-number 11 --kind symmetric --list
    """
    if listing and (by is not None or workers or checkpoint):
        raise click.UsageError("--list takes no --by, --workers or --checkpoint.")
    if listing:
        _list(numsg.semigroups(**conditions), as_json)
        return
    names = None if by is None else [n.strip().lower().replace("-", "_") for n in by.split(",")]
    with Progress("counting") as progress:
        counts = numsg.count_semigroups(
            **conditions,
            by=names,
            workers=workers,
            checkpoint=checkpoint,
            progress=lambda found: setattr(progress, "done", found),
        )
    if names is None:
        print(json_text({"count": counts} if as_json else counts))
        return
    header, rows = [*names, "count"], [(*key, count) for key, count in counts.items()]
    if as_json:
        records = (dict(zip(header, row, strict=True)) for row in rows)
        print(*json_stream({"count": sum(counts.values())}, "counts", records), sep="", end="")
    else:
        print(",".join(header), *(",".join(map(digits, row)) for row in rows), sep="\n")


def _list(members: Iterator[Any], as_json: bool) -> None:
    with Progress("listing") as progress:

        def found() -> Iterator[tuple[int, ...]]:
            for S in members:
                progress.done += 1
                yield S.generators

        if as_json:
            progress.write_all(json_stream({}, "semigroups", found()))
        else:
            progress.write_all(json_text(generators) + "\n" for generators in found())
