"""Ideals, patterns and tangent cones."""

from itertools import accumulate

import numsg
from numsg import NumericalSemigroup, RelativeIdeal


def _pattern(rng, S):
    pattern = [rng.randint(1, 3), *rng.choices([-2, -1, -1, 1, 1, 2], k=rng.randint(1, 2))]
    return [rng.choice([1, 1, 1, 2]) * pattern[0], *pattern[1:]]


def _removed(rng, S):
    closed = [s for s in S[:40] if any(n - s in S for n in (S[5], S[rng.randint(0, 9)]))]
    return rng.choice([closed, closed, closed, [], closed[:1] + closed[2:], [*closed, 1]])


def _larger(rng, S):
    return NumericalSemigroup(*S.generators, *rng.sample(range(2, 12), rng.randint(0, 2)))


def _integral(rng, S):
    return RelativeIdeal(S, rng.sample(S[rng.choice([0, 1, 1]) : 6], rng.choice([1, 2, 2, 3])))


SAMPLERS = {
    "pattern": _pattern,
    "removed": _removed,
    "ideals": lambda rng, S: [
        RelativeIdeal(S, rng.sample(range(9), 2)) for _ in range(rng.randint(1, 3))
    ],
    "U": _larger,
    "integral": _integral,
    "target": lambda rng, S: _integral(rng, _larger(rng, S)),
    "C": lambda rng, S: rng.randint(1, 40),
}

_PATTERNS = [
    f"{start}{kind}"
    for start in ("ApplyPatternTo", "IsAdmittedPatternBy")
    for kind in ("Ideal", "NumericalSemigroup")
]


def _is_not_spanned_by_small_elements(I, T):
    """GAP returns the ideal of T that the small elements generate, whether or not that is I."""
    spanned = RelativeIdeal(T, I.small_elements())
    return spanned <= T and spanned.small_elements() != I.small_elements()


def _has_closed_multiples(I):
    return all(
        numsg.ratliff_rush_closure(n * I) == n * I for n in range(I.semigroup.multiplicity())
    )


KNOWN_DIFFERENCES = {
    "AsIdealOfNumericalSemigroup": _is_not_spanned_by_small_elements,
    "AsymptoticRatliffRushNumber": _has_closed_multiples,
    "AsymptoticRatliffRushNumberOfIdealOfNumericalSemigroup": _has_closed_multiples,
    **dict.fromkeys(_PATTERNS, lambda pattern, *_: min(accumulate(pattern)) < 1),
}
LARGEST_GENUS = {
    **dict.fromkeys(_PATTERNS, 6),
    **dict.fromkeys(["TypeSequence", "TypeSequenceOfNumericalSemigroup"], 14),
}
