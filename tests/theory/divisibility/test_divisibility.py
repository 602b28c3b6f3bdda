from functools import reduce
from itertools import combinations, product
from operator import or_
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError, feng_rao_distance, feng_rao_number
from numsg import moebius_function as mu
from numsg.theory.divisibility import moebius
from tests.theory import naive_factoring as naive

SAMPLES = naive.samples(26, 10, high=14)


def divisors_up_to(written, bound):
    elements = naive.elements(written, bound)
    members = set(elements)
    return {n: [s for s in elements if n - s in members] for n in elements}


@pytest.mark.parametrize("written", SAMPLES)
def test_each_route_of_moebius_against_the_definition(written):
    S, values = NumericalSemigroup(written), {}
    for n, divisors in divisors_up_to(written, 90).items():
        values[n] = (n == 0) - sum(values[s] for s in divisors[:-1])
    for n in range(-2, 91):
        assert mu(S, n) == values.get(n, 0)
    for n in list(values)[::3]:
        assert moebius._over_divisors(S, n) == values[n]
        if numsg.is_complete_intersection(S):
            assert moebius._of_complete_intersection(S, n) == values[n]


def test_moebius_of_large_numbers():
    """Multiplied by the series of the Apéry set, that of μ is 1 − zᵐ."""
    for S, n in [(NumericalSemigroup(5, 7, 11), 20_000), (NumericalSemigroup(6, 9, 20), 10**30)]:
        values = [mu(S, n - w) for w in S.apery_set()]
        assert any(values)
        assert sum(values) == 0
    a, b, c = 10**40 + 1, 3**90, 7**50
    S = NumericalSemigroup(a, b, c)
    assert [mu(S, n) for n in (0, a, a + b, a + b + c, 2 * a)] == [1, -1, 1, -1, 0]
    with pytest.raises(TooLargeError):
        mu(NumericalSemigroup(3, 5, 7), 10**30)


def naive_distance(divisors, multiplicity, conductor, n, r):
    """A larger element has r divisors from n on in its own residue class."""
    pool = [x for x in divisors if n <= x < max(n, conductor) + r * multiplicity]
    sets = [sum(1 << s for s in divisors[x]) for x in pool]
    return min(reduce(or_, chosen).bit_count() for chosen in combinations(sets, r))


@pytest.mark.parametrize("written", SAMPLES)
def test_feng_rao_against_the_definition(written):
    S, rng = NumericalSemigroup(written), Random(sum(written))
    m, c = S.multiplicity(), S.conductor()
    divisors = divisors_up_to(written, 2 * c + 6 * m + 5)
    for r in range(1, 4 + (m < 6) + (m < 4)):
        far = naive_distance(divisors, m, c, 2 * c + 3, r)
        assert feng_rao_number(S, r) == far - (2 * c + 4 - 2 * S.genus())
        for n in (-1, 2 * c - 2, 2 * c - 1, *rng.choices(range(2 * c + 1), k=3)):
            assert feng_rao_distance(S, n, r) == naive_distance(divisors, m, c, n, r), (n, r)


def test_feng_rao_of_large_orders():
    S = NumericalSemigroup(4, 7, 9)
    numbers = [feng_rao_number(S, r) for r in range(1, S.conductor() + 3)]
    assert numbers == sorted(set(numbers))
    assert feng_rao_distance(S, 5, 10**30) == 10**30 + 2
    assert feng_rao_distance(NumericalSemigroup(2, 10**40 + 1), 10**50, 3) == 10**50 - 10**40 + 5
    with pytest.raises(ValueError, match="r must be at least 1"):
        feng_rao_number(S, 0)
    with pytest.raises(TooLargeError):
        feng_rao_number(NumericalSemigroup(10**20 + 1, 3**43, 7**24), 2)


@pytest.mark.parametrize("written", SAMPLES)
def test_sequences_against_the_definitions(written):
    S = NumericalSemigroup(written)
    divisors = divisors_up_to(written, 2 * S.conductor() + 5)
    elements = list(divisors)
    nu = tuple(map(len, divisors.values()))
    tau = tuple(elements.index(each[(len(each) - 1) // 2]) for each in divisors.values())
    for sequence, inverse, terms in (
        (numsg.nu_sequence, numsg.semigroup_from_nu_sequence, nu),
        (numsg.tau_sequence, numsg.semigroup_from_tau_sequence, tau),
    ):
        assert sequence(S) == terms[:-5]
        for count in (0, 1, len(terms) // 3, len(terms)):
            assert sequence(S, count) == terms[:count]
        for count in range(len(terms) - 5, len(terms)):
            assert inverse(terms[:count]) == S


def test_only_true_sequences_are_read():
    small = [T for genus in range(5) for T in numsg.semigroups_with_genus(genus)]
    for size in range(6):
        for sequence, inverse, values, spare in (
            (numsg.nu_sequence, numsg.semigroup_from_nu_sequence, range(size + 1), 0),
            (numsg.tau_sequence, numsg.semigroup_from_tau_sequence, range(-1, 3), 1),
        ):
            known = {
                sequence(T, size): T
                for T in small
                if size >= max(2 * T.conductor() - T.genus() + spare, 1)
            }
            for terms in product(values, repeat=size):
                if terms in known:
                    assert inverse(terms) == known[terms]
                else:
                    with pytest.raises(ValueError, match=r"not the . sequence"):
                        inverse(terms)
