"""`numsg compute`."""

from functools import partial

import click

from numsg.cli.generators import invariants_of
from numsg.cli.reading.arguments import (
    GENERATORS,
    NUMBER,
    Command,
    Generators,
    json_option,
    list_option,
)
from numsg.cli.reading.expressions import read_number
from numsg.cli.summary import print_summary
from numsg.results.invariants import columns_for


@click.command(cls=Command, short_help="Compute any invariants of one semigroup.")
@click.argument("names")
@click.argument("semigroup", type=GENERATORS)
@click.argument("n", type=NUMBER, required=False)
@list_option
@json_option
def compute(names: str, semigroup: Generators, n: int | None, as_json: bool) -> None:
    """Compute the invariants NAMES, written with commas between them, of a semigroup.

    One name prints its bare value, and several print one line each. N goes to each invariant that
    takes an element. Any other argument goes in brackets after the name.

    \b
    Examples:
      numsg compute frobenius_number 6,9,20
      numsg compute genus,type,betti_elements 6,9,20
      numsg compute length_set 6,9,20 60
      numsg compute "quotient(2)" 6,9,20
    """
    columns = columns_for([names], read_number)
    if n is None and (needy := [column.name for column in columns if column.needs_n]):
        raise click.UsageError(f"{needy[0]} needs an N after the semigroup.")
    if n is not None and all(column.arguments is not None for column in columns):
        raise click.UsageError("None of these invariants takes an N.")
    value_of = invariants_of(semigroup.values, columns)
    print_summary(
        {column.title: partial(value_of, column, n) for column in columns},
        {"generators": semigroup.values, **({} if n is None else {"n": n})} if as_json else None,
    )
