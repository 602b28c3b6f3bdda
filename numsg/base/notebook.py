"""How semigroups and L-shapes show in a notebook: as LaTeX and SVG text, without matplotlib."""

from collections.abc import Iterable, Sequence

from numsg.base import tex
from numsg.base.captions import l_outline, short_l_shape, short_number, short_semigroup

# In pixels.
_WIDTH, _HEIGHT, _LEAST_SIDE, _LARGEST_CELL = 640, 400, 36, 44
_MARGIN, _FONT, _LEAST_FONT = 28, 13, 9
_CHARACTER_WIDTH = 0.64  # of the font size


def semigroup_latex(generators: Iterable[int]) -> str:
    r"""Return the generators between angle brackets, cut short where the repr is.

    >>> print(semigroup_latex((5, 7, 11)))
    $\langle 5, 7, 11 \rangle$
    """
    return f"${tex.semigroup(generators, whole=False)}$"


def l_shape_svg(generators: Sequence[int], a: int, b: int, l: int, h: int, w: int, y: int) -> str:
    """Return a picture of L(l,h,w,y), whose cell (i, j) holds a·i + b·j.

    A shape too large for legible values is drawn without them, and a huge one as an outline.
    """
    cell = min(_LARGEST_CELL, _WIDTH // l, _HEIGHT // h)
    if cell >= 4:
        width, height = cell * l, cell * h
    else:
        longest = max(l * _HEIGHT, h * _WIDTH)
        width, height = (max(_LEAST_SIDE, side * _WIDTH * _HEIGHT // longest) for side in (l, h))
    captions = [f"{short_l_shape(l, h, w, y)} of {short_semigroup(generators)}"]
    captions.append(f"multiples of {short_number(a)} across, and of {short_number(b)} up")
    total = max(width, int(max(map(len, captions)) * _FONT * _CHARACTER_WIDTH)) + _MARGIN
    left, bottom = (total - width) / 2, _MARGIN + height

    def across(i: int) -> float:
        return round(left + i * width / l, 1)

    def up(j: int) -> float:
        return round(bottom - j * height / h, 1)

    points = " ".join(f"{across(i)},{up(j)}" for i, j in l_outline(l, h, w, y))
    parts = [f'<polygon points="{points}" fill="#c6dbef"/>']
    if cell >= 4:
        grid = [f"M{across(i)} {up(0)}V{up(h if i < l - w else h - y)}" for i in range(1, l)]
        grid += [f"M{across(0)} {up(j)}H{across(l if j < h - y else l - w)}" for j in range(1, h)]
        parts.append(f'<path d="{"".join(grid)}" stroke="white"/>')
        digits = len(short_number(a * (l - 1) + b * (h - 1)))
        font = min(_FONT + 2, int(cell * 0.7), int((cell - 3) / (digits * _CHARACTER_WIDTH)))
        if font >= _LEAST_FONT:
            parts += [
                _text(across(i) + cell / 2, up(j) - cell / 2, short_number(a * i + b * j), font)
                for i in range(l)
                for j in range(h if i < l - w else h - y)
            ]
    parts.append(f'<polygon points="{points}" fill="none" stroke="#08306b" stroke-width="2"/>')
    parts.append(_text(total / 2, _MARGIN / 2, captions[0], _FONT))
    parts.append(_text(total / 2, bottom + _MARGIN / 2, captions[1], _FONT))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{total}" height="{bottom + _MARGIN}" '
        f'viewBox="0 0 {total} {bottom + _MARGIN}" font-family="sans-serif" text-anchor="middle">'
        # The white ground keeps it legible in a dark notebook.
        f'<rect width="100%" height="100%" fill="white"/>{"".join(parts)}</svg>'
    )


def _text(x: float, middle: float, text: str, font: int) -> str:
    baseline = middle + 0.36 * font
    return f'<text x="{x:.1f}" y="{baseline:.1f}" font-size="{font}" fill="black">{text}</text>'
