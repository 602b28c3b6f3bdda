"""GAP's ways to define a semigroup."""

from numsg.gap.names.kinds import GENERATORS, integer, word
from numsg.gap.names.table import define
from numsg.semigroup import NumericalSemigroup


def _by_generators(generators: list[int]) -> NumericalSemigroup:
    return NumericalSemigroup(sorted(set(generators) - {0}))


_BY_GENERATORS = "NumericalSemigroup NumericalSemigroupByGenerators"
define(_BY_GENERATORS, _by_generators, GENERATORS)
define(
    _BY_GENERATORS,
    lambda *generators: _by_generators(list(generators)),
    integer("generator")._replace(repeats=True),
)
define("NumericalSemigroup", lambda _, g: _by_generators(g), word("generators"), GENERATORS)
