"""The basic sum of Aguiló-Gost and García-Sánchez (2010), term by term."""

from functools import partial

from numsg.arithmetic.tiling import Tiling, most_steps
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.triple.baseline import require_steps
from numsg.denumerant.triple.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    return reduction.around(partial(basic_sum, reduction.tiling))


def basic_sum(tiling: Tiling, n: int) -> int:
    """Return 1 + A + Σ (Sₖ + Tₖ), or 0 if n is no element."""
    _, _, _, l, h, w, y, delta, theta, _ = tiling
    x0, y0, z0 = tiling.basic_solution(n)
    if z0 < 0:
        return 0
    terms = z0 // (delta + theta) + 1
    require_steps("basic-sum", terms, 600, n)
    total = terms
    for k in range(terms):
        z = z0 - k * (delta + theta)
        total += most_steps(y0 + k * (h - y), y, z, delta)
        total += most_steps(x0 + k * (l - w), w, z, theta)
    return total
