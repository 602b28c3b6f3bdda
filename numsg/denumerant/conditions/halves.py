"""Meeting in the middle (Horowitz and Sahni), for multipliers with few values each.

The sums of each half of the coefficients are about the square root of all choices in number. Once
both are sorted, the partners of a sum are a stretch of the other half, and only its size is needed.
"""

from collections.abc import Sequence
from functools import partial
from math import comb, log2
from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg import limits
from numsg.base.ranges import size_of
from numsg.denumerant.conditions.problem import Plan, Problem, common_part
from numsg.denumerant.many.loops import sums_up_to

TASK = "meeting in the middle"
WORD = 2**62

_SETUP_TIME = 30_000
_WORD_TIME = 60
_INTEGER_TIME = 1500
_LENGTH_TIME = 8
_WORD_BYTES = 32


def plan(problem: Problem) -> Plan:
    halves: tuple[list[int], list[int]] = [], []
    bits = [0.0, 0.0]
    for place in sorted(range(len(problem.caps)), key=problem.caps.__getitem__, reverse=True):
        side = bits[1] < bits[0]
        halves[side].append(place)
        bits[side] += log2(problem.caps[place] + 1)
    size = sum(_most_sums(problem, half) for half in halves)
    each, each_bytes = _WORD_TIME, _WORD_BYTES
    if problem.largest >= WORD:
        each, each_bytes = _INTEGER_TIME, each_bytes + limits.listing_bytes(2, problem.largest)
    passes = 1
    if problem.lengths is not None:
        passes = min(sum(problem.caps[place] for place in halves[0]), problem.longest) + 1
        each_bytes += _WORD_BYTES
    time = (len(problem.caps) + len(problem.totals) * passes) * _SETUP_TIME
    time += size * (each + len(problem.totals) * (each + passes * _LENGTH_TIME))
    return Plan(TASK, time, size * each_bytes, partial(_count, problem, halves))


def _most_sums(problem: Problem, places: Sequence[int]) -> int:
    most = sums_up_to(sorted(problem.coefficients[place] for place in places), problem.largest)
    if problem.longest < len(places):
        most = min(most, comb(len(places) + problem.longest, problem.longest))
    product = 1
    for place in places:
        product = min(product * (problem.caps[place] + 1), most)
    return product


def _sums(problem: Problem, places: Sequence[int]) -> tuple[NDArray[Any], NDArray[Any] | None]:
    """Return the sums over some coefficients in increasing order, and their lengths if asked."""
    sums: NDArray[Any] = np.zeros(1, dtype=np.int64 if problem.largest < WORD else object)
    lengths = None if problem.lengths is None else np.zeros(1, dtype=np.int64)
    for place in places:
        a, cap = problem.coefficients[place], problem.caps[place]
        if not cap:
            continue
        values = np.minimum((problem.largest - sums) // a, cap).astype(np.int64, copy=False)
        if lengths is not None and problem.longest < int(lengths.max()) + cap:
            np.minimum(values, problem.longest - lengths, out=values)
        values += 1
        times = np.arange(values.sum())
        times -= np.repeat(values.cumsum() - values, values)
        if lengths is not None:
            lengths = np.repeat(lengths, values) + times
        sums = np.repeat(sums, values)
        sums += times.astype(sums.dtype, copy=False) * a
    if lengths is None:
        sums.sort()
        return sums, None
    order = sums.argsort()
    return sums[order], lengths[order]


def _count(problem: Problem, halves: tuple[list[int], list[int]]) -> list[int]:
    (left, left_lengths), (right, right_lengths) = (_sums(problem, half) for half in halves)
    counts = []
    for place, total in enumerate(problem.totals):
        wanted = total - left
        stops = right.searchsorted(wanted, "right")
        starts = np.zeros_like(stops) if problem.up_to else right.searchsorted(wanted, "left")
        if problem.lengths is None or left_lengths is None or right_lengths is None:
            counts.append(int(stops.sum()) - int(starts.sum()))
            continue
        count, met = 0, np.flatnonzero(starts < stops)
        met_lengths = left_lengths[met]
        for length in np.unique(met_lengths).tolist():
            fitting = np.zeros(right_lengths.max() + 1, dtype=np.int64)
            whole = common_part(problem.lengths[place], range(length, length + len(fitting)))
            if whole:
                step = whole.step if size_of(whole) > 1 else 1
                fitting[whole[0] - length : whole[-1] - length + 1 : step] = 1
                before = np.concatenate([[0], fitting[right_lengths].cumsum()])
                chosen = met[met_lengths == length]
                count += int((before[stops[chosen]] - before[starts[chosen]]).sum())
        counts.append(count)
    return counts
