"""A matplotlib backend that writes TikZ, so that a picture takes the fonts of its paper."""

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path as FilePath
from typing import Any

from matplotlib.backend_bases import FigureCanvasBase, GraphicsContextBase, RendererBase
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Bbox, BboxBase, Transform

from numsg.base.tex import escaped

_POINTS_PER_INCH = 72
_REACH = 4000  # TeX's lengths end at about 16,000 points
_HEADER = r"% Drawn by numsg. Needs \usepackage{tikz}."
_CAPS = {"butt": "butt", "projecting": "rect", "round": "round"}


def _number(value: float) -> str:
    return f"{min(max(value, -_REACH), _REACH):.2f}".rstrip("0").rstrip(".")


def _point(x: float, y: float) -> str:
    return f"({_number(x)},{_number(y)})"


def _rectangle(box: BboxBase) -> str:
    return f"{_point(box.x0, box.y0)} rectangle {_point(box.x1, box.y1)}"


class _Renderer(RendererBase):
    def __init__(self, page: BboxBase) -> None:
        super().__init__()
        self._page = page
        self._colours: dict[str, str] = {}
        self._lines: list[str] = []
        self._clip = ""

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self._page.width, self._page.height

    def _colour(self, rgb: Any) -> str:
        code = "".join(f"{round(255 * part):02X}" for part in rgb[:3])
        return self._colours.setdefault(code, f"numsg{code}")

    def _add(self, line: str, clip: Bbox | None) -> None:
        """Add a command. Neighbours that are cut to the same box share one scope."""
        wanted = "" if clip is None else _rectangle(clip)
        if wanted != self._clip:
            self._lines += [r"\end{scope}"] * bool(self._clip)
            self._lines += [rf"\begin{{scope}}\clip {wanted};"] * bool(wanted)
            self._clip = wanted
        self._lines.append(line)

    def draw_path(
        self, gc: GraphicsContextBase, path: Path, transform: Transform, rgbFace: Any = None
    ) -> None:
        options = self._stroke(gc)
        if rgbFace is not None:
            own = len(rgbFace) == 4 and not gc.get_forced_alpha()
            alpha = float(rgbFace[3] if own else gc.get_alpha())
            options += [f"fill={self._colour(rgbFace)}"] * (alpha > 0)
            options += [f"fill opacity={_number(alpha)}"] * (0 < alpha < 1)
        clip = gc.get_clip_rectangle()
        if options and len(path):
            corners = transform.transform(path.vertices)
            extent = Bbox([corners.min(axis=0), corners.max(axis=0)])
            if extent.overlaps(self._page if clip is None else clip):
                self._add(rf"\path[{', '.join(options)}] {_outline(path, transform)};", clip)

    def _stroke(self, gc: GraphicsContextBase) -> list[str]:
        rgba = gc.get_rgb()
        alpha = float(rgba[3])
        if not gc.get_linewidth() or not alpha:
            return []
        options = [f"draw={self._colour(rgba)}", f"line width={_number(gc.get_linewidth())}bp"]
        options += [f"draw opacity={_number(alpha)}"] * (alpha < 1)
        options += [f"line cap={_CAPS[gc.get_capstyle()]}", f"line join={gc.get_joinstyle()}"]
        dashes: Any = gc.get_dashes()[1]
        if dashes is not None:
            parts = (f"{('on', 'off')[i % 2]} {_number(d)}bp" for i, d in enumerate(dashes))
            options.append(f"dash pattern={' '.join(parts)}")
        return options

    def draw_text(
        self,
        gc: GraphicsContextBase,
        x: float,
        y: float,
        s: str,
        prop: Any,
        angle: float,
        ismath: Any = False,
        mtext: Text | None = None,
    ) -> None:
        # The paper's font has other widths than matplotlib's, so a text hangs where it is aligned.
        width = self.get_text_width_height_descent(s, prop, ismath)[0]
        side = mtext.get_horizontalalignment() if mtext is not None and not angle else "center"
        anchor, share = {"left": ("base west", 0), "right": ("base east", 1)}.get(
            side, ("base", 0.5)
        )
        x += share * width * math.cos(math.radians(angle))
        y += share * width * math.sin(math.radians(angle))
        size = _number(prop.get_size_in_points())
        options = [f"anchor={anchor}", f"text={self._colour(gc.get_rgb())}"]
        options += [rf"font=\fontsize{{{size}}}{{{size}}}\selectfont"]
        options += [f"rotate={_number(angle)}"] * bool(angle)
        node = rf"\node[{', '.join(options)}] at {_point(x, y)} {{{escaped(s)}}};"
        self._add(node, gc.get_clip_rectangle())

    def draw_image(self, *arguments: Any, **options: Any) -> None:
        raise ValueError("TikZ cannot hold a raster image: save this figure as PDF")

    def document(self) -> str:
        self._add(r"\end{tikzpicture}", None)
        colours = (rf"\definecolor{{{name}}}{{HTML}}{{{c}}}" for c, name in self._colours.items())
        opening = r"\begin{tikzpicture}[x=1bp, y=1bp, every node/.style={inner sep=0pt}]"
        bounds = rf"\useasboundingbox {_rectangle(self._page)};"
        return "\n".join([_HEADER, opening, *colours, bounds, *self._lines, ""])


def _outline(path: Path, transform: Transform) -> str:
    parts, last = [], (0.0, 0.0)
    for values, code in path.iter_segments(transform, simplify=False):
        points = list(zip(values[::2].tolist(), values[1::2].tolist(), strict=True))
        if code == Path.CURVE3:  # TikZ has only cubic curves
            (x, y), end = points
            points = [((p + 2 * x) / 3, (q + 2 * y) / 3) for p, q in (last, end)] + [end]
        texts = [_point(*point) for point in points]
        if code == Path.CLOSEPOLY:
            parts.append("-- cycle")
        elif len(texts) == 3:
            parts.append(".. controls {} and {} .. {}".format(*texts))
        else:
            parts.append("-- " * bool(code == Path.LINETO) + texts[0])
        last = points[-1]
    # TeX reads a file by lines of limited length.
    return "\n  ".join(" ".join(parts[i : i + 8]) for i in range(0, len(parts), 8))


@contextmanager
def _without_halos(figure: Figure) -> Iterator[None]:
    """matplotlib draws a text with a halo as an outline, which would not take the paper's font."""
    effects = {text: text.get_path_effects() for text in figure.findobj(Text)}
    for text in effects:
        text.set_path_effects([])
    try:
        yield
    finally:
        for text, own in effects.items():
            text.set_path_effects(own)


class FigureCanvas(FigureCanvasBase):
    """What `figure.savefig("figure.tex")` draws on."""

    filetypes = {"tex": "TikZ"}  # noqa: RUF012
    fixed_dpi = _POINTS_PER_INCH

    def print_tex(self, target: Any, **options: Any) -> None:
        figure = self.figure
        figure.set_dpi(_POINTS_PER_INCH)
        renderer = _Renderer(figure.bbox)
        with _without_halos(figure):
            figure.draw(renderer)
        data = renderer.document().encode()
        if isinstance(target, str | os.PathLike):
            FilePath(target).write_bytes(data)
        else:
            target.write(data.decode() if hasattr(target, "encoding") else data)

    @classmethod
    def get_default_filetype(cls) -> str:
        return "tex"
