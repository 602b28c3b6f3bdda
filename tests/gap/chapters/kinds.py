"""Definitions, basic operations, constructions, classes and random semigroups."""

from fractions import Fraction
from functools import reduce
from itertools import islice
from math import gcd
from operator import and_

import numsg
from numsg import NumericalSemigroup, gap
from numsg.gap import GapObject


def _images(rng, S):
    """The Apéry set is subadditive, and so is its ceiling after a division."""
    divisor = rng.randint(1, 3)
    values = [-(-least // divisor) for least in S.apery_set(S[rng.randint(1, 2)])]
    values[rng.randrange(len(values))] += rng.choice([0, 0, 9])
    return [*values[1:], values[0]]


def _irreducible(rng, S):
    return rng.choice(numsg.decompose_into_irreducibles(S)) if rng.random() < 0.9 else S


def _numbers(rng, S):
    numbers = list(S.pseudo_frobenius_numbers())
    numbers[0] += len(numbers) > 1 and rng.random() < 0.2
    return sorted(set(numbers)) if numbers != [-1] else [1]


def _forced(side):
    return lambda rng, S: list((numsg.forced_integers(S.pseudo_frobenius_numbers()))[side])


def _terms(rng, S):
    terms = gap.BezoutSequence(Fraction(rng.randint(0, 9), 7), Fraction(rng.randint(12, 40), 9))
    return terms if rng.random() < 0.6 else [*terms, terms[-1] + Fraction(1, 2)]


SAMPLERS = {
    "first": lambda rng, S: S.multiplicity(),
    "further": lambda rng, S: S.multiplicity() * rng.randint(1, 3) + rng.randint(1, 2),
    "slope": lambda rng, S: rng.randint(0, 4),
    "offset": lambda rng, S: rng.randint(0, 9),
    "start": lambda rng, S: rng.randint(1, 20),
    "images": _images,
    "p": lambda rng, S: S[rng.randint(1, 2)],
    "q": lambda rng, S: S[rng.randint(2, 9)],
    "med": lambda rng, S: numsg.med_closure(S) if rng.random() < 0.9 else S,
    "arf": lambda rng, S: numsg.arf_closure(S) if rng.random() < 0.9 else S,
    "irreducible": _irreducible,
    "shift": lambda rng, S: rng.randint(-2, 12),
    "factors": lambda rng, S: [rng.randint(1, 3) for _ in range(3)],
    "bounds": lambda rng, S: [rng.randint(1, 3), rng.randint(6, 10), rng.randint(20, 33)],
    "pseudo_frobenius": _numbers,
    "record": lambda rng, S: {"pseudo_frobenius": _numbers(rng, S), "max_attempts": 500},
    "number": lambda rng, S: max(1, S.pseudo_frobenius_numbers()[0]),
    "numbers": lambda rng, S: S.frobenius_number() + 2 * (S.type() == 1) + 2 * (1 in S),
    "forced_gaps": _forced(0),
    "forced_elements": _forced(1),
    "terms": _terms,
    "least": lambda rng, S: rng.randint(1, 8),
}

UNORDERED = {
    "AlmostSymmetricNumericalSemigroupsFromIrreducible",
    "AlmostSymmetricNumericalSemigroupsFromIrreducibleAndGivenType",
    "ArfOverSemigroups",
    "NumericalSemigroupsWithPseudoFrobeniusNumbers",
}


def _first_members(iterator, _):
    if isinstance(iterator, GapObject):
        return [iterator._session.NextIterator(iterator) for _ in range(30)]
    return list(islice(iterator, 30))


def _arcs(graph, _):
    """GAP has a list with holes, whose entry u lists the ends of the arcs from u."""
    if isinstance(graph, GapObject):
        graph = graph._session.Compacted(graph)
    if isinstance(graph, list):
        return graph
    return [list(graph[u]) for u in graph]


def _arf_decomposition(parts, S):
    def is_irreducible(T):
        larger = [U for U in numsg.oversemigroups(T) if U != T and numsg.is_arf(U)]
        return numsg.is_arf(T) and (not larger or reduce(and_, larger) != T)

    return [reduce(and_, parts), all(map(is_irreducible, parts))]


def _drawn(generators, count, *bounds):
    low, high = (1, *bounds)[-2:]
    return (
        len(generators) <= count
        and gcd(*generators) == 1
        and low <= min(generators) <= max(generators) <= high
    )


def _is_subadditive(values, period, _):
    return len(values) <= period and gap.RepresentsPeriodicSubAdditiveFunction(values)


ESSENCES = {
    "Iterator": _first_members,
    "AperyListOfNumericalSemigroupAsGraph": _arcs,
    "DecomposeIntoArfIrreducibles": _arf_decomposition,
    "ANumericalSemigroupWithPseudoFrobeniusNumbers": (
        lambda S, *_: S and list(S.pseudo_frobenius_numbers())
    ),
    "RandomListForNS": _drawn,
    "RandomNumericalSemigroup": lambda S, *arguments: _drawn(S.generators, *arguments),
    "RandomModularNumericalSemigroup": (
        lambda S, _, least=1: numsg.is_modular(S) and S.multiplicity() >= least
    ),
    "RandomProportionallyModularNumericalSemigroup": (
        lambda S, _, least=1: numsg.is_proportionally_modular(S) and S.multiplicity() >= least
    ),
    "RandomListRepresentingSubAdditiveFunction": _is_subadditive,
    "NumericalSemigroupWithRandomElementsAndFrobenius": (
        lambda S, _, least, bound: S.multiplicity() >= least and S.frobenius_number() <= bound
    ),
    "RandomNumericalSemigroupWithGenus": lambda S, _: S.genus(),
}


def _is_natural(S, *_):
    return NumericalSemigroup(1) == S


def _has_large_numbers(*numbers):
    return max(numbers[0] if isinstance(numbers[0], list) else numbers) > 30


def _is_semigroup(value):
    return isinstance(value, NumericalSemigroup)


def _needs_more_than_generators(S):
    """Tell whether some F − x in (K + K) ∖ K has a decomposable x, which GAP overlooks."""
    K, F = numsg.canonical_ideal(S), S.frobenius_number()
    return any(F - x - y in K + K for x in S.generators for y in S.generators)


_FORMS = "AperyList FundamentalGaps Gaps Interval OpenInterval SmallElements SubAdditiveFunction"
KNOWN_DIFFERENCES = {
    **{f"IsNumericalSemigroupBy{form}": _is_semigroup for form in _FORMS.split()},
    "IsGeneralizedAlmostSymmetric": _needs_more_than_generators,
    "ForcedIntegersForPseudoFrobenius": lambda first, *rest: not rest and len(first) == 1,
    "SimpleForcedIntegersForPseudoFrobenius": lambda gaps, *_: not gaps,
    "NumericalSemigroupsWithPseudoFrobeniusNumbers": _has_large_numbers,  # too slow in GAP
    "ArfSpecialGaps": _is_natural,
    "IsArfIrreducible": _is_natural,
    "DilatationOfNumericalSemigroup": _is_natural,
    "RandomNumericalSemigroupWithGenus": lambda genus: genus < 0,
}

LARGEST_GENUS = {"ANumericalSemigroupWithPseudoFrobeniusNumbers": 20}
