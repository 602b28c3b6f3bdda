"""The Feng–Rao distances, which bound the generalized Hamming weights of one-point codes.

The divisors of r elements from n on include at least r numbers from n on. If they include more, the
least r of those do better. So the distance is r plus the fewest divisors below n that r such
elements have together.
"""

from numsg import limits
from numsg.base.integers import as_integer, at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.shared import as_semigroup

__all__ = ["feng_rao_distance", "feng_rao_number"]

_TASK = "the Feng–Rao distance"
_SET_NANOSECONDS = 150


def feng_rao_distance(S: NumericalSemigroup, n: int, r: int = 1) -> int:
    """Return the fewest divisors that r different elements, none below n, have together.

    Here s divides x when s and x − s are in S. For r = 1 it is the order bound on the minimum
    distance of a one-point code with Weierstrass semigroup S. From n = 2c − 1 on, for conductor c
    and genus g, it is n + 1 − 2g + `feng_rao_number(S, r)`. Below that it takes a search among up
    to r times the multiplicity sets of n bits, whose time can be exponential in r.

    >>> S = NumericalSemigroup(7, 11, 17)
    >>> feng_rao_distance(S, 30), feng_rao_distance(S, 100, r=6)
    (3, 79)
    """
    as_semigroup(S)
    n, r = max(as_integer(n, "n"), 0), at_least(1, r, "r")
    if n == 0:
        return r
    if n >= 2 * S.conductor() - 1:
        return n + 1 - 2 * S.genus() + feng_rao_number(S, r)
    return r + _fewest_below(S, n, r, with_n=False)


def feng_rao_number(S: NumericalSemigroup, r: int) -> int:
    """Return the E with `feng_rao_distance(S, n, r)` = n + 1 − 2g + E for every large n.

    Here g is the genus, and E is 0 for r = 1. With two generators E is `S[r - 1]`, and for r at
    least the conductor it is r + g − 1. Otherwise it takes the search of `feng_rao_distance`.

    >>> [feng_rao_number(NumericalSemigroup(7, 8, 17), r) for r in (1, 2, 6)]
    [0, 5, 16]
    """
    as_semigroup(S)
    r = at_least(1, r, "r")
    if r == 1 or S.embedding_dimension() <= 2:
        return S[r - 1]
    conductor, genus = S.conductor(), S.genus()
    if r >= conductor:
        return r + genus - 1
    # From here on a shift changes nothing, so the least of the r elements may be n itself.
    n = 2 * conductor - 1
    return r + _fewest_below(S, n, r, with_n=True) - (n + 1 - 2 * genus)


def _fewest_below(S: NumericalSemigroup, n: int, r: int, *, with_n: bool) -> int:
    """Return the fewest divisors below n of r elements from n on, which may have to include n."""
    modulus, conductor = S.multiplicity(), S.conductor()
    # Every element below n divides the numbers from here on.
    stop = n + conductor
    limits.require(_TASK, memory=3 * stop + min(r * modulus, conductor) * (100 + n // 4))
    elements = bits.generated(S.minimal_generators(), (1 << stop) - 1)
    below = elements & (1 << n) - 1
    mirrored = int(f"{elements:0{stop}b}"[::-1], 2)
    # An element has those before it in its residue class among its divisors.
    late = elements >> n
    candidates = bits.members(late & ~(late << min(r * modulus, conductor)))
    sets = [below & mirrored >> conductor - 1 - x for x in candidates]
    if with_n:
        return _smallest_union(sets[0], sets[1:], r - 1, below.bit_count())
    return _smallest_union(0, sets, r, below.bit_count())


def _smallest_union(start: int, sets: list[int], count: int, best: int) -> int:
    """Return the least size of `start` with `count` of the sets, or `best` if that is less.

    Each step sorts the sets by what they would add, and picks the one to be the last chosen in that
    order. The others then come from before it, and none of them may reach the best size alone.
    """
    budget = limits.Budget(_TASK)
    each = _SET_NANOSECONDS + max(sets, default=0).bit_length() // 10
    # For each choice made: the sets with what is chosen so far, and the place of the next to try.
    path: list[tuple[list[int], int, int]] = [([start], 0, 0)]
    pool = sets
    while path:
        unions, place, needed = path.pop()
        if place == len(unions) or (size := unions[place].bit_count()) >= best:
            continue
        path.append((unions, place + 1, needed))
        if needed:
            pool, count = unions[:place], needed - 1
        chosen = unions[place]
        budget.spend((len(pool) + 20) * each)
        larger = [union for s in pool if (union := s | chosen) != chosen]
        count -= len(pool) - len(larger)
        if count <= 0:
            best = size
        elif count <= len(larger):
            larger.sort(key=int.bit_count)
            path.append((larger, count - 1, count))
    return best
