import subprocess
import sys
import tracemalloc
from itertools import count
from pathlib import Path
from random import Random

import numpy as np
import pytest

from numsg import NumericalSemigroup, TooLargeError, count_solutions, limits
from numsg.denumerant import planner
from numsg.denumerant.costs import Cost
from numsg.denumerant.many.cones import ByCones
from numsg.denumerant.many.loops import Loops, sums_up_to
from tests import naive


@pytest.fixture
def used(monkeypatch):
    """The name of the method and the number of n, for each batch that is counted."""
    batches = []
    for kind in (
        planner.Table,
        planner.Halving,
        planner.Waves,
        planner.FloatWaves,
        planner.ByCones,
        Loops,
    ):

        def spy(self, ns, request, original=kind.answer):
            batches.append((type(self).__name__, len(ns)))
            return original(self, ns, request)

        monkeypatch.setattr(kind, "answer", spy)
    return batches


def test_reductions_keep_the_count():
    rng = Random(1)
    for _ in range(150):
        coefficients = [rng.randint(1, 6) for _ in range(rng.randint(1, 5))]
        for factor in rng.sample((2, 3, 4, 5), 2):
            spared = rng.randrange(len(coefficients) + 1)
            coefficients = [a if i == spared else a * factor for i, a in enumerate(coefficients)]
        expected, plan = naive.denumerants(coefficients, 400), planner.Planner(coefficients)
        assert [plan.count(n) for n in range(-2, 401)] == [0, 0, *expected]
        assert plan.count_all(range(-2, 401)) == [0, 0, *expected]


def test_reductions_bring_huge_input_within_reach():
    big, n = 10**500 + 1, 10**20
    expected = count_solutions(n, (3, 5, 7, 11, 13), "halving")
    assert count_solutions(n, (3, 5, 7, 11, 13, *range(big, big + 40))) == expected
    # Only multiples of big are left once the last generator is used exactly twice.
    others = [a * big for a in (3, 5, 7, 11, 13)]
    assert count_solutions(n * big + 2 * (big + 2), (*others, big + 2)) == expected


def test_loops_and_their_bound():
    rng = Random(2)
    for _ in range(100):
        coefficients = sorted(rng.randint(5, 60) for _ in range(rng.randint(2, 7)))
        n = rng.randrange(200)
        expected = naive.denumerants(coefficients, n)
        assert Loops(coefficients).count_all([n]) == [expected[n]]
        assert sums_up_to(coefficients, n) >= sum(expected)


def test_a_sum_of_a_few_of_many_huge_generators():
    generators = naive.random_generators(Random(3), 40, 5 * 10**89, 10**90)
    S, n = NumericalSemigroup(generators), sum(generators[:3])
    assert (S.denumerant(n), S.denumerant(n + 1)) == (1, 0)


@pytest.mark.parametrize(
    ("generators", "n", "name"),
    [
        ((3, 5, 7, 11), 100, "Table"),
        ((1009, 1414, 1732, 2236, 2645, 3162, 3607), 10**9, "FloatWaves"),
        ([7**i for i in range(20)], 10**18, "Halving"),
        ((1, 5, 10, 25, 50, 101), 10**1000, "Waves"),
        ((10**9 + 7, 1414213562, 1732050807, 2236067977), 10**19, "ByCones"),
    ],
    ids=["table", "float waves", "halving", "waves", "cones"],
)
def test_each_regime_gets_its_method(used, generators, n, name):
    NumericalSemigroup(generators).denumerant(n)
    assert used == [(name, 1)]


def test_repeated_calls_move_to_a_method_that_shares_its_work(used):
    S = NumericalSemigroup(1009, 1414, 1732, 2236, 2645, 3162, 3607, 4001, 4513)
    for n in range(10**9, 10**9 + 60):
        S.denumerant(n)
    assert used[0] == ("FloatWaves", 1) and used[-1] in [("Waves", 1), ("ByCones", 1)]


