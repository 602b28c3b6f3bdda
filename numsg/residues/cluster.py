"""The Apéry set of generators that lie close together: m, and some h·m + g·δ with small δ > 0.

A sum of l of the latter is h·m·l + g·t, where the offset t is a sum of l of the δ, and t fixes the
residue. Let L(t) be the least length of an offset and b the largest δ. From some point on,
L(t + b) = L(t) + 1, so a short table holds all of L. If m is beyond that table, each residue takes
its least offset, and the Apéry set is h·m·L(t) + g·t over the Apéry set of m in the sums of the δ.
"""

from math import gcd
from typing import TYPE_CHECKING, Any

import gmpy2

from numsg import limits
from numsg.arithmetic.staircase import squares_below
from numsg.residues import atoms_by_membership

if TYPE_CHECKING:
    from numpy.typing import NDArray

_NO_LENGTH = 2**30 - 1
_FIRST_ROWS = 4
_COLUMN_NANOSECONDS = 1000


def _offsets(generators: list[int]) -> tuple[int, int, list[int]]:
    """Return the h, g and δ for which the largest δ is least."""
    m, first, *others = generators
    spacing = gcd(*[g - first for g in others])
    most = (first - 1) // m
    heights = {1, most}
    if gcd(m, spacing) == 1:
        heights.add(max(most - (most - first * int(gmpy2.invert(m, spacing))) % spacing, 1))
    _, h = min([((others[-1] - h * m) // gcd(spacing, first - h * m), h) for h in heights])
    g = gcd(spacing, first - h * m)
    return h, g, [(generator - h * m) // g for generator in generators[1:]]


def _least_lengths(offsets: list[int], size: int) -> "NDArray[Any]":
    import numpy as np

    lengths = np.full(size, _NO_LENGTH, np.int32)
    lengths[0] = 0
    for offset in offsets:
        step, copies = offset, 1
        while step < size:
            np.minimum(lengths[step:], lengths[:-step] + copies, out=lengths[step:])
            step, copies = 2 * step, 2 * copies
    return lengths


def cluster(generators: list[int], nanoseconds: int) -> "Cluster | None":
    """Return the form for distinct increasing generators, if it applies and takes no longer."""
    m = generators[0]
    h, g, offsets = _offsets(generators)
    width, rows = offsets[-1], _FIRST_ROWS
    while (size := rows * width) <= min(m, _NO_LENGTH):
        passes = sum([(size // offset).bit_length() for offset in offsets])
        time = passes * (2000 + size) + width * _COLUMN_NANOSECONDS
        if time > nanoseconds or not limits.fits(memory=10 * size + 300 * width, time=time):
            break
        table = _least_lengths(offsets, size).reshape(rows, width)
        # A row depends on the one before alone, so two that differ by 1 settle all the rest.
        if (table[-1] == table[-2] + 1).all():
            # With L(t) <= t/b + excess, an offset that is larger by m is no shorter.
            excess = max(int(row[row < _NO_LENGTH].max()) - i for i, row in enumerate(table))
            return Cluster(m, h, g, offsets, table) if excess * width <= m else None
        rows *= 2
    return None


class Cluster:
    """The table has L(t) in row t // b and column t % b. Offsets that are no sum have no length."""

    def __init__(self, m: int, h: int, g: int, offsets: list[int], table: "NDArray[Any]") -> None:
        self.modulus, self._per_length, self._per_offset = m, h * m, g
        self._inverse = int(gmpy2.invert(g, m))
        self._offsets, self._table, self._width = offsets, table, offsets[-1]
        self._last_row: list[int] = table[-1].tolist()
        # In each column the last offset of the Apéry set is m − b beyond some column's first sum.
        gaps = (table == _NO_LENGTH).sum(axis=0).tolist()
        self._tops = [c + (rows - 1) * self._width + m for c, rows in enumerate(gaps)]

    def _length(self, t: int) -> int:
        row, column = divmod(t, self._width)
        if row < len(self._table):
            return int(self._table.item(t))
        return self._last_row[column] + row - len(self._table) + 1

    def _member(self, t: int) -> int:
        return self._per_length * self._length(t) + self._per_offset * t

    def least(self, n: int) -> int:
        t = int(n * self._inverse % self.modulus)
        if t < self._table.size and self._table.item(t) == _NO_LENGTH:
            t += self.modulus
        return self._member(t)

    def largest(self) -> int:
        return max(map(self._member, self._tops))

    def _sums(self, squared: bool) -> int:
        """Add up the members or their squares: those in the table, and then each column's rest."""
        import numpy as np

        width, total = self._width, 0
        limits.require("the sum over the Apéry set", time=300 * self._table.size)
        for i, row in enumerate(self._table):
            columns = np.flatnonzero(row < _NO_LENGTH)
            lengths, offsets = row[columns].astype(np.int64), columns + i * width
            if squared:
                members = self._per_length * lengths.astype(object)
                members += self._per_offset * offsets.astype(object)
                total += members @ members
            else:
                total += self._per_length * int(lengths.sum())
                total += self._per_offset * int(offsets.sum())
        step = self._per_length + self._per_offset * width
        for top in self._tops:
            count, last = top // width - len(self._table) + 1, self._member(top)
            steps = count * (count - 1) // 2
            if squared:
                total += count * last**2 - 2 * last * step * steps + step**2 * squares_below(count)
            else:
                total += count * last - step * steps
        return total

    def total(self) -> int:
        return self._sums(squared=False)

    def squares(self) -> int:
        return self._sums(squared=True)

    def peaks(self) -> list[int]:
        import numpy as np

        # Every other member stays in the set when the largest generator is added.
        table = self._table
        shortened = np.flatnonzero((table[1:] <= table[:-1]) & (table[:-1] < _NO_LENGTH))
        members = map(self._member, [*shortened.tolist(), *self._tops])
        steps = [self._per_length + self._per_offset * offset for offset in self._offsets]
        return [w for w in members if all(self.least(w + step) != w + step for step in steps)]

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        return atoms_by_membership(generators, lambda n: n >= self.least(n))
