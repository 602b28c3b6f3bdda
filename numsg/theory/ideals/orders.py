"""The order of an element, the greatest length of its factorizations, on the Apéry set.

A semigroup with the generators m and a·(m + 1) ∓ m has the Apéry set of the numbers
w·(m + 1) ∓ length·m, in which the least w wins and then the greatest or the least length. So the
table or the diagram of that semigroup answers questions on lengths, which are all below m.
"""

from collections.abc import Iterable

from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup, cached


def ranked(
    m: int, steps: Iterable[int], longest: bool, free: Iterable[int] = ()
) -> NumericalSemigroup:
    """Return that semigroup for the generators `steps`, and `free` ones that add no length."""
    bonus = -m if longest else m
    return NumericalSemigroup(
        m, *(step * (m + 1) + bonus for step in steps), *(step * (m + 1) for step in free)
    )


def unranked(entry: int, m: int, longest: bool) -> tuple[int, int]:
    """Return the member w and the length that an entry of the Apéry set of `ranked` stands for."""
    sign = 1 if longest else -1
    length = sign * entry % (m + 1)
    return (entry + sign * length * m) // (m + 1), length


@cached
def ranked_by_order(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return the semigroup whose Apéry set has w·(m + 1) − order(w)·m for each w in that of S."""
    m, *others = S.minimal_generators()
    return ranked(m, others, longest=True)


def total_order(S: NumericalSemigroup) -> int:
    """Return the sum of the orders over the Apéry set, by Selmer's formula for the two genera."""
    m = S.multiplicity()
    return (m + 1) * S.genus() + m * (m - 1) // 2 - ranked_by_order(S).genus()


def _peaks(S: NumericalSemigroup) -> list[tuple[int, int]]:
    """Return, with its order, each member w of the Apéry set that divides no other additively."""
    m = as_semigroup(S).multiplicity()
    return [unranked(f + m, m, True) for f in ranked_by_order(S).pseudo_frobenius_numbers()]


def is_pure(S: NumericalSemigroup) -> bool:
    """Tell whether the maximal members of the Apéry set all have the same order.

    The order of an element is the greatest length of its factorizations, and u is below w if w − u
    is an element. The cost is that of the pseudo-Frobenius numbers.

    >>> is_pure(NumericalSemigroup(5, 7, 11)), is_pure(NumericalSemigroup(4, 5, 11))
    (True, False)
    """
    maximal = {f + S.multiplicity() for f in as_semigroup(S).pseudo_frobenius_numbers()}
    return len(maximal) == 1 or len({order for w, order in _peaks(S) if w in maximal}) == 1


def is_m_pure(S: NumericalSemigroup) -> bool:
    """Tell what `is_pure` does, where u is below w only if the orders of u and w − u add up to w's.

    An M-pure semigroup is pure. The cost is that of the pseudo-Frobenius numbers.

    >>> S = NumericalSemigroup(5, 6, 9)
    >>> is_pure(S), is_m_pure(S)
    (True, False)
    """
    return len({order for _, order in _peaks(S)}) == 1


def is_homogeneous(S: NumericalSemigroup) -> bool:
    """Tell whether each member of the Apéry set has factorizations of one length only.

    The cost is that of the genus, three times.

    >>> is_homogeneous(NumericalSemigroup(5, 7, 11)), is_homogeneous(NumericalSemigroup(5, 6, 9))
    (True, False)
    """
    m, *others = as_semigroup(S).minimal_generators()
    # The greatest lengths take as much from the one genus as the least add to the other.
    genera = ranked_by_order(S).genus() + ranked(m, others, longest=False).genus()
    return genera == 2 * (m + 1) * S.genus() + m * (m - 1)
