"""Elements and gaps, in columns by residue."""

from itertools import pairwise, product
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Patch, Polygon

from numsg.base.captions import short_number, short_semigroup
from numsg.plot.canvas import CREAM, DARK, GREY, LIGHT, MEDIUM, STRONG, Grid
from numsg.plot.lettering import MOST_LABELS, add_captions, add_labels, two_part_title
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

_MOST_COLUMNS = 500
_FILLS = {"gap": "white", "Frobenius": CREAM, "Apéry set": DARK, "element": MEDIUM}


def elements(S: NumericalSemigroup, modulus: int | None = None, *, ax: Axes | None = None) -> Axes:
    """Draw the integers in columns by residue, as elements and gaps.

    `modulus` is a non-zero element, by default the multiplicity. In each column the gaps end at
    an element of the Apéry set, whose cost this has. Above 2,500 cells only that border is drawn.

    >>> from numsg import NumericalSemigroup, plot
    >>> plot.elements(NumericalSemigroup(5, 7, 11)).get_xlabel()
    'n mod 5'
    """
    apery_set = as_semigroup(S).apery_set(modulus)
    m, highest = len(apery_set), max(apery_set)
    rows = highest // m + 1
    grid = Grid(ax, range(m), range(rows + max(1, rows // 20)))
    draw = _draw_cells if grid.cell_count <= MOST_LABELS else _draw_border
    title = two_part_title("Elements and gaps", f"of {short_semigroup(S.generators)}")
    across, up = grid.x.named(f"n mod {m}"), grid.y.named(f"n div {m}")
    add_captions(grid.ax, title, across, up, draw(grid, apery_set))
    return grid.ax


def _draw_cells(grid: Grid, apery_set: tuple[int, ...]) -> list[Artist]:
    m = len(apery_set)
    frobenius = max(apery_set) - m
    cells = list(product(grid.columns, grid.rows))

    def kind(n: int) -> str:
        if n < apery_set[n % m]:
            return "Frobenius" if n == frobenius else "gap"
        return "Apéry set" if n == apery_set[n % m] else "element"

    kinds = [kind(i + j * m) for i, j in cells]
    squares = [grid.corners([(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]) for i, j in cells]
    fills = [_FILLS[each] for each in kinds]
    grid.ax.add_collection(
        PolyCollection(squares, facecolors=fills, edgecolors=GREY, linewidths=0.4)
    )
    if frobenius > 0:  # its frame goes over the neighbouring cells
        square = squares[kinds.index("Frobenius")]
        grid.ax.add_patch(Polygon(square, **_style("Frobenius"), zorder=3))
    texts = add_labels(grid.ax, ((i, j, short_number(i + j * m)) for i, j in cells))
    for text, each in zip(texts, kinds, strict=True):
        text.set_color("white" if each == "Apéry set" else "black")
    return [Patch(label=name, **_style(name)) for name in _FILLS if name in kinds]


def _style(kind: str) -> dict[str, Any]:
    border = ("black", 2) if kind == "Frobenius" else (GREY, 0.4)
    return {"facecolor": _FILLS[kind], "edgecolor": border[0], "linewidth": border[1]}


def _draw_border(grid: Grid, apery_set: tuple[int, ...]) -> list[Artist]:
    """Draw where the gaps end. Where columns are merged, that is a band."""
    m = len(apery_set)
    columns = min(m, _MOST_COLUMNS)
    bounds = [m * column // columns for column in range(columns + 1)]
    edges = [grid.x.edge(bound) for bound in bounds]
    top = grid.y.edge(grid.rows.stop)
    key: list[Artist] = [Patch(label="gaps", **_style("gap"))]
    layers = [("both", min, LIGHT)] if columns < m else []
    for label, extreme, colour in [*layers, ("elements", max, STRONG)]:
        heights = [grid.y.edge(extreme(apery_set[i:j]) // m) for i, j in pairwise(bounds)]
        grid.ax.stairs(heights, edges, baseline=top, fill=True, color=colour, linewidth=0)
        key.append(Patch(label=label, facecolor=colour, edgecolor=GREY, linewidth=0.4))
    return key
