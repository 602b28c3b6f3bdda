from random import Random

from numsg.arithmetic.lattice import dot
from numsg.arithmetic.shared_staircase import SharedStaircase
from numsg.arithmetic.staircase import ExactStaircase, PointIndex
from numsg.limits import Budget
from tests.diagram import naive_diagrams


def test_both_staircases_against_their_cells():
    rng, budget = Random(1), Budget("a test")
    for _ in range(200):
        size = rng.randint(1, 5)
        origin, axes = (0,) * size, tuple(rng.choices(range(1, 99), k=size))
        walls = [naive_diagrams.moved(origin, axis, rng.randint(1, 4)) for axis in range(size)]
        walls += filter(any, (tuple(rng.choices([0, 0, 1, 2], k=size)) for _ in range(6)))
        index = PointIndex(size, walls)
        cells = [p for p in naive_diagrams.points(origin, [4] * size) if not index.below(p)]
        weights = [dot(cell, axes) for cell in cells]
        for form in (SharedStaircase(index, axes, budget), ExactStaircase(index, axes)):
            assert form.survey(budget)[:3] == (len(cells), sum(weights), max(weights))
            assert form.largest(budget, 1) == max(weights)
            assert form.squares(budget) == sum(w * w for w in weights)
            assert tuple(sorted(form.corners(budget))) == naive_diagrams.corners(cells)
            assert sorted(p for b in form.boxes(budget) for p in naive_diagrams.points(*b)) == cells
