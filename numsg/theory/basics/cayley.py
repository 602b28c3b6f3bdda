"""The Cayley digraph of the residues modulo an element."""

from typing import TYPE_CHECKING

from numsg import limits
from numsg.base.integers import abbreviate, as_integer
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

if TYPE_CHECKING:
    import networkx

__all__ = ["cayley_digraph"]

_NODE_BYTES = 700
_ARC_BYTES = 350


def cayley_digraph(S: NumericalSemigroup, modulus: int | None = None) -> "networkx.DiGraph":
    """Return the weighted digraph whose distances from 0 are the Apéry set of `modulus`.

    The modulus is a non-zero element; by default the largest generator as written, as for
    diagrams. The nodes are the residues, and each generator g gives the arcs r → r + g, with g as
    their "weight". Loops are left out, and of parallel arcs only the lightest is kept. Time and
    memory are proportional to the number of arcs.

    >>> import networkx
    >>> from numsg import NumericalSemigroup
    >>> graph = cayley_digraph(NumericalSemigroup(5, 7, 11), 5)
    >>> sorted(networkx.single_source_dijkstra_path_length(graph, 0).items())
    [(0, 0), (1, 11), (2, 7), (3, 18), (4, 14)]
    """
    generators = as_semigroup(S).generators
    modulus = max(generators) if modulus is None else as_integer(modulus, "the modulus")
    lightest = {g % modulus: g for g in sorted(generators, reverse=True)} if modulus > 0 else {}
    lightest.pop(0, None)
    limits.require(
        "the Cayley digraph",
        memory=modulus * (_NODE_BYTES + _ARC_BYTES * len(lightest)),
        instead="call minimum_distance_diagram() for its shortest paths",
    )
    if modulus == 0 or modulus not in S:
        raise ValueError(
            f"the modulus must be a non-zero element of {S!r}, not {abbreviate(modulus)}"
        )
    import networkx

    graph = networkx.DiGraph()
    graph.add_nodes_from(range(modulus))
    graph.add_weighted_edges_from(
        (residue, (residue + weight) % modulus, weight)
        for weight in sorted(lightest.values())
        for residue in range(modulus)
    )
    return graph
