"""The forms of an Apéry set, behind one interface."""

from collections.abc import Callable
from typing import Protocol


class AperySet(Protocol):
    """The least element of each residue class modulo an element of the semigroup."""

    modulus: int

    def least(self, n: int) -> int:
        """Return the least element congruent to n."""

    def total(self) -> int:
        """Return the sum of the set."""

    def squares(self) -> int:
        """Return the sum of the squares of the members."""

    def largest(self) -> int:
        """Return the largest member."""

    def peaks(self) -> list[int]:
        """Return the members that are maximal in the semigroup's order."""

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        """Return the minimal generators, given the distinct generators in increasing order."""


def atoms_by_membership(generators: list[int], contains: Callable[[int], bool]) -> tuple[int, ...]:
    """Return the increasing generators that are no smaller one plus an element."""
    atoms: list[int] = []
    for generator in generators:
        rests = (generator - atom for atom in atoms)
        if not any(rest >= generators[0] and contains(rest) for rest in rests):
            atoms.append(generator)
    return tuple(atoms)
