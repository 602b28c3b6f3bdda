"""GAP's names for semigroups made from others."""

from collections.abc import Callable, Mapping
from typing import Any

import numsg
from numsg.gap.names.kinds import IDEAL, POSITIVE, SEMIGROUP, integer, integers
from numsg.gap.names.table import Kind, define
from numsg.semigroup import NumericalSemigroup
from numsg.theory.constructions import pseudo_frobenius

_NUMBERS = integers("pseudo_frobenius")
_RECORD = Kind(
    "record",
    "a dict with the key pseudo_frobenius",
    lambda value: isinstance(value, Mapping) and _NUMBERS.name in value,
    lambda value: _NUMBERS.convert(value[_NUMBERS.name]),
)


def _one_semigroup(numbers: list[int]) -> NumericalSemigroup | None:
    frobenius = max(numbers, default=0)
    # The irreducible ones have formulas.
    if frobenius > 0 and {*numbers} == {frobenius, frobenius if frobenius % 2 else frobenius // 2}:
        return numsg.irreducible_semigroup(frobenius)
    return next(numsg.semigroups_with_pseudo_frobenius_numbers(numbers), None)


def _of_numbers(name: str, compute: Callable[[Any], object]) -> None:
    """Define a function that takes pseudo-Frobenius numbers in a list or one by one."""
    define(name, compute, _NUMBERS)
    one, more = integer("number"), integer("numbers")._replace(repeats=True)
    define(name, lambda *numbers: compute(numbers), one, more)


_OF_A_SEMIGROUP: dict[str, Callable[..., object]] = {
    "ArfClosure ArfNumericalSemigroupClosure": numsg.arf_closure,
    "MEDClosure MEDNumericalSemigroupClosure": numsg.med_closure,
    "SaturatedClosure SaturatedNumericalSemigroupClosure": numsg.saturated_closure,
    "OverSemigroups OverSemigroupsNumericalSemigroup": numsg.oversemigroups,
    "DecomposeIntoIrreducibles": numsg.decompose_into_irreducibles,
    "AsNumericalDuplication": numsg.as_duplication,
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
define("DilatationOfNumericalSemigroup", numsg.dilatation, SEMIGROUP, integer("shift"))
define(
    "InductiveNumericalSemigroup",
    numsg.inductive_semigroup,
    integers("factors"),
    integers("bounds"),
)

_of_numbers("ForcedIntegersForPseudoFrobenius", numsg.forced_integers)
_of_numbers(
    "NumericalSemigroupsWithPseudoFrobeniusNumbers", numsg.semigroups_with_pseudo_frobenius_numbers
)
_of_numbers("ANumericalSemigroupWithPseudoFrobeniusNumbers", _one_semigroup)
define("ANumericalSemigroupWithPseudoFrobeniusNumbers", _one_semigroup, _RECORD)
define(
    "SimpleForcedIntegersForPseudoFrobenius",
    lambda gaps, elements, numbers: pseudo_frobenius.forced(numbers, gaps, elements, deeply=False),
    *(integers("forced_gaps"), integers("forced_elements"), _NUMBERS),
)
