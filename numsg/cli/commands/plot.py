"""`numsg plot`."""

import io
from importlib import import_module
from pathlib import Path
from typing import Literal, NamedTuple

import click

from numsg.base.extras import require_extra
from numsg.cli.reading.arguments import NUMBER, Command, semigroup_argument
from numsg.cli.terminal import Progress
from numsg.semigroup import NumericalSemigroup


class _Picture(NamedTuple):
    function: str  # of numsg.plot
    n: Literal["none", "optional", "required"]


_PICTURES = {
    "lshape": _Picture("l_shape", "none"),
    "tessellation": _Picture("tessellation", "none"),
    "factorizations": _Picture("factorizations", "required"),
    "diagram": _Picture("diagram", "optional"),
    "denumerant": _Picture("denumerant", "optional"),
    "elements": _Picture("elements", "optional"),
    "apery": _Picture("apery_poset", "optional"),
}
_INCHES = click.FloatRange(1, 40)
_MAX_PIXELS = 10**8


@click.command(cls=Command, short_help="Draw a picture.")
@click.argument("picture", type=click.Choice(list(_PICTURES)), metavar="PICTURE")
@semigroup_argument
@click.argument("n", type=NUMBER, required=False)
@click.option(
    "-o",
    "--output",
    required=True,
    metavar="FILE",
    help="Such as l.png, l.svg, l.pdf, or l.tex for TikZ.",
)
@click.option("--size", type=(_INCHES, _INCHES), metavar="WIDTH HEIGHT", help="In inches.")
@click.option("--dpi", type=click.IntRange(30, 1200), default=150, help="Dots per inch.")
def plot(
    picture: str,
    semigroup: NumericalSemigroup,
    n: int | None,
    output: str,
    size: tuple[float, float] | None,
    dpi: int,
) -> None:
    """Draw a picture of a semigroup into a file. PICTURE is one of:

    \b
      lshape          the L-shape of three generators, with its cells' values
      tessellation    the plane tiled by that L-shape
      factorizations  those of N on that tessellation
      diagram         the diagram of four generators [modulo the generator N]
      denumerant      the denumerant against its polynomial part [up to N]
      elements        elements and gaps by residue [modulo N]
      apery           the Apéry poset [of N]

    \b
    Examples:
      numsg plot lshape 5,7,11 -o l.png
      numsg plot factorizations 5,7,11 87 -o tree.pdf
    """
    function, takes_n = _PICTURES[picture]
    if takes_n == ("required" if n is None else "none"):
        raise click.UsageError(
            f"The picture {picture} {'needs an' if n is None else 'takes no'} N."
        )
    with Progress("drawing"):
        require_extra("matplotlib", "plot").use("Agg")
        from matplotlib import pyplot
        from matplotlib.backend_bases import FigureCanvasBase

        draw = getattr(import_module("numsg.plot"), function)  # which adds the format "tex"
        kind = Path(output).suffix.lower().removeprefix(".")
        if kind not in FigureCanvasBase.get_supported_filetypes():
            raise ValueError(f"the name {output} must end in a format, such as .png, .svg or .pdf")
        figure = draw(semigroup, *([] if n is None else [n])).figure
        try:
            if size:
                figure.set_size_inches(size)
            if figure.get_figwidth() * figure.get_figheight() * dpi**2 > _MAX_PIXELS:
                raise ValueError(f"the limit is {_MAX_PIXELS:,} pixels: lower --size or --dpi")
            image = io.BytesIO()  # a failure must leave an earlier picture whole
            figure.savefig(image, format=kind, dpi=dpi)
        except RuntimeError as error:  # as when the format needs a TeX that is missing
            raise ValueError(f"cannot draw {output}: {error}") from None
        finally:
            pyplot.close(figure)
        Path(output).write_bytes(image.getvalue())
