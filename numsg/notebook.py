"""How semigroups and L-shapes show in a notebook: as LaTeX and SVG text, without matplotlib."""

import re
from collections.abc import Iterable, Sequence

from numsg.integers import abbreviate_all, decimal

_DIGITS_SHOWN_WHOLE = 9
_GENERATORS_SHOWN = 6
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

# In pixels.
_WIDTH, _HEIGHT, _LEAST_SIDE, _LARGEST_CELL = 640, 400, 36, 44
_MARGIN, _FONT, _LEAST_FONT = 28, 13, 9
_CHARACTER_WIDTH = 0.64  # of the font size


def semigroup_latex(generators: Iterable[int]) -> str:
    r"""Return the generators between angle brackets, cut short where the repr is.

    >>> print(semigroup_latex((5, 7, 11)))
    $\langle 5, 7, 11 \rangle$
    """
    text = abbreviate_all(generators).replace("...", r"\ldots ")
    text = re.sub(r" +(\(\d+ \w+\))", r"\\,\\text{\1}", text)
    return rf"$\langle {text} \rangle$"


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


def l_outline(l: int, h: int, w: int, y: int) -> list[tuple[int, int]]:
    """Return the vertices of L(l,h,w,y), anticlockwise from the origin."""
    notch = [(l, h - y), (l - w, h - y), (l - w, h)] if w and y else [(l, h)]
    return [(0, 0), (l, 0), *notch, (0, h)]


def short_number(value: int) -> str:
    """Return `value` for a caption: whole if short, else its first digits and its size.

    >>> short_number(-87), short_number(7**100), short_number(10**30), short_number(25 * 10**30)
    ('−87', '3.23…·10⁸⁴', '10³⁰', '2.5·10³¹')
    """
    digits = decimal(abs(value))
    if len(digits) > _DIGITS_SHOWN_WHOLE:
        first = f"{digits[0]}.{digits[1:3]}"
        first = first + "…" if digits[3:].strip("0") else first.rstrip("0").rstrip(".")
        digits = (f"{first}·" if first != "1" else "") + power_of_ten(len(digits) - 1)
    return "−" + digits if value < 0 else digits


def power_of_ten(exponent: int) -> str:
    """Return 10 with a raised exponent."""
    return "10" + str(exponent).translate(_SUPERSCRIPTS)


def short_semigroup(generators: Sequence[int]) -> str:
    """Return ⟨5, 7, 11⟩ for a caption, without the middle of a long list."""
    if len(generators) <= _GENERATORS_SHOWN:
        return f"⟨{', '.join(map(short_number, generators))}⟩"
    return f"⟨{', '.join(map(short_number, generators[:3]))}, …, {short_number(generators[-1])}⟩"


def short_l_shape(l: int, h: int, w: int, y: int) -> str:
    """Return L(5, 3, 2, 2) for a caption."""
    return f"L({', '.join(map(short_number, (l, h, w, y)))})"
