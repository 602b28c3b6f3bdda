"""GAP's names for relative ideals."""

import operator
from functools import partial

import numsg
from numsg import RelativeIdeal
from numsg.gap.names.kinds import (
    ANYTHING,
    IDEAL,
    INTEGER,
    OTHER_IDEAL,
    POSITIVE,
    SEMIGROUP,
    integers,
)
from numsg.gap.names.table import define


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
    "Intersection IntersectionIdealsOfNumericalSemigroup": operator.and_,
    "Union": operator.or_,
    "IsSubset": operator.ge,
}.items():
    define(_names, _of_two, IDEAL, OTHER_IDEAL)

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
