"""Listing and sampling the factorizations of an element."""

from collections.abc import Iterator
from random import Random

from numsg.denumerant.equation import Equation


def factorizations(equation: Equation, n: int) -> Iterator[tuple[int, ...]]:
    def extend(coefficients: tuple[int, ...], rest: int) -> Iterator[tuple[int, ...]]:
        if len(coefficients) == 1:
            if rest >= 0 and rest % coefficients[0] == 0:
                yield (rest // coefficients[0],)
            return
        for times in range(rest // coefficients[-1] + 1):
            for start in extend(coefficients[:-1], rest - times * coefficients[-1]):
                yield (*start, times)

    return extend(equation.coefficients, n)


def random_factorization(equation: Equation, n: int, rng: Random | None) -> tuple[int, ...]:
    return (rng or Random()).choice(list(factorizations(equation, n)))
