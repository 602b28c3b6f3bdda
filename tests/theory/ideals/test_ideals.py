import pickle
from itertools import islice, pairwise
from random import Random

import numpy
import pytest

import numsg
from numsg import NumericalSemigroup, RelativeIdeal
from tests.theory import gap_sets
from tests.theory.gap_sets import frobenius, gaps_of

SAMPLES = [S for S in gap_sets.samples(5, 15) if S.conductor() < 60]


class Naive:
    """A set of integers that has all from `stop` on."""

    def __init__(self, has, start, stop):
        while has(stop - 1):
            stop -= 1
        self.small = {x for x in range(start, stop + 1) if has(x)}
        self.start, self.stop = min(self.small), stop

    def __contains__(self, x):
        return x >= self.stop or x in self.small

    def __add__(self, other):
        def has(x):
            return any(y in self and x - y in other for y in range(self.start, x - other.start + 1))

        return Naive(has, self.start + other.start, self.stop + other.start)

    def __sub__(self, other):
        def has(x):
            return all(x + y in self for y in range(other.start, self.stop - x) if y in other)

        return Naive(has, self.start - other.start, self.stop - other.start)


def generated(S, generators):
    def has(x):
        return any(x >= g and x - g not in gaps_of(S) for g in generators)

    return Naive(has, min(generators), min(generators) + frobenius(gaps_of(S)) + 1)


def check(ideal, naive):
    S = ideal.semigroup
    reach = range(naive.start - 3, naive.stop + max(S.generators) + 1)
    members = [x for x in reach if x in naive]
    assert [x for x in reach if x in ideal] == members == list(islice(ideal, len(members)))
    minimal = tuple(x for x in members if all(x - g not in naive for g in S.generators))
    assert ideal.minimal_generators() == minimal
    assert (ideal.minimum(), ideal.conductor()) == (naive.start, naive.stop)
    assert ideal.small_elements() == tuple(sorted(naive.small))
    assert [x for x in reach if x in ideal] == members


def random_ideal(rng, S):
    generators = [rng.randint(-9, 30) for _ in range(rng.choice([1, 2, 2, 3, 4, 25]))]
    return RelativeIdeal(S, generators), generated(S, generators)


def test_arithmetic():
    rng = Random(1)
    for S in SAMPLES * 4:
        (I, i), (J, j) = random_ideal(rng, S), random_ideal(rng, S)
        reach = range(-9, 100)
        first, second = ({x for x in reach if x in naive} for naive in (i, j))
        assert (I <= J, I < J, I == J) == (first <= second, first < second, first == second)
        assert (I >= J, I > J) == (first >= second, first > second)
        check(I + J, i + j)
        check(I - J, i - j)
        check(S - J, generated(S, [0]) - j)
        check(I | J, generated(S, first | second))
        check(I & J, generated(S, first & second))
        check(3 * I, i + i + i)
        check(2 + I - 7, i + generated(S, [-5]))
        check(I, i)
        assert 0 * I == S and hash(0 * I) == hash(S)
        assert len({I, I + S, pickle.loads(pickle.dumps(I))}) == 1


def test_named_ideals():
    for S in SAMPLES:
        whole, F = generated(S, [0]), frobenius(gaps_of(S))
        check(numsg.maximal_ideal(S), generated(S, [s for s in range(1, 100) if s in whole]))
        K = generated(S, [x for x in range(100) if F - x not in whole])
        check(numsg.canonical_ideal(S), K)
        check(numsg.trace_ideal(S), K + (whole - K))
        I, i = random_ideal(Random(F), S)
        check(numsg.trace_ideal(I), i + (whole - i))
        assert (numsg.trace_ideal(S) == S) == numsg.is_symmetric(S)


def test_multiples_of_ideals():
    rng = Random(2)
    for S in SAMPLES:
        for generators in (S.generators, [S[rng.randint(0, 9)] for _ in range(3)]):
            I = S if generators is S.generators else RelativeIdeal(S, generators)
            powers = [generated(S, [0])]
            for _ in range(S.multiplicity() + 2):
                powers.append(powers[-1] + generated(S, generators))
            stable = []
            for n, (this, after) in enumerate(pairwise(powers)):
                count = sum(x in this and x not in after for x in range(after.stop))
                assert numsg.hilbert_function(I, n) == count
                stable.append(after.small == {x + min(generators) for x in this.small})
            assert numsg.reduction_number(I) == stable.index(True)
            blown_up = powers[-1] - powers[-1]
            gap_sets.check(numsg.blow_up(I), set(range(blown_up.stop)) - blown_up.small)
            check(RelativeIdeal(S, numsg.blow_up(I)), blown_up)


def test_huge_generators():
    a, b, c = 3**100, 5**70, 7**60
    S = NumericalSemigroup(a, b, c)
    M = numsg.maximal_ideal(S)
    assert a + b in 2 * M and b not in 2 * M and 2 * M < M < S
    assert numsg.hilbert_function(S, 4) == 15
    assert numsg.hilbert_function(S, a) == a
    assert numsg.blow_up(S) == NumericalSemigroup(a, b - a, c - a)
    assert len(numsg.canonical_ideal(S).minimal_generators()) == S.type()
    assert numsg.reduction_number(NumericalSemigroup(a, b)) == a - 1
    T = NumericalSemigroup(2, 10**40 + 1)
    N = numsg.maximal_ideal(T)
    assert NumericalSemigroup(2, 10**40 - 1) == N - N
    assert (10**30 * N).minimal_generators() == (2 * 10**30, 2 * 10**30 + 10**40 - 1)
    for call in (lambda: M - M, lambda: 10**9 * M, lambda: list(M), N.small_elements):
        with pytest.raises(numsg.TooLargeError):
            call()


def test_bad_input():
    S, T = NumericalSemigroup(3, 5), NumericalSemigroup(3, 7)
    M = numsg.maximal_ideal(S)
    assert numpy.int64(2) * M == M + M and numpy.int64(2) + M == M + 2
    assert numsg.maximal_ideal(T) != M != T
    for call, error, words in (
        (lambda: RelativeIdeal(S, []), ValueError, "at least one"),
        (lambda: RelativeIdeal(S, [1.5]), TypeError, "integer"),
        (lambda: RelativeIdeal(S, T), ValueError, "does not contain"),
        (lambda: M + numsg.maximal_ideal(T), ValueError, "differ"),
        (lambda: M | 3, TypeError, "ideal"),
        (lambda: -1 * M, ValueError, "at least 0"),
        (lambda: numsg.hilbert_function(M - 1, 2), ValueError, "2 is outside"),
    ):
        with pytest.raises(error, match=words):
            call()
