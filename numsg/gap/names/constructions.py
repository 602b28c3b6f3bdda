"""GAP's names for semigroups made from others."""

import numsg
from numsg.gap.names.kinds import IDEAL, POSITIVE, SEMIGROUP, integer
from numsg.gap.names.table import define

for _names, _compute in {
    "ArfClosure ArfNumericalSemigroupClosure": numsg.arf_closure,
    "MEDClosure MEDNumericalSemigroupClosure": numsg.med_closure,
    "SaturatedClosure SaturatedNumericalSemigroupClosure": numsg.saturated_closure,
    "OverSemigroups OverSemigroupsNumericalSemigroup": numsg.oversemigroups,
    "DecomposeIntoIrreducibles": numsg.decompose_into_irreducibles,
    "AsGluingOfNumericalSemigroups": numsg.gluings,
}.items():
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
