"""GAP's names for semigroups made from others."""

from collections.abc import Callable

import numsg
from numsg.gap.names.kinds import IDEAL, POSITIVE, SEMIGROUP, integer
from numsg.gap.names.table import define

_OF_A_SEMIGROUP: dict[str, Callable[..., object]] = {
    "ArfClosure ArfNumericalSemigroupClosure": numsg.arf_closure,
    "MEDClosure MEDNumericalSemigroupClosure": numsg.med_closure,
    "SaturatedClosure SaturatedNumericalSemigroupClosure": numsg.saturated_closure,
    "OverSemigroups OverSemigroupsNumericalSemigroup": numsg.oversemigroups,
    "DecomposeIntoIrreducibles": numsg.decompose_into_irreducibles,
    "AsGluingOfNumericalSemigroups": numsg.gluings,
}
for _names, _compute in _OF_A_SEMIGROUP.items():
    define(_names, _compute, SEMIGROUP)

define("QuotientOfNumericalSemigroup", numsg.quotient, SEMIGROUP, POSITIVE)
define("MultipleOfNumericalSemigroup", numsg.multiple, SEMIGROUP, POSITIVE, integer("b"))
define(
    "RemoveMinimalGeneratorFromNumericalSemigroup",
    lambda generator, S: numsg.remove_minimal_generator(S, generator),
    integer("generator"),
    SEMIGROUP,
)
define(
    "AddSpecialGapOfNumericalSemigroup",
    lambda gap, S: numsg.add_special_gap(S, gap),
    integer("gap"),
    SEMIGROUP,
)
define("NumericalDuplication", numsg.numerical_duplication, SEMIGROUP, IDEAL, integer("odd"))
