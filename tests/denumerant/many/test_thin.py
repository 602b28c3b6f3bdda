from math import gcd
from random import Random

from numsg import count_solutions
from numsg.arithmetic.lattice import Lattice
from numsg.arithmetic.simplex import Simplex
from numsg.denumerant.many.thin import Thin
from numsg.limits import Budget
from tests import naive, published


def test_counting_by_lines_against_the_recurrence():
    rng, budget = Random(1), Budget("a test")
    for _ in range(100):
        weights = naive.random_generators(rng, rng.randint(2, 6), 8, 60)
        lattice, ways = Lattice(weights, budget), naive.denumerants(weights, 200)
        simplex = Simplex(lattice.basis, budget)
        for n in (0, 1, *rng.sample(range(200), 6)):
            assert simplex.count(lattice.solution(n), budget) == ways[n], (weights, n)


def test_thin_knapsacks_against_halving():
    rng, answered = Random(2), 0
    for _ in range(60):
        M = rng.randrange(1500, 4000)
        a = sorted(rng.randint(1, 5) * M + rng.randint(-3, 3) for _ in range(rng.randint(4, 7)))
        n = rng.randint(50, 99) * a[0] + rng.randint(-9, 9)
        if gcd(*a) == 1 and (found := Thin(a).count(n)) is not None:
            answered += 1
            assert found == count_solutions(n, a, "halving"), (a, n)
    assert answered > 10


def test_published_knapsacks():
    found = [Thin(row["coefficients"]).count(row["n"]) for row in published.rows("knapsacks.json")]
    assert found == [1, 1, None, None, None]
