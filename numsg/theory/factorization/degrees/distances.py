"""Distances between the factorizations of one element, in numpy. Each is a column of an array."""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg import limits
from numsg.theory.atoms import Factorization
from numsg.theory.factorization.listing import distance_nanoseconds

_ENTRIES_AT_ONCE = 1 << 20


def _columns(factorizations: list[Factorization]) -> NDArray[Any]:
    """Return one column for each, without their common part, in the narrowest type that fits."""
    rows = []
    for coordinates in zip(*factorizations, strict=True):
        common = min(coordinates)
        rows.append([x - common for x in coordinates])
    longest = sum(map(max, rows))
    pairs = len(factorizations) ** 2 // 2
    limits.require("comparing factorizations", time=pairs * distance_nanoseconds(rows, longest))
    kinds = (np.int16, np.int32, np.int64)
    return np.array(rows, next((k for k in kinds if longest <= np.iinfo(k).max), object))


def _lengths(columns: NDArray[Any]) -> Any:
    return columns.sum(axis=0, dtype=columns.dtype)


def _nearest(sources: NDArray[Any], targets: NDArray[Any]) -> NDArray[Any]:
    """Return the distance from each source to the nearest target."""
    lengths, target_lengths = _lengths(sources), _lengths(targets)
    targets = np.ascontiguousarray(targets[:, None, :])
    nearest = np.empty(len(lengths), sources.dtype)
    batch = _ENTRIES_AT_ONCE // targets.size + 1
    for start in range(0, len(lengths), batch):
        some = slice(start, start + batch)
        common = _lengths(np.minimum(sources[:, some, None], targets))
        nearest[some] = (np.maximum(lengths[some, None], target_lengths) - common).min(axis=1)
    return nearest


def _bottleneck(columns: NDArray[Any], joined: NDArray[Any]) -> int:
    """Return the longest step needed to add `columns` to those `joined`, by Prim's algorithm."""
    if not columns.size:
        return 0
    nearest, columns = _nearest(columns, joined), columns.copy()
    lengths = _lengths(columns)
    longest = 0
    for left in range(len(nearest) - 1, -1, -1):
        place = int(nearest.argmin())
        longest = max(longest, int(nearest[place]))
        if nearest.max() <= longest:
            break
        new, length = columns[:, place, None].copy(), lengths[place]
        columns[:, place], lengths[place] = columns[:, left], lengths[left]
        nearest[place] = nearest[left]
        nearest = nearest[:left]
        common = _lengths(np.minimum(columns[:, :left], new))
        farther = np.maximum(lengths[:left], length, dtype=columns.dtype)
        np.minimum(nearest, farther - common, out=nearest)
    return longest


def catenary(factorizations: list[Factorization], kind: str) -> int:
    """Return the catenary degree of one of the kinds that `catenary_degree` names."""
    columns = _columns(sorted(factorizations, key=sum))
    if kind == "ordinary":
        return _bottleneck(columns[:, 1:], columns[:, :1])
    lengths = _lengths(columns)
    bounds = [0, *(np.flatnonzero(lengths[1:] != lengths[:-1]) + 1).tolist(), len(lengths)]
    if kind == "homogeneous":
        spans = pairwise([1, *bounds[1:]])
        return max(_bottleneck(columns[:, start:stop], columns[:, :start]) for start, stop in spans)
    levels = [columns[:, start:stop] for start, stop in pairwise(bounds)]
    degrees = [0]
    if kind != "adjacent":
        degrees += (_bottleneck(level[:, 1:], level[:, :1]) for level in levels)
    if kind != "equal":
        degrees += (int(_nearest(lower, upper).min()) for lower, upper in pairwise(levels))
    return max(degrees)


def farthest_from_a_generator(factorizations: list[Factorization]) -> int:
    """Return the greatest distance from one of them to the nearest that uses a given generator."""
    columns = _columns(factorizations)
    farthest = 0
    for coordinates in zip(*factorizations, strict=True):
        if max(coordinates) and not min(coordinates):
            uses = np.array([x > 0 for x in coordinates])
            farthest = max(farthest, int(_nearest(columns[:, ~uses], columns[:, uses]).max()))
    return farthest


def between_all(factorizations: list[Factorization]) -> list[int]:
    """Return the distance of each pair, in the order of `itertools.combinations`."""
    columns = _columns(factorizations)
    lengths = _lengths(columns)
    distances = []
    for place in range(1, len(lengths)):
        common = _lengths(np.minimum(columns[:, place:], columns[:, place - 1, None]))
        distances += (np.maximum(lengths[place:], lengths[place - 1 : place]) - common).tolist()
    return distances
