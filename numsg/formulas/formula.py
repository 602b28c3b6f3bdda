"""The formula that users hold: its values, and how it prints and pickles."""

import re
from collections.abc import Sequence
from math import gcd
from typing import Any

import sympy
from flint import fmpq_poly

from numsg.base import tex
from numsg.base.integers import abbreviate, as_integer, decimal
from numsg.formulas.family import Cases, Family, as_sympy
from numsg.formulas.polynomials import Polynomial

# With the letter that papers give each.
INVARIANTS = {"frobenius_number": "F", "genus": "g", "type": "t"}
_FORMAT = 1
_ROWS_IN_A_DISPLAY = 24

_Stored = tuple[tuple[int, ...], int]


class Formula:
    """An invariant of a family, as one polynomial for each residue of the parameter.

    It comes from `family_formula`, and holds for every value from `start` on at which the
    generators are coprime. Calling it gives the invariant there; any other value raises
    `ValueError`. `print` shows every case.

    Attributes:
        generators: The generators, as sympy polynomials.
        symbol: Their symbol.
        invariant: `"frobenius_number"`, `"genus"` or `"type"`.
        period: The least period. Values at which the generators share a factor do not lengthen it.
        start: The least value from which the formula holds and the generators are positive. If
            they are positive at every integer, it is never below 0.
        proved: Whether it was derived symbolically. Otherwise it was fitted, and may be wrong.
        checked: For a fit, a range from `start` on at all of whose coprime values it held, besides
            samples up to 10³⁰ and beyond. It is None for a proved formula.

    >>> from sympy.abc import a
    >>> from numsg import family_formula
    >>> formula = family_formula([a, a + 1, a + 4], "frobenius_number")
    >>> formula.period, formula.start, formula.proved
    (4, 2, True)
    >>> formula.constituent(3), formula(103)
    (a**2/4 + 5*a/4 - 1, 2780)
    """

    generators: tuple[Any, ...]
    symbol: Any
    invariant: str
    period: int
    start: int
    proved: bool
    checked: range | None
    _generators: list[Polynomial]
    _cases: Cases

    def __init__(self) -> None:
        raise TypeError("a Formula is not built directly: call family_formula()")

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a Formula cannot be changed")

    def __call__(self, n: int) -> int:
        n = as_integer(n, str(self.symbol))
        where = f"{self.symbol} = {abbreviate(n)}"
        if n < self.start:
            raise ValueError(f"the formula holds from {abbreviate(self.start)} on, not at {where}")
        case = self._cases[n % self.period]
        if (common := gcd(*(int(p(n).p) for p in self._generators))) > 1 or case is None:
            raise ValueError(
                f"at {where} the generators have the common factor {abbreviate(common)}"
            )
        if (value := case(n)).q != 1:
            raise ValueError(f"the fitted formula is wrong at {where}, where it gives no integer")
        return int(value.p)

    def constituent(self, residue: int) -> Any:
        """Return the sympy polynomial for the values ≡ residue modulo the period.

        It is None if the generators share a factor at all those values.
        """
        case = self._cases[as_integer(residue, "the residue") % self.period]
        return None if case is None else as_sympy(case, self.symbol)

    def as_piecewise(self) -> Any:
        """Return the formula as a sympy `Piecewise`, which `sympy.sympify` gives too.

        Its conditions hold the start and the residue. They do not say that the generators must be
        coprime, nor that a fit is not proved.

        >>> from sympy.abc import a
        >>> from numsg import family_formula
        >>> family_formula([a, a + 1], "genus").as_piecewise()
        Piecewise((a**2/2 - a/2, a >= 1))
        """
        late = sympy.Ge(self.symbol, self.start, evaluate=False)
        residue = sympy.Mod(self.symbol, self.period, evaluate=False)
        pieces = [
            (self.constituent(r), sympy.And(late, sympy.Eq(residue, r, evaluate=False)))
            if self.period > 1
            else (self.constituent(r), late)
            for r, case in enumerate(self._cases)
            if case is not None
        ]
        return sympy.Piecewise(*pieces, evaluate=False)

    _sympy_ = as_piecewise

    def _rows(self) -> list[tuple[list[int], Polynomial | None]]:
        """Return each polynomial once, with its residues."""
        rows: dict[_Stored | None, tuple[list[int], Polynomial | None]] = {}
        for residue, key in enumerate(self._stored_cases()):
            rows.setdefault(key, ([], self._cases[residue]))[0].append(residue)
        return list(rows.values())

    def _status(self) -> str:
        if self.checked is None:
            return "proved"
        return (
            f"fitted, not proved; checked up to {decimal(self.checked[-1])} and at larger samples"
        )

    def _heading(self) -> str:
        generators = ", ".join(_text(p, self.symbol) for p in self._generators)
        return (
            f"{self.invariant} of <{generators}> for {self.symbol} >= {decimal(self.start)} "
            f"({self._status()})"
        )

    def __str__(self) -> str:
        lines = [self._heading()]
        width = len(str(self.period - 1))
        for residues, case in self._rows():
            value = "no semigroup" if case is None else _text(case, self.symbol)
            which = ", ".join(f"{residue:{width}}" for residue in residues)
            label = f"{self.symbol} = {which} mod {self.period}:  " if self.period > 1 else ""
            lines.append(f"  {label}{value}")
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"<Formula: {self._heading()}, period {self.period}>"

    def _latex_(self, most_rows: int | None = None) -> str:
        name = _symbol_latex(self.symbol)
        rows = [(residues, case) for residues, case in self._rows() if case is not None]
        lines = [
            rf"{_latex(case, name)} & \text{{if }} {name} \equiv "
            rf"{', '.join(map(str, residues))} \pmod{{{self.period}}}"
            for residues, case in rows[:most_rows]
        ]
        if hidden := len(rows) - len(lines):
            lines.append(rf"\vdots & \text{{{hidden} more cases}}")
        body = "\\begin{cases}\n" + " \\\\\n".join(lines) + "\n\\end{cases}"
        if self.period == 1:
            body = _latex(rows[0][1], name)
        generators = ", ".join(_latex(p, name) for p in self._generators)
        remark = "" if self.proved else r" \text{ (fitted, not proved)}"
        return (
            rf"\mathrm{{{INVARIANTS[self.invariant]}}}\left({generators}\right) = {body}"
            rf" \quad \text{{for }} {name} \ge {decimal(self.start)}{remark}"
        )

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self._latex_(_ROWS_IN_A_DISPLAY)}$"

    def _stored_cases(self) -> tuple[_Stored | None, ...]:
        return tuple(None if case is None else _stored(case) for case in self._cases)

    def _state(self) -> tuple[object, ...]:
        return (
            self.symbol.name,
            tuple(sorted(self.symbol.assumptions0.items())),
            tuple(map(_stored, self._generators)),
            self.invariant,
            self._stored_cases(),
            self.start,
            self.checked,
        )

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, Formula) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __reduce__(self) -> tuple[object, ...]:
        return _restore, (_FORMAT, *self._state())


