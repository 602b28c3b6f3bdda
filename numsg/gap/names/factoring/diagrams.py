"""GAP's name for the minimum distance diagrams."""

from collections.abc import Iterator

from numsg import limits
from numsg.arithmetic.lattice import dot
from numsg.gap.names.kinds import MINIMAL
from numsg.gap.names.table import as_lists, define, require_list
from numsg.semigroup import NumericalSemigroup


def _each_by_cells(S: NumericalSemigroup) -> Iterator[list[tuple[int, ...]]]:
    """GAP lists the cells of a diagram in the order of the elements that they stand for."""
    require_list(S.generators[-1] * (200 + limits.listing_bytes(len(S.generators))))
    for diagram in S.minimum_distance_diagrams():
        yield sorted(diagram.cells(), key=lambda cell: dot(cell, S.generators))


define(
    "LShapes LShapesOfNumericalSemigroup", lambda S: sorted(as_lists(_each_by_cells(S))), MINIMAL
)
