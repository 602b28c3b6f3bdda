"""The heaviest cell of a diagram, from only the walls that stand near it.

Any relations leave a staircase that holds the diagram. If its heaviest cell weighs a member of the
Apéry set, that is the largest member. If not, a lighter factorization gives a wall that cuts the
cell off. So a diagram may have billions of corners, as it does for generators close together.
"""

from collections.abc import Callable, Iterable
from heapq import heappop, heappush
from operator import sub

from numsg import limits
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Lattice, Vector, dot
from numsg.arithmetic.simplex import Simplex
from numsg.arithmetic.staircase import PointIndex


def heaviest_weight(lattice: Lattice, known: Iterable[Vector], budget: limits.Budget) -> int:
    """Return the largest member of the Apéry set, given some walls of the standard diagram."""
    modulus, axes = lattice.weights[0], lattice.weights[1:]
    size, simplex = len(axes), Simplex(lattice.basis, budget)
    walls = PointIndex(size, known)
    for axis in range(size):
        walls.add(tuple([modulus * (axis == other) for other in range(size)]))

    def wall_under(point: Vector) -> Vector | None:
        budget.spend(8000 * size)
        lighter = simplex.point(lattice.solution(dot(point, axes) - modulus), budget)
        return lighter and lead(tuple(map(sub, point, lighter[1:])))

    start = (modulus - 1,) * size
    seen, waiting = {start}, [(-dot(start, axes), start)]
    while True:
        corner = heappop(waiting)[1]
        budget.spend((2000 + len(walls.points) // 4) * size)
        if not (under := walls.below(corner)):
            if (wall := wall_under(corner)) is None:
                return dot(corner, axes)
            under = 1 << len(walls.points)
            budget.spend(
                (60 + len(walls.points) // 30) * walls.add(_deepest(corner, wall, wall_under))
            )
        # Walls apply in the order in which they came, so no corner of any stage is lost.
        for axis, level in enumerate(walls.points[(under & -under).bit_length() - 1]):
            lowered = (*corner[:axis], level - 1, *corner[axis + 1 :])
            if level and lowered not in seen:
                budget.spend((2000 + len(walls.points) // 2) * size)
                if walls.stop_every_step(lowered):
                    seen.add(lowered)
                    heappush(waiting, (-dot(lowered, axes), lowered))


def _deepest(corner: Vector, wall: Vector, wall_under: Callable[[Vector], Vector | None]) -> Vector:
    """Find a wall near where the line from the origin to `corner` leaves the Apéry set."""
    scale = max(corner)
    inside, outside = 0, scale
    while True:
        outside = min(
            outside, max([-(-x * scale // c) for x, c in zip(wall, corner, strict=True) if x])
        )
        near, far = scale - outside, scale - inside
        if outside - inside <= max(1, min(near, inside) // 4):
            return wall
        if 4 * (near + 1) < far < scale // 2:
            middle = scale - (1 << (near.bit_length() + far.bit_length()) // 2)
        else:
            middle = (inside + outside) // 2
        if not inside < middle < outside:
            middle = (inside + outside) // 2
        if (found := wall_under(tuple([c * middle // scale for c in corner]))) is None:
            inside = middle
        else:
            wall = found
