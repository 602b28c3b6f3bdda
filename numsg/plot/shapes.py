"""The L-shape, and its tessellation of the plane."""

from collections.abc import Sequence
from itertools import product

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, Polygon

from numsg.base.captions import l_outline, short_l_shape, short_number, short_semigroup
from numsg.lshape import LShape, modulus_last
from numsg.plot.canvas import DARK, GOLD, GREY, LIGHT, PALE, RUST, Grid
from numsg.plot.lettering import MOST_LABELS, add_captions, add_labels, halo, two_part_title
from numsg.semigroup import NumericalSemigroup

U_STYLE = {"color": RUST, "linestyle": "solid"}
V_STYLE = {"color": DARK, "linestyle": (0, (3, 1.5))}

_MOST_GRID_LINES = 120
_MOST_TILES_TRIED = 5000
_NEAR = range(-8, 9)


def l_shape(S: NumericalSemigroup | LShape, *, ax: Axes | None = None) -> Axes:
    """Draw an L-shape, with the value a·i + b·j in its cell (i, j).

    The values are the Apéry set of the largest generator. Give a semigroup of three generators
    for its first L-shape, or an `LShape`. A huge shape is drawn as its outline, at once.

    >>> from numsg import NumericalSemigroup, plot
    >>> plot.l_shape(NumericalSemigroup(5, 7, 11)).get_title()
    'L(5, 3, 2, 2) of ⟨5, 7, 11⟩'
    """
    shape = as_shape(S)
    a, b, c = modulus_last(shape.generators)
    grid = Grid(ax, range(shape.l), range(shape.h))
    draw_shape(grid, shape).set_clip_on(False)
    if c <= MOST_LABELS:
        add_labels(grid.ax, ((i, j, short_number(a * i + b * j)) for i, j in shape.cells()))
    grid.ax.spines[:].set_visible(False)
    caption(grid, shape, _title(shape))
    return grid.ax


def tessellation(S: NumericalSemigroup | LShape, *, ax: Axes | None = None) -> Axes:
    """Draw the translates of an L-shape by u = (l, −y) and v = (−w, h), which tile the plane.

    The cell (i, j) shows a·i + b·j modulo the largest generator, which is the same in every
    translate. Give a semigroup of three generators or an `LShape`. Huge shapes are outlines.

    >>> from numsg import NumericalSemigroup, plot
    >>> key = plot.tessellation(NumericalSemigroup(5, 7, 11)).get_legend()
    >>> [text.get_text() for text in key.get_texts()]
    ['u = (5, −2)', 'v = (−2, 3)']
    """
    shape = as_shape(S)
    a, b, c = modulus_last(shape.generators)
    l, h, w, y = shape.l, shape.h, shape.w, shape.y
    grid = Grid(ax, range(-l, 2 * l), range(-h, 2 * h))
    draw_tiles(grid, shape, tiles_in(grid, shape) or list(product(_NEAR, _NEAR)))
    draw_shape(grid, shape)
    key = []
    for name, vector, style in (("u", (l, -y), U_STYLE), ("v", (-w, h), V_STYLE)):
        start, end = grid.corners([(0, 0), vector])
        # The shaft and the head are apart, since dashes would break up the head.
        label = f"{name} = ({short_number(vector[0])}, {short_number(vector[1])})"
        shaft = Line2D(*zip(start, end, strict=True), linewidth=2, zorder=4, label=label, **style)
        key.append(grid.ax.add_line(shaft))
        head = FancyArrowPatch(start, end, arrowstyle="-|>", mutation_scale=22, linewidth=0)
        head.set(color=style["color"], zorder=4)
        head.shrinkA = head.shrinkB = 0
        grid.ax.add_patch(head)
    if grid.cell_count <= MOST_LABELS:
        cells = product(grid.columns, grid.rows)
        labels = ((i, j, short_number((a * i + b * j) % c)) for i, j in cells)
        add_labels(grid.ax, labels, room=(0.8, 0.55), path_effects=halo())
    caption(grid, shape, _title(shape), key)
    return grid.ax


def _title(shape: LShape) -> str:
    name = short_l_shape(shape.l, shape.h, shape.w, shape.y)
    return two_part_title(name, f"of {short_semigroup(shape.generators)}")


def as_shape(S: object) -> LShape:
    """Return `S` if it is an L-shape, and the first L-shape of a semigroup."""
    if isinstance(S, LShape):
        return S
    if not isinstance(S, NumericalSemigroup):
        raise TypeError(f"expected a NumericalSemigroup or an LShape, not {type(S).__name__}")
    if len(S.generators) != 3:
        raise ValueError(f"this picture needs three generators as written, not {len(S.generators)}")
    return S.l_shapes()[0]


def caption(grid: Grid, shape: LShape, title: str, key: Sequence[Line2D] = ()) -> None:
    """Set the title and the key, and name the axes by their generators."""
    a, b, _ = map(short_number, modulus_last(shape.generators))
    across, up = grid.x.named(f"multiples of {a}"), grid.y.named(f"multiples of {b}")
    add_captions(grid.ax, title, across, up, key)


def draw_shape(grid: Grid, shape: LShape) -> Polygon:
    """Draw the shape at the origin, with its cells if they are few, and return its border."""
    l, h, w, y = shape.l, shape.h, shape.w, shape.y
    outline = grid.corners(l_outline(l, h, w, y))
    grid.ax.add_patch(Polygon(outline, facecolor=GOLD, linewidth=0, zorder=2))
    if max(grid.columns.stop, grid.rows.stop) <= _MOST_GRID_LINES:
        lines = [[(i, 0), (i, h if i < l - w else h - y)] for i in range(1, l)]
        lines += [[(0, j), (l if j < h - y else l - w, j)] for j in range(1, h)]
        segments = [grid.corners(line) for line in lines]
        grid.ax.add_collection(LineCollection(segments, colors="white", linewidths=0.6, zorder=2))
    border = Polygon(outline, fill=False, edgecolor="black", linewidth=1.4, zorder=3)
    grid.ax.add_patch(border)
    return border


def tiles_in(grid: Grid, shape: LShape) -> list[tuple[int, int]]:
    """Return the (p, q) whose translates by p·u + q·v may show, or none if they are too many."""
    l, h, w, y = shape.l, shape.h, shape.w, shape.y
    c = l * h - w * y
    left, right = grid.columns.start - l, grid.columns.stop
    bottom, top = grid.rows.start - h, grid.rows.stop
    ps = range((h * left + w * bottom) // c, (h * right + w * top) // c + 1)
    qs = range((y * left + l * bottom) // c, (y * right + l * top) // c + 1)
    if (ps.stop - ps.start) * (qs.stop - qs.start) > _MOST_TILES_TRIED:
        return []
    return [
        (p, q)
        for p, q in product(ps, qs)
        if left < p * l - q * w < right and bottom < q * h - p * y < top
    ]


def draw_tiles(grid: Grid, shape: LShape, tiles: list[tuple[int, int]]) -> PolyCollection:
    """Draw the translate by p·u + q·v for each (p, q)."""
    l, h, w, y = shape.l, shape.h, shape.w, shape.y
    outlines = [
        grid.corners((i + p * l - q * w, j + q * h - p * y) for i, j in l_outline(l, h, w, y))
        for p, q in tiles
    ]
    # Tiles touch only along u, v and u + v, so three shades tell all neighbours apart.
    shades = [("white", PALE, LIGHT)[(p + q) % 3] for p, q in tiles]
    collection = PolyCollection(outlines, facecolors=shades, edgecolors=GREY, linewidths=0.6)
    grid.ax.add_collection(collection, autolim=False)
    return collection
