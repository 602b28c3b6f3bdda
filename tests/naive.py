"""Slow twins, written straight from the definitions."""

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
