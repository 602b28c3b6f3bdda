"""GAP's random semigroups and small utilities. `random.seed` makes the former repeatable."""

import fractions
import random
from functools import partial
from itertools import count, pairwise, repeat
from typing import Any

import numsg
from numsg import limits
from numsg.base.integers import abbreviate, at_least, gcd, lift
from numsg.base.ranges import listed
from numsg.base.rationals import Fraction, as_fraction, is_rational
from numsg.gap.names.kinds import ANYTHING, ENDS, HIGH, LOW, integer, is_list
from numsg.gap.names.table import Kind, Ready, define
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.basics.intervals import farey_runs
from numsg.theory.minimal_generators import semigroup_of

_FRACTION_NUMBERS = 3  # a Fraction takes as much memory as three integers
# Up to this length the 53 bits that `random.choices` draws are as good as uniform.
_SHORT_RANGE = 2**32
_MANY_DRAWS = 1000


def _bezout_sequence(low: Any, high: Any) -> Ready:
    low, high = as_fraction(low, "an end"), as_fraction(high, "an end")
    if low >= high:
        raise ValueError("a Bézout sequence needs low < high")
    largest = max(map(abs, (*low.as_integer_ratio(), *high.as_integer_ratio())))
    terms: list[int | Fraction] = []
    for p, q, p_step, q_step, length in farey_runs(low, high):
        memory = _FRACTION_NUMBERS * limits.listing_bytes(len(terms) + length, largest)
        limits.require("the Bézout sequence", memory=memory)
        run = zip(count(p, p_step), count(q, q_step), range(length), strict=False)
        terms += [Fraction(a, b) if b > 1 else a for a, b, _ in run]
    return Ready(terms)


def _ratio(value: Any, name: str) -> tuple[int, int]:
    """Converting a number that is in lowest terms already would cost a gcd."""
    is_reduced = type(value) in (int, Fraction, fractions.Fraction)
    return (value if is_reduced else as_fraction(value, name)).as_integer_ratio()


def _ceiling(value: Any) -> int:
    numerator, denominator = _ratio(value, "r")
    return int(-(-lift(numerator) // denominator))


def _is_bezout_sequence(terms: Any) -> bool:
    pairs = [_ratio(term, "a term") for term in listed(terms, copies=4)]
    steps = (c * b - a * d == 1 for (a, b), (c, d) in pairwise(pairs))
    return bool(pairs) and pairs[0][0] >= 0 and all(steps)


def _is_list_of_integers(value: Any) -> bool:
    if isinstance(value, range):
        return bool(value)
    items = list(value) if is_list(value) else []
    return set(map(type, items)) == {int} or (
        bool(items) and all(is_rational(n) and as_fraction(n, "").denominator == 1 for n in items)
    )


def _generators(most: int, low: int, high: int) -> list[int]:
    """Draw `most` numbers, which may repeat, until their gcd is 1."""
    most, low = at_least(1, most, "the number of generators"), at_least(1, low, "the lower bound")
    high = at_least(low, high, "the upper bound")
    if most == 1 or low == high:
        if low > 1:
            raise ValueError(f"one number of at least {abbreviate(low)} cannot have the gcd 1")
        return [1]
    limits.require("drawing the generators", memory=3 * limits.listing_bytes(most, high))
    while gcd(*(drawn := _drawn(most, low, high))) > 1:
        pass
    return list(dict.fromkeys(sorted(drawn)))


def _drawn(times: int, low: int, high: int) -> list[int]:
    if times >= _MANY_DRAWS and high < 2**62:
        import numpy as np

        rng = np.random.default_rng(random.getrandbits(128))
        drawn: list[int] = np.sort(rng.integers(low, high + 1, times)).tolist()  # faster here
        return drawn
    if high - low < _SHORT_RANGE:
        return random.choices(range(low, high + 1), k=times)
    return list(map(random.randrange, repeat(low, times), repeat(high + 1)))


def _modular(most: int, multiplicity: int = 1, *, proportional: bool) -> NumericalSemigroup:
    """Below b/a, the inequality reads a·x ≤ c·x, which fails for c < a."""
    most = at_least(1 if multiplicity <= 1 else 2, most, "the bound on the factor")
    if most == 1:
        return NumericalSemigroup(1)
    a, least = random.randint(2, most), max(multiplicity, 2)
    b = random.randint(a * (least - 1) + 1, a * (2 * least + most))
    c = random.randrange(1, a) if proportional else 1
    return numsg.semigroup_from_modular_inequality(a, b, c)


def _subadditive(period: int, least: int) -> list[int]:
    """Values within a factor 2 of each other are subadditive."""
    period, least = at_least(1, period, "the period"), at_least(1, least, "the least value")
    limits.require("drawing the values", memory=2 * limits.listing_bytes(period, 20 * least))
    low = random.randint(least, 10 * least)
    return [*_drawn(period - 1, low, 2 * low), 0]


def _with_elements(number: int, low: int, frobenius: int) -> NumericalSemigroup | None:
    number, low = at_least(1, number, "the number of elements"), at_least(1, low, "the lower bound")
    if frobenius < low:
        return None
    task, stop = "drawing the semigroup", max(frobenius, low + 1)
    number = min(number, stop - low)
    limits.require(task, memory=3 * limits.listing_bytes(number, stop))
    drawn: set[int] = set()
    for top in range(stop - number, stop):  # Floyd's sample, which needs no list of the range
        drawn.add(top if (n := random.randint(low, top)) in drawn else n)
    multiplicity, *others = sorted(drawn)
    residue_sets.require_table(task, multiplicity, frobenius, passes=2 * number)
    table = residue_sets.first_from(frobenius + 1, multiplicity)
    table[0] = 0
    residue_sets.close(table, others)
    return semigroup_of(table)


define("BezoutSequence", _bezout_sequence, LOW, HIGH)
define("BezoutSequence", lambda ends: _bezout_sequence(*ends), ENDS)
define("IsBezoutSequence", _is_bezout_sequence, Kind("terms", "a list of rationals", is_list))
define("CeilingOfRational", _ceiling, LOW._replace(name="x"))
define("IsListOfIntegersNS", _is_list_of_integers, ANYTHING)

_COUNT, _LEAST, _BOUND = integer("count"), integer("least"), integer("bound")
define("RandomListForNS", _generators, _COUNT, _LEAST, _BOUND)
define(
    "RandomNumericalSemigroup",
    lambda most, bound: NumericalSemigroup(_generators(most, 1, bound)),
    *(_COUNT, _BOUND),
)
define(
    "RandomNumericalSemigroup",
    lambda *arguments: NumericalSemigroup(_generators(*arguments)),
    *(_COUNT, _LEAST, _BOUND),
)
for _name, _proportional in (("Modular", False), ("ProportionallyModular", True)):
    for _kinds in ([_BOUND], [_BOUND, _LEAST]):
        define(
            f"Random{_name}NumericalSemigroup",
            partial(_modular, proportional=_proportional),
            *_kinds,
        )
define("RandomListRepresentingSubAdditiveFunction", _subadditive, _COUNT, _LEAST)
define("NumericalSemigroupWithRandomElementsAndFrobenius", _with_elements, _COUNT, _LEAST, _BOUND)
define(
    "RandomNumericalSemigroupWithGenus",
    lambda genus: numsg.random_semigroup_with_genus(genus, random.getrandbits(128)),
    integer("genus"),
)
