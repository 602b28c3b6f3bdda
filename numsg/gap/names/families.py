"""GAP's names for families of semigroups, which GAP returns as whole lists."""

from collections.abc import Callable, Iterator

import numsg
from numsg.gap.names.kinds import integer
from numsg.gap.names.table import SEMIGROUP_BYTES, define, require_list
from numsg.semigroup import NumericalSemigroup

_Family = Callable[[int], Iterator[NumericalSemigroup]]
_GENUS, _FROBENIUS = integer("genus"), integer("frobenius")


def _bounded(family: _Family, doubling: float) -> _Family:
    """Refuse at once a family that has about 2^(n / doubling) members or more."""

    def members(n: int) -> Iterator[NumericalSemigroup]:
        require_list(SEMIGROUP_BYTES << int(min(max(n, 0), 10_000) / doubling))
        return family(n)

    return members


define("NumericalSemigroupsWithGenus", _bounded(numsg.semigroups_with_genus, 1.3), _GENUS)
define(
    "NumericalSemigroupsWithFrobeniusNumber NumericalSemigroupsWithFrobeniusNumberFG",
    _bounded(numsg.semigroups_with_frobenius_number, 2),
    _FROBENIUS,
)
define(
    "IrreducibleNumericalSemigroupsWithFrobeniusNumber",
    _bounded(numsg.irreducible_semigroups_with_frobenius_number, 6),
    _FROBENIUS,
)
define(
    "ArfNumericalSemigroupsWithFrobeniusNumber",
    numsg.arf_semigroups_with_frobenius_number,
    _FROBENIUS,
)
define("ArfNumericalSemigroupsWithGenus", numsg.arf_semigroups_with_genus, _GENUS)
