"""`numsg lshape`."""

import click

from numsg.cli.reading.arguments import Command, json_option, semigroup_argument
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_text
from numsg.semigroup import NumericalSemigroup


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
