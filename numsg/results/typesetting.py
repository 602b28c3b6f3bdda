"""Results as LaTeX."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any

from numsg import limits
from numsg.base import tex
from numsg.base.integers import decimal
from numsg.base.ranges import listed
from numsg.diagram import Diagram
from numsg.lshape import LShape

_ITEM_BYTES = 2000


def latex(x: object) -> str:
    r"""Return LaTeX for a result, with every digit.

    A semigroup, ideal, L-shape, explanation, presentation, formula, number or tuple gives
    mathematics without dollar signs, as `sympy.latex` does. A list of records, such as
    `numsg.records` yields, gives a `tabular` for running text, and so does the result of
    `graded_betti_numbers`. Text is escaped, so it prints as it is. The document needs `amsmath`.

    >>> from numsg import NumericalSemigroup, minimal_presentation
    >>> print(latex(NumericalSemigroup(5, 7, 11)))
    \langle 5, 7, 11 \rangle
    >>> print(latex(minimal_presentation(NumericalSemigroup(2, 3))))
    \{((3, 0), (0, 2))\}
    >>> print(latex([{"generators": (5, 7, 11), "frobenius_number": 13}]))
    \begin{tabular}{lr}
    \hline
    generators & frobenius\_number \\
    \hline
    $\langle 5, 7, 11 \rangle$ & $13$ \\
    \hline
    \end{tabular}
    """
    if _is_collection(x):
        x = items = _items(x)
        if items and all(isinstance(item, Mapping) for item in items):
            return _betti_table(items) if items[0] == {0: 1} else _table(items)
    return _mathematics(x)


def _is_collection(x: object) -> bool:
    if isinstance(x, str | bytes | Mapping) or hasattr(x, "_latex_"):
        return False
    return isinstance(x, Iterable) and getattr(x, "ndim", 1) != 0


def _items(values: Any) -> list[Any]:
    if isinstance(values, set | frozenset):
        return sorted(values)
    if isinstance(values, Sequence):
        return list(listed(values))
    items = []
    for item in values:
        items.append(item)
        if len(items) % 1024 == 0:  # the iterable may have no end
            limits.require("the LaTeX", memory=len(items) * _ITEM_BYTES, instead="give fewer rows")
    return items


def _mathematics(x: Any) -> str:
    if x is None or isinstance(x, str | bool) or type(x).__name__ in ("bool", "bool_"):
        return rf"\text{{{_text(x)}}}"
    if isinstance(x, Fraction) and x.denominator > 1:
        sign = "-" * (x < 0)
        return rf"{sign}\frac{{{decimal(abs(x.numerator))}}}{{{decimal(x.denominator)}}}"
    if isinstance(x, Fraction) or (hasattr(x, "__index__") and not _is_collection(x)):
        return decimal(int(x))
    if isinstance(x, float):
        digits, _, exponent = repr(float(x)).partition("e")
        return digits + (rf" \cdot 10^{{{int(exponent)}}}" if exponent else "")
    if hasattr(x, "_latex_"):  # which is also what Sage asks for
        return str(x._latex_())
    if isinstance(x, LShape):
        return tex.l_shape((x.l, x.h, x.w, x.y))
    if isinstance(x, Diagram):
        return _braced(map(_mathematics, x.corners))
    if hasattr(x, "free_symbols"):
        import sympy

        return str(sympy.latex(x))
    if isinstance(x, Mapping):
        return _braced(rf"{_mathematics(key)} \mapsto {_mathematics(x[key])}" for key in x)
    if not _is_collection(x):
        raise TypeError(f"there is no LaTeX for {type(x).__name__}")
    items = _items(x)
    parts = [_mathematics(item) for item in items]
    return _braced(parts) if all(map(_is_relation, items)) else f"({', '.join(parts)})"


def _is_relation(item: object) -> bool:
    if not isinstance(item, tuple | list):
        return False
    return len(item) == 2 and all(isinstance(side, tuple | list) for side in item)


def _braced(parts: Iterable[str]) -> str:
    text = ", ".join(parts)
    return rf"\{{{text}\}}" if text else r"\emptyset"


def _text(x: object) -> str:
    return "" if x is None else tex.escaped(x) if isinstance(x, str) else "yes" if x else "no"


def _cell(name: object, value: Any) -> str:
    if value is None or isinstance(value, str | bool):
        return _text(value)
    if name == "generators" and isinstance(value, tuple | list):
        return rf"$\langle {', '.join(map(_mathematics, value))} \rangle$"
    return f"${_mathematics(value)}$"


def _table(records: list[Mapping[Any, Any]]) -> str:
    names = list(dict.fromkeys(name for record in records for name in record))
    if not names:
        raise ValueError("the records have no columns")
    numeric = [all(_is_number(record.get(name)) for record in records) for name in names]
    rows = [[_cell(name, record.get(name)) for name in names] for record in records]
    alignment = "".join("r" if each else "l" for each in numeric)
    return _tabular(alignment, [_cell(None, name) for name in names], rows)


def _is_number(value: object) -> bool:
    """An empty cell does not decide the alignment of its column."""
    if isinstance(value, bool) or _is_collection(value):
        return False
    return value is None or isinstance(value, Fraction) or hasattr(value, "__index__")


def _betti_table(table: list[Mapping[int, int]]) -> str:
    """A row for each degree that occurs, and a column for each homological degree."""
    degrees = sorted({degree for column in table for degree in column})
    rows = [[_cell(None, n), *(_cell(None, column.get(n)) for column in table)] for n in degrees]
    totals = ["total", *(_cell(None, sum(column.values())) for column in table)]
    header = ["degree", *(rf"$\beta_{{{place}}}$" for place in range(len(table)))]
    return _tabular("r|" + "r" * len(table), header, rows, [totals])


def _tabular(alignment: str, header: list[str], *blocks: list[list[str]]) -> str:
    lines = [rf"\begin{{tabular}}{{{alignment}}}", r"\hline"]
    for block in ([header], *blocks):
        lines += [*(" & ".join(row) + r" \\" for row in block), r"\hline"]
    return "\n".join([*lines, r"\end{tabular}"])
