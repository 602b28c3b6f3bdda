"""What matplotlib's pictures and a notebook's share: short captions, and the outline of an L."""

from collections.abc import Sequence

from numsg.base.integers import decimal

_DIGITS_SHOWN_WHOLE = 9
_GENERATORS_SHOWN = 6
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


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
