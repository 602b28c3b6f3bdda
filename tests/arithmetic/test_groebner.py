from operator import le, neg
from random import Random

import pytest
import sympy

from numsg.arithmetic.completion import Completion
from numsg.arithmetic.groebner import Rules, lead
from numsg.arithmetic.lattice import Lattice, dot
from numsg.arithmetic.staircase import PointIndex, boxes, maximal_cells, members
from numsg.diagram.lattice import LatticeDiagram
from numsg.limits import Budget
from tests import naive
from tests.diagram import naive_diagrams

N = 10**9 + 7


def budget(seconds=5):
    """A budget that runs out, by its own estimates, long before the limit."""
    short = Budget("a test")
    short.spend((600 - seconds) * 10**9)
    return short


def completion(weights):
    return Completion(Lattice(tuple(weights), budget()), budget())


def test_the_basis_spans_every_relation():
    rng = Random(1)
    for _ in range(100):
        weights = naive.random_generators(rng, rng.randint(2, 6), 1, rng.choice([12, 10**30]))
        lattice = Lattice(weights, budget())
        assert not any(dot(row, weights) for row in lattice.basis)
        assert abs(sympy.Matrix([row[1:] for row in lattice.basis]).det()) == weights[0]
        solution = lattice.positive_solution(n := rng.randrange(-(10**40), 10**40))
        assert dot(solution, weights) == n and min(solution[1:]) > 0


def test_the_groebner_basis_is_reduced_and_finds_the_largest_factorization():
    rng = Random(2)
    for _ in range(60):
        weights = naive.random_generators(rng, rng.randint(2, 4), 5, 25)
        basis = completion(weights).basis()
        sides = [lead(v) for v in basis] + [lead(tuple(map(neg, v))) for v in basis]
        divisors = [sum(all(map(le, lead(v), side)) for v in basis) for side in sides]
        assert divisors == [1] * len(basis) + [0] * len(basis)
        points = naive_diagrams.points([0] * len(weights), [40 // w + 1 for w in weights])
        largest = {dot(point, weights): point for point in points}
        rules = Rules(len(weights), basis)
        for point in points:
            if (n := dot(point, weights)) <= 40:
                assert rules.normal_form(point, budget()) == largest[n]


def test_rules_that_feed_each_other_are_repeated_at_once():
    rules = Rules(5, [(-1, 1, 0, 1, -1), (-1, 0, 1, -1, 1)])
    assert rules.normal_form((0, N, N, 1, 0), budget()) == (2 * N, 0, 0, 1, 0)


def test_a_zigzag_is_skipped_only_as_far_as_its_rules_reach():
    # Weights 1, N + 1 and N + 1: each rule gives back all but one of what the other takes.
    rules = Rules(3, [(-N - 1, N, 1 - N), (-N - 1, 1 - N, N)])
    end = rules.normal_form((0, N**4, 0), budget())
    assert dot(end, (1, N + 1, N + 1)) == (N + 1) * N**4 and all(0 <= x < N for x in end[1:])
    rng = Random(5)
    for _ in range(200):
        a, b = rng.randint(5, 40), rng.randint(5, 40)
        moves = [(-1, a, rng.randint(1, 2) - b), (-1, rng.randint(0, 2) - a, b)]
        # Neither rule ever stops the other, so every order of single steps has the same end.
        point = start = (0, rng.randrange(5000), rng.randrange(50))
        while usable := [v for v in moves if all(map(le, lead(v), point))]:
            point = tuple(x - d for x, d in zip(point, usable[0], strict=True))
        assert Rules(3, moves).normal_form(start, budget()) == point


def test_periods_within_periods_end_where_single_steps_do():
    rng = Random(6)
    for _ in range(100):
        a, b, c = (rng.randint(20, 200) for _ in range(3))
        # The rules nearly cancel on the last two axes, and each takes one from the first.
        first, second = (-1, 1, -a, b), (-1, 1, c, -(b * c // a) - rng.randint(0, 1))
        x, y, fuel = start = c + rng.randrange(a), rng.randrange(b), rng.randrange(5000)
        while fuel and (x >= c) != (y >= b):  # with no choice of rule there is one path
            _, _, dx, dy = first if y >= b else second
            x, y, fuel = x - dx, y - dy, fuel - 1
        used = start[2] - fuel
        end = Rules(4, [first, second]).normal_form((0, used, *start[:2]), budget())
        assert end == (used, 0, x, y)
    for _ in range(5):
        # With a·d > b·c neither rule lowers b·x + a·y, so they empty the first axis.
        a, b, c = (rng.randint(10**6, 2 * 10**6) for _ in range(3))
        rules = Rules(4, [(-1, 1, -a, b), (-1, 1, c, -(b * c // a) - 1)])
        assert rules.normal_form((0, N**2, a + c, 0), budget(1))[:2] == (N**2, 0)


@pytest.mark.parametrize(
    "weights",
    [
        (N, N + 2, N + 4, N + 10, 2 * N - 15),
        (N**4, 2 * N**4 + 10**7 + 1, 4 * N**4 - 3, 5 * N**4 + 36),
        tuple(int(sympy.fibonacci(n)) for n in (209, 200, 202, 205)),
    ],
)
def test_chains_that_are_overtaken_are_skipped(weights):
    diagram = LatticeDiagram(completion(weights), in_words=False)
    other = LatticeDiagram(completion((*weights[1:], weights[0])), in_words=False)
    assert diagram.survey().largest - diagram.modulus == other.survey().largest - other.modulus


def test_staircases():
    rng = Random(3)
    for _ in range(200):
        size = rng.randint(1, 4)
        origin = (0,) * size
        walls = [naive_diagrams.moved(origin, axis, rng.randint(1, 5)) for axis in range(size)]
        walls += filter(any, (tuple(rng.choices(range(4), k=size)) for _ in range(8)))
        index = PointIndex(size, walls[:3])
        for wall in walls[3:]:
            index.add(wall)
        cells = []
        for point in naive_diagrams.points(origin, [5] * size):
            below = [j for j, wall in enumerate(walls) if all(map(le, wall, point))]
            assert sorted(members(index.below(point))) == below
            cells += [] if below else [point]
        pieces = list(boxes(index, budget()))
        assert sorted(p for piece in pieces for p in naive_diagrams.points(*piece)) == cells
        corners = maximal_cells(index, [high for _, high in pieces])
        assert tuple(sorted(corners)) == naive_diagrams.corners(cells)


def test_an_incomplete_basis_is_caught():
    diagram = LatticeDiagram(completion((1009, 1414, 1732, 2236)))
    diagram.basis.remove(next(v for v in diagram.basis if sum(x > 0 for x in v) > 1))
    with pytest.raises(AssertionError, match="wrong size"):
        diagram.survey()
