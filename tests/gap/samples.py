"""Seeded arguments for GAP's functions, by the name of their kind."""

from fractions import Fraction

from numsg import NumericalSemigroup
from tests import naive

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


SAMPLERS = {
    "S": lambda rng, S: S,
    "T": lambda rng, S: rng.choice([random_semigroup(rng), S & random_semigroup(rng)]),
    "value": lambda rng, S: rng.choice([S, 5, [3, 5], True]),
    "n": lambda rng, S: rng.randint(-2, rng.choice([6, 60])),
    "ns": lambda rng, S: [rng.randint(-2, 60) for _ in range(rng.randint(0, 4))],
    "k": lambda rng, S: rng.randint(1, 6),
    "x": lambda rng, S: rng.choice([2, -3, Fraction(2, 7)]),
    "element": _element,
    "generator": lambda rng, S: rng.choice(S.minimal_generators()),
    "generators": lambda rng, S: [*S.generators, *rng.choice([[], [0], [30], [-1]])],
    "list": lambda rng, S: [rng.choice([1, 2]) * g for g in S.generators],
}


def arguments(kinds, rng, S):
    if kinds[0].repeats:
        return S.generators
    return [
        kind.name.strip('"') if kind.name.startswith('"') else SAMPLERS[kind.name](rng, S)
        for kind in kinds
    ]
