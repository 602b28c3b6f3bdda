"""What the pictures share: colours, new axes, and integer coordinates of any size."""

from collections.abc import Iterable
from fractions import Fraction
from functools import partial
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backend_bases import register_backend
from matplotlib.ticker import MaxNLocator

from numsg.base.captions import power_of_ten
from numsg.base.integers import decimal
from numsg.plot.lettering import MOST_LABELS

# Each step differs in lightness, so that the pictures survive greyscale.
PALE, LIGHT, MEDIUM, STRONG, DARK = "#eef3f9", "#d3e2f2", "#9cc2e5", "#3f7fbf", "#08306b"
GOLD, CREAM, RUST, GREY = "#fdc45f", "#fff1c9", "#b5400f", "#8592a0"

_DIGITS_ON_TICKS = 4
_MOST_STRETCH = 5
_TRUETYPE = 42

register_backend("tex", "numsg.plot.tikz", "TikZ")


def axes(ax: Axes | None, size: tuple[float, float] = (6.4, 4.8), spatial: bool = False) -> Axes:
    """Return `ax`, or the axes of a new figure of `size` inches."""
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.subplots(figsize=size, layout="compressed")[1]
    elif not isinstance(ax, Axes):
        raise TypeError(f"ax must be a matplotlib Axes, not {type(ax).__name__}")
    if ax.name == "3d" and not spatial:
        raise ValueError("this picture is flat, and ax is three-dimensional")
    figure = ax.figure.figure  # the root, above a subfigure
    vars(figure).setdefault("savefig", partial(_save_for_print, figure))
    return ax


def _save_for_print(figure: Any, *arguments: Any, **options: Any) -> None:
    """Journals refuse Type 3 fonts, matplotlib's default, and its switch for them is global."""
    with matplotlib.rc_context({"pdf.fonttype": _TRUETYPE, "ps.fonttype": _TRUETYPE}):
        type(figure).savefig(figure, *arguments, **options)


class Scale:
    """One axis, counted in a power of ten that keeps its ticks short and within a float."""

    def __init__(self, reach: int) -> None:
        digits = len(decimal(reach))
        self.exponent = digits - 2 if digits > _DIGITS_ON_TICKS else 0
        self.unit: int = 10**self.exponent

    def __call__(self, value: int | Fraction) -> float:
        return value.numerator / (value.denominator * self.unit)

    def edge(self, index: int) -> float:
        """Return where the cell `index` begins. Its centre is at `index`."""
        return (2 * index - 1) / (2 * self.unit)

    def named(self, name: str) -> str:
        """Return the label of the axis."""
        return f"{name}  (×{power_of_ten(self.exponent)})" if self.exponent else name


class Grid:
    """Axes that show the cells (i, j) with i in `columns` and j in `rows`."""

    def __init__(self, ax: Axes | None, columns: range, rows: range) -> None:
        self.columns, self.rows = columns, rows
        self.x, self.y = Scale(columns.stop - 1), Scale(rows.stop - 1)
        width, height = columns.stop - columns.start, rows.stop - rows.start
        self.cell_count = width * height
        ratio = Fraction(height, width)
        shown = float(min(max(ratio, Fraction(1, _MOST_STRETCH)), Fraction(_MOST_STRETCH, 2)))
        if self.cell_count > MOST_LABELS and not Fraction(1, 3) <= ratio <= 2:
            shown = 0.6  # cells that cannot be told apart need not be square
        inches = min(8.0, 6.0 / shown, max(4.5, min(width, 100) * 0.42))
        self.ax = axes(ax, (max(inches + 0.8, 4.5), inches * shown + 1.4))
        self.ax.set_box_aspect(shown)
        for scale, span, axis, set_limits in (
            (self.x, columns, self.ax.xaxis, self.ax.set_xlim),
            (self.y, rows, self.ax.yaxis, self.ax.set_ylim),
        ):
            set_limits(scale.edge(span.start), scale.edge(span.stop))
            axis.set_major_locator(whole_ticks())
        self.ax.grid(False)

    def centres(self, cells: Iterable[tuple[int, int]]) -> list[tuple[float, float]]:
        """Return the coordinates of the cells' centres."""
        return [(self.x(i), self.y(j)) for i, j in cells]

    def corners(self, cells: Iterable[tuple[int, int]]) -> list[tuple[float, float]]:
        """Return the coordinates of the cells' lower left corners."""
        return [(self.x.edge(i), self.y.edge(j)) for i, j in cells]


def whole_ticks() -> MaxNLocator:
    """Return a locator of as many integer ticks as the axis has room for."""
    return MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10], min_n_ticks=1)
