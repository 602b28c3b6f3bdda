"""The minimum distance diagram of four generators, as a pile of cubes."""

from collections.abc import Callable, Iterator, Sequence
from math import sqrt
from typing import Any, NamedTuple

import numpy
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.ticker import MaxNLocator
from mpl_toolkits.mplot3d.art3d import (  # type: ignore[import-untyped]
    Poly3DCollection,
)

from numsg import limits
from numsg.base.captions import short_number, short_semigroup
from numsg.diagram.lattice import weights_of
from numsg.plot.canvas import DARK, MEDIUM, PALE, STRONG, Scale, axes
from numsg.plot.lettering import add_captions, add_labels, font, two_part_title
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

_SHADES = (MEDIUM, STRONG, PALE)  # of the faces that look along each axis
_MOST_CUBES_ALONG = 40
_MOST_STRETCH = 6
_FACE_BYTES, _FACE_NANOSECONDS = 2000, 100_000

Point = tuple[int, int, int]
Cuts = Sequence[Sequence[int]]


def diagram(S: NumericalSemigroup, modulus: int | None = None, *, ax: Axes | None = None) -> Axes:
    """Draw the minimum distance diagram of four generators, with a value on each upward face.

    The diagram is `S.minimum_distance_diagram(modulus)`, and a huge one is drawn as an outline
    from its corners. On ordinary axes the view is isometric and hides no face. On axes with
    `projection="3d"` the pile can be turned, and has no values.

    >>> from numsg import NumericalSemigroup, plot
    >>> plot.diagram(NumericalSemigroup(9, 13, 17, 31)).get_title()
    'The diagram of ⟨9, 13, 17, 31⟩ modulo 31'
    """
    if (written := len(as_semigroup(S).generators)) != 4:
        raise ValueError(f"this picture needs four generators as written, not {written}")
    pile = S.minimum_distance_diagram(modulus)
    corners = pile.corners
    modulus, *generators = weights_of(S.generators, pile.modulus)
    sides = [max(corner[axis] for corner in corners) + 1 for axis in range(3)]
    cubes = max(sides) <= _MOST_CUBES_ALONG
    cuts = [
        range(side + 1) if cubes else sorted({0, *(corner[axis] + 1 for corner in corners)})
        for axis, side in enumerate(sides)
    ]
    count = sum(len(cuts[axis]) * len(cuts[axis - 1]) for axis in range(3))
    limits.require(
        "drawing the diagram", memory=count * _FACE_BYTES, time=count * _FACE_NANOSECONDS
    )
    surfaces = [_surface(corners, cuts, axis) for axis in range(3)]
    ax = axes(ax, (6.4, 5.2), spatial=True)
    draw = _draw_in_space if ax.name == "3d" else _draw_isometric
    draw(ax, surfaces, sides, generators, cubes)
    name = f"The diagram of {short_semigroup(S.generators)}"
    title = two_part_title(name, f"modulo {short_number(modulus)}")
    add_captions(ax, title, ax.get_xlabel(), ax.get_ylabel())
    return ax


class Surface(NamedTuple):
    """The faces that look along one axis, and the edges where they end or change height."""

    faces: list[list[Point]]
    edges: list[list[Point]]


def _surface(corners: Sequence[Sequence[int]], cuts: Cuts, axis: int) -> Surface:
    first, second = (axis + 1) % 3, (axis + 2) % 3
    ranks = [{cut: rank for rank, cut in enumerate(each)} for each in cuts]
    # The last row and column stay 0, and so also serve as those before the first.
    heights = numpy.zeros((len(cuts[first]), len(cuts[second])), dtype=int)
    for corner in corners:
        rank = [ranks[each][corner[each] + 1] for each in range(3)]
        under = heights[: rank[first], : rank[second]]
        numpy.maximum(under, rank[axis], out=under)

    def point(height: int, i: int, j: int) -> Point:
        coordinates = {axis: cuts[axis][height], first: cuts[first][i], second: cuts[second][j]}
        return coordinates[0], coordinates[1], coordinates[2]

    surface = Surface([], [])
    for i, j in numpy.argwhere(heights).tolist():
        face = [point(heights[i, j], i + di, j + dj) for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1))]
        surface.faces.append(face)
        for side, (di, dj) in enumerate(((0, -1), (1, 0), (0, 1), (-1, 0))):
            if heights[i + di, j + dj] != heights[i, j]:
                surface.edges.append([face[side], face[(side + 1) % 4]])
    return surface


