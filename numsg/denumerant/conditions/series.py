"""A count under conditions as a coefficient of its generating function, by sympy alone.

This is the cross-check, so it shares no simplification and no counting code with the routes.
"""

from collections.abc import Sequence

from sympy import ZZ, ring
from sympy.polys.ring_series import rs_mul

from numsg import limits
from numsg.denumerant.conditions.arguments import Conditions

_PRODUCT_NANOSECONDS = 400
_TERM_BYTES = 400


def count_all(coefficients: Sequence[int], ns: Sequence[int], conditions: Conditions) -> list[int]:
    """Multiply the sums of (y·xᵃ)^t over the allowed t, where y marks the length."""
    lower, upper, lengths, up_to = conditions
    end = max(max(ns, default=0), 0)
    allowed = [
        range(low, (end // a if high is None else min(high, end // a)) + 1)
        for a, low, high in zip(coefficients, lower, upper, strict=True)
    ]
    terms = (end + 1) * (1 if lengths is None else end // min(coefficients, default=1) + 1)
    limits.require(
        'method "sympy"',
        time=terms * (sum(max(r.stop, 0) for r in allowed) + len(ns)) * _PRODUCT_NANOSECONDS,
        memory=terms * _TERM_BYTES,
        instead='use method="auto"',
    )
    series, x, _ = ring("x y", ZZ)
    product = series.one
    for a, values in zip(coefficients, allowed, strict=True):
        factor = series({(a * t, 0 if lengths is None else t): 1 for t in values})
        product = rs_mul(product, factor, x, end + 1)
    fitting = [(t, int(c)) for (t, l), c in product.items() if lengths is None or l in lengths]
    return [sum(c for total, c in fitting if total == n or (up_to and total < n)) for n in ns]
