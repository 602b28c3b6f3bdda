"""Classes, closures and gluings."""

from itertools import combinations, groupby, permutations
from math import gcd, prod
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup
from tests import naive
from tests.theory import gap_sets
from tests.theory.gap_sets import atoms, check, elements, frobenius, gaps_of

SAMPLES = gap_sets.samples(9)


def unpaired(gaps):
    return {x for x in gaps if frobenius(gaps) - x in gaps}


def is_almost_symmetric(gaps):
    return all(x + atom not in gaps for x in unpaired(gaps) for atom in atoms(gaps))


def is_nearly_gorenstein(gaps):
    F = frobenius(gaps)
    K = {x for x in range(2 * F + max(atoms(gaps)) + 3) if F - x in gaps or x > F}
    dual = [x for x in range(max(atoms(gaps)) + 1) if all(x + k not in gaps for k in K)]
    return all(any(atom - x in K for x in dual) for atom in atoms(gaps))


def is_med(gaps):
    return len(atoms(gaps)) == atoms(gaps)[0]


def is_saturated(gaps):
    small = elements(gaps, frobenius(gaps))
    return all(s + gcd(*small[: i + 1]) not in gaps for i, s in enumerate(small))


def is_acute(gaps):
    flags = [n in gaps for n in range(frobenius(gaps) + 1)]
    runs = [len(list(run)) for is_gap, run in groupby(flags) if is_gap]
    return len(runs) < 2 or runs[-1] <= runs[-2]


def generates(generators, n):
    return naive.denumerants(generators, n)[n] > 0


def is_free_in(order):
    return all(
        generates(order[:i], gcd(*order[:i]) // gcd(*order[: i + 1]) * order[i])
        for i in range(1, len(order))
    )


def is_free(gaps):
    return not unpaired(gaps) and any(map(is_free_in, permutations(atoms(gaps))))


def splits(generators):
    first, *others = generators
    for size in range(len(others)):
        for chosen in combinations(others, size):
            A, B = (first, *chosen), tuple(g for g in others if g not in chosen)
            if generates(A, gcd(*A) * gcd(*B)) and generates(B, gcd(*A) * gcd(*B)):
                yield A, B


TWINS = {
    numsg.is_symmetric: lambda gaps: not unpaired(gaps),
    numsg.is_pseudo_symmetric: lambda gaps: unpaired(gaps) == {frobenius(gaps) / 2},
    numsg.is_irreducible: gap_sets.is_irreducible,
    numsg.is_almost_symmetric: is_almost_symmetric,
    numsg.is_nearly_gorenstein: is_nearly_gorenstein,
    numsg.has_maximal_embedding_dimension: is_med,
    numsg.is_arf: gap_sets.is_arf,
    numsg.is_saturated: is_saturated,
    numsg.is_ordinary: lambda gaps: gaps == set(range(1, len(gaps) + 1)),
    numsg.is_acute: is_acute,
    numsg.is_free: is_free,
    numsg.is_telescopic: lambda gaps: is_free_in(atoms(gaps)),
}


@pytest.mark.parametrize("test", TWINS)
def test_against_the_definition(test):
    answers = [test(S) for S in SAMPLES]
    assert answers == [TWINS[test](gaps_of(S)) for S in SAMPLES]
    assert {repr(answer) for answer in answers} == {"True", "False"}


@pytest.mark.parametrize(
    ("closure", "belongs"),
    [
        (numsg.arf_closure, gap_sets.is_arf),
        (numsg.saturated_closure, is_saturated),
        (numsg.med_closure, is_med),
    ],
)
def test_closures(closure, belongs):
    members = [gaps for gaps in gap_sets.up_to_genus(9) if belongs(gaps)]
    for S in SAMPLES:
        T = closure(S)
        check(T, gaps_of(T))
        assert belongs(gaps_of(T)) and gaps_of(T) <= gaps_of(S)
        assert T.multiplicity() == S.multiplicity()
        for gaps in members:
            if gaps <= gaps_of(S) and gaps >= set(range(1, S.multiplicity())):
                assert gaps <= gaps_of(T)
    assert closure(NumericalSemigroup(2, 10**40 + 1)).generators == (2, 10**40 + 1)


def smooth_semigroups():
    rng = Random(5)
    smooth = [2**i * 3**j * 5**k for i in range(5) for j in range(4) for k in range(3)]
    pool = [n * p for n in smooth for p in (1, 7, 11) if 8 <= n * p <= 130]
    drawn = [rng.sample(pool, rng.randint(3, 5)) for _ in range(400)]
    found = [NumericalSemigroup(generators) for generators in drawn if gcd(*generators) == 1]
    return [*found, NumericalSemigroup(10, 14, 15, 21), *gap_sets.samples(5, 0)]


def test_gluings_and_the_classes_they_build():
    kinds = set()
    for S in smooth_semigroups():
        generators = S.minimal_generators()
        assert numsg.gluings(S) == tuple(sorted(splits(generators)))
        assert numsg.is_free(S) == any(map(is_free_in, permutations(generators)))
        assert numsg.is_telescopic(S) == is_free_in(generators)
        relations = len(numsg.minimal_presentation(S))
        assert numsg.is_complete_intersection(S) == (relations == len(generators) - 1)
        kinds.add((numsg.is_complete_intersection(S), numsg.is_free(S), numsg.is_telescopic(S)))
        for A, B in numsg.gluings(S):
            left, right = (NumericalSemigroup(g // gcd(*part) for g in part) for part in (A, B))
            assert numsg.gluing(left, right, gcd(*A), gcd(*B)).generators == generators
    assert len(kinds) == 4


def test_bad_gluings():
    S, T = NumericalSemigroup(2, 3, 4), NumericalSemigroup(3, 5)
    for a, b, words in (
        (7, 4, "7 is not"),
        (5, 4, "5 is not"),
        (8, 3, "3 is not"),
        (6, 4, "have 2"),
    ):
        with pytest.raises(ValueError, match=words):
            numsg.gluing(S, T, a, b)


def test_huge_generators():
    p, q, r = 2**170, 3**110, 5**75
    glued = NumericalSemigroup(p * q, p * r, q * r)
    generic = NumericalSemigroup(naive.random_generators(Random(2), 3, 10**99, 10**100))
    for test in (numsg.is_symmetric, numsg.is_complete_intersection, numsg.is_free):
        assert test(glued)
        assert test(generic) == (generic.type() == 1)
    assert numsg.is_nearly_gorenstein(glued) and numsg.is_acute(glued)
    assert numsg.is_arf(NumericalSemigroup(2, 10**40 + 1)) and not numsg.is_arf(glued)
    primes = [p for p in range(2, 32) if all(p % d for d in range(2, p))]
    many = NumericalSemigroup(prod(primes) // p for p in primes)
    assert numsg.is_complete_intersection(many) and numsg.is_free(many)
