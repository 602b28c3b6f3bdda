"""The coin-change table: k·n additions."""

from numsg import limits
from numsg.denumerant.equation import Counter, Equation


def prepare(equation: Equation) -> Counter:
    def count(n: int) -> int:
        steps = n * len(equation.coefficients)
        limits.require("the table of counts", memory=limits.listing_bytes(n), time=60 * steps)
        ways = [1] + [0] * n
        for coefficient in equation.coefficients:
            for total in range(coefficient, n + 1):
                ways[total] += ways[total - coefficient]
        return ways[n]

    return count
