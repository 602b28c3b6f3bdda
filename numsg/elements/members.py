"""An Apéry set as a list or as boxes of cells, and the sums of powers that follow from it."""

from collections.abc import Sequence
from functools import cache
from itertools import product
from operator import mul
from typing import NamedTuple

from numsg import limits
from numsg.apery import Apery
from numsg.arithmetic.lattice import dot
from numsg.arithmetic.staircase import Box
from numsg.arithmetic.tiling import find_tiling
from numsg.base.integers import lift
from numsg.denumerant.costs import product_time
from numsg.diagram.lattice import weights_of

# From this multiplicity on, the boxes of a diagram are tried before the Apéry set is listed.
BOXES_MULTIPLICITY = 1000
# With so few axes the boxes are found at once. With more, a table may come sooner.
_FEW_AXES = 4
_TASK = "the sum of the powers of the gaps"
_STEP_TIME = 150


class Listed(NamedTuple):
    """The members by residue."""

    modulus: int
    values: Sequence[int]

    def listed(self) -> Sequence[int]:
        return self.values

    def largest(self) -> int:
        return max(self.values)

    def steps(self, top: int) -> int:
        """Estimate the products that `power_sums` takes."""
        return self.modulus * top

    def power_sums(self, top: int) -> list[int]:
        """Return the sum of the j-th powers of the members, for each j from 0 to `top`."""
        sums = [self.modulus] + [0] * top
        for start in range(0, self.modulus, 4096):
            powers = piece = self.values[start : start + 4096]
            for j in range(1, top + 1):
                sums[j] += sum(powers)
                powers = list(map(mul, powers, piece)) if j < top else ()
        return sums


class Boxed(NamedTuple):
    """The weights Σ xᵢ·axes[i] of the cells of some boxes, less those of the lighter boxes."""

    modulus: int
    axes: Sequence[int]
    boxes: Sequence[Box]
    lighter: Sequence[Box] = ()

    def listed(self) -> Sequence[int]:
        values = [0] * self.modulus
        for low, high in self.boxes:
            sides = (range(a * i, a * j, a) for a, i, j in zip(self.axes, low, high, strict=True))
            for weight in map(sum, product(*sides)):
                residue = weight % self.modulus
                values[residue] = max(values[residue], weight)
        return values

    def largest(self) -> int:
        return max(dot(high, self.axes) for _, high in self.boxes) - sum(self.axes)

    def steps(self, top: int) -> int:
        return (len(self.boxes) + len(self.lighter)) * len(self.axes) * (top + 2) ** 2

    def power_sums(self, top: int) -> list[int]:
        @cache
        def side(a: int, low: int, high: int) -> list[int]:
            first, stop = lift(a * low), lift(a * high)
            return _telescoped([stop**j - first**j for j in range(1, top + 2)], a)

        sums = [0] * (top + 1)
        for sign, boxes in ((1, self.boxes), (-1, self.lighter)):
            for box in boxes:
                moments = [sign] + [0] * top
                for along_axis in map(side, self.axes, *box):
                    moments = _of_sums(moments, along_axis)
                sums = [total + moment for total, moment in zip(sums, moments, strict=True)]
        return sums


Members = Listed | Boxed


def of_apery(apery: Apery) -> Members:
    """Return the Apéry set of the multiplicity, in the shorter of the two forms."""
    modulus = apery.multiplicity
    boxed = in_few_boxes(apery) if modulus >= BOXES_MULTIPLICITY else None
    return boxed or Listed(modulus, apery.apery_set(modulus))


def in_few_boxes(apery: Apery) -> Boxed | None:
    """Return the Apéry set of the multiplicity as boxes, unless a list would be as short."""
    modulus, *axes = weights_of(apery.generators, apery.multiplicity)
    if len(axes) == 2 and modulus > 1:
        l, h, w, y = map(int, find_tiling(axes[0], axes[1], modulus)[3:7])
        return Boxed(modulus, axes, [((0, 0), (l, h - y)), ((0, h - y), (l - w, h))][: 1 + (y > 0)])
    if len(axes) > _FEW_AXES and apery.prefers_table(copies=6):
        return None
    try:
        boxes = apery.boxes(modulus)
    except limits.TooLargeError:
        if limits.fits(memory=limits.listing_bytes(modulus)):
            return None
        raise
    return Boxed(modulus, axes, boxes) if len(boxes) * (len(axes) + 1) < modulus else None


def gap_power_sum(members: Members, power: int) -> int:
    """Return Σ nᵖᵒʷᵉʳ over the integers n >= 0 below the member of their residue class."""
    modulus, largest = members.modulus, members.largest()
    bits = (power + 1) * largest.bit_length()
    each = _STEP_TIME + product_time(bits // 2, bits // 2)
    time = (members.steps(power + 1) + (power + 2) ** 2) * each
    if largest * each < time and limits.fits(memory=limits.listing_bytes(modulus)):
        limits.require(_TASK, time=largest * each, memory=bits)
        classes = enumerate(members.listed())
        return sum(n**power for residue, w in classes for n in range(residue, w, modulus))
    limits.require(_TASK, time=time, memory=(power + 2) * bits)
    # Each class is a progression, along which (n + modulus)ʲ − nʲ telescopes.
    residues = _telescoped([lift(modulus) ** j for j in range(1, power + 3)], 1)
    ends = [w - r for w, r in zip(members.power_sums(power + 1), residues, strict=True)]
    return int(_telescoped(ends[1:], modulus)[power])


def _telescoped(differences: Sequence[int], step: int) -> list[int]:
    """Return Σ nʲ for j = 0, 1, …, given Σ ((n + step)ʲ − nʲ) for j = 1, 2, …."""
    sums: list[int] = []
    for j, difference in enumerate(differences, 1):
        lower, binomial = 0, 1
        for i, known in enumerate(sums):
            lower, binomial = (lower + binomial * known) * step, binomial * (j - i) // (i + 1)
        sums.append((difference // step - lower) // j)
    return sums


def _of_sums(left: Sequence[int], right: Sequence[int]) -> list[int]:
    """Return the power sums of all the sums x + y, given those of the x and of the y."""
    sums = []
    for j in range(len(left)):
        total, binomial = 0, 1
        for i in range(j + 1):
            total, binomial = (
                total + binomial * left[i] * right[j - i],
                binomial * (j - i) // (i + 1),
            )
        sums.append(total)
    return sums
