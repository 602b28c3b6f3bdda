"""The values of an algebra of polynomials in one variable, and of a module over it.

A value is the order at 0 or the degree. If the least value of a generator is m, the algebra and
its modules are free over the polynomials or series in that generator. A basis has one member for
each residue of the values modulo m, and those values are the Apéry set.
"""

from collections.abc import Iterable, Sequence
from heapq import heappop, heappush
from itertools import count
from math import gcd
from typing import Any

import flint

from numsg import limits
from numsg.theory.curves.expressions import Terms, dense, sparse

_TASK = "finding the values of the curve"
_STEP_NANOSECONDS = 5000
_COEFFICIENT_NANOSECONDS = 10
_COEFFICIENT_BYTES = 16
# The size of the numbers is measured once in so many steps.
_STEPS_BETWEEN_LOOKS = 32


class CommonFactorError(ValueError):
    """The values of an algebra are all multiples of some number above 1."""


def value_of(terms: Terms, at_infinity: bool) -> int:
    return (max if at_infinity else min)(terms)[0]


def require_birational(generators: Sequence[Terms], at_infinity: bool) -> None:
    """Raise an error if the values of the algebra have a common factor.

    By Lüroth's theorem the generators are polynomials in one polynomial h, with h(t) − h(s) the
    gcd of all f(t) − f(s). The common factor is the value of h − h(0).
    """
    factor = gcd(*(value_of(f, at_infinity) for f in generators))
    if factor > 1:
        degree = max(max(f)[0] for f in generators)
        limits.require(_TASK, memory=degree**2 * _COEFFICIENT_BYTES)
        ring = flint.fmpq_mpoly_ctx.get(("t", "s"), "lex")
        common = ring.constant(0)
        for f in generators:
            in_t = ring.from_dict({(e, 0): c for (e,), c in f.items()})
            common = common.gcd(in_t - in_t.compose(*reversed(ring.gens())))
        factor = value_of({(int(i),): 1 for i, j in common.monoms() if not j}, at_infinity)
    if factor != 1:
        kind = "degrees" if at_infinity else "orders"
        raise CommonFactorError(
            f"the {kind} in this algebra are all multiples of {factor}, so they form no numerical "
            "semigroup"
        )


class Span:
    """The module that `starts` generate over the algebra of `generators`, which have no constant.

    With a `precision` the values are orders, and all is cut off there. Without, they are degrees.
    """

    def __init__(
        self, generators: Sequence[Terms], starts: Sequence[Terms], precision: int | None
    ) -> None:
        self._precision = precision
        ordered = sorted(generators, key=lambda f: (value_of(f, precision is None), len(f)))
        first, *self._others = (dense(f, precision) for f in ordered)
        self._modulus = self._value(first)
        self._first = first / first[self._modulus]
        self._budget = limits.Budget(_TASK)
        self._steps = 0
        # For each residue: its least value, and monic members for that value and the next ones.
        self._least: dict[int, int] = {}
        self._members: dict[int, list[Any]] = {}
        self._close([dense(f, precision) for f in starts])

    def table(self) -> list[int] | None:
        """Return the least value of each residue, or None if the precision was too low for one."""
        if len(self._least) < self._modulus:
            return None
        return [self._least[residue] for residue in range(self._modulus)]

    def _value(self, f: Any, start: int = 0) -> int:
        """Return the value of a non-zero polynomial, whose order is at least `start`."""
        if self._precision is None:
            return int(f.degree())
        return next(exponent for exponent in count(start) if f[exponent])

    def _times(self, f: Any, g: Any) -> Any:
        self._spend(f)
        return f * g if self._precision is None else f.mul_low(g, self._precision)

    def _spend(self, f: Any) -> None:
        self._steps += 1
        if self._steps % _STEPS_BETWEEN_LOOKS == 0:
            size = f.length() * (1 + f.numer().height_bits() // 64)
            held = sum(map(len, self._members.values()))
            limits.require(_TASK, memory=held * size * _COEFFICIENT_BYTES)
            step = _STEP_NANOSECONDS + size * _COEFFICIENT_NANOSECONDS
            self._budget.spend(_STEPS_BETWEEN_LOOKS * step)

    def _member(self, value: int) -> Any:
        """Return a monic member with this value, or None if none is known."""
        residue = value % self._modulus
        if value < self._least.get(residue, value + 1):
            return None
        members, place = self._members[residue], (value - self._least[residue]) // self._modulus
        while len(members) <= place:
            members.append(self._times(members[-1], self._first))
        return members[place]

    def _close(self, starts: Iterable[Any]) -> None:
        """Take in each polynomial and its products with the generators, the lower values first."""
        waiting: list[tuple[int, int, Any, Any]] = []
        tickets = count()
        steps = [(self._value(g), g) for g in self._others if g]

        def add(value: int, f: Any, factor: Any = None) -> None:
            heappush(waiting, (value, next(tickets), f, factor))

        for f in filter(None, starts):
            add(self._value(f), f)
        enough = self._precision
        while waiting:
            value, _, f, factor = heappop(waiting)
            if enough is not None and value >= enough:
                break
            if factor is not None:
                f = self._times(f, factor)
            if (member := self._member(value)) is not None:
                self._spend(f)
                if f := f - f[value] * member:
                    add(self._value(f, value), f)
                continue
            residue, f = value % self._modulus, f / f[value]
            if residue in self._least:
                add(self._least[residue], self._members[residue][0])
            self._least[residue], self._members[residue] = value, [f]
            for step, g in steps:
                add(value + step, f, g)
            if len(self._least) == self._modulus:
                if enough is not None:  # every later value is taken, so nothing new can come
                    enough = max(self._least.values()) - self._modulus + 1
                elif max(self._least.values()) < self._modulus:
                    break

    def reduced(self, value: int) -> Terms:
        """Return the monic member with this value whose other exponents are no values."""
        conductor = max(self._least.values()) - self._modulus + 1
        if self._precision is not None and value >= conductor:
            return {(value,): 1}
        limits.require(_TASK, memory=value**2 // self._modulus * _COEFFICIENT_BYTES)
        f = self._member(value)
        at_infinity = self._precision is None
        for exponent in range(value - 1, -1, -1) if at_infinity else range(value + 1, conductor):
            if exponent >= self._least[exponent % self._modulus] and (c := f[exponent]):
                self._spend(f)
                f = f - c * self._member(exponent)
        return sparse(f if at_infinity else f.truncate(conductor))


def span(generators: Sequence[Terms], starts: Sequence[Terms], at_infinity: bool) -> Span:
    """Return the module, with a precision that shows all its values."""
    require_birational(generators, at_infinity)
    values = sorted(value_of(f, at_infinity) for f in generators)
    modulus, start = values[0], min(value_of(f, at_infinity) for f in starts)
    precision = start + 2 * values[:2][-1] + 1
    while True:
        limits.require(_TASK, memory=modulus * precision * _COEFFICIENT_BYTES)
        found = Span(generators, starts, None if at_infinity else precision)
        if found.table() is not None:
            return found
        precision *= 2
