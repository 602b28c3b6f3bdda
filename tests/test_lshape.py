import pickle
from itertools import permutations
from math import gcd
from random import Random

import pytest

from numsg import LShape, NumericalSemigroup
from tests import naive
from tests.arithmetic import awkward


def axes_and_modulus(triple):
    place = max(range(3), key=lambda i: (triple[i], i))
    return (*triple[:place], *triple[place + 1 :], triple[place])


def naive_diagrams(a, b, c):
    """Every set with one lightest cell for each residue that is closed under going down."""
    lightest = {}
    for weight, i, j in sorted((a * i + b * j, i, j) for i in range(c) for j in range(c)):
        least, cells = lightest.setdefault(weight % c, (weight, []))
        if weight == least:
            cells.append((i, j))
    diagrams = [set()]
    for _, cells in lightest.values():
        diagrams = [
            diagram | {(i, j)}
            for diagram in diagrams
            for i, j in cells
            if (i == 0 or (i - 1, j) in diagram) and (j == 0 or (i, j - 1) in diagram)
        ]
    return sorted(map(sorted, diagrams))


def test_shapes_are_the_minimum_distance_diagrams():
    for triple in {order for each in naive.triples(16) for order in permutations(each)}:
        shapes = NumericalSemigroup(triple).l_shapes()
        found = sorted(list(shape.cells()) for shape in shapes)
        assert found == naive_diagrams(*axes_and_modulus(triple)), triple
        for shape in shapes:
            check_theorem(triple, shape)


def check_theorem(triple, shape):
    """The characterisation by Aguiló-Gost and Marijuán (2014)."""
    a, b, c = axes_and_modulus(triple)
    l, h, w, y = shape.l, shape.h, shape.w, shape.y
    assert l * h - w * y == c and gcd(l, h, w, y) == 1 and 0 <= w <= l and 0 <= y <= h
    assert (l * a - y * b, h * b - w * a) == (shape.delta * c, shape.theta * c)
    assert min(shape.delta, shape.theta) >= 0 < shape.delta + shape.theta


def test_recursion_on_awkward_input(low_cutoffs):
    rng = Random(1)
    for _ in range(400):
        c, ratio = awkward.fraction(rng, rng.randint(1, 200))
        a = rng.choice([1, rng.randrange(c), rng.getrandbits(rng.randint(1, c.bit_length()))]) % c
        triple = (a, a * ratio % c, c)
        if min(triple) and gcd(*triple) == 1:
            for shape in NumericalSemigroup(triple).l_shapes():
                check_theorem(triple, shape)


def test_basic_factorization_lies_over_a_cell():
    for triple in {order for each in naive.triples(9) for order in permutations(each)}:
        place = max(range(3), key=lambda i: (triple[i], i))
        for shape in NumericalSemigroup(triple).l_shapes():
            cells = set(shape.cells())
            for n, count in enumerate(naive.denumerants(triple, 60)):
                if not count:
                    with pytest.raises(ValueError, match="not in the semigroup"):
                        shape.basic_factorization(n)
                    continue
                found = shape.basic_factorization(n)
                assert min(found) >= 0 and sum(map(int.__mul__, found, triple)) == n
                assert found[:place] + found[place + 1 :] in cells


def test_huge_shape():
    triple = naive.random_generators(Random(2), 3, 10**5000, 10**5001)
    shape = NumericalSemigroup(triple).l_shapes()[0]
    check_theorem(triple, shape)
    assert "digits" in repr(shape) and next(shape.cells()) == (0, 0)


def test_pickle_keeps_which_shape_it_is():
    shapes = NumericalSemigroup(9, 4, 6).l_shapes()
    assert len(set(shapes)) == 2 and pickle.loads(pickle.dumps(shapes)) == shapes


def test_errors():
    with pytest.raises(ValueError, match="three generators as written, not 2"):
        NumericalSemigroup(2, 3).l_shapes()
    with pytest.raises(TypeError, match="l_shapes"):
        LShape()