def as_formula(
    family: Family, invariant: str, cases: Cases, start: int, checked: range | None
) -> Formula:
    return _built(family.symbol, family.written, invariant, cases, start, checked)


def _built(
    symbol: Any,
    generators: list[Polynomial],
    invariant: str,
    cases: Cases,
    start: int,
    checked: range | None,
) -> Formula:
    formula = object.__new__(Formula)
    vars(formula).update(
        generators=tuple(as_sympy(p, symbol) for p in generators),
        symbol=symbol,
        invariant=invariant,
        period=len(cases),
        start=start,
        proved=checked is None,
        checked=checked,
        _generators=generators,
        _cases=cases,
    )
    return formula


def _stored(p: Polynomial) -> _Stored:
    return tuple(map(int, p.numer().coeffs())), int(p.denom())


def _restore(version: int, *state: Any) -> Formula:
    """Rebuild a pickled one. Stored pickles name this function, so it keeps its place."""
    if version != _FORMAT:
        raise ValueError(f"this formula was stored in format {version}: upgrade numsg to open it")
    name, assumptions, generators, invariant, cases, start, checked = state
    return _built(
        sympy.Symbol(name, **dict(assumptions)),
        [fmpq_poly(list(top), bottom) for top, bottom in generators],
        invariant,
        [None if case is None else fmpq_poly(list(case[0]), case[1]) for case in cases],
        start,
        checked,
    )


def _terms(p: Polynomial) -> list[tuple[str, str, int, str]]:
    """Return the sign, numerator, power and denominator of each term, the highest first.

    sympy's printers would do, but they stop at Python's limit on the digits of an integer.
    """
    terms = [(c, power) for power, c in enumerate(p.coeffs()) if c != 0][::-1]
    return [("+-"[c < 0], decimal(abs(int(c.p))), n, decimal(int(c.q))) for c, n in terms]


def _joined(parts: Sequence[str]) -> str:
    return re.sub(r"^\+ |^(-) ", r"\1", " ".join(parts)) or "0"


def _text(p: Polynomial, symbol: Any) -> str:
    parts = []
    for sign, top, power, bottom in _terms(p):
        factors = [top] * (top != "1" or not power)
        factors += [f"{symbol}**{power}" if power > 1 else str(symbol)] * (power > 0)
        parts.append(f"{sign} {'*'.join(factors)}" + f"/{bottom}" * (bottom != "1"))
    return _joined(parts)


def _symbol_latex(symbol: Any) -> str:
    """sympy copies a name into LaTeX as it is, which is safe only for a plain one."""
    if re.fullmatch(r"[A-Za-z]+_?[A-Za-z0-9]*", symbol.name):
        return str(sympy.latex(symbol))
    return rf"\text{{{tex.escaped(symbol.name)}}}"


def _latex(p: Polynomial, name: str) -> str:
    parts = []
    for sign, top, power, bottom in _terms(p):
        number = rf"\frac{{{top}}}{{{bottom}}}" if bottom != "1" else top
        monomial = f"{{{name}}}^{{{power}}}" if power > 1 else name * power
        parts.append(f"{sign} {monomial if number == '1' and power else number + monomial}")
    return _joined(parts)
