"""Gluings, and the complete intersections that they build from ℕ."""

from collections.abc import Iterator
from math import gcd

from numsg import limits
from numsg.base.integers import abbreviate, at_least
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup, cached

__all__ = ["gluing", "gluings", "is_complete_intersection"]

_Atoms = tuple[int, ...]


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
            if too_many_to_glue(atoms):
                return False
            # The relations of the two parts and one more present a gluing, so any split will do.
            split = next((split for split in _splits(atoms) if _is_glued(*split)), None)
            if split is None:
                return False
            parts += map(_divided, split)
    return True


def too_many_to_glue(atoms: _Atoms) -> bool:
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
