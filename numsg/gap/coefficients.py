"""GAP's lists of coefficients, which unlike generators may share a factor."""

from collections.abc import Iterable, Sequence

from numsg.base.integers import as_positive_integers, gcd, lift


def without_common_factor(
    coefficients: Sequence[int], ns: Iterable[int]
) -> tuple[tuple[int, ...], list[int]]:
    """Return generators and elements with the same solutions. An n that has none becomes -1.

    >>> without_common_factor([4, 6], [10, 11])
    ((2, 3), [5, -1])
    """
    common = gcd(*as_positive_integers(coefficients, "coefficient"))
    if common == 1:
        return tuple(coefficients), list(ns)
    divided = (divmod(lift(n), common) for n in ns)
    return (
        tuple(int(lift(a) // common) for a in coefficients),
        [-1 if rest else int(quotient) for quotient, rest in divided],
    )
