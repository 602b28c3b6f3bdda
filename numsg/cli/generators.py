"""From the generators that a user wrote to a semigroup, or to counts if they share a factor."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from numsg.base.integers import abbreviate, gcd
from numsg.semigroup import NumericalSemigroup

if TYPE_CHECKING:
    from numsg.results.invariants import Column


def common_factor(generators: Sequence[int]) -> int:
    """Return the gcd, or 1 for numbers that have a worse fault."""
    return gcd(*generators) if min(generators, default=0) > 0 else 1


def _no_semigroup(generators: Sequence[int]) -> ValueError:
    common = abbreviate(common_factor(generators))
    return ValueError(
        f"the generators have the common factor {common}, and those of a numerical semigroup have "
        f"none: divide them by {common}. For the factorizations of n, divide n too; it has none "
        "if that leaves a remainder"
    )


def semigroup_of(generators: Sequence[int]) -> NumericalSemigroup:
    """Build a semigroup, with advice on a common factor that needs no Python."""
    try:
        return NumericalSemigroup(generators)
    except ValueError:
        if common_factor(generators) == 1:
            raise
    raise _no_semigroup(generators)


def invariants_of(
    generators: Sequence[int], columns: Sequence["Column"]
) -> Callable[["Column", int | None], object]:
    """Return the function that gives a column's value. Only a denumerant allows a common factor.

    One number alone is never counted over, since a spreadsheet makes 2345 of the pair 2,345.
    """
    try:
        S = semigroup_of(generators)
    except ValueError:
        counts = any(column.name == "denumerant" for column in columns)
        if not counts or len(generators) < 2 or common_factor(generators) == 1:
            raise
    else:
        return lambda column, n: column.value(S, n)

    def count(column: "Column", n: int | None) -> int:
        from numsg.denumerant.counting import count_solutions

        if column.name != "denumerant":
            raise _no_semigroup(generators)
        return count_solutions(column.arguments_for(n)[0], generators)

    return count
