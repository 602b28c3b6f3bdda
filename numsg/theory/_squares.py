"""The sum of the squares of an Apéry set, from whichever form the semigroup holds it in."""

from collections.abc import Iterable, Sequence
from math import prod

from numsg import limits
from numsg.apery_forms import Progression, Shape
from numsg.arithmetic.staircase import Box, boxes
from numsg.diagram import LatticeDiagram
from numsg.semigroup import NumericalSemigroup


def apery_squares(S: NumericalSemigroup) -> tuple[int, int]:
    """Return the modulus of an Apéry set, and the sum of the squares of its members."""
    held = S._apery._any()
    if isinstance(held, Shape):
        a, b, _, l, h, w, y = held._tiling[:7]
        squares = _over_boxes((a, b), [((0, 0), (l, h - y)), ((0, h - y), (l - w, h))])
    elif isinstance(held, Progression):
        # Row t has the sums of t generators: t times the largest, less some differences.
        difference, steps, rows = held._difference, held._steps, held._full_rows
        missing = (rows + 1) * steps - held.modulus + 1
        cells = [((1, 0), (rows + 1, steps)), ((rows + 1, missing), (rows + 2, steps))]
        squares = _over_boxes((held.modulus + steps * difference, -difference), cells)
    elif isinstance(held, LatticeDiagram):
        squares = _over_boxes(held.weights[1:], boxes(held._walls, limits.Budget("the weight")))
    else:
        squares = sum([least * least for least in S.apery_set()])
    return held.modulus, squares


def _over_boxes(axes: Sequence[int], cells: Iterable[Box]) -> int:
    """The mean square is the square of the mean plus the variances along the axes."""
    twelvefold = 0
    for low, high in cells:
        sides = [stop - start for start, stop in zip(low, high, strict=True)]
        twice_mean = sum(a * (x + y - 1) for a, x, y in zip(axes, low, high, strict=True))
        variances = sum(a * a * (side * side - 1) for a, side in zip(axes, sides, strict=True))
        twelvefold += prod(sides) * (3 * twice_mean**2 + variances)
    return twelvefold // 12
