"""Basic invariants: fundamental and special gaps, the weight, divisors and the polynomial."""

from functools import partial
from typing import Any, overload

from numsg import limits
from numsg.arithmetic.bisection import last_true
from numsg.base.integers import as_integer
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.classes.arf import arf_special_gaps, means_arf
from numsg.theory.shared import as_semigroup, cached

__all__ = [
    "divisors",
    "fundamental_gaps",
    "semigroup_polynomial",
    "special_gaps",
    "weight",
]

_SMALL_TABLE = 1000
_SYMPY_TERM_BYTES = 1000


@cached
def fundamental_gaps(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the gaps x with 2x and 3x in S, in increasing order.

    The time is that of the Apéry set plus their number.

    >>> fundamental_gaps(NumericalSemigroup(5, 7, 11))
    (6, 8, 9, 13)
    """
    task = "listing the fundamental gaps"
    table = residue_sets.apery_table(S, task)
    modulus = len(table)
    starts = []
    for residue in range(modulus):
        low = max(-(-table[2 * residue % modulus] // 2), -(-table[3 * residue % modulus] // 3))
        starts.append(low + (residue - low) % modulus)
    return residue_sets.between(starts, table, task)


def special_gaps(S: NumericalSemigroup, kind: str | None = None) -> tuple[int, ...]:
    """Return the gaps x for which S ∪ {x} is a semigroup, in increasing order.

    They are the pseudo-Frobenius numbers whose double is an element, and cost as much. With
    `kind="arf"`, S must be Arf, and so must S ∪ {x}; the cost is then a step for each generator.

    >>> special_gaps(NumericalSemigroup(3, 7, 11))
    (8,)
    >>> special_gaps(NumericalSemigroup(4, 6, 9, 11), kind="arf")
    (2, 7)
    """
    return arf_special_gaps(S) if means_arf(kind) else _special_gaps(S)


@cached
def _special_gaps(S: NumericalSemigroup) -> tuple[int, ...]:
    return tuple(f for f in S.pseudo_frobenius_numbers() if 2 * f in S)


@cached
def weight(S: NumericalSemigroup) -> int:
    """Return the Weierstrass weight: the sum of the g gaps less 1 + 2 + … + g.

    It follows from the sum of the squares of an Apéry set, so it costs about as much as the genus.

    >>> weight(NumericalSemigroup(5, 7, 11))
    10
    """
    genus = S.genus()
    return apery_of(S).gap_sum() - genus * (genus + 1) // 2


def divisors(S: NumericalSemigroup, n: int) -> tuple[int, ...]:
    """Return the elements s with n − s in S, in increasing order; none if n is no element.

    The time is that of the Apéry set plus their number. For a large multiplicity and a small n it
    is one test of membership for each divisor and generator.

    >>> divisors(NumericalSemigroup(5, 7, 11), 22)
    (0, 5, 7, 10, 11, 12, 15, 17, 22)
    """
    task = "listing the divisors"
    n = as_integer(n, "n")
    if n not in as_semigroup(S):
        return ()
    modulus, generators = S.multiplicity(), set(S.generators)
    if modulus <= _SMALL_TABLE or (
        limits.fits(memory=residue_sets.table_bytes(modulus, n))
        and min(n // modulus, modulus) ** len(generators) > modulus
    ):
        table = residue_sets.apery_table(S, task)
        stops = [n - table[(n - residue) % modulus] + 1 for residue in range(modulus)]
        return residue_sets.between(table, stops, task)
    limits.require(task, memory=3 * limits.listing_bytes(_fewest_divisors(S, n), n))
    budget = limits.Budget(task)
    found, level = {n}, {n}
    while level:
        budget.spend(len(level) * len(generators) * residue_sets.MEMBERSHIP_NANOSECONDS)
        most = len(found) + len(level) * len(generators)
        limits.require(task, memory=3 * limits.listing_bytes(most, n))
        level = {s for s in {s - g for s in level for g in generators} - found if s in S}
        found |= level
    return tuple(sorted(found))


def _fewest_divisors(S: NumericalSemigroup, n: int) -> int:
    """Count the parts of the greedy factorization. They are greedy too, so their sums differ."""
    count, enough = 1, limits.scaled(limits.MEMORY_BYTES)

    def divides(generator: int, times: int) -> bool:
        return count * times <= enough and n - times * generator in S

    for generator in S.minimal_generators():
        times = last_true(partial(divides, generator))
        count, n = count * (times + 1), n - times * generator
    return count


@overload
def semigroup_polynomial(S: NumericalSemigroup, x: None = None) -> tuple[int, ...]: ...
@overload
def semigroup_polynomial(S: NumericalSemigroup, x: object) -> Any: ...
def semigroup_polynomial(S: NumericalSemigroup, x: object = None) -> Any:
    """Return (1 − x)·Σ xˢ over the elements s: a polynomial whose degree is the conductor.

    Without `x` the result is the tuple of coefficients, the constant first. With a sympy symbol
    or an exact number it is a sympy expression, and with a variable of Sage it lies in that
    variable's ring. The time is proportional to the conductor.

    >>> semigroup_polynomial(NumericalSemigroup(2, 3))
    (1, -1, 1)
    >>> from sympy.abc import x
    >>> semigroup_polynomial(NumericalSemigroup(3, 4), x)
    x**6 - x**5 + x**3 - x + 1
    """
    degree = as_semigroup(S).conductor()
    limits.require("the semigroup polynomial", memory=limits.listing_bytes(degree))
    coefficients = [1] + [0] * degree
    for gap in S.gaps():
        coefficients[gap] -= 1
        coefficients[gap + 1] += 1
    if x is None:
        return tuple(coefficients)
    from numsg.base.symbolic import as_variable, polynomial, require_powers

    task, instead = "the semigroup polynomial", "leave out x for the coefficients"
    variable = as_variable(x, "x")
    terms = {power: c for power, c in enumerate(coefficients) if c}
    limits.require(task, memory=len(terms) * _SYMPY_TERM_BYTES, instead=instead)
    require_powers(variable, terms, "raising that x to the powers in the polynomial")
    return polynomial(terms, variable)
