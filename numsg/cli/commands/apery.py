"""`numsg apery`."""

import click

from numsg.cli.reading.arguments import NUMBER, Command, json_option, semigroup_argument
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_stream
from numsg.semigroup import NumericalSemigroup


@click.command(cls=Command, short_help="List an Apéry set.")
@semigroup_argument
@click.argument("n", type=NUMBER, required=False)
@json_option
def apery(semigroup: NumericalSemigroup, n: int | None, as_json: bool) -> None:
    """List the least elements congruent to 0, 1, ..., N-1 modulo N, one a line.

    N is a non-zero element, by default the multiplicity.

    \b
    Examples:
      numsg apery 5,7,11
      numsg apery 5,7,11 11
    """
    with Progress("computing") as progress:
        elements = semigroup.apery_set(n)
        if as_json:
            head = {"generators": semigroup.generators, "n": len(elements)}
            progress.write_all(json_stream(head, "apery_set", elements))
        else:
            progress.write_all(digits(element) + "\n" for element in elements)
