from math import comb
from random import Random

import pytest

from numsg import count_solutions
from numsg.denumerant.many import clusters
from tests import naive


def by_length_and_offset(n, least, step, offsets):
    """Each length l leaves (n − l·least)/step to be made of exactly l offsets."""
    longest = n // least
    ways = [{0: 1}] + [{} for _ in range(longest)]
    for offset in offsets:
        for length in range(1, longest + 1):
            for total, count in ways[length - 1].items():
                ways[length][total + offset] = ways[length].get(total + offset, 0) + count
    rests = ((l, *divmod(n - l * least, step)) for l in range(longest + 1))
    return sum(ways[l].get(excess, 0) for l, excess, rest in rests if not rest)


@pytest.mark.parametrize("method", [clusters.Cluster, clusters.Outlier])
def test_against_the_table_whatever_the_shape(method):
    rng = Random(1)
    for _ in range(40):
        low = rng.choice([1, 9, 30])
        generators = naive.random_generators(rng, rng.randint(2, 6), low, low + 12)
        if len(set(generators)) > 1:
            ways, counting = naive.denumerants(generators, 4000), method(generators)
            ns = [0, 1, low + 3, 4000, *rng.sample(range(4000), 3)]
            assert counting.count_all(ns) == [ways[n] for n in ns], generators
            assert counting.count_modulo(ns[3:4], 10) == [ways[4000] % 10]
            assert counting(4000) == ways[4000]


def test_an_arithmetic_progression_and_powers_of_two_as_offsets():
    a = 10**20 + 39
    # The partitions of 630 into at most 63 parts of at most 20.
    assert count_solutions(63 * a + 7 * 630, range(a, a + 141, 7)) == 34464715475501946
    a = 10**15 + 37
    assert count_solutions(39 * a + 12285, [a] + [a + 2**i for i in range(12)]) == 7781169


@pytest.mark.parametrize("step", [1, 7, 10**40 + 1])
def test_any_common_difference(step):
    a, offsets = 10**25 + 13, [0, 1, 3, 3, 4, 9, 11, 12, 17, 20]
    n = 12 * a + step * 95
    expected = by_length_and_offset(n, a, step, offsets) if step < a else None
    if expected is None:  # n allows one length, and that count does not depend on the step
        expected = by_length_and_offset(12 * a + 95, a, 1, offsets)
    assert count_solutions(n, [a + step * d for d in offsets]) == expected > 0


@pytest.mark.parametrize("n", [10**41 + 12345, 10**100])
def test_countless_lengths(n):
    generators = [10**20 + 39 + 3 * d for d in (0, 1, 2, 4, 5, 7, 8, 11)]
    difference = count_solutions(n, generators) - count_solutions(n - generators[0], generators)
    assert difference == count_solutions(n, generators[1:]) > 0


def test_one_huge_generator_among_many_ones():
    n, large = 10**50 + 3, 10**47 + 1
    expected = sum(comb(n - j * large + 11, 11) for j in range(n // large + 1))
    assert count_solutions(n, [1] * 12 + [large]) == expected
