"""The coefficient of zⁿ in 1/∏(1 − zᵃ), by sympy's series arithmetic alone.

This is the cross-check, so it shares no reduction and no counting code with the other methods.
"""

from functools import partial

from sympy import ZZ, ring
from sympy.polys.ring_series import rs_mul, rs_series_inversion

from numsg import limits
from numsg.denumerant.equation import Counter, Equation

_PRODUCT_NANOSECONDS = 400
_TERM_BYTES = 800


def prepare(equation: Equation) -> Counter:
    return partial(_coefficient, equation.coefficients)


def _coefficient(coefficients: tuple[int, ...], n: int) -> int:
    used = [a for a in coefficients if a <= n]
    # Each of Newton's steps multiplies the series by polynomials with at most this many terms.
    width = min(sum(used), n)
    limits.require(
        'method "sympy"',
        time=(n + len(used)) * width * _PRODUCT_NANOSECONDS,
        memory=n * _TERM_BYTES if used else 0,
        instead='use method="auto"',
    )
    series, z = ring("z", ZZ)
    denominator = series.one
    for a in used:
        denominator = rs_mul(denominator, 1 - z**a, z, n + 1)
    if used:
        return int(rs_series_inversion(denominator, z, n + 1).get((n,), 0))
    return int(n == 0)
