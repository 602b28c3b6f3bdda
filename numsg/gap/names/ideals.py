"""GAP's names for relative ideals."""

import operator
from functools import partial, reduce

import numsg
from numsg import RelativeIdeal
from numsg.base.integers import at_least
from numsg.gap.names.kinds import (
    ANYTHING,
    ELEMENT,
    IDEAL,
    INTEGER,
    OTHER_IDEAL,
    POSITIVE,
    SEMIGROUP,
    integers,
)
from numsg.gap.names.table import Kind, define

IDEALS = Kind(
    "ideals",
    "a list of ideals",
    lambda value: isinstance(value, list | tuple) and all(map(IDEAL.accepts, value)),
)


def _includes(whole: RelativeIdeal, part: RelativeIdeal) -> bool:
    return whole >= part if whole.semigroup == part.semigroup else not part.difference(whole)


def _reduction_number(ideal: RelativeIdeal) -> int:
    return max(1, numsg.reduction_number(ideal))  # GAP counts from 1


for _names, _of_semigroup in {
    "MaximalIdeal MaximalIdealOfNumericalSemigroup": numsg.maximal_ideal,
    "CanonicalIdeal CanonicalIdealOfNumericalSemigroup": numsg.canonical_ideal,
    "TraceIdeal TraceIdealOfNumericalSemigroup": numsg.trace_ideal,
    "BlowUp BlowUpOfNumericalSemigroup LipmanSemigroup": numsg.blow_up,
}.items():
    define(_names, _of_semigroup, SEMIGROUP)

for _names, _of_ideal in {
    "MinimalGenerators MinimalGeneratingSystem MinimalGeneratingSystemOfIdealOfNumericalSemigroup "
    "Generators GeneratorsOfIdealOfNumericalSemigroup": RelativeIdeal.minimal_generators,
    "AmbientNumericalSemigroupOfIdeal": lambda I: I.semigroup,
    "Minimum": RelativeIdeal.minimum,
    "Conductor ConductorOfIdealOfNumericalSemigroup": RelativeIdeal.conductor,
    "FrobeniusNumber FrobeniusNumberOfIdealOfNumericalSemigroup": lambda I: I.conductor() - 1,
    "PseudoFrobenius PseudoFrobeniusOfIdealOfNumericalSemigroup": (
        RelativeIdeal.pseudo_frobenius_numbers
    ),
    "Type": RelativeIdeal.type,
    "AperyList": RelativeIdeal.apery_set,
    "SmallElements SmallElementsOfIdealOfNumericalSemigroup": RelativeIdeal.small_elements,
    "IsIntegral IsIntegralIdealOfNumericalSemigroup": lambda I: I.semigroup >= I,
    "ReductionNumber ReductionNumberIdealNumericalSemigroup": _reduction_number,
    "BlowUp BlowUpIdealOfNumericalSemigroup": (
        lambda I: RelativeIdeal(I.semigroup, numsg.blow_up(I))
    ),
    "HilbertFunction": lambda I: partial(numsg.hilbert_function, I),
}.items():
    define(_names, _of_ideal, IDEAL)

for _names, _of_two in {
    "SumIdealsOfNumericalSemigroup": operator.add,
    "SubtractIdealsOfNumericalSemigroup": operator.sub,
    "IntersectionIdealsOfNumericalSemigroup": operator.and_,
    "Difference DifferenceOfIdealsOfNumericalSemigroup": RelativeIdeal.difference,
    "IsSubset": _includes,
}.items():
    define(_names, _of_two, IDEAL, OTHER_IDEAL)

_SOME_IDEALS = IDEALS._replace(accepts=lambda value: IDEALS.accepts(value) and len(value) > 0)
_MORE = OTHER_IDEAL._replace(repeats=True)
for _name, _join in (("Intersection", operator.and_), ("Union", operator.or_)):
    define(_name, lambda *ideals, join=_join: reduce(join, ideals), IDEAL, OTHER_IDEAL, _MORE)
    define(_name, partial(reduce, _join), _SOME_IDEALS)

define(
    "IdealOfNumericalSemigroup",
    lambda generators, S: RelativeIdeal(S, generators),
    integers("integers"),
    SEMIGROUP,
)
define("IsIdealOfNumericalSemigroup", IDEAL.accepts, ANYTHING)
define("BelongsToIdealOfNumericalSemigroup", lambda n, I: n in I, INTEGER, IDEAL)
define("MultipleOfIdealOfNumericalSemigroup", operator.mul, POSITIVE, IDEAL)
define("TranslationOfIdealOfNumericalSemigroup", operator.add, INTEGER, IDEAL)
define(
    "HilbertFunctionOfIdealOfNumericalSemigroup",
    lambda k, I: numsg.hilbert_function(I, k),
    POSITIVE,
    IDEAL,
)
define(
    "AperyList AperyListOfIdealOfNumericalSemigroupWRTElement",
    RelativeIdeal.apery_set,
    IDEAL,
    ELEMENT,
)
define(
    "ElementNumber_IdealOfNumericalSemigroup",
    lambda I, n: I[at_least(1, n, "the position") - 1],
    IDEAL,
    INTEGER,
)
define(
    "NumberElement_IdealOfNumericalSemigroup",
    lambda I, n: I.index(n) + 1 if n in I else None,
    IDEAL,
    INTEGER,
)
