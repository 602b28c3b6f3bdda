"""Free semigroups and their subclasses, all decided by gcds of the minimal generators."""

from collections.abc import Callable
from functools import cache
from itertools import pairwise
from math import gcd
from typing import NamedTuple

import gmpy2

from numsg import limits
from numsg.semigroup import NumericalSemigroup
from numsg.theory.classes.gluings import too_many_to_glue
from numsg.theory.shared import as_choice, as_semigroup, cached

__all__ = [
    "has_rectangular_apery_set",
    "is_free",
    "is_plane_branch",
    "is_telescopic",
    "is_universally_free",
]

_GCD_NANOSECONDS = 1000


class _Link(NamedTuple):
    """A generator in a free arrangement: drop·atom is a sum of the generators before it.

    One such sum has each coefficient but the first below that generator's own drop.
    """

    atom: int
    common: int  # the gcd of the generators up to this one
    drop: int  # the factor by which this one lowers the gcd
    firsts: int  # the first generator's coefficient in that sum
    others: int  # the total of the other coefficients


_Arrangement = tuple[_Link, ...]
# What a relation must meet so that the multiples of its generator leave the box at the drop.
_RECTANGLES: dict[str, Callable[[_Link], bool]] = {
    "alpha": lambda link: link.firsts > 0,
    "beta": lambda link: link.firsts > 0 or link.others > link.drop,
    "gamma": lambda link: link.firsts > 0 or link.others >= link.drop,
}


@cached
def is_free(S: NumericalSemigroup) -> bool:
    """Tell whether some order of the minimal generators makes each a gluing onto those before it.

    With dᵢ the gcd of the first i, that asks that (dᵢ₋₁/dᵢ)·aᵢ be a sum of earlier generators. The
    cost is a few gcds for each subset of generators tried: polynomial as a rule, 2ᵉ at worst.

    >>> is_free(NumericalSemigroup(6, 9, 20)), is_free(NumericalSemigroup(10, 14, 15, 21))
    (True, False)
    """
    return is_telescopic(S) or _has_order(S.minimal_generators(), 0, lambda _: True)


@cached
def is_telescopic(S: NumericalSemigroup) -> bool:
    """Tell whether S is free for the increasing order of its minimal generators.

    The cost is that of the minimal generators, and a modular inverse for each pair of them.

    >>> is_telescopic(NumericalSemigroup(4, 6, 13)), is_telescopic(NumericalSemigroup(4, 5, 6))
    (True, False)
    """
    return _increasing(S) is not None


@cached
def is_plane_branch(S: NumericalSemigroup) -> bool:
    """Tell whether S is the semigroup of values of an irreducible plane curve singularity.

    Those are the telescopic ones with (dᵢ₋₁/dᵢ)·aᵢ < aᵢ₊₁ for i ≥ 2, where dᵢ is the gcd of the
    first i minimal generators (Zariski). The cost is that of `is_telescopic`.

    >>> is_plane_branch(NumericalSemigroup(4, 6, 13)), is_plane_branch(NumericalSemigroup(4, 6, 9))
    (True, False)
    """
    links = _increasing(S)
    return links is not None and all(
        link.drop * link.atom < later.atom for link, later in pairwise(links)
    )


@cached
def is_universally_free(S: NumericalSemigroup) -> bool:
    """Tell whether S is free for every order of its minimal generators.

    The cost is a few gcds for each subset of the generators, and little if the answer is no.

    >>> is_universally_free(NumericalSemigroup(10, 15, 18))
    True
    >>> is_universally_free(NumericalSemigroup(4, 6, 9))
    False
    """
    atoms = S.minimal_generators()
    # Each generator must be able to come last.
    if any(gcd(*atoms[:i], *atoms[i + 1 :]) == 1 for i in range(len(atoms))):
        return False
    limits.require(
        "trying every order", time=(len(atoms) ** 2 * _GCD_NANOSECONDS << len(atoms)) // 4
    )
    # Whether a generator can follow some others does not depend on their order.
    waiting = [_begun(atom) for atom in atoms]
    while waiting:
        links = waiting.pop()
        for atom in set(atoms).difference(link.atom for link in links):
            if (longer := _extended(links, atom)) is None:
                return False
            if atom > links[-1].atom:
                waiting.append(longer)
    return True


def has_rectangular_apery_set(S: NumericalSemigroup, kind: str) -> bool:
    """Tell whether the Apéry set of the multiplicity is a box: all Σ λᵢ·aᵢ with 0 ≤ λᵢ ≤ hᵢ.

    The aᵢ are the other minimal generators. For the kind "alpha", hᵢ is the last h with h·aᵢ in
    the Apéry set. For "beta", h·aᵢ must also have no longer factorization than this one, and for
    "gamma" no other as long. Each kind implies the next, and the last implies that S is free
    (D'Anna, Micale and Sammartano, "Classes of complete intersection numerical semigroups"). The
    cost is that of `is_free`.

    >>> S = NumericalSemigroup(8, 10, 11, 12)
    >>> [has_rectangular_apery_set(S, kind) for kind in ("alpha", "beta", "gamma")]
    [False, False, True]
    """
    allowed = _RECTANGLES[as_choice(kind, "kind", _RECTANGLES)]
    return _has_order(as_semigroup(S).minimal_generators(), 1, allowed)


def _increasing(S: NumericalSemigroup) -> _Arrangement | None:
    first, *others = S.minimal_generators()
    links: _Arrangement | None = _begun(first)
    for atom in others:
        links = links and _extended(links, atom)
    return links


def _has_order(atoms: tuple[int, ...], fixed: int, allowed: Callable[[_Link], bool]) -> bool:
    """Search for a free order that keeps the first `fixed` atoms in place, with allowed links."""
    task = "the search for a free order"
    budget = limits.Budget(task)

    @cache
    def arrange(atoms: tuple[int, ...]) -> _Arrangement | None:
        if len(atoms) == 1:
            return _begun(atoms[0])
        budget.spend(len(atoms) ** 2 * _GCD_NANOSECONDS)
        limits.require(task, memory=500 * arrange.cache_info().misses)
        common = gcd(*atoms)
        for place in reversed(range(fixed, len(atoms))):
            rest = atoms[:place] + atoms[place + 1 :]
            if gcd(*rest) > common and atoms[place] * gcd(*rest) > rest[0] * common:
                start = arrange(rest)
                if start and (whole := _extended(start, atoms[place])) and allowed(whole[-1]):
                    return whole
        return None

    return not too_many_to_glue(atoms) and arrange(atoms) is not None


def _begun(atom: int) -> _Arrangement:
    return (_Link(atom, atom, 1, 0, 0),)


def _extended(links: _Arrangement, atom: int) -> _Arrangement | None:
    """Append a minimal generator to a free arrangement, if that leaves it free."""
    common = gcd(links[-1].common, atom)
    drop = links[-1].common // common
    rest, others = drop * atom, 0
    for link in reversed(links[1:]):
        inverse = int(gmpy2.invert(link.atom // link.common, link.drop))
        times = rest // link.common * inverse % link.drop
        rest, others = rest - times * link.atom, others + times
    return (*links, _Link(atom, common, drop, rest // links[0].atom, others)) if rest >= 0 else None
