from random import Random

from numsg.arithmetic.lattice import Lattice
from numsg.diagram.cuts import heaviest_weight
from numsg.limits import Budget
from numsg.residues.table import build_table
from tests import naive


def test_cuts_find_the_largest_member_of_the_table():
    rng = Random(1)
    for _ in range(80):
        low, spread = rng.choice([9, 500, 20_000]), rng.choice([20, 400, 30_000])
        weights = naive.random_generators(rng, rng.randint(3, 5), low, low + spread)
        budget, table = Budget("a test"), build_table(sorted(set(weights)), weights[0])
        assert heaviest_weight(Lattice(weights, budget), [], budget) == table.largest(), weights
