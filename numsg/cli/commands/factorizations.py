"""`numsg factorizations`."""

from collections.abc import Iterator

import click

from numsg.cli.reading.arguments import NUMBER, Command, json_option, semigroup_argument
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_stream
from numsg.semigroup import NumericalSemigroup


@click.command(cls=Command, short_help="List the factorizations of N.")
@semigroup_argument
@click.argument("n", type=NUMBER)
@click.option("--limit", type=NUMBER, metavar="COUNT", help="Stop after this many.")
@json_option
def factorizations(semigroup: NumericalSemigroup, n: int, limit: int | None, as_json: bool) -> None:
    """List the factorizations of N as they are found, one a line, in no set order.

    Each line says how many times each generator is taken, in written order.

    \b
    Examples:
      numsg factorizations 5,7,11 87
      numsg factorizations 5,7,11 "10^30" --limit 10
    """
    if limit is not None and limit < 0:
        raise click.UsageError("--limit must not be negative.")
    with Progress("listing", limit) as progress:
        everything = semigroup.factorizations(n)

        def found() -> Iterator[tuple[int, ...]]:
            while progress.done != limit and (factorization := next(everything, None)):
                progress.done += 1
                yield factorization

        if as_json:
            head = {"generators": semigroup.generators, "n": n}
            progress.write_all(json_stream(head, "factorizations", found()))
        else:
            progress.write_all(" ".join(map(digits, each)) + "\n" for each in found())
