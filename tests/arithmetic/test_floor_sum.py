from itertools import product
from random import Random

from hypothesis import given
from hypothesis import strategies as st

from numsg.arithmetic.floor_sum import floor_sum
from tests import naive
from tests.arithmetic import awkward


def test_small_grid():
    for arguments in product(range(12), range(-3, 9), range(-8, 11), range(1, 9)):
        expected = naive.floor_sum(*arguments)
        assert floor_sum(*arguments) == expected == naive.plain_floor_sum(*arguments)


@given(st.integers(0, 200), st.integers(), st.integers(), st.integers(min_value=1))
def test_any_signs_and_sizes(count, offset, slope, denominator):
    expected = naive.floor_sum(count, offset, slope, denominator)
    assert floor_sum(count, offset, slope, denominator) == expected


def awkward_sums(rng, number, steps):
    for _ in range(number):
        k, h = awkward.fraction(rng, rng.randint(1, steps))
        start, end = awkward.offset(rng, k, h), awkward.offset(rng, k, h)
        count = rng.choice([k, k - 1, rng.randrange(3 * k), rng.getrandbits(rng.randint(1, 200))])
        if rng.random() < 0.5 and (end - start) % (common := naive.gcd(k, h)) == 0:
            count = (end - start) // common * pow(h // common, -1, k // common) % k
        yield count, start, h, k


def test_recursion_on_awkward_input(low_cutoffs):
    for arguments in awkward_sums(Random(1), 1500, 250):
        assert floor_sum(*arguments) == naive.plain_floor_sum(*arguments)


def test_awkward_input_at_the_real_cutoffs():
    for arguments in awkward_sums(Random(2), 40, 1500):
        assert floor_sum(*arguments) == naive.plain_floor_sum(*arguments)
