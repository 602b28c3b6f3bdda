from math import comb
from random import Random

import pytest

from numsg import count_solutions
from numsg.denumerant.many import halving
from tests import naive


@pytest.mark.parametrize("block", [8, 2**14])
def test_many_limbs_in_short_and_long_rows(monkeypatch, block):
    monkeypatch.setattr(halving, "_BLOCK", block)
    rng = Random(1)
    for _ in range(12):
        coefficients = [rng.randint(1, 25) for _ in range(rng.randint(10, 45))]
        n = rng.randrange(4000)
        assert count_solutions(n, coefficients, "halving") == naive.denumerants(coefficients, n)[n]


@pytest.mark.parametrize("count", [2, 3, 14, 15, 16, 30, 31, 64])
def test_the_spare_bits_hold_the_fastest_growth(count):
    for n in (2**150 - 1, 2**150, 3**95):
        assert count_solutions(n, [1] * count, "halving") == comb(n + count - 1, count - 1)
