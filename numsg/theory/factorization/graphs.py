"""Graphs of a semigroup and of its elements, as networkx objects that the caller may change."""

from itertools import combinations
from typing import TYPE_CHECKING

from numsg import limits
from numsg.base.integers import as_integer
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import as_element
from numsg.theory.factorization.listing import all_factorizations
from numsg.theory.shared import as_semigroup

if TYPE_CHECKING:
    import networkx

__all__ = ["apery_poset", "factorization_graph", "rosales_graph"]

_NODE_BYTES = 700
_EDGE_BYTES = 350


def factorization_graph(S: NumericalSemigroup, n: int) -> "networkx.Graph":
    """Return the graph that joins two factorizations of n when they share a generator.

    The nodes are tuples over the minimal generators, in increasing order. The graph is
    disconnected just when n is a Betti element. Time and memory are quadratic in the number of
    factorizations. An n outside S raises ValueError.

    >>> graph = factorization_graph(NumericalSemigroup(3, 5, 7), 15)
    >>> list(graph.edges)
    [((0, 3, 0), (1, 1, 1)), ((1, 1, 1), (5, 0, 0))]
    """
    import networkx

    n = as_element(S, n)
    nodes = sorted(all_factorizations(S, n, "the factorization graph", pair_bytes=_EDGE_BYTES))
    supports = {node: sum(1 << place for place, x in enumerate(node) if x) for node in nodes}
    graph = networkx.Graph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from((x, y) for x, y in combinations(nodes, 2) if supports[x] & supports[y])
    return graph


def rosales_graph(S: NumericalSemigroup, n: int) -> "networkx.Graph":
    """Return the graph on the minimal generators a with n − a in S, with an edge if n − a − b is.

    It has no loops, and as many components as the factorization graph of a non-zero n. It costs one
    membership test for each pair of generators. An n outside S raises ValueError.

    >>> graph = rosales_graph(NumericalSemigroup(3, 5, 7), 10)
    >>> list(graph.nodes), list(graph.edges)
    ([3, 5, 7], [(3, 7)])
    """
    import networkx

    n = as_element(S, n)
    nodes = [a for a in S.minimal_generators() if n - a in S]
    limits.require("the Rosales graph", memory=len(nodes) ** 2 // 2 * _EDGE_BYTES)
    graph = networkx.Graph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from((a, b) for a, b in combinations(nodes, 2) if n - a - b in S)
    return graph


def apery_poset(S: NumericalSemigroup, n: int | None = None) -> "networkx.DiGraph":
    """Return the Hasse diagram of the Apéry set of n, where v <= w when w − v is in S.

    n is a non-zero element, by default the multiplicity. The nodes are the members of the set, in
    increasing order. An edge leads from v up to w when w − v is a minimal generator, which is the
    edge's attribute `generator`. Time and memory are about n per generator.

    >>> list(apery_poset(NumericalSemigroup(5, 7, 11)).edges(data="generator"))
    [(0, 7, 7), (0, 11, 11), (7, 14, 7), (7, 18, 11), (11, 18, 7)]
    """
    import networkx

    as_semigroup(S)
    size = S.multiplicity() if n is None else as_integer(n, "n")
    steps = [a for a in S.minimal_generators() if a != size]
    if size in S:
        limits.require(
            "the Apéry poset",
            memory=size * _NODE_BYTES,
            time=100 * size * len(steps),
            instead="call minimum_distance_diagram()",
        )
    members = set(S.apery_set(size))
    nodes = sorted(members)
    edges = sum(v + a in members for v in nodes for a in steps)
    limits.require("the Apéry poset", memory=size * _NODE_BYTES + edges * _EDGE_BYTES)
    graph = networkx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(
        (v, v + a, {"generator": a}) for v in nodes for a in steps if v + a in members
    )
    return graph
