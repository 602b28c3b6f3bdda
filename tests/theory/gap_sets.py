"""Semigroups as frozen sets of gaps, with slow twins written from the definitions."""

from functools import cache
from random import Random

from numsg import NumericalSemigroup
from tests import naive


@cache
def _gaps(generators):
    return frozenset(naive.gaps(generators))


def gaps_of(S):
    return _gaps(S.generators)


def frobenius(gaps):
    return max(gaps, default=-1)


def elements(gaps, stop):
    return [n for n in range(stop) if n not in gaps]


def is_semigroup(gaps):
    return all(a in gaps or gap - a in gaps for gap in gaps for a in range(1, gap))


def atoms(gaps):
    positive = elements(gaps, 2 * len(gaps) + max(gaps, default=0) + 3)[1:]
    sums = {a + b for a in positive for b in positive}
    return tuple(n for n in positive if n not in sums)


@cache
def with_genus(genus):
    if genus == 0:
        return frozenset([frozenset()])
    larger = {gaps | {n} for gaps in with_genus(genus - 1) for n in range(1, 2 * genus)}
    return frozenset(gaps for gaps in larger if len(gaps) == genus and is_semigroup(gaps))


def up_to_genus(genus):
    return sorted((gaps for g in range(genus + 1) for gaps in with_genus(g)), key=sorted)


def is_arf(gaps):
    small = elements(gaps, frobenius(gaps))
    return all(x + y - z not in gaps for x in small for y in small for z in small if x >= y >= z)


def is_irreducible(gaps):
    """No two larger semigroups meet in it: at most one gap can be filled."""
    return sum(is_semigroup(gaps - {gap}) for gap in gaps) <= 1


def check(S, gaps):
    """S has these gaps, is written minimally, and was told nothing false about itself."""
    gaps = frozenset(gaps)
    assert S.generators == S.minimal_generators() == atoms(gaps)
    assert (S.frobenius_number(), S.genus()) == (frobenius(gaps), len(gaps))
    assert all(hasattr(S, slot) for slot in NumericalSemigroup.__slots__)
    assert all(type(n) is int for n in (*S.generators, S.frobenius_number(), S.genus()))


def samples(genus=6, random=25):
    """ℕ, two generators and redundant ones, all of a small genus, and some larger at random."""
    written = [
        (1,),
        (3, 1, 1),
        (2, 3),
        (7, 2),
        (5, 8),
        (4, 9, 8),
        (11, 5, 7, 12, 5),
        (6, 9, 20, 15),
    ]
    written += [atoms(gaps) for gaps in up_to_genus(genus)]
    rng = Random(7)
    written += [naive.random_generators(rng, rng.randint(3, 6), 5, 24) for _ in range(random)]
    return [NumericalSemigroup(generators) for generators in written]
