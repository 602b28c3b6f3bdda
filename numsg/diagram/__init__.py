"""Minimum distance diagrams in any dimension, held by their corners."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import le

from numsg.arithmetic.lattice import Vector
from numsg.base.integers import abbreviate, abbreviate_all, as_integer, decimal

_CORNERS_SHOWN = 6


@dataclass(frozen=True, repr=False, init=False)
class Diagram:
    """A minimum distance diagram, from `NumericalSemigroup.minimum_distance_diagram`.

    One generator is the modulus, and the others are the axes, in written order. The cells are
    factorizations over the axes, one of each member of the Apéry set of the modulus, such that
    every point below a cell is a cell. They are as many as the modulus and are never stored.
    `point in diagram` tells whether a point is a cell.

    Attributes:
        generators: All the generators, as written.
        modulus: The generator that is no axis; if it is repeated, its last copy.
        corners: The maximal cells, in lexicographic order.

    >>> from numsg import NumericalSemigroup
    >>> diagram = NumericalSemigroup(7, 8, 9, 13).minimum_distance_diagram()
    >>> diagram
    Diagram(modulus=13, corners=...)
    >>> (1, 1, 0) in diagram, (9, 0, 0) in diagram
    (True, False)
    """

    generators: tuple[int, ...]
    modulus: int
    corners: tuple[tuple[int, ...], ...]

    def __init__(self) -> None:
        raise TypeError(
            "a Diagram is not built directly: call NumericalSemigroup.minimum_distance_diagram()"
        )

    def cells(self) -> Iterator[tuple[int, ...]]:
        """Yield the cells lazily, in lexicographic order.

        >>> from numsg import NumericalSemigroup
        >>> list(NumericalSemigroup(3, 4, 5).minimum_distance_diagram().cells())
        [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0)]
        """
        dimension = len(self.generators) - 1
        cell = [0] * dimension
        # Entry i holds the corners that reach the cell on the axes before i.
        reaching: list[Sequence[Vector]] = [self.corners] * (dimension + 1)
        while True:
            yield tuple(cell)
            for axis in reversed(range(dimension)):
                if further := [c for c in reaching[axis + 1] if c[axis] > cell[axis]]:
                    cell[axis] += 1
                    reaching[axis + 1 :] = [further] * (dimension - axis)
                    break
                cell[axis] = 0
            else:
                return

    def __contains__(self, point: Iterable[int]) -> bool:
        cell = [as_integer(entry, "a coordinate") for entry in point]
        if len(cell) != (dimension := len(self.generators) - 1):
            raise ValueError(f"a cell of this diagram has {dimension} coordinates, not {len(cell)}")
        return min(cell, default=0) >= 0 and any(all(map(le, cell, c)) for c in self.corners)

    def __str__(self) -> str:
        comma = "," if len(self.generators) == 2 else ""
        shown = [f"({', '.join(map(decimal, corner))}{comma})" for corner in self.corners]
        return _written(decimal(self.modulus), shown)

    def __repr__(self) -> str:
        comma = "," if len(self.generators) == 2 else ""
        shown = [f"({abbreviate_all(corner)}{comma})" for corner in self.corners[:_CORNERS_SHOWN]]
        if hidden := len(self.corners) - len(shown):
            shown.append(f"... ({hidden} more)")
        return _written(abbreviate(self.modulus), shown)


def _written(modulus: str, corners: list[str]) -> str:
    return f"Diagram(modulus={modulus}, corners=({', '.join(corners)}{',' * (len(corners) == 1)}))"


def as_diagram(generators: Vector, modulus: int, corners: Iterable[Vector]) -> Diagram:
    diagram = object.__new__(Diagram)
    vars(diagram).update(generators=generators, modulus=modulus, corners=tuple(sorted(corners)))
    return diagram
