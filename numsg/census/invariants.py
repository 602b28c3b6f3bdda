"""The invariants that the census knows, as formulas in the few numbers that a walk carries."""

from collections.abc import Callable

from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

# The Frobenius number F, the multiplicity m, the genus g, the embedding dimension e, the number p
# of minimal generators below F, the type t and the weight w. Those that nothing reads may be 0.
Facts = tuple[int, int, int, int, int, int, int]


def depth(S: NumericalSemigroup) -> int:
    """Return ⌈c/m⌉, for the conductor c and the multiplicity m.

    It is the largest Kunz coordinate, and 0 for ℕ. The cost is that of the Frobenius number.

    >>> depth(NumericalSemigroup(5, 7, 11))
    3
    """
    return _depth(as_semigroup(S).frobenius_number(), S.multiplicity())


def _depth(F: int, m: int, *_: int) -> int:
    return F // m + 1


def _eliahou_number(F: int, m: int, g: int, e: int, p: int, *_: int) -> int:
    return p * (F + 1 - g) + _depth(F, m) * (e - p) - F - 1


FORMULAS: dict[str, Callable[..., int]] = {
    "genus": lambda F, m, g, e, p, t, w: g,
    "frobenius_number": lambda F, m, g, e, p, t, w: F,
    "multiplicity": lambda F, m, g, e, p, t, w: m,
    "embedding_dimension": lambda F, m, g, e, p, t, w: e,
    "type": lambda F, m, g, e, p, t, w: t,
    "depth": _depth,
    "weight": lambda F, m, g, e, p, t, w: w,
    "wilf_number": lambda F, m, g, e, p, t, w: e * (F + 1 - g) - F - 1,
    "eliahou_number": _eliahou_number,
}
# These are the same for all semigroups with one Frobenius number, multiplicity and genus.
COARSE = frozenset({"genus", "frobenius_number", "multiplicity", "depth"})
