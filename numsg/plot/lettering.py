"""Text that fits itself to the size at which a figure is drawn."""

from collections.abc import Iterable, Sequence
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.patheffects import withStroke
from matplotlib.text import Text

# Font sizes, in points.
SMALLEST = 5.0
_LABEL, _KEY, _AXIS, _TITLE = 13.0, 9.0, 10.0, 12.0
_CHARACTER_WIDTH = 0.64  # of the font size
_LONGEST_LINE = 48
# More labels than this are legible on no page, and take seconds to draw.
MOST_LABELS = 2500


def font() -> dict[str, Any]:
    """Return the user's font, backed by matplotlib's own for ⟨, ⟩ and raised digits."""
    return {"fontfamily": [*matplotlib.rcParams["font.family"], "DejaVu Sans"], "usetex": False}


def halo(colour: str = "white") -> list[Any]:
    """Return path effects that keep text legible over a line."""
    return [withStroke(linewidth=2, foreground=colour)]


def two_part_title(first: str, second: str) -> str:
    """Join the parts of a title, on two lines if they are long."""
    return first + (" " if len(first + second) < _LONGEST_LINE else "\n") + second


def add_labels(
    ax: Axes,
    labels: Iterable[tuple[float, float, str]],
    room: tuple[float, float] = (0.78, 0.62),
    **style: Any,
) -> list[Text]:
    """Centre each text on its point, all in one size that fits `room`, which is in data units."""
    style = {"color": "black", "zorder": 6, **font(), **style}
    texts = [
        ax.text(x, y, text, ha="center", va="center_baseline", clip_on=True, **style)
        for x, y, text in labels
    ]
    for text in texts:
        text.set_in_layout(False)
    if texts:
        ax.add_artist(_FitToRoom(texts, room))
    return texts


def add_captions(
    ax: Axes, title: str, across: str = "", up: str = "", key: Sequence[Artist] = ()
) -> None:
    """Set the title, the axes' labels, and a key of one row under the title."""
    ax.set_title(title, pad=24 if key else 8, fontsize=_TITLE, **font())
    ax.set_xlabel(across, fontsize=_AXIS, **font())
    ax.set_ylabel(up, fontsize=_AXIS, **font())
    if key:
        legend = ax.legend(
            handles=key,
            loc="lower center",
            bbox_to_anchor=(0.5, 1),
            ncols=len(key),
            frameon=False,
            fontsize=_KEY,
            borderaxespad=0.1,
            columnspacing=0.9,
            handlelength=1.7 if len(key) < 4 else 1,
            handletextpad=0.4,
        )
        legend.set_in_layout(False)  # the title's pad makes its room
        for text in legend.get_texts():
            text.set(**font())
    ax.add_artist(_FitCaptions())


class _Fitter(Artist):
    """An artist that draws nothing. It comes first, when the final size of the axes is known."""

    def __init__(self) -> None:
        super().__init__()
        self.set_zorder(-1)
        self.set_in_layout(False)


class _FitToRoom(_Fitter):
    def __init__(self, texts: list[Text], room: tuple[float, float]) -> None:
        super().__init__()
        self._texts = texts
        self._room = room

    def draw(self, renderer: RendererBase) -> None:
        origin, corner = self.get_transform().transform([(0, 0), self._room])
        width, height = abs(corner - origin) / renderer.points_to_pixels(1.0)
        longest = max(len(text.get_text()) for text in self._texts)
        size = min(_LABEL, height, width / (longest * _CHARACTER_WIDTH))
        for text in self._texts:
            text.set_visible(size >= SMALLEST)
            text.set_fontsize(max(size, SMALLEST))


class _FitCaptions(_Fitter):
    """Shrinks a caption that would reach past the figure or into a neighbouring picture."""

    def __init__(self) -> None:
        super().__init__()
        self._sizes: dict[Text, tuple[float, float]] = {}  # as asked for, and as last drawn

    def draw(self, renderer: RendererBase) -> None:
        ax = self.axes
        assert isinstance(ax, Axes)
        rows, columns = spec.get_geometry()[:2] if (spec := ax.get_subplotspec()) else (1, 1)
        width = _room(ax.bbox.intervalx, ax.figure.bbox.intervalx, columns)
        height = _room(ax.bbox.intervaly, ax.figure.bbox.intervaly, rows)
        self._shrink([ax.title], renderer, width)
        self._shrink([ax.xaxis.label], renderer, width)
        self._shrink([ax.yaxis.label], renderer, height)
        if legend := ax.get_legend():
            texts = legend.get_texts()
            handles = legend.get_window_extent(renderer).width - _length(texts, renderer)
            self._shrink(texts, renderer, width - handles)

    def _shrink(self, texts: list[Text], renderer: RendererBase, room: float) -> None:
        for text in texts:
            size = float(text.get_fontsize())
            asked, drawn = self._sizes.get(text, (size, size))
            text.set_fontsize(asked if size == drawn else size)  # the user may have set another
        factor = min(1.0, room / max(_length(texts, renderer), 1))
        for text in texts:
            asked = float(text.get_fontsize())
            text.set_fontsize(max(SMALLEST, asked * factor))
            self._sizes[text] = asked, float(text.get_fontsize())


def _room(own: Any, page: Any, pictures: int) -> float:
    """Return the length free for a caption centred on the interval `own` of `page`."""
    middle = (own[0] + own[1]) / 2
    share = max(own[1] - own[0], (page[1] - page[0]) / pictures * (1 if pictures == 1 else 0.85))
    return float(0.95 * min(share, 2 * (middle - page[0]), 2 * (page[1] - middle)))


def _length(texts: list[Text], renderer: RendererBase) -> float:
    boxes = [(text.get_window_extent(renderer), text.get_rotation()) for text in texts]
    return sum(box.height if rotation == 90 else box.width for box, rotation in boxes)
