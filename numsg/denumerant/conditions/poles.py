"""Counts with a length as signed sums of plain counts, by partial fractions.

The solutions of length l have the generating function hₗ(x^a₁, …, x^aₖ), the coefficient of yˡ in
1/∏(1 − y·x^a). For distinct coefficients, partial fractions in y turn it into

    Σᵢ x^(l·aᵢ) / ∏_{j≠i} (1 − x^(aⱼ − aᵢ)),

so each pole gives a plain count with one coefficient less. A repeated coefficient is a multiple
pole, whose residue has several such terms. Over a range of lengths, x^(l·aᵢ) sums as a geometric
series, which adds a coefficient again. The whole is a polynomial, so its terms may all be expanded
in powers of x (direction 1) or all in powers of 1/x (direction −1).
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement
from math import comb
from typing import NamedTuple


class Term(NamedTuple):
    """A part of the residue at the pole of one coefficient: a plain count over `coefficients`."""

    pole: int
    direction: int
    coefficients: tuple[int, ...]
    weight: int
    shift: int
    # The term for length l has the factor C(l + top, order).
    top: int
    order: int
    # With a step, the term belongs to the sum over all lengths l, l + step, l + 2·step, …, and
    # has that factor's forward difference of this degree.
    step: int
    degree: int

    def parts(self, total: int, lengths: range) -> Iterator[tuple[int, int]]:
        """Yield the numbers to count, each with its weight."""
        if not self.step:
            ends = ((length, 1) for length in lengths)
        else:
            ends = (end for end in ((lengths[0], 1), (lengths[-1] + self.step, -1)))
        for length, sign in ends:
            n = self.direction * (total - self.pole * length) - self.shift
            if n >= 0:
                yield n, sign * self.weight * (self._factor(length) if self.order else 1)

    def _factor(self, length: int) -> int:
        return sum(
            (-1 if (self.degree - i) % 2 else 1)
            * comb(self.degree, i)
            * comb(length + i * self.step + self.top, self.order)
            for i in range(self.degree + 1)
        )


def terms(
    repeats: Mapping[int, int], pole: int, direction: int, step: int, up_to: bool
) -> Iterator[Term]:
    """Yield the terms of a pole, given how often each coefficient occurs.

    A step of 0 takes the lengths one by one. `up_to` needs the direction 1.
    """
    others = [a for a in repeats if a != pole]
    top = sum(repeats.values()) - 1
    # The residue takes repeats[pole] − 1 derivatives, of the power of the pole or of the others.
    for order in reversed(range(repeats[pole])):
        for derived in combinations_with_replacement(others, repeats[pole] - 1 - order):
            weight, extra = 1, Counter(derived)
            for a, times in extra.items():
                weight *= (-1 if times % 2 else 1) * comb(repeats[a] + times - 1, times)
            differences = [a - pole for a in others for _ in range(repeats[a] + extra[a])]
            for degree in range(order + 1 if step else 1):
                geometric = [step * pole] * (degree + 1 if step else 0)
                exponents = [direction * d for d in differences + geometric] + [1] * up_to
                # 1/(1 − x^−d) is −x^d/(1 − x^d).
                turned = [-d for d in exponents if d < 0]
                yield Term(
                    pole,
                    direction,
                    tuple(map(abs, exponents)),
                    -weight if len(turned) % 2 else weight,
                    sum(turned) + direction * degree * step * pole,
                    top,
                    order,
                    step,
                    degree,
                )
