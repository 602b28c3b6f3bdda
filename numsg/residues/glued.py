"""The Apéry set of a semigroup that is glued from smaller ones, in any order of its generators.

Let d and e be coprime, with e in S₁ and d in S₂. Then the Apéry set of d·e in d·S₁ + e·S₂ is
d·Ap(S₁, e) + e·Ap(S₂, d), without repeats (Delorme 1976; Rosales 1997). S₂ = ℕ is the reduction of
Brauer and Shockley (1962), which applies whenever all generators but one share a factor.
"""

from collections.abc import Callable, Iterator
from itertools import accumulate
from math import gcd
from typing import NamedTuple, Protocol

import gmpy2

from numsg import limits
from numsg.arithmetic.bisection import last_true

# The search for two classes of generators follows at most so many pairs of common factors.
_PAIRS = 64
# Four huge generators gain less from a factor with so few of their digits than the test costs.
_CHANCE_FACTOR = 100


class Part(Protocol):
    """What is asked of a smaller semigroup."""

    generators: tuple[int, ...]

    def contains(self, n: int) -> bool: ...
    def frobenius_number(self, workers: int = 1) -> int: ...
    def genus(self) -> int: ...
    def gap_sum(self) -> int: ...
    def minimal_generators(self) -> tuple[int, ...]: ...
    def pseudo_frobenius_numbers(self) -> tuple[int, ...]: ...


_Build = Callable[[tuple[int, ...]], Part]


class _Joint(NamedTuple):
    """The step from S₁ to d·S₁ + e·side."""

    d: int
    e: int
    side: Part
    inverse: int  # of e modulo d


def _least(contains: Callable[[int], bool], residue: int, modulus: int) -> int:
    """Return the least element congruent to a residue from 0 to modulus − 1."""
    return residue + modulus * last_true(lambda t: not contains(residue + (t - 1) * modulus))


def _splits(generators: list[int]) -> Iterator[tuple[list[int], list[int]]]:
    """Yield the generators in two classes, the larger first, of which each has a common factor."""
    before = list(accumulate(generators, gcd, initial=0))
    after = 0
    for place in reversed(range(len(generators))):
        if gcd(before[place], after) > 1:
            yield generators[:place] + generators[place + 1 :], [generators[place]]
        after = gcd(after, generators[place])
    pairs = {(generators[0], 0)}
    for g in generators[1:]:
        choices = set()
        for d, e in pairs:
            settled = g % d == 0 or (e and g % e == 0)
            choices.update([(d, e)] if settled else [(gcd(d, g), e), (d, gcd(e, g))])
        alive = sorted([pair for pair in choices if 1 not in pair], key=lambda p: -p[0] * p[1])
        if not (pairs := set(alive[:_PAIRS])):
            return
    for d, _ in sorted(pairs):
        classes = [g for g in generators if g % d == 0], [g for g in generators if g % d]
        yield max(classes, classes[::-1], key=lambda pair: len(pair[0]))


def glued(generators: list[int], build: _Build) -> "Glued | None":
    """Take apart distinct increasing generators as far as they go, or return None."""
    steps: list[tuple[_Joint, list[int]]] = []
    core = None
    while core is None and len(generators) > 3:
        for larger, smaller in _splits(generators):
            d, e = gcd(*larger), gcd(*smaller)
            if len(generators) == 4 and e.bit_length() > _CHANCE_FACTOR * d.bit_length():
                continue
            rest, other = [g // d for g in larger], tuple([g // e for g in smaller])
            side = build(other)
            if not side.contains(d):
                if not (core := build(tuple(rest))).contains(e):
                    core = None
                    continue
                side = build((*other, d))
            steps.append((_Joint(d, e, side, int(gmpy2.invert(e, d))), rest))
            generators = rest
            break
        else:
            break
    if not steps:
        return None
    # Each e must be an element. Where it is not one yet, it joins the generators of a new core.
    form = Glued(core or build(tuple(generators)), [])
    for joint, rest in reversed(steps):
        if not form.contains(joint.e):
            form = Glued(build((*rest, joint.e)), [])
        form = Glued(form.core, [*form.joints, joint])
    return form


class Glued:
    """A core, and the joints that lead from it to the whole semigroup."""

    def __init__(self, core: Part, joints: list[_Joint]) -> None:
        self.core, self.joints = core, joints
        self.modulus = min(core.generators)
        for d, e, side, _ in joints:
            self.modulus = min(d * self.modulus, e * min(side.generators))

    def contains(self, n: int) -> bool:
        for d, e, side, inverse in reversed(self.joints):
            share = n * inverse % d
            if side.generators != (1,):
                share = _least(side.contains, share, d)
            if (n := (n - e * share) // d) < 0:
                return False
        return self.core.contains(n)

    def least(self, n: int) -> int:
        return _least(self.contains, n % self.modulus, self.modulus)

    def largest(self, workers: int = 1) -> int:
        frobenius = self.core.frobenius_number(workers)
        for d, e, side, _ in self.joints:
            frobenius = d * frobenius + e * side.frobenius_number(workers) + d * e
        return frobenius + self.modulus

    def total(self) -> int:
        genus = self.core.genus()
        for d, e, side, _ in self.joints:
            genus = d * genus + e * side.genus() + (d - 1) * (e - 1) // 2
        return _total(self.modulus, genus)

    def squares(self) -> int:
        genus, gap_sum = self.core.genus(), self.core.gap_sum()
        for d, e, side, _ in self.joints:
            first, second = _total(e, genus), _total(d, side.genus())
            squares = d**3 * _squares(e, genus, gap_sum) + 2 * d * e * first * second
            squares += e**3 * _squares(d, side.genus(), side.gap_sum())
            genus = d * genus + e * side.genus() + (d - 1) * (e - 1) // 2
            gap_sum = (squares - _squares(d * e, genus, 0)) // (2 * d * e)
        return _squares(self.modulus, genus, gap_sum)

    def peaks(self) -> list[int]:
        numbers = list(self.core.pseudo_frobenius_numbers())
        count, largest = len(numbers), self.largest()
        for joint in self.joints:
            count *= len(joint.side.pseudo_frobenius_numbers())
        memory = 2 * limits.listing_bytes(count, largest)
        limits.require("finding the pseudo-Frobenius numbers", memory=memory)
        for d, e, side, _ in self.joints:
            others = side.pseudo_frobenius_numbers()
            numbers = [d * f + e * other + d * e for f in numbers for other in others]
        return [f + self.modulus for f in numbers]

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        atoms = set(self.core.minimal_generators())
        for d, e, side, _ in self.joints:
            # Only d·e comes from both parts, and it is a sum if it is one in either.
            ours, theirs = {d * a for a in atoms}, {e * a for a in side.minimal_generators()}
            atoms = (ours | theirs) - {d * e} | ours & theirs
        return tuple(sorted(atoms))

    def pieces(self) -> Iterator[tuple[int, Part, int | None]]:
        """Yield each part with the factor that it has in the whole, and the d·e of its joint."""
        scale = 1
        for d, e, side, _ in reversed(self.joints):
            yield scale * e, side, scale * d * e
            scale *= d
        yield scale, self.core, None


def _total(modulus: int, genus: int) -> int:
    """Return the sum of the Apéry set of any element (Selmer)."""
    return modulus * genus + modulus * (modulus - 1) // 2


def _squares(modulus: int, genus: int, gap_sum: int) -> int:
    return modulus * (2 * gap_sum + _total(modulus, genus)) - (modulus**3 - modulus) // 6
