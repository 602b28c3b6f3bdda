"""The sum over the simple poles of one generator a, and the bound on its error.

With b running over the other generators, root r has the *weight* 1/∏ 2·sin(π·r·b/a). Its term is
the weight times one more sine, which alone depends on n. Roots of light weight are added up in
doubles, and the few heavy ones in as many bits as they need. docs/float-waves.md has the proof, and
the steps named here are its steps: change neither without the other.
"""

from collections.abc import Iterator, Sequence
from math import gcd, isqrt
from typing import Any, NamedTuple

import gmpy2
import numpy as np

from numsg.denumerant.many.float_waves.sines import (
    Doubles,
    Integers,
    precise_sines,
    sine_factors,
    sines,
)

# The proof needs these four.
MOST_GENERATORS = 500
LARGEST_GENERATOR = 2**36
WIDTH = 2**10
HEIGHT = 2**11

# What the light roots of all waves together may add to the bound.
ALLOWANCE = gmpy2.mpq(1, 4)
_GUARD_BITS = 48
_CACHED_ROOTS = 2**14
_PRECISE_SINES = 2**14


class Piece(NamedTuple):
    """The roots start <= r < stop of the generator a, for some values of n."""

    a: int
    others: tuple[int, ...]
    start: int
    stop: int
    ns: Sequence[int]


class Sums(NamedTuple):
    """What a piece adds to the count of each n."""

    values: list[Any]
    peak: float
    """The largest weight that was left to doubles."""
    heavy_error: Any


def spans(a: int) -> Iterator[tuple[int, int]]:
    """Cut the roots r < a/2 into pieces."""
    end, size = (a + 1) // 2, WIDTH * HEIGHT
    return ((start, min(start + size, end)) for start in range(0, end, size))


def error_per_weight(a: int, others: int) -> Any:
    """Return the bound on the error of a whole wave, divided by its peak (step 5)."""
    return gmpy2.mpq(34 * others * (a.bit_length() + 1) + WIDTH + 2 * HEIGHT + 64, 2**53)


def heaviest_light(a: int, others: int) -> float:
    """Return the weight above which a root is heavy."""
    return float(ALLOWANCE / (others + 1) / error_per_weight(a, others))


def add_up(piece: Piece) -> Sums:
    light, peak, heavy = _add_light(piece)
    values, error = list(map(gmpy2.mpq, light.tolist())), gmpy2.mpq(0)
    step = _PRECISE_SINES // (len(piece.others) + len(piece.ns)) + 1
    for first in range(0, len(heavy), step):
        more, more_error = _add_heavy(piece, heavy[first : first + step])
        values = [value + each for value, each in zip(values, more, strict=True)]
        error += more_error
    share = gmpy2.mpq(2, piece.a)
    return Sums([value * share for value in values], peak, error * share)


def _lines(piece: Piece) -> tuple[Integers, Integers]:
    """Return columns of the angles at r = start and of their steps: for each b, then each n."""
    a, others, start, _, ns = piece
    total = sum(others)
    steps = [2 * b % (4 * a) for b in (*others, *(2 * n + total for n in ns))]
    phases = [0] * len(others) + [(1 - len(others)) * a] * len(ns)
    firsts = [(phase + start * step) % (4 * a) for phase, step in zip(phases, steps, strict=True)]
    return np.array(firsts, np.int64)[:, None], np.array(steps, np.int64)[:, None]


def _add_light(piece: Piece) -> tuple[Doubles, float, Integers]:
    """Return the sums of the light terms, their peak, and r − start for the heavy roots."""
    a, others, start, stop, ns = piece
    size, count = stop - start, len(others)
    width = min(isqrt(size - 1) + 1, WIDTH)
    height = -(-size // width)
    rows, columns = sine_factors(*_lines(piece), a, height, width)
    columns[:count] *= 2
    waving = columns[count:].reshape(-1, width).T
    # The multiples of these are 0 or multiple poles.
    strides = {a // gcd(a, b) for b in others}
    limit, peak, heavy = heaviest_light(a, count), 0.0, [np.empty(0, np.int64)]

    band = min(_CACHED_ROOTS // width + 1, height)
    buffers, row_sums = np.empty((2, band, width)), np.empty((height, 2 * len(ns)))
    with np.errstate(all="ignore"):  # a product that underflows makes its root heavy (step 3)
        for top in range(0, height, band):
            weights, factor = buffers[:, : height - top]
            np.matmul(rows[0, top : top + band], columns[0], weights)
            for place in range(1, count):
                np.matmul(rows[place, top : top + band], columns[place], factor)
                weights *= factor
            np.divide(1.0, weights, weights)
            flat, offset = weights.reshape(-1), top * width
            flat[size - offset :] = 0
            for stride in strides:
                flat[-(start + offset) % stride :: stride] = 0
            sizes = np.abs(flat, factor.reshape(-1))
            if (largest := sizes.max()) > limit:
                places = np.flatnonzero(sizes > limit)
                heavy.append(places + offset)
                flat[places] = sizes[places] = 0
                largest = sizes.max()
            peak = max(peak, float(largest))
            np.matmul(weights, waving, row_sums[top : top + band])
    terms = row_sums.reshape(height, -1, 2).transpose(1, 0, 2) * rows[count:]
    return terms.sum(axis=(1, 2)), peak, np.concatenate(heavy)


def _add_heavy(piece: Piece, offsets: Integers) -> tuple[list[Any], Any]:
    """Return the sums of the terms at start + offsets, and a bound on their error (step 6)."""
    a, count = piece.a, len(piece.others)
    firsts, steps = _lines(piece)
    angles = firsts + steps * offsets
    precision = max(int(weight_bits(angles[:count], a).max()), 0) + _GUARD_BITS
    with gmpy2.context(precision=precision):
        values = precise_sines(angles, a)
        weights = gmpy2.mpfr(0.5**count) / values[:count].prod(axis=0)
        sums, largest = values[count:] @ weights, max(weights.max(), -weights.min())
    roundings = 5 * count + 5 + len(offsets)
    error = gmpy2.mpq(largest) * len(offsets) * 2 * roundings / 2**precision
    return list(map(gmpy2.mpq, sums)), error


def weight_bits(angles: Integers, a: int) -> Doubles:
    """Estimate log₂ of the weight for each column of angles, none of whose sines is 0."""
    bits: Doubles = -np.log2(abs(2 * sines(angles, a))).sum(axis=0)
    return bits
