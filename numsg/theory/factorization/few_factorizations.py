"""The elements with few factorizations.

Adding the multiplicity never lowers their number, so each residue class has one threshold.
"""

from math import factorial, prod

import gmpy2

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.base.integers import at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory.factorization.written import chosen
from numsg.theory.shared import as_semigroup

__all__ = ["elements_with_few_factorizations", "largest_element_with_few_factorizations"]

_TASK = "finding the elements with few factorizations"
# Beyond this many table entries for each residue, bisection with single denumerants is faster.
TABLE_ROWS = 20_000
_DENUMERANT_NANOSECONDS = 20_000


def elements_with_few_factorizations(
    S: NumericalSemigroup, at_most: int, *, as_written: bool | None = None
) -> tuple[int, ...]:
    """Return the elements with at most `at_most` factorizations, in increasing order.

    `at_most` is at least 1, and `as_written` is as in `length_set`. Over the one generator of ℕ
    there are infinitely many, which raises ValueError. The time is close to the largest element
    for each generator.

    >>> elements_with_few_factorizations(NumericalSemigroup(3, 5, 7), 1)
    (0, 3, 5, 6, 7, 8, 9, 11)
    """
    S, at_most = _checked(S, at_most, as_written)
    modulus = S.multiplicity()
    instead = "call largest_element_with_few_factorizations"
    limits.require(_TASK, memory=limits.listing_bytes(modulus), instead=instead)
    runs = list(zip(S.apery_set(), _thresholds(S, at_most), strict=True))
    count = sum(stop - start for start, stop in runs) // modulus
    largest = max(stop for _, stop in runs)
    limits.require(_TASK, memory=limits.listing_bytes(count, largest), instead=instead)
    return tuple(sorted(n for start, stop in runs for n in range(start, stop, modulus)))


def largest_element_with_few_factorizations(
    S: NumericalSemigroup, at_most: int, *, as_written: bool | None = None
) -> int:
    """Return the last of `elements_with_few_factorizations(S, at_most)`, without listing them.

    A gap is no element, so the largest integer with at most so many factorizations is the greater
    of this and the Frobenius number. Two generators have a formula. More cost a table up to the
    answer, or a bisection in each residue class of the multiplicity if that is less.

    >>> largest_element_with_few_factorizations(NumericalSemigroup(6, 9, 20), 1)
    61
    """
    S, at_most = _checked(S, at_most, as_written)
    generators = tuple(sorted(S.generators))
    if len(generators) == 2:
        return (at_most + 1) * prod(generators) - sum(generators)
    runs = zip(_thresholds(S, at_most), S.apery_set(), strict=True)
    return max(stop for stop, start in runs if start < stop) - generators[0]


def _checked(
    S: NumericalSemigroup, at_most: object, as_written: bool | None
) -> tuple[NumericalSemigroup, int]:
    as_semigroup(S)
    most = at_least(1, at_most, "at_most")
    S = chosen(S, as_written, depth=2)
    if len(S.generators) == 1:
        raise ValueError("each of the infinitely many elements of ℕ has exactly one factorization")
    return S, most


def _thresholds(S: NumericalSemigroup, at_most: int) -> list[int]:
    """Return, for each residue, the least element with more than `at_most` factorizations."""
    generators = tuple(sorted(S.generators))
    modulus, dimension = generators[0], len(generators) - 1
    if dimension == 1:
        return [least + at_most * prod(generators) for least in S.apery_set()]
    # Schur's asymptotic formula gives the first guess.
    volume = at_most * factorial(dimension) * prod(generators)
    reach = max(S.conductor(), int(gmpy2.iroot(volume, dimension)[0]) - sum(generators) // 2)
    rows = reach // modulus + 2
    while rows <= TABLE_ROWS:
        if limits.fits(memory=_table_bytes(rows * modulus, at_most)) or dimension > 2:
            thresholds = _by_table(generators, at_most, rows)
            if thresholds is not None:
                return thresholds
        rows += rows // 2
    return _by_bisection(S, at_most, rows)


def _table_bytes(size: int, at_most: int) -> int:
    return 20 * size if size * (at_most + 1) < 2**61 else 2 * limits.listing_bytes(size, at_most)


def _by_table(generators: tuple[int, ...], at_most: int, rows: int) -> list[int] | None:
    import numpy as np

    modulus = generators[0]
    size = rows * modulus
    limits.require(_TASK, memory=_table_bytes(size, at_most), time=10 * size * len(generators))
    ways = np.zeros(size + generators[-1], np.int64 if size * (at_most + 1) < 2**61 else object)
    ways[0] = 1
    for generator in generators:
        block = ways[: -(-size // generator) * generator].reshape(-1, generator)
        np.minimum(block.cumsum(axis=0), at_most + 1, out=block)
    few = (ways[:size].reshape(rows, modulus) <= at_most).sum(axis=0)
    if few.max() == rows:
        return None
    return [row * modulus + residue for residue, row in enumerate(few.tolist())]


def _by_bisection(S: NumericalSemigroup, at_most: int, rows: int) -> list[int]:
    modulus, bits = S.multiplicity(), rows.bit_length()
    each = _DENUMERANT_NANOSECONDS * (1 + bits // 500) * (len(S.generators) - 2) ** 2
    limits.require(_TASK, memory=limits.listing_bytes(modulus, rows), time=modulus * bits * each)

    def threshold(residue: int) -> int:
        below = residue - modulus
        few = last_true(lambda count: S.denumerant(below + count * modulus) <= at_most, rows)
        return residue + few * modulus

    return [threshold(residue) for residue in range(modulus)]