def test_small_and_huge_numbers_in_one_list_are_counted_apart(used):
    generators = (3, 5, 10**9 + 7, 1414213562, 1732050807)
    S = NumericalSemigroup(generators)
    found = S.denumerants([10**20, *range(5000)])
    assert sorted(used) == [("ByCones", 1), ("Table", 5000)]
    assert found == [S.denumerant(10**20, "cones"), *naive.denumerants(generators, 4999)]


@pytest.mark.parametrize("generators", [(1,), (4, 9), (6, 10, 15), (5, 7, 11), (6, 4, 9, 10, 4)])
def test_denumerants_of_any_iterable(generators):
    S, expected = NumericalSemigroup(generators), naive.denumerants(generators, 500)
    for ns in (
        [],
        range(0),
        [-3],
        range(501),
        range(500, -40, -3),
        [7, 7, -1, 400],
        np.arange(200),
    ):
        found = S.denumerants(ns)
        assert found == [expected[n] if n >= 0 else 0 for n in ns] == S.denumerants(iter(ns))
        assert type(found) is list and all(type(each) is int for each in found)


@pytest.mark.parametrize("generators", [(4, 9), (50, 70, 111), (60, 40, 93, 100, 41)])
def test_denumerants_of_huge_numbers(generators):
    S, ns = NumericalSemigroup(generators), range(10**25, 10**25 + 5000)
    found = S.denumerants(ns)
    assert all(type(each) is int for each in found)
    assert found[::499] == [S.denumerant(n, "halving") for n in ns[::499]]


@pytest.mark.parametrize("ns", [5, "12", [1, 2.0], [True], None])
def test_denumerants_takes_only_integers(ns):
    with pytest.raises(TypeError, match="integer"):
        NumericalSemigroup(5, 7, 11).denumerants(ns)


def test_denumerants_refuses_a_list_that_cannot_fit(monkeypatch):
    S = NumericalSemigroup(5, 7, 11)
    for ns in (range(10**10), range(10**40, 0, -1), S):
        with pytest.raises(TooLargeError):
            S.denumerants(ns)
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    with pytest.raises(TooLargeError, match="fewer"):
        S.denumerants(count())


def test_one_huge_number_does_not_make_a_list_look_large():
    generators, huge = (3, 5, 7, 11), 10**100_000
    found = NumericalSemigroup(generators).denumerants([*range(10**5), huge])
    assert found[:500] == naive.denumerants(generators, 499)
    assert found[-1] - count_solutions(huge - 11, generators) == count_solutions(huge, (3, 5, 7))


def test_the_tables_of_one_semigroup_share_the_memory_limit(monkeypatch, used):
    monkeypatch.setattr(limits, "MEMORY_BYTES", 10**6)
    generators = naive.random_generators(Random(4), 16, 3000, 10**4)
    generators += tuple(range(10**5, 10**5 + 8))
    ns = [*range(10**5, 10**5 + 8), 10**5]
    S, expected = NumericalSemigroup(generators), naive.denumerants(generators, max(ns))
    tracemalloc.start()
    try:
        assert [S.denumerant(n) for n in ns] == [expected[n] for n in ns]
        assert tracemalloc.get_traced_memory()[1] < 1.3 * 10**6
    finally:
        tracemalloc.stop()
    assert used == [("Table", 1)] * len(ns)


def test_three_generators_load_nothing_heavy():
    script = (
        "import sys, numsg; S = numsg.NumericalSemigroup(5, 7, 11); S.denumerant(87); "
        "S.denumerants(range(9)); list(S.factorizations(87)); S.random_factorization(87); "
        "print({'numpy', 'flint'} & set(sys.modules))"
    )
    root = Path(__file__).parents[2]
    run = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True)
    assert run.stdout == "set()\n", run.stderr


def test_cones_that_outgrow_their_estimate_give_way(monkeypatch):
    generators = naive.random_generators(Random(1), 12, 10**4, 10**5)
    monkeypatch.setattr(ByCones, "cost", lambda self, n: Cost(0, 1, 0))
    assert count_solutions(10**11, generators) == count_solutions(10**11, generators, "halving")
