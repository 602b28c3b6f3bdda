"""An Apéry set held as a table: in a list if it is short or its values are long, else in numpy."""

from math import gcd
from typing import TYPE_CHECKING, Any, Protocol

from numsg import limits
from numsg.residues import AperySet

if TYPE_CHECKING:
    from numpy.typing import NDArray

# Up to this modulus a list is as fast as numpy, which then need not be imported.
LIST_MODULUS = 400
# Up to this one a table costs little more than its estimate would.
TINY_MODULUS = 50
WORD_VALUES = 2**61
# Below this many nanoseconds, a table is built without a thought for the diagram.
QUICK_TABLE = 2_000_000


class AperyTable(AperySet, Protocol):
    """An Apéry set with an entry for each residue."""

    # The generators that are no sum of smaller ones and the modulus, in increasing order.
    needed: list[int]

    @property
    def values(self) -> "NDArray[Any]":
        """The table in numpy, not to be written to: of words if sums of four values fit one."""

    def listed(self) -> tuple[int, ...]: ...


def _ceiling(generators: list[int], modulus: int) -> int:
    """Return a bound above the whole table, from the first sorted generators that fill it."""
    common = modulus
    for generator in generators:
        if (common := gcd(common, generator)) == 1:
            break
    return modulus * generator


def _is_listed(modulus: int, ceiling: int) -> bool:
    return modulus <= LIST_MODULUS or ceiling >= WORD_VALUES


def table_cost(generators: list[int], modulus: int) -> tuple[int, int]:
    """Estimate the bytes and nanoseconds of a table, for distinct increasing generators."""
    passes = min(len(generators), modulus)
    # A modulus past 64 bits has no table in any case, and its gcds could take long.
    ceiling = _ceiling(generators, modulus) if modulus < WORD_VALUES else modulus
    if _is_listed(modulus, ceiling):
        step = 150 + ceiling.bit_length() // 10
        return limits.listing_bytes(modulus, ceiling), step * modulus * passes
    return 10 * modulus, (modulus + 8000) * (20 + 3 * passes)


def build_table(generators: list[int], modulus: int) -> AperyTable:
    """Return the table of distinct increasing generators."""
    if modulus <= TINY_MODULUS and generators[-1] < WORD_VALUES:
        return ListTable(generators, modulus, modulus * generators[-1])
    memory, time = table_cost(generators, modulus)
    limits.require("the Apéry table", memory=memory, time=time)
    ceiling = _ceiling(generators, modulus)
    if _is_listed(modulus, ceiling):
        return ListTable(generators, modulus, ceiling)
    from numsg.residues.array import ArrayTable

    return ArrayTable(generators, modulus, ceiling)


class ListTable:
    """The round robin of Böcker and Lipták (2007): one turn of the residues for each generator."""

    def __init__(self, generators: list[int], modulus: int, ceiling: int) -> None:
        self.modulus = modulus
        self.needed: list[int] = []
        self._values = values = [ceiling] * modulus
        values[0] = 0
        for generator in generators:
            if generator >= values[generator % modulus]:
                continue
            self.needed.append(generator)
            cycles = gcd(generator, modulus)
            for first in range(cycles):
                # A cycle's least value cannot improve, so one turn from there is enough.
                value = min(values[first::cycles]) if first else 0
                if value == ceiling:
                    continue
                for _ in range(modulus // cycles - 1):
                    value += generator
                    if (known := values[residue := value % modulus]) <= value:
                        value = known
                    else:
                        values[residue] = value

    @property
    def values(self) -> "NDArray[Any]":
        import numpy as np

        return np.array(self._values, dtype=np.int64 if self.largest() < WORD_VALUES else object)

    def listed(self) -> tuple[int, ...]:
        return tuple(self._values)

    def least(self, n: int) -> int:
        return self._values[n % self.modulus]

    def total(self) -> int:
        return sum(self._values)

    def squares(self) -> int:
        return sum([w * w for w in self._values])

    def largest(self) -> int:
        return max(self._values)

    def peaks(self) -> list[int]:
        peaks = values = self._values
        modulus = self.modulus
        for step in self.needed:
            peaks = [w for w in peaks if values[(w + step) % modulus] != w + step]
        return list(peaks)

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        return (self.modulus, *self.needed)
