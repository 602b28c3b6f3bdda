"""The steps of a three-generator denumerant, as LaTeX."""

from collections.abc import Iterator
from typing import Any

from numsg.base import tex

_SUM_NAMES = {"⁺": "^+", "⁻": "^-", "ₖ": "_k", " of the ": r" \text{ of the } "}


def explanation_latex(steps: Any, whole: bool) -> str:
    """Return an `Explanation` as an array. Unless `whole`, long numbers are cut short."""
    lines = " \\\\\n".join(f"{label} & {value}" for label, value in _rows(steps, whole))
    return f"\\begin{{array}}{{ll}}\n{lines}\n\\end{{array}}"


def _rows(steps: Any, whole: bool) -> Iterator[tuple[str, str]]:
    def shown(*values: int) -> str:
        return tex.numbers(values, whole)

    def count(n: int, generators: tuple[int, ...]) -> str:
        return f"d({shown(n)}; {shown(*generators)})"

    asked = count(steps.n, steps.generators)
    reduced = count(steps.reduced_n, steps.reduced_generators)
    rest = count(steps.m, steps.reduced_generators)
    if max(steps.shared_factors) > 1:
        yield r"\text{gcd reduction}", f"{asked} = {reduced}"
    if steps.from_periods:
        yield r"\text{period reduction}", f"{reduced} = {shown(steps.from_periods)} + {rest}"
    shape = steps.l_shape
    sides = tex.l_shape((shape.l, shape.h, shape.w, shape.y), whole)
    yield (
        r"\text{L-shape}",
        rf"{sides}, \quad \delta = {shown(shape.delta)}, \quad \theta = {shown(shape.theta)}",
    )
    if steps.basic_factorization is None:
        yield r"\text{basic factorization}", rf"\text{{none, so }} {rest} = 0"
    else:
        yield r"\text{basic factorization}", f"({shown(*steps.basic_factorization)})"
        if steps.last_index is None:
            yield r"\text{near the period}", f"{rest} = {shown(steps.constant)}"
        else:
            yield r"\text{case}", rf"\text{{({steps.case})}}, \quad A = {shown(steps.last_index)}"
    for each in steps.sums:
        name = each.name
        for sign, replacement in _SUM_NAMES.items():
            name = name.replace(sign, replacement)
        top = f"{shown(each.offset)} {'-' if each.slope < 0 else '+'} {shown(abs(each.slope))}j"
        yield (
            name,
            rf"\sum_{{j=0}}^{{{shown(each.count - 1)}}} \left\lfloor "
            rf"({top})/{shown(each.denominator)} \right\rfloor = {shown(each.value)}",
        )
    terms = [
        shown(value) for value in (steps.from_periods, *(s.value for s in steps.sums)) if value
    ]
    total = [" + ".join([*terms, f"1 - {shown(steps.last_index)}^2"])] if steps.sums else []
    yield r"\text{total}", " = ".join([asked, *total, shown(steps.denumerant)])
