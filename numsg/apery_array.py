"""A long Apéry table of machine words."""

from math import gcd

import numpy as np

# Work goes by pieces that stay in the processor's cache, and needs no second table.
PIECE = 2**15


class ArrayTable:
    """A generator g is added by relaxing the table along g, 2g, 4g, ... until nothing improves.

    Each pass reads memory in order, which the round robin does not, and an Apéry set seldom holds
    many multiples of any generator but the first. Values stay below `ceiling`, and twice that fits.
    """

    def __init__(self, generators: list[int], modulus: int, ceiling: int) -> None:
        self.modulus = modulus
        self.needed: list[int] = []
        self.values = np.full(modulus, ceiling, dtype=np.int64)
        self.values[0] = 0
        for generator in generators:
            if generator >= self.least(generator):
                continue
            if self.needed:
                step = generator
                while step < ceiling and self._relax(step):
                    step *= 2
            else:
                self._enter_multiples(generator)
            self.needed.append(generator)

    def _enter_multiples(self, generator: int) -> None:
        count = self.modulus // gcd(generator, self.modulus)
        for start in range(0, count, PIECE):
            multiples = np.arange(start, min(start + PIECE, count), dtype=np.int64) * generator
            self.values[multiples % self.modulus] = multiples

    def _pieces(self, step: int) -> list[tuple[slice, slice]]:
        """Pair each piece of the table with the piece that lies `step` residues further."""
        shift = step % self.modulus
        wrap = self.modulus - shift
        pairs = []
        for first, last, move in ((0, wrap, shift), (wrap, self.modulus, -wrap)):
            for start in range(first, last, PIECE):
                stop = min(start + PIECE, last)
                pairs.append((slice(start, stop), slice(start + move, stop + move)))
        return pairs

    def _relax(self, step: int) -> bool:
        improved = False
        for source, target in self._pieces(step):
            reached, known = self.values[source] + step, self.values[target]
            improved = improved or bool((reached < known).any())
            if improved:
                np.minimum(known, reached, out=known)
        return improved

    def listed(self) -> tuple[int, ...]:
        return tuple(self.values.tolist())

    def least(self, n: int) -> int:
        return self.values.item(n % self.modulus)

    def total(self) -> int:
        pieces = (self.values[start : start + PIECE] for start in range(0, self.modulus, PIECE))
        # The halves are summed apart, since the whole could pass 64 bits.
        return sum((int((p >> 32).sum()) << 32) + int((p & (2**32 - 1)).sum()) for p in pieces)

    def largest(self) -> int:
        return int(self.values.max())

    def peaks(self) -> list[int]:
        values = self.values
        is_peak = np.ones(self.modulus, dtype=bool)
        for step in self.needed:
            for source, target in self._pieces(step):
                is_peak[source] &= values[source] + step != values[target]
        return list(values[is_peak].tolist())
