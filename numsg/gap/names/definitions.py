"""GAP's ways to define a semigroup."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numsg
from numsg.gap.names.kinds import (
    ANYTHING,
    ENDS,
    GENERATORS,
    HIGH,
    LOW,
    SEMIGROUP,
    integer,
    integers,
    word,
)
from numsg.gap.names.table import Kind, define
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.definitions import require_subadditive, semigroup_avoiding
from numsg.theory.shared import as_integers

_A, _B, _C = integer("a"), integer("b"), integer("c")


def _way(name: str, keyword: str, compute: Callable[..., object], *kinds: Kind) -> None:
    """Define `name(...)` and its other spelling, `NumericalSemigroup(keyword, ...)`."""
    define(name, compute, *kinds)
    define("NumericalSemigroup", lambda _, *rest: compute(*rest), word(keyword), *kinds)


def _by_generators(generators: list[int]) -> NumericalSemigroup:
    return NumericalSemigroup(sorted(set(generators) - {0}))


def _by_ends(ends: Any, *, closed: bool) -> NumericalSemigroup:
    return numsg.semigroup_from_interval(*ends, closed=closed)


def _from_zero(values: list[int]) -> list[int]:
    """GAP lists f(1) to f(n), which is f(0)."""
    return values[-1:] + values[:-1]


def _succeeds(build: Callable[[list[int]], object], data: list[int]) -> bool:
    try:
        build(data)
    except ValueError:
        return False
    return True


define("NumericalSemigroup", _by_generators, GENERATORS)
define(
    "NumericalSemigroup NumericalSemigroupByGenerators",
    lambda *generators: _by_generators(list(generators)),
    integer("generator")._replace(repeats=True),
)
define(
    "NumericalSemigroup",
    lambda _, *generators: _by_generators(list(generators)),
    *(word("generators"), integer("first"), integer("further")._replace(repeats=True)),
)
_way("NumericalSemigroupByGenerators", "generators", _by_generators, GENERATORS)
_way("ModularNumericalSemigroup", "modular", numsg.semigroup_from_modular_inequality, _A, _B)
_way(
    "ProportionallyModularNumericalSemigroup",
    "propmodular",
    numsg.semigroup_from_modular_inequality,
    *(_A, _B, _C),
)
for _name, _keyword, _closed in (
    ("NumericalSemigroupByInterval", "interval", True),
    ("NumericalSemigroupByOpenInterval", "openinterval", False),
):
    _way(_name, _keyword, partial(numsg.semigroup_from_interval, closed=_closed), LOW, HIGH)
    _way(_name, _keyword, partial(_by_ends, closed=_closed), ENDS)

_way(
    "NumericalSemigroupByFundamentalGaps",
    "fundamentalgaps",
    lambda gaps: semigroup_avoiding(set(as_integers(gaps, "gap", least=1))),
    integers("fundamental_gaps"),
)
for _name, _keyword, _test, _build in (
    ("Gaps", "gaps", "RepresentsGaps", numsg.semigroup_from_gaps),
    ("SmallElements", "elements", "RepresentsSmallElements", numsg.semigroup_from_small_elements),
    ("AperyList", "apery", "IsAperyList", numsg.semigroup_from_apery_set),
):
    _way(f"NumericalSemigroupBy{_name}", _keyword, _build, integers(_keyword))
    define(f"{_test}OfNumericalSemigroup", partial(_succeeds, _build), integers(_keyword))

_way(
    "NumericalSemigroupByAffineMap",
    "affinemap",
    numsg.semigroup_from_affine_map,
    *(integer("slope"), integer("offset"), integer("start")),
)
_way(
    "NumericalSemigroupBySubAdditiveFunction",
    "subadditive",
    lambda values: numsg.semigroup_from_subadditive_function(_from_zero(values)),
    integers("images"),
)
define(
    "RepresentsPeriodicSubAdditiveFunction",
    lambda values: _succeeds(require_subadditive, _from_zero(values)),
    integers("images"),
)

# GAP tells what it has stored so far. The set alone decides here: whether it has such a form.
for _name in (
    "Generators",
    "SubAdditiveFunction",
    "AperyList",
    "SmallElements",
    "Gaps",
    "FundamentalGaps",
):
    define(f"IsNumericalSemigroupBy{_name}", SEMIGROUP.accepts, ANYTHING)
define(
    "IsNumericalSemigroupByInterval IsNumericalSemigroupByOpenInterval",
    lambda value: SEMIGROUP.accepts(value) and numsg.is_proportionally_modular(value),
    ANYTHING,
)
define("IsProportionallyModularNumericalSemigroup", numsg.is_proportionally_modular, SEMIGROUP)
define("IsModularNumericalSemigroup", numsg.is_modular, SEMIGROUP)
