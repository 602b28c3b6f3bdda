"""The first few elements of a semigroup, which answer small questions without an Apéry set."""

from typing import NamedTuple

STEP_NANOSECONDS = 150


class FirstElements(NamedTuple):
    """The elements up to `bound`, which need no Apéry set, and the minimal generators there."""

    bound: int
    elements: set[int]
    atoms: list[int]


def first_elements(generators: list[int], bound: int, steps: int) -> FirstElements | None:
    """List the sums of increasing generators up to `bound`, unless that takes too many steps."""
    elements = {0}
    atoms = []
    for generator in generators:
        if generator > bound or generator in elements:
            continue
        atoms.append(generator)
        steps -= len(elements)
        fresh = elements
        while fresh := {n + generator for n in fresh if n <= bound - generator} - elements:
            steps -= 10 + len(fresh)
            if steps < 0:
                return None
            elements |= fresh
    return FirstElements(bound, elements, atoms)


class ShortListing:
    """The longest listing so far, and the least bound that was out of reach."""

    def __init__(self, generators: list[int]) -> None:
        self._generators = generators
        self._found: FirstElements | None = None
        self._out_of_reach: int | None = None

    def known(self, bound: int) -> FirstElements | None:
        """Return a listing that reaches `bound`, if one has been made."""
        found = self._found
        return found if found is not None and bound <= found.bound else None

    def extend(self, bound: int, nanoseconds: int) -> FirstElements | None:
        """List the elements up to `bound`, unless that takes longer than is allowed."""
        if self._out_of_reach is not None and bound >= self._out_of_reach:
            return None
        steps = nanoseconds // (STEP_NANOSECONDS + bound.bit_length() // 4)
        # A margin, so that rising questions share a few listings.
        for reach in (
            (bound + bound // 4, bound + bound // 1024, bound) if self._found else (bound,)
        ):
            if (found := first_elements(self._generators, reach, steps)) is not None:
                self._found = found
                return found
        self._out_of_reach = bound
        return None
