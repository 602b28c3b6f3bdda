"""Slow twins, written straight from the definitions."""

from itertools import combinations_with_replacement
from math import gcd


def denumerants(generators, bound):
    """The number of factorizations of each of 0..bound."""
    ways = [1] + [0] * bound
    for generator in generators:
        for total in range(generator, bound + 1):
            ways[total] += ways[total - generator]
    return ways


def gaps(generators):
    ways = denumerants(generators, min(generators) * max(generators))
    return tuple(n for n, count in enumerate(ways) if not count)


def random_generators(rng, count, low, high):
    """Generators between low and high whose gcd is 1."""
    while True:
        generators = tuple(rng.randint(low, high) for _ in range(count))
        if gcd(*generators) == 1:
            return generators


def floor_sum(count, offset, slope, denominator):
    return sum((offset + slope * j) // denominator for j in range(count))


def plain_floor_sum(count, offset, slope, denominator):
    """Euclid's reduction as textbooks give it, for sums too long to add up."""
    total = 0
    while count:
        whole_slope, slope = divmod(slope, denominator)
        whole_offset, offset = divmod(offset, denominator)
        total += whole_slope * (count * (count - 1) // 2) + whole_offset * count
        count, offset = divmod(slope * count + offset, denominator)
        slope, denominator = denominator, slope
    return total


def two_generator_count(n, a, b):
    """The solutions of a·x + b·y = n lie on one line, a fixed step apart."""
    common = gcd(a, b)
    if n < 0 or n % common:
        return 0
    n, a, b = n // common, a // common, b // common
    least_x = n * pow(a, -1, b) % b
    return (n - a * least_x) // (a * b) + 1


def triples(largest):
    """Every a <= b <= c <= largest whose gcd is 1."""
    return [t for t in combinations_with_replacement(range(1, largest + 1), 3) if gcd(*t) == 1]
