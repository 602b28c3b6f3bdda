"""The minimum distance diagrams of one semigroup, each by the route that suits its size."""

from collections.abc import Callable, Iterator, Sequence

from numsg import limits
from numsg.arithmetic.lattice import Vector
from numsg.arithmetic.staircase import Box
from numsg.arithmetic.tiling import Tiling, find_tiling
from numsg.diagram import Diagram, as_diagram
from numsg.diagram.attempts import Attempts
from numsg.diagram.lattice import LatticeDiagram, weights_of
from numsg.residues import table


class Diagrams:
    """The diagrams modulo any of the generators."""

    def __init__(self, generators: Vector) -> None:
        self._generators = generators
        self.attempts = Attempts()

    def by_lattice(
        self, weights: Vector, whole: bool, rival_time: int | None = None
    ) -> LatticeDiagram:
        """Return the diagram of the weights, or raise TooLargeError if a rival is faster."""
        return self.attempts.diagram(weights, whole, rival_time)

    def boxes(self, modulus: int) -> list[Box]:
        """Return disjoint boxes that make up the standard diagram."""
        weights = weights_of(self._generators, modulus)
        if len(weights) <= 2:
            return [((0,), (modulus,))] if weights[1:] else [((), ())]
        return self.by_lattice(weights, whole=True).boxes()

    def each(
        self,
        modulus: int,
        own_tiling: Callable[[], Tiling],
        apery_set: Callable[[int], Sequence[int]],
    ) -> Iterator[Diagram]:
        """Yield every diagram, the standard one first. The functions give what is shared."""
        weights = weights_of(self._generators, modulus)
        if len(weights) <= 2:
            found = iter([[(modulus - 1,) * (len(weights) - 1)]])
        elif len(weights) == 3:
            largest = modulus == max(weights)
            found = _of_three(own_tiling() if largest else find_tiling(*weights[1:], modulus))
        else:
            found = self._of_many(weights, apery_set)
        return (as_diagram(self._generators, modulus, corners) for corners in found)

    def _of_many(
        self, weights: Vector, apery_set: Callable[[int], Sequence[int]]
    ) -> Iterator[list[Vector]]:
        yield self._standard_corners(weights, apery_set)
        from numsg.diagram.search import other_diagrams

        yield from other_diagrams(self.by_lattice(weights, whole=True))

    def _standard_corners(
        self, weights: Vector, apery_set: Callable[[int], Sequence[int]]
    ) -> list[Vector]:
        modulus = weights[0]
        memory = 8 * limits.listing_bytes(modulus, max(weights))
        time = modulus * (3000 + 100 * len(weights))
        listable = limits.fits(memory=memory, time=time)
        if not listable or time > table.QUICK_TABLE:
            try:
                return self.by_lattice(weights, True, time if listable else None).corners()
            except limits.TooLargeError:
                if not listable:
                    raise
        return listed_corners(weights, apery_set(modulus))


def _of_three(tiling: Tiling) -> Iterator[list[Vector]]:
    yield [(int(i), int(j)) for i, j in tiling.corners()]
    if not tiling.theta:
        yield [(int(i), int(j)) for i, j in tiling.successor().corners()]


def listed_corners(weights: Vector, apery_set: Sequence[int]) -> list[Vector]:
    """Return the corners of the standard diagram, given the Apéry set by residue."""
    axes = weights[1:]
    members = set(apery_set)
    first_axis = {}
    used: dict[int, tuple[int, ...]] = {0: ()}  # the axes on which a member's cell is not 0
    covered = set()
    for member in sorted(apery_set)[1:]:
        first = next(axis for axis, step in enumerate(axes) if member - step in members)
        first_axis[member] = first
        rest = used[member - axes[first]]
        used[member] = rest if first in rest else (first, *rest)
        covered.update([member - axes[axis] for axis in used[member]])
    tops = members - covered
    limits.require("the diagram", memory=len(tops) * (100 + 8 * len(axes)))
    corners = []
    for member in tops:
        corner = [0] * len(axes)
        while member:
            corner[first_axis[member]] += 1
            member -= axes[first_axis[member]]
        corners.append(tuple(corner))
    return corners
