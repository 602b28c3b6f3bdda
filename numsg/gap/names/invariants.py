"""GAP's names for the basic invariants."""

from collections.abc import Callable
from itertools import repeat
from typing import Any

import numsg
from numsg import limits
from numsg.base.rationals import as_number, is_rational
from numsg.gap.names.kinds import ELEMENT, INTEGER, POSITIVE, SEMIGROUP, VARIABLE, integer, integers
from numsg.gap.names.table import Ready, define
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics import gaps, kunz

_PAIR_NANOSECONDS = 40
_ARC_BYTES = 200


def _as_number(expression: Any) -> Any:
    """GAP's polynomial functions give a number at a number; at a symbol, the expression stays."""
    return as_number(expression, "the value") if is_rational(expression) else expression


def _kunz_coordinates(S: NumericalSemigroup, n: int | None = None) -> Ready:
    return Ready(kunz.listed_coordinates(S, n))


def _outer_corners(S: NumericalSemigroup, p: int, q: int) -> Ready:
    """GAP's path is that of the gaps from which neither p nor q can be taken."""
    p, q = gaps.coprime_elements(S, p, q)
    limits.require("the lattice path", memory=4 * limits.listing_bytes(min(p, q), p * q))
    small = set(range(min(p, q))).difference(S[: numsg.count_elements_below(S, min(p, q))])
    return Ready(list(map(list, gaps.coordinates(sorted(small), p, q))))


def _apery_graph(apery_set: list[int]) -> Any:
    """Return the arcs u → v between non-zero members whose difference is a member."""
    numsg.semigroup_from_apery_set(apery_set)  # for its check
    import networkx
    import numpy as np

    task, order, n = "the graph of the Apéry list", sorted(apery_set), len(apery_set)
    table = np.array(sorted(order, key=n.__rmod__), np.int64 if order[-1] < 2**62 else object)
    limits.require(task, time=len(order) ** 2 * _PAIR_NANOSECONDS)
    graph, arcs = networkx.DiGraph(), 0
    graph.add_nodes_from(order[1:])
    for u in order[1:]:
        above = table[np.roll(table, u % n) + u == table].tolist()
        limits.require(task, memory=(arcs := arcs + len(above)) * _ARC_BYTES)
        graph.add_edges_from(zip(repeat(u), sorted(above)))
    return graph


_OF_A_SEMIGROUP: dict[str, Callable[..., object]] = {
    "KunzCoordinates KunzCoordinatesOfNumericalSemigroup": _kunz_coordinates,
    "FundamentalGaps FundamentalGapsOfNumericalSemigroup": numsg.fundamental_gaps,
    "SpecialGaps SpecialGapsOfNumericalSemigroup": lambda S: numsg.special_gaps(S) or [-1],  # for ℕ
    "Weight": numsg.weight,
    "WilfNumber WilfNumberOfNumericalSemigroup": numsg.wilf_number,
    "EliahouNumber TruncatedWilfNumberOfNumericalSemigroup": numsg.eliahou_number,
    "Deserts DesertsOfNumericalSemigroup": lambda S: Ready(list(map(list, gaps.desert_ranges(S)))),
    "Holes HolesOfNumericalSemigroup": numsg.holes,
    "ProfileOfNumericalSemigroup": numsg.eliahou_profile,
    "EliahouSlicesOfNumericalSemigroup": lambda S: Ready(list(map(list, numsg.eliahou_slices(S)))),
}
for _names, _compute in _OF_A_SEMIGROUP.items():
    define(_names, _compute, SEMIGROUP)

define(
    "KunzCoordinates KunzCoordinatesOfNumericalSemigroup",
    _kunz_coordinates,
    SEMIGROUP,
    ELEMENT,
)
define(
    "DivisorsOfElementInNumericalSemigroup", numsg.divisors, SEMIGROUP, INTEGER, either_order=True
)
define(
    "NumericalSemigroupPolynomial",
    lambda S, x: _as_number(numsg.semigroup_polynomial(S, x)),
    SEMIGROUP,
    VARIABLE,
)
define(
    "HilbertSeriesOfNumericalSemigroup",
    lambda S, x: _as_number(S.hilbert_series(x)),
    SEMIGROUP,
    VARIABLE,
)
define("KunzPolytope", lambda m: Ready(list(kunz.inequalities(m))), POSITIVE)
define(
    "CocycleOfNumericalSemigroupWRTElement",
    lambda S, n: Ready(list(kunz.cocycle_rows(S, n))),
    SEMIGROUP,
    ELEMENT,
)
define(
    "LatticePathAssociatedToNumericalSemigroup",
    _outer_corners,
    SEMIGROUP,
    integer("p"),
    integer("q"),
)
define("AperyListOfNumericalSemigroupAsGraph", _apery_graph, integers("apery"))
