"""Fitting a formula to computed values, for more than three generators. Nothing here is a proof.

The polynomials come from values far out, where the family has long settled. They are then checked
at values that played no part in the fit: far out, at every magnitude, and at each one from the
start on.
"""

from collections.abc import Iterator
from functools import cache, partial
from itertools import chain, islice
from math import lcm
from random import Random

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.formulas.family import Cases, Family, with_least_period
from numsg.formulas.polynomials import Polynomial, ResidueClass, through

LONGEST_PERIOD = 1000
_ATTEMPTS = 12
# A run of checks covers so many values at the least, and each residue twice.
_LEAST_RUN = 200
_CHECKS_AT_A_MAGNITUDE = 2
_FURTHEST_CHECK = 10**30


def fit(family: Family, invariant: str) -> tuple[Cases, range]:
    """Return the polynomials, and a range from the start on, all of whose values agree."""
    return _Fit(family, invariant).result()


class _Fit:
    def __init__(self, family: Family, invariant: str) -> None:
        self._family, self._invariant = family, invariant
        self._value = cache(partial(family.value, invariant))
        self._rng = Random(0)  # the same call must give the same answer
        degrees = sorted(p.degree() for p in family.distinct)
        # The type is below the least generator, and the others below its product with the largest.
        self._degree = degrees[0] + (0 if invariant == "type" else degrees[-1])
        height = max(int(max(p.denom(), *map(abs, p.numer().coeffs()))) for p in family.distinct)
        self._far = 10**9 * height**4 + max(family.floor, 0)
        self._longest = limits.scaled(LONGEST_PERIOD)

    def result(self) -> tuple[Cases, range]:
        period = self._period_at(self._far, 1)
        for _ in range(_ATTEMPTS):
            cases, samples = self._cases(period)
            shortest = with_least_period(cases)
            wrong = self._first_wrong(shortest, self._far_checks(period))
            if wrong is None:
                checked = self._checked_range(shortest)
                if checked.start < self._far:
                    return shortest, checked
                self._far = checked.start**2
                continue
            # The odd one out may be the checked value, or one that was fitted.
            for a in (wrong, *samples[wrong % period]):
                period = lcm(period, self._period_at(a, period))
        raise limits.TooLargeError(
            f"no formula for the {self._invariant} of these generators was found: {_ATTEMPTS} fits "
            "in a row failed at fresh values"
        )

    def _points(self, a: int, step: int, count: int) -> list[int]:
        return list(islice(self._family.coprime_members(ResidueClass(a, step)), count))

    def _polynomial(self, points: list[int]) -> Polynomial:
        return through(points, [self._value(a) for a in points])

    def _period_at(self, a: int, known: int) -> int:
        """Return the least multiple of a period along which one polynomial holds from a on."""
        (a,) = self._points(a, 1, 1)
        for step in range(known, self._longest + 1, known):
            leap = step * self._rng.randrange(a, 2 * a)
            points = self._points(a, step, self._degree + 2)
            polynomial = self._polynomial(points)
            if polynomial.degree() <= self._degree and all(
                polynomial(b) == self._value(b) for b in self._points(a + leap, step, 3)
            ):
                return step
        raise limits.refusal(
            f"no formula for the {self._invariant} of these generators was found: one",
            f"a period above {self._longest}",
            str(self._longest),
            "substitute a multiple of the symbol plus a residue, to treat one class",
        )

    def _cases(self, period: int) -> tuple[Cases, list[list[int]]]:
        base = period * self._rng.randrange(self._far, 2 * self._far)
        samples = [
            self._points(base + residue, period, self._degree + 1)
            if self._family.fixed_divisor(ResidueClass(residue, period)) == 1
            else []
            for residue in range(period)
        ]
        return [self._polynomial(points) if points else None for points in samples], samples

    def _far_checks(self, period: int) -> Iterator[int]:
        near = self._rng.randrange(self._far, 2 * self._far)
        yield from range(near, near + max(_LEAST_RUN, 2 * period))
        furthest = max(_FURTHEST_CHECK, self._far**2)
        for residue in range(max(period, 20)):
            yield residue + period * self._rng.randrange(furthest, 2 * furthest)

    def _first_wrong(self, cases: Cases, values: Iterator[int]) -> int | None:
        return next(filter(partial(self._family.differs, self._invariant, cases), values), None)

    def _magnitudes(self, start: int) -> Iterator[int]:
        """Yield a few values at each doubling of the distance from the start."""
        for bits in range(max(self._far - start, 1).bit_length()):
            for _ in range(_CHECKS_AT_A_MAGNITUDE):
                yield start + self._rng.randrange(2**bits, 2 ** (bits + 1))

    def _checked_range(self, cases: Cases) -> range:
        period, start = len(cases), self._family.floor
        while start < self._far:
            run = range(start, start + max(_LEAST_RUN, 2 * period))
            wrong = self._first_wrong(cases, chain(run, self._magnitudes(start)))
            if wrong is None:
                return run
            start = self._last_wrong(cases, wrong) + 1
        return range(start, start)

    def _last_wrong(self, cases: Cases, wrong: int) -> int:
        """Leap along the class of a wrong value: mostly it is wrong just up to some point."""
        period = len(cases)

        def is_wrong(turns: int) -> bool:
            return self._family.differs(self._invariant, cases, wrong + turns * period)

        return wrong + period * last_true(is_wrong, 1, self._far)
