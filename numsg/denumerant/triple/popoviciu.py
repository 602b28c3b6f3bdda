"""Baseline P, reconstructed at its stated cost O(c log c).

The denumerant of pairwise coprime a, b, c is a quadratic polynomial plus one periodic term for
each generator, and each of these is summed directly over the residues of its generator.
"""

from functools import partial

import gmpy2

from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.triple.baseline import require_steps
from numsg.denumerant.triple.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    return reduction.around(partial(_count, *reduction.tiling[:3]))


def _count(a: int, b: int, c: int, n: int) -> int:
    total = a + b + c
    require_steps("popoviciu", total, 120, c)
    polynomial = gmpy2.mpq(6 * n * (n + total) + total**2 + a * b + b * c + c * a, 12 * a * b * c)
    periodic = (_periodic_term(n, *turn) for turn in ((a, b, c), (b, c, a), (c, a, b)))
    return int(polynomial + sum(periodic))


def _periodic_term(n: int, a: int, b: int, c: int) -> "gmpy2.mpq":
    """Return Σ ζ⁻ⁿ / (c·(1 − ζᵃ)(1 − ζᵇ)) over the c-th roots of unity ζ other than 1.

    Since 1/(1 − ζ) is −Σ j·ζʲ / c, this comes down to Σ i·j over a·i + b·j ≡ n modulo c.
    """
    if c == 1:
        return gmpy2.mpq(0)
    inverse = int(gmpy2.invert(b, c))
    start, slope = n * inverse % c, a * inverse % c
    products = sum(i * ((start - slope * i) % c) for i in range(c))
    return gmpy2.mpq(4 * products - c * (c - 1) ** 2, 4 * c * c)
