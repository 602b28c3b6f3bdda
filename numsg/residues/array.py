"""A long Apéry table of machine words."""

from collections.abc import Iterator
from math import gcd
from typing import Any

import numpy as np
from numpy.typing import NDArray

# Work goes by pieces that stay in the processor's cache, and needs no second table.
PIECE = 2**16


class ArrayTable:
    """The quotients by the modulus of an Apéry set whose members fit a word.

    A generator g is added by relaxing the table along g, 2g, 4g, ... until nothing improves. Each
    pass reads memory in order, which the round robin does not. Quotients are mostly small, so
    narrow integers are tried first: those that stay below the cap are exact.
    """

    def __init__(self, generators: list[int], modulus: int, ceiling: int) -> None:
        self.modulus = modulus
        for kind in (np.uint16, np.uint32, np.uint64):
            # Twice the cap fits, so no sum overflows.
            cap = min(int(np.iinfo(kind).max) // 2, ceiling // modulus)
            self._quotients: NDArray[Any] = np.empty(modulus, dtype=kind)
            self._fill(generators, cap)
            if self._quotients.max() < cap:
                break

    def _fill(self, generators: list[int], cap: int) -> None:
        self._quotients[0], self._quotients[1:] = 0, cap
        self.needed: list[int] = []
        for generator in generators:
            if generator // self.modulus >= self._quotients.item(generator % self.modulus):
                continue
            if self.needed:
                step = generator
                while step < cap * self.modulus and self._relax(step):
                    step *= 2
            else:
                self._enter_multiples(generator, cap)
            self.needed.append(generator)

    def _enter_multiples(self, generator: int, cap: int) -> None:
        period = self.modulus // gcd(generator, self.modulus)
        count = min(period, cap * self.modulus // generator + 1)
        for start in range(0, count, PIECE):
            multiples = np.arange(start, min(start + PIECE, count), dtype=np.int64) * generator
            quotients, residues = np.divmod(multiples, self.modulus)
            self._quotients[residues] = quotients

    def _moves(self, step: int) -> Iterator[tuple[slice, NDArray[Any], NDArray[Any]]]:
        """Yield each piece, its quotients once `step` is added, and the entries that they reach."""
        quotient, shift = divmod(step, self.modulus)
        wrap = self.modulus - shift
        for first, last, move, carry in ((0, wrap, shift, 0), (wrap, self.modulus, -wrap, 1)):
            for start in range(first, last, PIECE):
                piece = slice(start, min(start + PIECE, last))
                reached = self._quotients[piece] + (quotient + carry)
                yield piece, reached, self._quotients[start + move : piece.stop + move]

    def _relax(self, step: int) -> bool:
        improved = False
        for _, reached, known in self._moves(step):
            if improved := improved or bool((reached < known).any()):
                np.minimum(known, reached, out=known)
        return improved

    def _pieces(self) -> Iterator[NDArray[np.int64]]:
        for start in range(0, self.modulus, PIECE):
            quotients = self._quotients[start : start + PIECE].astype(np.int64)
            yield quotients * self.modulus + np.arange(start, start + len(quotients))

    @property
    def values(self) -> NDArray[Any]:
        return np.concatenate(list(self._pieces()))

    def listed(self) -> tuple[int, ...]:
        members: list[int] = []
        for piece in self._pieces():
            members += piece.tolist()
        return tuple(members)

    def least(self, n: int) -> int:
        residue = n % self.modulus
        return int(self._quotients.item(residue) * self.modulus + residue)

    def total(self) -> int:
        # The quotients add up to less than the ceiling.
        quotients = int(self._quotients.sum(dtype=np.int64))
        return self.modulus * quotients + self.modulus * (self.modulus - 1) // 2

    def squares(self) -> int:
        return sum([sum([w * w for w in piece.tolist()]) for piece in self._pieces()])

    def largest(self) -> int:
        return max(int(piece.max()) for piece in self._pieces())

    def peaks(self) -> list[int]:
        is_peak = np.ones(self.modulus, dtype=bool)
        for step in self.needed:
            for piece, reached, known in self._moves(step):
                is_peak[piece] &= reached != known
        return [self.least(residue) for residue in np.flatnonzero(is_peak).tolist()]

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        return (self.modulus, *self.needed)
