"""`numsg formula`."""

from typing import Any

import click

from numsg.cli.reading.arguments import Command, json_option
from numsg.cli.terminal import Progress
from numsg.cli.values import json_text


@click.command(cls=Command, short_help="Find one formula for a family of semigroups.")
@click.argument("name")
@click.argument("generators")
@click.option("--latex", is_flag=True, help="Print the formula as LaTeX.")
@json_option
def formula(name: str, generators: str, latex: bool, as_json: bool) -> None:
    """Find the formula for an invariant of a family whose GENERATORS are polynomials in a letter.

    NAME is frobenius_number, genus or type. The first line says whether the formula is proved, as
    it is for up to three generators, or only fitted.

    \b
    Examples:
      numsg formula frobenius_number "a,a+1,a+4"
      numsg formula genus "n^2, (n+1)^2, (n+2)^2" --latex
    """
    if latex and as_json:
        raise click.UsageError("Give --latex or --json, not both.")
    with Progress("searching"):
        import numsg
        from numsg.cli.reading.polynomials import read_polynomials

        invariant = name.lower().replace("-", "_")
        found = numsg.family_formula(read_polynomials(generators), invariant)
    print(json_text(_fields(found)) if as_json else numsg.latex(found) if latex else found)


def _fields(found: Any) -> dict[str, object]:
    from numsg.base.rationals import as_number

    def coefficients(polynomial: Any) -> list[object] | None:
        if polynomial is None:
            return None
        return [as_number(c, "c") for c in polynomial.as_poly(found.symbol).all_coeffs()[::-1]]

    return {
        "generators": list(map(coefficients, found.generators)),
        "invariant": found.invariant,
        "start": found.start,
        "period": found.period,
        "proved": found.proved,
        "checked_up_to": found.checked and found.checked[-1],
        "constituents": [coefficients(found.constituent(r)) for r in range(found.period)],
    }
