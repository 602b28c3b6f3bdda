"""Distances between the factorizations of one element, in numpy."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg.theory.atoms import Factorization

_ENTRIES_AT_ONCE = 1 << 20


def _columns(factorizations: list[Factorization]) -> NDArray[Any]:
    """Return one column for each, without their common part, in the narrowest type that fits."""
    rows = []
    for coordinates in zip(*factorizations, strict=True):
        common = min(coordinates)
        rows.append([x - common for x in coordinates])
    longest = sum(map(max, rows))
    kinds = (np.int16, np.int32, np.int64)
    return np.array(rows, next((k for k in kinds if longest <= np.iinfo(k).max), object))


def bottleneck(factorizations: list[Factorization]) -> int:
    """Return the longest edge of a minimum spanning tree, by Prim's algorithm."""
    columns = _columns(factorizations)
    kind = columns.dtype
    lengths = columns.sum(axis=0, dtype=kind)
    nearest = np.full_like(lengths, lengths.max())
    longest, place = 0, 0
    for left in range(len(factorizations) - 1, 0, -1):
        joined, length = columns[:, place, None].copy(), lengths[place]
        columns[:, place], lengths[place] = columns[:, left], lengths[left]
        nearest[place] = nearest[left]
        nearest = nearest[:left]
        common = np.minimum(columns[:, :left], joined).sum(axis=0, dtype=kind)
        np.minimum(nearest, np.maximum(lengths[:left], length, dtype=kind) - common, out=nearest)
        place = int(nearest.argmin())
        longest = max(longest, int(nearest[place]))
    return longest


def farthest_from_a_generator(factorizations: list[Factorization]) -> int:
    """Return the greatest distance from one of them to the nearest that uses a given generator."""
    columns = _columns(factorizations)
    kind = columns.dtype
    lengths = columns.sum(axis=0, dtype=kind)
    farthest = 0
    for coordinates in zip(*factorizations, strict=True):
        if min(coordinates) or not max(coordinates):
            continue
        uses = np.array([x > 0 for x in coordinates])
        targets, target_lengths = np.ascontiguousarray(columns[:, None, uses]), lengths[uses]
        sources = np.flatnonzero(~uses)
        batch = _ENTRIES_AT_ONCE // targets.size + 1
        for start in range(0, len(sources), batch):
            some = sources[start : start + batch, None]
            common = np.minimum(columns[:, some], targets).sum(axis=0, dtype=kind)
            distances = np.maximum(lengths[some], target_lengths) - common
            farthest = max(farthest, int(distances.min(axis=1).max()))
    return farthest
