"""The factorizations of one element, as a tree on the tessellation."""

from itertools import product
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.collections import EllipseCollection, LineCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from numsg.arithmetic.tiling import most_steps
from numsg.base.captions import short_number, short_semigroup
from numsg.base.integers import at_least
from numsg.lshape import LShape, modulus_last, modulus_place
from numsg.plot.canvas import DARK, GREY, PALE, Grid
from numsg.plot.lettering import MOST_LABELS, add_labels, halo, two_part_title
from numsg.plot.shapes import (
    U_STYLE,
    V_STYLE,
    as_shape,
    caption,
    draw_shape,
    draw_tiles,
    tiles_in,
)
from numsg.semigroup import NumericalSemigroup

_MOST_POINTS = 1500
_FORKS_IN_OUTLINE = 20

Cell = tuple[int, int]


class Fork(NamedTuple):
    """A factorization on the trunk, and how many more lie from it along u and along v."""

    i: int
    j: int
    along_u: int
    along_v: int


def factorizations(S: NumericalSemigroup | LShape, n: int, *, ax: Axes | None = None) -> Axes:
    """Draw the factorizations of n by three generators, on the tessellation by their L-shape.

    A factorization is a disc on the cell of its two smaller generators. The discs form a tree,
    whose trunk leaves the L-shape along u + v and whose branches follow u and v (Aguiló-Gost and
    Llena 2017, figure 2). Above 1,500 factorizations, only the trunk and some branches are drawn.

    >>> from numsg import NumericalSemigroup, plot
    >>> plot.factorizations(NumericalSemigroup(5, 7, 11), 87).get_title()
    '13 factorizations of 87 in ⟨5, 7, 11⟩'
    """
    shape = as_shape(S)
    n = at_least(0, n, "n")
    a, b, _ = modulus_last(shape.generators)
    count = NumericalSemigroup(shape.generators).denumerant(n)
    whole = count <= _MOST_POINTS
    forks = _forks(shape, n, whole) if count else []
    grid = Grid(ax, range(max(n // a + 1, shape.l)), range(max(n // b + 1, shape.h)))
    if tiles := tiles_in(grid, shape):
        draw_tiles(grid, shape, tiles)
    else:
        reach = grid.centres([(0, 0), (n // a, 0), (0, n // b)])
        grid.ax.add_patch(Polygon(reach, facecolor=PALE, edgecolor=GREY, linewidth=0.6))
    draw_shape(grid, shape)
    key = _draw_limbs(grid, shape, forks, width=1.8 if count <= 100 else 0.9)
    cells = {cell for fork in forks for cell in _cells(shape, fork)} if whole else set()
    _draw_discs(grid, sorted(cells))
    if grid.cell_count <= MOST_LABELS:
        _write_values(grid, shape, n, cells)
    title = two_part_title(
        f"{short_number(count)} factorization{'s' * (count != 1)} of {short_number(n)}",
        f"in {short_semigroup(shape.generators)}{'' if whole else ', in outline'}",
    )
    caption(grid, shape, title, key)
    return grid.ax


def _forks(shape: LShape, n: int, every: bool) -> list[Fork]:
    """Return the terms of the paper's basic sum, or an even sample of them with both ends."""
    l, h, w, y, delta, theta = shape.l, shape.h, shape.w, shape.y, shape.delta, shape.theta
    basic = list(shape.basic_factorization(n))
    z0 = basic.pop(modulus_place(shape.generators))
    last = z0 // (delta + theta)
    parts = last if every else min(last, _FORKS_IN_OUTLINE)
    forks = []
    for part in range(parts + 1):
        k = part * last // max(parts, 1)
        i, j, z = basic[0] + k * (l - w), basic[1] + k * (h - y), z0 - k * (delta + theta)
        forks.append(Fork(i, j, most_steps(j, y, z, delta), most_steps(i, w, z, theta)))
    return forks


def _step(shape: LShape, fork: Fork, p: int, q: int) -> Cell:
    return fork.i + p * shape.l - q * shape.w, fork.j - p * shape.y + q * shape.h


def _cells(shape: LShape, fork: Fork) -> list[Cell]:
    steps = [(p, 0) for p in range(fork.along_u + 1)] + [(0, q + 1) for q in range(fork.along_v)]
    return [_step(shape, fork, p, q) for p, q in steps]


def _draw_limbs(grid: Grid, shape: LShape, forks: list[Fork], width: float) -> list[Line2D]:
    trunk = [(forks[0][:2], forks[-1][:2])] if len(forks) > 1 else []
    along_u = [(f[:2], _step(shape, f, f.along_u, 0)) for f in forks if f.along_u]
    along_v = [(f[:2], _step(shape, f, 0, f.along_v)) for f in forks if f.along_v]
    key = []
    for label, limbs, style, thickness in (
        ("u", along_u, U_STYLE, width),
        ("v", along_v, V_STYLE, width),
        ("u + v", trunk, {"color": "black"}, 2 * width),
    ):
        if limbs:
            segments = [grid.centres(limb) for limb in limbs]
            grid.ax.add_collection(LineCollection(segments, linewidth=thickness, zorder=4, **style))
            key.append(Line2D([], [], linewidth=thickness, label=label, **style))
    return key


def _draw_discs(grid: Grid, cells: list[Cell]) -> None:
    if not cells:
        return
    centres = grid.centres(cells)
    # The dots keep their size, and so still show where a cell is smaller than a pixel.
    size = 16 if len(cells) <= 100 else 5
    xs, ys = zip(*centres, strict=True)
    grid.ax.scatter(xs, ys, s=size, color=DARK, zorder=5, clip_on=False)
    if grid.cell_count <= MOST_LABELS:
        discs = EllipseCollection(
            0.88, 0.88, 0, units="xy", offsets=centres, offset_transform=grid.ax.transData
        )
        discs.set(color=DARK, linewidth=0, zorder=5)
        grid.ax.add_collection(discs, autolim=False)


def _write_values(grid: Grid, shape: LShape, n: int, marked: set[Cell]) -> None:
    a, b, _ = modulus_last(shape.generators)
    cells = [(i, j) for i, j in product(grid.columns, grid.rows) if a * i + b * j <= n]
    labels = ((i, j, short_number(a * i + b * j)) for i, j in cells)
    for cell, text in zip(cells, add_labels(grid.ax, labels, room=(0.66, 0.45)), strict=True):
        if cell in marked:
            text.set_color("white")
        else:
            text.set(color="#303840", path_effects=halo())
