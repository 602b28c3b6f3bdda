"""The record of how a three-generator denumerant comes about."""

from collections.abc import Iterator
from dataclasses import dataclass, fields

from numsg.arithmetic.floor_sum import floor_sum
from numsg.arithmetic.tiling import Triple
from numsg.base.integers import abbreviate, abbreviate_all, lift
from numsg.base.streams import printable
from numsg.denumerant.equation import Equation
from numsg.denumerant.triple import cases
from numsg.denumerant.triple.reduction import Reduction
from numsg.lshape import LShape, as_l_shape, in_written_order, modulus_place

_SUM_NAMES = ("S⁺ of the Sₖ", "S⁻ of the Sₖ", "S⁺ of the Tₖ", "S⁻ of the Tₖ")


@dataclass(frozen=True, repr=False)
class FloorSum:
    """Σ ⌊(offset + slope·j)/denominator⌋ over 0 <= j < count, and its `value`."""

    name: str
    count: int
    offset: int
    slope: int
    denominator: int
    value: int

    def __str__(self) -> str:
        numerator = (
            f"{abbreviate(self.offset)} {'−' if self.slope < 0 else '+'} "
            f"{abbreviate(abs(self.slope))}·j"
        )
        return printable(
            f"Σ ⌊({numerator})/{abbreviate(self.denominator)}⌋ "
            f"for j = 0..{abbreviate(self.count - 1)} is {abbreviate(self.value)}"
        )

    def __repr__(self) -> str:
        numbers = (f"{f.name}={abbreviate(getattr(self, f.name))}" for f in fields(self)[1:])
        return f"FloorSum(name={self.name!r}, {', '.join(numbers)})"


@dataclass(frozen=True, repr=False, kw_only=True)
class Explanation:
    """How a denumerant comes about, from `NumericalSemigroup.explain_denumerant`.

    The letters and cases are those of Aguiló-Gost and Llena (2017). Printing abbreviates long
    numbers, and the fields hold them whole. `denumerant` is always `from_periods + constant` plus
    the values of the `sums`.

    Attributes:
        generators: The three generators, as written.
        n: The number asked for.
        shared_factors: For each generator, the gcd of the other two.
        reduced_generators: The pairwise coprime a <= b <= c left by the gcd reduction.
        reduced_n: The number that has as many factorizations in those; it may be negative.
        m: `reduced_n` modulo a·b·c, unless it is negative.
        from_periods: The factorizations that `reduced_n` has more than `m`.
        l_shape: An L-shape of the reduced generators.
        basic_factorization: That of m in the reduced generators, or None if m has none.
        case: The paper's case, such as "iii.4"; "gap" if m has no factorization; or "near period"
            if m is above a·b·c − a − b − c, where a formula answers.
        last_index: A, the last index of the basic sum, or None where no sum is needed.
        constant: The denumerant of m without the sums, which is 1 − A² in the paper's cases.
        sums: The floor sums, each with `name`, `count`, `offset`, `slope`, `denominator`, `value`.
        denumerant: The total.
    """

    generators: tuple[int, ...]
    n: int
    shared_factors: tuple[int, ...]
    reduced_generators: tuple[int, ...]
    reduced_n: int
    m: int
    from_periods: int
    l_shape: LShape
    basic_factorization: Triple | None
    case: str
    last_index: int | None
    constant: int
    sums: tuple[FloorSum, ...]
    denumerant: int

    def _rows(self) -> Iterator[tuple[str, str]]:
        reduced = _call(self.reduced_n, self.reduced_generators)
        if max(self.shared_factors) > 1:
            factors = abbreviate_all(self.shared_factors)
            yield "gcd reduction", f"the pairs share {factors}, which leaves {reduced}"
        else:
            yield "gcd reduction", "none, as the generators are pairwise coprime"
        rest = _call(self.m, self.reduced_generators)
        if self.from_periods:
            yield "period reduction", f"{reduced} = {abbreviate(self.from_periods)} + {rest}"
        else:
            yield "period reduction", "none, as the number is below abc"
        shape = self.l_shape
        sides = ",".join(map(abbreviate, (shape.l, shape.h, shape.w, shape.y)))
        yield (
            "L-shape",
            f"L({sides}) with δ = {abbreviate(shape.delta)}, θ = {abbreviate(shape.theta)}",
        )
        if self.basic_factorization is None:
            yield "basic factorization", f"none, so {rest} = 0"
            return
        yield "basic factorization", f"({abbreviate_all(self.basic_factorization)})"
        if self.last_index is None:
            yield "case", f"above abc − a − b − c, where {rest} = {abbreviate(self.constant)}"
            return
        yield "case", f"({self.case}) with A = {abbreviate(self.last_index)}"
        yield from ((each.name, str(each)) for each in self.sums)
        parts = [self.from_periods] * bool(self.from_periods) + [each.value for each in self.sums]
        terms = f"{' + '.join(map(abbreviate, parts))} + 1 − {abbreviate(self.last_index)}²"
        yield "total", f"{terms} = {abbreviate(self.denumerant)}"

    def __repr__(self) -> str:
        title = f"{_call(self.n, self.generators)} = {abbreviate(self.denumerant)}"
        rows = (f"  {printable(label):<21}{text}" for label, text in self._rows())
        return printable("\n".join([title, *rows]))

    def _latex_(self, whole: bool = True) -> str:
        from numsg.denumerant.explanation_latex import explanation_latex

        return explanation_latex(self, whole=whole)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self._latex_(whole=False)}$"


def _call(n: int, generators: tuple[int, ...]) -> str:
    return f"d({abbreviate(n)}; {abbreviate_all(generators)})"


def explain(equation: Equation, n: int) -> Explanation:
    """Follow the paper's route for three generators, and keep every value on the way."""
    reduction = equation.shared(Reduction)
    tiling = reduction.tiling
    reduced_generators = tuple(map(int, tiling[:3]))
    reduced_n = reduction.remove_shared_factors(lift(n))
    m, from_periods = reduction.remove_periods(reduced_n) if reduced_n > 0 else (reduced_n, 0)
    x0, y0, z0 = basic = tiling.basic_solution(m)
    last_index = None
    sums: tuple[FloorSum, ...] = ()
    if z0 < 0:
        case, constant = "gap", 0
    elif (known := reduction.near_period(m)) is not None:
        case, constant = "near period", known
    else:
        last, parts = cases.split(tiling, basic)
        case, constant, last_index = cases.name(tiling, parts), 1 - last * last, int(last)
        sums = tuple(
            FloorSum(name, *map(int, (*part, floor_sum(*part))))
            for name, part in zip(_SUM_NAMES, parts, strict=True)
            if part[0]
        )
    g_a, g_b, g_c = reduction.shared
    shared = int(g_a), int(g_b), int(g_c)
    return Explanation(
        generators=equation.coefficients,
        n=n,
        shared_factors=in_written_order(shared, modulus_place(equation.coefficients)),
        reduced_generators=reduced_generators,
        reduced_n=int(reduced_n),
        m=int(m),
        from_periods=int(from_periods),
        l_shape=as_l_shape(reduced_generators, tiling),
        basic_factorization=None if z0 < 0 else (int(x0), int(y0), int(z0)),
        case=case,
        last_index=last_index,
        constant=int(constant),
        sums=sums,
        denumerant=int(from_periods + constant + sum(each.value for each in sums)),
    )
