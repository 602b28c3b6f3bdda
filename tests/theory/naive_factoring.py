"""Factorization theory straight from the definitions, over minimal generators."""

from functools import cache
from itertools import combinations, pairwise
from random import Random

from tests import naive

# ℕ, two generators, redundant and unordered generators, gluings and arithmetic sequences.
SPECIAL = [
    (1,),
    (3, 1, 7),
    (2, 3),
    (7, 4),
    (4, 7, 8, 4, 11),
    (7, 3, 5, 10, 3),
    (4, 6, 9),
    (6, 10, 15),
    (6, 9, 20),
    (5, 6, 7, 8, 9),
    (8, 12, 14, 15),
    (6, 9, 10, 14),
    (13, 7, 9, 8, 16),
]


def samples(seed, count, high=20, most=5):
    rng = Random(seed)
    drawn = [naive.random_generators(rng, rng.randint(3, most), 4, high) for _ in range(count)]
    return SPECIAL + drawn


@cache
def atoms(generators):
    ways = naive.denumerants(sorted(set(generators)), max(generators))
    return tuple(a for a in sorted(set(generators)) if ways[a] == 1)


@cache
def factorizations(generators, n):
    if n < 0 or not generators:
        return [()] * (n == 0)
    *others, last = generators
    return [
        (*start, times)
        for times in range(n // last + 1)
        for start in factorizations(tuple(others), n - times * last)
    ]


def elements(generators, bound):
    return [n for n, ways in enumerate(naive.denumerants(generators, bound)) if ways]


def horizon(generators):
    """No Betti element, and no least multiple of a generator, lies beyond this."""
    return max(naive.gaps(generators), default=0) + 2 * max(generators)


def components(nodes, joined):
    left, found = list(nodes), []
    while left:
        part = [left.pop()]
        for x in part:
            near = [y for y in left if joined(x, y)]
            part += near
            left = [y for y in left if y not in near]
        found.append(part)
    return found


def share(x, y):
    return any(p and q for p, q in zip(x, y, strict=True))


def classes(generators, n):
    return components(factorizations(generators, n), share)


def betti_elements(generators):
    return tuple(n for n in range(horizon(generators) + 1) if len(classes(generators, n)) > 1)


def presents(generators, relations):
    """Whether the relations join all the factorizations of every element."""
    steps = {
        tuple(p - q for p, q in zip(x, y, strict=True))
        for pair in relations
        for x, y in (pair, pair[::-1])
    }

    def joined(x, y):
        return tuple(p - q for p, q in zip(x, y, strict=True)) in steps

    return all(
        len(components(factorizations(generators, n), joined)) <= 1
        for n in range(horizon(generators) + 1)
    )


def lengths(generators, n):
    return tuple(sorted(set(map(sum, factorizations(generators, n)))))


def deltas(length_set):
    return tuple(sorted({b - a for a, b in pairwise(length_set)}))


def length_masks(atoms, bound):
    """Bit ℓ of entry n is set when n has a factorization of length ℓ."""
    masks = [1] + [0] * bound
    for atom in atoms:
        for n in range(atom, bound + 1):
            masks[n] |= masks[n - atom] << 1
    return masks


def deltas_of(mask):
    return {len(zeros) + 1 for zeros in set(f"{mask:b}".split("1")[1:-1])}


def distance(x, y):
    common = sum(map(min, x, y))
    return max(sum(x), sum(y)) - common


def catenary_degree(generators, n):
    nodes = factorizations(generators, n)
    for bound in sorted({0, *(distance(x, y) for x, y in combinations(nodes, 2))}):
        if len(components(nodes, lambda x, y, bound=bound: distance(x, y) <= bound)) == 1:
            return bound
    raise AssertionError("no element")


def tame_degree(generators, n):
    nodes = factorizations(generators, n)
    return max(
        min((distance(x, y) for y in nodes if y[place]), default=0)
        for place in range(len(generators))
        for x in nodes
    )


def omega_primality(generators, n):
    """The longest sum of generators that n divides, while it divides no part of the sum."""
    bound = n + horizon(generators)
    members = set(elements(generators, bound))
    return max(
        sum(x)
        for total in range(n, bound + 1)
        if total - n in members
        for x in factorizations(generators, total)
        if not any(t and total - a - n in members for t, a in zip(x, generators, strict=True))
    )
