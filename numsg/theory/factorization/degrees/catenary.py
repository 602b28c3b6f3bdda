"""The catenary degree and its finer kinds."""

from functools import partial

from numsg.factorizations.ladder import Ladder
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import as_element
from numsg.theory.bits import members
from numsg.theory.factorization.delta_sets import delta_set, fewest_offsets, gaps_at_rungs
from numsg.theory.factorization.extremes import extreme_length, listing_or_ladder
from numsg.theory.factorization.levels import step_and_offsets
from numsg.theory.factorization.listing import to_compare
from numsg.theory.factorization.written import Factorizations, as_factorizations, chosen, whole
from numsg.theory.presentations.betti import betti_classes
from numsg.theory.presentations.homogeneous import graded_betti_elements
from numsg.theory.shared import cached

__all__ = ["catenary_degree"]

_TASK = "the catenary degree of an element"


def catenary_degree(
    S: NumericalSemigroup | Factorizations,
    n: int | None = None,
    *,
    kind: str = "ordinary",
    as_written: bool | None = None,
) -> int:
    """Return the least c such that steps of distance at most c join all the factorizations of n.

    The distance between two factorizations is the greater of their lengths once their common part
    is removed. `kind` puts a condition on the chains of steps:

    - `"ordinary"`: none.
    - `"equal"`: only factorizations of one length are joined, through that length.
    - `"adjacent"`: for each two consecutive lengths, one step leads from one to the other.
    - `"monotone"`: the lengths along a chain never fall. It is the greater of the last two.
    - `"homogeneous"`: no factorization on a chain is longer than both ends.

    The time is quadratic in the number of factorizations. An n outside S raises ValueError, and
    `as_written` is as in `length_set`. A list of factorizations may stand in place of S and n.

    Without n it is the greatest catenary degree of an element. The ordinary, equal and homogeneous
    ones cost about as much as Betti elements, so they work for huge generators. The other two need
    a table as long as the range of the generators.

    >>> S = NumericalSemigroup(6, 9, 20)
    >>> catenary_degree(S), catenary_degree(S, 18), catenary_degree(S, 20)
    (7, 3, 0)
    >>> catenary_degree(S, kind="monotone"), catenary_degree([(3, 0), (0, 2)])
    (14, 3)
    """
    if not isinstance(kind, str) or kind not in _OF_SEMIGROUP:
        raise ValueError(f"kind must be one of {', '.join(map(repr, _OF_SEMIGROUP))}, not {kind!r}")
    if not isinstance(S, NumericalSemigroup):
        factorizations = as_factorizations(S, n)
    elif n is None:
        return _OF_SEMIGROUP[kind](whole(S, as_written))
    else:
        n = as_element(S, n)
        S = chosen(S, as_written)
        if len(set(S.generators)) == len(S.generators) <= 2:
            return max(S.generators) if kind != "equal" and S.denumerant(n) > 1 else 0
        factorizations = to_compare(S, n, _TASK)
    from numsg.theory.factorization.degrees.distances import catenary

    return catenary(factorizations, kind)


@cached
def _ordinary(S: NumericalSemigroup) -> int:
    """It is the greatest, over the classes of the Betti elements, of the least length in one."""
    generators = S.generators
    degree = 0
    for n, classes in betti_classes(S).items():
        if n // generators[0] <= degree:
            continue
        listed = len(generators) > 3 and listing_or_ladder(S, n, generators, n, longest=False)
        shortest = (
            listed.length
            if isinstance(listed, Ladder)
            else partial(extreme_length, S, longest=False)
        )
        for mask in classes:
            if isinstance(listed, list):
                least = min(sum(x) for x in listed if any(x[place] for place in members(mask)))
            else:
                rests = (n - generators[place] for place in members(mask))
                least = 1 + min(shortest(rest) or 0 for rest in rests)
            degree = max(degree, least)
    return degree


def _graded(steps: tuple[int, ...]) -> int:
    """Where all factorizations of an element have one length, it is that of a Betti element."""
    return max((length for length, _ in graded_betti_elements(steps)), default=0)


@cached
def _equal(S: NumericalSemigroup) -> int:
    return _graded(step_and_offsets(S.generators)[1]) if len(S.generators) > 2 else 0


@cached
def _homogeneous(S: NumericalSemigroup) -> int:
    return _graded(S.generators)


@cached
def _adjacent(S: NumericalSemigroup) -> int:
    """Return the greatest of two consecutive lengths whose factorizations share no generator.

    Removing the common part of a nearest pair leaves such lengths, at the same distance.
    """
    if len(S.generators) <= 2:
        return _ordinary(S)
    step, offsets = step_and_offsets(S.generators)
    fewest = fewest_offsets(S).length

    def occurs(length: int, excess: int) -> bool:
        terms = fewest(excess)
        return terms is not None and terms <= length

    degree = 0
    for t, length, excess in gaps_at_rungs(S, delta_set(S)[-1] // step):
        shorter, its_excess = length - t * step, excess + t * S.generators[0]
        if length > degree and not any(
            occurs(length - 1, excess - offset) and occurs(shorter - 1, its_excess - offset)
            for offset in offsets
        ):
            degree = length
    return degree


_OF_SEMIGROUP = {
    "ordinary": _ordinary,
    "equal": _equal,
    "adjacent": _adjacent,
    "monotone": lambda S: max(_adjacent(S), _equal(S)),
    "homogeneous": _homogeneous,
}
