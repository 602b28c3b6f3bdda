"""GAP's names for presentations and the graphs of an element."""

import numsg
from numsg.gap.names.kinds import ELEMENT, SEMIGROUP
from numsg.gap.names.table import define
from numsg.semigroup import NumericalSemigroup


def _vertices_and_edges(n: int, S: NumericalSemigroup) -> object:
    graph = numsg.rosales_graph(S, n, as_written=False)
    return sorted(graph), sorted(map(sorted, graph.edges))


for _names, _compute in {
    "BettiElements BettiElementsOfNumericalSemigroup": numsg.betti_elements,
    "MinimalPresentation MinimalPresentationOfNumericalSemigroup": (
        lambda S: sorted(map(sorted, numsg.minimal_presentation(S)))
    ),
    "IsUniquelyPresented IsUniquelyPresentedNumericalSemigroup": numsg.is_uniquely_presented,
    "IsGeneric IsGenericNumericalSemigroup": numsg.is_generic,
    "DegreesOfPrimitiveElementsOfNumericalSemigroup": numsg.primitive_elements,
}.items():
    define(_names, _compute, SEMIGROUP)

define("GraphAssociatedToElementInNumericalSemigroup", _vertices_and_edges, ELEMENT, SEMIGROUP)
