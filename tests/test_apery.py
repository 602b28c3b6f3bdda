from itertools import product
from math import gcd
from random import Random

import pytest

from numsg import NumericalSemigroup
from numsg.apery_array import ArrayTable
from numsg.apery_table import ListTable
from numsg.arithmetic.lattice import Lattice
from numsg.diagram import LatticeDiagram, weights_of
from numsg.limits import Budget
from tests import naive


def invariants(S):
    return S.frobenius_number(), S.genus(), S.pseudo_frobenius_numbers(), S.minimal_generators()


def naive_invariants(generators):
    gaps = {-1, *naive.gaps(generators)}
    pseudo = [f for f in sorted(gaps) if all(f + g not in gaps for g in generators)]
    atoms = [g for g in set(generators) if all({n, g - n} & gaps for n in range(1, g))]
    return (
        max(gaps),
        len(gaps) - 1,
        tuple(pseudo[len(gaps) > 1 and pseudo[0] < 0 :]),
        tuple(sorted(atoms)),
    )


def assert_as_defined(generators):
    S = NumericalSemigroup(generators)
    assert invariants(S) == naive_invariants(generators), generators
    gaps = tuple(n for n in range(S.conductor() + max(generators)) if n not in S)
    assert gaps == naive.gaps(generators), generators


@pytest.mark.parametrize(("count", "top"), [(1, 1), (2, 25), (3, 12), (4, 6)])
def test_every_small_tuple(count, top):
    for generators in product(range(1, top + 1), repeat=count):
        if gcd(*generators) == 1:
            assert_as_defined(generators)


def test_progressions():
    for first, difference, count in product(range(1, 14), range(1, 6), range(2, 16)):
        if gcd(first, difference) == 1:
            assert_as_defined(range(first, first + count * difference, difference))


def summary(held):
    return held.total(), held.largest(), sorted(held.peaks())


def test_tables_and_diagram_agree_on_thousands_of_semigroups():
    rng = Random(1)
    for _ in range(2500):
        generators = naive.random_generators(rng, rng.randint(2, 7), 1, rng.choice([20, 90, 600]))
        modulus = rng.choice(generators)
        arguments = sorted(set(generators)), modulus, modulus * max(generators)
        table, array = ListTable(*arguments), ArrayTable(*arguments)
        diagram = LatticeDiagram(Lattice(weights_of(generators, modulus), Budget("")), Budget(""))
        assert (table.listed(), table.needed) == (array.listed(), array.needed), generators
        assert summary(table) == summary(array) == summary(diagram), generators
        for n in (rng.randrange(-modulus, 9 * modulus), rng.randrange(10**30)):
            assert table.least(n) == array.least(n) == diagram.least(n), generators
