"""An Apéry set held as a table, built by round robin (Böcker and Lipták 2007)."""

from math import gcd
from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg import limits


class AperyTable:
    """The least element of each residue class modulo an element of the semigroup."""

    def __init__(self, generators: tuple[int, ...], modulus: int) -> None:
        unreached = modulus * max(generators)
        limits.require(
            "the Apéry table",
            memory=3 * limits.listing_bytes(modulus, unreached),
            time=50 * modulus * len(generators),
        )
        self.modulus = modulus
        self.generators = sorted(set(generators))
        kind = np.int64 if 4 * unreached < 2**63 else object
        self.values: NDArray[Any] = np.full(modulus, unreached, dtype=kind)
        self.values[0] = 0
        for generator in self.generators:
            if generator < self.values[generator % modulus]:
                self._add(generator)

    def _add(self, generator: int) -> None:
        cycles = gcd(generator, self.modulus)
        steps = np.arange(self.modulus // cycles)
        places = np.arange(cycles)[:, None] + steps * (generator % self.modulus) % self.modulus
        ramp = steps.astype(self.values.dtype) * generator
        once = np.minimum.accumulate(self.values[places] - ramp, axis=1)
        self.values[places] = np.minimum(once, once[:, -1:] + len(steps) * generator) + ramp

    def least(self, n: int) -> int:
        return int(self.values[n % self.modulus])

    def total(self) -> int:
        return sum(map(int, self.values))

    def peaks(self) -> list[int]:
        keep = np.ones(self.modulus, dtype=bool)
        for generator in self.generators:
            keep &= np.roll(self.values, -(generator % self.modulus)) != self.values + generator
        return [int(value) for value in self.values[keep]]
