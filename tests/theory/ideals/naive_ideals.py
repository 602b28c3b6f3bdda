"""Ideals as finite sets with a tail, and their arithmetic from the definitions."""

from itertools import islice

from numsg import RelativeIdeal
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

    def __eq__(self, other):
        return self.small == other.small

    def __and__(self, other):
        stop = max(self.stop, other.stop)
        return Naive(lambda x: x in self and x in other, self.start, stop)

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
    peaks = [x for x in range(naive.start - min(S.generators), naive.stop) if x not in naive]
    peaks = tuple(x for x in peaks if all(x + g in naive for g in S.generators))
    assert (ideal.pseudo_frobenius_numbers(), ideal.type()) == (peaks, len(peaks))
    assert ideal.small_elements() == tuple(sorted(naive.small))
    assert [x for x in reach if x in ideal] == members


def random_ideal(rng, S):
    generators = [rng.randint(-9, 30) for _ in range(rng.choice([1, 2, 2, 3, 4, 25]))]
    return RelativeIdeal(S, generators), generated(S, generators)


def multiples(S, generators):
    """0·I, I, 2·I and so on, until well after they only translate."""
    found = [generated(S, [0])]
    for _ in range(S.multiplicity() + 2):
        found.append(found[-1] + generated(S, generators))
    return found
