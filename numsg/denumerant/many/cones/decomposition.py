"""Barvinok's signed decomposition of a simplicial cone into unimodular ones, done on the dual.

A cone is d linear forms u₁, …, u_d from a lattice of forms, in which they span a sublattice of
some index m. Any form of the lattice is written by its coordinates in the uᵢ, times m. Take a short
form w with a positive coordinate. Up to cones that contain a line, and so add nothing to a count,
the cone is the sum of those with w in place of one uᵢ, each with the sign of wᵢ and the index |wᵢ|.

Every w that is no integer combination of the uᵢ gives a true identity. Floating point only scores
the candidates. Many cones are split at once, in arrays of words where all products fit.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from math import log2
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

# Up to this index, trying every multiple of one form is faster than LLL.
SEARCHED_INDEX = 2048
BATCH_ENTRIES = 2**16
_SEARCH_ENTRIES = 2**17
_HALF_WORD = 2**31
# Fitted to the sizes of decompositions for random generators.
BITS_SAVED = 1.7


class Cones(NamedTuple):
    """Signed cones, one in each row of every array."""

    vertex: Array
    divisor: Array
    """The cone counts 1/divisor times."""
    indices: Array
    basis: Array
    """d + 1 forms that generate the lattice. The last is 0 above `SEARCHED_INDEX`."""
    direction: Array
    """One more form, along which the generating function is to be taken, times |divisor|."""
    values: Array
    """What the uᵢ give at one fixed point."""

    def take(self, rows: Array | slice) -> "Cones":
        return Cones(*(array[rows] for array in self))

    @staticmethod
    def joined(batches: Sequence["Cones"]) -> "Cones":
        return Cones(*map(np.concatenate, zip(*batches, strict=True)))


def in_batches(cones: Cones, size: int) -> list[Cones]:
    if len(cones.vertex) <= size:
        return [cones]
    # Like with like, so that the batches of small index fit in words.
    cones = cones.take(np.argsort(-cones.indices, kind="stable"))
    return [cones.take(slice(first, first + size)) for first in range(0, len(cones.vertex), size)]


def split(cones: Cones) -> Cones:
    """Return the children of cones whose index is above 1."""
    index, basis = cones.indices, cones.basis.copy()
    large = index > SEARCHED_INDEX
    short = np.empty(cones.values.shape, dtype=index.dtype)
    if large.any():
        basis[large, :-1] = _reduced(basis[large, :-1])
        short[large] = _best_combination(basis[large, :-1], index[large])
    if not large.all():
        small = index[~large]
        residues = basis[~large] % small[:, None, None]
        short[~large] = _best_multiple(residues.astype(np.int32), small.astype(np.int32))
    short[(short <= 0).all(axis=1)] *= -1
    # No coordinate in a child exceeds the largest in its parent, since every |wᵢ| <= m/2.
    kind = np.int64 if max(index.max(), abs(basis).max()) < _HALF_WORD else object
    index, basis, short = index.astype(kind), basis.astype(kind), short.astype(kind)

    parent, place = np.nonzero(short)
    child = np.arange(len(parent))
    values = cones.values[parent]
    values[child, place] = ((cones.values * short).sum(axis=1) // index)[parent]
    w, m = short[parent], index[parent]
    pivot = w[child, place]
    sign = np.where(pivot > 0, 1, -1)

    def rewrite(forms: Array) -> Array:
        """Turn rows of forms to the children's coordinates: Cramer's rule, up to `sign`."""
        own = forms[child, :, place]
        rewritten: Array = (forms * pivot[:, None, None] - own[:, :, None] * w[:, None, :]) // m[
            :, None, None
        ]
        rewritten[child, :, place] = own
        return rewritten

    direction = rewrite(cones.direction[parent][:, None, :])[:, 0] * sign[:, None]
    divisor = cones.divisor[parent] * sign
    return Cones(
        cones.vertex[parent], divisor, abs(pivot), rewrite(basis[parent]), direction, values
    )


def _reduced(bases: Array) -> Array:
    from flint import fmpz_mat

    entries = [int(entry) for rows in bases.tolist() for entry in fmpz_mat(rows).lll().entries()]
    return np.array(entries, dtype=object).reshape(bases.shape)


def expected_cones(bits: Any, dimension: int) -> Any:
    """Estimate the size of the decomposition for an index of so many bits."""
    return np.exp(np.minimum(growth(dimension) * np.log1p(bits / (BITS_SAVED * dimension)), 600))


def growth(dimension: int) -> float:
    """Return the power of the bits of the index with which the number of cones grows."""
    # A split makes d cones, and takes the bits from b to b·(d − 1)/d less a constant.
    return log2(dimension) / log2(dimension / (dimension - 1)) if dimension > 1 else 1


def _best_combination(bases: Array, index: Array) -> Array:
    """Choose among the forms of each reduced basis, and the sums and differences of two."""
    dimension = bases.shape[1]
    first, second = np.array(list(combinations(range(dimension), 2)), np.intp).reshape(-1, 2).T
    one, other, m = bases[:, first], bases[:, second], index[:, None, None]
    forms = (np.concatenate([bases, one + other, one - other], axis=1) + m // 2) % m - m // 2
    used = forms != 0
    sizes = np.where(used, abs(forms), 1)
    bits = np.vectorize(log2, otypes=[float])(sizes) if sizes.dtype == object else np.log2(sizes)
    scores = (expected_cones(bits, dimension) * used).sum(axis=2)
    scores[~used.any(axis=2)] = np.inf
    best: Array = forms[np.arange(len(forms)), scores.argmin(axis=1)]
    return best


@lru_cache(maxsize=16)
def _scores(dimension: int, largest: int) -> Array:
    scores = np.zeros(largest + 1, dtype=np.float32)
    scores[1:] = expected_cones(np.log2(np.arange(1, largest + 1)), dimension)
    return scores


def _best_multiple(bases: Array, index: Array) -> Array:
    """Choose among the multiples of the form of highest order modulo the uᵢ."""
    count, _, dimension = bases.shape
    divisors = np.gcd(np.gcd.reduce(bases, axis=2), index[:, None])
    forms = bases[np.arange(count), divisors.argmin(axis=1)]
    tried = index // divisors.min(axis=1) // 2
    scores = _scores(dimension, SEARCHED_INDEX)
    multiples = np.ones(count, dtype=np.int32)
    order = np.argsort(tried)
    ordered, end = tried[order], count
    while end and (most := int(ordered[end - 1])) > 1:
        start = max(int(ordered.searchsorted(most // 2, "right")), end - _SEARCH_ENTRIES // most)
        rows, end = order[start:end], start
        m, times = index[rows, None], np.arange(1, most + 1, dtype=np.int32)
        total = np.zeros((len(rows), most), dtype=np.float32)
        for coordinate in forms[rows].T:
            residues = coordinate[:, None] * times % m
            total += scores.take(np.minimum(residues, m - residues))
        total[total == 0] = np.inf
        multiples[rows] = total.argmin(axis=1) + 1
    m = index[:, None]
    best: Array = (forms * multiples[:, None] + m // 2) % m - m // 2
    return best
