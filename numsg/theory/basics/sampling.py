"""Random semigroups."""

from random import Random

from numsg import limits
from numsg.base.integers import at_least, gcd
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup

__all__ = ["random_semigroup", "random_semigroup_with_genus"]

_COUNT_NANOSECONDS = 3


def _as_random(rng: Random | int | None) -> Random:
    if isinstance(rng, Random):
        return rng
    return Random(None if rng is None else at_least(0, rng, "the seed"))


def random_semigroup(
    count: int, bound: int, rng: Random | int | None = None, *, least: int = 2
) -> NumericalSemigroup:
    """Return a semigroup written by `count` increasing generators from `least` to `bound`.

    Each such set with gcd 1 is equally likely; some generators may be redundant. `rng` is a
    `random.Random` or an integer seed. The expected time is that of a few draws and gcds.

    >>> S = random_semigroup(4, 1000, rng=1)
    >>> len(S.generators), S == random_semigroup(4, 1000, rng=1)
    (4, True)
    """
    count = at_least(2, count, "the number of generators")
    least = at_least(1, least, "the least generator")
    bound = at_least(least + count - 1, bound, "the bound on so many distinct generators")
    limits.require("drawing the generators", memory=3 * limits.listing_bytes(count, bound))
    rng = _as_random(rng)
    while True:
        drawn: set[int] = set()
        while len(drawn) < count:
            drawn.add(rng.randint(least, bound))
        if gcd(*drawn) == 1:
            return NumericalSemigroup(sorted(drawn))


def random_semigroup_with_genus(genus: int, rng: Random | int | None = None) -> NumericalSemigroup:
    """Return ℕ less `genus` elements, each a random minimal generator of what is left.

    Every semigroup of that genus can result, but they are not equally likely. `rng` is a
    `random.Random` or an integer seed. The time is quadratic in the genus.

    >>> random_semigroup_with_genus(100, rng=1).genus()
    100
    """
    genus = at_least(0, genus, "the genus")
    limits.require("drawing the semigroup", time=genus**2 * _COUNT_NANOSECONDS)
    import numpy as np

    rng, width = _as_random(rng), 2 * genus + 2  # no minimal generator is above 2g + 1
    # The ordered pairs of non-zero elements with each sum. A gap has −1, and so has 0.
    pairs = np.arange(-1, width - 1, dtype=np.int32)
    twice = np.full(width, 2, dtype=np.int32)  # for each non-zero element
    twice[0] = 0
    for taken in range(genus):
        atoms = (pairs[: 2 * taken + 2] == 0).nonzero()[0]
        atom = atoms.item(rng.randrange(len(atoms)))
        twice[atom] = 1
        pairs[atom:] -= twice[: width - atom]
        twice[atom], pairs[atom] = 0, -1
    return from_atoms(tuple((pairs == 0).nonzero()[0].tolist()), genus=genus)
