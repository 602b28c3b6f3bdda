"""Proportionally modular semigroups: the integers in the multiples of an interval."""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from itertools import chain
from math import ceil, floor
from typing import NamedTuple

import gmpy2

from numsg import limits
from numsg.base.integers import abbreviate, at_least
from numsg.base.ranges import size_of
from numsg.base.rationals import as_fraction
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup

__all__ = ["semigroup_from_interval", "semigroup_from_modular_inequality"]


def semigroup_from_interval(
    low: int | Fraction, high: int | Fraction, *, closed: bool = True
) -> NumericalSemigroup:
    """Return the integers that are sums of real numbers from `low` to `high`, 0 < low < high.

    The ends are integers or fractions, and are left out if `closed` is false. Integer ends give
    ⟨low, low + 1, …, high⟩. The time is that of a continued fraction plus the number of generators.

    >>> semigroup_from_interval(5, 7)
    NumericalSemigroup(5, 6, 7)
    >>> semigroup_from_interval(Fraction(7, 5), Fraction(5, 3))
    NumericalSemigroup(3, 5, 7)
    """
    low, high = as_fraction(low, "an end"), as_fraction(high, "an end")
    if not 0 < low < high:
        raise ValueError(f"an interval needs 0 < low < high, not {_text(low)} and {_text(high)}")
    if not closed:
        # Move the ends in by less than their distance to any fraction that can give a generator.
        third = (high - low) / 3
        denominators = ceil(_generator_bound(low + third, high - third) / low)
        margin = min(third, Fraction(1, 2 * denominators * low.denominator * high.denominator))
        low, high = low + margin, high - margin
    if ceil(1 / high) <= floor(1 / low):
        return NumericalSemigroup(1)
    bound = _generator_bound(low, high)
    runs, length = [], 0
    # The interval holds no 1/q, so neighbours have different numerators.
    for first, _, step, _, count in farey_runs(low, high):
        if run := _up_to(range(first, first + count * step, step), bound):
            length += size_of(run)
            # The runs alone can be too many to hold, so they are counted as they come.
            limits.require("listing the generators", memory=4 * limits.listing_bytes(length, bound))
            runs.append(run)
    # An element is an atom when none of its fractions in the interval is a mediant of two others.
    (a, b), (c, d) = low.as_integer_ratio(), high.as_integer_ratio()
    seen = Counter(chain.from_iterable(runs))
    atoms = [n for n, times in seen.items() if times == n * b // a + -n * d // c + 1]
    return from_atoms(tuple(sorted(atoms)))


def semigroup_from_modular_inequality(
    factor: int, modulus: int, proportion: int = 1
) -> NumericalSemigroup:
    """Return the natural numbers x with (factor·x mod modulus) ≤ proportion·x.

    All three are positive. The time is that of a continued fraction plus the number of generators.

    >>> semigroup_from_modular_inequality(12, 32, 3)
    NumericalSemigroup(3, 7, 8)
    """
    modulus = at_least(1, modulus, "the modulus")
    factor = at_least(1, factor, "the factor") % modulus
    proportion = at_least(1, proportion, "the proportion")
    if factor <= proportion:
        return NumericalSemigroup(1)
    return semigroup_from_interval(
        Fraction(modulus, factor), Fraction(modulus, factor - proportion)
    )


def _generator_bound(low: Fraction, high: Fraction) -> int:
    """Bound the conductor plus the multiplicity by where the interval's multiples overlap."""
    return 2 * ceil(low * ceil(low / (high - low)))


class FareyRun(NamedTuple):
    """Fractions whose numerators and denominators are in arithmetic progression."""

    numerator: int
    denominator: int
    numerator_step: int = 1
    denominator_step: int = 1
    length: int = 1


def farey_runs(low: Fraction, high: Fraction) -> Iterator[FareyRun]:
    """Yield the shortest chain of Farey neighbours from `low` up to `high`.

    As vectors, those fractions generate the lattice points of the cone over the interval. Each is
    a multiple of the last, p/q, less the one before, r/s. `room` is a determinant with `high`.
    """
    (r, s), (c, d) = low.as_integer_ratio(), high.as_integer_ratio()
    yield FareyRun(r, s)
    q = int(gmpy2.invert(-r, s)) if s > 1 else 0
    p = (r * q + 1) // s
    room_before = s * c - r * d
    times, room = divmod(q * c - p * d, room_before)
    p, q = p - times * r, q - times * s
    yield FareyRun(p, q)
    while room:
        fall, dp, dq = room_before - room, p - r, q - s
        if steps := room // fall:
            yield FareyRun(p + dp, q + dq, dp, dq, steps)
            p, q, room = p + steps * dp, q + steps * dq, room - steps * fall
            r, s, room_before = p - dp, q - dq, room + fall
        else:
            times = -(-room_before // room)
            p, q, r, s = times * p - r, times * q - s, p, q
            room_before, room = room, times * room - room_before
            yield FareyRun(p, q)


def _up_to(run: range, bound: int) -> range:
    rising = run if run.step > 0 else run[::-1]
    return range(rising.start, min(rising.stop, bound + 1), rising.step)


def _text(value: Fraction) -> str:
    denominator = f"/{abbreviate(value.denominator)}" if value.denominator > 1 else ""
    return abbreviate(value.numerator) + denominator
