"""Seeded arguments for GAP's functions, by the name of their kind."""

from fractions import Fraction

from numsg import NumericalSemigroup, RelativeIdeal, fundamental_gaps, special_gaps
from tests import naive
from tests.gap import chapters

# ℕ, two generators, redundant and repeated ones, and members of the rarer classes.
FIXED = [
    (1,),
    (7, 1, 3),
    (2, 3),
    (7, 4),
    (3, 4, 5),
    (11, 5, 7, 12, 5),
    (4, 6, 9),
    (3, 5, 7),
    (6, 10, 15),
    (4, 6, 13),
    (5, 8, 11, 12, 14),
    (7, 8, 9, 13),
    (8, 10, 12, 15),
    (5, 6, 7, 8),
]


def random_semigroup(rng):
    low = rng.randint(3, 9)
    return NumericalSemigroup(naive.random_generators(rng, rng.randint(3, 5), low, 2 * low + 5))


def semigroups(rng, count):
    return [*map(NumericalSemigroup, FIXED), *(random_semigroup(rng) for _ in range(count))]


def _element(rng, S):
    if rng.random() < 0.15:
        return rng.choice([0, -1, S.frobenius_number()])
    return sum(rng.choices(S.generators, k=rng.randint(1, 5)))


def _ideal(rng, S):
    integers = S[1:8] if rng.random() < 0.6 else range(-5, 12)
    return RelativeIdeal(S, rng.sample(integers, rng.randint(1, 3)))


def _sometimes_spoiled(rng, numbers):
    numbers = list(numbers)
    if len(numbers) > 1 and rng.random() < 0.3:
        numbers[rng.randrange(1, len(numbers))] += rng.choice([1, len(numbers)])
    return numbers


def _low(rng, S):
    return Fraction(rng.randint(12, 24), 5)


def _high(rng, S):
    return Fraction(rng.randint(34, 42), 7)


SAMPLERS = {
    "I": _ideal,
    "J": _ideal,
    "integers": lambda rng, S: rng.sample(range(-5, 12), 3),
    "a": lambda rng, S: rng.randint(1, 30),
    "b": lambda rng, S: rng.randint(1, 50),
    "c": lambda rng, S: rng.randint(1, 5),
    "low": _low,
    "high": _high,
    "[low, high]": lambda rng, S: [_low(rng, S), _high(rng, S)],
    "gaps": lambda rng, S: sorted(set(_sometimes_spoiled(rng, S.gaps()))),
    "elements": lambda rng, S: sorted(set(_sometimes_spoiled(rng, S.small_elements()))),
    "apery": lambda rng, S: _sometimes_spoiled(rng, S.apery_set(S[rng.randint(1, 2)])),
    "fundamental_gaps": lambda rng, S: fundamental_gaps(S),
    "gap": lambda rng, S: rng.choice([*special_gaps(S), 2]),
    "odd": lambda rng, S: rng.choice([n for n in S[:20] if n % 2]),
    "count": lambda rng, S: rng.randint(2, 5),
    "bound": lambda rng, S: rng.randint(10, 30),
    "genus": lambda rng, S: rng.randint(-1, 7),
    "frobenius": lambda rng, S: rng.randint(-2, 13),
    "S": lambda rng, S: S,
    "T": lambda rng, S: rng.choice([random_semigroup(rng), S & random_semigroup(rng)]),
    "value": lambda rng, S: rng.choice([S, 5, [3, 5], True]),
    "n": lambda rng, S: rng.randint(-2, rng.choice([6, 60])),
    "ns": lambda rng, S: [rng.randint(-2, 60) for _ in range(rng.randint(0, 4))],
    "k": lambda rng, S: rng.randint(0, 6),
    "x": lambda rng, S: rng.choice([2, -3, Fraction(2, 7)]),
    "element": _element,
    "generator": lambda rng, S: rng.choice(S.minimal_generators()),
    "generators": lambda rng, S: [*S.generators, *rng.choice([[], [0], [30], [-1]])],
    "list": lambda rng, S: [rng.choice([1, 2]) * g for g in S.generators],
}
for samplers in chapters.added("SAMPLERS"):
    assert not SAMPLERS.keys() & samplers.keys(), "two kinds of argument share a name"
    SAMPLERS.update(samplers)


def arguments(kinds, rng, S):
    if kinds and kinds[0].repeats:
        return S.generators
    return [
        kind.name.strip('"') if kind.name.startswith('"') else SAMPLERS[kind.name](rng, S)
        for kind in kinds
    ]
