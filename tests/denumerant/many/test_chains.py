from itertools import accumulate
from math import comb, factorial
from operator import mul
from random import Random

import pytest

from numsg import count_solutions
from numsg.denumerant.many.chains import Chain
from numsg.denumerant.many.halving import Halving, _count
from tests import naive

MODULI = [1, 2, 12, 10**9 + 7, 2**62 - 1, 2**62, 2**63 - 1, 2**63, 10**30]


def test_chains_and_what_is_nearly_one():
    rng = Random(1)
    for _ in range(150):
        chain = accumulate(rng.choices((1, 2, 2, 3, 5, 6, 7, 211), k=rng.randint(1, 7)), mul)
        coefficients = [*chain, *rng.sample(range(1, 60), rng.randint(0, 3))]
        ns, modulus = [0, 1, *rng.sample(range(2500), 4)], rng.choice(MODULI)
        expected = naive.denumerants(coefficients, 2500)
        assert Chain(coefficients).count_all(ns) == [expected[n] for n in ns], coefficients
        assert Chain(coefficients).count_modulo(ns, modulus) == [expected[n] % modulus for n in ns]


@pytest.mark.parametrize("modulus", MODULI)
def test_a_modulus_on_counts_of_many_words(modulus):
    coefficients, n = [1] * 70 + [2, 3, 3, 7, 10], 3**40
    exact = count_solutions(n, coefficients, "waves")
    assert Halving(coefficients).count_modulo([n], modulus) == [exact % modulus]
    assert Chain(coefficients).count_modulo([n], modulus) == [exact % modulus]
    if modulus < 2**62:
        assert _count([1] * 70, n, modulus) % modulus == comb(n + 69, 69) % modulus


def test_a_huge_n_on_a_short_chain():
    coefficients, n = (1, 3, 10, 100, 1000, 1000), 10**500 + 7
    assert Chain(coefficients).count_all([n]) == [count_solutions(n, coefficients, "waves")]


def test_powers_of_ten():
    # OEIS A145513
    expected = 43557001521047571730475817291330175020887917015964570015812
    assert count_solutions(10**12, [10**i for i in range(13)]) == expected


@pytest.mark.parametrize(
    "chain",
    [
        [factorial(i) for i in range(1, 26)],
        [c * 10**i for i in range(15) for c in (1, 2, 5)],
        [211**i for i in range(7)],
    ],
    ids=["factorials", "currency", "large radix"],
)
@pytest.mark.parametrize("method", ["auto", "halving"])
def test_removing_a_term_from_a_long_chain(chain, method):
    n = 7 * chain[-1] + 12345
    difference = count_solutions(n, chain, method) - count_solutions(n - chain[3], chain, method)
    assert difference == count_solutions(n, chain[:3] + chain[4:], method) > 0


def test_a_modulus_brings_binary_partitions_within_reach():
    # The number b(n) of binary partitions has b(2m) = b(2m − 1) + b(m).
    powers, m, modulus = [2**i for i in range(302)], 5**129, 10**9 + 7
    found = Halving(powers).count_modulo([2 * m, 2 * m - 1, m], modulus)
    assert found[0] == (found[1] + found[2]) % modulus and all(found)
