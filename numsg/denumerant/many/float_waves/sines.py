"""Sines of whole multiples of π/2a, with a proved relative error (docs/float-waves.md, step 2).

An angle is an integer m that stands for m·π/2a, so a is a right angle and reducing it is exact.
The platform's sine is not used, since no standard bounds its error.
"""

from math import factorial
from typing import Any

import gmpy2
import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Doubles = NDArray[np.float64]

with gmpy2.context(precision=200):
    # Of sin(y·π/2) in y, highest first. What is left out is below 2⁻⁵⁹·|y|.
    _TAYLOR = [
        float((-1) ** i * (gmpy2.const_pi() / 2) ** (2 * i + 1) / factorial(2 * i + 1))
        for i in range(10, -1, -1)
    ]


def folded(angles: Integers, a: int) -> Integers:
    """Return the angles from −a to a that have the same sines."""
    turned = angles + a
    turned -= turned // (4 * a) * (4 * a)  # numpy divides by one number far faster than it does %
    return a - abs(turned - 2 * a)


def sines(angles: Integers, a: int) -> Doubles:
    """Return the sines, each with a relative error below 14·2⁻⁵³."""
    y = folded(angles, a) / float(a)
    square = y * y
    total: Doubles = square * _TAYLOR[0]
    for coefficient in _TAYLOR[1:-1]:
        total += coefficient
        total *= square
    total += _TAYLOR[-1]
    total *= y
    return total


def precise_sines(angles: Integers, a: int) -> NDArray[Any]:
    """Return the sines as MPFR numbers, each within 4 roundings at the current precision."""
    signed = folded(angles, a)
    # Generators with a pattern meet the same few angles again and again.
    distinct, places = np.unique(abs(signed).ravel(), return_inverse=True)
    unit = gmpy2.const_pi() / (2 * a)
    values = [gmpy2.sin(unit * angle) for angle in distinct.tolist()]
    both = np.fromiter([*values, *(-value for value in values)], object, 2 * len(values))
    return both[places.reshape(signed.shape) + len(values) * (signed < 0)]