def _lengths(sides: list[int]) -> list[float]:
    """Return how long to draw the sides: in proportion, unless one would all but vanish."""
    return [max(side / max(sides), 1 / _MOST_STRETCH) for side in sides]


def _draw_isometric(
    ax: Axes, surfaces: list[Surface], sides: list[int], generators: list[int], cubes: bool
) -> None:
    lengths = [side / max(sides) for side in sides] if cubes else _lengths(sides)

    def project(x: float, y: float, z: float) -> tuple[float, float]:
        return (y - x) * sqrt(3) / 2, z - (x + y) / 2

    def flat(points: list[Point]) -> list[tuple[float, float]]:
        return [project(*(p[k] / sides[k] * lengths[k] for k in range(3))) for p in points]

    for surface, shade in zip(surfaces, _SHADES, strict=True):
        faces, seams = list(map(flat, surface.faces)), DARK if cubes else shade
        ax.add_collection(PolyCollection(faces, facecolors=shade, edgecolors=seams, linewidths=0.3))
        edges = list(map(flat, surface.edges))
        ax.add_collection(LineCollection(edges, colors=DARK, linewidths=1, capstyle="round"))
    for axis, generator in enumerate(generators):
        start, end = ([(lengths[k] + more) * (k == axis) for k in range(3)] for more in (0, 0.14))
        arrow = {"arrowstyle": "<|-", "color": "black", "shrinkA": 1, "shrinkB": 0}
        ax.annotate(
            f"{short_number(generator)}"
            + ("" if cubes else f"\nlength {short_number(sides[axis])}"),
            project(*start),
            project(*end),
            ha="center",
            va="bottom" if axis == 2 else "top",
            fontsize=10 if cubes else 8,
            arrowprops={**arrow, "relpos": (0.5, 0 if axis == 2 else 1)},
            **font(),
        )
        ax.update_datalim([project(*(each + 0.2 * (k == axis) for k, each in enumerate(end)))])
    if cubes:
        unit = 1 / max(sides)
        add_labels(ax, _values(surfaces[2], generators, flat), room=(0.95 * unit, 0.45 * unit))
    ax.set_aspect("equal")
    ax.margins(0.02)
    ax.autoscale_view()
    ax.set_axis_off()


def _values(
    top: Surface, generators: list[int], flat: Callable[[list[Point]], list[tuple[float, float]]]
) -> Iterator[tuple[float, float, str]]:
    for face in top.faces:
        i, j, above = face[0]
        value = generators[0] * i + generators[1] * j + generators[2] * (above - 1)
        (x, far), _, (_, near), _ = flat(face)
        yield x, (far + near) / 2, short_number(value)


def _draw_in_space(
    ax: Any, surfaces: list[Surface], sides: list[int], generators: list[int], cubes: bool
) -> None:
    scales = [Scale(side) for side in sides]

    def placed(points: Sequence[Sequence[int]]) -> list[list[float]]:
        return [[scale.edge(x) for scale, x in zip(scales, p, strict=True)] for p in points]

    faces, shades = [], []
    for axis, (surface, shade) in enumerate(zip(surfaces, _SHADES, strict=True)):
        backs = [[(*p[:axis], 0, *p[axis + 1 :]) for p in face] for face in surface.faces]
        faces += [placed(face) for face in surface.faces + backs]
        shades += [shade] * (2 * len(backs))
    # One collection, so that matplotlib sorts all faces by depth together.
    seams = DARK if cubes else shades
    ax.add_collection3d(Poly3DCollection(faces, facecolors=shades, edgecolors=seams, lw=0.4))
    for name, scale, side, generator in zip("xyz", scales, sides, generators, strict=True):
        label = scale.named(f"multiples of {short_number(generator)}").replace("  ", "\n")
        getattr(ax, f"{name}axis").labelpad = 12 if scale.exponent else 4
        ax.set(**{f"{name}lim": (scale.edge(0), scale.edge(side)), f"{name}label": label})
        getattr(ax, f"{name}axis").set_major_locator(MaxNLocator(4, integer=True, min_n_ticks=1))
    ax.set_box_aspect(sides if cubes else (1, 1, 1), zoom=0.85)
    ax.view_init(elev=30, azim=40)
