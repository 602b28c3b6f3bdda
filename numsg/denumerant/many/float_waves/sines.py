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


def folded(angles: Integers, a: int | Integers) -> Integers:
    """Return the angles from −a to a that have the same sines."""
    turned: Any = angles + a
    turned -= turned // (4 * a) * (4 * a)  # numpy divides by one number far faster than it does %
    result: Integers = a - abs(turned - 2 * a)
    return result


def sines(angles: Integers, a: int | Integers) -> Doubles:
    """Return the sines, each with a relative error below 14·2⁻⁵³."""
    y = folded(angles, a) / a
    square = y * y
    total: Doubles = square * _TAYLOR[0]
    for coefficient in _TAYLOR[1:-1]:
        total += coefficient
        total *= square
    total += _TAYLOR[-1]
    total *= y
    return total


def sine_factors(
    firsts: int | Integers, steps: Integers, a: int | Integers, height: int, width: int
) -> tuple[Doubles, Doubles]:
    """Return stacks of height × 2 and of 2 × width matrices, by the addition theorem (step 3).

    Entry (i, j) of a product is the sine of first + (i·width + j)·step. `firsts` and `steps` end in
    one axis of length 1, and an array of `a` ends in two.
    """
    angles = np.empty((*steps.shape[:-1], 2, height + width), np.int64)
    down = firsts + steps * np.arange(0, height * width, width, dtype=np.int64)
    angles[..., :height] = down[..., None, :]
    angles[..., height:] = steps[..., None] * np.arange(width, dtype=np.int64)
    angles[..., 1:, :height] += a
    angles[..., :1, height:] += a
    values = sines(angles, a)
    return values[..., :height].swapaxes(-1, -2).copy(), values[..., height:].copy()


def precise_sines(angles: Integers, a: int) -> NDArray[Any]:
    """Return the sines as MPFR numbers, each within 4 roundings at the current precision."""
    signed = folded(angles, a)
    # Generators with a pattern meet the same few angles again and again.
    distinct, places = np.unique(abs(signed).ravel(), return_inverse=True)
    unit = gmpy2.const_pi() / (2 * a)
    values = [gmpy2.sin(unit * angle) for angle in distinct.tolist()]
    both = np.fromiter([*values, *(-value for value in values)], object, 2 * len(values))
    return both[places.reshape(signed.shape) + len(values) * (signed < 0)]
