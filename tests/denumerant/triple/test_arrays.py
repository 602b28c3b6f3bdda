from itertools import combinations_with_replacement
from math import gcd, prod
from random import Random

import pytest

from numsg import NumericalSemigroup
from numsg.denumerant.triple import arrays
from tests import naive


def test_every_small_triple(monkeypatch):
    monkeypatch.setattr(arrays, "_BLOCK", 100)
    for a, b, c in combinations_with_replacement(range(1, 14), 3):
        if gcd(a, b) == gcd(a * b, c) == 1:
            assert arrays.InArrays((a, b, c)).count_all(range(251)) == naive.denumerants(
                (a, b, c), 250
            )


@pytest.mark.parametrize(
    "generators",
    [
        (2**31 - 3, 2**31 - 2, 2**31 - 1),
        (1, 2**30 + 1, 2**31 - 1),
        (701408733, 1134903170, 1836311903),
        (1153001, 1153002, 1153003),
        (1154101, 1154102, 1156003),
        (2**31 - 1, 2**31, 2**31 + 1),
        (6 * 100003, 10 * 100019, 15 * 100043),
        (5 * (2**40 + 15), 7 * (2**40 + 15), 2**30 + 3),
    ],
)
def test_the_edges_of_words(generators):
    S, rng = NumericalSemigroup(generators), Random(1)
    for top in (prod(generators), 2**62, 2**63, 2**64, 10**50):
        ns = [0, top - 1, *(rng.randrange(top) for _ in range(150))]
        assert S.denumerants(ns) == [S.denumerant(n) for n in ns]
