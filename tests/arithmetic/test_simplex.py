from random import Random

from numsg.arithmetic.lattice import Lattice, dot
from numsg.arithmetic.simplex import Simplex
from numsg.limits import Budget
from numsg.residues.table import build_table
from tests import naive


def test_a_point_is_found_just_for_the_elements():
    rng, budget = Random(1), Budget("a test")
    for _ in range(150):
        low = rng.choice([2, 50, 3000])
        weights = naive.random_generators(rng, rng.randint(2, 7), low, low + rng.choice([30, 9000]))
        lattice, table = Lattice(weights, budget), build_table(sorted(set(weights)), min(weights))
        simplex = Simplex(lattice.basis, budget)
        for member in rng.choices(table.listed(), k=8):
            point = simplex.point(lattice.solution(member), budget)
            assert min(point) >= 0 and dot(point, weights) == member
            assert simplex.point(lattice.solution(member - min(weights)), budget) is None
