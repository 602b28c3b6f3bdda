"""What every method for any number of generators must do."""

import json
from math import comb
from pathlib import Path
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError, count_solutions
from tests import naive

METHODS = ["auto", "table", "halving"]


def rows(name):
    return json.loads((Path(__file__).parents[1] / "data" / name).read_text("utf-8"))["rows"]


@pytest.mark.parametrize("method", METHODS)
def test_small_input_with_repeats_and_shared_factors(method):
    rng = Random(1)
    for _ in range(120):
        count = rng.randint(1, 6)
        coefficients = [rng.choice((1, 1, 2, 3, 4, 6)) * rng.randint(1, 12) for _ in range(count)]
        expected = naive.denumerants(coefficients, 600)
        for n in (0, rng.randrange(30), rng.randrange(600)):
            found = count_solutions(n, coefficients, method)
            assert type(found) is int and found == expected[n], (coefficients, n)
