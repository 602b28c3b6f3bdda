"""GAP's ways to define a semigroup."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numsg
from numsg.gap.names.kinds import GENERATORS, integer, integers, is_list, is_number, word
from numsg.gap.names.table import Kind, define
from numsg.semigroup import NumericalSemigroup

_A, _B, _C = integer("a"), integer("b"), integer("c")
_LOW, _HIGH = (Kind(name, "an integer or a Fraction", is_number) for name in ("low", "high"))
_ENDS = Kind(
    "[low, high]", "both ends in one list", lambda value: is_list(value) and len(value) == 2
)


def _way(name: str, keyword: str, compute: Callable[..., object], *kinds: Kind) -> None:
    """Define `name(...)` and its other spelling, `NumericalSemigroup(keyword, ...)`."""
    define(name, compute, *kinds)
    define("NumericalSemigroup", lambda _, *rest: compute(*rest), word(keyword), *kinds)


def _by_generators(generators: list[int]) -> NumericalSemigroup:
    return NumericalSemigroup(sorted(set(generators) - {0}))


def _by_ends(ends: Any, *, closed: bool) -> NumericalSemigroup:
    return numsg.semigroup_from_interval(*ends, closed=closed)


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
    _way(_name, _keyword, partial(numsg.semigroup_from_interval, closed=_closed), _LOW, _HIGH)
    _way(_name, _keyword, partial(_by_ends, closed=_closed), _ENDS)

_way(
    "NumericalSemigroupByFundamentalGaps",
    "fundamentalgaps",
    numsg.semigroup_from_fundamental_gaps,
    integers("fundamental_gaps"),
)
for _name, _keyword, _test, _build in (
    ("Gaps", "gaps", "RepresentsGaps", numsg.semigroup_from_gaps),
    ("SmallElements", "elements", "RepresentsSmallElements", numsg.semigroup_from_small_elements),
    ("AperyList", "apery", "IsAperyList", numsg.semigroup_from_apery_set),
):
    _way(f"NumericalSemigroupBy{_name}", _keyword, _build, integers(_keyword))
    define(f"{_test}OfNumericalSemigroup", partial(_succeeds, _build), integers(_keyword))

define(
    "RandomNumericalSemigroup",
    lambda count, bound: numsg.random_semigroup(count, bound).minimal(),
    integer("count"),
    integer("bound"),
)
