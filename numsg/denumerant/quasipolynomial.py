"""The denumerant as a quasi-polynomial in n."""

from math import factorial, prod
from typing import TYPE_CHECKING

import gmpy2

from numsg import limits
from numsg.apery import Apery
from numsg.base.integers import abbreviate, abbreviate_all, as_integer, decimal, gcd
from numsg.denumerant import count_many
from numsg.denumerant.equation import Equation
from numsg.denumerant.many import todd

if TYPE_CHECKING:
    from sympy import Expr

_TEXT = "<quasi-polynomial of d(n; {}), with period {}>"


class Quasipolynomial:
    """The denumerant as one polynomial in n for each residue of n modulo `period`.

    It comes from `NumericalSemigroup.denumerant_quasipolynomial`. Calling it on n >= 0 gives the
    denumerant, at the same cost. At negative n it gives the value of the polynomials, which is
    (−1)ᵏ⁻¹·d(−n − Σa) for k generators a (Ehrhart's reciprocity).

    >>> from sympy.abc import n
    >>> from numsg import NumericalSemigroup
    >>> q = NumericalSemigroup(1, 2, 3).denumerant_quasipolynomial()
    >>> q.period, q(100), q(-106)
    (6, 884, 884)
    >>> q.polynomial_part(n)
    n**2/12 + n/2 + 47/72
    >>> q.constituent(4, n)
    n**2/12 + n/2 + 2/3
    """

    def __init__(self, equation: Equation) -> None:
        self._equation = equation
        self._period = int(gmpy2.lcm(*equation.coefficients))

    @property
    def period(self) -> int:
        """The least period, which is the least common multiple of the generators."""
        return self._period

    def __call__(self, n: int) -> int:
        return self._values([as_integer(n, "n")])[0]

    def _values(self, ns: list[int]) -> list[int]:
        """Count for all n together, which shares the work and holds its total to the limits."""
        generators = self._equation.coefficients
        total, sign = sum(generators), 1 if len(generators) % 2 else -1
        counts = count_many(self._equation, [n if n >= 0 else -n - total for n in ns])
        return [count if n >= 0 else sign * count for n, count in zip(ns, counts, strict=True)]

    def polynomial_part(self, x: "Expr | int") -> "Expr":
        """Return the mean of all constituents at x, a sympy symbol or an exact number.

        Its leading term is Schur's asymptotic xᵏ⁻¹/((k − 1)!·∏a). It takes k² operations on
        rational numbers, whatever the size of the generators.
        """
        return _evaluate(self._equation.shared(_mean_coefficients), x)

    def constituent(self, residue: int, x: "Expr | int") -> "Expr":
        """Return the polynomial that holds for n ≡ residue modulo the period, at x.

        It takes fewer than k denumerants, and just one if the generators are pairwise coprime.
        """
        residue = as_integer(residue, "the residue") % self._period
        _evaluate([], x)  # a bad x is refused before the work
        size = _most_sharing_a_factor(self._equation.coefficients)
        nodes = [residue + turn * self._period for turn in range(-size, size)]
        nodes = sorted(nodes, key=abs)[:size]
        points = zip(nodes, self._values(nodes), strict=True)
        mean = self._equation.shared(_mean_coefficients)
        rest = _interpolate(nodes, [value - _horner(mean, node) for node, value in points])
        return _evaluate([c + (rest[j] if j < size else 0) for j, c in enumerate(mean)], x)

    def __reduce__(self) -> tuple[object, ...]:
        return _restore, (self._equation.coefficients,)

    def __str__(self) -> str:
        generators = ", ".join(map(decimal, self._equation.coefficients))
        return _TEXT.format(generators, decimal(self._period))

    def __repr__(self) -> str:
        return _TEXT.format(abbreviate_all(self._equation.coefficients), abbreviate(self._period))


def _restore(generators: tuple[int, ...]) -> Quasipolynomial:
    """Rebuild a pickled one. Stored pickles name this function, so it keeps its place."""
    return Quasipolynomial(Equation(Apery(generators)))


def _mean_coefficients(equation: Equation) -> list["gmpy2.mpq"]:
    """Return the coefficients of the residue of eˣᵗ/∏(1 − e⁻ᵃᵗ) at t = 0, lowest first."""
    generators = [gmpy2.mpz(a) for a in equation.coefficients]
    k = len(generators)
    bits = k * (max(generators).bit_length() + k.bit_length())
    limits.require("the polynomial part", memory=k * bits, time=k * k * (1000 + 4 * bits))
    series, product = todd.series(generators), prod(generators)
    return [series[k - 1 - j] / (factorial(j) * product) for j in range(k)]


def _most_sharing_a_factor(generators: tuple[int, ...]) -> int:
    """Bound the order of the poles other than 1, which exceeds the periodic part's degree."""
    sharing = max(sum(gcd(a, b) > 1 for b in generators) for a in generators)
    return min(sharing, len(generators) - 1)


def _interpolate(nodes: list[int], values: list["gmpy2.mpq"]) -> list["gmpy2.mpq"]:
    """Return the coefficients of the polynomial through the points, by divided differences."""
    for width in range(1, len(nodes)):
        for i in reversed(range(width, len(nodes))):
            values[i] = (values[i] - values[i - 1]) / (nodes[i] - nodes[i - width])
    result: list[gmpy2.mpq] = []
    for node, value in zip(reversed(nodes), reversed(values), strict=True):
        result = [
            low - node * high for low, high in zip([value, *result], [*result, 0], strict=True)
        ]
    return result


def _horner(coefficients: list["gmpy2.mpq"], x: int) -> "gmpy2.mpq":
    total = gmpy2.mpq(0)
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def _evaluate(coefficients: list["gmpy2.mpq"], x: object) -> "Expr":
    from numsg.base.symbolic import as_variable, polynomial

    return polynomial(dict(enumerate(coefficients)), as_variable(x, "x"))
