"""Cones of moderate index, summed over their group instead of being split further.

Let one form φ generate the group of a cone of index m. The points of the cone are then the z >= 0
of one congruence Σ φᵢ·zᵢ ≡ N modulo m, so its series is a mean over the m-th roots of unity. Let G
be the lcm of the gcd(φᵢ, m) and of gcd(2, m). The G-th roots give G/m times the series of the
cone for the same congruence modulo G, which is mostly unimodular or nearly so. At every other root
the series has no pole, and its constant term is that of a simple pole of a wave. Those are added
up in doubles, under the bound of docs/float-waves.md.
"""

from collections.abc import Iterator
from math import fsum
from typing import Any, NamedTuple

import gmpy2
import numpy as np

from numsg.denumerant.many.cones import decomposition
from numsg.denumerant.many.cones.decomposition import Array, Cones
from numsg.denumerant.many.float_waves import roots
from numsg.denumerant.many.float_waves.sines import sine_factors

# Up to this index a sum over the group is faster than one more split: benchmarks/cutoffs.py.
# The proof allows up to 2²¹.
LARGEST_INDEX = 2**15
_BATCH_ROOTS = 2**16
_PADDING_ROOTS = 2**13
_BATCH_SINES = 2**16


class Leaves(NamedTuple):
    """Signed cones without the G-th roots, one in each row of every array."""

    vertex: Array
    divisor: Array
    indices: Array
    kept_order: Array
    """G."""
    form: Array
    values: Array

    def take(self, rows: Array | slice) -> "Leaves":
        return Leaves(*(array[rows] for array in self))


def candidates(cones: Cones) -> tuple[Array, Leaves]:
    """Return the rows of the cones that could be leaves, and those leaves."""
    rows = np.flatnonzero(cones.indices <= LARGEST_INDEX)
    index = cones.indices[rows].astype(np.int64)
    forms = (cones.basis[rows] % index[:, None, None]).astype(np.int64)
    forms = np.concatenate([forms, forms.cumsum(axis=1) % index[:, None, None]], axis=1)
    shared = np.gcd(forms, index[:, None, None])
    # The group may not be cyclic, and then no form generates it.
    generates = np.gcd.reduce(shared, axis=2) == 1
    chosen = np.arange(len(rows)), generates.argmax(axis=1)
    order = np.lcm(np.lcm.reduce(shared[chosen], axis=1), np.gcd(index, 2))
    usable = generates[chosen] & (order < index) & (order <= decomposition.SEARCHED_INDEX)
    leaves = Leaves(
        cones.vertex[rows], cones.divisor[rows], index, order, forms[chosen], cones.values[rows]
    )
    return rows[usable], leaves.take(usable)


def remainders(cones: Cones, leaves: Leaves) -> Cones:
    """Return what the G-th roots of these cones add, as cones of index G."""
    order, dimension = leaves.kept_order[:, None, None], leaves.form.shape[1]
    basis = np.concatenate(
        [order * np.eye(dimension, dtype=np.int64), leaves.form[:, None] % order], axis=1
    )
    divisor = cones.divisor * (leaves.indices // leaves.kept_order)
    return cones._replace(divisor=divisor, indices=leaves.kept_order, basis=basis)


def error_per_weight(dimension: int) -> Any:
    """Return the bound on the error of a leaf, divided by its largest weight."""
    return roots.error_per_weight(LARGEST_INDEX, dimension)


class Sums(NamedTuple):
    """The values of some leaves for each n, and the largest weight of each."""

    values: Array
    peaks: Array

    def total(self, rows: Array | slice) -> tuple[list[Any], Any]:
        """Return the sum of these leaves for each n, and the sum of their peaks, as rationals."""
        sums = [gmpy2.mpq(fsum(column)) for column in self.values[rows].T.tolist()]
        return sums, gmpy2.mpq(fsum(self.peaks[rows].tolist()))


def add_up(leaves: Leaves, generators: Array, rests: Array) -> Sums:
    """Sum each leaf for each n. `rests` has n modulo the generator: a row for each vertex."""
    values, peaks = np.empty((len(leaves.vertex), rests.shape[1])), np.empty(len(leaves.vertex))
    with np.errstate(all="ignore"):  # a leaf whose weights overflow has an infinite peak
        for rows, side in _similar_sizes(leaves.indices):
            part = leaves.take(rows)
            weights = _weights(part, side)
            peaks[rows] = np.maximum(weights.max(axis=(1, 2)), -weights.min(axis=(1, 2)))
            step = _BATCH_SINES // (4 * side * len(rows)) + 1
            for first in range(0, rests.shape[1], step):
                targets = _targets(part, generators, rests[:, first : first + step])
                values[rows, first : first + step] = _sums(part, weights, targets)
    return Sums(values, peaks)


def _similar_sizes(indices: Array) -> Iterator[tuple[Array, int]]:
    """Yield batches of rows, each with the side of a square that holds the roots r < m/2."""
    order = np.argsort(indices)
    sizes, end = (indices[order] + 1) // 2, len(order)
    while end:
        side = int(gmpy2.isqrt(int(sizes[end - 1]) - 1)) + 1
        alike = int(sizes.searchsorted(0.7 * sizes[end - 1])) - _PADDING_ROOTS // (side + 4) ** 2
        start = max(alike, end - _BATCH_ROOTS // side**2 - 1, 0)
        yield order[start:end], side
        end = start


def _weights(leaves: Leaves, side: int) -> Array:
    index, strides = leaves.indices, leaves.indices // leaves.kept_order
    rows, columns = sine_factors(0, 2 * leaves.form.T[:, :, None], index[:, None, None], side, side)
    columns *= 2
    weights: Array = rows[0] @ columns[0]
    factor = np.empty_like(weights)
    for row, column in zip(rows[1:], columns[1:], strict=True):
        weights *= np.matmul(row, column, factor)
    flat = np.divide(1.0, weights, weights).reshape(len(index), -1)
    sizes = (index[:, None] + 1) // 2
    least = int(sizes.min())
    flat[:, least:][np.arange(least, side * side) >= sizes] = 0
    kept = strides[:, None] * np.arange(leaves.kept_order.max() // 2 + 1)
    flat[np.arange(len(index))[:, None], kept * (kept < sizes)] = 0
    return weights


def _targets(leaves: Leaves, generators: Array, rests: Array) -> Array:
    """Return N for each leaf and each n."""
    a, index = generators[leaves.vertex, None, None], leaves.indices[:, None]
    floors = leaves.values[:, :, None] * rests[leaves.vertex, None] // a % index[:, None]
    targets: Array = (floors.astype(np.int64) * leaves.form[:, :, None]).sum(axis=1) % index
    return targets


def _sums(leaves: Leaves, weights: Array, targets: Array) -> Array:
    (count, side, _), dimension = weights.shape, leaves.form.shape[1]
    index = leaves.indices[:, None, None]
    steps = 2 * (2 * targets + leaves.form.sum(axis=1)[:, None])[:, :, None] % (4 * index)
    rows, columns = sine_factors((1 - dimension) * index, steps, index[..., None], side, side)
    row_sums = weights @ columns.reshape(count, -1, side).transpose(0, 2, 1)
    terms = row_sums.reshape(count, side, -1, 2).transpose(0, 2, 1, 3) * rows
    sums: Array = 2 * terms.sum(axis=(2, 3)) / (leaves.indices * leaves.divisor)[:, None]
    return sums
