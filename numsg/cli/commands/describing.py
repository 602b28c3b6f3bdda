"""`numsg info`, `numsg apery` and `numsg lshape`."""

from collections.abc import Callable

import click

from numsg.cli.reading.arguments import NUMBER, Command, json_option, semigroup_argument
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_stream, json_text, text
from numsg.limits import TooLargeError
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
      numsg info 7^100,11^100,13^100 --json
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
    values: dict[str, object] = dict.fromkeys(invariants)
    refusals: dict[str, TooLargeError] = {}
    width = max(map(len, invariants))
    with Progress("computing") as progress:
        for name, compute in invariants.items():
            try:
                values[name] = compute()
            except TooLargeError as error:
                refusals[name] = error
                continue
            if not as_json:
                progress.write(f"{name:{width}}  {text(values[name])}\n")
    if as_json:
        print(json_text(values))
    if refusals:
        raise TooLargeError(f"left out {', '.join(refusals)}: {next(iter(refusals.values()))}")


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


@click.command(cls=Command, short_help="Show the L-shapes of three generators.")
@semigroup_argument
@json_option
def lshape(semigroup: NumericalSemigroup, as_json: bool) -> None:
    """Show the one or two L-shapes L(l,h,w,y) of three generators, modulo the largest.

    \b
    Examples:
      numsg lshape 5,7,11
      numsg lshape 4,6,9 --json
    """
    if (count := len(semigroup.generators)) != 3:
        raise ValueError(f"an L-shape needs three generators as written, not {count}")
    with Progress("computing"):
        shapes = semigroup.l_shapes()
    if as_json:
        print(json_text({"generators": semigroup.generators, "l_shapes": shapes}))
        return
    for shape in shapes:
        sides = ",".join(map(digits, (shape.l, shape.h, shape.w, shape.y)))
        print(f"L({sides}) delta={digits(shape.delta)} theta={digits(shape.theta)}")
