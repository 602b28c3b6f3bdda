"""Pieces of LaTeX: users' text made harmless, and the notation of semigroups."""

import re
from collections.abc import Iterable

from numsg.base.integers import abbreviate_all, decimal

_SPECIAL = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # After a line break or an item, these would start an argument.
    "[": "{[}",
    "*": "{*}",
    "`": r"\textasciigrave{}",
}
# What numsg's own captions use, and pdfLaTeX would not know.
_SYMBOLS = {
    "⟨": r"\langle",
    "⟩": r"\rangle",
    "−": "-",
    "·": r"\cdot",
    "×": r"\times",
    "…": r"\ldots",
    "≤": r"\le",
    "≥": r"\ge",
    "δ": r"\delta",
    "θ": r"\theta",
    "ω": r"\omega",
    "ℕ": r"\mathbf{N}",
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_TRANSLATION = str.maketrans(_SPECIAL | {sign: f"${name}$" for sign, name in _SYMBOLS.items()})
_LOWERED = str.maketrans(_RAISED, "0123456789")


def escaped(text: str) -> str:
    r"""Return LaTeX that prints the text as it is, on one line.

    >>> print(escaped("50% of a_1 & ⟨2, 10³⟩"))
    50\% of a\_1 \& $\langle$2, 10\textsuperscript{3}$\rangle$
    """
    text = "".join(c if c.isprintable() else " " for c in text).translate(_TRANSLATION)
    text = re.sub(
        f"[{_RAISED}]+", lambda m: rf"\textsuperscript{{{m[0].translate(_LOWERED)}}}", text
    )
    return re.sub("-(?=-)", "-{}", text)  # two hyphens would become a dash


def numbers(values: Iterable[int], whole: bool = True) -> str:
    """Return integers between commas. Unless `whole`, they are cut short where a repr is."""
    if whole:
        return ", ".join(map(decimal, values))
    text = abbreviate_all(values).replace("...", r"\ldots ")
    return re.sub(r" +(\(\d+ \w+\))", r"\\,\\text{\1}", text)


def semigroup(generators: Iterable[int], whole: bool = True) -> str:
    r"""Return the generators between angle brackets.

    >>> print(semigroup((5, 7, 11)))
    \langle 5, 7, 11 \rangle
    """
    return rf"\langle {numbers(generators, whole)} \rangle"


def ideal(offsets: Iterable[int], generators: Iterable[int], whole: bool = True) -> str:
    """Return a set of integers plus a semigroup."""
    return rf"\{{{numbers(offsets, whole)}\}} + {semigroup(generators, whole)}"


def l_shape(sides: Iterable[int], whole: bool = True) -> str:
    """Return L(l, h, w, y)."""
    return rf"\mathrm{{L}}({numbers(sides, whole)})"
