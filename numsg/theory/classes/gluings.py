"""Gluings, and the classes built from ℕ by them: complete intersections, free, telescopic."""

from collections.abc import Iterator
from functools import cache
from math import gcd

import gmpy2

from numsg import limits
from numsg.base.integers import abbreviate, at_least
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup, cached

__all__ = ["gluing", "gluings", "is_complete_intersection", "is_free", "is_telescopic"]

_Atoms = tuple[int, ...]
_GCD_NANOSECONDS = 1000
# For each generator of a free arrangement: itself, and the gcds of those before it and up to it.
_Arrangement = tuple[tuple[int, int, int], ...]


def gluing(S: NumericalSemigroup, T: NumericalSemigroup, a: int, b: int) -> NumericalSemigroup:
    """Return a·S + b·T, for coprime a in T and b in S that are not 0 nor minimal generators.

    The cost is that of the minimal generators of S and T.

    >>> gluing(NumericalSemigroup(2, 3), NumericalSemigroup(1), 3, 20)
    NumericalSemigroup(6, 9, 20)
    """
    as_semigroup(S), as_semigroup(T)
    a, b = at_least(1, a, "a"), at_least(1, b, "b")
    for name, factor, other in (("a", a, T), ("b", b, S)):
        if factor not in other or factor in other.minimal_generators():
            raise ValueError(
                f"a gluing needs {name} to be a sum of two non-zero elements of {other!r}, "
                f"and {abbreviate(factor)} is not"
            )
    if (common := gcd(a, b)) > 1:
        raise ValueError(f"a gluing needs coprime a and b, and both have {abbreviate(common)}")
    atoms = [a * s for s in S.minimal_generators()] + [b * t for t in T.minimal_generators()]
    return from_atoms(tuple(sorted(atoms)))


@cached
def gluings(S: NumericalSemigroup) -> tuple[tuple[_Atoms, _Atoms], ...]:
    """Return each split (A, B) of the minimal generators in which S is a gluing, sorted.

    That is, gcd(A)·gcd(B) is a sum of members of A and also one of members of B. A holds the
    multiplicity. The splits tried are one for each gcd of generators, so few as a rule, and each
    costs two tests of membership in smaller semigroups.

    >>> gluings(NumericalSemigroup(6, 9, 20))
    (((6, 9), (20,)), ((6, 20), (9,)))
    """
    return tuple(sorted(split for split in _splits(S.minimal_generators()) if _is_glued(*split)))


@cached
def is_complete_intersection(S: NumericalSemigroup) -> bool:
    """Tell whether e − 1 relations present S, the fewest possible for embedding dimension e.

    Those are ℕ and the gluings of two complete intersections (Delorme). The cost is at most that
    of `gluings` e times, and no presentation is computed.

    >>> is_complete_intersection(NumericalSemigroup(10, 14, 15, 21))
    True
    """
    parts = [S.minimal_generators()]
    while parts:
        atoms = parts.pop()
        if len(atoms) > 2:
            if _too_many(atoms):
                return False
            # The relations of the two parts and one more present a gluing, so any split will do.
            split = next((split for split in _splits(atoms) if _is_glued(*split)), None)
            if split is None:
                return False
            parts += map(_divided, split)
    return True


@cached
def is_free(S: NumericalSemigroup) -> bool:
    """Tell whether some order of the minimal generators makes each a gluing onto those before it.

    With dᵢ the gcd of the first i, that asks that (dᵢ₋₁/dᵢ)·aᵢ be a sum of earlier generators. The
    cost is a few gcds for each subset of generators tried: polynomial as a rule, 2ᵉ at worst.

    >>> is_free(NumericalSemigroup(6, 9, 20)), is_free(NumericalSemigroup(10, 14, 15, 21))
    (True, False)
    """
    budget = limits.Budget("the search for a free order")

    @cache
    def arrange(atoms: _Atoms) -> _Arrangement | None:
        if len(atoms) == 1:
            return ((atoms[0], 0, atoms[0]),)
        budget.spend(len(atoms) ** 2 * _GCD_NANOSECONDS)
        limits.require("the search for a free order", memory=500 * arrange.cache_info().misses)
        common = gcd(*atoms)
        for place in reversed(range(len(atoms))):
            rest = atoms[:place] + atoms[place + 1 :]
            if gcd(*rest) > common and atoms[place] * gcd(*rest) > rest[0] * common:
                start = arrange(rest)
                if start and (whole := _extended(start, atoms[place])):
                    return whole
        return None

    atoms = S.minimal_generators()
    return not _too_many(atoms) and (is_telescopic(S) or arrange(atoms) is not None)


@cached
def is_telescopic(S: NumericalSemigroup) -> bool:
    """Tell whether S is free for the increasing order of its minimal generators.

    The cost is that of the minimal generators, and a modular inverse for each pair of them.

    >>> is_telescopic(NumericalSemigroup(4, 6, 13)), is_telescopic(NumericalSemigroup(4, 5, 6))
    (True, False)
    """
    first, *others = S.minimal_generators()
    arrangement: _Arrangement | None = ((first, 0, first),)
    for atom in others:
        arrangement = arrangement and _extended(arrangement, atom)
    return arrangement is not None


def _extended(arrangement: _Arrangement, atom: int) -> _Arrangement | None:
    """Append a minimal generator to a free arrangement, if that leaves it free."""
    before = arrangement[-1][2]
    common = gcd(before, atom)
    rest = before // common * atom
    # An element has one expression with each coefficient but the first below its drop in the gcd.
    for generator, high, low in reversed(arrangement[1:]):
        drop = high // low
        rest -= rest // low * int(gmpy2.invert(generator // low, drop)) % drop * generator
    return (*arrangement, (atom, before, common)) if rest >= 0 else None


def _too_many(atoms: _Atoms) -> bool:
    """Each gluing at least doubles the multiplicity."""
    return atoms[0].bit_length() < len(atoms)


def _splits(atoms: _Atoms) -> Iterator[tuple[_Atoms, _Atoms]]:
    """Yield the splits whose parts both have a gcd above 1 and hold all its multiples."""
    # Each generator joins one part. Only the two gcds matter, and neither may fall to 1.
    waiting = [(1, atoms[0], 0)]
    seen = set()
    while waiting:
        place, first, second = waiting.pop()
        if place < len(atoms):
            atom = atoms[place]
            for gcds in ((first, gcd(second, atom)), (gcd(first, atom), second)):
                if 1 not in gcds and (state := (place + 1, *gcds)) not in seen:
                    seen.add(state)
                    waiting.append(state)
            if len(seen) % 1024 == 0:
                memory = 8 * limits.listing_bytes(len(seen), atom)
                limits.require("the search for gluings", memory=memory)
        elif second:
            left = tuple(atom for atom in atoms if atom % first == 0)
            if not any(atom % second == 0 for atom in left):
                yield left, tuple(atom for atom in atoms if atom % first)


def _is_glued(left: _Atoms, right: _Atoms) -> bool:
    return all(
        gcd(*one) in from_atoms(_divided(other))
        for one, other in sorted([(left, right), (right, left)], key=lambda pair: len(pair[1]))
    )


def _divided(atoms: _Atoms) -> _Atoms:
    common = gcd(*atoms)
    return tuple(atom // common for atom in atoms)
