"""`numsg info`."""

from collections.abc import Callable

import click

from numsg.cli.reading.arguments import Command, json_option, semigroup_argument
from numsg.cli.summary import print_summary
from numsg.semigroup import NumericalSemigroup
from numsg.theory.classes.symmetry import is_symmetric


@click.command(cls=Command, short_help="Show the basic invariants.")
@semigroup_argument
@json_option
def info(semigroup: NumericalSemigroup, as_json: bool) -> None:
    """Show the basic invariants of a semigroup.

    One that is past the limits is left out, with a message and a non-zero status.

    \b
    Examples:
      numsg info 6,9,20
      numsg info "7^100,11^100,13^100" --json
    """
    S = semigroup
    invariants: dict[str, Callable[[], object]] = {
        "generators": lambda: S.generators,
        "minimal_generators": S.minimal_generators,
        "multiplicity": S.multiplicity,
        "embedding_dimension": S.embedding_dimension,
        "frobenius_number": S.frobenius_number,
        "conductor": S.conductor,
        "genus": S.genus,
        "pseudo_frobenius_numbers": S.pseudo_frobenius_numbers,
        "type": S.type,
        "is_symmetric": lambda: is_symmetric(S),
    }
    print_summary(invariants, {} if as_json else None)
